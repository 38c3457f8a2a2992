// Eviction: seat a waiting event where its victims weigh least, and let them wait in turn. An event gains
// weight when it has to evict, so the hard ones come to hold their ground. It is quick, but it proves
// nothing.
#pragma once

#include "instance/assignment.hpp"
#include "search/homes.hpp"
#include "search/run.hpp"

namespace horario::detail {

class Eviction {
 public:
  /// Seats each event at its place in `guide`, if that is free. With `homes`, events would rather be there.
  /// One that has no time open is left out.
  Eviction(const Instance& instance, const Solution& guide, std::uint64_t seed, const Homes* homes = nullptr);

  /// Goes on until none waits, or `patience` steps pass with no fewer waiting. Returns the fewest that
  /// waited.
  std::size_t run(std::uint64_t patience, Run& run);
  /// From now on at most `most` sections may be away from home.
  void limit_moves(std::uint32_t most);

  /// From now on an event evicts no more sections than it has, so that never more wait than now. It first
  /// seats all for whom a seat is free, whether or not any time is left. Those that are `locked` weigh more
  /// than any that are not, and take their seats from those at once.
  void settle(std::span<const Event> locked = {});

  [[nodiscard]] std::vector<Place> places() const { return assignment_.places(); }
  /// Every event, those that had to evict most often first.
  [[nodiscard]] std::vector<Event> hardest() const;

 private:
  /// A seat, and what taking it weighs. Each of `shifts` changes rooms to make way.
  struct Attempt {
    Weight weight;
    Seat seat{};
    boost::container::small_vector<std::pair<Event, Seat>, 8> shifts{};
  };
  /// An event that the search for a free room has reached, since the one at `from` could use its room.
  struct Link {
    Event event;
    Id from;
    Id room_option;  ///< Of the one at `from`.
  };
  struct Tabu {
    Place place;
    std::uint64_t until = 0;
  };

  void step();
  void seat(Event event);
  [[nodiscard]] Weight weight_of(Event event) const;
  Id weigh_rivals(Event event);
  [[nodiscard]] Attempt choose(Event event);
  bool take_if_free(Event event, const Seat& seat);
  void try_rooms(Event event, const Seat& seat, Attempt& best);
  void try_shifts(Event event, const Seat& seat, Attempt& best);
  [[nodiscard]] Weight move_weight(Event event, const Seat& seat) const;
  [[nodiscard]] bool is_tabu(Event event, const Seat& seat);
  void force(Event event, const Seat& seat);
  void place(Event event, const Seat& seat);
  void lift(Event event);
  void evict(Event event);
  [[nodiscard]] Event lightest_away(Event except) const;
  void keep_within_limit(Event except);

  Assignment assignment_;
  const Instance& instance_;
  const Homes* homes_;
  Random random_;
  Blockers blockers_;
  std::vector<Event> waiting_;
  std::vector<Weight> gained_;
  std::vector<std::uint32_t> troubles_;
  std::vector<Tabu> tabus_;
  std::vector<Weight> rival_weights_;  ///< For each time; empty unless they are few and tabled.
  std::uint64_t steps_ = 0;
  bool settling_ = false;
  std::vector<bool> locked_;  ///< For each event, while settling.
  std::vector<Link> links_;
  std::vector<std::uint64_t> reached_;  ///< For each room, the last search that came to it.
  std::uint64_t searches_ = 0;
  std::vector<Event> away_;
  std::uint32_t moves_ = 0;
  std::optional<std::uint32_t> most_moves_;
  Weight weight_of_move_ = 0;  ///< Of the event that would have to make way for one more.
};

}  // namespace horario::detail
