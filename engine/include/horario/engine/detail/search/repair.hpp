// Eviction repair on the variables of a problem.
#pragma once

#include <horario/engine/detail/budget.hpp>
#include <horario/engine/detail/search/eviction.hpp>
#include <horario/engine/detail/search/probe.hpp>

namespace horario::engine::detail {

class Repair {
 public:
  /// `root` must be propagated. Its fixed variables stay as they are.
  Repair(const Network& network, const Store& root, Kernel kernel, Budget& budget, Random& random,
         Statistics& statistics)
      : values(network.variables(), no_value),
        queue_(network.variables()),
        network_(network),
        budget_(budget),
        random_(random),
        statistics_(statistics),
        domains_(root.domain(0), root.domain(network.variables())),
        probe_(network, domains_, kernel, budget, statistics),
        left_(network.variables(), no_value),
        refused_(network.stride()),
        candidates_(network.stride()),
        scores_(network.width()),
        seen_(network.variables()) {
    std::uint32_t most = 0;
    for (Var var = 0; var < network.variables(); ++var) most = std::max(most, network.degree(var));
    rival_buffer_.resize(most + std::size_t{1});
  }

  /// Works on `part` until all of it is placed, or `patience` steps have passed with no new best.
  /// Returns the fewest that were waiting at any time.
  std::size_t run(std::span<const Var> part, std::uint64_t patience) {
    queue_.waiting.clear();
    for (const Var var : part)
      if (values[var] == no_value) queue_.waiting.push_back(var);
    return queue_.run(
        patience, random_, [this](Var var) { place(var, choose(var)); },
        [&] { return budget_.spent(statistics_); });
  }

  [[nodiscard]] std::span<const Var> waiting() const { return queue_.waiting; }
  [[nodiscard]] std::uint64_t weight(Var var) const { return queue_.weights[var]; }

  Vector<Value> values;  ///< no_value while waiting.

 private:
  struct Rival {
    std::uint64_t weight;
    const Word* ruled_out;
    Var var;
  };

  [[nodiscard]] const Word* domain(Var var) const { return network_.row(domains_.data(), var); }

  /// Lists the placed neighbours of `var`, each once for each table.
  void find_rivals(Var var) {
    statistics_.revisions += network_.degree(var);
    std::size_t count = 0;
    const Word* table = nullptr;
    for (const Arc& arc : network_.arcs(var)) {
      if (std::exchange(table, arc.columns) != arc.columns) ++stamp_;
      // Written whether or not it counts, since a branch here is unpredictable.
      for (const Var other : arc.others) {
        const bool placed = values[other] != no_value;
        rival_buffer_[count] = {weight(other), network_.row(table, placed ? values[other] : 0), other};
        count += static_cast<std::size_t>(placed) &
                 static_cast<std::size_t>(std::exchange(seen_[other], stamp_) != stamp_);
      }
    }
    rivals_ = {rival_buffer_.data(), count};
  }

  /// Keeps in `candidates_` the values with under three rivals, since the rest are almost never the cheapest.
  /// Returns the first with none, if there is one.
  Value sift(const Word* open) {
    Value free = no_value;
    for (std::uint32_t w = network_.stride(); w-- != 0;) {
      Word once = 0;
      Word twice = 0;
      Word thrice = 0;
      if (open[w] != 0)
        for (const Rival& rival : rivals_) {
          thrice |= twice & rival.ruled_out[w];
          twice |= once & rival.ruled_out[w];
          once |= rival.ruled_out[w];
        }
      candidates_[w] = open[w] & ~thrice;
      if ((open[w] & ~once) != 0) free = w * word_bits + lowest_bit(open[w] & ~once);
    }
    return free;
  }

  Value choose(Var var) {
    const std::uint32_t stride = network_.stride();
    const Word* open = domain(var);
    find_rivals(var);
    Value free = sift(open);
    if (const Value hint = network_.hint(var);
        hint != no_value && test_bit(open, hint) &&
        std::none_of(rivals_.begin(), rivals_.end(),
                     [&](const Rival& r) { return test_bit(r.ruled_out, hint); }))
      free = hint;
    const bool refusals = probe_.find_refused(var, refused_.data());
    if (free != no_value && !(refusals && test_bit(refused_.data(), free))) return free;
    if (!refusals && count_bits(candidates_.data(), stride) > 2) open = candidates_.data();

    // Each candidate has few rivals, so this is quicker than asking every rival about each.
    for (std::uint32_t w = 0; w < stride; ++w)
      for (const Rival& rival : open[w] == 0 ? std::span<const Rival>() : rivals_)
        for (Word rest = rival.ruled_out[w] & open[w]; rest != 0; rest &= rest - 1)
          scores_[w * word_bits + lowest_bit(rest)] += rival.weight;

    Value best = no_value;
    std::uint64_t least = ~std::uint64_t{0};
    std::uint32_t ties = 0;
    for_each_bit(open, stride, [&](Value value) {
      const std::uint64_t score = std::exchange(scores_[value], 0) +
                                  (refusals && test_bit(refused_.data(), value) ? 2 * weight(var) : 0);
      if (score > least || (value == left_[var] && score != 0)) return;
      ties = score < least ? 1 : ties + 1;
      least = score;
      if (ties == 1 || (score != 0 && random_.below(ties) == 0)) best = value;
    });
    return best;
  }

  void place(Var var, Value value) {
    ++statistics_.nodes;
    for (const Rival& rival : rivals_)
      if (test_bit(rival.ruled_out, value) && values[rival.var] != no_value) evict(rival.var);
    values[var] = value;
    probe_.place(var, value);
    for (const std::uint32_t custom : network_.watchers(var))
      while (values[var] != no_value && !probe_.holds(custom, var))
        evict(probe_.find_victim(custom, var, values, random_));
  }

  void evict(Var var) {
    left_[var] = std::exchange(values[var], no_value);
    probe_.lift(var);
    queue_.waiting.push_back(var);
  }

  Eviction queue_;
  const Network& network_;
  Budget& budget_;
  Random& random_;
  Statistics& statistics_;
  Vector<Word> domains_;
  Probe probe_;
  /// The value that each was last evicted from; it may not evict its way straight back.
  Vector<Value> left_;
  Vector<Word> refused_;  ///< The values that propagators would not let the variable in hand take.
  Vector<Word> candidates_;
  Vector<std::uint64_t> scores_;  ///< All 0 between choices.
  std::vector<Rival> rival_buffer_;
  std::span<const Rival> rivals_;
  Vector<std::uint64_t> seen_;
  std::uint64_t stamp_ = 0;
};

}  // namespace horario::engine::detail
