#include "check/day_counts.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <set>

#include "base/day_times.hpp"
#include "base/parts.hpp"

namespace horario::detail {
namespace {

using Stretches = boost::container::small_vector<std::pair<int, int>, 12>;

/// The meetings, with those joined that lie at most `gap` apart.
Stretches runs_of(const SeenDay& day, int gap) {
  Stretches runs;
  for (const Meeting& meeting : day.meetings) {
    if (runs.empty() || meeting.start - runs.back().second > gap)
      runs.emplace_back(meeting.start, meeting.end);
    runs.back().second = std::max<int>(runs.back().second, meeting.end);
  }
  return runs;
}

/// The minutes of each gap that is idle.
std::vector<int> idle_gaps(const SeenDay& day) {
  const Stretches runs = runs_of(day, 0);
  std::vector<int> gaps;
  for (std::size_t next = 1; next < runs.size(); ++next)
    if (const int open = minutes_besides(day.excused, day.number, runs[next - 1].second, runs[next].first);
        open > day.passing)
      gaps.push_back(open);
  return gaps;
}

int count_classes(const SeenDay& day) { return static_cast<int>(day.meetings.size()); }

int count_minutes(const SeenDay& day) {
  int minutes = 0;
  for (const Meeting& meeting : day.meetings) minutes += meeting.end - meeting.start;
  return minutes;
}

int count_busy_minutes(const SeenDay& day) {
  int minutes = 0;
  for (const auto& [start, end] : runs_of(day, 0)) minutes += end - start;
  return minutes;
}

int longest_run(const SeenDay& day) {
  int longest = 0;
  for (const auto& [start, end] : runs_of(day, day.passing)) longest = std::max(longest, end - start);
  return longest;
}

int minutes_past_runs(const SeenDay& day) {
  int minutes = 0;
  for (const auto& [start, end] : runs_of(day, day.passing))
    minutes += std::max(0, end - start - day.rule.amount);
  return minutes;
}

int longest_lunch(const SeenDay& day) {
  const Meeting& hours = day.rule.span;
  int longest = 0;
  int free_from = hours.start;
  for (const auto& [start, end] : runs_of(day, 0)) {
    longest = std::max(longest, std::min<int>(start, hours.end) - free_from);
    free_from = std::max(free_from, end);
  }
  return std::max(longest, hours.end - free_from);
}

int lacks_lunch(const SeenDay& day) { return longest_lunch(day) < day.rule.amount ? 1 : 0; }

int count_gaps(const SeenDay& day) { return static_cast<int>(idle_gaps(day).size()); }

int count_idle_minutes(const SeenDay& day) {
  int minutes = 0;
  for (const int gap : idle_gaps(day)) minutes += gap;
  return minutes;
}

int count_late_minutes(const SeenDay& day) {
  return minutes_besides(day.excused, day.number, 0, day.meetings.front().start);
}

int span_of_day(const SeenDay& day) { return runs_of(day, 0).back().second - day.meetings.front().start; }

/// It is all that the rule asks if there was no class on `eve`.
int rest_since(const SeenDay& day, int eve) {
  std::optional<int> last_end;
  for (const Meeting& meeting : day.week)
    if (has_day(meeting.days, eve)) last_end = std::max<int>(last_end.value_or(0), meeting.end);
  return last_end ? minutes_in_day - *last_end + day.meetings.front().start : day.rule.amount;
}

int rest_overnight(const SeenDay& day) {
  return rest_since(day, day.number == 0 ? days_in_week - 1 : day.number - 1);
}

int rest_in_cycle(const SeenDay& day) {
  const unsigned cycle = day.rule.during.empty() ? every_day : days_of(day.rule.during);
  const unsigned earlier = cycle & (only_day(day.number) - 1U);
  return rest_since(day, static_cast<int>(std::bit_width(earlier != 0 ? earlier : cycle)) - 1);
}

int count_changes(const SeenDay& day) {
  int changes = 0;
  for (std::size_t next = 1; next < day.meetings.size(); ++next)
    changes += day.meetings[next].place != day.meetings[next - 1].place ? 1 : 0;
  return changes;
}

/// In a week, a place counts on the first day that has it.
int count_places(const SeenDay& day) {
  std::set<std::string_view> places;
  for (const SeenMeeting& meeting : day.meetings) places.insert(meeting.place);
  for (const SeenMeeting& meeting : day.week)
    if (!day.rule.each_day && std::countr_zero(meeting.days) < day.number) places.erase(meeting.place);
  return static_cast<int>(places.size());
}

int most_at_once(const SeenDay& day) {
  std::multiset<int> ends;  // Of the meetings that are going on.
  std::size_t most = 0;
  for (const Meeting& meeting : day.meetings) {
    ends.erase(ends.begin(), ends.upper_bound(meeting.start));
    ends.insert(meeting.end);
    most = std::max(most, ends.size());
  }
  return static_cast<int>(most);
}

constexpr auto day_counts = std::to_array<DayCount>({
    {"days", [](const SeenDay&) { return 1; }, DayCount::adds_up},
    {"classes", count_classes, DayCount::adds_up},
    {"hours", count_minutes, DayCount::adds_up},
    {"busy hours", count_busy_minutes, DayCount::adds_up},
    {"hours in a row", longest_run, 0, minutes_past_runs},
    {"lunch", longest_lunch, 0, lacks_lunch},
    {"gaps", count_gaps},
    {"idle hours", count_idle_minutes},
    {"late hours", count_late_minutes},
    {"hours from first to last", span_of_day},
    {"hours of rest overnight", rest_overnight, DayCount::looks_back},
    {"hours of rest in a cycle", rest_in_cycle, DayCount::looks_back},
    {"changes of building", count_changes},
    {"changes of room", count_changes},
    {"buildings", count_places, DayCount::adds_up | DayCount::looks_back},
    {"rooms", count_places, DayCount::adds_up | DayCount::looks_back},
    {"classes at once", most_at_once, DayCount::adds_up},
});

}  // namespace

const DayCount& day_count_of(std::string_view quantity) {
  const auto* found = std::ranges::find(day_counts, quantity, &DayCount::name);
  return day_counts.at(static_cast<std::size_t>(found - day_counts.begin()));
}

}  // namespace horario::detail
