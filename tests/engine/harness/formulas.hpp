// Draws the terms and claims that nest, negate and reify freely.
#pragma once

#include "terms.hpp"
#include "variables.hpp"

namespace horario::engine::harness {

/// From `least` to `most` results of `draw`.
template <class Draw>
auto several(Trial& trial, Int least, Int most, Draw draw) {
  std::vector<decltype(draw(trial))> drawn;
  for (Int left = trial.dice.between(least, most); left > 0; --left) drawn.push_back(draw(trial));
  return drawn;
}

inline Term draw_variable(Trial& trial) { return variable(trial, trial.dice.below(trial.variables.size())); }

inline Term draw_constant(Trial& trial) { return constant(trial.dice.between(-3, 5)); }

/// A value that the term can take, or one beside it.
inline Int draw_near(Trial& trial, const Term& term) {
  const Int value = term.at(trial.random_point());
  return value + trial.dice.among<Int>({0, 0, 0, 0, 0, 0, -1, 1});
}

inline Claim draw_relation(Trial& trial, const Term& a, const Term& b) {
  switch (trial.dice.below(8)) {
    case 0:
      return compared(a, " < ", b, std::less{});
    case 1:
      return compared(a, " <= ", b, std::less_equal{});
    case 2:
      return compared(a, " > ", b, std::greater{});
    case 3:
      return compared(a, " >= ", b, std::greater_equal{});
    case 4:
    case 5:
      return compared(a, " != ", b, std::not_equal_to{});
    default:
      return compared(a, " == ", b, std::equal_to{});
  }
}

inline Claim draw_member(Trial& trial, const Term& term) {
  return member(term, several(trial, 0, 4, [&](Trial&) { return draw_near(trial, term); }));
}

/// A claim about one variable.
inline Claim draw_literal(Trial& trial) {
  const std::size_t position = trial.dice.below(trial.variables.size());
  const Term term = variable(trial, position);
  if (const auto boolean = trial.variables[position].boolean; boolean && trial.dice.chance(80)) {
    Claim claim{*boolean, [=](const Point& point) { return point[position] == 1; }, term.text};
    if (trial.dice.chance(50)) return claim;
    return {!*boolean, negation(claim).holds, "!" + term.text};
  }
  if (trial.dice.chance(20)) return draw_member(trial, term);
  return draw_relation(trial, term, constant(draw_near(trial, term)));
}

inline Term defined(Trial& trial, Term term) {
  const Kept kept = draw_kept(trial.dice, term.reach);
  term.text = call("p.define", term, kept);
  term.expression = trial.problem.define(term.expression, kept);
  return term;
}

inline Claim reified(Trial& trial, const Claim& claim) {
  return {trial.problem.reify(claim.constraint), claim.holds, call("p.reify", claim)};
}

/// What a function or a global constraint is given: mostly a variable, perhaps moved or turned round.
inline Term draw_operand(Trial& trial) {
  Term term = draw_variable(trial);
  switch (trial.dice.below(20)) {
    case 0:
    case 1:
      return draw_constant(trial);
    case 2:
    case 3:
    case 4:
      return term + draw_constant(trial);
    case 5:
      return -term;
    case 6:
      return term * draw_constant(trial);
    case 7:
      return term - draw_variable(trial);
    case 8:
      return indicator(draw_literal(trial));
    case 9:
      return defined(trial, term + draw_variable(trial));
    default:
      return term;
  }
}

/// An operand that is moved so that it can take a value from 0 to `greatest`.
inline Term draw_small_operand(Trial& trial, Int greatest) {
  Term term = draw_operand(trial);
  const Int value = term.at(trial.random_point());
  if (0 <= value && value <= greatest) return term;
  return term + constant(trial.dice.between(0, greatest) - value);
}

inline Term draw_addend(Trial& trial) {
  Term term = trial.dice.chance(25) ? indicator(draw_literal(trial)) : draw_variable(trial);
  if (trial.dice.chance(40)) return term;
  return constant(trial.dice.among<Int>({-1, -1, -1, 0, 2, -2, 3, -5, 7, 1000, -1'000'003})) * term;
}

inline Term draw_sum(Trial& trial) { return sum_of(several(trial, 1, 6, draw_addend)); }

/// A sum of literals alone, which the engine may treat in a way of its own.
inline Term draw_tally(Trial& trial) {
  const Int heaviest = trial.dice.among<Int>({1, 1, 4});
  return sum_of(several(trial, 0, 8, [&](Trial&) {
    const Term term = indicator(draw_literal(trial));
    return constant(trial.dice.between(1, heaviest)) * term;
  }));
}

inline Term draw_difference(Trial& trial) {
  const Term term = draw_variable(trial);
  return term - draw_variable(trial);
}

inline Term draw_min(Trial& trial) { return min_of(several(trial, 1, 4, draw_operand)); }
inline Term draw_max(Trial& trial) { return max_of(several(trial, 1, 4, draw_operand)); }
inline Term draw_abs(Trial& trial) {
  return abs_of(trial.dice.among({draw_operand, draw_difference})(trial));
}

inline Term draw_product(Trial& trial) {
  const Term term = draw_operand(trial);
  if (trial.dice.chance(25)) return term * term;
  return term * draw_operand(trial);
}

inline Term draw_count(Trial& trial) {
  const Terms terms = several(trial, 0, 5, draw_operand);
  return count_of(terms, trial.dice.among({draw_constant, draw_operand})(trial));
}

inline Term draw_element(Trial& trial) {
  const Terms terms = several(trial, 1, 6, trial.dice.among({draw_constant, draw_operand}));
  return element_of(trial, terms, draw_small_operand(trial, std::ssize(terms) - 1));
}

/// Any function but element(), which constrains its index.
inline Term draw_function(Trial& trial) {
  return trial.dice.among({draw_sum, draw_tally, draw_min, draw_max, draw_abs, draw_product, draw_count})(
      trial);
}

inline Term draw_nested_function(Trial& trial) {
  const Terms parts = several(trial, 2, 2, draw_function);
  return trial.dice.among({parts[0] * parts[1], abs_of(parts[0] - parts[1]), min_of(parts), max_of(parts)});
}

/// Compares the term with something that comes close to it at some point.
inline Claim draw_comparison(Trial& trial, const Term& term) {
  if (trial.dice.chance(40)) return draw_relation(trial, term, constant(draw_near(trial, term)));
  const Term other = draw_variable(trial);
  if (trial.dice.chance(30)) return draw_relation(trial, other, term);
  return draw_relation(trial, term, other + constant(draw_near(trial, term - other)));
}

inline Claim draw_clause(Trial& trial) { return quantified(several(trial, 0, 5, draw_literal), false); }

inline Claim draw_logic(Trial& trial, int depth) {
  Dice& dice = trial.dice;
  if (depth == 0 && dice.chance(5)) {
    const bool truth = dice.chance(50);
    return {Constraint(truth), [=](const Point&) { return truth; }, call("Constraint", Int{truth})};
  }
  if (depth == 0 && dice.chance(70)) return draw_literal(trial);
  if (depth == 0) return draw_comparison(trial, draw_operand(trial));

  const auto draw_part = [&](Trial&) { return draw_logic(trial, static_cast<int>(dice.below(depth))); };
  if (dice.chance(15)) return negation(draw_part(trial));
  if (dice.chance(10)) return reified(trial, draw_part(trial));
  const std::vector<Claim> parts = several(trial, 0, 3, draw_part);
  if (parts.size() != 2) return quantified(parts, dice.chance(50));
  return dice.among({implication, equivalence, both, either})(parts[0], parts[1]);
}

/// Posts the claim as it is, negated, under a condition, as a condition, or reified.
inline void post_somehow(Trial& trial, Claim claim) {
  Dice& dice = trial.dice;
  if (dice.chance(15)) claim = negation(claim);
  if (dice.chance(10)) claim = reified(trial, claim);
  if (dice.chance(50)) return trial.post(claim);
  const Claim condition = draw_literal(trial);
  trial.post(dice.among(
      {implication(condition, claim), implication(claim, condition), equivalence(condition, claim)}));
}

}  // namespace horario::engine::harness
