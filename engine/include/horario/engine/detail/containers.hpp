// The engine's two containers: Boost's vector, and memory that is left uninitialised.
#pragma once

#include <boost/container/vector.hpp>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

namespace horario::engine::detail {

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

  [[nodiscard]] T* data() const { return data_; }
  T& operator[](std::size_t index) const { return data_[index]; }

 private:
  static constexpr std::size_t line_bytes = 64;

  std::unique_ptr<std::byte[]> memory_;
  T* data_ = nullptr;
};

}  // namespace horario::engine::detail
