// Draws the constraints on plain variables, which have the problem's width.
#pragma once

#include "globals.hpp"

namespace horario::engine::harness {

/// Some of the plain variables, each once.
struct PlainScope {
  explicit PlainScope(Trial& trial) {
    const int percent_left_out = trial.dice.among({0, 40});
    for (const std::size_t position : trial.plain_variables()) {
      if (trial.dice.chance(percent_left_out)) continue;
      vars.push_back(trial.var(position));
      terms.push_back(variable(trial, position));
    }
  }

  std::vector<Var> vars;
  Terms terms;
};

/// An arbitrary weight from -5 to 5.
inline Int weight_of(Int salt, Int value) { return (value + salt) * (value + 3 * salt + 1) % 11 - 5; }

inline WeightedSum weighted_sum(const PlainScope& scope, Value width, Int salt) {
  WeightedSum sum(width);
  for (const Var var : scope.vars) sum.add(var, [&](Value value) { return weight_of(salt, value); });
  return sum;
}

inline Int total_weight(const PlainScope& scope, const Point& point, Int salt) {
  Int total = 0;
  for (const Int value : values_at(scope.terms, point)) total += weight_of(salt, value);
  return total;
}

inline void post_forbid(Trial& trial, const PlainScope& scope) {
  const Int salt = trial.dice.between(0, 10);
  const auto clash = [=](Int a, Int b) { return weight_of(salt, a + 2 * b) > 2; };
  const auto holds = [=](const Point& point) {
    return !clash(scope.terms.front().at(point), scope.terms.back().at(point));
  };
  trial.note(holds, call("forbid_first_and_last", scope.terms, salt));
  trial.problem.forbid(scope.vars.front(), scope.vars.back(), Conflicts(trial.problem.width(), clash));
}

inline void post_plain_no_overlap(Trial& trial, const PlainScope& scope) {
  const Int gap = trial.dice.between(1, 2);
  const auto clash = [=](Int a, Int b) { return std::abs(a - b) < gap; };
  const auto holds = [=](const Point& point) {
    Numbers values = values_at(scope.terms, point);
    std::ranges::sort(values);
    return std::ranges::adjacent_find(values, clash) == values.end();
  };
  trial.note(holds, call("no_overlap_within", scope.terms, gap));
  trial.problem.no_overlap(scope.vars, Conflicts(trial.problem.width(), clash));
}

inline void post_plain_table(Trial& trial, const PlainScope& scope) {
  std::vector<Numbers> rows = draw_rows(trial, scope.terms);
  std::erase_if(rows, [&](const Numbers& row) { return std::ranges::max(row) >= trial.problem.width(); });
  std::vector<std::vector<Value>> plain_rows;
  plain_rows.reserve(rows.size());
  for (const Numbers& row : rows) plain_rows.emplace_back(row.begin(), row.end());
  trial.note(among_rows(scope.terms, rows), call("p.table", scope.terms, rows));
  trial.problem.table(scope.vars, plain_rows);
}

inline void post_plain_at_most(Trial& trial, const PlainScope& scope) {
  const Value width = trial.problem.width();
  const Numbers counted = scattered(trial.dice, 4, 0, width - 1);
  const Int limit = trial.dice.between(0, 2);
  const auto holds = [=](const Point& point) {
    const auto counts = [&](Int value) { return std::ranges::binary_search(counted, value); };
    return std::ranges::count_if(values_at(scope.terms, point), counts) <= limit;
  };
  trial.note(holds, call("p.at_most", limit, scope.terms, counted));
  trial.problem.at_most(static_cast<std::uint32_t>(limit), scope.vars, set_of(counted, width));
}

inline void post_weighted_sum(Trial& trial, const PlainScope& scope) {
  const Int salt = trial.dice.between(0, 10);
  const Int limit = total_weight(scope, trial.random_point(), salt);
  const WeightedSum sum = weighted_sum(scope, trial.problem.width(), salt);
  if (trial.dice.chance(50)) {
    trial.note([=](const Point& point) { return total_weight(scope, point, salt) <= limit; },
               call("weight_at_most", limit, scope.terms, salt));
    trial.problem.at_most(limit, sum);
  } else {
    trial.note([=](const Point& point) { return total_weight(scope, point, salt) >= limit; },
               call("weight_at_least", limit, scope.terms, salt));
    trial.problem.at_least(limit, sum);
  }
}

/// Posts nothing if too few plain variables are drawn.
inline void post_plain(Trial& trial) {
  const PlainScope scope(trial);
  if (scope.vars.size() < 2) return;
  const auto post = trial.dice.among(
      {post_forbid, post_plain_no_overlap, post_plain_table, post_plain_at_most, post_weighted_sum});
  post(trial, scope);
}

}  // namespace horario::engine::harness
