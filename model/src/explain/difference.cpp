#include "explain/difference.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "base/parts.hpp"
#include "base/wording.hpp"

namespace horario::detail {
namespace {

Text extra_cost(double best, double other, std::optional<Style> style = {}) {
  const bool balanced = style == Style::balanced;
  const double extra = other - best;
  if (extra < 0.005) return balanced ? tr("cost plus strain is the same") : tr("costs the same");
  const std::string number = with_decimals(extra, extra < 10 ? 2 : 0);
  const Text amount = balanced ? tr("cost plus strain is {} more", number) : tr("costs {} more", number);
  return best > 0 ? combine("{} (+{}%)", amount, with_decimals(100 * extra / best, 1)) : amount;
}

Text most_changed_cohorts(const Semester& semester, std::span<const Id> sections) {
  std::vector<bool> differs(semester.sections.size());
  for (const Id section : sections) differs[section] = true;
  std::vector<std::size_t> counts(semester.cohorts.size());
  for (Id id = 0; id < counts.size(); ++id)
    for (const Ids& course : semester.cohorts[id].courses)
      for (const Id section : course) counts[id] += differs[section] ? 1U : 0U;
  Texts names;
  while (names.size() < 2) {
    const auto most = std::max_element(counts.begin(), counts.end());
    if (most == counts.end() || *most == 0) break;
    const Cohort& cohort = semester.cohorts[static_cast<std::size_t>(most - counts.begin())];
    names.push_back(combine("{} ({})", cohort_text(cohort), std::exchange(*most, 0)));
  }
  return names.empty() ? Text() : ", " + tr("most in {}", and_list(names));
}

int meetings_on(const Timetable& timetable, int day) {
  int count = 0;
  for (const Placement& placement : timetable.placements)
    for (const Meeting& meeting : placement.block) count += (meeting.days >> day) & 1;
  return count;
}

Text most_changed_day(const Timetable& best, const Timetable& other) {
  int day = 0;
  int gain = 0;
  for (int next = 0; next < days_in_week; ++next)
    if (const int change = meetings_on(other, next) - meetings_on(best, next);
        std::abs(change) > std::abs(gain)) {
      day = next;
      gain = change;
    }
  if (gain == 0) return {};
  return "; " + (gain > 0 ? tr("{} gains {}", day_in_sentence(day), n_meetings(gain))
                          : tr("{} loses {}", day_in_sentence(day), n_meetings(-gain)));
}

Text share_that_differs(std::size_t differing, const Text& all) {
  // Translators: As in "3 of 60 sections differ".
  return tr_n("{} of {} differs", "{} of {} differ", differing, all);
}

}  // namespace

Text describe_difference(const Semester& semester, const Answer& best, const Alternative& other,
                         std::span<const Id> sections) {
  std::set<Id> differing;
  for (const Id id : sections) differing.insert(first_part(semester, id));
  std::size_t all = 0;
  for (Id id = 0; id < semester.sections.size(); id = end_of_parts(semester, id)) ++all;
  return combine(
      "{}{}{}; {}", share_that_differs(differing.size(), n_sections(all)),
      most_changed_cohorts(semester, sections), most_changed_day(best.timetable, other.timetable),
      extra_cost(best.report.score(semester.style), other.report.score(semester.style), semester.style));
}

Text describe_difference(std::size_t differing, const Text& all, double best_cost, double cost) {
  return combine("{}; {}", share_that_differs(differing, all), extra_cost(best_cost, cost));
}

}  // namespace horario::detail
