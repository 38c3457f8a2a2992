// The annealer's neighbourhood: move one class, and find new blocks for any that it displaces.
#pragma once

#include <horario/engine/detail/random.hpp>

#include "improve/improve.hpp"
#include "improve/landscape.hpp"
#include "rooms/seating.hpp"

namespace horario::detail {

using engine::detail::Random;

class Moves {
 public:
  Moves(const Choices& choices, Landscape& landscape, const Bias& bias);

  /// From here on a move needs a free room too. `plan` has the times of the landscape.
  void seat(const RoomBook& book, const Plan& plan);
  void step(Random& random, double allowance);

  [[nodiscard]] std::size_t movable() const { return movable_.size(); }
  [[nodiscard]] std::uint64_t work() const { return landscape_.work() + step_work * steps_; }
  [[nodiscard]] std::uint64_t steps() const { return steps_; }
  /// The least cost plus bias so far, counted from that of the start.
  [[nodiscard]] double best_change() const { return best_change_; }
  [[nodiscard]] double best_cost() const { return best_cost_; }
  [[nodiscard]] const std::vector<Value>& best() const { return best_; }
  [[nodiscard]] const std::vector<Id>& best_rooms() const { return best_rooms_; }

 private:
  /// Proposing a move takes about as long as laying this many blocks.
  static constexpr std::uint64_t step_work = 8;

  [[nodiscard]] Value pick(const Word* among, const Word* preferred, Random& random);
  [[nodiscard]] const Word* free_for(Var var);
  [[nodiscard]] const Word* beside_companion(Var var, Random& random) const;
  bool propose(Random& random);
  bool follow(Random& random);
  bool find_rooms();
  void keep(double change);

  const Choices& choices_;
  Landscape& landscape_;
  const Bias& bias_;
  std::uint32_t stride_;
  std::vector<Var> movable_;
  std::vector<ValueSet> beside_;  ///< For each block, those that come just before or after it on some day.
  std::vector<Word> free_;
  std::vector<Word> liked_;
  std::vector<Move> moves_;
  std::vector<Value> values_;  ///< As if the proposed moves were made; no_value for a class displaced.
  std::vector<Value> best_;
  std::optional<Seating> seating_;
  std::vector<Id> best_rooms_;
  double room_cost_ = 0;
  std::vector<Var> changed_;  ///< Since `best_`.
  std::vector<bool> listed_;
  double change_ = 0;
  double best_change_ = 0;
  double best_cost_;
  std::uint64_t steps_ = 0;
};

}  // namespace horario::detail
