// A cohort's choices are far too many to list, so the worst is found by branch and bound:
// - It chooses times, not sections. A matching says whether each time can come from a course of its own.
// - It first settles which days break the rule. Times on other days then cannot matter, and the load
//   is nearly a sum over meetings.
// - It cuts a branch by load_bound, and in a long search by load_prices too.
#include "check/heaviest_load.hpp"

#include <algorithm>
#include <bit>
#include <set>
#include <utility>

#include "base/courses.hpp"
#include "check/load_bound.hpp"
#include "check/load_prices.hpp"

namespace horario::detail {
namespace {

/// Of all of `sections` together. Those that meet with each other count once.
int excess_of(const Schedule& schedule, const Rule& rule, const std::vector<Id>& sections) {
  std::vector<Meeting> meetings;
  std::set<Id> labels;
  for (const Id id : sections) {
    const auto label = schedule.semester().sections[id].meets_with;
    if (!label || labels.insert(*label).second)
      meetings.insert(meetings.end(), schedule.block(id).begin(), schedule.block(id).end());
  }
  std::sort(meetings.begin(), meetings.end(), [](const auto& a, const auto& b) { return a.start < b.start; });
  if (rule.kind == Rule::Kind::max_hours_a_week)
    return std::max(0, weekly_minutes({meetings.begin(), meetings.end()}) - rule.amount);
  int sum = 0;
  std::vector<Meeting> today;
  for (int day = 0; day < days_in_week; ++day) {
    today.clear();
    for (const Meeting& meeting : meetings)
      if (has_day(meeting.days, day)) today.push_back(meeting);
    if (!today.empty()) sum += load_of_day(today, rule, schedule.semester().weights.passing);
  }
  return rule.kind == Rule::Kind::max_days ? std::max(0, sum - rule.amount) : sum;
}

/// Hours a week know no days, so each course in turn is taken or left, while the rest could still matter.
class WeeklyHoursSearch {
 public:
  WeeklyHoursSearch(const Schedule& schedule, const Rule& rule, Weeks week, HeaviestLoad& heaviest)
      : schedule_(schedule),
        rule_(rule),
        week_(week),
        heaviest_(heaviest),
        to_come_(rule.courses.size() + 1) {
    for (std::size_t course = rule.courses.size(); course-- > 0;) {
      for (const Id id : rule.courses[course])
        if (runs(id)) to_come_[course] = std::max(to_come_[course], weekly_minutes(schedule.block(id)));
      to_come_[course] += to_come_[course + 1];
    }
  }

  void extend(std::size_t course, int minutes) {
    if (minutes - rule_.amount > heaviest_.excess) heaviest_ = {minutes - rule_.amount, taken_};
    for (; minutes + to_come_[course] - rule_.amount > heaviest_.excess; ++course)
      for (const Id id : rule_.courses[course]) {
        // A second section of one class adds nothing, so it is left like one that overlaps.
        const auto overlaps = [&](Id other) {
          return share_a_minute(schedule_.block(id), schedule_.block(other));
        };
        if (!runs(id) || std::ranges::any_of(taken_, overlaps)) continue;
        taken_.push_back(id);
        extend(course + 1, minutes + weekly_minutes(schedule_.block(id)));
        taken_.pop_back();
      }
  }

 private:
  [[nodiscard]] bool runs(Id id) const {
    return schedule_.placed(id) && (schedule_.semester().sections[id].weeks & week_) != 0;
  }

  const Schedule& schedule_;
  const Rule& rule_;
  Weeks week_;
  HeaviestLoad& heaviest_;
  std::vector<int> to_come_;  ///< The most minutes of each course and those after it.
  std::vector<Id> taken_;
};

class ChoiceSearch {
 public:
  /// Among the sections that run in `week`. Raises `heaviest` wherever it can.
  ChoiceSearch(const Schedule& schedule, const Rule& rule, Weeks week, std::size_t nodes_before_prices,
               HeaviestLoad& heaviest)
      : schedule_(schedule),
        cohort_(schedule, rule, week),
        nodes_before_prices_(nodes_before_prices),
        heaviest_(heaviest) {}

  void run() {
    const std::size_t courses = cohort_.rule.courses.size();
    PartialChoice start{std::vector(cohort_.times.size(), TimeUse::open), CourseMatching(courses)};
    unsigned breakable = 0;
    for (int day = 0; day < days_in_week; ++day) {
      if (bound_day(cohort_.left_on(start, day), courses, cohort_.rule, cohort_.passing).with.back() > 0)
        breakable |= 1U << day;
    }
    std::vector<std::pair<int, unsigned>> day_sets;
    for (start.days = breakable; start.days != 0; start.days = (start.days - 1) & breakable)
      day_sets.emplace_back(bound_load(cohort_, start).most, start.days);
    std::sort(day_sets.rbegin(), day_sets.rend());
    for (const auto& [most, days] : day_sets) {
      if (most <= heaviest_.excess) break;
      start.days = days;
      search({start, bound_load(cohort_, start), {}});
    }
  }

