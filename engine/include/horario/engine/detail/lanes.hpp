// Three operations on one line of a domain, for each instruction set:
//   intersects(domain, mask)      whether they share a value
//   remove(domain, mask, saved)   saves the line, takes the mask out, and counts the values lost
//   count(domain)
#pragma once

#include <cstring>
#include <horario/engine/detail/bits.hpp>

// A test defines HORARIO_AVX512 first, to run the 512-bit code on a processor with narrower vectors.
#if defined(__x86_64__) && !defined(HORARIO_AVX512)
#define HORARIO_AVX512 gnu::target("avx512f,avx512vpopcntdq,popcnt")
#endif

namespace horario::engine::detail {

template <std::uint32_t Words, bool HardwareCount>
struct ScalarLanes {
  static constexpr std::uint32_t words = Words;

  static bool intersects(const Word* domain, const Word* mask) {
    return detail::intersects(domain, mask, Words);
  }

  static std::uint32_t remove(Word* domain, const Word* mask, Word* saved) {
    std::uint32_t lost = 0;
    for (std::uint32_t w = 0; w < Words; ++w) {
      const Word old = domain[w];
      const Word common = old & mask[w];
      saved[w] = old;
      domain[w] = old ^ common;
      lost += count_word(common);
    }
    return lost;
  }

  static std::uint32_t count(const Word* domain) {
    std::uint32_t size = 0;
    for (std::uint32_t w = 0; w < Words; ++w) size += count_word(domain[w]);
    return size;
  }

 private:
  static std::uint32_t count_word(Word word) {
    return HardwareCount ? static_cast<std::uint32_t>(__builtin_popcountll(word)) : count_bits(word);
  }
};

#if defined(__x86_64__)
// The compiler's own vectors, since <immintrin.h> takes longer to read than the engine.
using Half [[gnu::vector_size(32)]] = long long;
using Whole [[gnu::vector_size(64)]] = long long;

struct Avx2Lanes : ScalarLanes<line_words, true> {
  [[gnu::target("avx2,popcnt")]] static bool intersects(const Word* domain, const Word* mask) {
    const Half common = (half(domain) & half(mask)) | (half(domain + 4) & half(mask + 4));
    return __builtin_ia32_ptestz256(common, common) == 0;
  }

  [[gnu::target("avx2,popcnt")]] static std::uint32_t remove(Word* domain, const Word* mask, Word* saved) {
    // AVX2 has no population count, and for eight words the scalar one beats a table look-up.
    std::uint32_t lost = 0;
#pragma GCC unroll 8
    for (std::uint32_t w = 0; w < words; ++w)
      lost += static_cast<std::uint32_t>(__builtin_popcountll(domain[w] & mask[w]));
    const Half low = half(domain);
    const Half high = half(domain + 4);
    store(saved, low);
    store(saved + 4, high);
    store(domain, low & ~half(mask));
    store(domain + 4, high & ~half(mask + 4));
    return lost;
  }

 private:
  // Through memcpy, since a mask need not be aligned.
  [[gnu::target("avx2")]] static Half half(const Word* from) {
    Half loaded;
    std::memcpy(&loaded, from, sizeof(loaded));
    return loaded;
  }
  [[gnu::target("avx2")]] static void store(Word* to, Half value) { std::memcpy(to, &value, sizeof(value)); }
};

struct Avx512Lanes : Avx2Lanes {
  [[HORARIO_AVX512]] static std::uint32_t remove(Word* domain, const Word* mask, Word* saved) {
    Whole line;
    Whole removed;
    std::memcpy(&line, domain, sizeof(line));
    std::memcpy(&removed, mask, sizeof(removed));
    std::memcpy(saved, &line, sizeof(line));
    line &= ~removed;
    std::memcpy(domain, &line, sizeof(line));
    return count(saved) - count(domain);
  }

  /// In this form the compiler counts all eight words with one instruction.
  [[HORARIO_AVX512]] static std::uint32_t count(const Word* domain) {
    Word size = 0;
    for (std::uint32_t w = 0; w < words; ++w) size += static_cast<Word>(__builtin_popcountll(domain[w]));
    return static_cast<std::uint32_t>(size);
  }
};

#endif

}  // namespace horario::engine::detail
