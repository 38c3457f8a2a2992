// The kinds of constraint that need one file each, as data for a compiler to fill in. The larger families
// have folders of their own.
#pragma once

#include "instance/instance.hpp"

namespace horario::detail {

/// A room holds one event at a time, and none while it is closed. `users` are all that need a room.
[[nodiscard]] Kind room_use(const Instance& instance, std::vector<Member> users);

/// At most `most` items have an event at one of the times that count for it.
struct Limit {
  struct Use {
    Id item;
    Event event;
    const ValueSet* times;
  };
  Origin origin;
  Id most;
  std::vector<Use> uses;  ///< Sorted by item.
};
[[nodiscard]] Kind window_limits(std::vector<Limit> all);

/// A cost for meeting at one of the times: of one event, or for each section of an event in a room.
struct Charge {
  ValueSet times;
  double cost;
  std::vector<Event> events{};
  Id room = no_room;
};
[[nodiscard]] Kind charges(std::vector<Charge> all);

/// The strain of all events together: long meetings, a lopsided week, and too many at once. `strain` must
/// outlive it.
[[nodiscard]] Kind spread(const Instance& instance, const StrainWeights& strain);

/// Its members, each on one day, should take at least `amount` days, or at most `amount` rooms.
struct Variety {
  enum Of : std::uint8_t { days, rooms };
  Origin origin;
  int amount;
  double cost;  ///< For each day short, or room over.
};
[[nodiscard]] Kind variety(Variety::Of what, Batch<Variety> batch);

/// Each member should have another just before or after it. Members never overlap, and take one unit of one
/// day, among its first 64.
struct Isolation {
  Origin origin;
  double cost;  ///< For each that has none.
};
[[nodiscard]] Kind isolation(Batch<Isolation> batch);

/// Forbids nothing, but says where to count: among all the events that some candidates must share out.
/// `taught` has the events that each professor has or may have.
[[nodiscard]] Kind candidate_pools(const Instance& instance, std::vector<std::vector<Event>> taught);

}  // namespace horario::detail
