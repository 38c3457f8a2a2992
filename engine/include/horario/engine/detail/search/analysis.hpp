// Learns a nogood from a failure, by replacing losses with their reasons until the last decision level has
// touched only one of its variables: the first unique implication point, with sets of values for literals.
#pragma once

#include <horario/engine/detail/search/reasons.hpp>

namespace horario::engine::detail {

class Analysis {
 public:
  explicit Analysis(const Inference& inference)
      : state_(inference.state),
        reasons_(inference),
        stride_(state_.store.stride()),
        root_(state_.network.domains().begin(), state_.network.domains().end()),
        needed_(root_.size()),
        lost_(stride_),
        failed_at_(state_.store.variables(), no_change),
        listed_(state_.store.variables()),
        used_(state_.store.variables()) {
    for (std::vector<Var>* list : {&involved_, &open_, &clause_}) list->reserve(state_.store.variables());
  }

  /// Call at the root, so that what is lost there stays out of nogoods.
  void note_root() {
    for (; noted_ < state_.store.mark(); ++noted_) {
      const Var var = state_.store.change(noted_).var;
      std::copy_n(state_.store.domain(var), stride_, &root_[std::size_t{var} * stride_]);
    }
  }

  /// `levels` holds the trail's mark at each decision. Returns false if the failure needs no decision at all.
  bool learn(std::span<const std::size_t> levels) {
    reset();
    levels_ = levels;
    const Var emptied = state_.emptied();
    const auto add = [this](Var var, const Word* values) { return need(var, values); };
    if (emptied != no_var)
      need(emptied, root(emptied));
    else
      reasons_.of_custom(state_.failure(), state_.store.mark(), add);

    // "The emptied variable takes some value" says nothing, so that much is always resolved.
    for (bool trivial = emptied != no_var; !open_.empty() || reopen(); trivial = false) {
      const auto last = std::max_element(open_.begin(), open_.end(),
                                         [this](Var a, Var b) { return failed_at_[a] < failed_at_[b]; });
      if (open_.size() == 1 && !trivial) {
        finish(*last);
        return true;
      }
      const Var var = *last;
      *last = open_.back();
      open_.pop_back();
      const std::uint32_t change = std::exchange(failed_at_[var], no_change);
      take_lost(var, change);
      locate(var, state_.earlier(change));
      reasons_.of(change, lost_.data(), add);
    }
    return false;
  }

  /// The variable to narrow comes first, then the one that failed last.
  [[nodiscard]] std::span<const Var> clause() const { return clause_; }
  [[nodiscard]] const Word* values(Var var) const { return &needed_[std::size_t{var} * stride_]; }
  [[nodiscard]] std::uint32_t glue() const { return glue_; }
  [[nodiscard]] std::size_t backjump_level() const {
    return clause_.size() == 1 ? 0 : level(failed_at_[clause_[1]]);
  }
  [[nodiscard]] std::span<const Var> involved() const { return involved_; }
  /// Flags every variable that any nogood so far rests on.
  [[nodiscard]] const std::vector<std::uint8_t>& used() const { return used_; }

 private:
  [[nodiscard]] const Word* root(Var var) const { return &root_[std::size_t{var} * stride_]; }
  [[nodiscard]] Word* needed(Var var) { return &needed_[std::size_t{var} * stride_]; }
  [[nodiscard]] std::size_t level(std::uint32_t change) const {
    return static_cast<std::size_t>(std::upper_bound(levels_.begin(), levels_.end(), change) -
                                    levels_.begin());
  }

  void reset() {
    for (const Var var : involved_) {
      std::fill_n(needed(var), stride_, 0);
      failed_at_[var] = no_change;
      listed_[var] = 0;
    }
    involved_.clear();
    open_.clear();
    level_start_ = no_change;
  }

  bool need(Var var, const Word* values) {
    used_[var] = 1;
    Word fresh = 0;
    Word* mine = needed(var);
    for (std::uint32_t w = 0; w < stride_; ++w) {
      fresh |= values[w] & root(var)[w] & ~mine[w];
      mine[w] |= values[w] & root(var)[w];
    }
    if (fresh == 0) return true;
    if (std::exchange(listed_[var], 1) == 0) involved_.push_back(var);
    locate(var, state_.latest(var));
    return true;
  }

