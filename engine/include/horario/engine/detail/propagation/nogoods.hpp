// Learnt nogoods. Each is kept as a clause: at least one of its variables takes a value in the set given for
// it. Two literals of each are watched, as in MiniSat.
#pragma once

#include <horario/engine/detail/propagation/filter.hpp>
#include <horario/engine/detail/propagation/watches.hpp>

namespace horario::engine::detail {

class Nogoods final : public Filter {
 public:
  /// A clause is known by where it starts among the words: a header, and then each literal as a variable
  /// and its set.
  using Clause = std::uint32_t;

  explicit Nogoods(const Network& network)
      : variables_(network.variables()), stride_(network.stride()), watches_(variables_) {}

  /// Whether `test(var, values)` holds for each literal. It counts as a use.
  template <class Test>
  bool all_literals(Clause clause, Test test) {
    const Header old = header(clause);
    words_[clause] = std::bit_cast<Word>(Header{old.size, old.glue, 1});
    for (const Word *literal = first(clause), *end = first(clause) + old.size * step(); literal != end;
         literal += step())
      if (!test(static_cast<Var>(*literal), literal + 1)) return false;
    return true;
  }

  /// Whether a clause of any length can be added without allocating.
  [[nodiscard]] bool has_room() const {
    return clauses_ < limit_ && words_.size() + longest() <= words_.capacity() && !watches_.overflowed();
  }

  /// Forgets the worse half if full, and makes more room than before, so that the search stays complete.
  /// The search must be at the root.
  void make_room(const Store& store) {
    if (has_room()) return;
    if (clauses_ >= limit_) {
      forget(store, median_rank());
      limit_ = std::max<std::size_t>({limit_ + 60, 1000, 3 * clauses_ / 2});
    }
    words_.reserve(words_.size() + 2 * longest() + 32 * step() * (limit_ - clauses_));
    watches_.clear(2 * limit_);
    for (Clause clause = 0; clause != words_.size(); clause = after(clause)) watch(clause);
    head_ = 0;
  }

  /// The first two of `vars` are watched, so they must be the last to have failed.
  template <class ValuesOf>
  Clause add(std::span<const Var> vars, ValuesOf values_of, std::uint32_t glue) {
    const auto clause = static_cast<Clause>(words_.size());
    words_.push_back(std::bit_cast<Word>(Header{static_cast<std::uint32_t>(vars.size()),
                                                static_cast<std::uint16_t>(std::min(glue, most_glue)), 1}));
    for (const Var var : vars) {
      words_.push_back(var);
      for (const Word word : std::span(values_of(var), stride_)) words_.push_back(word);
    }
    ++clauses_;
    watch(clause);
    return clause;
  }

  /// Adds one that is never forgotten. It must come before make_room(), with all its literals open.
  template <class ValuesOf>
  void add_lasting(std::span<const Var> vars, ValuesOf values_of) {
    add(vars, values_of, 0);
  }

  /// It follows the trail on its own, behind the cheaper filters.
  bool settle(State& state) override {
    const Store& store = state.store;
    for (const std::size_t mark = store.mark(); head_ < mark && store.mark() == mark;)
      if (const Change& change = store.change(head_++);
          change.after == store.size(change.var) &&
          !(stride_ == 1 ? visit<true>(state, change.var) : visit<false>(state, change.var)))
        return false;
    return true;
  }
  void undo(std::size_t mark) override { head_ = std::min(head_, mark); }

 private:
  static constexpr std::uint32_t most_glue = 127;

  struct Header {
    std::uint32_t size;
    std::uint16_t glue;  ///< The decision levels that it spanned; the fewer, the more useful.
    std::uint16_t used;  ///< As a reason, of late.
  };

