// What one of several threads may change, while they all work on copies of one timetable.
#pragma once

#include <span>

#include "instance/clash.hpp"
#include "search/room_claims.hpp"

namespace horario::detail {

/// By default it is all events and all rooms.
struct Ownership {
  Id owner = 0;
  std::span<const Id> event_owners{};  ///< For each event.
  RoomClaims* claims = nullptr;

  [[nodiscard]] bool is_shared() const { return claims != nullptr; }
  [[nodiscard]] bool owns(Event event) const { return event_owners.empty() || event_owners[event] == owner; }
  /// False if another thread has claimed part of the seat's time in its room.
  [[nodiscard]] bool may_enter(const Seat& seat) const {
    return claims == nullptr || seat.room >= any_room || !claims->is_lost(seat.room, seat.span);
  }
};

}  // namespace horario::detail
