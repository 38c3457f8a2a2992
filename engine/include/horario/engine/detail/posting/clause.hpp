// Builds clauses from facts about variables, and Booleans that stand for such facts.
#pragma once

#include <boost/container/small_vector.hpp>
#include <horario/engine/detail/posting/variables.hpp>

namespace horario::engine::detail {

/// The values from `low` to `high`.
struct Range {
  Int low;
  Int high;
};
/// In order, and with a gap between each two.
using Ranges = std::vector<Range>;

inline constexpr Int below_all = -2 * largest_int;
inline constexpr Int above_all = 2 * largest_int;

inline Ranges ranges_of(std::vector<Int> values) {
  std::sort(values.begin(), values.end());
  Ranges ranges;
  for (const Int value : values) {
    if (ranges.empty() || ranges.back().high + 1 < value) ranges.push_back({value, value});
    ranges.back().high = checked(value);
  }
  return ranges;
}

inline Ranges complement(const Ranges& ranges) {
  Ranges gaps;
  Int next = below_all;
  for (const Range& range : ranges) {
    if (next < range.low) gaps.push_back({next, range.low - 1});
    next = range.high + 1;
  }
  if (next <= above_all) gaps.push_back({next, above_all});
  return gaps;
}

inline Boolean reify_in(Blueprint& blueprint, const Integer& x, const Ranges& ranges);

/// At least one of the facts that are added must hold.
class Clause {
 public:
  explicit Clause(Blueprint& blueprint) : blueprint_(blueprint) {}

  Clause& add(const Boolean& b) {
    holds_ = holds_ || b.is_true();
    return b.is_true() ? *this : add(b.yes);
  }

  /// `x` takes a value of the set, or if not `inside` one that is not in it. The set is laid out as `x` is.
  Clause& add(const Integer& x, const ValueSet& places, bool inside) {
    for (std::uint32_t word = 0; word < x.words; ++word) {
      const Word mask = word < places.words().size() ? places.words()[word] : 0;
      add(x.among(word, blueprint_.domains[x.cell + word] & (inside ? mask : ~mask)));
    }
    return *this;
  }

  Clause& add_outside(const Integer& x, Range range) {
    if (x.by_bounds()) return add(x.at_most(range.low - 1)).add(x.at_least(range.high + 1));
    for (std::uint32_t word = 0; word < x.words; ++word)
      add(x.among(word, x.below(word, range.low) | ~x.below(word, range.high + 1)));
    return *this;
  }

  Clause& add_inside(const Integer& x, Range range) {
    if (x.by_bounds()) return add(reify_in(blueprint_, x, {range}));
    for (std::uint32_t word = 0; word < x.words; ++word)
      add(x.among(word, x.below(word, range.high + 1) & ~x.below(word, range.low)));
    return *this;
  }

  Clause& add_in(const Integer& x, const Ranges& ranges) {
    for (const Range& range : ranges) add_inside(x, range);
    return *this;
  }

  /// A clause on one key narrows its first domain instead.
  void post() {
    join_cells();
    if (holds_ || covers_a_domain()) return;
    if (literals_.empty()) return contradict(blueprint_);
    if (literals_.front().key() == literals_.back().key()) return narrow();
    blueprint_.general = true;
    blueprint_.literals.insert(blueprint_.literals.end(), literals_.data(),
                               literals_.data() + literals_.size());
    blueprint_.clause_sizes.push_back(static_cast<std::uint32_t>(literals_.size()));
  }

 private:
  Clause& add(const Literal& literal) {
    if (!literal.is_void()) literals_.push_back(literal);
    return *this;
  }

  /// Leaves one open literal for each cell, in order, with only values that are in the first domain.
  void join_cells() {
    std::sort(literals_.data(), literals_.data() + literals_.size(),
              [](const Literal& a, const Literal& b) { return a.cell < b.cell; });
    std::size_t kept = 0;
    for (Literal literal : literals_) {
      const Word domain = blueprint_.domains[literal.cell];
      if (!literal.open_in(domain)) continue;
      if (literal.form() != Literal::bound) literal.values &= domain;
      if (kept == 0 || literals_[kept - 1].cell != literal.cell)
        literals_[kept++] = literal;
      else if (literal.form() != Literal::bound)
        literals_[kept - 1].values |= literal.values;
      else if (literal.threshold() < literals_[kept - 1].threshold())
        literals_[kept - 1] = literal;
    }
    literals_.resize(kept);
  }

