#include "explain/difference.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/describe.hpp"

namespace horario::detail {
namespace {

std::string extra_cost(double best, double other, std::optional<Style> style = {}) {
  const std::string_view measure = style == Style::balanced ? "cost plus strain is" : "costs";
  const double extra = other - best;
  if (extra < 0.005) return fmt::format("{} the same", measure);
  const std::string amount = fmt::format("{} {:.{}f} more", measure, extra, extra < 10 ? 2 : 0);
  return best > 0 ? fmt::format("{} (+{:.1f}%)", amount, 100 * extra / best) : amount;
}

std::string most_changed_cohorts(const Semester& semester, std::span<const Id> sections) {
  std::vector<bool> differs(semester.sections.size());
  for (const Id section : sections) differs[section] = true;
  std::vector<std::size_t> counts(semester.cohorts.size());
  for (Id id = 0; id < counts.size(); ++id)
    for (const Ids& course : semester.cohorts[id].courses)
      for (const Id section : course) counts[id] += differs[section] ? 1U : 0U;
  std::vector<std::string> names;
  while (names.size() < 2) {
    const auto most = std::max_element(counts.begin(), counts.end());
    if (most == counts.end() || *most == 0) break;
    const Cohort& cohort = semester.cohorts[static_cast<std::size_t>(most - counts.begin())];
    names.push_back(fmt::format("{} ({})", cohort_label(cohort), std::exchange(*most, 0)));
  }
  return names.empty() ? "" : ", most in " + join_list(names);
}

int meetings_on(const Timetable& timetable, int day) {
  int count = 0;
  for (const Placement& placement : timetable.placements)
    for (const Meeting& meeting : placement.block) count += (meeting.days >> day) & 1;
  return count;
}

std::string most_changed_day(const Timetable& best, const Timetable& other) {
  int day = 0;
  int gain = 0;
  for (int next = 0; next < days_in_week; ++next)
    if (const int change = meetings_on(other, next) - meetings_on(best, next);
        std::abs(change) > std::abs(gain)) {
      day = next;
      gain = change;
    }
  if (gain == 0) return "";
  return fmt::format("; {} {} {}", day_name(day), gain > 0 ? "gains" : "loses",
                     plural(static_cast<std::size_t>(std::abs(gain)), "meeting"));
}

}  // namespace

std::string describe_difference(const Semester& semester, const Answer& best, const Alternative& other,
                                std::span<const Id> sections) {
  return fmt::format(
      "{} of {} {}{}{}; {}", sections.size(), plural(semester.sections.size(), "section"),
      sections.size() == 1 ? "differs" : "differ", most_changed_cohorts(semester, sections),
      most_changed_day(best.timetable, other.timetable),
      extra_cost(best.report.score(semester.style), other.report.score(semester.style), semester.style));
}

std::string describe_difference(std::size_t differing, std::string_view all, double best_cost, double cost) {
  return fmt::format("{} of {} {}; {}", differing, all, differing == 1 ? "differs" : "differ",
                     extra_cost(best_cost, cost));
}

}  // namespace horario::detail
