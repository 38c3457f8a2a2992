// Judges minimise() and maximise() against the solutions that brute force found.
#pragma once

#include "answers.hpp"

namespace horario::engine::harness {

using Cost = std::function<Int(const Point&)>;

/// `search` must find the least `cost` or, with a `sign` of -1, the greatest.
inline void judge_optimum(Trial& trial, const Points& solutions, const Cost& cost, Int sign,
                          const std::function<Result(const Options&)>& search) {
  std::vector<Result> reports;
  Options options = draw_options(trial);
  options.on_better = [&](const Result& better) { reports.push_back(better); };
  const Result result = search(options);
  judge_verdict(trial, result, solutions);
  expect(result.exhausted, "the optimum is not proved");
  expect(reports.empty() == solutions.empty(), "on_better is not called just when there is a solution");
  if (solutions.empty()) return;

  const Int best = cost(trial.point_of(result));
  expect(result.cost == static_cast<double>(best), "the cost is not that of the solution");
  for (const Point& point : solutions) expect(sign * best <= sign * cost(point), "the optimum is false");
  std::optional<Int> last;
  for (const Result& report : reports) {
    judge_verdict(trial, report, solutions);
    const Int next = cost(trial.point_of(report));
    expect(report.cost == static_cast<double>(next), "on_better has the wrong cost");
    expect(!last || sign * next < sign * *last, "on_better does not improve");
    last = next;
  }
  expect(last == best, "on_better misses the optimum");
}

inline void judge_expression(Trial& trial, const Points& solutions) {
  const Term cost = trial.dice.among({draw_operand, draw_sum, draw_function})(trial);
  const Int sign = trial.dice.among({1, -1});
  judge_optimum(trial, solutions, cost.at, sign, [&](const Options& options) {
    trial.text += (sign == 1 ? "minimise(p, " : "maximise(p, ") + cost.text + ", o);\n";
    if (sign == 1) return minimise(trial.problem, cost.expression, options);
    return maximise(trial.problem, cost.expression, options);
  });
}

/// A user's objective, which gives no reason for what it prunes. If `blind` it prunes nothing.
class OwnObjective final : public Objective {
 public:
  OwnObjective(std::vector<Var> vars, Int salt, bool blind)
      : vars_(std::move(vars)), salt_(salt), blind_(blind) {}

  [[nodiscard]] std::span<const Var> variables() const override { return vars_; }

  [[nodiscard]] double cost(std::span<const Value> values) override {
    Int total = 0;
    for (const Var var : vars_) total += weight_of(salt_, values[var]);
    return static_cast<double>(total);
  }

  [[nodiscard]] bool propagate(Domains& domains, double ceiling) override {
    Int floor = 0;
    for (const Var var : vars_) {
      Int least = largest_int;
      domains.for_each(var, [&](Value value) { least = std::min(least, weight_of(salt_, value)); });
      floor += least;
    }
    return blind_ || static_cast<double>(floor) < ceiling;
  }

  [[nodiscard]] Var choose(const Domains& domains) override {
    if (vars_.empty() || domains.fixed(vars_.back())) return no_var;
    return vars_.back();
  }

 private:
  std::vector<Var> vars_;
  Int salt_;
  bool blind_;
};

inline void judge_objective(Trial& trial, const Points& solutions) {
  if (trial.plain_variables().empty()) return;
  const PlainScope scope(trial);
  const Int salt = trial.dice.between(0, 10);
  const Int ceiling = trial.dice.among({0, 1000, 1000});
  const Cost cost = [&](const Point& point) { return total_weight(scope, point, salt); };
  Points below = solutions;
  std::erase_if(below, [&](const Point& point) { return cost(point) >= ceiling; });

  WeightedSum sum = weighted_sum(scope, trial.problem.width(), salt);
  OwnObjective blind(scope.vars, salt, true);
  OwnObjective pruning(scope.vars, salt, false);
  const std::array<std::pair<const char*, Objective*>, 3> objectives{
      {{"minimise_sum", &sum}, {"minimise_blind", &blind}, {"minimise_pruning", &pruning}}};
  const auto& chosen = trial.dice.one_of(objectives);
  judge_optimum(trial, below, cost, 1, [&](const Options& options) {
    trial.text += call(chosen.first, scope.terms, salt, ceiling) + ";\n";
    return minimise(trial.problem, *chosen.second, options, static_cast<double>(ceiling));
  });
}

}  // namespace horario::engine::harness
