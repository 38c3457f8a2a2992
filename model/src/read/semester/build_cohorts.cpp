// Cohorts: those that sections name, and the cohorts table.
#include "base/courses.hpp"
#include "base/parts.hpp"
#include "base/wording.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {

Id SemesterBuilder::find_cohort(std::string_view program, std::string_view term) {
  term = without_ordinal(without_point(term));
  // Terms 01 and 1 share their windows, so they share their students too.
  while (term.size() > 1 && term.front() == '0' && parse_count(term)) term.remove_prefix(1);
  const auto [entry, is_new] = cohorts_.try_emplace({program, term}, next_id(semester_.cohorts));
  if (is_new)
    semester_.cohorts.push_back({std::string(first_spelling(programs_, program)), std::string(term), {}});
  return entry->second;
}

void SemesterBuilder::open_to(Id cohort, const Ids& course, Id section) {
  auto& courses = semester_.cohorts[cohort].courses;
  const Id key = cohorts_take_all_ ? section : course.front();
  const auto [place, is_new] = places_.try_emplace(std::uint64_t{cohort} << 32 | key, courses.size());
  if (is_new) courses.emplace_back();
  // Sorted, so that sections that come in their order cost no search.
  Ids& open = courses[place->second];
  const auto at = std::lower_bound(open.begin(), open.end(), section);
  if (at == open.end() || *at != section) open.insert(at, section);
}

Ids SemesterBuilder::with_all_parts(const Ids& sections) const {
  Ids parts;
  for (const Id first : sections)
    for (Id id = first, end = end_of_parts(semester_, first); id != end; ++id) parts.push_back(id);
  return parts;
}

std::vector<Id> SemesterBuilder::find_cohorts(const Record& record) {
  const std::string_view term = record.text(Field::term);
  const auto in_term = [&](const Cohort& cohort) {
    return term.empty() || same_name(cohort.term, term) ||
           (parse_count(term) && parse_count(term) == parse_count(cohort.term));
  };
  std::vector<Id> named;
  for (const auto program : record.items(Field::program)) {
    const bool star =
        program == every_one && std::ranges::count(semester_.cohorts, every_one, &Cohort::program) == 0;
    bool found = false;
    for (Id id = 0; id < semester_.cohorts.size(); ++id) {
      if (!(star || same_name(semester_.cohorts[id].program, program)) || !in_term(semester_.cohorts[id]))
        continue;
      found = true;
      if (std::ranges::count(named, id) == 0) named.push_back(id);
    }
    if (found) continue;
    if (star && term.empty()) {
      record.warn(Field::program, tr("binds nobody, since there is no cohort"),
                  tr("Name some programs, or delete the row"));
    } else {
      record.error(Field::program, program,
                   term.empty() ? tr("has no cohort") : tr("has no cohort in term {}", term),
                   tr("Write one term and the program as in the sections table, or delete the row"));
    }
  }
  std::sort(named.begin(), named.end());
  return named;
}

void SemesterBuilder::add_elective(const Record& record, Id cohort, const std::string& course) {
  const std::string_view name = record.text(Field::group);
  const auto take = record.count(
      Field::take, [] { return tr("Write how many courses of the group a student takes, like 2"); });
  if (name.empty() && take)
    record.error(Field::take, tr("has no group"), tr("Name the group of electives, or leave this blank"));
  if (name.empty()) return;
  std::vector<Electives>& groups = semester_.cohorts[cohort].electives;
  auto group =
      std::ranges::find_if(groups, [&](const Electives& other) { return same_name(other.name, name); });
  if (group == groups.end()) group = groups.insert(group, {std::string(name), -1, {}, record.number()});
  if (take && group->take >= 0 && take != group->take)
    record.error(Field::take, tr("differs from the {} of an earlier row of this group", group->take),
                 tr("Make the rows agree, or leave all but one blank"));
  if (group->take < 0) group->take = take.value_or(-1);
  if (const Id known = group_of(groups, course); known == no_group)
    group->courses.push_back(course);
  else if (&groups[known] != &*group)
    record.error(Field::course, tr("is in the group \"{}\" of this cohort already", groups[known].name),
                 tr("Put it in one group"));
}

void SemesterBuilder::check_electives(const Sheet& sheet) {
  for (const Cohort& cohort : semester_.cohorts)
    for (const Electives& group : cohort.electives)
      if (group.take < 1 || group.take > std::ssize(group.courses))
        problems_.errors.push_back(
            problem_at(sheet.file(), group.row, sheet.heading(Field::take),
                       group.take < 0 ? "" : std::to_string(group.take),
                       group.take < 0 ? tr("is blank in every row of \"{}\", where {} has {}", group.name,
                                           cohort_text(cohort), group.courses.size())
                                      : tr("is not a number of courses of \"{}\", where {} has {}",
                                           group.name, cohort_text(cohort), group.courses.size()),
                       tr("Write how many of them a student takes, from 1 up to that")));
}

void SemesterBuilder::add_cohorts(const Sheet& sheet) {
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const auto programs = split_list(record.required(Field::program));
    const auto term = record.required(Field::term);
    const auto name = record.required(Field::course);
    if (name.empty()) continue;
    const auto course = courses_.find(name);
    if (course == courses_.end()) {
      record.error(Field::course, tr("is no course of the sections table"),
                   suggest(name, courses_, tr("Spell it as it is there, or delete the row")));
      continue;
    }
    const Items named = record.items(Field::section);
    Ids open = named.empty() ? course->second : Ids{};
    for (const auto section_name : named) {
      if (const auto section = sections_.find({name, section_name}); section != sections_.end()) {
        open.push_back(section->second);
      } else {
        record.error(Field::section, section_name, tr("is no section of {}", name),
                     tr("Name one from the sections table, or leave it blank for all"));
      }
    }
    for (const auto program : programs) {
      for (const Id section : open) open_to(find_cohort(program, term), course->second, section);
      if (!open.empty())
        add_elective(record, find_cohort(program, term), semester_.sections[open.front()].course);
    }
  }
  check_electives(sheet);
}

}  // namespace horario::detail
