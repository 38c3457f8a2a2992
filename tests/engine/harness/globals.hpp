// Draws the constraints that can only be posted, each beside what it means on numbers.
#pragma once

#include "formulas.hpp"

namespace horario::engine::harness {

/// Most of the variables, each once.
inline Terms draw_distinct(Trial& trial) {
  const int percent = trial.dice.among({60, 100});
  Terms terms;
  for (std::size_t i = 0; i < trial.variables.size(); ++i)
    if (trial.dice.chance(percent)) terms.push_back(variable(trial, i));
  return terms;
}

inline Claim draw_all_different(Trial& trial) {
  Terms terms = draw_distinct(trial);
  const int percent_moved = trial.dice.among({0, 40});
  for (Term& term : terms)
    if (trial.dice.chance(percent_moved)) term = term + draw_constant(trial);
  while (trial.dice.chance(30)) terms.push_back(draw_operand(trial));
  const auto holds = [=](const Point& point) {
    Numbers values = values_at(terms, point);
    std::ranges::sort(values);
    return std::ranges::adjacent_find(values) == values.end();
  };
  return {all_different(expressions_of(terms)), holds, call("all_different", terms)};
}

/// Most rows can be taken. A few have a value that may be in no domain.
inline std::vector<Numbers> draw_rows(Trial& trial, const Terms& terms) {
  return several(trial, 0, trial.dice.among({4, 20, 90}), [&](Trial&) {
    Numbers row = values_at(terms, trial.random_point());
    if (trial.dice.chance(15)) row[trial.dice.below(row.size())] += 1;
    return row;
  });
}

inline Predicate among_rows(const Terms& terms, std::vector<Numbers> rows) {
  std::ranges::sort(rows);
  return [=](const Point& point) { return std::ranges::binary_search(rows, values_at(terms, point)); };
}

inline Claim draw_table(Trial& trial) {
  const Terms terms = several(trial, 1, 4, draw_operand);
  const std::vector<Numbers> rows = draw_rows(trial, terms);
  return {table(expressions_of(terms), rows), among_rows(terms, rows), call("table", terms, rows)};
}

inline bool accepts(const Automaton& automaton, const Numbers& word) {
  Int state = automaton.start;
  for (const Int symbol : word) {
    const auto step = std::ranges::find_if(automaton.transitions, [&](const Transition& transition) {
      return transition.from == state && transition.symbol == symbol;
    });
    if (step == automaton.transitions.end()) return false;
    state = step->to;
  }
  return std::ranges::count(automaton.accepting, state) != 0;
}

inline Claim draw_regular(Trial& trial) {
  Dice& dice = trial.dice;
  const Terms terms = several(trial, 0, 5, draw_operand);
  Numbers symbols;
  for (int word = 0; word < 8; ++word)
    for (const Int symbol : values_at(terms, trial.random_point()))
      if (std::ranges::count(symbols, symbol) == 0) symbols.push_back(symbol);

  const Numbers states = scattered(dice, dice.between(1, 5), -9, 99);
  Automaton automaton{dice.one_of(states), {}, {}};
  std::vector<Numbers> steps;
  for (const Int state : states) {
    if (dice.chance(60)) automaton.accepting.push_back(state);
    for (const Int symbol : symbols) {
      if (dice.chance(12)) continue;
      automaton.transitions.push_back({state, symbol, dice.one_of(states)});
      steps.push_back({state, symbol, automaton.transitions.back().to});
    }
  }
  const auto holds = [=](const Point& point) { return accepts(automaton, values_at(terms, point)); };
  const std::vector<std::string> fields{text_of(automaton.start), text_of(steps),
                                        text_of(automaton.accepting)};
  return {regular(expressions_of(terms), automaton), holds, call("regular", terms, fields)};
}

}  // namespace horario::engine::harness
