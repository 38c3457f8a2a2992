// Complete search that learns a nogood from each failure, jumps back, restarts, and keeps its last values.
#pragma once

#include <horario/engine/detail/budget.hpp>
#include <horario/engine/detail/order/beliefs.hpp>
#include <horario/engine/detail/order/ordering.hpp>
#include <horario/engine/detail/propagation/symmetry.hpp>
#include <horario/engine/detail/search/analysis.hpp>

namespace horario::engine::detail {

/// 1, 1, 2, 1, 1, 2, 4, ... (Luby, Sinclair and Zuckerman, 1993), for `index` from 1.
constexpr std::uint64_t luby(std::uint64_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return (index + 1) / 2;
}

class Learning {
 public:
  /// The root must be propagated.
  Learning(Inference& inference, Ordering& order, Budget& budget, Random& random)
      : saved(inference.state.store.variables(), no_value),
        failures(saved.size()),
        used(saved.size()),
        nogoods(inference.state.network),
        symmetry(inference.state.network, inference.state.store),
        analysis(inference, nogoods, used),
        inference_(inference),
        state_(inference.state),
        order_(order),
        budget_(budget),
        random_(random) {
    levels_.reserve(saved.size());
    inference.nogoods = &nogoods;
    if (!symmetry.empty()) inference.symmetry = &symmetry;
  }

  /// Searches the variables in focus for about `work` revisions, and returns at the root.
  /// If they are solved, their values are in `saved`.
  Status run(std::span<const Var> part, std::uint64_t work) {
    const bool informed = beliefs && beliefs->informative(part);
    Statistics& statistics = state_.statistics;
    const std::uint64_t start = statistics.revisions + statistics.nodes;
    bool hinted = std::any_of(part.begin(), part.end(),
                              [this](Var var) { return state_.network.hint(var) != no_value; });
    do {
      nogoods.make_room(state_.store);
      // Beliefs lead the first runs, and then every other. Those stay short, so a proof gets ever more of the
      // time. Hints go before them.
      const bool believe = informed && !hinted && (believed_runs_ < first_believed + runs_);
      ++(believe ? believed_runs_ : runs_);
      hinted = false;
      if (believe) beliefs->shake(random_);
      const Status status =
          search(restart_unit * (believe ? 1 : luby(runs_)), believe ? part : std::span<const Var>());
      backjump(0);
      if (status != Status::unknown) return status;
      ++statistics.restarts;
    } while (statistics.revisions + statistics.nodes - start < work && !budget_.spent(statistics));
    return Status::unknown;
  }

  /// Tries `values` first for `part`.
  void suggest(std::span<const Var> part, std::span<const Value> values) {
    for (const Var var : part) saved[var] = values[var];
    symmetry.sort(saved);
    std::fill(deepest_.begin(), deepest_.end(), no_value);
    record_ = 0;
  }

  Array<Value> saved;             ///< The value to try first for each variable.
  Array<std::uint32_t> failures;  ///< That each variable took part in.
  Array<std::uint8_t> used;       ///< Flags every variable that any nogood so far rests on.
  Nogoods nogoods;
  Symmetry symmetry;
  Analysis analysis;
  std::optional<Beliefs> beliefs;

 private:
  static constexpr std::uint64_t restart_unit = 32;  ///< In failures.
  static constexpr std::uint64_t first_believed = 8;
  static constexpr std::uint64_t record_lasts = 500;  ///< In failures.

  /// Decisions on `believed` follow the beliefs.
  Status search(std::uint64_t failures_left, std::span<const Var> believed) {
    Store& store = state_.store;
    for (;;) {
      if (!inference_.propagate()) {
        if (!learn()) return Status::impossible;
        failures_left -= failures_left != 0 ? 1 : 0;
        continue;
      }
      if (levels_.empty()) analysis.note_root();
      Var var = order_.select();
      if (var == no_var) return Status::solved;
      if (failures_left == 0 || !nogoods.has_room() || budget_.spent(state_.statistics))
        return Status::unknown;
      ++state_.statistics.nodes;
      levels_.push_back(store.mark());
      ++state_.level;
      if (const auto [surest, value] = believed.empty() ? std::pair(no_var, no_value)
                                                        : beliefs->surest(store, believed, state_.statistics);
          surest != no_var)
        saved[var = surest] = value;
      if (believed.empty() && deepest_[var] != no_value && store.contains(var, deepest_[var]))
        saved[var] = deepest_[var];
      const bool keep = saved[var] != no_value && store.contains(var, saved[var]);
      state_.blame({}, store.assign(var, keep ? saved[var] : state_.network.first_choice(store, var)));
    }
  }

  bool learn() {
    ++state_.statistics.failures;
    if (!levels_.empty()) note_depth();
    const bool learnt = analysis.learn(levels_);
    for (const Var var : analysis.involved()) ++failures[var];
    if (!learnt) return false;
    order_.failed(state_.store.change(levels_.back()).var, analysis.involved());
    backjump(analysis.backjump_level());
    const std::span<const Var> clause = analysis.clause();
    const auto values_of = [this](Var var) { return analysis.values(var); };
    const std::uint32_t index = clause.size() == 1 ? 0 : nogoods.add(clause, values_of, analysis.glue());
    return state_.blame({Cause::nogood, index}, state_.store.keep(clause.front(), values_of(clause.front())));
  }

  /// Steering back to the largest assignment of late that had no failure finds solutions sooner (Biere and
  /// Fleury, 2020).
  void note_depth() {
    std::size_t depth = 0;
    for_each_fixed(0, levels_.back(), [&](Var) { ++depth; });
    if (depth > record_)
      for_each_fixed(0, levels_.back(), [this](Var var) { deepest_[var] = state_.store.first(var); });
    record_ = state_.statistics.failures % record_lasts == 0 ? 0 : std::max(record_, depth);
  }

  template <class Visit>
  void for_each_fixed(std::size_t begin, std::size_t end, Visit visit) const {
    for (std::size_t index = begin; index < end; ++index)
      if (const Change& change = state_.store.change(index);
          change.after == 1 && state_.store.fixed(change.var))
        visit(change.var);
  }

  void backjump(std::size_t level) {
    if (level >= levels_.size()) return;
    for_each_fixed(levels_[level], state_.store.mark(),
                   [this](Var var) { saved[var] = state_.store.first(var); });
    order_.undo(levels_[level]);
    inference_.undo(levels_[level]);
    levels_.resize(level);
    state_.level = static_cast<std::uint32_t>(level);
  }

  Inference& inference_;
  State& state_;
  Ordering& order_;
  Budget& budget_;
  Random& random_;
  Array<std::size_t> levels_;
  std::uint64_t runs_ = 0;
  std::uint64_t believed_runs_ = 0;
  Array<Value> deepest_ = saved;  ///< The values of the assignment that note_depth() kept.
  std::size_t record_ = 0;        ///< Its size.
};

}  // namespace horario::engine::detail
