// The one answer to "do these two clash?". Rivals, rooms, students and rules all ask here.
#pragma once

#include "instance/instance.hpp"

namespace horario::detail {

/// Where an event is, or might go. One that is not placed has no days.
struct Seat {
  Span span;  ///< The hull of its time.
  Time time = no_time;
  Id room = no_room;
  // Positions among the event's own openings and rooms.
  Id opening = 0;
  Id room_option = 0;

  [[nodiscard]] Place place() const { return {time, room}; }
};

[[nodiscard]] inline Seat seat_of(const Times& times, Place place) {
  if (place.time == no_time) return {};
  return {times.hull(place.time), place.time, place.room};
}

/// Whether a meeting of one comes within `gap` of a meeting of the other, on one of `days`.
[[nodiscard]] inline bool come_within(int gap, const Times& times, const Seat& a, const Seat& b, Days days) {
  if (!within_gap(a.span, b.span, gap)) return false;
  if ((a.span.days & b.span.days & days) == 0 || (a.span.weeks & b.span.weeks) == 0) return false;
  // A hull is all of a time that has one meeting.
  return !times.split() || times.overlap(a.time, b.time, gap, days);
}

/// Whether nobody can attend both: on one of `days` they overlap, or leave too little time to travel. `days`
/// are the clash_days() of their members. A room that is yet to be chosen needs no travel.
[[nodiscard]] inline bool clash(const Instance& instance, const Seat& a, const Seat& b, Days days) {
  // Most pairs are far apart in time, which spares looking up their rooms.
  if (!within_gap(a.span, b.span, instance.farthest)) return false;
  if (!instance.times.split() && within_gap(a.span, b.span))
    return come_within(0, instance.times, a, b, days);
  return come_within(instance.travel_between(a.room, b.room), instance.times, a, b, days);
}

/// The same of two members, with `place_of(event)`. One that has no time clashes with nothing.
template <class PlaceOf>
[[nodiscard]] bool clash(const Instance& instance, const Member& a, const Member& b,
                         const PlaceOf& place_of) {
  const Place first = place_of(a.event);
  const Place second = place_of(b.event);
  if (first.time == no_time || second.time == no_time) return false;
  const Days days = clash_days(a, b);
  return days != 0 && instance.times.overlap(first.time, second.time,
                                             instance.travel_between(first.room, second.room), days);
}

}  // namespace horario::detail
