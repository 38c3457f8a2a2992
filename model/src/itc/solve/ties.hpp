// The distributions of a problem, arranged by class.
#pragma once

#include "base/itc_problem.hpp"
#include "rules/relations.hpp"

namespace horario::detail::itc {

using Cost = std::int64_t;

/// Where a class meets. One that is not placed has no days, and one without a room is in room `rooms.size()`.
struct Seat {
  Span span;
  Id room = 0;
};

/// A pair of a distribution, of the types that have no list of their own below.
struct Link {
  Id other;
  Type type;
  bool first;  ///< This class is listed before the other.
  int parameter;
  Cost cost;

  [[nodiscard]] bool about_rooms() const { return type == Type::same_room || type == Type::different_room; }
  [[nodiscard]] bool holds(const Seat& mine, const Seat& theirs) const;
};

/// What it costs for two classes to come too close, summed over distributions and shared students.
struct Edge {
  Id other;
  Cost unreachable;  ///< If nobody can get from one to the other in time.
  Cost overlapping;
};

struct Ties {
  // Hard.
  std::vector<Id> attended;  ///< SameAttendees.
  std::vector<Id> apart;     ///< NotOverlap.
  std::vector<Link> time_links;
  std::vector<Link> room_links;
  std::vector<const Distribution*> hard_sets;
  // Soft.
  std::vector<Edge> edges;
  std::vector<Link> soft_links;
  std::vector<const Distribution*> soft_sets;
};

class TieGraph {
 public:
  explicit TieGraph(const Problem& problem);

  [[nodiscard]] const Ties& operator[](Id id) const { return ties_[id]; }
  /// Adds to the edge between two different classes, and drops it when nothing is left.
  void add(Id a, Id b, Cost unreachable, Cost overlapping = 0);

 private:
  void add_pair(const Distribution& distribution, Cost cost, Id a, Id b);

  std::vector<Ties> ties_;
  std::vector<std::uint16_t>
      positions_;  ///< Classes by classes: 1 more than the edge's place in its list, or 0.
};

/// By how much `spans` break a distribution on a whole set, before any penalty. They are reordered.
/// Each of `unplaced` further classes might yet close a break.
[[nodiscard]] int amount_broken(const Distribution& distribution, std::span<Span> spans, int weeks,
                                int unplaced);

}  // namespace horario::detail::itc
