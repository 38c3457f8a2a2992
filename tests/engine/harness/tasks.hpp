// Draws the constraints on tasks, each beside what it means on numbers.
#pragma once

#include "formulas.hpp"

namespace horario::engine::harness {

/// The last variable, which draw_windows() makes for an amount, or else any small operand.
inline Term draw_variable_amount(Trial& trial) {
  Term last = variable(trial, trial.variables.size() - 1);
  if (last.reach <= 4 && trial.dice.chance(80)) return last;
  return draw_small_operand(trial, 3);
}

/// Durations or demands: all constant, or with some variables among them.
inline Terms draw_amounts(Trial& trial, Int count) {
  const int percent_variable = trial.dice.among({0, 40});
  return several(trial, count, count, [&](Trial&) {
    if (trial.dice.chance(percent_variable)) return draw_variable_amount(trial);
    return constant(trial.dice.among({0, 1, 1, 1, 2, 2, 2, 3, 3, 4}));
  });
}

inline Terms draw_starts(Trial& trial) {
  Terms starts;
  for (std::size_t i = 0; i + 1 < trial.variables.size(); ++i) starts.push_back(variable(trial, i));
  if (!starts.empty() && trial.dice.chance(70)) return starts;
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
  const Term spare = constant(trial.dice.between(0, 3));
  const Term capacity = draw_amounts(trial, 1)[0] + spare;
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
