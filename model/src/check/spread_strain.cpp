#include "check/spread_strain.hpp"

#include <numeric>
#include <utility>

#include "base/flat_map.hpp"
#include "check/calendar.hpp"

namespace horario::detail {
namespace {

/// One placed section of each class.
std::vector<Id> class_leaders(const Schedule& schedule) {
  std::vector<Id> leaders;
  std::vector<bool> led(schedule.semester().meets_with.size());
  leaders.reserve(schedule.size());
  for (Id id = 0; id < schedule.size(); ++id) {
    const std::optional<Id> label = led.empty() ? std::nullopt : schedule.semester().sections[id].meets_with;
    if (!schedule.placed(id) || (label && led[*label])) continue;
    if (label) led[*label] = true;
    leaders.push_back(id);
  }
  return leaders;
}

/// Counts the `pairs` of one course that overlap, and returns what they weigh.
double weigh_overlaps(const Schedule& schedule, std::size_t& pairs) {
  const std::vector<Section>& sections = schedule.semester().sections;
  FlatMap<std::string_view, Ids> courses;
  courses.reserve(sections.size() / 2);
  for (Id id = 0; id < schedule.size();) {
    // The sections of a course mostly follow each other.
    const std::string& course = sections[id].course;
    Ids& ids = courses[course];
    ids.push_back(id);
    while (++id < schedule.size() && sections[id].course == course) ids.push_back(id);
  }
  double weight = 0;
  for (const auto& [course, ids] : courses) {
    if (course.empty() || ids.size() > StrainWeights::huge_course) continue;
    const std::size_t before = pairs;
    for (auto a = ids.begin(); a != ids.end(); ++a)
      pairs += std::count_if(a + 1, ids.end(), [&](Id b) { return schedule.clash(*a, b); });
    weight += static_cast<double>(pairs - before) *
              std::min(1.0, StrainWeights::large_course / static_cast<double>(ids.size()));
  }
  return weight;
}

}  // namespace

double strain_of_overlaps(const Schedule& schedule, std::size_t& pairs) {
  return schedule.semester().strain.overlap * weigh_overlaps(schedule, pairs);
}

double strain_of_spread(const Schedule& schedule, SpreadFigures& figures) {
  const double days = strain_of_days(schedule, figures);
  return days + strain_of_overlaps(schedule, figures.overlapping_sections);
}

double strain_of_days(const Schedule& schedule, SpreadFigures& figures) {
  const StrainWeights& strain = schedule.semester().strain;
  figures = {};
  // By how many the classes in progress change, at each minute at which they do.
  std::vector<int> changes(std::size_t{days_in_week} * minutes_in_day + 1);
  std::vector<int> edges;
  std::int64_t overlong = 0;
  for (const Id section : class_leaders(schedule)) {
    for (const auto [days, start, end] : schedule.block(section)) {
      int times = 0;
      for (unsigned left = days; left != 0; left &= left - 1, ++times) {
        const int day = std::countr_zero(left);
        if (changes[day * minutes_in_day + start]++ == 0) edges.push_back(day * minutes_in_day + start);
        if (changes[day * minutes_in_day + end]-- == 0) edges.push_back(day * minutes_in_day + end);
        figures.minutes_on[day] += end - start;
      }
      figures.evening_minutes += std::int64_t{times} * minutes_outside(start, end, 0, strain.day_to);
      figures.long_meetings += end - start > strain.meeting ? times : 0;
      overlong += std::int64_t{times} * std::max(0, end - start - strain.longest_meeting);
    }
  }
  std::sort(edges.begin(), edges.end());

  const std::int64_t total = std::reduce(figures.minutes_on.begin(), figures.minutes_on.end());
  const double fair_day = std::max<double>(StrainWeights::least_lopsided_day,
                                           static_cast<double>(total) * strain.day_percent / 100);
  double lopsided = 0;
  for (const std::int64_t minutes : figures.minutes_on)
    lopsided += std::max(0.0, static_cast<double>(minutes) - fair_day);
  const std::int64_t each = 60 * std::int64_t{std::max(1, strain.hours_for_one_at_once)};
  const auto allowed =
      static_cast<int>(std::max<std::int64_t>(StrainWeights::least_crowd, (total + each - 1) / each));
  std::int64_t crowded = 0;
  for (int classes = 0, since = 0; const int edge : edges) {
    crowded += std::int64_t{std::max(0, classes - allowed)} * (edge - std::exchange(since, edge));
    classes += std::exchange(changes[edge], 0);
    figures.most_at_once = std::max(figures.most_at_once, classes);
  }
  return strain.long_meeting * static_cast<double>(figures.long_meetings) +
         strain.overlong * static_cast<double>(overlong) + strain.lopsided * lopsided +
         strain.crowd * static_cast<double>(crowded);
}

}  // namespace horario::detail
