// Depth-first search with forward checking and MRV: try var = value, and on failure var != value.
#pragma once

#include <horario/engine/detail/budget.hpp>
#include <horario/engine/detail/forward_checking.hpp>
#include <horario/engine/detail/mrv.hpp>

namespace horario::engine::detail {

class Backtracking {
 public:
  Backtracking(const Network& network, const Options& options, Kernel kernel)
      : network_(network),
        store_(network.domains(), network.stride(), kernel),
        budget_(options),
        order_(network.variables()),

        decisions_(network.variables()) {}

  /// Calls `found(store)` at each solution while it returns true. Returns whether the tree was exhausted.
  template <class Found>
  bool run(Found found) {
    if (!check_root(network_, store_, statistics) || !propagate()) return true;
    for (Var var = 0; var < network_.variables(); ++var) order_.set(var, key(var));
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

  [[nodiscard]] Tournament::Key key(Var var) const {
    if (store_.fixed(var)) return Tournament::absent;
    return mrv_key(network_, var, store_.size(var));
  }

  /// The trail is also the queue: each change past `head_` has yet to be passed on.
  bool propagate() {
    const std::size_t start = head_;
    for (; head_ < store_.mark(); ++head_)
      if (store_.change(head_).after == 1 &&
          !(forward_check(network_, store_, store_.change(head_).var, statistics) &&
            wake_customs(network_, store_, store_.change(head_).var))) {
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

  Buffer<Decision> decisions_;
  std::size_t head_ = 0;
};

}  // namespace horario::engine::detail
