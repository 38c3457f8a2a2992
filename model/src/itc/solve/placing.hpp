// A first time and room for every class, by the engine's eviction repair.
#pragma once

#include <horario/engine/detail/search/eviction.hpp>

#include "itc/solve/board.hpp"

namespace horario::detail::itc {

using engine::detail::Random;

class Placing {
 public:
  /// Every class must have an opening.
  Placing(Board& board, Random& random);

  /// Whether every class got placed.
  template <class Stop>
  bool run(std::uint64_t patience, Stop stop) {
    queue_.run(
        patience, random_, [this](Id id) { place(id, choose(id)); }, stop);
    return queue_.waiting.empty();
  }

  [[nodiscard]] std::vector<Id> hardest(std::size_t count) const;

  std::uint64_t steps = 0;

 private:
  [[nodiscard]] Choice choose(Id id);
  void place(Id id, Choice choice);
  void evict(Id id);
  /// The lightest class whose eviction alone mends `set`; none if it takes more.
  [[nodiscard]] Id lone_victim(const Distribution& set, Id id, const Span& span);

  Board& board_;
  Random& random_;
  engine::detail::Eviction queue_;
  std::vector<Choice> left_;  ///< What each was last evicted from; it may not evict its way straight back.
  std::vector<Id> victims_;
};

}  // namespace horario::detail::itc