  /// Finds the change, at or before `change` in the chain, that took the last needed value of `var`.
  void locate(Var var, std::uint32_t change) {
    const Store& store = state_.store;
    while (change != no_change &&
           !intersects(store.saved(change), needed(var) + store.change(change).word, store.line()))
      change = state_.earlier(change);
    const auto is_open = [this](std::uint32_t at) { return at != no_change && at >= level_start_; };
    if (is_open(change) && !is_open(failed_at_[var])) open_.push_back(var);
    failed_at_[var] = change;
  }

  /// Turns to the deepest level that the clause depends on; false if that is the root.
  bool reopen() {
    std::size_t deepest = 0;
    for (const Var var : involved_)
      if (failed_at_[var] != no_change) deepest = std::max(deepest, level(failed_at_[var]));
    if (deepest == 0) return false;
    level_start_ = static_cast<std::uint32_t>(levels_[deepest - 1]);
    for (const Var var : involved_)
      if (failed_at_[var] != no_change && failed_at_[var] >= level_start_) open_.push_back(var);
    return true;
  }

  /// Moves the needed values that `change` removed to `lost_`. It must be the latest change that removed any.
  void take_lost(Var var, std::uint32_t change) {
    std::fill(lost_.begin(), lost_.end(), 0);
    const std::uint32_t base = state_.store.change(change).word;
    for (std::uint32_t w = 0; w < state_.store.line(); ++w) {
      lost_[base + w] = needed(var)[base + w] & state_.store.saved(change)[w];
      needed(var)[base + w] ^= lost_[base + w];
    }
  }

  /// Drops the latest losses of `var` for as long as the rest of the clause implies them.
  void shorten(Var var) {
    while (failed_at_[var] != no_change) {
      const std::uint32_t change = failed_at_[var];
      take_lost(var, change);
      const bool implied = reasons_.of(change, lost_.data(), [this](Var other, const Word* values) {
        used_[other] = 1;
        for (std::uint32_t w = 0; w < stride_; ++w)
          if ((values[w] & root(other)[w] & ~needed(other)[w]) != 0) return false;
        return true;
      });
      if (!implied) {
        for (std::uint32_t w = 0; w < stride_; ++w) needed(var)[w] |= lost_[w];
        return;
      }
      locate(var, state_.earlier(change));
    }
  }

  void finish(Var first) {
    const auto latest_first = [this](Var a, Var b) { return failed_at_[a] > failed_at_[b]; };
    clause_.assign(1, first);
    for (const Var var : involved_)
      if (var != first && failed_at_[var] != no_change) clause_.push_back(var);
    // Reasons look back in time, so going from the latest loses fewest chances.
    std::sort(clause_.begin() + 1, clause_.end(), latest_first);
    std::for_each(clause_.begin() + 1, clause_.end(), [this](Var var) { shorten(var); });
    std::erase_if(clause_, [this](Var var) { return failed_at_[var] == no_change; });
    std::sort(clause_.begin() + 1, clause_.end(), latest_first);
    glue_ = 0;
    std::size_t start = no_change;
    for (const Var var : clause_)
      if (failed_at_[var] < start) {
        ++glue_;
        start = level(failed_at_[var]) == 0 ? 0 : levels_[level(failed_at_[var]) - 1];
      }
  }

  const State& state_;
  Reasons reasons_;
  std::uint32_t stride_;
  std::vector<Word> root_;
  std::vector<Word> needed_;  ///< For each variable, lost values without which there would be no failure.
  std::vector<Word> lost_;
  std::vector<std::uint32_t> failed_at_;
  std::vector<std::uint8_t> listed_;
  std::vector<std::uint8_t> used_;
  std::vector<Var> involved_;
  std::vector<Var> open_;  ///< Those that lost a needed value at the level being resolved.
  std::vector<Var> clause_;
  std::span<const std::size_t> levels_;
  std::uint32_t level_start_ = no_change;
  std::uint32_t glue_ = 0;
  std::size_t noted_ = 0;
};

}  // namespace horario::engine::detail