 private:
  struct Node {
    PartialChoice choice;
    LoadBound bound;
    LoadPrices prices;
  };

  void search(Node node) {
    while (node.bound.most > heaviest_.excess) {
      const bool priced = ++nodes_ > nodes_before_prices_ && !counts_days(cohort_.rule);
      if (priced) node.bound = node.prices.tighten(cohort_, node.choice, heaviest_.excess);
      if (node.bound.most <= heaviest_.excess) return;
      Node with = take_next(node);
      node.choice.uses[node.bound.next] = TimeUse::left;
      node.bound = bound_load(cohort_, node.choice);
      if (!priced && with.bound.most < node.bound.most) std::swap(with, node);
      search(std::move(with));
    }
  }

  Node take_next(Node node) {
    const Id next = std::exchange(node.bound, {}).next;
    const OfferedTime& time = cohort_.times[next];
    if (!node.choice.matching.add(time)) return node;
    std::vector<Id> sections = node.choice.matching.sections();
    if (const int excess = excess_of(schedule_, cohort_.rule, sections); excess > heaviest_.excess)
      heaviest_ = {excess, std::move(sections)};
    std::vector<TimeUse>& uses = node.choice.uses;
    uses[next] = TimeUse::taken;
    for (Id id = 0; id < uses.size(); ++id) {
      const OfferedTime& other = cohort_.times[id];
      // A second section of one class adds nothing, so it is left like one that overlaps.
      if (uses[id] == TimeUse::open && (share_a_minute(*time.block, *other.block) ||
                                        (time.meets_with && time.meets_with == other.meets_with)))
        uses[id] = TimeUse::left;
    }
    node.bound = bound_load(cohort_, node.choice);
    return node;
  }

  const Schedule& schedule_;
  CohortTimes cohort_;
  std::size_t nodes_before_prices_;
  HeaviestLoad& heaviest_;
  std::size_t nodes_ = 0;
};

HeaviestLoad heaviest_of_any_courses(const Schedule& schedule, const Rule& rule,
                                     std::size_t nodes_before_prices) {
  HeaviestLoad heaviest;
  for (Weeks left = all_weeks; left != 0;) {
    const Weeks week = Weeks{1} << std::countr_zero(left);
    Weeks alike = left;  // Those in which the same sections run.
    std::vector<Id> running;
    for (const Ids& course : rule.courses) {
      for (const Id id : course) {
        if (!schedule.placed(id)) continue;
        const Weeks weeks = schedule.semester().sections[id].weeks;
        alike &= (weeks & week) != 0 ? weeks : ~weeks;
        if ((weeks & week) != 0) running.push_back(id);
      }
    }
    left &= ~alike;
    if (rule.cohort && rule.kind == Rule::Kind::max_hours_a_week) {
      WeeklyHoursSearch(schedule, rule, week, heaviest).extend(0, 0);
    } else if (rule.cohort) {
      ChoiceSearch(schedule, rule, week, nodes_before_prices, heaviest).run();
    } else if (const int excess = excess_of(schedule, rule, running); excess > heaviest.excess) {
      heaviest = {excess, std::move(running)};
    }
  }
  return heaviest;
}

/// Where the heaviest choice has too many electives, one of any `take` + 1 of them must go.
void heed_electives(const Schedule& schedule, const Rule& rule, std::size_t nodes_before_prices,
                    std::set<std::vector<Ids>>& tried, HeaviestLoad& best) {
  const std::vector<Section>& sections = schedule.semester().sections;
  HeaviestLoad load = heaviest_of_any_courses(schedule, rule, nodes_before_prices);
  for (Id group = 0; group < rule.electives.size() && load.excess > best.excess; ++group) {
    std::set<std::string_view> taken;
    for (const Id id : load.sections)
      if (std::ssize(taken) <= rule.electives[group].take &&
          group_of(rule.electives, sections[id].course) == group)
        taken.insert(sections[id].course);
    if (std::ssize(taken) <= rule.electives[group].take) continue;
    for (const std::string_view course : taken) {
      Rule fewer = rule;
      std::erase_if(fewer.courses, [&](const Ids& ids) { return sections[ids.front()].course == course; });
      if (load.excess > best.excess && tried.insert(fewer.courses).second)
        heed_electives(schedule, fewer, nodes_before_prices, tried, best);
    }
    return;
  }
  if (load.excess > best.excess) best = std::move(load);
}

}  // namespace

HeaviestLoad heaviest_load(const Schedule& schedule, const Rule& rule, std::size_t nodes_before_prices) {
  HeaviestLoad heaviest;
  std::set<std::vector<Ids>> tried;
  heed_electives(schedule, rule, nodes_before_prices, tried, heaviest);
  return heaviest;
}

}  // namespace horario::detail
