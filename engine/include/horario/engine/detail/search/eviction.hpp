// Eviction repair: place a waiting item where it evicts least, and let the evicted wait in turn.
// An item gains weight for each one that it has to evict, so the hard ones come to hold their ground.
// It finds solutions to large, tight problems quickly, but it proves nothing.
#pragma once

#include <algorithm>
#include <horario/engine/detail/containers.hpp>
#include <horario/engine/detail/random.hpp>

namespace horario::engine::detail {

/// The queue and the weights. What an item is, and where it can go, is the caller's.
class Eviction {
 public:
  explicit Eviction(std::size_t items) : weights(items, first_weight) { waiting.reserve(items); }

  /// `place(item)` must put the item where the `weights` of its victims add up to least, and add those to
  /// `waiting`. Goes on until none waits, `patience` steps pass with no new best, or `stop()`. Returns the
  /// fewest that waited.
  template <class Place, class Stop>
  std::size_t run(std::uint64_t patience, Random& random, Place place, Stop stop) {
    std::size_t fewest = waiting.size();
    for (std::uint64_t idle = 0; !waiting.empty() && idle < patience && !stop(); ++idle) {
      std::swap(waiting[pick(random)], waiting.back());
      const std::uint32_t item = waiting.back();
      waiting.pop_back();
      const std::size_t before = waiting.size();
      place(item);
      weights[item] += waiting.size() - before;
      // Weights fade, or on a long plateau an eviction would no longer change them.
      if (++steps_ % (half_life * weights.size()) == 0)
        for (std::uint64_t& weight : weights) weight -= (weight - first_weight) / 2;
      if (waiting.size() < fewest) idle = 0;
      fewest = std::min(fewest, waiting.size());
    }
    return fewest;
  }

  Vector<std::uint64_t> weights;
  Vector<std::uint32_t> waiting;

 private:
  static constexpr int draws = 4;
  static constexpr std::uint64_t half_life = 16;  ///< In steps for each item.
  /// Well above the 1 that an eviction adds, so that early accidents count for little.
  static constexpr std::uint64_t first_weight = 8;

  /// The heaviest of a few drawn at random.
  std::size_t pick(Random& random) const {
    std::size_t best = random.below(waiting.size());
    for (int draw = 1; draw < draws; ++draw) {
      const std::size_t other = random.below(waiting.size());
      best = weights[waiting[other]] > weights[waiting[best]] ? other : best;
    }
    return best;
  }

  std::uint64_t steps_ = 0;
};

}  // namespace horario::engine::detail
