#include "read/semester/timetable_rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <horario/model/read.hpp>

#include "base/names.hpp"
#include "read/files/load.hpp"
#include "read/sheets/record.hpp"
#include "read/sheets/source.hpp"

namespace horario {
namespace detail {
namespace {

using PlacingRows = boost::container::small_vector<Record, 1>;

/// Tells which section each row of a timetable is about.
class SectionFinder {
 public:
  /// Unless rows are `named`, those of a course are its sections in order.
  SectionFinder(const Semester& semester, bool named) : named_(named) {
    for (Id id = next_id(semester.sections); id-- > 0;) {
      const Section& section = semester.sections[id];
      if (named) {
        by_name_[{section.course, section.name}] = id;
      } else {
        waiting_[section.course].push_back(id);
      }
    }
  }

  std::optional<Id> find(const NamePair& names) {
    if (named_) {
      const auto found = by_name_.find(names);
      return found == by_name_.end() ? std::nullopt : std::optional(found->second);
    }
    Ids& waiting = waiting_[names.first];
    if (waiting.empty()) return std::nullopt;
    const Id id = waiting.back();
    waiting.pop_back();
    return id;
  }

 private:
  bool named_;
  IdByNames by_name_;
  IdsByName waiting_;
};

bool is_offered(const Semester& semester, const Section& section, const Block& block) {
  if (!section.pin.empty()) return block == section.pin;
  return std::any_of(section.structures.begin(), section.structures.end(), [&](Id structure) {
    const auto& ids = semester.structures[structure].blocks;
    return std::any_of(ids.begin(), ids.end(), [&](Id id) { return semester.blocks[id] == block; });
  });
}

/// The one block that several rows spell, or nothing if they place the section more than once: they overlap,
/// or one is a whole block of the section while together they are none.
std::optional<Block> join_rows(const Semester& semester, const Section& section, const PlacingRows& rows) {
  Block block;
  for (const auto& row : rows) {
    if (!row.has_time() || !add_meetings(block, row.meetings())) return std::nullopt;
  }
  const auto is_whole = [&](const Record& row) { return is_offered(semester, section, row.meetings()); };
  if (!is_offered(semester, section, block) && std::any_of(rows.begin(), rows.end(), is_whole))
    return std::nullopt;
  return block;
}

void require_one_room(const PlacingRows& rows) {
  const Record& first = rows.front();
  for (const auto& row : rows) {
    const auto room = row.room();
    if (room.empty() || same_name(room, first.room())) continue;
    row.error(Field::room, fmt::format("differs from row {}, the same section", first.number()),
              "Give a section one room for all its meetings");
  }
}

/// The rows of each section. Those of no section become extras, one for each name.
std::vector<PlacingRows> group_rows(const Semester& semester, const Sheet& sheet, std::vector<Extra>& extras,
                                    Problems& problems) {
  SectionFinder finder(semester, sheet.has(Field::section));
  std::vector<PlacingRows> groups(semester.sections.size());
  IdByNames unknown;
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems);
    const NamePair names{record.required(Field::course), record.text(Field::section)};
    if (const auto id = finder.find(names)) {
      groups[*id].push_back(record);
    } else if (unknown.try_emplace(names).second) {
      extras.push_back({std::string(names.first), std::string(names.second), record.number()});
    }
  }
  return groups;
}

Timetable build_timetable(const Semester& semester, const Sheet& sheet, Problems& problems) {
  Timetable timetable;
  timetable.placements.resize(semester.sections.size());
  const auto groups = group_rows(semester, sheet, timetable.extras, problems);
  IdByName rooms;
  for (const Room& listed : semester.rooms) rooms.try_emplace(listed.name);
  for (const Section& section : semester.sections) rooms.try_emplace(section.room);
  for (const auto& away : semester.unavailable) rooms.try_emplace(away.room);
  for (std::size_t id = 0; id < groups.size(); ++id) {
    const PlacingRows& rows = groups[id];
    if (rows.empty()) continue;
    const Section& section = semester.sections[id];
    auto& [block, room] = timetable.placements[id];
    room =
        sheet.has(Field::room) ? first_spelling(rooms, rows.front().room()) : std::string_view(section.room);
    const auto timed = std::find_if(rows.begin(), rows.end(), [](const auto& row) { return row.has_time(); });
    if (timed != rows.end()) block = timed->meetings();
    if (rows.size() == 1) continue;
    if (const auto joined = join_rows(semester, section, rows)) {
      block = *joined;
      require_one_room(rows);
    } else {
      timetable.extras.push_back({section.course, section.name, rows[1].number()});
    }
  }
  return timetable;
}

}  // namespace
}  // namespace detail

Timetable detail::read_timetable_rows(const Semester& semester, const std::string& path,
                                      std::vector<InputProblem>* found_warnings) {
  Problems problems;
  const auto* source = semester.source.get();
  const auto hints = source != nullptr && source->sections ? source->sections->hints() : HeaderHints{};
  const auto sheet = load_sheet(path, schemas::timetable, problems, hints);
  auto timetable = sheet ? build_timetable(semester, *sheet, problems) : Timetable{};
  problems.throw_errors();
  if (found_warnings != nullptr) *found_warnings = std::move(problems.warnings);
  return timetable;
}

Timetable pinned_timetable(const Semester& semester) {
  Timetable timetable;
  timetable.placements.reserve(semester.sections.size());
  for (const Section& section : semester.sections)
    timetable.placements.push_back({section.pin, section.room});
  return timetable;
}

}  // namespace horario
