// Puts questions about a partial assignment to propagators, which know only domains.
#pragma once

#include <horario/engine/detail/budget.hpp>
#include <horario/engine/detail/network.hpp>
#include <horario/engine/detail/random.hpp>

namespace horario::engine::detail {

/// A placed variable looks fixed, and a waiting one has its whole domain.
class Probe {
 public:
  /// `domains` must outlive this.
  Probe(const Network& network, std::span<const Word> domains, Kernel kernel, Budget& budget,
        const Statistics& statistics)
      : network_(network), domains_(domains), budget_(budget), statistics_(statistics) {
    if (network.customs() != 0) store_.emplace(domains, network.stride(), kernel);
  }

  void place(Var var, Value value) {
    if (network_.watchers(var).empty()) return;
    store_->assign(var, value);
    store_->forget();
  }

  void lift(Var var) {
    if (!network_.watchers(var).empty()) store_->reset(var, network_.row(domains_.data(), var));
  }

  /// Whether `custom` can still hold, now that `var` is placed.
  bool holds(std::uint32_t custom, Var var) {
    const bool alive = run(custom, var);
    store_->undo(0);
    return alive;
  }

  /// Writes the values that propagators would take from the waiting `var`; false if it has no propagator.
  bool find_refused(Var var, Word* refused) {
    if (network_.watchers(var).empty()) return false;
    std::fill_n(refused, network_.stride(), 0);
    for (const std::uint32_t custom : network_.watchers(var)) {
      if (run(custom, no_var))
        for (std::uint32_t w = 0; w < network_.stride(); ++w) refused[w] |= ~store_->domain(var)[w];
      store_->undo(0);
    }
    return true;
  }

  /// A placed variable whose eviction alone mends `custom`; or else any placed one; or else `var` itself.
  Var find_victim(std::uint32_t custom, Var var, std::span<const Value> values, Random& random) {
    const std::span<const Var> scope = network_.scope(custom);
    Var victim = var;
    for (std::size_t tried = 0, start = random.below(scope.size()); tried < scope.size(); ++tried) {
      const Var other = scope[(start + tried) % scope.size()];
      if (other == var || values[other] == no_value) continue;
      victim = other;
      lift(other);
      const bool mended = holds(custom, var);
      place(other, values[other]);
      if (mended) break;
    }
    return victim;
  }

 private:
  bool run(std::uint32_t custom, Var var) {
    if (budget_.stopped(statistics_)) throw Interrupted();
    Domains domains(*store_);
    return network_.run(custom, domains, var);
  }

  const Network& network_;
  std::span<const Word> domains_;
  Budget& budget_;
  const Statistics& statistics_;
  std::optional<Store> store_;
};

}  // namespace horario::engine::detail
