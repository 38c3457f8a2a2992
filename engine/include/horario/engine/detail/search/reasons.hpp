// Turns the cause of a change into the earlier losses that forced it.
#pragma once

#include <horario/engine/detail/propagation/inference.hpp>
#include <horario/engine/detail/propagation/nogoods.hpp>

namespace horario::engine::detail {

class Reasons {
 public:
  Reasons(const Inference& inference, Nogoods* nogoods)
      : inference_(inference), state_(inference.state), nogoods_(nogoods) {}

  /// Says why `change` removed `lost`, by calling `because(var, values)`: `var` could no longer take any of
  /// `values`, which it may build in `mask`. Stops, and returns false, as soon as `because` does.
  template <class Because>
  bool of(std::uint32_t change, const Word* lost, Word* mask, Because because) const {
    const Cause& cause = state_.cause(change);
    switch (cause.kind) {
      case Cause::arc:
        find_supports(cause.columns, lost, state_.store.stride(), mask);
        return because(cause.index, mask);
      case Cause::custom:
      case Cause::named:
        return of_custom(cause, change, mask, because);
      case Cause::nogood:
        return nogoods_->all_literals(
            cause.index, [&, forced = state_.store.change(change).var](Var var, const Word* values) {
              return var == forced || because(var, values);
            });
      case Cause::hall:
        return of_hall(cause, mask, because);
      case Cause::decision:
        break;
    }
    return false;
  }

  /// A propagator's reason is all that its variables, or those it named, had lost before `change`.
  template <class Because>
  bool of_custom(const Cause& cause, std::size_t change, Word* mask, Because because) const {
    const Store& store = state_.store;
    return state_.all_sources(cause, [&](Var var) {
      std::copy_n(store.domain(var), store.stride(), mask);
      for (std::uint32_t later = state_.latest(var); later != no_change && later >= change;
           later = state_.earlier(later))
        std::copy_n(store.saved(later), store.line(), mask + store.change(later).word);
      for (Word& word : std::span(mask, store.stride())) word = ~word;
      return because(var, mask);
    });
  }

 private:
  /// The values of the other variable that would have allowed one of `lost`.
  static void find_supports(const Word* columns, const Word* lost, std::uint32_t stride, Word* supports) {
    std::fill_n(supports, stride, 0);
    for_each_bit(lost, stride, [&](std::size_t value) {
      for (std::uint32_t w = 0; w < stride; ++w) supports[w] |= ~columns[value * stride + w];
    });
  }

  template <class Because>
  bool of_hall(const Cause& cause, Word* mask, Because because) const {
    const Slots& slots = *inference_.slots();
    const Slots::Group& group = slots[cause.index];
    slots.values_of(group.partition, group.partition.all & ~cause.slots, mask);
    for (Word rest = cause.members; rest != 0; rest &= rest - 1)
      if (!because(group.members[lowest_bit(rest)], mask)) return false;
    return true;
  }

  const Inference& inference_;
  const State& state_;
  Nogoods* nogoods_;
};

}  // namespace horario::engine::detail
