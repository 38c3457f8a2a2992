// Who is in each room, and when.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "instance/clash.hpp"

namespace horario::detail {

/// The lists of occupants follow every change. The two indexes, surely_taken() and holder(), hear of a change
/// only once it is settled, since most moves are undone.
class RoomBook {
 public:
  struct Occupant {
    Span span;
    Event event;
    Time time;
  };

  explicit RoomBook(const Instance& instance);

  /// Starts the index behind surely_taken(), which needs a table of all times.
  void index_taken_times();
  /// Starts the index behind holder().
  void index_holders();

  // Each of these ignores a seat that has no room.
  void enter(Event event, const Seat& seat) {
    if (seat.room < any_room) occupants_[seat.room].push_back({seat.span, event, seat.time});
  }
  void leave(Event event, Id room);
  /// Tells the indexes that the event has moved for good. Either place may be none.
  void settle(Event event, Place was, Place now);
  /// From start_move() to end_move() the event may come and go, and the indexes have it in `room`.
  void start_move(Event event, Id room) {
    moving_[event] = 1;
    if (room < any_room) ++leaving_[room];
  }
  void end_move(Event event, Id room) {
    moving_[event] = 0;
    if (room < any_room) --leaving_[room];
  }

  [[nodiscard]] std::span<const Occupant> occupants(Id room) const { return occupants_[room]; }
  /// Whether `test` holds for every other event that is in the seat's room during its time.
  template <class Test>
  bool all_occupants(Event event, const Seat& seat, Test test) const {
    if (seat.room >= any_room) return true;
    for (const Occupant& other : occupants_[seat.room]) {
      if (!within_gap(seat.span, other.span) || other.event == event) continue;
      const Days days = instance_.room_clash_days(event, other.event);
      if (come_within(0, instance_.times, seat, {other.span, other.time}, days) && !test(other.event))
        return false;
    }
    return true;
  }
  /// Who has just that time in the room; no_var if nobody has.
  [[nodiscard]] Event holder(Place place) const {
    return place.room < any_room ? holders_[cell_of(place)] : no_var;
  }
  /// A quick test that rules out most rooms, where it applies: the room is closed, or someone is in it.
  [[nodiscard]] bool surely_taken(Id room, Time time) {
    if (taken_.empty() || room >= any_room || leaving_[room] != 0) return false;
    if (stale_[room] != 0) find_taken(room);
    return test_bit(&taken_[room * stride_], time);
  }

 private:
  [[nodiscard]] std::size_t cell_of(Place place) const {
    return std::size_t{place.time} * instance_.rooms() + place.room;
  }
  void find_taken(Id room);
  void add_taken(Id room, Time time);

  const Instance& instance_;
  std::vector<std::vector<Occupant>> occupants_;
  std::vector<std::uint8_t> moving_;  ///< For each event.
  std::vector<Id> leaving_;           ///< For each room, the events that a move has taken from it.

  std::optional<engine::Conflicts> overlaps_;
  std::size_t stride_ = 0;
  std::vector<Word> taken_;          ///< For each room, a set of times.
  std::vector<std::uint8_t> stale_;  ///< For each room, whether someone has left since its set was made.
  std::vector<Event> holders_;
};

}  // namespace horario::detail
