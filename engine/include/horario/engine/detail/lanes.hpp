// Three operations on one line of a domain, for each instruction set:
//   intersects(domain, mask)      whether they share a value
//   remove(domain, mask, saved)   saves the line, takes the mask out, and counts the values lost
//   count(domain)
#pragma once

#include <array>
#include <horario/engine/detail/bits.hpp>

// A test defines HORARIO_AVX512 first, to run the AVX-512 code through an emulator's headers on any
// processor.
#if defined(__x86_64__) && !defined(HORARIO_AVX512)
#include <immintrin.h>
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
struct Avx2Lanes {
  static constexpr std::uint32_t words = line_words;

  [[gnu::target("avx2,popcnt")]] static bool intersects(const Word* domain, const Word* mask) {
    const __m256i common = _mm256_or_si256(_mm256_and_si256(load(domain), load(mask)),
                                           _mm256_and_si256(load(domain + 4), load(mask + 4)));
    return _mm256_testz_si256(common, common) == 0;
  }

  [[gnu::target("avx2,popcnt")]] static std::uint32_t remove(Word* domain, const Word* mask, Word* saved) {
    // AVX2 has no population count, and for eight words the scalar one beats a table look-up.
    std::uint32_t lost = 0;
#pragma GCC unroll 8
    for (std::uint32_t w = 0; w < words; ++w)
      lost += static_cast<std::uint32_t>(__builtin_popcountll(domain[w] & mask[w]));
    const __m256i low = load(domain);
    const __m256i high = load(domain + 4);
    store(saved, low);
    store(saved + 4, high);
    store(domain, _mm256_andnot_si256(load(mask), low));
    store(domain + 4, _mm256_andnot_si256(load(mask + 4), high));
    return lost;
  }

  static std::uint32_t count(const Word* domain) { return ScalarLanes<words, true>::count(domain); }

 private:
  [[gnu::target("avx2")]] static __m256i load(const Word* from) {
    return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from));
  }
  [[gnu::target("avx2")]] static void store(Word* to, __m256i half) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), half);
  }
};

struct Avx512Lanes {
  static constexpr std::uint32_t words = line_words;

  [[HORARIO_AVX512]] static bool intersects(const Word* domain, const Word* mask) {
    return _mm512_test_epi64_mask(_mm512_loadu_si512(domain), _mm512_loadu_si512(mask)) != 0;
  }

  [[HORARIO_AVX512]] static std::uint32_t remove(Word* domain, const Word* mask, Word* saved) {
    const __m512i old = _mm512_loadu_si512(domain);
    const __m512i common = _mm512_and_si512(old, _mm512_loadu_si512(mask));
    _mm512_storeu_si512(saved, old);
    _mm512_storeu_si512(domain, _mm512_xor_si512(old, common));
    return total(_mm512_popcnt_epi64(common));
  }

  [[HORARIO_AVX512]] static std::uint32_t count(const Word* domain) {
    return total(_mm512_popcnt_epi64(_mm512_loadu_si512(domain)));
  }

 private:
  [[HORARIO_AVX512]] static std::uint32_t total(__m512i counts) {
    // Not _mm512_reduce_add_epi64: in GCC 12 it warns of an uninitialised value in every user's build.
    std::array<Word, words> lanes{};
    _mm512_storeu_si512(lanes.data(), counts);
    Word sum = 0;
    for (const Word lane : lanes) sum += lane;
    return static_cast<std::uint32_t>(sum);
  }
};
#endif

}  // namespace horario::engine::detail
