#include "write/weeks/audience.hpp"

#include <algorithm>
#include <horario/model/detail/problem.hpp>
#include <numeric>

#include "base/parts.hpp"
#include "base/strings.hpp"
#include "base/wording.hpp"

namespace horario::detail {
namespace {

/// The place of `typed` in `names`. An exact match wins over one in another case. If it is none, this refuses
/// with `reason`.
std::size_t place_of_name(const std::vector<std::string>& names, const std::string& typed, Text reason) {
  const auto exact = std::find(names.begin(), names.end(), trim(typed));
  if (exact != names.end()) return static_cast<std::size_t>(exact - names.begin());
  std::vector<std::size_t> same;
  std::vector<std::string> hints;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (equal_in_any_case(trim(typed), names[i])) same.push_back(i);
    if (resembles(typed, names[i]) || lower_case(names[i]).find(lower_case(typed)) != std::string::npos)
      hints.push_back(names[i]);
  }
  if (same.size() == 1) return same.front();
  constexpr std::size_t most_hints = 5;
  if (hints.empty()) hints = names;
  hints.resize(std::min(hints.size(), most_hints));
  Texts quoted;
  for (const std::string& hint : hints) quoted.push_back(combine("\"{}\"", hint));
  refuse(
      "", std::move(reason),
      hints.empty() ? tr("It has none; leave the option out") : tr("Name one, such as {}", or_list(quoted)));
}

/// "PROGRAM TERM" for each cohort, or its name in the reports if that is what was `typed`.
std::vector<std::string> cohort_names(const Semester& semester, std::string_view typed,
                                      const Language& language) {
  std::vector<std::string> names;
  for (const Cohort& cohort : semester.cohorts) {
    const std::string reported = cohort_text(cohort).in(language);
    const bool as_reported = equal_in_any_case(reported, trim(typed)) || cohort.term.empty();
    names.push_back(as_reported ? reported : cohort.program + ' ' + cohort.term);
  }
  return names;
}

/// The spelling of every language's reports is taken, so that a command means the same in any locale.
std::size_t place_of_cohort(const Semester& semester, const std::string& typed) {
  std::vector<std::string> names;
  for (const std::string_view code : Language::codes()) {
    names = cohort_names(semester, typed, Language::named(code).value_or(Language()));
    if (std::ranges::any_of(names,
                            [&](const std::string& name) { return equal_in_any_case(name, trim(typed)); }))
      break;
  }
  return place_of_name(names, typed, tr("--cohort \"{}\" is no cohort of the semester", typed));
}

}  // namespace

std::vector<Audience> cohort_audiences(const Semester& semester, const Language& language) {
  std::vector<Audience> audiences;
  for (const Cohort& cohort : semester.cohorts) {
    std::vector<Id> sections;
    for (const Ids& course : cohort.courses) sections.insert(sections.end(), course.begin(), course.end());
    audiences.push_back({cohort_text(cohort).in(language), with_their_parts(semester, sections)});
  }
  return audiences;
}

std::vector<Audience> professor_audiences(const Semester& semester) {
  std::vector<Audience> audiences;
  for (const auto& name : semester.professors) audiences.push_back({name, {}});
  for (Id id = 0; id < semester.sections.size(); ++id) {
    for (const Id professor : semester.sections[id].professors) audiences[professor].sections.push_back(id);
  }
  return audiences;
}

Audience chosen_audience(const Semester& semester, const PublishOptions& options) {
  if (!options.professor.empty() && !options.cohort.empty())
    refuse("", tr("--professor and --cohort each choose whose week to show"), tr("Leave one of them out"));
  if (const std::string& typed = options.professor; !typed.empty())
    return professor_audiences(semester)[place_of_name(
        semester.professors, typed, tr("--professor \"{}\" is no professor of the semester", typed))];
  if (!options.cohort.empty())
    return cohort_audiences(semester, options.language)[place_of_cohort(semester, options.cohort)];
  Audience everyone{tr("Timetable").in(options.language), std::vector<Id>(semester.sections.size())};
  std::iota(everyone.sections.begin(), everyone.sections.end(), Id{0});
  return everyone;
}

}  // namespace horario::detail
