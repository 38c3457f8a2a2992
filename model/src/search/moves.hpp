// The annealer's moves: an event to a free seat; to a taken one, with new seats for those that it displaces;
// two rooms trading events; or a decision of a kind's own. Each keeps the timetable valid.
#pragma once

#include "instance/assignment.hpp"

namespace horario::detail {

class Moves {
 public:
  /// A move starts with one of `movable`, though it may displace any other.
  Moves(Assignment& assignment, std::span<const Event> movable, Random& random);

  /// Tries one move, and keeps it only if it raises the cost by at most `allowance`.
  void step(double allowance);
  /// Gives each event the cheapest room that is free.
  void polish_rooms();

 private:
  template <class Test>
  [[nodiscard]] std::optional<Seat> find_seat(Event event, Test test);
  [[nodiscard]] const Seat* companion_of(Event event);
  [[nodiscard]] bool beside(const Seat& seat, const Seat& other) const {
    return within_gap(seat.span, other.span, instance_.tuning.beside) && !within_gap(seat.span, other.span);
  }
  [[nodiscard]] bool time_is_free(Event event, const Seat& seat);
  [[nodiscard]] bool find_room(Event event, Seat& seat, const Seat& usual, double most);
  [[nodiscard]] bool put(Event event, const Seat& seat, double allowance);
  void avoid_conflicts(Event event, double allowance);
  void relocate(Event event, double allowance);
  void displace(Event event, double allowance);
  [[nodiscard]] bool reseat(Event event, const Seat& old, const Seat& vacated, double allowance);
  void trade_rooms(Event event, double allowance);

  Assignment& assignment_;
  const Instance& instance_;
  std::span<const Event> movable_;
  Random& random_;
  Blockers listed_;
  Blockers nobody_;  ///< Refuses every blocker.
  std::vector<std::span<const Event>> companions_;
  std::vector<Seat> traded_;
};

}  // namespace horario::detail
