// Who sits where, who would block a further event, and what a seat costs.
#pragma once

#include "instance/nearby.hpp"
#include "instance/openings.hpp"
#include "instance/room_book.hpp"
#include "instance/terms.hpp"

namespace horario::detail {

/// A further cost of 0 or more that steers a search, but is no part of the timetable's. For `any_room` it is
/// the least of any room.
using Bias = std::function<double(Event, Place)>;

/// The one mutable state of a search. It has a Tracker for each kind of constraint, and asks them all.
class Assignment {
 public:
  enum class Use : std::uint8_t {
    placing,     ///< Nothing is priced.
    sectioning,  ///< Only the conflicts of students are priced.
    annealing,   ///< A term that is too slow may be overstated.
    proving,
  };

  /// For `placing` every event is unplaced, and `start` is a guide that may be partial or invalid. Otherwise
  /// it must be valid, and is placed. `seed` orders the openings.
  Assignment(const Instance& source, const Solution& start, Use purpose, std::uint64_t seed, Bias bias = {});
  Assignment(const Assignment&) = delete;
  Assignment& operator=(const Assignment&) = delete;

  [[nodiscard]] bool priced() const { return use >= Use::annealing; }
  [[nodiscard]] const Seat& seat(Event event) const { return seats_[event]; }
  [[nodiscard]] bool placed(Event event) const { return seats_[event].time != no_time; }
  [[nodiscard]] std::vector<Place> places() const;

  /// Gives an unplaced event a seat that nobody blocks.
  void place(Event event, const Seat& seat);
  void lift(Event event);

  // A Journal moves events on trial. It calls start_move(), then set_seat() any number of times, and then
  // end_move() with the seat that the event had at the start.
  void start_move(Event event);
  /// A seat with no time leaves the event unplaced.
  void set_seat(Event event, const Seat& seat);
  void end_move(Event event, const Seat& was);

  /// Whether they overlap on one of `days`.
  [[nodiscard]] bool overlap(const Seat& a, const Seat& b, Days days = every_day) const {
    return come_within(0, instance.times, a, b, days);
  }
  /// Whether nobody can attend both.
  [[nodiscard]] bool unreachable(const Seat& a, const Seat& b, Days days = every_day) const {
    return clash(instance, a, b, days);
  }

  // As Tracker's, for all kinds.
  bool block_time(Event event, const Seat& seat, Blockers& blockers) {
    return std::all_of(time_trackers_.begin(), time_trackers_.end(),
                       [&](Tracker* tracker) { return tracker->block_time(event, seat, blockers); });
  }
  bool block_room(Event event, const Seat& seat, Blockers& blockers) {
    return !instance.is_closed(seat.room, seat.time) &&
           rooms.all_occupants(event, seat, [&](Event other) { return blockers.add(other); }) &&
           std::all_of(room_trackers_.begin(), room_trackers_.end(),
                       [&](Tracker* tracker) { return tracker->block_room(event, seat, blockers); });
  }
  /// Lists those of `rivals` that overlap the seat. False if they are too many.
  bool block_overlapping(const EventSet& rivals, const Seat& seat, Blockers& blockers) const {
    return nearby.all_of(rivals, seat.time, [&](Event rival, const auto&) {
      return !overlap(seat, seats_[rival]) || blockers.add(rival);
    });
  }
  /// As Tracker's, of all kinds, in order.
  [[nodiscard]] std::vector<std::vector<Event>> list_rivals() const;
  /// Whether some rule, beyond a room's own, can forbid a room.
  [[nodiscard]] bool rooms_are_ruled() const { return !room_trackers_.empty(); }
  [[nodiscard]] std::span<const std::unique_ptr<Tracker>> trackers() const { return trackers_; }

  /// What the event adds to the cost of those placed, apart from terms. It may stop counting past `most`.
  [[nodiscard]] double cost_of(Event event, const Seat& seat, double most = forbidden);
  [[nodiscard]] double cost_now(Event event) { return cost_of(event, seats_[event]); }
  /// Of all the events of the start, apart from terms.
  [[nodiscard]] double cost_at_start() const { return cost_at_start_; }

  const Instance& instance;
  const Use use;

 private:
  std::vector<Seat> seats_;

 public:
  Openings openings;
  RoomBook rooms;
  Terms terms;
  Nearby nearby;  ///< A tracker with many neighbours to an event calls its keep_up() as it is built.
  /// Otherwise costs may be higher than the checker's, and valid moves may be refused.
  bool exact = true;
  std::uint64_t work = 0;  ///< A measure of the time spent, which is the same on every machine.

 private:
  Bias bias_;
  double cost_at_start_ = 0;
  std::vector<std::unique_ptr<Tracker>> trackers_;
  std::vector<Tracker*> time_trackers_;
  std::vector<Tracker*> room_trackers_;
  std::vector<Tracker*> cost_trackers_;
};

}  // namespace horario::detail
