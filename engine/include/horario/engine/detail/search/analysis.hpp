// Learns a nogood from a failure. It resolves the reasons of the latest changes until the deepest level has
// touched only one of its keys: the first unique implication point, with sets of values and bounds for
// literals. Losses that the rest imply are then dropped, recursively (Sörensson and Biere, 2009).
#pragma once

#include <horario/engine/detail/search/reasons.hpp>

namespace horario::engine::detail {

class Analysis {
 public:
  /// It flags in `used` each key that a nogood rests on.
  Analysis(Inference& inference, Vector<std::uint8_t>& used)
      : reasons(inference),
        state_(inference.state),
        store_(state_.store),
        root_(state_.network.domains().data(), state_.network.domain(store_.variables())),
        unneeded_(root_),
        needed_(root_.size()),
        lost_(std::size_t{deepest + 1} * line_words),
        marks_(store_.variables()),
        essential_(store_.capacity()),
        used_(used) {
    for (Vector<Var>* list : {&listed_, &involved_, &keys_}) list->reserve(store_.variables());
    clause_.reserve(root_.size());
  }

  /// Call at the root, so that what is lost there stays out of nogoods.
  void note_root() {
    reset();
    for (; noted_ < store_.mark(); ++noted_) {
      const std::uint32_t first = store_.first_cell(store_.change(noted_));
      for (std::uint32_t cell = first; cell < first + store_.line(); ++cell)
        root_[cell] = unneeded_[cell] = store_.cell(cell);
    }
  }

  /// `levels` holds the trail's mark at each decision. Returns false if the failure needs no decision at all.
  bool learn(std::span<const std::size_t> levels) {
    reset();
    if (in_clause_.size() <= levels.size()) in_clause_.resize(2 * levels.size() + 1);
    for (; known_ < store_.mark(); ++known_) essential_[known_] = 0;
    const auto add = [this](const Literal& literal) { return need(literal); };
    const bool emptied = state_.emptied() != no_var;
    if (emptied)
      need_some_value(store_.change(store_.mark() - 1));
    else
      reasons.of_failure(add);

    // "The emptied variable takes some value" says nothing, so that much is always resolved.
    auto change = static_cast<std::uint32_t>(store_.mark());
    for (bool trivial = emptied; open_ != 0 || reopen(levels); trivial = false) {
      while (marks_[store_.key(store_.change(change - 1))].after != change) --change;
      const Var key = store_.key(store_.change(--change));
      if (open_ == 1 && !trivial) {
        finish(key);
        return true;
      }
      copy_lost(change, lost(0));
      drop_lost(change, lost(0));
      if (marks_[key].after <= level_start_) --open_;
      reasons.of(change, lost(0), add);
    }
    note_involved();
    return false;
  }

  /// A literal of the key to narrow comes first, and then one of the key that closed last.
  [[nodiscard]] std::span<const Literal> clause() const { return clause_; }
  [[nodiscard]] bool is_unit() const { return keys_.size() == 1; }
  [[nodiscard]] std::uint32_t glue() const { return glue_; }
  [[nodiscard]] std::size_t backjump_level() const { return is_unit() ? 0 : level_of(keys_[1]); }
  /// The variables of the clause, and those that were resolved away.
  [[nodiscard]] std::span<const Var> involved() const { return involved_; }

  Reasons reasons;

 private:
  static constexpr std::uint32_t deepest = 24;  ///< Of the recursion in implied().
  static constexpr std::uint32_t deepest_bound = 3;
  /// What shortening a clause may spend on lazy reasons, beyond what learning it did.
  static constexpr std::uint64_t work_to_shorten = 500;

  struct Mark {
    /// One past the change that closed the last needed literal; 0 if none is needed.
    std::uint32_t after = 0;
    bool listed = false;
  };

  Word* lost(std::size_t depth) { return &lost_[depth * line_words]; }
  [[nodiscard]] std::uint32_t level_of(Var key) const { return state_.level_of(marks_[key].after - 1); }
  [[nodiscard]] bool is_half(Var key) const { return store_.words(key) == 0; }
  [[nodiscard]] std::uint32_t cells_of(Var key) const { return std::max(1U, store_.words(key)); }

  void reset() {
    for (const Var key : listed_) {
      for (std::uint32_t cell = key * store_.stride(), end = cell + cells_of(key); cell != end; ++cell) {
        needed_[cell] = 0;
        unneeded_[cell] = root_[cell];
      }
      marks_[key] = {};
    }
    listed_.clear();
    open_ = 0;
    level_start_ = no_change;
    stamp_ += 2;
    reasons.work = 0;
  }

  void list(Var key) {
    if (!std::exchange(marks_[key].listed, true)) listed_.push_back(key);
  }

