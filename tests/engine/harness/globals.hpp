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

/// Durations or demands: all constant, or with some variables among them.
inline Terms draw_amounts(Trial& trial, Int count) {
  const int percent_variable = trial.dice.among({0, 40});
  return several(trial, count, count, [&](Trial&) {
    if (trial.dice.chance(percent_variable)) return draw_small_operand(trial, 3);
    return constant(trial.dice.among({0, 1, 1, 1, 2, 2, 3, 4}));
  });
}

inline Terms draw_starts(Trial& trial) {
  if (Terms starts = draw_distinct(trial); !starts.empty() && trial.dice.chance(50)) return starts;
  return several(trial, 1, 5, [](Trial& same) { return draw_small_operand(same, 7); });
}

inline bool any_negative(const Numbers& numbers) { return std::ranges::min(numbers) < 0; }

inline Claim draw_no_overlap(Trial& trial) {
  const Terms starts = draw_starts(trial);
  const Terms durations = draw_amounts(trial, std::ssize(starts));
  const auto holds = [=](const Point& point) {
    const Numbers start = values_at(starts, point);
    const Numbers duration = values_at(durations, point);
    for (std::size_t a = 0; a < start.size(); ++a)
      for (std::size_t b = 0; b < a; ++b)
        if (start[a] + duration[a] > start[b] && start[b] + duration[b] > start[a]) return false;
    return !any_negative(duration);
  };
  return {no_overlap(expressions_of(starts), expressions_of(durations)), holds,
          call("no_overlap", starts, durations)};
}

inline Claim draw_cumulative(Trial& trial) {
  const Terms starts = draw_starts(trial);
  const Terms durations = draw_amounts(trial, std::ssize(starts));
  const Terms demands = draw_amounts(trial, std::ssize(starts));
  const Term capacity = draw_amounts(trial, 1)[0] + constant(trial.dice.between(0, 3));
  const auto holds = [=](const Point& point) {
    const Numbers start = values_at(starts, point);
    const Numbers duration = values_at(durations, point);
    const Numbers demand = values_at(demands, point);
    // The load is highest at the start of some task.
    for (const Int time : start) {
      Int load = 0;
      for (std::size_t task = 0; task < start.size(); ++task)
        if (start[task] <= time && time < start[task] + duration[task]) load += demand[task];
      if (load > capacity.at(point)) return false;
    }
    return !any_negative(duration) && !any_negative(demand) && capacity.at(point) >= 0;
  };
  return {cumulative(expressions_of(starts), expressions_of(durations), expressions_of(demands),
                     capacity.expression),
          holds, call("cumulative", starts, durations, demands, capacity)};
}

}  // namespace horario::engine::harness
