// Turns the cause of a change into its reason: literals that were closed before it, and that imply it.
#pragma once

#include <horario/engine/detail/past.hpp>
#include <horario/engine/detail/propagation/inference.hpp>

namespace horario::engine::detail {

class Reasons {
 public:
  explicit Reasons(Inference& inference)
      : explained(inference.state.network.customs()),
        inference_(inference),
        state_(inference.state),
        store_(state_.store),
        mask_(store_.stride()) {}

  /// Says why `change` removed `lost`, by calling `because(literal)`. For a half, `lost` is the threshold of
  /// a literal that it closed; otherwise it is some of the values of its line. Stops, and returns false, as
  /// soon as `because` does.
  template <class Because>
  bool of(std::uint32_t change, const Word* lost, Because because) {
    const Cause& cause = state_.cause(change);
    if (cause.kind == Cause::arc && store_.stride() == 1) {
      Word supports = 0;
      for (Word rest = *lost; rest != 0; rest &= rest - 1) supports |= ~cause.columns[lowest_bit(rest)];
      return because(Literal(Literal::word, cause.index, cause.index, supports));
    }
    if (cause.kind == Cause::nogood) {
      const Change& made = store_.change(change);
      // To make a bound true is to narrow the other half.
      const Var forced = store_.by_bounds(made.var) ? store_.key(made) ^ 1 : made.var;
      inference_.nogoods->clauses.use(cause.index);
      for (const Literal& literal : inference_.nogoods->clauses[cause.index])
        if (literal.key() != forced && !because(literal)) return false;
      return true;
    }
    const std::size_t begin = stack_.size();
    list(cause, change, lost);
    return drain(begin, because);
  }

  /// The same for a failure that emptied no variable.
  template <class Because>
  bool of_failure(Because because) {
    const std::size_t begin = stack_.size();
    list(state_.failure(), store_.mark(), nullptr);
    return drain(begin, because);
  }

  Vector<std::uint8_t> explained;  ///< Flags the propagators for which Ledger::rests_on_scope held.
  std::uint64_t work = 0;          ///< The steps that lazy reasons have taken.

 private:
  /// `because` may ask for further reasons, which go on top of this one.
  template <class Because>
  bool drain(std::size_t begin, Because& because) {
    const std::size_t end = stack_.size();
    std::size_t next = begin;
    while (next != end && because(Literal(stack_[next]))) ++next;
    stack_.erase(stack_.begin() + static_cast<std::ptrdiff_t>(begin), stack_.end());
    return next == end;
  }

  void list(const Cause& cause, std::size_t change, const Word* lost) {
    const Past past(state_, change);
    if (state_.rests_on_scope(cause)) explained[cause.index] = 1;
    if (cause.kind == Cause::arc) list_supports(cause, change, lost);
    if (cause.kind == Cause::hall) list_hall_set(cause);
    if (cause.kind == Cause::custom) list_scope(cause.index, past);
    if (cause.kind == Cause::listed) list_premises(cause, past);
    if (cause.kind == Cause::lazy) {
      Reason reason(store_, &stack_);
      const auto& propagator = static_cast<const LazyPropagator&>(state_.network.custom(cause.index));
      propagator.explain(past, cause.first, lost == nullptr ? Loss() : span_of(change, lost), reason);
      work += propagator.explaining_work(state_.network.scope(cause.index).size());
    }
  }

  [[nodiscard]] Loss span_of(std::size_t change, const Word* lost) const {
    const Change& made = store_.change(change);
    if (store_.by_bounds(made.var)) return {static_cast<Int>(*lost), -static_cast<Int>(*lost)};
    const Int start = Int{made.word} * word_bits;
    const std::uint32_t first = first_bit(lost, store_.line());
    return {start + first, start + last_bit(lost, store_.line()), lost[first / word_bits]};
  }

  /// Lists the values of `var` that are in `mask_`.
  void list_mask(Var var) {
    const Integer x = store_.integer(var);
    for (std::uint32_t word = 0; word < x.words; ++word)
      if (mask_[word] != 0) stack_.push_back(x.among(word, mask_[word]));
  }

  /// The values of the other variable that would have allowed one of `lost`.
  void list_supports(const Cause& cause, std::size_t change, const Word* lost) {
    const std::uint32_t stride = store_.stride();
    const std::size_t start = std::size_t{store_.change(change).word} * word_bits;
    std::fill_n(mask_.data(), stride, 0);
    for_each_bit(lost, store_.line(), [&](std::size_t value) {
      for (std::uint32_t w = 0; w < stride; ++w) mask_[w] |= ~cause.columns[(start + value) * stride + w];
    });
    list_mask(cause.index);
  }

  void list_hall_set(const Cause& cause) {
    const Slots& slots = *inference_.slots();
    const Slots::Group& group = slots[cause.index];
    slots.values_of(group.partition, group.partition.all & ~cause.second, mask_.data());
    for (Word rest = cause.first; rest != 0; rest &= rest - 1) list_mask(group.members[lowest_bit(rest)]);
  }

  void list_scope(std::uint32_t custom, const Past& past) {
    if (custom != no_index) {
      for (const Var var : state_.network.scope(custom)) past.list_losses(var, stack_);
      return;
    }
    for (Var var = 0; var < store_.variables(); ++var) past.list_losses(var, stack_);
  }

  void list_premises(const Cause& cause, const Past& past) {
    for (std::size_t index = cause.first; index != cause.second; ++index) {
      const Literal& premise = state_.premises[index];
      if (premise.form() == Literal::whole)
        past.list_losses(premise.key(), stack_);
      else
        stack_.push_back(premise);
    }
  }

  Inference& inference_;
  const State& state_;
  const Store& store_;
  Vector<Literal> stack_;
  Buffer<Word> mask_;
};

}  // namespace horario::engine::detail
