// The one mutable state: who sits where, who would block a further event, and the cost.
#pragma once

#include <map>

#include "instance/tracker.hpp"

namespace horario::detail {

/// A further cost of 0 or more that steers a search, but is no part of the timetable's. For `any_room` it is
/// the least of any room.
using Bias = std::function<double(Event, Place)>;

/// A time that is open to an event.
struct Opening {
  Span span;
  Time time;
  double cost;
};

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
  /// In a random order.
  [[nodiscard]] std::span<const Opening> openings(Event event) {
    return openings_[event].data() != nullptr ? openings_[event] : list_openings(event);
  }
  /// Its room is yet to be chosen.
  [[nodiscard]] Seat seat_at(Event event, Id opening) {
    const Opening& at = openings(event)[opening];
    return {at.span, at.time, any_room, opening};
  }
  [[nodiscard]] Seat in_room(Event event, Seat seat, Id room_option) const {
    seat.room = instance.rooms_of(event)[seat.room_option = room_option].id;
    return seat;
  }
  /// It has no time unless that is open to the event, and `any_room` unless the room is.
  [[nodiscard]] Seat seat_for(Event event, Place place);

  void place(Event event, const Seat& seat);
  void lift(Event event);

  [[nodiscard]] bool overlap(const Seat& a, const Seat& b) const {
    return within_gap(a.span, b.span) && (a.span.weeks & b.span.weeks) != 0 &&
           (!split_ || instance.times.overlap(a.time, b.time));
  }
  /// Whether nobody can attend both.
  [[nodiscard]] bool unreachable(const Seat& a, const Seat& b) const {
    return within_gap(a.span, b.span, instance.farthest) && too_close(a, b);
  }

  // As Tracker's, for all kinds.
  bool block_time(Event event, const Seat& seat, Blockers& blockers) {
    return std::all_of(time_trackers_.begin(), time_trackers_.end(),
                       [&](Tracker* tracker) { return tracker->block_time(event, seat, blockers); });
  }
  bool block_room(Event event, const Seat& seat, Blockers& blockers) {
    return !instance.is_closed(seat.room, seat.time) &&
           all_occupants(event, seat, [&](Event other) { return blockers.add(other); }) &&
           std::all_of(room_trackers_.begin(), room_trackers_.end(),
                       [&](Tracker* tracker) { return tracker->block_room(event, seat, blockers); });
  }
  /// Whether `test` holds for every other event that is in the seat's room during its time.
  template <class Test>
  bool all_occupants(Event event, const Seat& seat, Test test) const {
    if (seat.room >= any_room) return true;
    const Weeks weeks = seat.span.weeks & instance.weeks_of(event);
    for (const Occupant& other : occupants_[seat.room])
      if (within_gap(seat.span, other.span) && (weeks & other.span.weeks) != 0 && other.event != event &&
          (!split_ || instance.times.overlap(seat.time, seats_[other.event].time)) && !test(other.event))
        return false;
    return true;
  }
  /// A quick test that rules out most rooms, where it applies: the room is closed, or someone is in it.
  [[nodiscard]] bool surely_taken(Id room, Time time) {
    if (taken_.empty() || room >= any_room) return false;
    if (stale_[room] != 0) find_taken(room);
    return test_bit(&taken_[room * stride_], time);
  }
  /// Whether some rule, beyond a room's own, can forbid a room.
  [[nodiscard]] bool rooms_are_ruled() const { return !room_trackers_.empty(); }
  [[nodiscard]] std::span<const std::unique_ptr<Tracker>> trackers() const { return trackers_; }

