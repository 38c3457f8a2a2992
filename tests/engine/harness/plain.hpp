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

inline void post_test(Trial& trial, const PlainScope& scope) {
  const Int salt = trial.dice.between(0, 10);
  const auto passes = [salt](const auto& values) {
    Int mixed = 0;
    for (const auto value : values) mixed = (3 * mixed + value / 2) % 1000;
    return weight_of(salt, mixed) < 2;
  };
  trial.note([=](const Point& point) { return passes(values_at(scope.terms, point)); },
             call("p.require", scope.terms, salt));
  trial.problem.require(scope.vars, passes);
}

inline void post_in_places(Trial& trial, const PlainScope& scope) {
  const Int gap = trial.dice.between(1, 3);
  const auto clash = [=](Int a, Int b) { return std::abs(a - b) < gap; };
  Terms places;
  Expressions expressions;
  while (places.size() < scope.vars.size()) {
    const std::size_t position = trial.dice.below(trial.variables.size());
    const Numbers& values = trial.variables[position].values;
    const bool suits = values.front() >= 0 && values.back() < 1000 && trial.dice.chance(70);
    places.push_back(suits ? variable(trial, position) : constant(trial.dice.between(0, 1)));
    expressions.push_back(places.back().expression);
  }
  const auto holds = [=](const Point& point) {
    const Numbers values = values_at(scope.terms, point);
    const Numbers where = values_at(places, point);
    for (std::size_t a = 0; a < values.size(); ++a)
      for (std::size_t b = 0; b < a; ++b)
        if (where[a] == where[b] && clash(values[a], values[b])) return false;
    return true;
  };
  trial.note(holds, call("no_overlap_in_places", scope.terms, places, gap));
  trial.problem.no_overlap(scope.vars, expressions, Conflicts(trial.problem.width(), clash));
}

/// The first is in a set just when the last is, or else one of them is.
inline void post_in_sets(Trial& trial, const PlainScope& scope) {
  const Numbers values = scattered(trial.dice, 4, 0, trial.problem.width() - 1);
  const bool both = trial.dice.chance(50);
  const auto holds = [=](const Point& point) {
    const bool first = std::ranges::binary_search(values, scope.terms.front().at(point));
    const bool last = std::ranges::binary_search(values, scope.terms.back().at(point));
    return both ? first == last : first || last;
  };
  trial.note(holds, call(both ? "in_set_alike" : "either_in_set", scope.terms, values));
  const Constraint first = in(scope.vars.front(), set_of(values, trial.problem.width()));
  const Constraint last = in(scope.vars.back(), set_of(values, trial.problem.width()));
  trial.problem.post(both ? iff(first, last) : first || last);
}

/// Posts nothing if too few plain variables are drawn.
template <void (*post)(Trial&, const PlainScope&)>
void post_on_plain(Trial& trial) {
  if (const PlainScope scope(trial); scope.vars.size() >= 2) post(trial, scope);
}

inline void post_any_plain(Trial& trial, const PlainScope& scope) {
  const auto post = trial.dice.among(
      {post_forbid, post_plain_no_overlap, post_plain_table, post_plain_at_most, post_weighted_sum});
  post(trial, scope);
}

}  // namespace horario::engine::harness
