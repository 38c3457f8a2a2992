// One descent with forward checking and MRV that never backtracks. It settles most real problems, and it
// keeps no causes and almost no trail, so it runs before anything else is built.
#pragma once

#include <horario/engine/detail/budget.hpp>
#include <horario/engine/detail/order/mrv.hpp>

namespace horario::engine::detail {

class Dive {
 public:
  // Changes are forgotten after each node. A cascade too long for the trail's room counts as a failure.
  Dive(const Network& network, Kernel kernel, Budget& budget, Statistics& statistics)
      : network_(network),
        budget_(budget),
        statistics_(statistics),
        store_(network.domains(), network.stride(), kernel, {},
               128 + 2 * std::size_t{network.variables()} * network.lines()),
        order_(network.variables()) {}

  /// Fills `values` and returns true if it reaches a solution. Failure proves nothing.
  bool run(std::vector<Value>& values) {
    bool alive = start();
    while (alive && order_.least() != Tournament::absent) {
      if (budget_.spent(statistics_)) return false;
      ++statistics_.nodes;
      const auto var = static_cast<Var>(order_.least());
      alive = store_.assign(var, network_.first_choice(store_, var)) && propagate();
    }
    if (!alive) {
      ++statistics_.failures;
      return false;
    }
    values.resize(network_.variables());
    for (Var var = 0; var < network_.variables(); ++var) values[var] = store_.first(var);
    return true;
  }

 private:
  bool start() {
    Vector<Var> fixed;
    for (Var var = 0; var < network_.variables(); ++var) {
      if (store_.size(var) == 0) return false;
      if (store_.fixed(var))
        fixed.push_back(var);
      else
        rank(var, store_.size(var));
    }
    Domains domains(store_);
    for (std::uint32_t custom = 0; custom < network_.customs(); ++custom)
      if (!network_.run(custom, domains, no_var)) return false;
    return propagate() && std::all_of(fixed.begin(), fixed.end(),
                                      [this](Var var) { return forward_check(var) && propagate(); });
  }

  void rank(Var var, std::uint32_t size) {
    order_.lower(var, Tournament::key(mrv_rank(network_, var, size), var));
  }

  bool forward_check(Var var) {
    const Value value = store_.first(var);
    statistics_.revisions += network_.degree(var);
    for (const Arc& arc : network_.arcs(var))
      if (store_.revise(arc.others, var, network_.row(arc.rows, value)) != no_var) return false;
    Domains domains(store_);
    for (const std::uint32_t custom : network_.watchers(var))
      if (budget_.stopped(statistics_) || !network_.run(custom, domains, var)) return false;
    return true;
  }

  bool wake_eager(Var var) {
    Domains domains(store_);
    for (const std::uint32_t custom : network_.watchers(var))
      if (network_.eager(custom) && !network_.run(custom, domains, var)) return false;
    return true;
  }

  bool propagate() {
    for (std::size_t head = 0; head < store_.mark(); ++head) {
      const Change change = store_.change(head);
      if (change.after > 1) {
        rank(change.var, change.after);
        // Of several changes to one variable, the last will do.
        if (network_.any_eager() && change.after == store_.size(change.var) && !wake_eager(change.var))
          return false;
      } else {
        order_.set(change.var, Tournament::absent);
        if (!forward_check(change.var)) return false;
      }
    }
    store_.forget();
    return true;
  }

  const Network& network_;
  Budget& budget_;
  Statistics& statistics_;
  Store store_;
  Tournament order_;
};

}  // namespace horario::engine::detail
