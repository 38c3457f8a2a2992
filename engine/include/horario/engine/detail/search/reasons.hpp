// Turns the cause of a change into the earlier losses that forced it.
#pragma once

#include <horario/engine/detail/propagation/inference.hpp>

namespace horario::engine::detail {

class Reasons {
 public:
  explicit Reasons(const Inference& inference)
      : inference_(inference), mask_(inference.state.store.stride()) {}

  /// Says why `change` removed `lost`, by calling `because(var, values)`: `var` could no longer take any of
  /// `values`. Stops, and returns false, as soon as `because` does. The change must not be a decision.
  template <class Because>
  bool of(std::uint32_t change, const Word* lost, Because because) {
    const State& state = inference_.state;
    const Cause& cause = state.cause(change);
    switch (cause.kind) {
      case Cause::arc:
        return because(cause.index, supports(cause.columns, lost));
      case Cause::custom:
      case Cause::named:
        return of_custom(cause, change, because);
      case Cause::nogood:
        return of_nogood(cause.index, state.store.change(change).var, because);
      case Cause::hall:
        return of_hall(cause, because);
      case Cause::decision:
        break;
    }
    return false;
  }

  /// A propagator's reason is all that its variables, or those it named, had lost before `change`.
  template <class Because>
  bool of_custom(const Cause& cause, std::size_t change, Because because) {
    const State& state = inference_.state;
    return state.all_sources(cause, [&](Var var) {
      std::copy_n(state.store.domain(var), state.store.stride(), mask_.data());
      for (std::uint32_t later = state.latest(var); later != no_change && later >= change;
           later = state.earlier(later))
        std::copy_n(state.store.saved(later), state.store.line(), &mask_[state.store.change(later).word]);
      return because(var, complement());
    });
  }

 private:
  const Word* complement() {
    std::transform(mask_.begin(), mask_.end(), mask_.begin(), [](Word word) { return ~word; });
    return mask_.data();
  }

  /// The values of the other variable that would have allowed one of `lost`.
  const Word* supports(const Word* columns, const Word* lost) {
    const Network& network = inference_.state.network;
    std::fill(mask_.begin(), mask_.end(), 0);
    for_each_bit(lost, network.stride(), [&](Value value) {
      const Word* conflicts = network.row(columns, value);
      for (std::size_t w = 0; w < mask_.size(); ++w) mask_[w] |= ~conflicts[w];
    });
    return mask_.data();
  }

  template <class Because>
  bool of_nogood(std::uint32_t index, Var forced, Because because) const {
    const Nogoods& nogoods = inference_.nogoods;
    ++nogoods[index].uses;
    for (std::uint32_t literal = nogoods[index].begin; literal != nogoods[index].end; ++literal)
      if (nogoods.var(literal) != forced && !because(nogoods.var(literal), nogoods.values(literal)))
        return false;
    return true;
  }

  template <class Because>
  bool of_hall(const Cause& cause, Because because) {
    const Slots& slots = *inference_.slots();
    const Slots::Group& group = slots[cause.index];
    slots.values_of(*group.partition, group.partition->all & ~cause.slots, mask_.data());
    for (Word rest = cause.members; rest != 0; rest &= rest - 1)
      if (!because(group.members[lowest_bit(rest)], mask_.data())) return false;
    return true;
  }

  const Inference& inference_;
  std::vector<Word> mask_;
};

/// Adds to `involved`, a flag for each variable, every variable behind what those have lost at the root.
/// Returns false if it met a nogood, whose own sources are not kept.
inline bool trace_to_sources(const Inference& inference, std::vector<std::uint8_t>& involved) {
  const State& state = inference.state;
  Reasons reasons(inference);
  const std::vector<Word> unused(state.store.stride());
  bool complete = true;
  for (auto change = static_cast<std::uint32_t>(state.store.mark()); change-- != 0;) {
    if (involved[state.store.change(change).var] == 0) continue;
    if (state.cause(change).kind == Cause::nogood)
      complete = false;
    else
      reasons.of(change, unused.data(), [&](Var var, const Word*) { return (involved[var] = 1) != 0; });
  }
  return complete;
}

}  // namespace horario::engine::detail
