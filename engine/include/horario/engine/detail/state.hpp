// The domains during a complete search, with the cause of each change.
#pragma once

#include <horario/engine/detail/network.hpp>

namespace horario::engine::detail {

inline constexpr std::uint32_t no_change = ~std::uint32_t{0};

struct Cause {
  enum Kind : std::uint8_t { decision, arc, custom, named, nogood, hall };
  Kind kind = decision;
  /// Of the variable at the other end of the arc, the propagator, the nogood or the group.
  std::uint32_t index = 0;
  const Word* columns = nullptr;  ///< For an arc: the values of that variable that rule out each value lost.
  Word members = 0;               ///< For a Hall set: these members of the group fill these slots.
  Word slots = 0;

  /// A propagator named these variables as its reason. They are packed into `members` and `slots`.
  static Cause from(std::uint32_t custom, const std::array<Var, 4>& vars) {
    const auto words = std::bit_cast<std::array<Word, 2>>(vars);
    return {named, custom, nullptr, words[0], words[1]};
  }
};

class State {
 public:
  State(const Network& problem, Kernel kernel, Statistics& counters)
      : network(problem),
        store(problem.domains(), problem.stride(), kernel),
        statistics(counters),
        causes_(store.capacity()),
        links_(store.capacity()),
        latest_(problem.variables(), no_change) {}

  /// Gives `cause` to every change that has none yet, and passes `alive` through.
  bool blame(const Cause& cause, bool alive) {
    blame_until(store.mark(), cause);
    if (!alive) failure_ = cause;
    return alive;
  }
  void blame_until(std::size_t mark, const Cause& cause) {
    for (; blamed_ < mark; ++blamed_) {
      causes_[blamed_] = cause;
      links_[blamed_] = {std::exchange(latest_[store.change(blamed_).var], blamed_), level};
    }
  }

  /// Whether `test` holds for each variable behind what a propagator did.
  template <class Test>
  bool all_sources(const Cause& cause, Test test) const {
    const auto named = std::bit_cast<std::array<Var, 4>>(std::array{cause.members, cause.slots});
    const std::span<const Var> vars = cause.kind == Cause::named ? named : network.scope(cause.index);
    return std::all_of(vars.begin(), vars.end(), [&](Var var) { return var == no_var || test(var); });
  }

  /// Removes `mask` from the neighbours of `var` along `arc`.
  bool revise(Var var, const Arc& arc, const Word* mask) {
    statistics.revisions += arc.neighbours();
    return blame({Cause::arc, var, arc.columns}, store.revise(arc.others, var, mask) == no_var);
  }

  void undo(std::size_t mark) {
    for (; blamed_ > mark; --blamed_) latest_[store.change(blamed_ - 1).var] = earlier(blamed_ - 1);
    store.undo(mark);
  }

  [[nodiscard]] const Cause& cause(std::uint32_t change) const { return causes_[change]; }
  [[nodiscard]] const Cause& failure() const { return failure_; }
  /// The variable that the last failure emptied; no_var if a propagator failed without emptying one.
  [[nodiscard]] Var emptied() const {
    return store.mark() != 0 && store.change(store.mark() - 1).after == 0 ? store.change(store.mark() - 1).var
                                                                          : no_var;
  }
  // The changes to one variable form a chain, newest first.
  [[nodiscard]] std::uint32_t latest(Var var) const { return latest_[var]; }
  [[nodiscard]] std::uint32_t earlier(std::uint32_t change) const { return links_[change].earlier; }
  [[nodiscard]] std::uint32_t level_of(std::uint32_t change) const { return links_[change].level; }

  const Network& network;
  Store store;
  Statistics& statistics;
  std::uint32_t level = 0;  ///< The decisions in force, for a search that counts them.

 private:
  struct Link {
    std::uint32_t earlier;
    std::uint32_t level;
  };
  Buffer<Cause> causes_;
  Buffer<Link> links_;
  Array<std::uint32_t> latest_;
  std::uint32_t blamed_ = 0;
  Cause failure_;
};

}  // namespace horario::engine::detail
