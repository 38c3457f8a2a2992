// A sum is 0, if a condition holds. Short sums of few values are domain consistent, and others reason on
// bounds.
#pragma once

#include <horario/engine/detail/constraints/function.hpp>
#include <horario/engine/detail/constraints/linear.hpp>

namespace horario::engine::detail {

/// A relation between two variables that has a condition gets a clause for each value, up to so many.
inline constexpr Int most_values_under_condition = 12;

/// If `condition` holds, each value of the first term leaves the second just the value that makes the sum 0,
/// or if not `equal` all but that.
inline void post_by_values(Blueprint& blueprint, const Boolean& condition, const Term& first,
                           const Term& second, Int constant, bool equal) {
  for (const Int value : values_of(blueprint, first.x)) {
    const Int rest = -constant - first.coefficient * value;
    const Range partner{rest / second.coefficient, rest / second.coefficient};
    const bool has_partner = rest % second.coefficient == 0;
    if (!equal && !has_partner) continue;
    Clause clause(blueprint);
    clause.add(!condition).add_outside(first.x, {value, value});
    if (equal && has_partner) clause.add_inside(second.x, partner);
    if (!equal) clause.add_outside(second.x, partner);
    clause.post();
  }
}

/// Whether it is a sum of just so many variables, each with at most `most` values, and kept by them.
inline bool is_small(const Blueprint& blueprint, const Sum& sum, std::size_t variables, Int most) {
  for (const Term& term : sum.terms)
    if (!suits_function(blueprint, term.x) || size_of(blueprint, term.x) > most) return false;
  return sum.terms.size() == variables && sum.flags.empty();
}

/// Posts a sum of three in which one variable tells the other two, as the place in a grid tells the row and
/// the column. False if it is no such sum.
inline bool post_as_place(Blueprint& blueprint, Sum sum) {
  for (Term& term : sum.terms)
    if (size_of(blueprint, term.x) > size_of(blueprint, sum.terms[0].x)) std::swap(term, sum.terms[0]);
  const Term& place = sum.terms[0];
  const Term& row = sum.terms[1];
  const Term& column = sum.terms[2];
  if (size_of(blueprint, row.x) * size_of(blueprint, column.x) > most_arguments) return false;
  std::vector<Image> rows;
  std::vector<Image> columns;
  ValueSet taken(place.x.words * word_bits);
  const std::vector<Int> across = values_of(blueprint, column.x);
  for (const Int a : values_of(blueprint, row.x))
    for (const Int b : across) {
      const Int rest = -sum.constant - row.coefficient * a - column.coefficient * b;
      const Int value = rest / place.coefficient;
      if (rest % place.coefficient != 0 || !has_value(blueprint, place.x, value)) continue;
      if (taken.contains(static_cast<Value>(value))) return false;
      taken.insert(static_cast<Value>(value));
      rows.emplace_back(a, value);
      columns.emplace_back(b, value);
    }
  post_function(blueprint, place.x, std::move(rows), row.x);
  post_function(blueprint, place.x, std::move(columns), column.x);
  return true;
}

inline void post_zero(Blueprint& blueprint, const Boolean& condition, Sum sum) {
  const Range span = span_of(blueprint, sum);
  if (span.low > 0 || span.high < 0) return Clause(blueprint).add(!condition).post();
  if (is_unary(sum)) return require_in(blueprint, condition, sum.terms.front().x, where_zero(sum));
  if (is_small(blueprint, sum, 2, condition.is_true() ? most_arguments : most_values_under_condition)) {
    post_by_values(blueprint, condition, sum.terms[0], sum.terms[1], sum.constant, true);
    post_by_values(blueprint, condition, sum.terms[1], sum.terms[0], sum.constant, true);
    return;
  }
  if (condition.is_true() && is_small(blueprint, sum, 3, most_arguments) && post_as_place(blueprint, sum))
    return;
  post_at_most_zero(blueprint, condition, -sum);
  post_at_most_zero(blueprint, condition, std::move(sum));
}

inline void post_equal(Blueprint& blueprint, const Boolean& condition, const Integer& x, const Integer& y) {
  post_zero(blueprint, condition, simplified(blueprint, {0, {{1, x}, {-1, y}}}));
}

/// A variable that equals the sum. It is a new one only if none that is there can serve.
inline Integer define(Blueprint& blueprint, Sum sum, Kept kept) {
  const Range span = span_of(blueprint, sum);
  if (sum.terms.empty() && sum.flags.empty()) return constant(blueprint, sum.constant);
  if (is_unary(sum) && sum.terms.front().coefficient == 1) return shifted(sum.terms.front().x, sum.constant);
  if (sum.terms.empty() && sum.flags.size() == 1 && sum.flags.front().weight == 1)
    return shifted(as_number(blueprint, sum.flags.front().b), sum.constant);
  for (const Term& term : sum.terms)
    if (kept == Kept::automatic && term.x.by_bounds()) kept = Kept::by_bounds;
  const Integer total = add_integer(blueprint, span.low, span.high, kept);
  sum.terms.push_back({-1, total});
  post_zero(blueprint, always, simplified(blueprint, std::move(sum)));
  return total;
}

}  // namespace horario::engine::detail
