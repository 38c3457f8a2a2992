// An old timetable as wishes: each event would like to stay at home, where its sections were.
#pragma once

#include "instance/encoding.hpp"

namespace horario::detail {

/// Its time may be no_time, and its room any_room, if any will do.
struct Home {
  Event event;
  Place place;
  std::uint32_t sections = 1;  ///< Those that move if the event is elsewhere.
  ValueSet alike{0};           ///< If any candidate will do: the times that are as good as its own.

  [[nodiscard]] ValueSet times(Value width) const {
    return alike.empty() ? ValueSet(width, {place.time}) : ValueSet::from_words(width, alike.words());
  }
  /// Calls `visit(var, values)` for its time and its room, unless any will do.
  template <class Visit>
  void for_each_wish(const Encoding& encoding, Visit visit) const {
    const Value width = encoding.problem.width();
    if (place.time != no_time) visit(encoding.time_var(event), times(width));
    if (place.room != any_room) visit(encoding.room_var(event), ValueSet(width, {place.room}));
  }
  [[nodiscard]] bool is(Place other) const {
    return (place.time == no_time || place.time == other.time || alike.contains(other.time)) &&
           (place.room == any_room || other.room == any_room || place.room == other.room);
  }
};

/// An event has several homes if its sections were apart. Moves that no timetable can avoid are not counted.
class Homes {
 public:
  /// `wanted` has one for each section that had a place, sorted by event.
  Homes(const Instance& instance, std::span<const Home> wanted);

  [[nodiscard]] std::uint32_t moves(Event event, Place place) const {
    std::uint32_t count = 0;
    for (const Id id : of_event[event]) count += list[id].is(place) ? 0 : list[id].sections;
    return count;
  }
  [[nodiscard]] std::uint32_t moves(std::span<const Place> places) const;

  std::vector<Home> list;
  Lists<Id> of_event;
  std::vector<Place> guide;    ///< For each event, its last home, if it has one.
  std::uint32_t homeless = 0;  ///< The sections that are new, or that move in every timetable.
};

}  // namespace horario::detail
