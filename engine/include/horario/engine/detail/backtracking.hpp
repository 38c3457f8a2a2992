// Depth-first search with forward checking and MRV: try var = value, and on failure var != value.
#pragma once

#include <horario/engine/detail/budget.hpp>
#include <horario/engine/detail/network.hpp>
#include <horario/engine/detail/tournament.hpp>

namespace horario::engine::detail {

class Backtracking {
 public:
  Backtracking(const Network& network, const Options& options, Kernel kernel)
      : network_(network),
        store_(network.domains(), network.stride(), kernel),
        budget_(options),
        order_(network.variables()),
        ties_(network.variables()),
        decisions_(network.variables()) {
    for (Var var = 0; var < network.variables(); ++var)
      ties_[var] = max_degree - std::min(network.degree(var), max_degree);
  }

  /// Calls `found(store)` at each solution while it returns true. Returns whether the tree was exhausted.
  template <class Found>
  bool run(Found found) {
    if (!propagate_root()) return true;
    order_.set_all(network_.variables(), [this](std::size_t var) { return key(static_cast<Var>(var)); });
    for (std::size_t depth = 0;;) {
      bool alive = false;
      if (order_.least() == Tournament::absent) {
        ++statistics.solutions;
        if (!found(store_)) return false;
      } else {
        if (budget_.spent(statistics)) return false;
        const auto var = static_cast<Var>(order_.least());
        decisions_[depth++] = {var, store_.first(var), store_.mark()};
        ++statistics.nodes;
        alive = store_.assign(var, store_.first(var)) && propagate();
      }
      while (!alive) {
        if (depth == 0) return true;
        const Decision last = decisions_[--depth];
        undo(last.mark);
        alive = store_.remove(last.var, last.value) && propagate();
      }
    }
  }

  Statistics statistics;

 private:
  struct Decision {
    Var var;
    Value value;
    std::size_t mark;
  };
  static constexpr std::uint32_t max_degree = 4095;

  [[nodiscard]] Tournament::Key key(Var var) const {
    if (store_.fixed(var)) return Tournament::absent;
    return Tournament::Key{std::min(store_.size(var), 0xffffeU) << 12 | ties_[var]} << 32 | var;
  }

  bool forward_check(Var var) {
    const Value value = store_.first(var);
    for (const Arc& arc : network_.arcs(var)) {
      statistics.revisions += arc.others.size() - (arc.group == no_group ? 0 : 1);
      if (store_.revise(arc.others, var, network_.row(arc.rows, value)) != no_var) return false;
    }
    Domains domains(store_);
    for (const std::uint32_t custom : network_.watchers(var))
      if (!network_.custom(custom).propagate(domains, var)) return false;
    return true;
  }

  bool propagate_root() {
    std::vector<Var> fixed;
    for (Var var = 0; var < network_.variables(); ++var) {
      if (store_.size(var) == 0) return false;
      if (store_.fixed(var)) fixed.push_back(var);
    }
    Domains domains(store_);
    for (std::uint32_t custom = 0; custom < network_.customs(); ++custom)
      if (!network_.custom(custom).propagate(domains, no_var)) return false;
    return std::all_of(fixed.begin(), fixed.end(), [this](Var var) { return forward_check(var); }) &&
           propagate();
  }

  /// The trail is also the queue: each change past `head_` has yet to be passed on.
  bool propagate() {
    const std::size_t start = head_;
    for (; head_ < store_.mark(); ++head_)
      if (store_.change(head_).after == 1 && !forward_check(store_.change(head_).var)) {
        ++statistics.failures;
        head_ = start;
        return false;
      }
    reorder(start, head_);
    return true;
  }

  void undo(std::size_t mark) {
    store_.undo(mark);
    reorder(mark, std::exchange(head_, mark));
  }

  void reorder(std::size_t begin, std::size_t end) {
    for (std::size_t index = begin; index < end; ++index)
      order_.set(store_.change(index).var, key(store_.change(index).var));
  }

  const Network& network_;
  Store store_;
  Budget budget_;
  Tournament order_;
  Buffer<std::uint32_t> ties_;
  Buffer<Decision> decisions_;
  std::size_t head_ = 0;
};

}  // namespace horario::engine::detail