  /// The cost plus bias, as of the last move that was kept.
  [[nodiscard]] double cost() const { return cost_; }
  /// What the event adds to the cost of those placed, apart from terms. It may stop counting past `most`.
  [[nodiscard]] double cost_of(Event event, const Seat& seat, double most = forbidden);
  /// The same where it is, which is remembered until `forget`.
  [[nodiscard]] double cost_now(Event event) {
    return known_[event] >= 0 ? known_[event] : known_[event] = cost_of(event, seats_[event]);
  }
  void forget(Event event) { known_[event] = -1; }
  void remember(Event event, double cost) { known_[event] = cost; }
  /// The most that the terms on the event can fall.
  [[nodiscard]] double at_stake(Event event) const;
  /// A term is a cost that depends on several events at once. Trackers add theirs as they are built.
  void add_term(Tracker& tracker, Id term, Scope scope);
  [[nodiscard]] std::span<const Id> terms_of(Event event) const { return terms_of_[event]; }
  [[nodiscard]] double price(Id term);

  // A move takes some events out, puts each in a seat that nobody blocks, and is then kept or undone.
  void take(Event event);
  void put(Event event, const Seat& seat, double cost) {
    change_ += cost;
    place(event, seat);
  }
  /// The most that the events still out may cost, if the move is to cost at most `allowance`.
  [[nodiscard]] double spare(double allowance) const { return allowance - change_ + stake_; }
  [[nodiscard]] std::span<const std::pair<Event, Seat>> taken() const { return journal_; }
  /// Keeps the move if it is valid and costs at most `allowance`, and otherwise undoes it.
  bool keep(double allowance);
  void undo();
  /// One move to other places, which must be free of blockers. False if a term forbids them.
  bool move_to(std::span<const Place> places);

  /// Whether some kind has decisions of its own that could change.
  [[nodiscard]] bool decides() const { return decider_ != nullptr; }
  void step_decision(Random& random, double allowance) { cost_ += decider_->step(random, allowance); }
  /// Brings `solution`, which is the start or was last saved to, up to the last move kept.
  void save(Solution& solution);

  const Instance& instance;
  const Use use;
  /// Otherwise costs may be higher than the checker's, and valid moves may be refused.
  bool exact = true;
  std::uint64_t work = 0;  ///< A measure of the time spent, which is the same on every machine.

 private:
  struct Occupant {
    Span span;
    Event event;
  };
  struct Term {
    Tracker* tracker;
    Id id;
    bool repricing = false;
    double price = 0;
  };

  std::span<const Opening> list_openings(Event event);
  [[nodiscard]] bool too_close(const Seat& a, const Seat& b) const;
  void find_taken(Id room);
  void add_taken(Id room, Time time);
  void end_move();
  void note_change(Event event);

  Bias bias_;
  bool split_;
  Random random_;
  std::vector<Seat> seats_;
  std::vector<std::span<const Opening>> openings_;
  std::map<std::vector<Word>, std::vector<Opening>> opening_lists_;
  std::vector<std::vector<Occupant>> occupants_;
  std::size_t stride_ = 0;
  std::vector<Word> taken_;  ///< For each room, a set of times.
  std::vector<std::uint8_t> stale_;

  std::vector<std::unique_ptr<Tracker>> trackers_;
  std::vector<Tracker*> time_trackers_;
  std::vector<Tracker*> room_trackers_;
  std::vector<Tracker*> cost_trackers_;
  std::vector<Tracker*> followers_;
  Tracker* decider_ = nullptr;

  double cost_ = 0;
  std::vector<double> known_;
  std::vector<Term> terms_;
  std::vector<std::pair<Event, Id>> in_terms_;
  Lists<Id> terms_of_;

  std::vector<Time> followed_;  ///< The time of each event, as the followers know it.
  std::vector<Event> unfollowed_;
  std::vector<std::uint8_t> is_unfollowed_;

  std::vector<std::pair<Event, Seat>> journal_;
  std::vector<std::pair<Id, double>> repriced_;
  double change_ = 0;
  double stake_ = 0;
  std::vector<Event> unsaved_;
  std::vector<std::uint8_t> is_unsaved_;
};

}  // namespace horario::detail
