// Learns a nogood from a failure, by replacing losses with their reasons until the last decision level has
// touched only one of its variables: the first unique implication point, with sets of values for literals.
// Losses that the rest imply are then dropped, recursively (Sörensson and Biere, 2009).
#pragma once

#include <horario/engine/detail/search/reasons.hpp>

namespace horario::engine::detail {

class Analysis {
 public:
  /// It flags in `used` each variable that a nogood rests on.
  Analysis(const Inference& inference, Nogoods& nogoods, Array<std::uint8_t>& used)
      : state_(inference.state),
        store_(state_.store),
        reasons_(inference, &nogoods),
        unneeded_(state_.network.domain(0), state_.network.domain(store_.variables())),
        root_(unneeded_),
        needed_(root_.size()),
        scratch_(2 * std::size_t{deepest + 1} * stride()),
        marks_(store_.variables()),
        in_clause_(store_.variables() + 1),
        essential_(store_.capacity()),
        used_(used) {
    for (Array<Var>* list : {&listed_, &clause_}) list->reserve(store_.variables());
  }

  /// Call at the root, so that what is lost there stays out of nogoods.
  void note_root() {
    reset();
    for (; noted_ < store_.mark(); ++noted_) {
      const Var var = store_.change(noted_).var;
      std::copy_n(store_.domain(var), stride(), row(root_, var));
      std::copy_n(store_.domain(var), stride(), row(unneeded_, var));
    }
  }

  /// `levels` holds the trail's mark at each decision. Returns false if the failure needs no decision at all.
  bool learn(std::span<const std::size_t> levels) {
    reset();
    for (; known_ < store_.mark(); ++known_) essential_[known_] = 0;
    const Var emptied = state_.emptied();
    const auto add = [this](Var var, const Word* values) { return need(var, values); };
    if (emptied != no_var)
      need(emptied, row(root_, emptied));
    else
      reasons_.of_custom(state_.failure(), store_.mark(), mask(0), add);

    // "The emptied variable takes some value" says nothing, so that much is always resolved.
    auto change = static_cast<std::uint32_t>(store_.mark());
    for (bool trivial = emptied != no_var; open_ != 0 || reopen(levels); trivial = false) {
      while (marks_[store_.change(change - 1).var].after != change) --change;
      const Var var = store_.change(--change).var;
      if (open_ == 1 && !trivial) {
        finish(var);
        return true;
      }
      take_lost(change, row(needed_, var), lost(0));
      marks_[var].after = after_loss(state_.earlier(change), row(needed_, var));
      open_ -= marks_[var].after > level_start_ ? 0 : 1;
      reasons_.of(change, lost(0), mask(0), add);
    }
    involved_ = listed_.size();
    return false;
  }

  /// The variable to narrow comes first, then the one that failed last.
  [[nodiscard]] std::span<const Var> clause() const { return clause_; }
  [[nodiscard]] const Word* values(Var var) const { return &needed_[std::size_t{var} * stride()]; }
  [[nodiscard]] std::uint32_t glue() const { return glue_; }
  [[nodiscard]] std::size_t backjump_level() const { return clause_.size() == 1 ? 0 : level_of(clause_[1]); }
  /// The variables of the clause, and those that were resolved away.
  [[nodiscard]] std::span<const Var> involved() const { return {listed_.data(), involved_}; }

 private:
  static constexpr std::uint32_t deepest = 24;  ///< Of the recursion in implied().

  struct Mark {
    std::uint32_t after = 0;  ///< One past the change that took the last needed value; 0 if none is needed.
    bool listed = false;
  };

  [[nodiscard]] std::uint32_t stride() const { return store_.stride(); }
  [[nodiscard]] std::uint32_t line() const { return store_.line(); }
  [[nodiscard]] std::uint32_t base(std::uint32_t change) const { return store_.change(change).word; }
  Word* row(Array<Word>& rows, std::size_t index) { return &rows[index * stride()]; }
  Word* lost(std::size_t depth) { return row(scratch_, 2 * depth); }
  Word* mask(std::size_t depth) { return row(scratch_, 2 * depth + 1); }
  [[nodiscard]] std::uint32_t level_of(Var var) const { return state_.level_of(marks_[var].after - 1); }

  void reset() {
    for (const Var var : listed_) {
      std::fill_n(row(needed_, var), stride(), 0);
      std::copy_n(row(root_, var), stride(), row(unneeded_, var));
      marks_[var] = {};
    }
    listed_.clear();
    open_ = 0;
    level_start_ = no_change;
    stamp_ += 2;
  }

  void list(Var var) {
    if (!std::exchange(marks_[var].listed, true)) listed_.push_back(var);
  }

  /// One past the change, at or before `change` in its chain, that took the last of `values`.
  [[nodiscard]] std::uint32_t after_loss(std::uint32_t change, const Word* values) const {
    while (change != no_change && !intersects(store_.saved(change), values + base(change), line()))
      change = state_.earlier(change);
    return change + 1;
  }

  /// Moves those of `values` that `change` removed to `lost`. It must be the latest change that removed any.
  void take_lost(std::uint32_t change, Word* values, Word* lost) const {
    std::fill_n(lost, stride(), 0);
    for (std::uint32_t w = base(change), i = 0; i < line(); ++w, ++i)
      values[w] ^= lost[w] = values[w] & store_.saved(change)[i];
  }

