// One week of a rule as a circuit: facts about where events are, and facts about sums of other facts. A
// measure is stated in these once, and the engine and the linear rows each read the result.
#pragma once

#include <functional>
#include <horario/engine/constraints.hpp>
#include <map>
#include <set>
#include <vector>

#include "instance/instance.hpp"

namespace horario::detail {

struct LoadRule;

struct Fact {
  Id node = 0;  ///< The first node is always true.
  bool negated = false;

  [[nodiscard]] Fact operator!() const { return {node, !negated}; }
  friend auto operator<=>(const Fact&, const Fact&) = default;
};

/// Each fact that holds adds its weight, which is 0 or more.
using Sum = std::vector<std::pair<int, Fact>>;

class Facts {
 public:
  /// A meeting that some event may have.
  struct Slot {
    int start;
    Id zone;
    int end;

    [[nodiscard]] int length() const { return end - start; }
    friend auto operator<=>(const Slot&, const Slot&) = default;
  };
  using Test = std::function<bool(const Slot&)>;

  /// An event, the days on which its meetings count, and the times that are open to it.
  struct Entry {
    Event event;
    Days days;
    ValueSet times;
  };
  /// With no `sum`, it holds if the event takes one of the times, and one of the rooms if there are any.
  /// Otherwise it holds if the sum, of earlier nodes, is `least` or more.
  struct Node {
    Event event = no_var;
    ValueSet times{0};
    std::vector<Id> rooms{};
    Sum sum{};
    int least = 0;
  };

  /// States the rule, on entries that each have another event.
  Facts(const Instance& instance, const LoadRule& rule, std::span<const Entry> entries);

  /// In order.
  [[nodiscard]] std::vector<Slot> slots(int day) const;
  [[nodiscard]] std::set<int> starts(int day) const;
  [[nodiscard]] std::set<int> ends(int day) const;
  /// The day cut at each of those. A meeting has all of a stretch, or none of it.
  [[nodiscard]] std::vector<Slot> stretches(int day) const;

  /// Whether the day has a meeting that passes `test`.
  [[nodiscard]] Fact has(int day, const Test& test);
  [[nodiscard]] Fact has_any(int day);
  /// Whether it has one with a minute from `start` to `end`.
  [[nodiscard]] Fact is_busy(int day, int start, int end);
  /// Adds up the meetings of the day, even those that overlap.
  [[nodiscard]] Sum add_up(int day, const std::function<int(const Slot&)>& weight);

  [[nodiscard]] Fact reaches(const Sum& sum, int least);
  [[nodiscard]] Fact all(const std::vector<Fact>& facts);
  [[nodiscard]] Fact any(const std::vector<Fact>& facts);

  [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }
  /// Whether the rule is kept.
  [[nodiscard]] Fact is_kept() const { return kept_; }
  /// For each node, whether is_kept() rests on it.
  [[nodiscard]] std::vector<bool> needed() const;

 private:
  void add_entry(const Instance& instance, const LoadRule& rule, const Entry& entry);
  Fact add_node(Node node);
  [[nodiscard]] Fact state(const LoadRule& rule);

  std::vector<Node> nodes_{Node{}};
  std::map<std::pair<Sum, int>, Id> sums_;
  /// For each slot of each day, the facts that one event has it.
  std::array<std::map<Slot, std::vector<Fact>>, days_in_week> takers_;
  std::vector<Fact> attended_;  ///< For each entry, that the rule's person has it.
  Fact kept_;
};

class Encoding;
class LinearModel;

/// The rule holds if `condition` does. All its events must be present.
void post_facts(const Facts& facts, const engine::Constraint& condition, Encoding& encoding);
/// For a sufficient model. `name` sets the rows apart from all others.
void add_fact_rows(const Facts& facts, const Origin& origin, const std::string& name, LinearModel& model);

}  // namespace horario::detail
