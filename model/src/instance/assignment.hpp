// The one mutable state: who sits where, who would block a further event, and the cost.
#pragma once

#include <map>

#include "instance/changed.hpp"
#include "instance/nearby.hpp"
#include "instance/room_claims.hpp"
#include "instance/tracker.hpp"

namespace horario::detail {

/// A further cost of 0 or more that steers a search, but is no part of the timetable's. For `any_room` it is
/// the least of any room.
using Bias = std::function<double(Event, Place)>;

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
    return openings_[event].list.data() != nullptr ? openings_[event].list : list_openings(event);
  }
  /// The opening at a time that is open to the event. The instance must have `time_sets`.
  [[nodiscard]] Id opening_at(Event event, Time time) {
    if (openings_[event].list.data() == nullptr) list_openings(event);
    return openings_[event].positions[time];
  }
  /// The same times as a set. The instance must have `time_sets`.
  [[nodiscard]] std::span<const Word> open_times(Event event) {
    if (openings_[event].list.data() == nullptr) list_openings(event);
    return {openings_[event].set, words_for(instance.times.size())};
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
           (claims_ == nullptr || seat.room >= any_room || !claims_->is_lost(seat.room, seat.span)) &&
           std::all_of(room_trackers_.begin(), room_trackers_.end(),
                       [&](Tracker* tracker) { return tracker->block_room(event, seat, blockers); });
  }
  /// Lists those of `rivals` that overlap the seat. False if they are too many.
  bool block_overlapping(const EventSet& rivals, const Seat& seat, Blockers& blockers) const {
    return nearby.all_of(rivals, seat.time, [&](Event rival, const auto&) {
      return !overlap(seat, seats_[rival]) || blockers.add(rival);
    });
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
  /// Who has just that time in the room, as of the last move that was kept; no_var if nobody has. It is known
  /// only if the instance is annealed with Kempe chains.
  [[nodiscard]] Event holder(Place place) const {
    return place.room < any_room ? holders_[std::size_t{place.time} * instance.rooms() + place.room] : no_var;
  }
  /// A quick test that rules out most rooms, where it applies: the room is closed, or someone is in it.
  [[nodiscard]] bool surely_taken(Id room, Time time) {
    if (taken_.empty() || room >= any_room || leaving_[room] != 0) return false;
    if (stale_[room] != 0) find_taken(room);
    return test_bit(&taken_[room * stride_], time);
  }
  /// As Tracker's, of all kinds, in order.
  [[nodiscard]] std::vector<std::vector<Event>> list_rivals() const;
  /// Whether some rule, beyond a room's own, can forbid a room.
  [[nodiscard]] bool rooms_are_ruled() const { return !room_trackers_.empty(); }
  [[nodiscard]] std::span<const std::unique_ptr<Tracker>> trackers() const { return trackers_; }

  /// The cost plus bias, as of the last move that was kept.
  [[nodiscard]] double cost() const { return cost_; }
  /// What the event adds to the cost of those placed, apart from terms. It may stop counting past `most`.
  [[nodiscard]] double cost_of(Event event, const Seat& seat, double most = forbidden);
  [[nodiscard]] double cost_now(Event event) { return cost_of(event, seats_[event]); }

  /// The most that the terms on the event are likely to fall.
  [[nodiscard]] double at_stake(Event event) const;
  /// A term is a cost that depends on several events at once. Trackers add theirs as they are built.
  void add_term(Tracker& tracker, Id term, Scope scope);
  [[nodiscard]] std::span<const Id> terms_of(Event event) const { return terms_of_[event]; }
  [[nodiscard]] double price(Id term);
  /// As Tracker's, for the kinds with that role.
  [[nodiscard]] double foresee(std::span<const Shift> shifts, Tracker::Role role) {
    if (!unfollowed_.empty()) tell_followers();
    double change = 0;
    for (Tracker* tracker : followers_) change += (tracker->roles & role) != 0 ? tracker->foresee(shifts) : 0;
    return change;
  }

  // A move takes some events out, puts each in a seat that nobody blocks, and is then kept or undone.
  void take(Event event);
  void put(Event event, const Seat& seat, double cost) {
    change_ += cost;
    place(event, seat);
  }
  /// The most that the events still out may cost, if the move is to cost at most `allowance`.
  [[nodiscard]] double spare(double allowance) const { return allowance - change_ + stake_; }
  [[nodiscard]] std::span<const std::pair<Event, Seat>> taken() const { return journal_; }
  [[nodiscard]] bool is_taken(Event event) const {
    return std::ranges::count(journal_, event, &std::pair<Event, Seat>::first) != 0;
  }
  /// Whether a survey tells enough of the event's terms to choose by.
  [[nodiscard]] bool can_survey(Event event) const {
    const std::span<const Id> terms = terms_of_[event];
    return 2 * std::ranges::count_if(terms, [this](Id id) { return terms_[id].surveyed; }) >
           std::ssize(terms);
  }
  /// Has the terms on an event that is out price its prospects. Returns those that the move can afford.
  [[nodiscard]] std::span<Prospect> survey(Event event, std::span<Prospect> prospects, double allowance);
  /// Keeps the move if it is valid and costs at most `allowance`, and otherwise undoes it.
  bool keep(double allowance);
  void undo();
  /// One move to other places, which must be free of blockers. False if a term forbids them.
  bool move_to(std::span<const Place> places);

  /// Until move_to(), a move may take only the events that have this owner, and must claim their rooms.
  void confine(Id owner, std::span<const Id> event_owners, RoomClaims* claims) {
    owner_ = owner;
    event_owners_ = event_owners;
    claims_ = claims;
  }
  [[nodiscard]] bool owns(Event event) const {
    return event_owners_.empty() || event_owners_[event] == owner_;
  }

  /// Whether some kind has decisions of its own that could change.
  [[nodiscard]] bool decides() const { return decider_ != nullptr; }
  void step_decision(Random& random, double allowance) { cost_ += decider_->step(random, allowance); }
  /// Brings `solution`, which is the start or was last saved to, up to the last move kept.
  void save(Solution& solution);

  const Instance& instance;
  const Use use;
  Nearby nearby;  ///< A tracker with many neighbours to an event calls its keep_up() as it is built.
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
    bool surveyed;
    bool repricing = false;
    double price = 0;
    double floor = 0;  ///< It is not expected to fall below this.
  };
  struct Openings {
    std::span<const Opening> list;
    const Id* positions = nullptr;  ///< For each time.
    const Word* set = nullptr;
  };

  std::span<const Opening> list_openings(Event event);
  [[nodiscard]] bool too_close(const Seat& a, const Seat& b) const;
  void find_taken(Id room);
  void add_taken(Id room, Time time);
  [[nodiscard]] bool claim_rooms();
  void end_move();
  void note_change(Event event);
  void tell_followers();
  void settle(Event event, Place was);
  void set_price(Term& term, double price) const;

  Bias bias_;
  bool split_;
  Random random_;
  std::vector<Seat> seats_;
  std::vector<Openings> openings_;
  std::map<std::vector<Word>, std::pair<std::vector<Opening>, std::vector<Id>>> opening_lists_;
  std::vector<std::vector<Occupant>> occupants_;
  std::size_t stride_ = 0;
  std::vector<Word> taken_;  ///< For each room, a set of times.
  std::vector<std::uint8_t> stale_;
  std::vector<Id> leaving_;  ///< For each room, the events that the move has taken from it.
  std::optional<engine::Conflicts> overlaps_;
  std::vector<Event> holders_;

  std::vector<std::unique_ptr<Tracker>> trackers_;
  std::vector<Tracker*> time_trackers_;
  std::vector<Tracker*> room_trackers_;
  std::vector<Tracker*> cost_trackers_;
  std::vector<Tracker*> followers_;
  Tracker* decider_ = nullptr;

  Id owner_ = 0;
  std::span<const Id> event_owners_;
  RoomClaims* claims_ = nullptr;

  double cost_ = 0;

  std::vector<Term> terms_;
  std::vector<std::pair<Event, Id>> in_terms_;
  Lists<Id> terms_of_;

  std::vector<Place> followed_;  ///< The place of each event, as the followers know it.
  Changed unfollowed_;

  std::vector<std::pair<Event, Seat>> journal_;
  std::vector<std::pair<Id, double>> repriced_;
  double change_ = 0;
  double stake_ = 0;
  Changed unsaved_;
};

}  // namespace horario::detail
