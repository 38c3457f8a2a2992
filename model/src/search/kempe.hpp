// Kempe chains: an event takes another time, its rivals there take its own, and so on. The chain is priced
// before any event is touched, so most are refused at very little cost.
#pragma once

#include "instance/assignment.hpp"

namespace horario::detail {

/// For an instance with `time_sets`, whose times are periods: any two are the same or do not overlap.
class Kempe {
 public:
  Kempe(Assignment& assignment, Random& random);

  /// New places for some events, which are likely to be valid and to cost at most `allowance`; or none.
  [[nodiscard]] std::span<const Shift> propose(Event event, double allowance);

 private:
  [[nodiscard]] bool chain(Time one, Time other, bool keep_rooms);
  bool add(Event event, Time time);
  [[nodiscard]] bool find_rooms();
  [[nodiscard]] bool is_vacant(Place place) const;
  [[nodiscard]] Id vacant_room(Event event, Time time);
  [[nodiscard]] double room_cost(Event event, Id room) const {
    return room == no_room
               ? 0
               : room_costs_[std::size_t{instance_.room_list_of[event]} * instance_.rooms() + room];
  }

  Assignment& assignment_;
  const Instance& instance_;
  Random& random_;
  std::vector<EventSet> rivals_;
  std::vector<Scope> fellows_;
  std::vector<float> room_costs_;  ///< For each list of rooms, and each room.
  std::vector<Shift> shifts_;
  std::vector<std::uint64_t> listed_;  ///< For each event, the last proposal that had it.
  std::uint64_t proposals_ = 0;
  std::size_t longest_ = 0;
};

}  // namespace horario::detail
