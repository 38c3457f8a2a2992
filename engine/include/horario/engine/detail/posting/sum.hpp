// A linear sum of variables and Booleans, as the constraints on sums take it.
#pragma once

#include <horario/engine/detail/posting/clause.hpp>

namespace horario::engine::detail {

/// A variable times a number that is not 0.
struct Term {
  Int coefficient;
  Integer x;

  [[nodiscard, gnu::always_inline]] Int min(const Domains& domains) const {
    return coefficient * (coefficient > 0 ? domains.min(x) : domains.max(x));
  }
  [[nodiscard, gnu::always_inline]] Int max(const Domains& domains) const { return -(-*this).min(domains); }
  [[nodiscard]] bool set_max(Domains& domains, Int most) const {
    if (coefficient > 0) return domains.set_max(x, floor_divide(most, coefficient));
    return domains.set_min(x, ceil_divide(most, coefficient));
  }
  [[nodiscard]] bool set_min(Domains& domains, Int fewest) const {
    return (-*this).set_max(domains, -fewest);
  }
  /// Adds the fact that the term is at least `fewest`.
  void at_least(Reason& reason, Int fewest) const {
    if (coefficient > 0)
      reason.at_least(x, ceil_divide(fewest, coefficient));
    else
      reason.at_most(x, floor_divide(fewest, coefficient));
  }
  void at_most(Reason& reason, Int most) const { (-*this).at_least(reason, -most); }

  Term operator-() const { return {-coefficient, x}; }
};

/// Counts `weight` if `b` holds.
struct Flag {
  Int weight;
  Boolean b;
};

struct Sum {
  Int constant = 0;
  std::vector<Term> terms{};
  std::vector<Flag> flags{};

  Sum operator-() const {
    Sum negated = *this;
    negated.constant = -constant;
    for (Term& term : negated.terms) term.coefficient = -term.coefficient;
    for (Flag& flag : negated.flags) flag.weight = -flag.weight;
    return negated;
  }
};

/// Lists each variable once, with no offset, and moves all that is fixed to the constant. Whatever posts a
/// sum takes it in this form.
inline Sum simplified(const Blueprint& blueprint, Sum sum) {
  std::sort(sum.terms.data(), sum.terms.data() + sum.terms.size(),
            [](const Term& a, const Term& b) { return a.x.var < b.x.var; });
  std::size_t kept = 0;
  for (const Term& term : sum.terms) {
    // The list is rewritten in place, so this is a copy.
    const auto [coefficient, x] = Term(term);
    const bool fixed = is_fixed(blueprint, x);
    sum.constant = plus(sum.constant, times(coefficient, fixed ? least(blueprint, x) : x.offset));
    if (fixed) continue;
    if (kept == 0 || sum.terms[kept - 1].x.var != x.var) sum.terms[kept++] = {0, blueprint.integer(x.var)};
    Int& total = sum.terms[kept - 1].coefficient;
    total = plus(total, coefficient);
    if (total == 0) --kept;
  }
  sum.terms.resize(kept);
  kept = 0;
  for (const Flag& flag : sum.flags) {
    const Boolean b = known(blueprint, flag.b);
    if (b.is_true()) sum.constant = plus(sum.constant, flag.weight);
    if (!b.is_true() && !b.is_false() && flag.weight != 0) sum.flags[kept++] = flag;
  }
  sum.flags.resize(kept);
  return sum;
}

inline Int least(const Blueprint& blueprint, const Term& term) {
  return times(term.coefficient,
               term.coefficient > 0 ? least(blueprint, term.x) : greatest(blueprint, term.x));
}

/// The least and the greatest that the sum could be.
inline Range span_of(const Blueprint& blueprint, const Sum& sum) {
  Range span{sum.constant, sum.constant};
  for (const Term& term : sum.terms) {
    span.low = plus(span.low, least(blueprint, term));
    span.high = plus(span.high, -least(blueprint, -term));
  }
  for (const Flag& flag : sum.flags) {
    Int& side = flag.weight < 0 ? span.low : span.high;
    side = plus(side, flag.weight);
  }
  return span;
}

inline bool is_unary(const Sum& sum) { return sum.terms.size() == 1 && sum.flags.empty(); }

/// The values of the one variable of `sum` at which it is at most 0.
inline Ranges where_at_most(const Sum& sum) {
  const Int coefficient = sum.terms.front().coefficient;
  if (coefficient > 0) return {{below_all, floor_divide(-sum.constant, coefficient)}};
  return {{ceil_divide(-sum.constant, coefficient), above_all}};
}

/// The value of the one variable of `sum` at which it is 0, if there is one.
inline Ranges where_zero(const Sum& sum) {
  const Int coefficient = sum.terms.front().coefficient;
  if (sum.constant % coefficient != 0) return {};
  return {{-sum.constant / coefficient, -sum.constant / coefficient}};
}

}  // namespace horario::engine::detail
