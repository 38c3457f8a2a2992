#include "tasks/hitting_set.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "base/groups.hpp"

namespace horario::detail {
namespace {

using Cores = std::vector<const Core*>;

/// Groups the cores that are linked by shared items, shortest core first.
std::map<Id, Cores> linked_cores(std::span<const Core> cores, std::size_t items) {
  Groups linked(items);
  for (const Core& core : cores)
    for (const Id item : core) linked.join(item, core.front());
  std::map<Id, Cores> groups;
  for (const Core& core : cores) groups[linked.first(core.front())].push_back(&core);
  for (auto& [item, group] : groups)
    std::stable_sort(group.begin(), group.end(),
                     [](const Core* a, const Core* b) { return a->size() < b->size(); });
  return groups;
}

/// Branches on the core with the fewest items left: take its first item, or ban that and take the second.
class HittingSearch {
 public:
  HittingSearch(std::span<const std::uint32_t> weights, std::uint64_t& steps)
      : weights_(weights),
        steps_(steps),
        banned_(weights.size()),
        slack_(weights.size()),
        hits_(weights.size()) {}

  void add_lightest(const Cores& cores, HittingSet& set) {
    lightest_ = none;
    extend(cores, 0);
    for (const Id item : best_) set.chosen[item] = true;
    set.weight += lightest_;
    set.lightest = set.lightest && steps_ > 0;
  }

 private:
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

  void extend(const Cores& unhit, std::uint32_t weight) {
    if (unhit.empty() && weight < lightest_) {
      lightest_ = weight;
      best_ = taken_;
    }
    // The first dive always finishes, so that there is an answer.
    if (unhit.empty() || (lightest_ != none && (steps_ == 0 || weight + floor(unhit) >= lightest_))) return;
    steps_ -= std::min<std::uint64_t>(steps_, unhit.size());
    const std::vector<Id> items = branches(unhit);
    Cores rest;
    for (const Id item : items) {
      rest = unhit;
      std::erase_if(rest, [&](const Core* core) { return std::count(core->begin(), core->end(), item) > 0; });
      taken_.push_back(item);
      extend(rest, weight + weights_[item]);
      taken_.pop_back();
      banned_[item] = 1;
    }
    for (const Id item : items) banned_[item] = 0;
  }

  /// Each core claims as much weight as all of its items have left, so no weight is counted twice.
  std::uint64_t floor(const Cores& unhit) {
    for (const Core* core : unhit)
      for (const Id item : *core) slack_[item] = weights_[item];
    std::uint64_t total = 0;
    for (const Core* core : unhit) {
      std::uint32_t claim = none;
      for (const Id item : *core)
        if (banned_[item] == 0) claim = std::min(claim, slack_[item]);
      for (const Id item : *core)
        if (banned_[item] == 0) slack_[item] -= claim;
      total += claim;
    }
    return total;
  }

  /// The items left in the narrowest core, those that hit most for their weight first.
  std::vector<Id> branches(const Cores& unhit) {
    const auto left = [&](const Core* core) {
      return std::count_if(core->begin(), core->end(), [&](Id item) { return banned_[item] == 0; });
    };
    std::vector<Id> items = **std::min_element(
        unhit.begin(), unhit.end(), [&](const Core* a, const Core* b) { return left(a) < left(b); });
    std::erase_if(items, [&](Id item) { return banned_[item] != 0; });
    for (const Id item : items) hits_[item] = 0;
    for (const Core* core : unhit)
      for (const Id item : *core) ++hits_[item];
    std::stable_sort(items.begin(), items.end(),
                     [&](Id a, Id b) { return hits_[a] * weights_[b] > hits_[b] * weights_[a]; });
    return items;
  }

  std::span<const std::uint32_t> weights_;
  std::uint64_t& steps_;
  std::vector<char> banned_;
  std::vector<std::uint32_t> slack_;
  std::vector<std::uint64_t> hits_;
  std::vector<Id> taken_;
  std::vector<Id> best_;
  std::uint32_t lightest_ = none;
};

}  // namespace

HittingSet hit_all(std::span<const Core> cores, std::span<const std::uint32_t> weights,
                   std::uint64_t& steps) {
  HittingSet set{std::vector<bool>(weights.size())};
  HittingSearch search(weights, steps);
  for (const auto& [item, group] : linked_cores(cores, weights.size())) search.add_lightest(group, set);
  return set;
}

}  // namespace horario::detail
