// The variables behind a proof that there is no solution.
#pragma once

#include <horario/engine/detail/propagation/inference.hpp>

namespace horario::engine::detail {

/// A set of variables that grows until they have no solution even alone.
class Culprits {
 public:
  explicit Culprits(Inference& inference)
      : inference_(inference), state_(inference.state), involved_(state_.store.variables()) {}

  void add(Var key) {
    const Var var = state_.store.owner(key);
    if (std::exchange(involved_[var], 1) == 0) members_.push_back(var);
  }
  void add(std::span<const Var> vars) {
    for (const Var var : vars) add(var);
  }

  /// Those that propagation failed on, at the root.
  void add_failure() {
    if (state_.emptied() != no_var)
      add(state_.emptied());
    else
      add_behind(state_.failure());
  }

  /// `part`, and the fixed variables that share a constraint with it.
  void add_with_neighbours(std::span<const Var> part) {
    const Network& network = state_.network;
    add(part);
    for (const Var var : part) {
      for (const Arc& arc : network.arcs(var)) add(arc.others);
      for (const std::uint32_t custom : network.watchers(var)) add(network.scope(custom));
    }
    for (Var var = 0; var < network.variables(); ++var)
      if (network.other_uses(var) != 0 && state_.store.shape(var).role != Shape::padding) add(var);
  }

  /// Adds every variable behind what the members have lost at the root. Returns false if it met a learnt
  /// nogood, whose own sources are not kept.
  bool trace_to_sources() {
    bool complete = true;
    for (auto change = static_cast<std::uint32_t>(state_.store.mark()); change-- != 0;)
      if (involved_[state_.store.change(change).var] != 0)
        complete = add_behind(state_.cause(change)) && complete;
    return complete;
  }

  [[nodiscard]] std::span<const Var> members() const { return members_; }

 private:
  bool add_behind(const Cause& cause) {
    if (cause.kind == Cause::nogood) {
      if (!inference_.nogoods->clauses.is_given(cause.index)) return false;
      for (const Literal& literal : inference_.nogoods->clauses[cause.index]) add(literal.key());
    } else if (cause.kind == Cause::arc) {
      add(cause.index);
    } else if (cause.kind == Cause::hall) {
      const Slots::Group& group = (*inference_.slots())[cause.index];
      for (Word rest = cause.first; rest != 0; rest &= rest - 1) add(group.members[lowest_bit(rest)]);
    } else if (cause.kind == Cause::listed) {
      for (std::size_t index = cause.first; index != cause.second; ++index) add(state_.premises[index].key());
    }
    if (state_.rests_on_scope(cause)) add(state_.network.scope(cause.index));
    return true;
  }

  Inference& inference_;
  const State& state_;
  Vector<std::uint8_t> involved_;
  Vector<Var> members_;
};

}  // namespace horario::engine::detail
