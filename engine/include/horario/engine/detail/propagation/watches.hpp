// For each variable, the clauses that watch it. The lists share one pool, so that none ever allocates.
#pragma once

#include <horario/engine/values.hpp>

namespace horario::engine::detail {

/// It has the first word of the watched literal's set, and of a blocker's: another literal, which spares a
/// look at the clause while it holds.
struct Watch {
  Word values;
  Word blocker_values;
  Var blocker;
  std::uint32_t clause;
};

class Watches {
 public:
  explicit Watches(std::size_t variables) : lists_(variables) {}

  /// Empties the lists, and makes room for about `watches`.
  void clear(std::size_t watches) {
    const std::size_t wanted = std::max(12 * watches + 8 * lists_.size(), overflowed_ ? 2 * room_ : 0);
    if (wanted > room_) pool_ = Buffer<Watch>(room_ = wanted);
    for (List& list : lists_) list = {};
    used_ = 0;
    overflowed_ = false;
  }

  [[nodiscard]] std::span<Watch> operator[](Var var) const { return {lists_[var].items, lists_[var].size}; }

  /// If the pool is used up the watch is lost, which only weakens propagation until the next clear().
  void add(Var var, const Watch& watch) {
    List& list = lists_[var];
    if (list.size != list.room || grow(list)) list.items[list.size++] = watch;
  }
  /// The last takes its place.
  void remove(Var var, std::size_t index) {
    lists_[var].items[index] = lists_[var].items[--lists_[var].size];
  }

  [[nodiscard]] bool overflowed() const { return overflowed_; }

 private:
  struct List {
    Watch* items = nullptr;
    std::uint32_t size = 0;
    std::uint32_t room = 0;
  };

  bool grow(List& list) {
    const std::uint32_t room = std::max(8U, 2 * list.room);
    overflowed_ = overflowed_ || used_ + room > room_;
    if (overflowed_) return false;
    std::copy_n(list.items, list.size, &pool_[used_]);
    list = {&pool_[std::exchange(used_, used_ + room)], list.size, room};
    return true;
  }

  Array<List> lists_;
  Buffer<Watch> pool_;
  std::size_t room_ = 0;
  std::size_t used_ = 0;
  bool overflowed_ = false;
};

}  // namespace horario::engine::detail
