// Each operator and function of the engine beside what it means on numbers.
#pragma once

#include <cmath>
#include <numeric>

#include "trial.hpp"

namespace horario::engine::harness {

using Terms = std::vector<Term>;
using Numbers = std::vector<Int>;

inline Expressions expressions_of(const Terms& terms) {
  std::vector<Expression> expressions;
  for (const Term& term : terms) expressions.push_back(term.expression);
  return expressions;
}

inline Numbers values_at(const Terms& terms, const Point& point) {
  Numbers values;
  values.reserve(terms.size());
  for (const Term& term : terms) values.push_back(term.at(point));
  return values;
}

inline bool is_wide(const Term& term) { return term.reach > 1e4; }

inline Term constant(Int number) {
  return {number, [=](const Point&) { return number; }, std::abs(static_cast<double>(number)),
          text_of(number)};
}

inline Term variable(const Trial& trial, std::size_t position) {
  const Variable& chosen = trial.variables[position];
  const Int reach = std::max(-chosen.values.front(), chosen.values.back());
  Term term{chosen.number, [=](const Point& point) { return point[position]; }, static_cast<double>(reach),
            name_of(position)};
  if (chosen.boolean) term.expression = *chosen.boolean;
  return term;
}

/// 1 where the claim holds, and 0 elsewhere.
inline Term indicator(const Claim& claim) {
  return {claim.constraint, [holds = claim.holds](const Point& point) { return Int{holds(point)}; }, 1,
          call("Expression", claim)};
}

/// The term `expression`, which is `meaning` of the values of `parts`.
inline Term function_of(const Terms& parts, Expression expression, Int (*meaning)(const Numbers&),
                        std::string text) {
  double reach = 1;
  for (const Term& part : parts) reach += part.reach + 1;
  return {std::move(expression), [=](const Point& point) { return meaning(values_at(parts, point)); }, reach,
          std::move(text)};
}

inline Term operator+(const Term& a, const Term& b) {
  return {a.expression + b.expression,
          [x = a.at, y = b.at](const Point& point) { return x(point) + y(point); }, a.reach + b.reach,
          "(" + a.text + " + " + b.text + ")"};
}

inline Term operator-(const Term& a, const Term& b) {
  return {a.expression - b.expression,
          [x = a.at, y = b.at](const Point& point) { return x(point) - y(point); }, a.reach + b.reach,
          "(" + a.text + " - " + b.text + ")"};
}

inline Term operator-(const Term& a) {
  return {-a.expression, [x = a.at](const Point& point) { return -x(point); }, a.reach, "-(" + a.text + ")"};
}

/// A product that could be too large for a cost is drawn as a sum instead.
inline Term operator*(const Term& a, const Term& b) {
  const double reach = std::max(a.reach, 1.0) * std::max(b.reach, 1.0);
  if (reach > 0x1p50) return a + b;
  return {a.expression * b.expression,
          [x = a.at, y = b.at](const Point& point) { return x(point) * y(point); }, reach,
          "(" + a.text + " * " + b.text + ")"};
}

inline Term sum_of(const Terms& terms) {
  const auto meaning = [](const Numbers& values) { return std::reduce(values.begin(), values.end()); };
  return function_of(terms, sum(expressions_of(terms)), meaning, call("sum", terms));
}

inline Term min_of(const Terms& terms) {
  const auto meaning = [](const Numbers& values) { return std::ranges::min(values); };
  return function_of(terms, min(expressions_of(terms)), meaning, call("min", terms));
}

inline Term max_of(const Terms& terms) {
  const auto meaning = [](const Numbers& values) { return std::ranges::max(values); };
  return function_of(terms, max(expressions_of(terms)), meaning, call("max", terms));
}

inline Term abs_of(const Term& term) {
  const auto meaning = [](const Numbers& values) { return std::abs(values[0]); };
  return function_of({term}, abs(term.expression), meaning, call("abs", term));
}

inline Term count_of(const Terms& terms, const Term& value) {
  Terms parts = terms;
  parts.push_back(value);
  const auto meaning = [](const Numbers& values) -> Int {
    return std::count(values.begin(), values.end() - 1, values.back());
  };
  return function_of(parts, count(expressions_of(terms), value.expression), meaning,
                     call("count", terms, value));
}

/// The term must be used, since the trial notes that its index is held in range.
inline Term element_of(Trial& trial, const Terms& terms, const Term& index) {
  const auto in_range = [at = index.at, size = std::ssize(terms)](const Point& point) {
    return 0 <= at(point) && at(point) < size;
  };
  trial.predicates.emplace_back(in_range);
  Terms parts = terms;
  parts.push_back(index);
  const auto meaning = [](const Numbers& values) {
    return values[std::clamp<Int>(values.back(), 0, std::ssize(values) - 2)];
  };
  return function_of(parts, element(expressions_of(terms), index.expression), meaning,
                     call("element", terms, index));
}

template <class Compare>
Claim compared(const Term& a, const char* sign, const Term& b, Compare compare) {
  return {compare(a.expression, b.expression),
          [=, x = a.at, y = b.at](const Point& point) { return compare(x(point), y(point)); },
          "(" + a.text + sign + b.text + ")"};
}

inline Claim member(const Term& term, const Numbers& values) {
  const auto holds = [values, at = term.at](const Point& point) {
    return std::ranges::count(values, at(point)) != 0;
  };
  return {in(term.expression, values), holds, call("in", term, values)};
}

inline Claim negation(const Claim& claim) {
  return {!claim.constraint, [holds = claim.holds](const Point& point) { return !holds(point); },
          "!" + claim.text};
}

/// The claim `constraint`, which is `meaning` of whether `a` and `b` hold.
inline Claim joined(const Claim& a, const Claim& b, Constraint constraint, bool (*meaning)(bool, bool),
                    std::string text) {
  return {std::move(constraint),
          [=, x = a.holds, y = b.holds](const Point& point) { return meaning(x(point), y(point)); },
          std::move(text)};
}

inline Claim implication(const Claim& a, const Claim& b) {
  const auto meaning = [](bool x, bool y) { return !x || y; };
  return joined(a, b, implies(a.constraint, b.constraint), meaning, call("implies", a, b));
}

inline Claim equivalence(const Claim& a, const Claim& b) {
  const auto meaning = [](bool x, bool y) { return x == y; };
  return joined(a, b, iff(a.constraint, b.constraint), meaning, call("iff", a, b));
}

inline Claim both(const Claim& a, const Claim& b) {
  const auto meaning = [](bool x, bool y) { return x && y; };
  return joined(a, b, a.constraint && b.constraint, meaning, "(" + a.text + " && " + b.text + ")");
}

inline Claim either(const Claim& a, const Claim& b) {
  const auto meaning = [](bool x, bool y) { return x || y; };
  return joined(a, b, a.constraint || b.constraint, meaning, "(" + a.text + " || " + b.text + ")");
}

/// Every one of the claims holds or, if not `every`, at least one does.
inline Claim quantified(const std::vector<Claim>& claims, bool every) {
  Constraints constraints;
  for (const Claim& claim : claims) constraints.push_back(claim.constraint);
  const auto holds = [=](const Point& point) {
    const auto here = [&](const Claim& claim) { return claim.holds(point); };
    return every ? std::ranges::all_of(claims, here) : std::ranges::any_of(claims, here);
  };
  if (every) return {all_of(constraints), holds, call("all_of", claims)};
  return {any_of(constraints), holds, call("any_of", claims)};
}

}  // namespace horario::engine::harness
