// For each cell, the clauses that watch it. The lists share a pool, so that they seldom allocate.
#pragma once

#include <horario/engine/values.hpp>

namespace horario::engine::detail {

/// It has the watched literal's values, and a *blocker*: the negation of another literal of the clause. While
/// that is closed the clause holds, which spares a look at it.
struct Watch {
  /// Set in `blocker` if that cell is a half.
  static constexpr std::uint32_t of_bound = 1U << 31;
  /// Set there if the clause has no third literal, and that cell is all of its variable.
  static constexpr std::uint32_t of_pair = 1U << 30;

  Word values;
  Word blocker_values;
  std::uint32_t blocker;
  std::uint32_t clause;
};

/// A list for each cell.
class Watches {
 public:
  explicit Watches(std::size_t cells) : cells_(cells), lists_(cells, {}) {}

  /// Empties the lists, and makes room for about `watches`.
  void clear(std::size_t watches) {
    const std::size_t wanted = std::max(6 * watches + 4 * cells_, pools_.size() * room_);
    if (wanted > room_) {
      pools_.clear();
      add_pool(wanted);
    }
    std::fill_n(lists_.data(), cells_, List());
    used_ = 0;
  }

  [[nodiscard]] std::span<Watch> operator[](std::uint32_t cell) const {
    return {lists_[cell].items, lists_[cell].size};
  }

  void add(std::uint32_t cell, const Watch& watch) {
    List& list = lists_[cell];
    if (list.size == list.room) grow(list);
    list.items[list.size++] = watch;
  }
  /// The last takes its place.
  void remove(std::uint32_t cell, std::size_t index) {
    lists_[cell].items[index] = lists_[cell].items[--lists_[cell].size];
  }

 private:
  struct List {
    Watch* items = nullptr;
    std::uint32_t size = 0;
    std::uint32_t room = 0;
  };

  void add_pool(std::size_t room) {
    pools_.emplace_back(room);
    room_ = room;
    used_ = 0;
  }

  /// It is rare for a pool to run out, since clear() then makes one that is as large as all of them.
  [[gnu::noinline]] void grow(List& list) {
    const std::uint32_t room = std::max(4U, 2 * list.room);
    if (used_ + room > room_) add_pool(room_ + room);
    Watch* const items = &pools_.back()[used_];
    std::copy_n(list.items, list.size, items);
    list = {items, list.size, room};
    used_ += room;
  }

  std::size_t cells_;
  Buffer<List> lists_;
  std::vector<Buffer<Watch>> pools_;
  std::size_t room_ = 0;  ///< Of the last pool.
  std::size_t used_ = 0;
};

}  // namespace horario::engine::detail
