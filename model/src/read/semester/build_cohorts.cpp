// Cohorts: those that sections name, and the cohorts table.
#include <fmt/core.h>

#include "base/parts.hpp"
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
  const auto [place, is_new] =
      places_.try_emplace(std::uint64_t{cohort} << 32 | course.front(), courses.size());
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

std::vector<Ids> SemesterBuilder::by_parts(const std::vector<Ids>& courses, bool pinned_too) const {
  std::vector<Ids> all;
  for (const Ids& course : courses) {
    const std::size_t own = all.size();
    all.push_back(course);
    for (const Id first : course) {
      std::size_t place = own;
      for (Id id = first + 1, end = end_of_parts(semester_, first); id != end; ++id) {
        if (!pinned_too && !semester_.sections[id].pin.empty()) continue;
        if (++place == all.size()) all.emplace_back();
        all[place].push_back(id);
      }
    }
  }
  return all;
}

void SemesterBuilder::open_unpinned_parts() {
  std::vector<bool> told(semester_.sections.size());
  for (Cohort& cohort : semester_.cohorts) {
    for (const Ids& course : cohort.courses) {
      const auto is_split = [&](Id id) {
        return semester_.sections[id].part_of &&
               semester_.sections[end_of_parts(semester_, id) - 1].pin.empty();
      };
      const auto split = std::find_if(course.begin(), course.end(), is_split);
      if (course.size() == 1 || split == course.end() || told[*split]) continue;
      told[*split] = true;
      problems_.warnings.push_back({source_.sections ? source_.sections->file() : "",
                                    semester_.sections[*split].row, "", semester_.sections[*split].course,
                                    "has a section on several rows with no time, so students may be given "
                                    "its rows from different sections",
                                    "To prevent that, give each section one row, or pin its rows"});
    }
    cohort.courses = by_parts(cohort.courses, false);
  }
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
      record.error(Field::course, "is no course of the sections table",
                   suggest(name, courses_, "Spell it as it is there, or delete the row"));
      continue;
    }
    const Items named = record.items(Field::section);
    Ids open = named.empty() ? course->second : Ids{};
    for (const auto section_name : named) {
      if (const auto section = sections_.find({name, section_name}); section != sections_.end()) {
        open.push_back(section->second);
      } else {
        record.error(Field::section, section_name, fmt::format("is no section of {}", name),
                     "Name one from the sections table, or leave it blank for all");
      }
    }
    for (const auto program : programs) {
      for (const Id section : open) open_to(find_cohort(program, term), course->second, section);
    }
  }
}

}  // namespace horario::detail
