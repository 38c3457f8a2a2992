// The annealer's moves: an event to a free seat, or to its best; to a taken one, with new seats for those
// that it displaces; a Kempe chain; two rooms trading events; or a decision of a kind's own. Each keeps the
// timetable valid. moves_reseat.cpp finds the new seats, and moves_rooms.cpp the rooms.
#pragma once

#include "search/journal.hpp"
#include "search/kempe.hpp"

namespace horario::detail {

class Moves {
 public:
  /// In an instance with more, moves start within a window that slides along the movable events.
  static constexpr std::size_t cached_events = 2048;

  /// A move starts with one of `movable`, though it may displace any other.
  Moves(Assignment& assignment, Journal& journal, std::span<const Event> movable, Random& random);

  /// From now on with one of these. The window passes each in `steps`.
  void start_with(std::span<const Event> movable, unsigned steps);
  /// Tries one move, and keeps it only if it raises the cost by at most `allowance`.
  void step(double allowance);
  /// Gives each event the cheapest room that is free.
  void polish_rooms();

 private:
  /// The first opening that passes `test`, from a random one on.
  template <class Test>
  [[nodiscard]] std::optional<Seat> find_seat(Event event, Test test) {
    const std::span<const Opening> openings = assignment_.openings.of(event);
    const auto count = static_cast<Id>(openings.size());
    for (Id left = count, at = random_.below(count); left != 0; --left, at = at + 1 == count ? 0 : at + 1)
      if (Seat seat{openings[at].span, openings[at].time, any_room, at}; test(seat)) return seat;
    return {};
  }
  [[nodiscard]] bool chance(unsigned percent) { return random_.below(100) < percent; }
  [[nodiscard]] bool time_is_free(Event event, const Seat& seat) {
    return assignment_.block_time(event, seat, nobody_);
  }
  [[nodiscard]] bool block_room(Event event, const Seat& seat, Blockers& blockers) {
    return assignment_.block_room(event, seat, blockers) && journal_.ownership.may_enter(seat);
  }
  [[nodiscard]] bool has_companions(Event event) const { return !companions_[event].empty(); }

  [[nodiscard]] Event next_event();
  [[nodiscard]] std::optional<Seat> beside_companion(Event event, bool free);
  [[nodiscard]] bool put(Event event, const Seat& seat, double allowance);
  void avoid_conflicts(Event event, double allowance);
  void relocate(Event event, double allowance);
  void move_to_best(Event event, double allowance);
  void displace(Event event, double allowance);
  void follow_chain(std::span<const Shift> shifts, double allowance);

  [[nodiscard]] bool reseat(Event event, const Seat& old, const Seat& vacated, double allowance);
  [[nodiscard]] bool reseat_at_best(Event event, const Seat& old, double allowance);
  [[nodiscard]] bool push_aside(Event event, const Seat& old, double allowance);

  [[nodiscard]] bool find_room(Event event, Seat& seat, const Seat& usual, double most);

  void trade_rooms(Event event, double allowance);

  static constexpr std::size_t most_traded = 24;

  Assignment& assignment_;
  Journal& journal_;
  const Instance& instance_;
  std::span<const Event> movable_;
  Random& random_;
  Blockers listed_;
  Blockers nobody_;  ///< Refuses every blocker.
  std::vector<std::span<const Event>> companions_;
  std::vector<Seat> traded_;
  std::optional<Kempe> kempe_;
  std::uint64_t starts_ = 0;
  unsigned steps_to_pass_ = 8;

  // These serve events with companions, whose instances have `time_sets`.
  std::optional<engine::Conflicts> near_;  ///< For each time, those that overlap it or are beside it.
  Lists<Event> rivals_;
  std::vector<Word> wanted_;  ///< A set of times.
  std::vector<Prospect> prospects_;
};

}  // namespace horario::detail
