// The least of many keys, kept up to date as single keys change.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace horario::engine::detail {

/// A winner tree. Most changes stop a level or two above their leaf, which makes it cheaper than a heap.
class Tournament {
 public:
  using Key = std::uint64_t;
  static constexpr Key absent = ~Key{0};

  explicit Tournament(std::size_t size)
      : leaves_(std::max<std::size_t>(size, 1)), tree_(2 * leaves_, absent) {}

  [[nodiscard]] Key least() const { return tree_[1]; }

  void set(std::size_t index, Key key) {
    for (std::size_t node = leaves_ + index; node != 0 && tree_[node] != key; node /= 2) {
      tree_[node] = key;
      key = std::min(key, tree_[node ^ 1]);
    }
  }

  template <class KeyOf>
  void set_all(std::size_t size, KeyOf key_of) {
    for (std::size_t index = 0; index < size; ++index) tree_[leaves_ + index] = key_of(index);
    for (std::size_t node = leaves_ - 1; node != 0; --node)
      tree_[node] = std::min(tree_[2 * node], tree_[2 * node + 1]);
  }

 private:
  std::size_t leaves_;
  std::vector<Key> tree_;
};

}  // namespace horario::engine::detail
