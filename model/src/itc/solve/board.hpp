// The classes placed so far, what a further one would clash with, and what it would cost.
#pragma once

#include "itc/solve/ties.hpp"

namespace horario::detail::itc {

class Board {
 public:
  /// A time of a class, with the rooms that are available then, cheapest first.
  struct Opening {
    Id time;
    Span span;
    Cost cost;
    std::vector<Id> rooms;  ///< Positions among the class's own.
  };

  explicit Board(const Problem& source);

  [[nodiscard]] const std::vector<Opening>& openings(Id id) const { return openings_[id]; }
  [[nodiscard]] bool placed(Id id) const { return choices_[id].time != none; }
  [[nodiscard]] const Seat& seat(Id id) const { return seats_[id]; }
  [[nodiscard]] const std::vector<Choice>& choices() const { return choices_; }
  [[nodiscard]] Seat seat_for(Id id, Choice choice) const {
    const Class& entry = problem.classes[id];
    return {entry.times[choice.time].span, std::min(entry.rooms[choice.room].room, no_room_)};
  }
  [[nodiscard]] Cost room_cost(Id id, Id room) const {
    return problem.weights.room * problem.classes[id].rooms[room].penalty;
  }

  void place(Id id, Choice choice);
  void lift(Id id);

  /// Whether nobody can attend both.
  [[nodiscard]] bool unreachable(const Seat& a, const Seat& b) const {
    return near(a.span, b.span) && !min_gap(a.span, b.span, travel_[a.room * (no_room_ + 1) + b.room]);
  }

  // Each of these calls `clash(other)` for the placed classes that a pair rule or a room keeps out of the
  // way, and stops, returning false, if that returns false. The class itself is ignored wherever it is.

  /// Those that clash in whichever room.
  template <class Clash>
  bool time_clashes(Id id, const Span& span, Clash clash) {
    const Ties& mine = ties[id];
    for (const Link& link : mine.time_links)
      if (placed(link.other) && !link.holds({span, 0}, seats_[link.other]) && !clash(link.other))
        return false;
    nearby_.clear();
    for (const Id other : mine.attended) {
      if (!near(span, seats_[other].span)) continue;
      if (min_gap(span, seats_[other].span, 0))
        nearby_.push_back(other);
      else if (!clash(other))
        return false;
    }
    for (const Id other : mine.apart)
      if (near(span, seats_[other].span) && !min_gap(span, seats_[other].span, 0) && !clash(other))
        return false;
    return true;
  }

  /// The rest. It must follow a time_clashes for the same class and time that returned true.
  template <class Clash>
  bool room_clashes(Id id, const Seat& seat, Clash clash) const {
    for (const Link& link : ties[id].room_links)
      if (placed(link.other) && !link.holds(seat, seats_[link.other]) && !clash(link.other)) return false;
    for (const Occupant& other : occupants_[seat.room])
      if (near(seat.span, other.span) && !min_gap(seat.span, other.span, 0) && other.id != id &&
          !clash(other.id))
        return false;
    for (const Id other : nearby_)
      if (unreachable(seat, seats_[other]) && !clash(other)) return false;
    return true;
  }

  template <class Visit>
  void for_each_overlapping_in(Id room, const Span& span, Visit visit) const {
    for (const Occupant& other : occupants_[room])
      if (!min_gap(span, other.span, 0)) visit(other.id);
  }

  /// The first hard distribution on a whole set that the class would break at `span`, or null.
  [[nodiscard]] const Distribution* broken_set(Id id, const Span& span);
  /// By how much the set is broken with `id` at `span`, or left out if that is null, and `ignored` left out.
  [[nodiscard]] int amount(const Distribution& set, Id id, const Span* span, Id ignored = none);

  /// What the class adds to the cost of the others.
  [[nodiscard]] Cost cost_of(Id id, Choice choice);

  const Problem& problem;
  TieGraph ties;

 private:
  struct Occupant {
    Span span;
    Id id;
  };

  /// A test with one branch that rules out most pairs.
  [[nodiscard]] bool near(const Span& a, const Span& b) const {
    return (static_cast<int>((a.days & b.days) != 0) & static_cast<int>(a.start < b.end + farthest_) &
            static_cast<int>(b.start < a.end + farthest_)) != 0;
  }
  void find_openings(Id id);

  Id no_room_;
  int farthest_ = 0;
  std::vector<std::int16_t> travel_;
  std::vector<std::vector<Opening>> openings_;
  std::vector<Choice> choices_;
  std::vector<Seat> seats_;
  std::vector<std::vector<Occupant>> occupants_;
  std::vector<Id> nearby_;
  std::vector<Span> spans_;
};

}  // namespace horario::detail::itc