  [[nodiscard]] bool covers_a_domain() const {
    Var key = no_var;
    Int covered = 0;
    for (const Literal& literal : literals_) {
      if (literal.form() == Literal::bound) {
        if (static_cast<Int>(other_half(literal)) <= -literal.threshold()) return true;
        continue;
      }
      if (std::exchange(key, literal.key()) != literal.key())
        covered = -size_of(blueprint_, blueprint_.integer(key));
      covered += count_bits(literal.values);
      if (covered == 0) return true;
    }
    return false;
  }

  [[nodiscard]] Word& other_half(const Literal& literal) const {
    return blueprint_.domains[std::size_t{literal.key() ^ 1} * blueprint_.stride];
  }

  void narrow() {
    const Literal& first = literals_.front();
    if (first.form() == Literal::bound) {
      other_half(first) = static_cast<Word>(-first.threshold());
      return;
    }
    const Integer x = blueprint_.integer(first.key());
    std::fill_n(&blueprint_.domains[x.cell], x.words, 0);
    for (const Literal& literal : literals_) blueprint_.domains[literal.cell] = literal.values;
  }

  Blueprint& blueprint_;
  boost::container::small_vector<Literal, 8> literals_;
  bool holds_ = false;
};

inline constexpr Boolean always = Boolean::constant(true);

/// If `condition` holds, `x` is in one of the ranges.
inline void require_in(Blueprint& blueprint, const Boolean& condition, const Integer& x,
                       const Ranges& ranges) {
  if (!x.by_bounds()) return Clause(blueprint).add(!condition).add_in(x, ranges).post();
  for (const Range& gap : complement(ranges)) Clause(blueprint).add(!condition).add_outside(x, gap).post();
}

/// It is a new variable only if no single literal can say so.
inline Boolean reify_in(Blueprint& blueprint, const Integer& x, const Ranges& ranges) {
  if (x.words == 1) {
    Word mask = 0;
    for (const Range& range : ranges) mask |= x.below(0, range.high + 1) & ~x.below(0, range.low);
    return among(blueprint, x, mask);
  }
  if (ranges.empty()) return !always;
  const Range first = ranges.front();
  if (x.by_bounds() && ranges.size() == 1 && first.low <= least(blueprint, x))
    return known(blueprint, Boolean{x.at_most(first.high), x.at_least(first.high + 1)});
  if (x.by_bounds() && ranges.size() == 1 && first.high >= greatest(blueprint, x))
    return known(blueprint, Boolean{x.at_least(first.low), x.at_most(first.low - 1)});
  const Boolean b = add_boolean(blueprint);
  require_in(blueprint, b, x, ranges);
  require_in(blueprint, !b, x, complement(ranges));
  return known(blueprint, b);
}

/// The same for a set that is laid out as `x` is.
inline Boolean reify_in(Blueprint& blueprint, const Integer& x, const ValueSet& places) {
  if (x.words == 1) return among(blueprint, x, places.words().front());
  const Word* const domain = &blueprint.domains[x.cell];
  if (!intersects(domain, places.words().data(), x.words)) return !always;
  if (is_subset(domain, places.words().data(), x.words)) return always;
  const Boolean b = add_boolean(blueprint);
  Clause(blueprint).add(!b).add(x, places, true).post();
  Clause(blueprint).add(b).add(x, places, false).post();
  return b;
}

/// A variable that takes just these values.
inline Integer add_sparse(Blueprint& blueprint, const Ranges& ranges, Kept kept) {
  if (ranges.empty()) return add_integer(blueprint, 1, 0, kept);
  const Integer x = add_integer(blueprint, ranges.front().low, ranges.back().high, kept);
  require_in(blueprint, always, x, ranges);
  return x;
}

/// The Boolean as 0 or 1. It is a new variable only if the Boolean's own cannot serve.
inline Integer as_number(Blueprint& blueprint, const Boolean& b) {
  if (b.is_true() || b.is_false()) return constant(blueprint, b.is_true() ? 1 : 0);
  if (b.yes.form() == Literal::word && std::has_single_bit(b.no.values) && b.yes.values == 2 * b.no.values)
    return shifted(blueprint.integer(b.yes.key()), -Int{lowest_bit(b.no.values)});
  const Boolean copy = add_boolean(blueprint);
  Clause(blueprint).add(!b).add(copy).post();
  Clause(blueprint).add(b).add(!copy).post();
  return blueprint.integer(copy.yes.key());
}

}  // namespace horario::engine::detail
