// Many short lists in one array.
#pragma once

#include <cstdint>
#include <horario/engine/detail/containers.hpp>
#include <numeric>
#include <span>

namespace horario::engine::detail {

template <class Item>
class Lists {
 public:
  static_assert(std::is_trivially_destructible_v<Item>);

  Lists() = default;

  /// `produce(add)` must call `add(list, item)` for every item. It runs twice: to count, then to fill.
  template <class Produce>
  Lists(std::size_t lists, Produce produce) : starts_(lists + 2) {
    produce([this](std::size_t list, const Item&) { ++starts_[list + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_ = Buffer<Item>(starts_.back());
    produce([this](std::size_t list, const Item& item) { new (&items_[starts_[list + 1]++]) Item(item); });
  }

  [[nodiscard]] std::size_t size() const { return starts_.empty() ? 0 : starts_.size() - 2; }
  [[nodiscard, gnu::always_inline]] std::span<const Item> operator[](std::size_t list) const {
    return {items_.data() + starts_[list], items_.data() + starts_[list + 1]};
  }

 private:
  Vector<std::uint32_t> starts_;
  Buffer<Item> items_;
};

}  // namespace horario::engine::detail
