#include "write/weeks/audience.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "base/describe.hpp"
#include "base/parts.hpp"
#include "base/strings.hpp"

namespace horario::detail {
namespace {

/// The place of `typed` in `names`. An exact match wins over one in another case.
std::size_t place_of_name(const std::vector<std::string>& names, std::string_view option,
                          const std::string& typed) {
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
  for (auto& hint : hints) hint = fmt::format("\"{}\"", hint);
  refuse_option(
      fmt::format("--{0} \"{1}\" is no {0} of the semester", option, typed),
      hints.empty() ? "It has none; leave the option out" : "Name one, such as " + join_list(hints, "or"));
}

}  // namespace

void refuse_option(std::string reason, std::string fix) {
  throw InputError({{"", 0, "", "", std::move(reason), std::move(fix)}});
}

std::vector<Audience> cohort_audiences(const Semester& semester) {
  std::vector<Audience> audiences;
  for (const Cohort& cohort : semester.cohorts) {
    std::vector<Id> sections;
    for (const Ids& course : cohort.courses) sections.insert(sections.end(), course.begin(), course.end());
    audiences.push_back({cohort_label(cohort), with_their_parts(semester, sections)});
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
    refuse_option("--professor and --cohort each choose whose week to show", "Leave one of them out");
  if (!options.professor.empty())
    return professor_audiences(semester)[place_of_name(semester.professors, "professor", options.professor)];
  if (!options.cohort.empty()) {
    std::vector<std::string> names;
    for (const Cohort& cohort : semester.cohorts) {
      // The spelling of the reports, with "term", is taken too.
      const bool as_reported = equal_in_any_case(cohort_label(cohort), options.cohort);
      names.push_back(as_reported || cohort.term.empty() ? cohort_label(cohort)
                                                         : cohort.program + ' ' + cohort.term);
    }
    return cohort_audiences(semester)[place_of_name(names, "cohort", options.cohort)];
  }
  Audience everyone{"Timetable", std::vector<Id>(semester.sections.size())};
  std::iota(everyone.sections.begin(), everyone.sections.end(), Id{0});
  return everyone;
}

std::string weeks_note(Weeks weeks) {
  if (weeks == odd_weeks || weeks == ~odd_weeks) return format_weeks(weeks) + " weeks";
  return weeks == all_weeks ? "" : "weeks " + format_weeks(weeks, ", ");
}

}  // namespace horario::detail
