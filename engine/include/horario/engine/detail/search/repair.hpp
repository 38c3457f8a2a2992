// Eviction repair: place a waiting variable where it evicts least, and let the evicted wait in turn.
// A variable gains weight each time that it has to evict, so the hard ones come to hold their ground.
// It finds solutions to large, tight problems quickly, but it proves nothing.
#pragma once

#include <horario/engine/detail/budget.hpp>
#include <horario/engine/detail/random.hpp>
#include <horario/engine/detail/search/probe.hpp>

namespace horario::engine::detail {

class Repair {
 public:
  /// `root` must be propagated. Its fixed variables stay as they are.
  Repair(const Network& network, const Store& root, Kernel kernel, Random& random, Statistics& statistics)
      : values(network.variables(), no_value),
        weights(network.variables(), 1),
        network_(network),
        random_(random),
        statistics_(statistics),
        domains_(root.domain(0), root.domain(network.variables())),
        probe_(network, domains_, kernel),
        left_(network.variables(), no_value),
        scores_(network.width()),
        blocked_(network.stride()) {
    waiting_.reserve(network.variables());
  }

  /// Works on `part` until all of it is placed, or `patience` steps have passed with no new best.
  bool run(std::span<const Var> part, std::uint64_t patience, Budget& budget) {
    waiting_.clear();
    std::copy_if(part.begin(), part.end(), std::back_inserter(waiting_),
                 [this](Var var) { return values[var] == no_value; });
    std::size_t fewest = waiting_.size();
    for (std::uint64_t idle = 0; !waiting_.empty() && idle < patience && !budget.spent(statistics_); ++idle) {
      std::swap(waiting_[random_.below(waiting_.size())], waiting_.back());
      const Var var = waiting_.back();
      waiting_.pop_back();
      ++statistics_.nodes;
      place(var, choose(var));
      if (waiting_.size() < fewest) fewest = waiting_.size(), idle = 0;
    }
    return waiting_.empty();
  }

  [[nodiscard]] std::span<const Var> waiting() const { return waiting_; }

  std::vector<Value> values;  ///< no_value while waiting.
  std::vector<std::uint64_t> weights;

 private:
  [[nodiscard]] const Word* domain(Var var) const { return network_.row(domains_.data(), var); }

  /// Calls `visit(other, values)` with the values that each placed neighbour rules out.
  template <class Visit>
  void for_each_rival(Var var, Visit visit) const {
    for (const Arc& arc : network_.arcs(var))
      for (const Var other : arc.others)
        if (values[other] != no_value) visit(other, network_.row(arc.columns, values[other]));
  }

  Value choose(Var var) {
    const std::uint32_t stride = network_.stride();
    const Word* open = domain(var);
    statistics_.revisions += network_.degree(var);
    for_each_rival(var, [&](Var other, const Word* ruled_out) {
      for_each_common_bit(open, ruled_out, stride, [&](Value value) { scores_[value] += weights[other]; });
    });
    if (probe_.find_refused(var, blocked_.data()))
      for_each_common_bit(open, blocked_.data(), stride,
                          [&](Value value) { scores_[value] += 2 * weights[var]; });

    Value best = no_value;
    std::uint64_t least = ~std::uint64_t{0};
    std::uint32_t ties = 0;
    for_each_bit(open, stride, [&](Value value) {
      const std::uint64_t score = std::exchange(scores_[value], 0);
      if (score > least || (value == left_[var] && score != 0)) return;
      ties = score < least ? 1 : ties + 1;
      least = score;
      if (ties == 1 || (score != 0 && random_.below(ties) == 0)) best = value;
    });
    return best;
  }

  void place(Var var, Value value) {
    const std::size_t before = waiting_.size();
    for_each_rival(var, [&](Var other, const Word* ruled_out) {
      if (test_bit(ruled_out, value)) evict(other);
    });
    values[var] = value;
    probe_.place(var, value);
    for (const std::uint32_t custom : network_.watchers(var))
      while (values[var] != no_value && !probe_.holds(custom, var))
        evict(probe_.find_victim(custom, var, values, random_));
    if (waiting_.size() != before) ++weights[var];
  }

  void evict(Var var) {
    left_[var] = std::exchange(values[var], no_value);
    probe_.lift(var);
    waiting_.push_back(var);
  }

  const Network& network_;
  Random& random_;
  Statistics& statistics_;
  std::vector<Word> domains_;
  Probe probe_;
  std::vector<Var> waiting_;
  std::vector<Value>
      left_;  ///< The value that each was last evicted from; it may not evict its way straight back.
  std::vector<std::uint64_t> scores_;
  std::vector<Word> blocked_;
};

}  // namespace horario::engine::detail
