// All the weeks of a plan as a tree, in which weeks that start alike share their first offers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "constraints/agendas/planned_weeks.hpp"

namespace horario::detail {

struct WeekTree {
  /// A node without children ends a week.
  struct Node {
    Id offer;  ///< Its place among those of the plan.
    Id end;    ///< The node after its last descendant.
  };
  static constexpr Id most_electives = 64;

  /// `weeks` are in order.
  WeekTree(const PlannedWeeks& source, std::span<const Choice> weeks) : planned(&source) {
    std::vector<Id> path;
    for (const Choice& week : weeks) {
      std::size_t shared = 0;
      while (shared < path.size() && source.offers[nodes[path[shared]].offer] == week[shared]) ++shared;
      for (path.resize(shared); path.size() < week.size();) {
        nodes.push_back(
            {static_cast<Id>(std::ranges::find(source.offers, week[path.size()]) - source.offers.begin()),
             0});
        path.push_back(static_cast<Id>(nodes.size() - 1));
      }
      for (const Id node : path) nodes[node].end = static_cast<Id>(nodes.size());
    }
    std::vector<std::uint64_t> of_group(source.plan.quotas.size());
    std::vector<Id> groups;
    for (const Plan::Slot& slot : source.plan.slots) {
      const bool paired = is_paired(source.plan, slot);
      elective_of.insert(elective_of.end(), slot.offers.size(),
                         paired ? static_cast<Id>(groups.size()) : most_electives);
      if (!paired) continue;
      of_group[slot.group] |= std::uint64_t{1} << groups.size();
      groups.push_back(slot.group);
    }
    for (const Id group : groups) fellows.push_back(of_group[group]);
  }

  /// Whether it is an elective of which students take two or more.
  [[nodiscard]] static bool is_paired(const Plan& plan, const Plan::Slot& slot) {
    return slot.group != Plan::required && plan.quotas[slot.group].take > 1;
  }

  const PlannedWeeks* planned;
  std::vector<Node> nodes;      ///< Each is followed by its descendants.
  std::vector<Id> elective_of;  ///< For each offer, a number if its slot is paired, or else `most_electives`.
  std::vector<std::uint64_t> fellows;  ///< For each such number, those of its group.
};

}  // namespace horario::detail
