#include "read/semester/timetable_rows.hpp"

#include <algorithm>
#include <horario/model/read.hpp>

#include "base/candidates.hpp"
#include "base/names.hpp"
#include "base/parts.hpp"
#include "read/files/load.hpp"
#include "read/semester/lock_column.hpp"
#include "read/semester/timetable_parts.hpp"
#include "read/sheets/record.hpp"
#include "read/sheets/source.hpp"

namespace horario::detail {
namespace {

/// Tells which section each row of a timetable is about.
class SectionFinder {
 public:
  /// Unless rows are `named`, those of a course are its sections in order.
  SectionFinder(const Semester& semester, bool named) : named_(named) {
    for (Id id = next_id(semester.sections); id-- > 0;) {
      const Section& section = semester.sections[id];
      if (first_part(semester, id) != id) continue;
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

/// False if the rows place the section more than once: they overlap, or one is a whole block of the section
/// while together they are none.
bool is_one_block(const Semester& semester, const Section& section, const Sheet& sheet,
                  std::span<const std::size_t> rows) {
  Block block;
  for (const std::size_t row : rows) {
    if (!sheet.time(row).written || !add_meetings(block, sheet.time(row).meetings)) return false;
  }
  const auto is_whole = [&](std::size_t row) {
    return is_offered(semester, section, sheet.time(row).meetings);
  };
  return is_offered(semester, section, block) || std::none_of(rows.begin(), rows.end(), is_whole);
}

/// The rows of each section. Those of no section become extras, one for each name.
std::vector<TableRows> group_rows(const Semester& semester, const Sheet& sheet, std::vector<Extra>& extras,
                                  Problems& problems) {
  // `init` numbers the rows of each course, and then sets aside those with no time.
  const auto is_numbered = [](const Section& section) { return parse_count(section.name).has_value(); };
  const bool numbered = !sheet.has(Field::section) && sheet.is_export() &&
                        semester.sections.size() < sheet.rows().size() &&
                        std::all_of(semester.sections.begin(), semester.sections.end(), is_numbered);
  SectionFinder finder(semester, sheet.has(Field::section) || numbered);
  std::vector<TableRows> groups(semester.sections.size());
  IdByNames unknown;
  IdByName counts;
  std::deque<std::string> numbers;
  std::optional<Id> id;
  for (const std::size_t row : sheet.rows()) {
    NamePair names{Record(sheet, row, problems).required(Field::course), sheet.text(row, Field::section)};
    if (numbered && !sheet.continues(row))
      names.second = numbers.emplace_back(std::to_string(++counts[names.first]));
    if (!sheet.continues(row)) id = finder.find(names);
    if (id) {
      groups[*id].push_back(row);
    } else if ((sheet.time(row).written || !sheet.is_export()) && !sheet.continues(row) &&
               unknown.try_emplace(names).second) {
      extras.push_back({std::string(names.first), std::string(names.second), sheet.table().number(row)});
    }
  }
  return groups;
}

/// Appoints the candidate whom the rows of each part name; or if no row has its time, whom any row names.
void read_appointments(const Semester& semester, Id first, std::span<const std::size_t> rows,
                       const Sheet& sheet, PartReader& reader, Timetable& timetable) {
  for (Id id = first, end = end_of_parts(semester, first); id != end; ++id) {
    if (!is_vacant(semester.sections[id])) continue;
    const Block& block = timetable.placements[id].block;
    std::optional<Id> chosen;
    for (const bool own_time : {true, false})
      for (const std::size_t row : rows) {
        const Block& written = sheet.time(row).meetings;
        if (own_time && std::ranges::find_first_of(block, written) == block.end()) continue;
        const std::string_view cell = sheet.text(row, Field::professor);
        const Ids people = reader.people().read(cell);
        Items names = split_list(cell);
        for (const Id person : people) names.push_back(reader.people().names()[person]);
        for (const auto name : names)
          for (const Id candidate : semester.sections[id].candidates)
            if (!chosen && same_name(without_titles(name), without_titles(semester.professors[candidate])))
              chosen = candidate;
      }
    if (chosen) timetable.appointments.push_back({id, *chosen});
  }
}

Timetable build_timetable(const Semester& semester, const Sheet& sheet, Problems& problems) {
  Timetable timetable;
  timetable.placements.resize(semester.sections.size());
  const auto groups = group_rows(semester, sheet, timetable.extras, problems);
  IdByName rooms;
  for (const Room& listed : semester.rooms) rooms.try_emplace(listed.name);
  for (const Section& section : semester.sections) rooms.try_emplace(section.room);
  for (const auto& away : semester.unavailable) rooms.try_emplace(away.room);
  Problems ignored;
  PartReader reader(sheet, ignored);
  const LockColumn lock_column(semester, sheet);
  const bool has_rooms = sheet.has(Field::room) || std::ranges::any_of(sheet.rows(), [&](auto row) {
                           return sheet.time(row).has_room();
                         });
  for (Id id = 0; id < groups.size(); ++id) {
    std::span<const std::size_t> rows(groups[id].data(), groups[id].size());
    if (rows.empty()) continue;
    if (std::ranges::any_of(rows, [&](std::size_t row) { return lock_column.locks(row, problems); }))
      timetable.locked.push_back(id);
    const Section& section = semester.sections[id];
    if (rows.size() > 1 && !section.part_of && !sheet.is_lenient() &&
        !is_one_block(semester, section, sheet, rows)) {
      timetable.extras.push_back({section.course, section.name, sheet.table().number(rows[1])});
      const auto timed =
          std::find_if(rows.begin(), rows.end(), [&](std::size_t row) { return sheet.time(row).written; });
      rows = rows.subspan(timed == rows.end() ? 0 : static_cast<std::size_t>(timed - rows.begin()), 1);
    }
    if (!section.part_of || !place_in_order(semester, id, rows, sheet, reader, rooms, timetable)) {
      const SectionParts read = reader.read(rows);
      place_parts(semester, id, read, sheet, reader.people().names(), rooms, timetable);
      if (read.parts.front().block.empty())
        timetable.placements[id].room = first_spelling(rooms, read.parts.front().room);
    }
    read_appointments(semester, id, rows, sheet, reader, timetable);
    for (Id part = id, end = end_of_parts(semester, id); part != end && !has_rooms; ++part)
      timetable.placements[part].room = semester.sections[part].room;
  }
  return timetable;
}

}  // namespace

Timetable read_timetable_rows(const Semester& semester, const std::string& path,
                              std::vector<InputProblem>* found_warnings) {
  Problems problems;
  const auto* source = semester.source.get();
  auto hints = source != nullptr && source->sections ? source->sections->hints() : HeaderHints{};
  hints.beside_export = source != nullptr && source->sections && source->sections->is_export();
  const auto sheet = load_sheet(path, schemas::timetable, problems, hints);
  auto timetable = sheet ? build_timetable(semester, *sheet, problems) : Timetable{};
  for (const InputProblem& unused :
       source != nullptr && sheet ? source->unused_choices : std::vector<InputProblem>())
    if (!sheet->has_heading(unused.value)) problems.warnings.push_back(unused);
  problems.throw_errors();
  if (found_warnings != nullptr) *found_warnings = std::move(problems.warnings);
  return timetable;
}

}  // namespace horario::detail
