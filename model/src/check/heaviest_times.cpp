// A cohort's choices are far too many to list, so the worst is found by branch and bound:
// - It chooses times, not sections. A matching says whether each time can come from a course of its own.
// - It first settles which days break the rule. Times on other days then cannot matter, and the load
//   is nearly a sum over meetings.
// - It cuts a branch by load_bound, and in a long search by load_prices too.
#include "check/heaviest_times.hpp"

#include <algorithm>
#include <utility>

#include "check/load_bound.hpp"
#include "check/load_prices.hpp"

namespace horario::detail {
namespace {

class ChoiceSearch {
 public:
  /// Raises `heaviest` wherever it can.
  ChoiceSearch(const CohortTimes& cohort, std::size_t nodes_before_prices, HeaviestLoad& heaviest)
      : cohort_(cohort), nodes_before_prices_(nodes_before_prices), heaviest_(heaviest) {}

  void run() {
    const std::size_t courses = cohort_.courses;
    PartialChoice start{std::vector(cohort_.times.size(), TimeUse::open), CourseMatching(courses)};
    unsigned breakable = 0;
    for (int day = 0; day < days_in_week; ++day) {
      if (cohort_.bound_on(start, day, courses).with.back() > 0) breakable |= 1U << day;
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
    std::vector<TimeUse>& uses = node.choice.uses;
    uses[next] = TimeUse::taken;
    if (const int excess = excess_of_taken(uses); excess > heaviest_.excess)
      heaviest_ = {excess, node.choice.matching.sections()};
    for (Id id = 0; id < uses.size(); ++id) {
      const OfferedTime& other = cohort_.times[id];
      if (uses[id] == TimeUse::open && share_a_minute(*time.block, *other.block)) uses[id] = TimeUse::left;
    }
    node.bound = bound_load(cohort_, node.choice);
    return node;
  }

  [[nodiscard]] int excess_of_taken(const std::vector<TimeUse>& uses) const {
    std::vector<Meeting> meetings;
    for (Id id = 0; id < uses.size(); ++id)
      if (const Block& block = *cohort_.times[id].block; uses[id] == TimeUse::taken)
        meetings.insert(meetings.end(), block.begin(), block.end());
    std::ranges::sort(meetings, {}, &Meeting::start);
    return cohort_.counter.count(meetings).excess;
  }

  const CohortTimes& cohort_;
  std::size_t nodes_before_prices_;
  HeaviestLoad& heaviest_;
  std::size_t nodes_ = 0;
};

}  // namespace

void find_heaviest_times(const CohortTimes& cohort, std::size_t nodes_before_prices, HeaviestLoad& heaviest) {
  ChoiceSearch(cohort, nodes_before_prices, heaviest).run();
}

}  // namespace horario::detail
