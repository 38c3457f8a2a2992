// Cohorts: those that sections name, and the cohorts table.
#include <fmt/core.h>

#include "read/cells/near_names.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {

Id SemesterBuilder::find_cohort(std::string_view program, std::string_view term) {
  term = without_point(term);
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

void SemesterBuilder::warn_of_stray_cohorts(const Sheet& sheet) {
  const auto warn = [&](Field field, const std::string& value, const std::string& reason) {
    problems_.warnings.push_back({sheet.file(), 0, std::string(sheet.heading(field)), value,
                                  reason + ", so it makes a cohort of its own",
                                  "Correct it if that is not meant"});
  };
  std::vector<std::string> programs;
  for (const auto& entry : programs_) programs.emplace_back(entry.first);
  for (const auto& [later, earlier] : near_duplicates(programs))
    warn(Field::program, programs[later], fmt::format("is only nearly \"{}\"", programs[earlier]));
  const auto& cohorts = semester_.cohorts;
  const auto is_numbered = [](const Cohort& cohort) { return parse_count(cohort.term).has_value(); };
  if (std::none_of(cohorts.begin(), cohorts.end(), is_numbered)) return;
  IdByName told;
  for (const Cohort& cohort : cohorts) {
    if (!cohort.term.empty() && !is_numbered(cohort) && told.try_emplace(cohort.term).second)
      warn(Field::term, cohort.term, "is not a whole number like other terms");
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
