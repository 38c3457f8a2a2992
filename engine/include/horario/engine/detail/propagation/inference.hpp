// Runs a propagation strategy, the propagators and any nogoods until nothing changes.
#pragma once

#include <horario/engine/detail/propagation/none.hpp>
#include <horario/engine/detail/propagation/overlap.hpp>

namespace horario::engine::detail {

/// Whether the strategy reasons on whole groups.
constexpr bool counts(Propagation strategy) {
  return strategy == Propagation::overlap || strategy == Propagation::automatic;
}

class Inference {
 public:
  Inference(const Network& network, Kernel kernel, Statistics& statistics)
      : state(network, kernel, statistics) {
    if (network.customs() != 0) reasons_.reserve(state.store.capacity() + 1);
  }

  /// Forward checks the root, unless the strategy is `none`. No domain may be empty.
  bool start(Propagation strategy) {
    if (strategy == Propagation::none)
      use(new NoPropagation());
    else
      use(new ForwardChecking());
    for (std::uint32_t custom = 0; custom < state.network.customs(); ++custom)
      if (!run_custom(custom, no_var)) return false;
    return revisit_all();
  }

  /// Moves on from start() to the whole strategy.
  bool escalate(Propagation strategy) {
    if (strategy == Propagation::ac) use(new ArcConsistency(state));
    if (counts(strategy)) use(new OverlapPropagation(state, strategy == Propagation::overlap));
    return revisit_all();
  }

  /// From here on, every node must leave room for a cost below `ceiling`, which begins at `start`.
  bool bound(Objective& cost, double start) {
    objective = &cost;
    ceiling = start;
    return propagate();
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
      if (nogoods != nullptr && head_ == store.mark() && !nogoods->settle(state)) return false;
      if (objective != nullptr && head_ == store.mark()) {
        Domains domains(state.store);
        if (!state.blame({}, objective->propagate(domains, ceiling))) return false;
      }
    } while (head_ < store.mark());
    return true;
  }

  void undo(std::size_t mark) {
    filter_->undo(mark);
    if (nogoods != nullptr) nogoods->undo(mark);
    state.undo(mark);
    head_ = std::min(head_, mark);
  }

  [[nodiscard]] const Slots* slots() const { return filter_->slots(); }

  State state;
  // A learning search lends these, before escalate().
  Filter* nogoods = nullptr;
  Filter* symmetry = nullptr;
  // Set by bound().
  Objective* objective = nullptr;
  double ceiling = 0;

 private:
  /// It takes a plain pointer, since std::make_unique of each kind is slow to compile.
  void use(Filter* filter) { filter_.reset(filter); }

  bool run_custom(std::uint32_t custom, Var fixed) {
    reasons_.clear();
    Domains domains(state.store, &reasons_);
    const bool alive = state.network.custom(custom).propagate(domains, fixed);
    Cause cause{Cause::custom, custom};
    for (const Reason& reason : reasons_) {
      state.blame_until(reason.mark, cause);
      cause = reason.named ? Cause::from(custom, reason.vars) : Cause{Cause::custom, custom};
    }
    return state.blame(cause, alive);
  }

  bool pass_on(Var var) {
    if (!filter_->narrowed(state, var)) return false;
    if (symmetry != nullptr && !symmetry->narrowed(state, var)) return false;
    if (const bool fixed = state.store.fixed(var); fixed || state.network.any_eager())
      for (const std::uint32_t custom : state.network.watchers(var))
        if ((fixed || state.network.eager(custom)) && !run_custom(custom, var)) return false;
    return true;
  }

  bool revisit_all() {
    for (Var var = 0; var < state.network.variables(); ++var)
      if (!pass_on(var)) return false;
    return propagate();
  }

  std::unique_ptr<Filter> filter_;
  std::size_t head_ = 0;
  Array<Reason> reasons_;
};

}  // namespace horario::engine::detail
