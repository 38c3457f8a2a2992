// Constraints as a user of the engine would write them.
#pragma once

#include <algorithm>
#include <horario/engine.hpp>
#include <utility>
#include <vector>

namespace horario::engine::testing {

/// The values must not add up to a multiple of three.
class NoMultipleOfThree final : public Propagator {
 public:
  explicit NoMultipleOfThree(std::vector<Var> vars) : vars_(std::move(vars)) {}

  bool propagate(Domains& domains, Var) const override {
    Value sum = 0;
    Var open = no_var;
    for (const Var var : vars_) {
      if (domains.fixed(var))
        sum += domains.value(var);
      else if (std::exchange(open, var) != no_var)
        return true;
    }
    if (open == no_var) return sum % 3 != 0;
    bool alive = true;
    domains.for_each(open,
                     [&](Value v) { alive = alive && ((sum + v) % 3 != 0 || domains.remove(open, v)); });
    return alive;
  }

 private:
  std::vector<Var> vars_;
};

/// x < y, by reasoning on bounds.
class Less final : public Propagator {
 public:
  Less(Var x, Var y) : x_(x), y_(y) {}

  bool propagate(Domains& domains, Var) const override {
    Value greatest = 0;
    domains.for_each(y_, [&](Value v) { greatest = v; });
    bool alive = true;
    domains.for_each(x_, [&](Value v) { alive = alive && (v < greatest || domains.remove(x_, v)); });
    domains.for_each(y_, [&](Value v) { alive = alive && (v > domains.value(x_) || domains.remove(y_, v)); });
    return alive;
  }

 private:
  Var x_;
  Var y_;
};

/// If each of `given` takes one of `values`, then `var` takes `value`.
struct Implication {
  std::vector<Var> given;
  ValueSet values;
  Var var;
  Value value;
};

/// Several rules in one. It names the reason for each thing that it does.
class Implications final : public Propagator {
 public:
  explicit Implications(std::vector<Implication> rules) : rules_(std::move(rules)) {}

  bool propagate(Domains& domains, Var) const override {
    return std::all_of(rules_.begin(), rules_.end(), [&](const Implication& rule) {
      for (const Var var : rule.given)
        if (!domains.within(var, rule.values)) return true;
      domains.because(rule.given);
      return domains.assign(rule.var, rule.value);
    });
  }

 private:
  std::vector<Implication> rules_;
};

}  // namespace horario::engine::testing
