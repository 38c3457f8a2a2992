#include "cliques.hpp"

#include <algorithm>
#include <iterator>
#include <set>

namespace horario::bench {

std::vector<std::vector<Id>> merged_cliques(std::vector<std::vector<Id>> groups, Id members) {
  using Sorted = std::vector<Id>;
  std::erase_if(groups, [](const Sorted& group) { return group.size() < 2; });
  std::ranges::stable_sort(groups, std::greater(), [](const Sorted& group) { return group.size(); });
  std::vector<std::set<Id>> neighbours(members);  // Each is its own, too.
  std::vector<std::vector<std::size_t>> led_by(members);
  for (std::size_t id = 0; id < groups.size(); ++id) {
    std::ranges::sort(groups[id]);
    led_by[groups[id].front()].push_back(id);
    for (const Id member : groups[id]) neighbours[member].insert(groups[id].begin(), groups[id].end());
  }

  std::vector<Sorted> merged;
  std::vector<bool> done(groups.size());
  for (std::size_t id = 0; id < groups.size(); ++id) {
    if (done[id]) continue;
    std::set<Id> clique;
    Sorted joinable(neighbours[groups[id].front()].begin(), neighbours[groups[id].front()].end());
    const auto join = [&](std::size_t other) {
      done[other] = true;
      for (const Id member : groups[other])
        if (clique.insert(member).second)
          std::erase_if(joinable, [&](Id next) { return !neighbours[member].contains(next); });
    };
    join(id);
    for (const Id leader : Sorted(joinable))
      for (const std::size_t other : led_by[leader])
        if (!done[other] && std::ranges::includes(joinable, groups[other])) join(other);
    merged.emplace_back(clique.begin(), clique.end());
  }
  return merged;
}

}  // namespace horario::bench
