// Propagates the clauses of the problem, and those learnt from failures. A clause can hold while one of its
// literals is open, and a variable of several cells may have a literal for each. Two literals of different
// keys are watched, as in MiniSat.
#pragma once

#include <horario/engine/detail/propagation/clause_store.hpp>
#include <horario/engine/detail/propagation/watches.hpp>
#include <horario/engine/detail/state.hpp>

namespace horario::engine::detail {

class Nogoods {
 public:
  using Clause = ClauseStore::Place;

  explicit Nogoods(State& state)
      : state_(state),
        store_(state.store),
        cells_(state.network.domains().size()),
        watches_(cells_),
        visited_(cells_),
        mask_(cells_ == 0 ? 0 : longest_domain(state.network)) {}

  /// Takes in the problem's own clauses, and enforces those that have one key open. False on a failure.
  bool load() {
    const Blueprint& blueprint = state_.network.blueprint;
    clauses.make_room(blueprint.literals.size() + blueprint.clause_sizes.size());
    watches_.clear(blueprint.clause_sizes.size());
    const Literal* next = blueprint.literals.data();
    for (const std::uint32_t size : blueprint.clause_sizes) {
      const Clause clause = clauses.add_given({std::exchange(next, next + size), size});
      if (size == 0) return state_.blame({Cause::nogood, clause}, false);
      const bool two_open = move_open_to_front(clause);
      watch(clause);
      if (!two_open && !enforce(clause, clauses[clause].front())) return false;
    }
    return true;
  }

  /// Whether a clause of any length can be added without allocating.
  [[nodiscard]] bool has_room() const { return clauses.learnt() < limit_ && longest() <= clauses.room(); }

  /// Forgets the worse half if full, and makes more room than before, so that the search stays complete.
  /// The search must be at the root.
  void make_room() {
    if (has_room()) return;
    if (const std::size_t given = state_.network.blueprint.clause_sizes.size(); clauses.learnt() >= limit_) {
      clauses.forget([this](Clause clause) { return holds(clause); });
      // Watching all clauses afresh must take little time beside the search.
      limit_ =
          std::max<std::size_t>({limit_ + 60, 1000, 3 * clauses.learnt() / 2, clauses.learnt() + given / 32});
      watches_.clear(2 * limit_ + given);
      for (Clause clause = 0; clause != clauses.end(); clause = clauses.after(clause))
        if (!clauses.is_given(clause) || !holds(clause)) watch(clause);
    }
    clauses.make_room(
        std::max<std::size_t>(2 * longest() + 32 * (limit_ - clauses.learnt()), clauses.end() / 4));
  }

  /// The first two are watched, so they must be of different keys, and the last to have closed.
  Clause add(std::span<const Literal> clause, std::uint32_t glue) {
    const Clause added = clauses.add_learnt(clause, glue);
    watch(added);
    return added;
  }

  /// Narrows the key of `first` to its literals in `clause`. False if that leaves it no value.
  bool satisfy(std::span<const Literal> clause, const Literal& first) {
    if (first.form() != Literal::words) return store_.satisfy(first);
    const Integer x = store_.integer(first.key());
    std::fill_n(mask_.data(), std::max(x.words, store_.stride()), 0);
    for (const Literal& literal : clause)
      if (literal.key() == x.var) mask_[literal.cell - x.cell] = literal.values;
    if (x.words <= store_.stride()) return store_.keep(x.var, mask_.data());
    for (std::uint32_t word = 0; word < x.words; ++word)
      if (!store_.keep_word(x.var, word, mask_[word])) return false;
    return true;
  }

  /// Follows the trail on its own. Unless `thorough`, it gives way to the cheaper filters after any change.
  bool settle(bool thorough) {
    for (const std::size_t mark = store_.mark();
         head_ < store_.mark() && (thorough || store_.mark() == mark);)
      if (!pass_on(head_++)) return false;
    return true;
  }
  void undo(std::size_t mark) {
    head_ = std::min(head_, mark);
    ++undos_;
  }

  ClauseStore clauses;

 private:
  static std::uint32_t longest_domain(const Network& network) {
    std::uint32_t words = network.stride();
    for (const Shape& shape : network.blueprint.shapes) words = std::max(words, shape.words);
    return words;
  }

  [[nodiscard]] std::size_t longest() const { return 1 + cells_; }

  /// Gives the first two places to different keys, and to open literals as far as there are any. Returns
  /// whether both are open.
  bool move_open_to_front(Clause clause) {
    const std::span<Literal> all = clauses[clause];
    for (Literal& literal : all)
      if (!store_.open(all[0]) && store_.open(literal)) std::swap(all[0], literal);
    const auto is_good = [&](const Literal& literal) {
      return literal.key() != all[0].key() && store_.open(literal);
    };
    for (Literal& literal : all.subspan(1))
      if (!is_good(all[1]) && literal.key() != all[0].key()) std::swap(all[1], literal);
    return is_good(all[1]);
  }

