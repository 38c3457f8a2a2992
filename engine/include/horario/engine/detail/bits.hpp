// Sets of values as arrays of 64-bit words.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <horario/engine/detail/containers.hpp>
#include <stdexcept>
#include <utility>

namespace horario::engine::detail {

using Word = std::uint64_t;

inline constexpr std::uint32_t word_bits = 64;
inline constexpr std::uint32_t line_words = 8;  // A *line*: one cache line, and one AVX-512 register.
inline constexpr std::uint32_t no_bit = ~std::uint32_t{0};

/// Reports a misuse of the API. The engine's own invariants use assert instead.
inline void expect(bool condition, const char* message) {
  if (!condition) [[unlikely]]
    throw std::invalid_argument(message);
}

/// The fewest words that hold so many bits.
constexpr std::uint32_t words_for(std::uint32_t bits) { return (bits + word_bits - 1) / word_bits; }

/// Words in a set of `width` values: one, or whole lines, so that no kernel has a tail to handle.
constexpr std::uint32_t stride_for(std::uint32_t width) {
  constexpr std::uint32_t line_bits = line_words * word_bits;
  return width <= word_bits ? 1 : ((width - 1) / line_bits + 1) * line_words;
}

constexpr std::uint32_t count_bits(Word word) {
#if defined(__x86_64__) && !defined(__POPCNT__)
  // On baseline x86-64 std::popcount is a library call.
  word -= (word >> 1) & 0x5555555555555555;
  word = (word & 0x3333333333333333) + ((word >> 2) & 0x3333333333333333);
  word = (word + (word >> 4)) & 0x0f0f0f0f0f0f0f0f;
  return static_cast<std::uint32_t>((word * 0x0101010101010101) >> 56);
#else
  return static_cast<std::uint32_t>(std::popcount(word));
#endif
}

constexpr std::uint32_t lowest_bit(Word word) { return static_cast<std::uint32_t>(std::countr_zero(word)); }
constexpr std::uint32_t highest_bit(Word word) {
  return word_bits - 1 - static_cast<std::uint32_t>(std::countl_zero(word));
}
constexpr Word bit(std::uint32_t index) { return Word{1} << (index % word_bits); }

inline bool test_bit(const Word* set, std::uint32_t index) {
  return (set[index / word_bits] & bit(index)) != 0;
}
inline void set_bit(Word* set, std::uint32_t index) { set[index / word_bits] |= bit(index); }
inline void clear_bit(Word* set, std::uint32_t index) { set[index / word_bits] &= ~bit(index); }

inline std::uint32_t count_bits(const Word* set, std::uint32_t words) {
  std::uint32_t count = 0;
  for (std::uint32_t w = 0; w < words; ++w) count += count_bits(set[w]);
  return count;
}

inline std::uint32_t first_bit(const Word* set, std::uint32_t words) {
  for (std::uint32_t w = 0; w < words; ++w)
    if (set[w] != 0) return w * word_bits + lowest_bit(set[w]);
  return no_bit;
}

inline std::uint32_t last_bit(const Word* set, std::uint32_t words) {
  for (std::uint32_t w = words; w-- != 0;)
    if (set[w] != 0) return w * word_bits + highest_bit(set[w]);
  return no_bit;
}

inline std::uint32_t count_common(const Word* a, const Word* b, std::uint32_t words) {
  std::uint32_t count = 0;
  for (std::uint32_t w = 0; w < words; ++w) count += count_bits(a[w] & b[w]);
  return count;
}

inline bool intersects(const Word* a, const Word* b, std::uint32_t words) {
  if (words == 1) return (*a & *b) != 0;
  Word common = 0;
  for (std::uint32_t w = 0; w < words; ++w) common |= a[w] & b[w];
  return common != 0;
}

inline bool is_subset(const Word* part, const Word* whole, std::uint32_t words) {
  if (words == 1) return (*part & ~*whole) == 0;
  Word outside = 0;
  for (std::uint32_t w = 0; w < words; ++w) outside |= part[w] & ~whole[w];
  return outside == 0;
}

template <class Visit>
void for_each_bit(const Word* set, std::uint32_t words, Visit&& visit) {
  for (std::uint32_t w = 0; w < words; ++w)
    for (Word rest = set[w]; rest != 0; rest &= rest - 1) visit(w * word_bits + lowest_bit(rest));
}

template <class Visit>
void for_each_common_bit(const Word* a, const Word* b, std::uint32_t words, Visit&& visit) {
  for (std::uint32_t w = 0; w < words; ++w)
    for (Word rest = a[w] & b[w]; rest != 0; rest &= rest - 1) visit(w * word_bits + lowest_bit(rest));
}

}  // namespace horario::engine::detail
