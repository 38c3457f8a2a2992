// The least of many keys, kept up to date as single keys change.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <horario/engine/detail/containers.hpp>

namespace horario::engine::detail {

/// A winner tree with eight children a node. Lowering a key, as propagation does, reads no sibling.
class Tournament {
 public:
  using Key = std::uint64_t;
  static constexpr Key absent = ~Key{0};

  /// Ties in rank go to the lower index, and the low half of the least key names the winner.
  static Key key(std::uint32_t rank, std::uint32_t index) { return Key{rank} << 32 | index; }

  explicit Tournament(std::size_t size) {
    std::size_t nodes = 0;
    do {
      size = std::max<std::size_t>((size + fan - 1) / fan, 1);
      starts_[levels_++] = nodes;
      nodes += size * fan;
    } while (size > 1);
    starts_[levels_] = nodes;
    tree_.assign(nodes + 1, absent);
  }

  [[nodiscard]] Key least() const { return tree_.back(); }

  /// `key` must be no greater than the present one.
  void lower(std::size_t index, Key key) {
    for (std::uint32_t level = 0; level <= levels_; ++level, index /= fan) {
      Key& node = tree_[starts_[level] + index];
      if (node <= key) return;
      node = key;
    }
  }

  void set(std::size_t index, Key key) {
    Key old = tree_[index];
    if (key <= old) return lower(index, key);
    tree_[index] = key;
    for (std::uint32_t level = 0; level < levels_; ++level) {
      index /= fan;
      Key& parent = tree_[starts_[level + 1] + index];
      if (parent != old) return;
      const Key* c = &tree_[starts_[level] + index * fan];
      parent = std::min(std::min(std::min(c[0], c[1]), std::min(c[2], c[3])),
                        std::min(std::min(c[4], c[5]), std::min(c[6], c[7])));
    }
  }

 private:
  static constexpr std::size_t fan = 8;
  std::uint32_t levels_ = 0;
  std::array<std::size_t, 12> starts_{};  ///< Where each level begins, leaves first; enough for 2^32 keys.
  Vector<Key> tree_;
};

}  // namespace horario::engine::detail
