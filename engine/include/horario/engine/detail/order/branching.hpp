// The user's own way of choosing decisions.
#pragma once

#include <horario/engine/detail/order/decision.hpp>
#include <horario/engine/detail/random.hpp>

namespace horario::engine::detail {

/// Follows the calls of Problem::branch.
class Branching {
 public:
  Branching(State& state, Random& random)
      : branches_(state.network.blueprint.branches),
        store_(state.store),
        random_(random),
        failures_(branches_.empty() ? 0 : store_.variables()) {}

  [[nodiscard]] bool empty() const { return branches_.empty(); }

  /// Its `var` is no_var if all of those variables are fixed.
  Decision next() {
    while (first_open_ != branches_.size() && store_.fixed(branches_[first_open_].x.var)) ++first_open_;
    if (first_open_ == branches_.size()) return {};
    const Blueprint::Branch* best = &branches_[first_open_];
    if (best->pick != Pick::input) {
      double least = rank(*best);
      for (const Blueprint::Branch& branch : branches_.subspan(first_open_, best->stage_end - first_open_)) {
        if (store_.fixed(branch.x.var) || rank(branch) >= least) continue;
        least = rank(branch);
        best = &branch;
      }
    }
    return decide(best->x.var, best->take);
  }

  /// The search has backtracked.
  void undo() { first_open_ = 0; }

  void failed(std::span<const Var> involved) {
    if (empty()) return;
    for (const Var var : involved) ++failures_[var];
  }

 private:
  /// The least is picked.
  [[nodiscard]] double rank(const Blueprint::Branch& branch) const {
    const double size = store_.size(branch.x.var);
    if (branch.pick == Pick::fewest_values) return size;
    if (branch.pick == Pick::most_values) return -size;
    if (branch.pick == Pick::least_min) return static_cast<double>(Domains(store_).min(branch.x));
    if (branch.pick == Pick::greatest_max) return -static_cast<double>(Domains(store_).max(branch.x));
    return size / (1.0 + failures_[branch.x.var]);
  }

  Decision decide(Var var, Take take) {
    if (take == Take::lower_half || take == Take::upper_half)
      return Decision::half(store_, var, take == Take::lower_half);
    const IntVar x = store_.integer(var);
    Int value = Domains(store_).min(x);
    if (take == Take::greatest) value = Domains(store_).max(x);
    if (take == Take::median) value = value_at(x, (store_.size(var) - 1) / 2);
    if (take == Take::random) value = value_at(x, random_.below(store_.size(var)));
    if (!store_.by_bounds(var)) return {var, Decision::equal, value};
    return Decision::towards(store_, var, value);
  }

  /// The value that has `position` others below it.
  [[nodiscard]] Int value_at(const IntVar& x, std::uint32_t position) const {
    if (x.detail.by_bounds()) return Domains(store_).min(x) + position;
    const Word* word = store_.domain(x.var());
    for (; count_bits(*word) <= position; ++word) position -= count_bits(*word);
    Word rest = *word;
    for (; position != 0; --position) rest &= rest - 1;
    return (word - store_.domain(x.var())) * word_bits + lowest_bit(rest);
  }

  std::span<const Blueprint::Branch> branches_;
  Store& store_;
  Random& random_;
  Vector<std::uint32_t> failures_;
  std::size_t first_open_ = 0;  ///< Those before it are fixed.
};

}  // namespace horario::engine::detail