  [[nodiscard]] std::size_t step() const { return stride_ + 1; }
  [[nodiscard]] std::size_t longest() const { return 1 + variables_ * step(); }
  [[nodiscard]] Header header(Clause clause) const { return std::bit_cast<Header>(words_[clause]); }
  [[nodiscard]] Word* first(Clause clause) { return &words_[clause] + 1; }
  [[nodiscard]] Clause after(Clause clause) const {
    return static_cast<Clause>(clause + 1 + header(clause).size * step());
  }
  [[nodiscard]] std::uint32_t rank(Clause clause) const {
    const Header own = header(clause);
    return own.glue <= 2 ? 0U : own.glue * (own.used != 0 ? 1U : 2U);
  }

  void watch(Clause clause, const Word* literal, const Word* blocker) {
    watches_.add(static_cast<Var>(*literal), {literal[1], blocker[1], static_cast<Var>(*blocker), clause});
  }
  void watch(Clause clause) {
    watch(clause, first(clause), first(clause) + step());
    watch(clause, first(clause) + step(), first(clause));
  }

  /// With one word to a domain, most watches are passed over without a look at their clause.
  template <bool Narrow>
  bool visit(State& state, Var changed) {
    Store& store = state.store;
    const std::uint32_t stride = Narrow ? 1 : stride_;
    const std::size_t step = stride + 1;
    const Word* const domains = store.domain(0);
    const auto domain = [=](Word var) { return domains + var * stride; };
    const auto open = [&](const Word* literal) { return intersects(domain(*literal), literal + 1, stride); };
    const Word own = *domain(changed);
    std::span<Watch> list = watches_[changed];
    for (std::size_t i = list.size(); i-- != 0;) {
      Watch& next = list[i];
      const bool blocked = Narrow && (*domain(next.blocker) & ~next.blocker_values) == 0;
      if (((own & next.values) | static_cast<Word>(blocked)) != 0) continue;
      const Clause clause = next.clause;
      Word* mine = first(clause);
      Word* other = mine + step;
      const Word* const end = mine + header(clause).size * step;
      Word* spare = other + step;
      if (*mine != changed) std::swap(mine, other);
      if (!Narrow && open(mine)) continue;
      next = {next.values, other[1], static_cast<Var>(*other), clause};
      if (is_subset(domain(*other), other + 1, stride)) continue;
      while (spare != end && !open(spare)) spare += step;
      if (spare != end) {
        std::swap_ranges(mine, mine + step, spare);
        watches_.remove(changed, i);
        watch(clause, mine, other);
      } else if (!state.blame({Cause::nogood, clause}, store.keep(static_cast<Var>(*other), other + 1))) {
        return false;
      }
    }
    return true;
  }

  [[nodiscard]] std::uint32_t median_rank() const {
    std::array<std::size_t, 2 * most_glue + 1> counts{};
    for (Clause clause = 0; clause != words_.size(); clause = after(clause)) ++counts[rank(clause)];
    std::uint32_t median = 0;
    for (std::size_t below = counts[0]; 2 * below < clauses_;) below += counts[++median];
    return std::max(median, 1U);
  }

  /// Drops those of rank `worst` or more, and those that the root satisfies.
  void forget(const Store& store, std::uint32_t worst) {
    Clause end = 0;
    for (Clause clause = 0, next = 0; clause != words_.size(); clause = next) {
      next = after(clause);
      const Header own = header(clause);
      if (rank(clause) >= worst || !all_literals(clause, [&](Var var, const Word* values) {
            return !is_subset(store.domain(var), values, stride_);
          })) {
        --clauses_;
        continue;
      }
      std::memmove(&words_[end], &words_[clause], (next - clause) * sizeof(Word));
      words_[end] = std::bit_cast<Word>(Header{own.size, own.glue, 0});
      end += next - clause;
    }
    words_.resize(end);
  }

  std::size_t variables_;
  std::uint32_t stride_;
  Array<Word> words_;
  Watches watches_;
  std::size_t clauses_ = 0;
  std::size_t limit_ = 0;
  std::size_t head_ = 0;
};

}  // namespace horario::engine::detail
