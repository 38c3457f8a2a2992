#include "check/real_weeks.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <utility>

#include "base/locks.hpp"

namespace horario::detail {
namespace {

/// For each of the sections, the days of one week on which it runs.
using RunningDays = std::vector<Days>;

/// One week of each set in which the same sections run.
std::vector<Weeks> distinct_weeks(const Semester& semester, std::span<const Id> sections) {
  std::vector<Weeks> distinct;
  for (Weeks left = all_weeks; left != 0;) {
    const Weeks week = distinct.emplace_back(Weeks{1} << std::countr_zero(left));
    Weeks alike = left;
    for (const Id id : sections) {
      const Weeks weeks = semester.sections[id].weeks;
      alike &= (weeks & week) != 0 ? weeks : ~weeks;
    }
    left &= ~alike;
  }
  return distinct;
}

/// The Mondays of the weeks in which a section starts, and of the weeks after those. Any other week has no
/// more than the one before it.
std::set<std::int64_t> mondays_of_starts(const Semester& semester, std::span<const Id> sections) {
  constexpr std::int64_t a_monday = 4;  // 5 January 1970.
  std::set<std::int64_t> mondays;
  for (const Id id : sections) {
    const std::int64_t first = semester.sections[id].dates.first;
    const std::int64_t weekday = ((first - a_monday) % days_in_week + days_in_week) % days_in_week;
    mondays.insert({first - weekday, first - weekday + days_in_week});
  }
  return mondays;
}

bool runs_all_year(const Section& section) {
  return section.weeks == all_weeks && !is_dated(section.dates) && section.calendar_term.empty();
}

/// With no `term`, the calendar goes by dates, which leaves out the sections that have only a term.
bool runs_in_term(const Section& section, std::string_view term) {
  if (section.calendar_term.empty()) return true;
  return term.empty() ? is_dated(section.dates) : section.calendar_term == term;
}

Days days_from(std::int64_t monday, DateRange dates) {
  unsigned days = 0;
  for (std::int64_t date = std::max<std::int64_t>(monday, dates.first);
       date < monday + days_in_week && date <= dates.last; ++date)
    days |= 1U << (date - monday);
  return static_cast<Days>(days);
}

void add_unless_within_another(RunningDays week, std::vector<RunningDays>& weeks) {
  const auto is_within = [](const RunningDays& some, const RunningDays& all) {
    return std::ranges::equal(some, all, [](Days a, Days b) { return (a & b) == a; });
  };
  if (std::ranges::any_of(weeks, [&](const RunningDays& other) { return is_within(week, other); })) return;
  std::erase_if(weeks, [&](const RunningDays& other) { return is_within(other, week); });
  weeks.push_back(std::move(week));
}

RealWeek meetings_on(const RunningDays& days, const Schedule& schedule, std::span<const Id> sections) {
  RealWeek week;
  week.reserve(sections.size());
  for (std::size_t i = 0; i < sections.size(); ++i) {
    Block block;
    for (const Meeting& meeting : schedule.block(sections[i]))
      if (const auto on = static_cast<Days>(meeting.days & days[i]); on != 0)
        block.push_back({on, meeting.start, meeting.end});
    if (!block.empty()) week.emplace_hint(week.end(), sections[i], std::move(block));
  }
  return week;
}

/// Sections with the same one are a single sitting, whose minutes count once. Most have none.
std::optional<std::pair<char, Id>> sitting_of(const Section& section) {
  if (section.meets_with) return std::pair('m', *section.meets_with);
  if (has_own_pin(section) && section.cross_list) return std::pair('c', *section.cross_list);
  if (has_own_pin(section) && section.part_of) return std::pair('p', *section.part_of);
  return std::nullopt;
}

}  // namespace

std::vector<RealWeek> fullest_real_weeks(const Schedule& schedule, std::span<const Id> sections) {
  const Semester& semester = schedule.semester();
  std::vector<RealWeek> weeks;
  if (std::ranges::all_of(sections, [&](Id id) { return runs_all_year(semester.sections[id]); })) {
    weeks.push_back(meetings_on(RunningDays(sections.size(), every_day), schedule, sections));
    return weeks;
  }
  std::set<std::string_view> terms{""};
  for (const Id id : sections) terms.insert(semester.sections[id].calendar_term);
  const std::set<std::int64_t> mondays = mondays_of_starts(semester, sections);
  const std::vector<Weeks> numbered = distinct_weeks(semester, sections);

  std::vector<RunningDays> fullest;
  for (const std::string_view term : terms)
    for (const Weeks week : numbered)
      for (const std::int64_t monday : mondays) {
        RunningDays days;
        for (const Id id : sections) {
          const Section& section = semester.sections[id];
          const bool runs = (section.weeks & week) != 0 && runs_in_term(section, term);
          days.push_back(runs ? days_from(monday, section.dates) : 0);
        }
        add_unless_within_another(std::move(days), fullest);
      }
  for (const RunningDays& days : fullest) weeks.push_back(meetings_on(days, schedule, sections));
  return weeks;
}

std::vector<Meeting> counted_meetings(const Semester& semester, const RealWeek& week,
                                      std::span<const Id> sections) {
  std::map<std::pair<char, Id>, Block> sittings;
  std::vector<Meeting> meetings;
  meetings.reserve(sections.size());
  for (const Id id : sections) {
    const auto found = week.find(id);
    if (found == week.end()) continue;
    const auto sitting = sitting_of(semester.sections[id]);
    for (const Meeting& meeting : found->second) {
      if (sitting)
        unite(sittings[*sitting], meeting);
      else
        meetings.push_back(meeting);
    }
  }
  for (const auto& [sitting, block] : sittings) meetings.insert(meetings.end(), block.begin(), block.end());
  std::ranges::sort(meetings, {}, &Meeting::start);
  return meetings;
}

}  // namespace horario::detail