  /// A literal that is closed only if `literal` holds. For a variable of several cells it is never closed.
  [[nodiscard]] Watch watch_of(Clause clause, const Literal& literal, const Literal& other) const {
    if (other.form() == Literal::word) return {literal.values, ~other.values, other.cell, clause};
    if (other.form() == Literal::words) return {literal.values, ~Word{0}, store_.full_cell(), clause};
    return {literal.values, 1 - other.values, (other.key() ^ 1) * store_.stride() | Watch::of_bound, clause};
  }
  [[nodiscard]] static bool is_blocked(const Watch& watch, const Word* cells) {
    if ((watch.blocker & Watch::of_bound) == 0)
      return (cells[watch.blocker & ~Watch::of_pair] & watch.blocker_values) == 0;
    return static_cast<Int>(cells[watch.blocker ^ Watch::of_bound]) < static_cast<Int>(watch.blocker_values);
  }

  void watch(Clause clause) {
    const std::span<const Literal> all = clauses[clause];
    for (const std::size_t side : {0U, 1U}) {
      Watch added = watch_of(clause, all[side], all[1 - side]);
      if (all.size() == 2 && all[1 - side].form() == Literal::word) added.blocker |= Watch::of_pair;
      watches_.add(all[side].cell, added);
    }
  }

  /// Whether it is plain to see that the clause holds.
  [[nodiscard]] bool holds(Clause clause) {
    for (const Literal& literal : clauses[clause])
      if (is_blocked(watch_of(clause, literal, literal), store_.domain(0))) return true;
    return false;
  }

  bool enforce(Clause clause, const Literal& last) {
    return state_.blame({Cause::nogood, clause}, satisfy(clauses[clause], last));
  }

  bool pass_on(std::size_t index) {
    const Change& change = store_.change(index);
    const std::uint32_t first = store_.first_cell(change);
    const bool is_half = store_.by_bounds(change.var);
    const std::uint32_t words = std::clamp(store_.words(change.var), 1U, store_.line());
    for (std::uint32_t word = 0; word < words; ++word) {
      const std::uint32_t cell = first + word;
      const Word before = store_.saved(index)[word];
      // A visit takes in all the changes to its cell so far.
      const std::uint64_t now = undos_ << 32;
      if (before == store_.cell(cell) || watches_[cell].empty() || visited_[cell] > (now | index)) continue;
      visited_[cell] = now | store_.mark();
      if (!(is_half ? visit<true>(cell, before) : visit<false>(cell, before))) return false;
    }
    return true;
  }

  /// Attends to each watch of `cell` whose literal was open `before`, and has closed. They are picked out 64
  /// at a time, since a branch for each would be unpredictable.
  template <bool Half>
  bool visit(std::uint32_t cell, Word before) {
    const Word* const cells = store_.domain(0);
    const Word now = cells[cell];
    const std::span<Watch> list = watches_[cell];
    for (std::size_t end = list.size(); end != 0;) {
      const std::size_t begin = end - std::min<std::size_t>(end, word_bits);
      Word closed = 0;
      for (std::size_t at = begin; at != end; ++at)
        closed = closed << 1 | Word{has_closed<Half>(list[at].values, before, now)};
      // The last comes first, so that to remove one moves none that is yet to come.
      for (; closed != 0; closed &= closed - 1) {
        const std::size_t at = end - 1 - lowest_bit(closed);
        if (!is_blocked(list[at], cells) && !rewatch(cell, at, list[at])) return false;
      }
      end = begin;
    }
    return true;
  }

  /// Moves a watch to another literal, or else enforces the clause's last. False on a failure.
  bool rewatch(std::uint32_t cell, std::size_t at, Watch& watch) {
    const Word* const cells = store_.domain(0);
    const Clause clause = watch.clause;
    if ((watch.blocker & Watch::of_pair) != 0) {
      // The blocker says all about the other literal, which spares a look at the clause.
      const Var other = (watch.blocker ^ Watch::of_pair) / store_.stride();
      return state_.blame({Cause::nogood, clause}, store_.keep_word(other, 0, ~watch.blocker_values));
    }
    const std::span<Literal> all = clauses[clause];
    Literal& mine = all[all[0].cell == cell ? 0 : 1];
    const Literal other = all[all[0].cell == cell ? 1 : 0];
    watch = watch_of(clause, mine, other);
    if (is_blocked(watch, cells)) return true;
    Literal* const spare = clauses.find_spare(clause, [&](const Literal& literal) {
      return literal.open_in(cells[literal.cell]) && literal.tag != other.tag;
    });
    if (spare == nullptr) return enforce(clause, other);
    std::swap(mine, *spare);
    watches_.remove(cell, at);
    watches_.add(mine.cell, watch_of(clause, mine, other));
    return true;
  }

  State& state_;
  Store& store_;
  std::size_t cells_;
  Watches watches_;
  /// For each cell, the undos and the changes that its last visit had seen.
  Vector<std::uint64_t> visited_;
  std::uint64_t undos_ = 0;
  Buffer<Word> mask_;
  std::size_t limit_ = 0;
  std::size_t head_ = 0;
};

}  // namespace horario::engine::detail
