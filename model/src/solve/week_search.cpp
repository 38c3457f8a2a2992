#include "solve/week_search.hpp"

#include <algorithm>

namespace horario::detail {

WeekSearch::WeekSearch(const Choices& choices, const Cohort& cohort) : overlap_(choices.overlap()) {
  for (const Ids& sections : cohort.courses) {
    Course& course = courses_.emplace_back();
    for (const Id section : sections) {
      const Var var = choices.class_of(section);
      const bool shared = std::any_of(cohort.courses.begin(), cohort.courses.end(), [&](const Ids& other) {
        return &other != &sections &&
               std::any_of(other.begin(), other.end(), [&](Id id) { return choices.class_of(id) == var; });
      });
      course.push_back({var, choices.semester().sections[section].weeks, shared});
    }
  }
}

bool WeekSearch::propagate(engine::Domains& domains, Var /*fixed*/) const {
  for (const Course& course : courses_)
    for (const Option& option : course)
      if (domains.fixed(option.var) && !repeats(domains, course, option) &&
          !completes(domains, {&course, &option, domains.value(option.var), nullptr}))
        return false;
  return true;
}

bool WeekSearch::fits(const engine::Domains& domains, const Option& option, const Pick* week) const {
  const Value value = domains.value(option.var);
  for (; week != nullptr; week = week->earlier)
    if (week->option->var != option.var && (week->option->weeks & option.weeks) != 0 &&
        overlap_(week->value, value))
      return false;
  return true;
}

/// Whether an earlier section of the course is in just the same weeks as the fixed `option`.
bool WeekSearch::repeats(const engine::Domains& domains, const Course& course, const Option& option) {
  const Value value = domains.value(option.var);
  return !option.shared && std::any_of(course.data(), &option, [&](const Option& other) {
    return !other.shared && other.weeks == option.weeks && domains.fixed(other.var) &&
           domains.contains(other.var, value);
  });
}

/// Backtracks over the fixed courses, always on the one with the fewest sections that fit.
bool WeekSearch::completes(const engine::Domains& domains, const Pick& week) const {
  const auto is_fixed = [&](const Option& option) { return domains.fixed(option.var); };
  const auto is_open = [&](const Option& option) { return fits(domains, option, &week); };
  const Course* narrowest = nullptr;
  std::ptrdiff_t fewest = 0;
  for (const Course& course : courses_) {
    const Pick* pick = &week;
    while (pick != nullptr && pick->course != &course) pick = pick->earlier;
    if (pick != nullptr || !std::all_of(course.begin(), course.end(), is_fixed)) continue;
    const std::ptrdiff_t count = std::count_if(course.begin(), course.end(), is_open);
    if (count == 0) return false;
    if (narrowest != nullptr && count >= fewest) continue;
    narrowest = &course;
    fewest = count;
  }
  return narrowest == nullptr || std::any_of(narrowest->begin(), narrowest->end(), [&](const Option& option) {
           return is_open(option) && !repeats(domains, *narrowest, option) &&
                  completes(domains, {narrowest, &option, domains.value(option.var), &week});
         });
}

}  // namespace horario::detail
