// Learnt nogoods. Each is kept as a clause: at least one of its variables takes a value in the set given for
// it.
#pragma once

#include <horario/engine/detail/state.hpp>

namespace horario::engine::detail {

class Nogoods {
 public:
  struct Clause {
    std::uint32_t begin;  ///< Its literals.
    std::uint32_t end;
    std::uint32_t glue;              ///< The decision levels that it spanned; the fewer, the more useful.
    mutable std::uint32_t uses = 0;  ///< As a reason, of late.

    [[nodiscard]] std::uint32_t rank() const { return 16 * glue / (1 + uses); }
  };

  explicit Nogoods(const Network& network)
      : stride_(network.stride()), first_watch_(network.variables(), no_watch) {}

  [[nodiscard]] const Clause& operator[](std::uint32_t clause) const { return clauses_[clause]; }
  [[nodiscard]] Var var(std::uint32_t literal) const { return vars_[literal]; }
  [[nodiscard]] const Word* values(std::uint32_t literal) const {
    return &values_[std::size_t{literal} * stride_];
  }

  /// Whether a clause of any length can be added without allocating.
  [[nodiscard]] bool has_room() const {
    return clauses_.size() < limit_ && vars_.size() + first_watch_.size() <= literal_limit_;
  }

  /// Forgets the worse half if full, and makes more room than before, so that the search stays complete.
  /// The search must be at the root.
  void make_room() {
    if (has_room()) return;
    if (!clauses_.empty()) forget_half();
    limit_ = std::max<std::size_t>(limit_ + limit_ / 32, 1000);
    literal_limit_ = vars_.size() + 2 * first_watch_.size() + 64 * (limit_ - clauses_.size());
    clauses_.reserve(limit_ +
                     first_watch_.size());  // Failures can follow each other with no decision between.
    watches_.reserve(2 * clauses_.capacity());
    vars_.reserve(literal_limit_);
    values_.reserve(literal_limit_ * stride_);
  }

  /// The first two of `vars` are watched, so they must be the last to have failed. Returns the clause's
  /// index.
  template <class ValuesOf>
  std::uint32_t add(std::span<const Var> vars, ValuesOf values_of, std::uint32_t glue) {
    const auto begin = static_cast<std::uint32_t>(vars_.size());
    for (const Var member : vars) {
      vars_.push_back(member);
      values_.insert(values_.end(), values_of(member), values_of(member) + stride_);
    }
    clauses_.push_back({begin, static_cast<std::uint32_t>(vars_.size()), glue});
    watch(begin);
    watch(begin + 1);
    return static_cast<std::uint32_t>(clauses_.size() - 1);
  }

  bool narrowed(State& state, Var changed) {
    const Store& store = state.store;
    const Word* domain = store.domain(changed);
    for (std::uint32_t* link = &first_watch_[changed]; *link != no_watch;) {
      const std::uint32_t index = *link;
      Watch& watch = watches_[index];
      if ((*domain & watch.first_word) == 0 &&
          (stride_ == 1 || !intersects(domain, values(watch.literal), stride_))) {
        const std::uint32_t other = watches_[index ^ 1].literal;
        if (!is_subset(store.domain(vars_[other]), values(other), stride_)) {
          if (const std::uint32_t spare = find_open(store, clauses_[index / 2], other); spare != no_watch) {
            *link = watch.next;
            watch = {*values(spare), spare, std::exchange(first_watch_[vars_[spare]], index)};
            continue;
          }
          if (!state.blame({Cause::nogood, index / 2}, state.store.keep(vars_[other], values(other))))
            return false;
        }
      }
      link = &watch.next;
    }
    return true;
  }

 private:
  static constexpr std::uint32_t no_watch = ~std::uint32_t{0};

  /// Clause c has watches 2c and 2c + 1. They are chained through this array, so moving one never allocates.
  struct Watch {
    Word first_word;  ///< Of the literal's values, to spare most visits a look at the clause.
    std::uint32_t literal;
    std::uint32_t next;
  };

  void watch(std::uint32_t literal) {
    const auto index = static_cast<std::uint32_t>(watches_.size());
    watches_.push_back({*values(literal), literal, std::exchange(first_watch_[vars_[literal]], index)});
  }

  [[nodiscard]] std::uint32_t find_open(const Store& store, const Clause& clause,
                                        std::uint32_t except) const {
    for (std::uint32_t literal = clause.begin; literal != clause.end; ++literal)
      if (intersects(store.domain(vars_[literal]), values(literal), stride_) && literal != except)
        return literal;
    return no_watch;
  }

  void forget_half() {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> ranks;  // Ties go to the newest.
    for (std::uint32_t index = 0; index < clauses_.size(); ++index)
      ranks.emplace_back(clauses_[index].rank(), ~index);
    std::nth_element(ranks.begin(), ranks.begin() + std::ssize(ranks) / 2, ranks.end());
    const auto median = ranks[ranks.size() / 2];

    const std::vector<Clause> old_clauses = std::exchange(clauses_, {});
    const std::vector<Watch> old_watches = std::exchange(watches_, {});
    std::fill(first_watch_.begin(), first_watch_.end(), no_watch);
    std::uint32_t end = 0;
    for (std::uint32_t index = 0; index < old_clauses.size(); ++index) {
      const Clause& clause = old_clauses[index];
      if (std::pair(clause.rank(), ~index) >= median) continue;
      const std::uint32_t shift = clause.begin - end;
      for (; end + shift != clause.end; ++end) {
        vars_[end] = vars_[end + shift];
        std::memmove(&values_[std::size_t{end} * stride_], values(end + shift), stride_ * sizeof(Word));
      }
      clauses_.push_back({clause.begin - shift, end, clause.glue, clause.uses / 2});
      for (const std::size_t side : {0U, 1U})
        watch(old_watches[2 * std::size_t{index} + side].literal - shift);
    }
    vars_.resize(end);
    values_.resize(std::size_t{end} * stride_);
  }

  std::uint32_t stride_;
  std::size_t limit_ = 0;
  std::size_t literal_limit_ = 0;
  std::vector<Clause> clauses_;
  std::vector<Var> vars_;
  std::vector<Word> values_;
  std::vector<Watch> watches_;
  std::vector<std::uint32_t> first_watch_;
};

}  // namespace horario::engine::detail