  /// What `cell` held before `change`; 0 if that changed another line.
  [[nodiscard]] Word before(std::uint32_t change, std::uint32_t cell) const {
    const std::uint32_t within = cell - store_.first_cell(store_.change(change));
    return within < store_.line() ? store_.saved(change)[within] : 0;
  }

  /// The change that closed `literal`, or no_change.
  [[nodiscard]] std::uint32_t closing(const Literal& literal) const {
    std::uint32_t change = state_.latest(literal.key());
    while (change != no_change && !literal.open_in(before(change, literal.cell)))
      change = state_.earlier(change);
    return change;
  }

  /// What is needed of the things that `change` removed. It must be the latest change that removed any.
  void copy_lost(std::uint32_t change, Word* lost) const {
    const Change& made = store_.change(change);
    const Word* const needed = &needed_[store_.first_cell(made)];
    if (store_.by_bounds(made.var)) return void(*lost = *needed);
    for (std::uint32_t word = 0; word < store_.line(); ++word)
      lost[word] = needed[word] & store_.saved(change)[word];
  }

  /// Takes that out of the clause.
  void drop_lost(std::uint32_t change, const Word* lost) {
    const Change& made = store_.change(change);
    const std::uint32_t first = store_.first_cell(made);
    Mark& mark = marks_[store_.key(made)];
    if (store_.by_bounds(made.var)) {
      // Its reason implies every weaker bound too, but an earlier reason may come to need one.
      unneeded_[first] = root_[first];
      mark.after = 0;
      return;
    }
    for (std::uint32_t word = 0; word < store_.line(); ++word) needed_[first + word] ^= lost[word];
    const auto took_needed = [&](std::uint32_t other) {
      return intersects(store_.saved(other), &needed_[store_.first_cell(store_.change(other))],
                        store_.line());
    };
    do change = state_.earlier(change);
    while (change != no_change && !took_needed(change));
    mark.after = change + 1;
  }

  bool need(Literal literal) {
    const Var key = literal.key();
    used_[key] = 1;
    Word& unneeded = unneeded_[literal.cell];
    if (!literal.open_in(unneeded)) return true;
    if (literal.form() == Literal::bound) {
      needed_[literal.cell] = literal.values;
      unneeded = literal.values - 1;
    } else {
      literal.values &= unneeded;
      needed_[literal.cell] |= literal.values;
      unneeded ^= literal.values;
    }
    list(key);
    const std::uint32_t after = closing(literal) + 1;
    if (after <= marks_[key].after) return true;
    if (after > level_start_ && marks_[key].after <= level_start_) ++open_;
    marks_[key].after = after;
    return true;
  }

  /// Starts from the clause that the variable which `last` emptied takes some value.
  void need_some_value(const Change& last) {
    const Integer x = store_.integer(last.var);
    for (std::uint32_t word = 0; word < x.words; ++word) need(x.among(word, ~Word{0}));
    if (!x.by_bounds()) return;
    // The bound that did not move divides the values, which asks the least of the one that did.
    const Int middle = last.word == 0 ? -store_.top(x.lower_cell) : store_.top(x.cell) + 1;
    need(x.at_least(middle));
    need(x.at_most(middle - 1));
  }

  /// Turns to the deepest level that the clause depends on; false if that is the root.
  bool reopen(std::span<const std::size_t> levels) {
    std::uint32_t last = 0;
    for (const Var key : listed_) last = std::max(last, marks_[key].after);
    if (last == 0 || state_.level_of(last - 1) == 0) return false;
    level_start_ = static_cast<std::uint32_t>(levels[state_.level_of(last - 1) - 1]);
    for (const Var key : listed_) open_ += marks_[key].after > level_start_ ? 1 : 0;
    return true;
  }

  /// Whether the clause's losses imply that `change` removed lost(depth).
  bool follows(std::uint32_t change, std::uint32_t depth) {
    const Cause::Kind kind = state_.cause(change).kind;
    if (kind == Cause::decision || (kind == Cause::lazy && reasons.work > most_work_)) return false;
    return reasons.of(change, lost(depth), [&](const Literal& literal) {
      used_[literal.key()] = 1;
      if (literal.form() == Literal::bound) return implied_bound(literal, change, depth + 1);
      return (literal.values & unneeded_[literal.cell]) == 0 || implied(literal, depth + 1);
    });
  }

  /// The same, for a change that is not in the clause. It remembers those that do not.
  bool follows_too(std::uint32_t change, std::uint32_t depth) {
    if (in_clause_[state_.level_of(change)] < stamp_ || essential_[change] == stamp_) return false;
    if (follows(change, depth)) return true;
    essential_[change] = stamp_;
    return false;
  }

