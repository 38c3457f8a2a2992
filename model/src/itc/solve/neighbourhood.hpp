// The annealer's moves: a class to another time or room, with new places for any that it displaces; two rooms
// trading classes; or a student.
#pragma once

#include "itc/solve/sectioning.hpp"

namespace horario::detail::itc {

class Neighbourhood {
 public:
  /// Every class must be placed, and every student enrolled.
  Neighbourhood(Board& board, Sectioning& sectioning);

  void step(engine::detail::Random& random, double allowance);

  [[nodiscard]] Cost cost() const { return cost_; }
  [[nodiscard]] std::size_t movable() const { return movable_.size() + sectioning_.movable(); }
  /// About what one broken preference costs, for the dearest kind of preference.
  [[nodiscard]] double typical_penalty() const;

  std::uint64_t steps = 0;

 private:
  using Random = engine::detail::Random;

  [[nodiscard]] Cost cost_now(Id id);
  [[nodiscard]] Id free_room(Id id, const Board::Opening& opening, Id usual, Cost most, Random& random) const;
  void move(Id id, Random& random, Cost allowance);
  void displace(Id id, Random& random, Cost allowance);
  [[nodiscard]] std::optional<Cost> reseat(Id id, Choice old, const Span& vacated, Cost most, Random& random);
  void trade_rooms(Id id, Random& random, Cost allowance);
  [[nodiscard]] const Board::Opening& opening_now(Id id) const;
  void list(Id id);
  [[nodiscard]] Cost lift_listed();
  void finish(bool kept, Cost change);
  void moved(Id id);

  Board& board_;
  Sectioning& sectioning_;
  std::vector<Id> movable_;
  std::vector<std::optional<Cost>> known_;  ///< What each class adds where it is, until a neighbour moves.
  std::vector<std::pair<Id, Choice>> lifted_;
  std::vector<Choice> traded_;
  std::vector<Id> touched_;
  std::uint32_t student_percent_ = 0;
  Cost cost_ = 0;
};

}  // namespace horario::detail::itc
