// The words that a model is written in: comparisons, logic, functions and constraints on many variables.
#pragma once

#include <horario/engine/detail/constraints/all_different.hpp>
#include <horario/engine/detail/constraints/cumulative.hpp>
#include <horario/engine/detail/constraints/element.hpp>
#include <horario/engine/detail/constraints/maximum.hpp>
#include <horario/engine/detail/constraints/no_overlap.hpp>
#include <horario/engine/detail/constraints/product.hpp>
#include <horario/engine/detail/constraints/regular.hpp>
#include <horario/engine/detail/constraints/table.hpp>
#include <horario/engine/detail/posting/functions.hpp>
#include <horario/engine/detail/posting/logic.hpp>

namespace horario::engine {

// Logic and comparisons. They can be nested, negated and counted.

inline Constraint operator!(const Constraint& a) { return Constraint(new detail::Negation(a)); }
inline Constraint any_of(Constraints parts) {
  return Constraint(new detail::Junction(std::move(parts), true));
}
inline Constraint all_of(Constraints parts) {
  return Constraint(new detail::Junction(std::move(parts), false));
}
inline Constraint operator||(const Constraint& a, const Constraint& b) { return any_of({a, b}); }
inline Constraint operator&&(const Constraint& a, const Constraint& b) { return all_of({a, b}); }
inline Constraint implies(const Constraint& condition, const Constraint& then) { return !condition || then; }

inline Constraint operator==(Expression a, const Expression& b) {
  return Constraint(new detail::Comparison(std::move(a) - b, detail::Comparison::zero));
}
inline Constraint operator<=(Expression a, const Expression& b) {
  return Constraint(new detail::Comparison(std::move(a) - b, detail::Comparison::at_most_zero));
}
inline Constraint operator!=(const Expression& a, const Expression& b) { return !(a == b); }
inline Constraint operator>=(const Expression& a, const Expression& b) { return b <= a; }
inline Constraint operator<(const Expression& a, const Expression& b) { return !(b <= a); }
inline Constraint operator>(const Expression& a, const Expression& b) { return !(a <= b); }

inline Constraint iff(const Constraint& a, const Constraint& b) {
  return Constraint(new detail::Equivalence(a, b));
}

inline Constraint in(Expression member, std::vector<Int> values) {
  return Constraint(new detail::Membership(std::move(member), detail::ranges_of(std::move(values))));
}

/// The same for a variable of Problem::add_variable.
inline Constraint in(Var var, ValueSet values) {
  return Constraint(new detail::InSet(var, std::move(values)));
}

// Functions.

inline Expression operator*(const Expression& a, const Expression& b) {
  if (const std::optional<Int> factor = a.number()) return std::move(Expression().add(b, *factor));
  if (const std::optional<Int> factor = b.number()) return std::move(Expression().add(a, *factor));
  return Expression(new detail::Function({a, b}, detail::post_product));
}

inline Expression sum(const Expressions& items) {
  Expression total;
  for (const Expression& item : items) total += item;
  return total;
}

/// How many of `items` equal `value`.
inline Expression count(const Expressions& items, const Expression& value) {
  Expression total;
  for (const Expression& item : items) total += item == value;
  return total;
}

/// The item at `index`, which counts from 0. The index is held within the list even under a condition.
inline Expression element(Expressions items, const Expression& index) {
  items.push_back(index);
  return Expression(new detail::Function(std::move(items), detail::post_element));
}

inline Expression min(Expressions items) {
  return Expression(new detail::Function(std::move(items), detail::post_extreme<-1>));
}
inline Expression max(Expressions items) {
  return Expression(new detail::Function(std::move(items), detail::post_extreme<1>));
}
inline Expression abs(const Expression& item) {
  return Expression(new detail::Function({item}, detail::post_abs));
}

// Constraints on many variables. To negate one, or to put it under a condition, throws std::invalid_argument.

inline Constraint all_different(Expressions items) {
  return Constraint(new detail::Global(std::move(items), detail::post_all_different));
}

/// `items` equal one of `rows`.
inline Constraint table(Expressions items, std::vector<std::vector<Int>> rows) {
  for (const std::vector<Int>& row : rows)
    detail::expect(row.size() == items.size(), "horario: a row needs one value for each variable");
  auto post = [rows = std::move(rows)](detail::Blueprint& blueprint, std::span<const detail::Integer> vars) {
    detail::post_table(blueprint, vars, rows);
  };
  return Constraint(new detail::Global(std::move(items), std::move(post)));
}

/// `word` leads `automaton` from its start to an accepting state.
inline Constraint regular(Expressions word, Automaton automaton) {
  detail::expect(detail::is_deterministic(automaton), "horario: a state has two transitions for one symbol");
  auto post = [automaton = std::move(automaton)](detail::Blueprint& blueprint,
                                                 std::span<const detail::Integer> vars) {
    detail::Regular(blueprint, automaton).post(vars);
  };
  return Constraint(new detail::Global(std::move(word), std::move(post)));
}

/// Of each two tasks, one ends by the time that the other starts. No duration is negative.
inline Constraint no_overlap(Expressions starts, const Expressions& durations) {
  detail::expect(starts.size() == durations.size(), "horario: each task needs a start and a duration");
  for (const Expression& duration : durations) starts.push_back(duration);
  return Constraint(new detail::Global(std::move(starts), detail::post_no_overlap));
}

/// The tasks that run at any one time demand at most `capacity`. None of those numbers, nor a duration, is
/// negative.
inline Constraint cumulative(Expressions starts, const Expressions& durations, const Expressions& demands,
                             const Expression& capacity) {
  detail::expect(starts.size() == durations.size() && starts.size() == demands.size(),
                 "horario: each task needs a start, a duration and a demand");
  for (const Expression& duration : durations) starts.push_back(duration);
  for (const Expression& demand : demands) starts.push_back(demand);
  starts.push_back(capacity);
  return Constraint(new detail::Global(std::move(starts), detail::post_cumulative));
}

}  // namespace horario::engine
