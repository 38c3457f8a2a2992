// Branch and bound: after each solution, the search goes on for a cheaper one with all that it has learnt.
#pragma once

#include <horario/engine/detail/search/backtracking.hpp>
#include <horario/engine/detail/search/learning.hpp>
#include <horario/engine/result.hpp>

namespace horario::engine::detail {

/// The value of one variable, as a cost.
class IntegerCost final : public Objective {
 public:
  explicit IntegerCost(const IntVar& x) : x_(x), var_(x.var()) {}

  [[nodiscard]] std::span<const Var> variables() const override { return {&var_, 1}; }
  [[nodiscard]] double cost(std::span<const Value> values) override {
    return static_cast<double>(Solution(values)[x_]);
  }
  [[nodiscard]] bool propagate(Domains& domains, double ceiling) override {
    if (static_cast<double>(domains.max(x_)) < ceiling) return true;
    domains.because();
    return domains.set_max(x_, static_cast<Int>(ceiling) - 1);
  }

 private:
  IntVar x_;
  Var var_;
};

class Minimisation {
 public:
  /// If the objective is the value of `cost`, give that too. Costs are reported times `sign`.
  Minimisation(const Network& network, const Options& options, Var cost = no_var, int sign = 1)
      : options_(options),
        cost_(cost),
        sign_(sign),
        whole_(network, options, choose_kernel(options.isa, network.stride()), result_.statistics) {}

  Result run(Objective& objective, double ceiling) && {
    for (const Var var : objective.variables()) expect(var < whole_.all.size(), "horario: no such variable");
    try {
      const bool alive =
          whole_.start(options_.propagation, options_.order) && whole_.inference.bound(objective, ceiling);
      result_.exhausted = !alive || (learns(options_.order) ? learn() : backtrack()) == Status::impossible;
    } catch (const Interrupted&) {
      result_.exhausted = false;
    }
    conclude(result_);
    return std::move(result_);
  }

 private:
  Status backtrack() {
    Backtracking search(whole_.inference, *whole_.order, whole_.budget, whole_.random);
    Status status = search.next();
    for (; status == Status::solved; status = search.next()) report();
    return status;
  }

  Status learn() {
    Learning search(whole_.inference, *whole_.order, whole_.budget, whole_.random, options_.follow);
    search.add_beliefs();
    // While better solutions come at once it aims ever lower, so that a wide cost does not fall by ones.
    for (Int step = 1;;) {
      const std::uint64_t restarts = result_.statistics.restarts;
      const Status status = search.run(whole_.all, ~std::uint64_t{0});
      if (status != Status::solved) return status;
      report();
      search.stay_near_solution(cost_);
      if (cost_ == no_var) continue;
      const bool aim_met = search.aim.var == no_var || stored_cost() <= search.aim.value;
      step = aim_met && restarts == result_.statistics.restarts ? std::min(2 * step, largest_int) : 1;
      search.aim = {cost_, Decision::at_most, stored_cost() - step};
    }
  }

  [[nodiscard]] Int stored_cost() const {
    return result_[IntVar(whole_.inference.state.store.integer(cost_))];
  }

  void report() {
    ++result_.statistics.solutions;
    result_.status = Status::solved;
    result_.values = whole_.inference.values;
    // Adding 0 turns a negative zero into the usual one.
    result_.cost = sign_ * whole_.inference.ceiling + 0.0;
    if (options_.on_better) options_.on_better(result_);
  }

  const Options& options_;
  Var cost_;
  int sign_;
  Result result_;
  WholeSearch whole_;
};

}  // namespace horario::engine::detail
