#include "read/semester/timetable_professors.hpp"

#include <algorithm>

#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "base/parts.hpp"
#include "base/wording.hpp"
#include "read/semester/timetable_parts.hpp"
#include "read/sheets/record.hpp"

namespace horario::detail {
namespace {

/// With the candidate who is appointed.
Ids professors_in(const Timetable& timetable, const Semester& semester, Id id) {
  Ids professors = semester.sections[id].professors;
  if (const auto chosen = appointed(timetable, id)) professors.push_back(*chosen);
  return professors;
}

}  // namespace

ProfessorColumn::ProfessorColumn(const Semester& semester, const Sheet& sheet, People& people,
                                 Problems& problems)
    : semester_(semester),
      sheet_(sheet),
      people_(people),
      problems_(problems),
      names_(semester.professors),
      is_filled_(std::ranges::any_of(
          sheet.rows(), [&](std::size_t row) { return !sheet.text(row, Field::professor).empty(); })) {}

void ProfessorColumn::read(Id first, std::span<const std::size_t> rows, const SectionParts& read,
                           Timetable& timetable) {
  if (!is_filled_) return;
  const Id end = end_of_parts(semester_, first);
  for (Id id = first; id != end; ++id) {
    if (!is_vacant(semester_.sections[id])) continue;
    if (const auto chosen = candidate_named(id, rows, timetable.placements[id].block))
      timetable.appointments.push_back({id, *chosen});
  }
  for (Id id = first; id != end; ++id) compare(id, read, timetable);
}

/// The one whom the rows with that `block` name; or if none of them does, whom any row names.
std::optional<Id> ProfessorColumn::candidate_named(Id id, std::span<const std::size_t> rows,
                                                   const Block& block) {
  const Section& section = semester_.sections[id];
  Ids expected = section.candidates;
  expected.insert(expected.end(), section.professors.begin(), section.professors.end());
  for (const bool own_time : {true, false})
    for (const std::size_t row : rows) {
      if (own_time && std::ranges::find_first_of(block, sheet_.time(row).meetings) == block.end()) continue;
      const std::string_view cell = sheet_.text(row, Field::professor);
      const Ids people = people_.read(cell);
      Items names = split_list(cell);
      for (const Id person : people) names.push_back(people_.names()[person]);
      for (const std::string_view name : names)
        if (const auto named = names_.find(name, expected); named && lists(section.candidates, *named))
          return named;
    }
  return std::nullopt;
}

bool ProfessorColumn::is_about(const Part& part, Id id, const Timetable& timetable) const {
  const Section& section = semester_.sections[id];
  if (!section.part_of) return true;
  const auto is_held = [&](const Meeting& meeting) {
    const Days days = days_within(shared_dates(part.dates, section.dates)) & meeting.days;
    return holds_meeting(timetable.placements[id].block, {days, meeting.start, meeting.end});
  };
  return (part.weeks & section.weeks) != 0 && std::ranges::any_of(part.block, is_held);
}

void ProfessorColumn::add_names(const Part& part, Id id, const Timetable& timetable, Reading& reading) {
  // One row may stand for several parts that meet at one time.
  Ids expected;
  for (Id other = first_part(semester_, id), end = end_of_parts(semester_, other); other != end; ++other)
    if (is_about(part, other, timetable))
      for (const Id professor : professors_in(timetable, semester_, other))
        if (!lists(expected, professor)) expected.push_back(professor);

  std::vector<std::string> typed;
  for (const Id person : part.professors) typed.push_back(people_.names()[person]);
  if (names_.are_parted_otherwise(typed, expected)) {
    reading.kept.insert(reading.kept.end(), expected.begin(), expected.end());
    return;
  }
  for (const std::string& name : typed) {
    const std::optional<Id> known = names_.find(name, expected);
    const std::string& spelling = known ? semester_.professors[*known] : name;
    if (known && lists(expected, *known)) {
      reading.kept.push_back(*known);
    } else if (std::ranges::count(reading.added, spelling) == 0) {
      reading.added.push_back(spelling);
      reading.row = part.rows.front();
    }
  }
}

void ProfessorColumn::compare(Id id, const SectionParts& read, Timetable& timetable) {
  std::optional<Reading> reading;
  for (const Part& part : read.parts) {
    if (!is_about(part, id, timetable)) continue;
    if (!reading) reading = Reading{part.rows.front()};
    // A blank cell takes the names of the section's first row, but nobody has typed them for this part.
    const auto is_blank = [&](std::size_t row) { return sheet_.text(row, Field::professor).empty(); };
    if (sheet_.is_lenient() || !std::ranges::all_of(part.rows, is_blank)) reading->typed = true;
    add_names(part, id, timetable, *reading);
  }
  if (!reading) return;

  const Ids own = professors_in(timetable, semester_, id);
  std::vector<std::string> names;
  for (const Id professor : own)
    if (lists(reading->kept, professor)) names.push_back(semester_.professors[professor]);
  if (names.size() == own.size() && reading->added.empty()) return;
  warn(id, reading->row, own);
  names.insert(names.end(), reading->added.begin(), reading->added.end());
  if (reading->typed && !names.empty()) timetable.typed_professors.push_back({id, std::move(names)});
}

void ProfessorColumn::warn(Id id, std::size_t row, const Ids& own) {
  const Section& section = semester_.sections[id];
  Texts owners = professor_texts(semester_, own);
  if (is_vacant(section) && own == section.professors)
    owners.push_back(or_list(professor_texts(semester_, section.candidates)));
  const std::string label = section_label(semester_, id);
  Record(sheet_, row, problems_)
      .warn(Field::professor,
            owners.empty() ? tr("differs from the semester, where {} has no professor", label)
                           : tr("differs from the semester, where {} has {}", label, and_list(owners)),
            tr("What is written follows the semester, so change the professor there"));
}

}  // namespace horario::detail
