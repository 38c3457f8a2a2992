// Propagators as a user would write them, with stored state, bounds and reasons of many facts.
#pragma once

#include "formulas.hpp"

namespace horario::engine::harness {

/// How a propagator explains itself. `too_little` is wrong, and the harness must notice.
enum class Blame : std::uint8_t { nothing, bounds, domains, vars, too_little };

/// The parts add up to at most the total. The sum of their least values is kept up to date on the trail.
class SumAtMost final : public Propagator {
 public:
  SumAtMost(Problem& problem, std::vector<IntVar> parts, IntVar total, Blame blame)
      : parts_(std::move(parts)), total_(total), blame_(blame) {
    Int floor = 0;
    for (const IntVar part : parts_) {
      counted_.push_back(problem.add_stored(problem.least(part)));
      floor += problem.least(part);
    }
    floor_ = problem.add_stored(floor);
  }

  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    // It only ever counts upwards, so it goes wrong unless backtracking restores what it stored.
    for (std::size_t i = 0; i < parts_.size(); ++i) {
      const Int rise = domains.min(parts_[i]) - domains.get(counted_[i]);
      if (rise <= 0) continue;
      domains.set(counted_[i], domains.min(parts_[i]));
      domains.set(floor_, domains.get(floor_) + rise);
    }
    explain(domains, parts_.size());
    if (!domains.set_min(total_, domains.get(floor_))) return false;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
      const Int others = domains.get(floor_) - domains.get(counted_[i]);
      explain(domains, i);
      if (!domains.set_max(parts_[i], domains.max(total_) - others)) return false;
    }
    return true;
  }

 private:
  /// Blames the total and every part but `skipped`.
  void explain(Domains& domains, std::size_t skipped) const {
    if (blame_ == Blame::nothing) return;
    if (blame_ == Blame::vars) {
      std::vector<Var> vars{total_.var()};
      for (std::size_t i = 0; i < parts_.size(); ++i)
        if (i != skipped) vars.push_back(parts_[i].var());
      return domains.because(vars);
    }
    Reason reason = domains.because();
    reason.at_most(total_, domains.max(total_));
    for (std::size_t i = 0; i < parts_.size(); ++i) {
      if (i == skipped || (blame_ == Blame::too_little && i == 0)) continue;
      if (blame_ == Blame::domains)
        reason.domain_of(parts_[i]);
      else
        reason.at_least(parts_[i], domains.get(counted_[i]));
    }
  }

  std::vector<IntVar> parts_;
  IntVar total_;
  Blame blame_;
  std::vector<Stored> counted_;
  Stored floor_{};
};

/// Exactly one of the variables takes the value.
class ExactlyOnce final : public Propagator {
 public:
  ExactlyOnce(std::vector<IntVar> vars, Int value) : vars_(std::move(vars)), value_(value) {}

  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    std::vector<IntVar> able;
    Reason reason = domains.because();
    for (const IntVar var : vars_) {
      if (domains.contains(var, value_))
        able.push_back(var);
      else
        reason.differs(var, value_);
    }
    if (able.empty()) return false;
    if (able.size() == 1) return domains.assign(able[0], value_);

    const auto taker = std::ranges::find_if(able, [&](IntVar var) { return domains.fixed(var); });
    if (taker == able.end()) return true;
    domains.because().equal(*taker, domains.value(*taker));
    able.erase(taker);
    return std::ranges::all_of(able, [&](IntVar var) { return domains.remove(var, value_); });
  }

 private:
  std::vector<IntVar> vars_;
  Int value_;
};

inline std::vector<IntVar> define_all(Trial& trial, const Terms& terms) {
  std::vector<IntVar> vars;
  for (const Term& term : terms) vars.push_back(trial.problem.define(term.expression));
  return vars;
}

inline Wake draw_wake(Dice& dice) {
  return dice.among({Wake::fixed, Wake::narrowed, Wake::bounds, Wake::values});
}

inline void post_sum_at_most(Trial& trial, Blame blame) {
  Terms parts = several(trial, 1, 6, draw_operand);
  Term total = draw_variable(trial);
  // With a wide variable on both sides, its bounds would creep towards each other for too long.
  if (is_wide(total)) std::erase_if(parts, is_wide);
  const Term sum = sum_of(parts);
  total = total + constant(draw_near(trial, sum - total));
  const Wake wake = draw_wake(trial.dice);
  trial.note(compared(sum, " <= ", total, std::less_equal{}).holds,
             call("sum_at_most", parts, total, call("Blame", Int(blame)), call("Wake", Int(wake))));

  std::vector<IntVar> vars = define_all(trial, parts);
  const IntVar total_var = trial.problem.define(total.expression);
  const auto propagator = std::make_shared<SumAtMost>(trial.problem, vars, total_var, blame);
  vars.push_back(total_var);
  trial.problem.add(vars, propagator, wake);
}

inline void post_exactly_once(Trial& trial) {
  const Terms terms = several(trial, 1, 6, draw_operand);
  const Int value = draw_near(trial, terms[0]);
  const Wake wake = draw_wake(trial.dice);
  trial.note([=](const Point& point) { return std::ranges::count(values_at(terms, point), value) == 1; },
             call("exactly_once", terms, value, call("Wake", Int(wake))));
  const std::vector<IntVar> vars = define_all(trial, terms);
  trial.problem.add(vars, std::make_shared<ExactlyOnce>(vars, value), wake);
}

}  // namespace horario::engine::harness