  bool need(Var var, const Word* values) {
    used_[var] = 1;
    Word* unneeded = row(unneeded_, var);
    if (!intersects(values, unneeded, stride())) return true;
    Word* needed = row(needed_, var);
    for (std::uint32_t w = 0; w < stride(); ++w) {
      needed[w] |= values[w] & unneeded[w];
      unneeded[w] &= ~values[w];
    }
    list(var);
    const std::uint32_t after = after_loss(state_.latest(var), needed);
    open_ += static_cast<std::uint32_t>(after > level_start_) -
             static_cast<std::uint32_t>(std::exchange(marks_[var].after, after) > level_start_);
    return true;
  }

  /// Turns to the deepest level that the clause depends on; false if that is the root.
  bool reopen(std::span<const std::size_t> levels) {
    std::uint32_t last = 0;
    for (const Var var : listed_) last = std::max(last, marks_[var].after);
    if (last == 0 || state_.level_of(last - 1) == 0) return false;
    level_start_ = static_cast<std::uint32_t>(levels[state_.level_of(last - 1) - 1]);
    for (const Var var : listed_) open_ += marks_[var].after > level_start_ ? 1 : 0;
    return true;
  }

  /// Whether the clause's losses imply that `change` removed lost(depth).
  bool follows(std::uint32_t change, std::uint32_t depth) {
    return state_.cause(change).kind != Cause::decision &&
           reasons_.of(change, lost(depth), mask(depth), [&](Var var, const Word* values) {
             used_[var] = 1;
             return !intersects(values, row(unneeded_, var), stride()) || implied(var, values, depth + 1);
           });
  }

  /// What is found to be implied leaves `unneeded_`, and so counts as part of the clause from then on.
  bool implied(Var var, const Word* values, std::uint32_t depth) {
    if (depth > deepest) return false;
    Word* const unneeded = row(unneeded_, var);
    for (std::uint32_t change = state_.latest(var); intersects(values, unneeded, stride());
         change = state_.earlier(change)) {
      Word* const wanted = lost(depth);
      std::fill_n(wanted, stride(), 0);
      Word any = 0;
      for (std::uint32_t w = base(change), i = 0; i < line(); ++w, ++i)
        any |= wanted[w] = values[w] & unneeded[w] & store_.saved(change)[i];
      if (any == 0) continue;
      if (in_clause_[state_.level_of(change)] < stamp_ || essential_[change] == stamp_) return false;
      if (!follows(change, depth)) {
        essential_[change] = stamp_;
        return false;
      }
      list(var);
      for (std::uint32_t w = 0; w < stride(); ++w) unneeded[w] &= ~wanted[w];
    }
    return true;
  }

  /// Drops the latest losses of `var` for as long as the rest of the clause implies them.
  void shorten(Var var) {
    for (Word* const needed = row(needed_, var); marks_[var].after != 0;) {
      const std::uint32_t change = marks_[var].after - 1;
      take_lost(change, needed, lost(0));
      if (!follows(change, 0)) {
        for (std::uint32_t w = 0; w < stride(); ++w) needed[w] |= lost(0)[w];
        return;
      }
      marks_[var].after = after_loss(state_.earlier(change), needed);
    }
  }

  void finish(Var first) {
    involved_ = listed_.size();
    for (const Var var : involved())
      if (marks_[var].after != 0) in_clause_[level_of(var)] = stamp_;
    clause_.assign(1, first);
    glue_ = 1;
    for (const Var var : involved()) {
      if (var != first) shorten(var);
      if (var == first || marks_[var].after == 0) continue;
      clause_.push_back(var);
      if (marks_[var].after > marks_[clause_[1]].after) std::swap(clause_[1], clause_.back());
      glue_ += std::exchange(in_clause_[level_of(var)], stamp_ + 1) != stamp_ + 1 ? 1 : 0;
    }
  }

  const State& state_;
  const Store& store_;
  Reasons reasons_;
  Array<Word> unneeded_;  ///< Of `root_`, the values whose loss has played no part so far.
  Array<Word> root_;      ///< The domains at the root.
  Array<Word> needed_;    ///< For each variable, lost values without which there would be no failure.
  Array<Word> scratch_;
  Array<Mark> marks_;
  Array<std::uint64_t> in_clause_;   ///< For each level, the last stamp at which the clause had it.
  Buffer<std::uint64_t> essential_;  ///< For each change, the last at which it was found not to follow.
  Array<std::uint8_t>& used_;
  Array<Var> listed_;
  Array<Var> clause_;
  std::size_t involved_ = 0;
  std::uint32_t open_ = 0;  ///< The variables that lost a needed value at the level being resolved.
  std::uint32_t level_start_ = no_change;
  std::uint32_t glue_ = 0;
  std::uint64_t stamp_ = 0;
  std::size_t known_ = 0;  ///< How much of `essential_` has been cleared.
  std::size_t noted_ = 0;  ///< How much of the trail is in `root_`.
};

}  // namespace horario::engine::detail
