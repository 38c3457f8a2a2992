// Two spellings of one professor, room, course or program hide clashes, so names that may be one are pointed
// out.
#include <set>

#include "read/cells/near_names.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {
namespace {

struct Spellings {
  std::vector<std::string> shown;
  std::vector<std::string> compared;
  std::vector<Row> rows;

  void add(std::string_view name, std::string_view bare, Row row) {
    shown.emplace_back(name);
    compared.emplace_back(bare);
    rows.push_back(row);
  }
};

bool differ_in_initial(std::string_view a, std::string_view b) {
  const auto initial = [](std::string_view name) {
    return plain_words(name.substr(name.find(','))).substr(0, 1);
  };
  return a.find(',') != a.npos && b.find(',') != b.npos && initial(a) != initial(b);
}

Text counts_as_another(Field field) {
  if (field == Field::professor) return tr("but counts as another person");
  if (field == Field::room) return tr("but counts as another room");
  if (field == Field::course) return tr("but counts as another course");
  return tr("but counts as another program, with cohorts of its own");
}

void warn_of(const Spellings& names, const Sheet& sheet, Field field, Problems& problems) {
  std::set<std::pair<Id, Id>> told;
  const auto cite = [&](Id id) {
    return names.rows[id] == 0 ? combine("\"{}\"", names.shown[id])
                               : tr("\"{}\" of row {}", names.shown[id], names.rows[id]);
  };
  const auto warn = [&](Id one, Id other, Text relation) {
    // Names on one row are seen together, and `Ruiz, A` is not `Ruiz Vega, L`.
    if (field == Field::professor && sheet.is_export() && sheet.has_schedule() &&
        (names.rows[one] == names.rows[other] || differ_in_initial(names.shown[one], names.shown[other])))
      return;
    if (!told.insert(std::minmax(one, other)).second) return;
    problems.warnings.push_back(
        problem_at(sheet.file(), names.rows[one], sheet.heading(field), names.shown[one],
                   combine("{}, {}", std::move(relation), counts_as_another(field)),
                   tr("Spell them alike if they are one, or their clashes go unseen")));
  };
  if (field != Field::room)
    for (const auto& [later, earlier] : near_duplicates(names.compared))
      warn(later, earlier, tr("is nearly {}", cite(earlier)));
  // `Physics` and `Physics lab` are two courses, and `S 12` and `SS 12` two rooms.
  for (const auto& [cut, full] : shortened_names(names.compared, field != Field::course)) {
    const std::string words = ' ' + plain_words(names.shown[cut]);
    if (field == Field::room && (is_digit(words[1]) || !plain_words(names.shown[full]).ends_with(words)))
      continue;
    warn(cut, full,
         names.shown[full].find(names.shown[cut]) == std::string::npos ? tr("may be short for {}", cite(full))
                                                                       : tr("is part of {}", cite(full)));
  }
}

}  // namespace

void SemesterBuilder::warn_of_near_names(const Sheet& sheet) {
  const auto& sections = semester_.sections;
  std::vector<Row> first_rows(semester_.professors.size());
  for (auto section = sections.rbegin(); section != sections.rend(); ++section)
    for (const Id professor : section->professors) first_rows[professor] = section->row;
  Spellings professors;
  for (Id id = 0; id < first_rows.size(); ++id) {
    const std::string& name = semester_.professors[id];
    // One who is in no section has been replaced by another of the same row.
    if (first_rows[id] != 0) professors.add(name, without_titles(name), first_rows[id]);
  }
  warn_of(professors, sheet, Field::professor, problems_);

  Spellings rooms;
  IdByName seen;
  for (const Section& section : sections)
    if (sheet.is_export() && !section.room.empty() && seen.try_emplace(section.room).second)
      rooms.add(section.room, section.room, section.row);
  warn_of(rooms, sheet, Field::room, problems_);

  // Only cohorts care what course a section is of.
  Spellings courses;
  for (const auto& [name, ids] : courses_)
    if (!semester_.cohorts.empty() || !sheet.is_export()) courses.add(name, name, sections[ids.front()].row);
  warn_of(courses, sheet, Field::course, problems_);

  Spellings programs;
  for (const auto& entry : programs_) programs.add(entry.first, entry.first, 0);
  warn_of(programs, sheet, Field::program, problems_);

  const auto& cohorts = semester_.cohorts;
  const auto is_numbered = [](const Cohort& cohort) { return parse_count(cohort.term).has_value(); };
  if (std::none_of(cohorts.begin(), cohorts.end(), is_numbered)) return;
  IdByName told;
  for (const Cohort& cohort : cohorts) {
    if (cohort.term.empty() || is_numbered(cohort) || !told.try_emplace(cohort.term).second) continue;
    problems_.warnings.push_back(
        problem_at(sheet.file(), 0, sheet.heading(Field::term), cohort.term,
                   tr("is not a whole number like other terms, so it makes a cohort of its own"),
                   tr("Correct it if that is not meant")));
  }
}

}  // namespace horario::detail
