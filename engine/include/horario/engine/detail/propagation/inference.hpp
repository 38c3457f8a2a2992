// Runs a propagation strategy, the propagators and any nogoods until nothing changes.
#pragma once

#include <horario/engine/detail/propagation/nogoods.hpp>
#include <horario/engine/detail/propagation/none.hpp>
#include <horario/engine/detail/propagation/overlap.hpp>
#include <horario/engine/detail/propagation/symmetry.hpp>

namespace horario::engine::detail {

/// Whether the strategy reasons on whole groups.
constexpr bool counts(Propagation strategy) {
  return strategy == Propagation::overlap || strategy == Propagation::automatic;
}

class Inference {
 public:
  Inference(const Network& network, Kernel kernel, Statistics& statistics)
      : state(network, kernel, statistics), nogoods(network) {}

  /// Propagates the root with forward checking, or with nothing if that is the strategy. No domain may be
  /// empty.
  bool start(Propagation strategy) {
    if (strategy == Propagation::none)
      filter_ = std::make_unique<NoPropagation>();
    else
      filter_ = std::make_unique<ForwardChecking>();
    for (std::uint32_t custom = 0; custom < state.network.customs(); ++custom)
      if (!run_custom(custom, no_var)) return false;
    return revisit_all();
  }

  /// Moves on from start() to the whole strategy. Breaking symmetry loses solutions, though never all of
  /// them.
  bool escalate(Propagation strategy, bool break_symmetry) {
    if (strategy == Propagation::ac) filter_ = std::make_unique<ArcConsistency>(state.network);
    if (counts(strategy))
      filter_ = std::make_unique<OverlapPropagation>(state, strategy == Propagation::overlap);
    if (break_symmetry) symmetry.emplace(state.network);
    return revisit_all();
  }

  /// The trail is also the queue: each change past `head_` has yet to be passed on.
  bool propagate() {
    const Store& store = state.store;
    do {
      while (head_ < store.mark()) {
        const Change& change = store.change(head_++);
        if (change.after == store.size(change.var) && !pass_on(change.var)) return false;
      }
      if (!filter_->settle(state)) return false;
    } while (head_ < store.mark());
    return true;
  }

  void undo(std::size_t mark) {
    filter_->cancel();
    state.undo(mark);
    head_ = std::min(head_, mark);
  }

  [[nodiscard]] const Slots* slots() const { return filter_->slots(); }

  State state;
  Nogoods nogoods;
  std::optional<Symmetry> symmetry;

 private:
  bool run_custom(std::uint32_t custom, Var fixed) {
    Domains domains(state.store);
    return state.blame({Cause::custom, custom}, state.network.custom(custom).propagate(domains, fixed));
  }

  bool pass_on(Var var) {
    if (!filter_->narrowed(state, var) || !nogoods.narrowed(state, var)) return false;
    if (symmetry && !symmetry->narrowed(state, var)) return false;
    if (state.store.fixed(var))
      for (const std::uint32_t custom : state.network.watchers(var))
        if (!run_custom(custom, var)) return false;
    return true;
  }

  bool revisit_all() {
    for (Var var = 0; var < state.network.variables(); ++var)
      if (!pass_on(var)) return false;
    return propagate();
  }

  std::unique_ptr<Filter> filter_;
  std::size_t head_ = 0;
};

}  // namespace horario::engine::detail
