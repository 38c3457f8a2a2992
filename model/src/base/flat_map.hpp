#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace horario::detail {

/// A hash map that only grows, in two arrays; an insertion invalidates references. The nodes of
/// std::unordered_map miss the cache on large semesters, and Boost 1.74 has no open-addressing map.
template <class Key, class Value, class Hash = std::hash<Key>>
class FlatMap {
 public:
  using Entry = std::pair<Key, Value>;

  [[nodiscard]] const Entry* begin() const { return entries_.data(); }
  [[nodiscard]] const Entry* end() const { return entries_.data() + entries_.size(); }

  [[nodiscard]] const Entry* find(const Key& key) const {
    const Slot& slot = slots_[probe(key, hash_of(key))];
    return slot.entry == none ? end() : &entries_[slot.entry];
  }

  std::pair<Entry*, bool> try_emplace(const Key& key, Value value = {}) {
    if (2 * entries_.size() >= slots_.size()) reserve(slots_.size());
    const auto hash = hash_of(key);
    Slot& slot = slots_[probe(key, hash)];
    if (slot.entry != none) return {&entries_[slot.entry], false};
    slot = {hash, static_cast<std::uint32_t>(entries_.size())};
    return {&entries_.emplace_back(key, std::move(value)), true};
  }

  Value& operator[](const Key& key) { return try_emplace(key).first->second; }

  void reserve(std::size_t size) {
    entries_.reserve(size);
    const auto old =
        std::exchange(slots_, std::vector<Slot>(std::max(std::bit_ceil(2 * size), slots_.size())));
    for (const Slot& slot : old) {
      if (slot.entry != none) slots_[probe(entries_[slot.entry].first, slot.hash)] = slot;
    }
  }

 private:
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t entry = none;
  };

  /// Mixed, because std::hash leaves an integer as it is.
  static std::uint32_t hash_of(const Key& key) {
    const std::uint64_t hash = Hash{}(key);
    return static_cast<std::uint32_t>((hash + (hash >> 32) * 0x85ebca6bU) * 0x9e3779b97f4a7c15U >> 32);
  }

  /// The slot that holds `key`, or the free one where it belongs.
  [[nodiscard]] std::size_t probe(const Key& key, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t i = hash & mask;
    while (slots_[i].entry != none && (slots_[i].hash != hash || entries_[slots_[i].entry].first != key))
      i = (i + 1) & mask;
    return i;
  }

  std::vector<Entry> entries_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace horario::detail
