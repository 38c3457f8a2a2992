// The clauses of the problem, and those learnt from failures. A clause holds while one of its literals is
// open, and a variable of several cells may have a literal for each. Two literals of different keys are
// watched, as in MiniSat.
#pragma once

#include <horario/engine/detail/propagation/watches.hpp>
#include <horario/engine/detail/state.hpp>

namespace horario::engine::detail {

class Nogoods {
 public:
  /// A clause is known by where it starts in the array: a header, and then its literals.
  using Clause = std::uint32_t;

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
    literals_.reserve(blueprint.literals.size() + blueprint.clause_sizes.size());
    watches_.clear(blueprint.clause_sizes.size());
    given_ = blueprint.clause_sizes.size();
    given_end_ = static_cast<Clause>(literals_.capacity());
    const Literal* next = blueprint.literals.data();
    for (const std::uint32_t size : blueprint.clause_sizes) {
      const Clause clause = append({std::exchange(next, next + size), size}, 0);
      if (size == 0) return state_.blame({Cause::nogood, clause}, false);
      const bool two_open = move_open_to_front(clause);
      watch(clause);
      if (!two_open && !enforce(clause, literals(clause).front())) return false;
    }
    given_end_ = static_cast<Clause>(literals_.size());
    return true;
  }

  /// Whether it is one of the problem's own.
  [[nodiscard]] bool is_given(Clause clause) const { return clause < given_end_; }

  [[nodiscard]] std::span<Literal> literals(Clause clause) {
    return {&literals_[clause] + 1, header(clause).size};
  }
  /// Notes that it has served as a reason.
  void use(Clause clause) {
    const Header old = header(clause);
    set_header(clause, {old.size, old.glue, 1});
  }

  /// Whether a clause of any length can be added without allocating.
  [[nodiscard]] bool has_room() const {
    return learnt_ < limit_ && literals_.size() + longest() <= literals_.capacity();
  }

  /// Forgets the worse half if full, and makes more room than before, so that the search stays complete.
  /// The search must be at the root.
  void make_room() {
    if (has_room()) return;
    if (learnt_ >= limit_) {
      forget(median_rank());
      // Watching all clauses afresh must take little time beside the search.
      limit_ = std::max<std::size_t>({limit_ + 60, 1000, 3 * learnt_ / 2, learnt_ + given_ / 32});
      watches_.clear(2 * limit_ + given_);
      for (Clause clause = 0; clause != literals_.size(); clause = after(clause))
        if (!is_given(clause) || !holds(clause)) watch(clause);
    }
    const std::size_t wanted = literals_.size() + 2 * longest() + 32 * (limit_ - learnt_);
    literals_.reserve(std::max(wanted, literals_.size() + literals_.size() / 4));
  }