  /// What is found to be implied leaves `unneeded_`, and so counts as part of the clause from then on.
  bool implied(const Literal& literal, std::uint32_t depth) {
    if (depth > deepest) return false;
    Word& unneeded = unneeded_[literal.cell];
    for (std::uint32_t change = state_.latest(literal.key()); (literal.values & unneeded) != 0;
         change = state_.earlier(change)) {
      const Word wanted = literal.values & unneeded & before(change, literal.cell);
      if (wanted == 0) continue;
      std::fill_n(lost(depth), line_words, 0);
      lost(depth)[literal.cell - store_.first_cell(store_.change(change))] = wanted;
      if (!follows_too(change, depth)) return false;
      list(literal.key());
      unneeded &= ~wanted;
    }
    return true;
  }

  /// A tighter bound of the clause counts only if it came before `user`, or the argument could be circular.
  bool implied_bound(const Literal& literal, std::uint32_t user, std::uint32_t depth) {
    if (!literal.open_in(root_[literal.cell])) return true;
    if (!literal.open_in(unneeded_[literal.cell]) && marks_[literal.key()].after <= user) return true;
    if (depth > deepest_bound) return false;
    *lost(depth) = literal.values;
    return follows_too(closing(literal), depth);
  }

  /// Drops the latest losses of `key` for as long as the rest of the clause implies them.
  void shorten(Var key) {
    while (marks_[key].after != 0) {
      const std::uint32_t change = marks_[key].after - 1;
      copy_lost(change, lost(0));
      if (!follows(change, 0)) return;
      drop_lost(change, lost(0));
    }
  }

  void note_involved() {
    involved_.clear();
    for (const Var key : listed_) involved_.push_back(store_.owner(key));
  }

  void finish(Var first) {
    note_involved();
    most_work_ = 2 * reasons.work + work_to_shorten;
    const std::span<const Var> keys(listed_.data(), listed_.size());
    for (const Var key : keys)
      if (marks_[key].after != 0) in_clause_[level_of(key)] = stamp_;
    keys_.assign(1, first);
    glue_ = 1;
    for (const Var key : keys) {
      if (key != first) shorten(key);
      if (key == first || marks_[key].after == 0) continue;
      keys_.push_back(key);
      if (marks_[key].after > marks_[keys_[1]].after) std::swap(keys_[1], keys_.back());
      if (std::exchange(in_clause_[level_of(key)], stamp_ + 1) != stamp_ + 1) ++glue_;
    }
    clause_.clear();
    for (const Var key : keys_) clause_.push_back(last_closed(key));
    for (std::size_t at = 0; at < keys_.size(); ++at)
      if (clause_[at].form() == Literal::words) add_other_words(clause_[at]);
  }

  [[nodiscard]] Literal last_closed(Var key) const {
    const Integer x = store_.integer(key);
    if (is_half(key)) return {Literal::bound, key, x.cell, needed_[x.cell]};
    const std::uint32_t change = marks_[key].after - 1;
    std::uint32_t word = store_.change(change).word;
    while ((needed_[x.cell + word] & before(change, x.cell + word)) == 0) ++word;
    return x.among(word, needed_[x.cell + word]);
  }

  void add_other_words(Literal first) {
    const Integer x = store_.integer(first.key());
    for (std::uint32_t word = 0; word < x.words; ++word)
      if (x.cell + word != first.cell && needed_[x.cell + word] != 0)
        clause_.push_back(x.among(word, needed_[x.cell + word]));
  }

  const State& state_;
  const Store& store_;
  Vector<Word> root_;      ///< The cells at the root.
  Vector<Word> unneeded_;  ///< The same, less what the clause has taken away so far.
  Vector<Word> needed_;    ///< For each cell, the literal without whose closing there would be no failure.
  Buffer<Word> lost_;      ///< A line for each depth.
  std::vector<Mark> marks_;
  Vector<std::uint64_t> in_clause_;  ///< For each level, the last stamp at which the clause had it.
  Buffer<std::uint64_t> essential_;  ///< For each change, the last at which it was found not to follow.
  Vector<std::uint8_t>& used_;
  Vector<Var> listed_;
  Vector<Var> involved_;
  Vector<Var> keys_;  ///< Of the clause.
  Vector<Literal> clause_;
  std::uint32_t open_ = 0;  ///< The keys that lost something needed at the level being resolved.
  std::uint32_t level_start_ = no_change;
  std::uint32_t glue_ = 0;
  std::uint64_t stamp_ = 0;
  std::uint64_t most_work_ = 0;
  std::size_t known_ = 0;  ///< How much of `essential_` has been cleared.
  std::size_t noted_ = 0;  ///< How much of the trail is in `root_`.
};

}  // namespace horario::engine::detail
