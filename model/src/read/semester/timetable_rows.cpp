#include "read/semester/timetable_rows.hpp"

#include <algorithm>
#include <horario/model/read.hpp>

#include "base/names.hpp"
#include "base/parts.hpp"
#include "read/cells/rooms.hpp"
#include "read/files/load.hpp"
#include "read/semester/lock_column.hpp"
#include "read/semester/timetable_parts.hpp"
#include "read/semester/timetable_professors.hpp"
#include "read/semester/timetable_rooms.hpp"
#include "read/semester/timetable_sections.hpp"
#include "read/sheets/record.hpp"
#include "read/sheets/source.hpp"

namespace horario::detail {
namespace {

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

/// Places the sections of a timetable, one at a time.
class TimetableBuilder {
 public:
  TimetableBuilder(const Semester& semester, const Sheet& sheet, Problems& problems)
      : semester_(semester),
        sheet_(sheet),
        problems_(problems),
        rooms_(rooms_of(semester)),
        reader_(sheet, ignored_),
        locks_(semester, sheet, problems),
        professors_(semester, sheet, reader_.people(), problems),
        has_rooms_(sheet.has(Field::room) ||
                   std::ranges::any_of(sheet.rows(), [&](auto row) { return sheet.time(row).has_room(); })) {
    for (const Room& listed : semester.rooms) reader_.keep_whole(listed.name);
    // The other sections of a class are given its list of rooms, without being pinned to it.
    for (const Section& section : semester.sections)
      if (section.meets_with && is_room_list(section.room)) reader_.keep_whole(section.room);
  }

  Timetable build() && {
    timetable_.placements.resize(semester_.sections.size());
    const auto groups = rows_of_sections(semester_, sheet_, locks_, timetable_.extras, problems_);
    for (Id id = 0; id < groups.size(); ++id)
      if (!groups[id].empty()) place(id, without_repeats(id, {groups[id].data(), groups[id].size()}));
    restore_zeros_of_rooms(semester_, sheet_, timetable_, problems_);
    return std::move(timetable_);
  }

 private:
  using Rows = std::span<const std::size_t>;

  /// Rows that place a section twice make an extra, and one of them is kept: by choice, one with a lock.
  Rows without_repeats(Id id, Rows rows) {
    const Section& section = semester_.sections[id];
    if (rows.size() == 1 || section.part_of || sheet_.is_lenient() ||
        is_one_block(semester_, section, sheet_, rows))
      return rows;
    const auto claim = [&](std::size_t row) {
      return std::pair(sheet_.time(row).written, locks_.locks(row));
    };
    const auto kept = std::ranges::max_element(rows, {}, claim);
    const std::size_t left_out = kept == rows.begin() ? rows[1] : rows[0];
    timetable_.extras.push_back({section.course, section.name, sheet_.table().number(left_out)});
    return {kept, 1};
  }

  void place(Id first, Rows rows) {
    const Id end = end_of_parts(semester_, first);
    const SectionParts read = reader_.read(rows, std::span(semester_.sections).subspan(first, end - first));
    if (!semester_.sections[first].part_of ||
        !place_in_order(semester_, first, rows, sheet_, reader_, rooms_, timetable_)) {
      place_parts(semester_, first, read, sheet_, reader_.people().names(), rooms_, timetable_);
      if (read.parts.front().block.empty())
        timetable_.placements[first].room = first_spelling(rooms_, read.parts.front().room);
    }
    warn_of_second_rooms(semester_, first, read, sheet_, timetable_, problems_);
    for (Id part = first; part != end && !has_rooms_; ++part)
      timetable_.placements[part].room = semester_.sections[part].room;
    professors_.read(first, rows, read, timetable_);
    if (std::ranges::any_of(rows, [&](std::size_t row) { return locks_.locks(row); }))
      timetable_.locked.push_back(first);
  }

  const Semester& semester_;
  const Sheet& sheet_;
  Problems& problems_;
  Problems ignored_;
  IdByName rooms_;
  PartReader reader_;
  LockColumn locks_;
  ProfessorColumn professors_;
  bool has_rooms_;
  Timetable timetable_;
};

}  // namespace

Timetable read_timetable_rows(const Semester& semester, const std::string& path,
                              std::vector<InputProblem>* found_warnings) {
  Problems problems;
  const auto* source = semester.source.get();
  auto hints = source != nullptr && source->sections ? source->sections->hints() : HeaderHints{};
  hints.beside_export = source != nullptr && source->sections && source->sections->is_export();
  const auto sheet = load_sheet(path, schemas::timetable, problems, hints);
  auto timetable = sheet ? TimetableBuilder(semester, *sheet, problems).build() : Timetable{};
  for (const InputProblem& unused :
       source != nullptr && sheet ? source->unused_choices : std::vector<InputProblem>())
    if (!sheet->has_heading(unused.value)) problems.warnings.push_back(unused);
  problems.throw_errors();
  if (found_warnings != nullptr) *found_warnings = std::move(problems.warnings);
  return timetable;
}

}  // namespace horario::detail
