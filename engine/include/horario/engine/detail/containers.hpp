// The engine's containers, and its one stable sort.
#pragma once

#include <algorithm>
#include <boost/container/vector.hpp>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace horario::engine::detail {

/// For numbers and literals. Other items go in a std::vector, of which each further kind compiles sooner.
/// Boost 1.74 does not declare its iterators contiguous, so the conversions to a span are added here.
template <class T>
struct Vector : boost::container::vector<T> {
  using boost::container::vector<T>::vector;

  operator std::span<T>() { return {this->data(), this->size()}; }
  operator std::span<const T>() const { return {this->data(), this->size()}; }
};

/// A fixed array that starts on a cache line and is left uninitialised, so that room reserved for the worst
/// case costs no memory until it is used.
template <class T>
class Buffer {
 public:
  Buffer() = default;
  explicit Buffer(std::size_t size) : memory_(new std::byte[size * sizeof(T) + line_bytes]) {
    // Aligning by hand is several times quicker than the aligned operator new.
    const std::size_t past = reinterpret_cast<std::uintptr_t>(memory_.get()) % line_bytes;
    data_ = reinterpret_cast<T*>(memory_.get() + line_bytes - past);
  }

  /// This one is initialised.
  Buffer(std::size_t size, const T& item) : Buffer(size) {
    for (std::size_t index = 0; index < size; ++index) new (data_ + index) T(item);
  }

  [[nodiscard]] T* data() const { return data_; }
  T& operator[](std::size_t index) const { return data_[index]; }

 private:
  static constexpr std::size_t line_bytes = 64;

  std::unique_ptr<std::byte[]> memory_;
  T* data_ = nullptr;
};

/// Takes over what `new` made. It is deleted through a pointer, since the compiler would otherwise compile
/// every class that it could be into each program that uses any shared_ptr.
template <class Base>
std::shared_ptr<const Base> share(const Base* made) {
  return {made, +[](const Base* last) { delete last; }};
}

/// The places from 0 to `count` - 1, sorted by `less`. Ties keep their order.
inline std::vector<std::size_t> stable_order(std::size_t count,
                                             const std::function<bool(std::size_t, std::size_t)>& less) {
  std::vector<std::size_t> order(count);
  for (std::size_t place = 0; place < count; ++place) order[place] = place;
  std::stable_sort(order.data(), order.data() + count,
                   [&](std::size_t a, std::size_t b) { return less(a, b); });
  return order;
}

/// It sorts places and not items, since std::stable_sort of each further type is slow to compile.
template <class Items, class Less>
void sort_stably(Items& items, Less less) {
  Items sorted;
  sorted.reserve(items.size());
  for (const std::size_t place :
       stable_order(items.size(), [&](std::size_t a, std::size_t b) { return less(items[a], items[b]); }))
    sorted.push_back(std::move(items[place]));
  items = std::move(sorted);
}

}  // namespace horario::engine::detail