  /// The first two are watched, so they must be of different keys, and the last to have closed.
  Clause add(std::span<const Literal> clause, std::uint32_t glue) {
    const Clause added = append(clause, glue);
    ++learnt_;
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

 private:
  static constexpr std::uint32_t most_glue = 127;

  struct Header {
    std::uint32_t size;
    std::uint16_t glue;  ///< The decision levels that it spanned; the fewer, the more useful.
    std::uint16_t used;  ///< As a reason, of late.
  };

  static std::uint32_t longest_domain(const Network& network) {
    std::uint32_t words = network.stride();
    for (const Shape& shape : network.blueprint.shapes) words = std::max(words, shape.words);
    return words;
  }

  [[nodiscard]] std::size_t longest() const { return 1 + cells_; }
  [[nodiscard]] Header header(Clause clause) const { return std::bit_cast<Header>(literals_[clause].values); }
  void set_header(Clause clause, Header header) { literals_[clause].values = std::bit_cast<Word>(header); }
  [[nodiscard]] Clause after(Clause clause) const { return clause + 1 + header(clause).size; }
  [[nodiscard]] std::uint32_t rank(Clause clause) const {
    const Header own = header(clause);
    if (own.glue <= 2) return 0;
    return own.used != 0 ? own.glue : 2U * own.glue;
  }

  Clause append(std::span<const Literal> clause, std::uint32_t glue) {
    const auto added = static_cast<Clause>(literals_.size());
    literals_.push_back({Literal::word, 0, 0, 0});
    set_header(added, {static_cast<std::uint32_t>(clause.size()),
                       static_cast<std::uint16_t>(std::min(glue, most_glue)), 1});
    literals_.insert(literals_.end(), clause.data(), clause.data() + clause.size());
    return added;
  }

  /// Gives the first two places to different keys, and to open literals as far as there are any. Returns
  /// whether both are open.
  bool move_open_to_front(Clause clause) {
    const std::span<Literal> all = literals(clause);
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
    const std::span<const Literal> all = literals(clause);
    for (const std::size_t side : {0U, 1U}) {
      Watch added = watch_of(clause, all[side], all[1 - side]);
      if (all.size() == 2 && all[1 - side].form() == Literal::word && store_.stride() == 1)
        added.blocker |= Watch::of_pair;
      watches_.add(all[side].cell, added);
    }
  }

  /// Whether it is plain to see that the clause holds.
  [[nodiscard]] bool holds(Clause clause) {
    for (const Literal& literal : literals(clause))
      if (is_blocked(watch_of(clause, literal, literal), store_.domain(0))) return true;
    return false;
  }

  bool enforce(Clause clause, const Literal& last) {
    return state_.blame({Cause::nogood, clause}, satisfy(literals(clause), last));
  }

  bool pass_on(std::size_t index) {
    const Change& change = store_.change(index);
    const std::uint32_t first = store_.first_cell(change);
    const bool is_half = store_.by_bounds(change.var);
    for (std::uint32_t word = 0; word < store_.line(); ++word) {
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
      const std::uint32_t other = watch.blocker ^ Watch::of_pair;
      return state_.blame({Cause::nogood, clause}, store_.keep_word(other, 0, ~watch.blocker_values));
    }
    const std::span<Literal> all = literals(clause);
    Literal& mine = all[all[0].cell == cell ? 0 : 1];
    const Literal other = all[all[0].cell == cell ? 1 : 0];
    watch = watch_of(clause, mine, other);
    if (is_blocked(watch, cells)) return true;
    Literal* const spare = find_spare(clause, [&](const Literal& literal) {
      return literal.open_in(cells[literal.cell]) && literal.tag != other.tag;
    });
    if (spare == nullptr) return enforce(clause, other);
    std::swap(mine, *spare);
    watches_.remove(cell, at);
    watches_.add(mine.cell, watch_of(clause, mine, other));
    return true;
  }

  /// An unwatched literal that passes `test`, or null. It goes on from where it last found one (Gent, 2013),
  /// which is kept beside the header.
  template <class Test>
  Literal* find_spare(Clause clause, Test test) {
    std::uint32_t& last = literals_[clause].cell;
    const std::span<Literal> rest = literals(clause).subspan(2);
    for (std::uint32_t at = last; at != rest.size(); ++at)
      if (test(rest[at])) return &rest[last = at];
    for (std::uint32_t at = 0; at != last; ++at)
      if (test(rest[at])) return &rest[last = at];
    return nullptr;
  }

  [[nodiscard]] std::uint32_t median_rank() const {
    std::array<std::size_t, 2 * most_glue + 1> counts{};
    for (Clause clause = given_end_; clause != literals_.size(); clause = after(clause))
      ++counts[rank(clause)];
    std::uint32_t median = 0;
    for (std::size_t below = counts[0]; 2 * below < learnt_;) below += counts[++median];
    return std::max(median, 1U);
  }

  /// Drops the learnt ones of rank `worst` or more, and those that the root satisfies.
  void forget(std::uint32_t worst) {
    Clause end = given_end_;
    for (Clause clause = given_end_, next = 0; clause != literals_.size(); clause = next) {
      next = after(clause);
      const Header own = header(clause);
      if (rank(clause) >= worst || holds(clause)) {
        --learnt_;
        continue;
      }
      std::memmove(&literals_[end], &literals_[clause], (next - clause) * sizeof(Literal));
      set_header(end, {own.size, own.glue, 0});
      end += next - clause;
    }
    literals_.erase(literals_.begin() + end, literals_.end());
  }

  State& state_;
  Store& store_;
  std::size_t cells_;
  Vector<Literal> literals_;
  Watches watches_;
  /// For each cell, the undos and the changes that its last visit had seen.
  Vector<std::uint64_t> visited_;
  std::uint64_t undos_ = 0;
  Buffer<Word> mask_;
  std::size_t given_ = 0;  ///< The problem's own clauses come first.
  Clause given_end_ = 0;
  std::size_t learnt_ = 0;
  std::size_t limit_ = 0;
  std::size_t head_ = 0;
};

}  // namespace horario::engine::detail
