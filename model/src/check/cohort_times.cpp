#include "check/cohort_times.hpp"

#include <algorithm>
#include <numeric>

namespace horario::detail {
namespace {

bool matters_to(const Rule& rule, const Meeting& meeting) {
  const Meeting& hours = rule.span;
  return rule.kind != Rule::Kind::lunch || hours.end - hours.start < rule.amount ||
         (meeting.start < hours.end && hours.start < meeting.end);
}

}  // namespace

CohortTimes::CohortTimes(const Semester& semester, const Rule& load_rule, const std::vector<Ids>& offered,
                         const RealWeek& blocks)
    : rule(load_rule),
      counter(semester, load_rule),
      courses(offered.size()),
      passing(semester.weights.passing),
      unit(std::max(1, rule.amount)) {
  for (Id course = 0; course < offered.size(); ++course)
    for (const Id id : offered[course])
      if (blocks.contains(id)) offer(course, id, blocks.at(id));
  for (auto& day : meetings)
    std::stable_sort(day.begin(), day.end(), [](const auto& a, const auto& b) { return a.end < b.end; });
}

void CohortTimes::offer(Id course, Id section, const Block& block) {
  for (OfferedTime& time : times) {
    if (*time.block != block) continue;
    if (time.offers.back().course != course) time.offers.push_back({course, section});
    return;
  }
  unsigned days = 0;
  std::array<std::size_t, days_in_week> own{};
  for (const Meeting& meeting : block) {
    if (!matters_to(rule, meeting)) continue;
    days |= meeting.days;
    unit = std::gcd(unit, std::gcd(meeting.start, meeting.end));
    for (int day = 0; day < days_in_week; ++day) {
      if (!has_day(meeting.days, day)) continue;
      meetings[day].push_back({meeting.start, meeting.end, static_cast<Id>(times.size())});
      most_of_one_time[day] = std::max(most_of_one_time[day], ++own[day]);
    }
  }
  if (days != 0) times.push_back({&block, days, {{course, section}}});
}

std::vector<Id> CohortTimes::open_on(const PartialChoice& choice, unsigned days) const {
  std::vector<Id> open;
  open.reserve(times.size());
  for (Id id = 0; id < times.size(); ++id)
    if (choice.uses[id] == TimeUse::open && (times[id].days & days) != 0) open.push_back(id);
  return open;
}

DayBound CohortTimes::bound_on(const PartialChoice& choice, int day, std::size_t most_more) const {
  // A further time may bring several meetings to the day.
  const std::size_t each = std::max<std::size_t>(most_of_one_time[day], 1);
  DayBound bound = bound_day(left_on(choice, day), most_more * each, rule, passing);
  for (std::size_t more = 0; more <= most_more; ++more) bound.with[more] = bound.with[more * each];
  bound.with.resize(most_more + 1);
  return bound;
}

std::vector<DayMeeting> CohortTimes::left_on(const PartialChoice& choice, int day) const {
  std::vector<DayMeeting> left;
  left.reserve(meetings[day].size());
  for (DayMeeting meeting : meetings[day]) {
    if (choice.uses[meeting.time] == TimeUse::left) continue;
    meeting.taken = choice.uses[meeting.time] == TimeUse::taken;
    meeting.earlier = left.size();
    while (meeting.earlier > 0 && left[meeting.earlier - 1].end > meeting.start) --meeting.earlier;
    left.push_back(meeting);
  }
  return left;
}

}  // namespace horario::detail
