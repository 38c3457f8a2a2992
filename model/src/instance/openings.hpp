// The seats that are open to each event, in an order that a seed decides.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "instance/clash.hpp"

namespace horario::detail {

/// A time that is open to an event.
struct Opening {
  Span span;
  Time time;
  double cost;
};

/// An event's openings are listed when they are first asked for.
class Openings {
 public:
  Openings(const Instance& instance, std::uint64_t seed)
      : instance_(instance), random_(seed), of_event_(instance.events) {}

  /// In a random order.
  [[nodiscard]] std::span<const Opening> of(Event event) { return listed(event).list; }
  /// The position of a time that is open to the event. The instance must have `time_sets`.
  [[nodiscard]] Id position_of(Event event, Time time) { return listed(event).positions[time]; }
  /// The same times as a set. The instance must have `time_sets`.
  [[nodiscard]] std::span<const Word> as_set(Event event) {
    return {listed(event).set, words_for(instance_.times.size())};
  }

  /// Its room is yet to be chosen.
  [[nodiscard]] Seat seat_at(Event event, Id position) {
    const Opening& opening = of(event)[position];
    return {opening.span, opening.time, any_room, position};
  }
  /// The seat with one of the event's own rooms.
  [[nodiscard]] Seat in_room(Event event, Seat seat, Id room_option) const {
    seat.room_option = room_option;
    seat.room = instance_.rooms_of(event)[room_option].id;
    return seat;
  }
  /// It has no time unless that is open to the event, and `any_room` unless the room is.
  [[nodiscard]] Seat seat_for(Event event, Place place);
  /// What the seat's time and room cost in themselves. `any_room` costs what the cheapest does.
  [[nodiscard]] double cost_of(Event event, const Seat& seat) const {
    return of_event_[event].list[seat.opening].cost + instance_.rooms_of(event)[seat.room_option].cost;
  }

 private:
  struct Shared {
    std::vector<Opening> list;
    std::vector<Id> positions;  ///< For each time.
  };
  struct View {
    std::span<const Opening> list;
    const Id* positions = nullptr;
    const Word* set = nullptr;
  };

  const View& listed(Event event) {
    if (of_event_[event].list.data() == nullptr) list(event);
    return of_event_[event];
  }
  void list(Event event);

  const Instance& instance_;
  Random random_;
  std::vector<View> of_event_;
  /// Events with the same set of times share a list, which keeps a campus in the cache.
  std::map<std::vector<Word>, Shared> shared_;
};

}  // namespace horario::detail
