// The engine's containers. Every file that includes the engine compiles it, and each std::vector, std::map or
// std::stable_sort of a further type takes as long to compile as a whole strategy.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <type_traits>
#include <utility>

namespace horario::engine::detail {

/// Memory that is left uninitialised.
class Allocation {
 public:
  Allocation() = default;
  Allocation(Allocation&& other) noexcept : bytes(std::exchange(other.bytes, nullptr)) {}
  Allocation& operator=(Allocation&& other) noexcept {
    std::swap(bytes, other.bytes);
    return *this;
  }
  ~Allocation() { ::operator delete(bytes); }

  /// Keeps the first `kept` bytes.
  [[gnu::noinline]] void resize(std::size_t size, std::size_t kept) {
    void* const old = std::exchange(bytes, ::operator new(size));
    if (old == nullptr) return;
    std::memcpy(bytes, old, kept);
    ::operator delete(old);
  }

  void* bytes = nullptr;
};

/// A fixed array that starts on a cache line and is left uninitialised, so that room reserved for the worst
/// case costs no memory until it is used.
template <class T>
class Buffer {
 public:
  Buffer() = default;
  explicit Buffer(std::size_t size) {
    // Aligning by hand is several times quicker than the aligned operator new.
    constexpr std::size_t line_bytes = 64;
    memory_.resize(size * sizeof(T) + line_bytes, 0);
    const std::size_t past = reinterpret_cast<std::uintptr_t>(memory_.bytes) % line_bytes;
    data_ = reinterpret_cast<T*>(static_cast<std::byte*>(memory_.bytes) + line_bytes - past);
  }

  [[nodiscard]] T* data() const { return data_; }
  T& operator[](std::size_t index) const { return data_[index]; }

 private:
  Allocation memory_;
  T* data_ = nullptr;
};

/// As much of std::vector as the engine needs, for items that can be copied as bytes.
template <class T>
class Array {
 public:
  Array() = default;
  explicit Array(std::size_t size, const T& item = T()) { resize(size, item); }
  Array(const T* first, const T* last) { append(first, last); }
  Array(const Array& other) : Array(other.begin(), other.end()) {}
  Array(Array&& other) noexcept
      : memory_(std::move(other.memory_)),
        size_(std::exchange(other.size_, 0)),
        room_(std::exchange(other.room_, 0)) {}
  Array& operator=(Array other) noexcept {
    std::swap(memory_.bytes, other.memory_.bytes);
    size_ = other.size_;
    room_ = other.room_;
    return *this;
  }
  ~Array() {
    static_assert(std::is_trivially_copy_constructible_v<T> && std::is_trivially_destructible_v<T>);
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t capacity() const { return room_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] T* data() { return static_cast<T*>(memory_.bytes); }
  [[nodiscard]] const T* data() const { return static_cast<const T*>(memory_.bytes); }
  [[nodiscard]] T* begin() { return data(); }
  [[nodiscard]] const T* begin() const { return data(); }
  [[nodiscard]] T* end() { return data() + size_; }
  [[nodiscard]] const T* end() const { return data() + size_; }
  [[nodiscard]] T& operator[](std::size_t index) { return data()[index]; }
  [[nodiscard]] const T& operator[](std::size_t index) const { return data()[index]; }
  [[nodiscard]] T& front() { return *data(); }
  [[nodiscard]] const T& front() const { return *data(); }
  [[nodiscard]] T& back() { return data()[size_ - 1]; }
  [[nodiscard]] const T& back() const { return data()[size_ - 1]; }

  void reserve(std::size_t room) {
    if (room <= room_) return;
    memory_.resize(room * sizeof(T), size_ * sizeof(T));
    room_ = room;
  }
  void push_back(T item) { new (extend(1)) T(item); }
  void append(const T* first, const T* last) {
    const auto count = static_cast<std::size_t>(last - first);
    if (count != 0)
      std::memcpy(static_cast<void*>(extend(count)), static_cast<const void*>(first), count * sizeof(T));
  }
  void resize(std::size_t size, T item = T()) {
    if (size > size_)
      for (T *next = extend(size - size_), *const last = end(); next != last; ++next) new (next) T(item);
    size_ = size;
  }
  void assign(std::size_t size, T item) {
    clear();
    resize(size, item);
  }
  void pop_back() { --size_; }
  void clear() { size_ = 0; }

 private:
  T* extend(std::size_t count) {
    if (size_ + count > room_) [[unlikely]]
      reserve(size_ + (count > size_ ? count : size_));
    size_ += count;
    return end() - count;
  }

  Allocation memory_;
  std::size_t size_ = 0;
  std::size_t room_ = 0;
};

/// A merge sort, so items that neither is `less` than keep their order.
template <class Items, class Less>
void sort_stably(Items& items, Less less) {
  const std::size_t size = items.size();
  Items merged = items;
  for (std::size_t run = 1; run < size; run *= 2, std::swap(items, merged))
    for (std::size_t at = 0; at < size;) {
      const std::size_t middle = at + run < size ? at + run : size;
      const std::size_t end = middle + run < size ? middle + run : size;
      for (std::size_t a = at, b = middle; at != end; ++at)
        merged[at] = std::move(items[a == middle || (b != end && less(items[b], items[a])) ? b++ : a++]);
    }
}

}  // namespace horario::engine::detail
