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

}  // namespace

HeaviestLoad heaviest_load(const Schedule& schedule, const Rule& rule, std::size_t nodes_before_prices) {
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
    if (rule.cohort) {
      ChoiceSearch(schedule, rule, week, nodes_before_prices, heaviest).run();
    } else if (const int excess = excess_of(schedule, rule, running); excess > heaviest.excess) {
      heaviest = {excess, std::move(running)};
    }
  }
  return heaviest;
}

}  // namespace horario::detail
