// Runs the AVX-512 kernel through SIMDe, so that it is tested on processors that lack it.
#if defined(__x86_64__)
#define SIMDE_ENABLE_NATIVE_ALIASES
#include <doctest/doctest.h>
#include <immintrin.h>
#include <simde/x86/avx512/and.h>
#include <simde/x86/avx512/loadu.h>
#include <simde/x86/avx512/popcnt.h>
#include <simde/x86/avx512/storeu.h>
#include <simde/x86/avx512/test.h>
#include <simde/x86/avx512/xor.h>

#pragma GCC diagnostic ignored "-Wpsabi"
#define HORARIO_AVX512 gnu::target("popcnt")
#define __m512i simde__m512i
// This file's copy of the engine differs from the other files', so it gets a namespace of its own.
#define horario horario_emulated
#include "random_problem.hpp"

namespace horario::engine::testing {

TEST_CASE("the emulated AVX-512 kernel finds the brute-force solutions through the same nodes") {
  constexpr std::array<Value, 6> widths{63, 64, 65, 512, 513, 1100};
  for (unsigned seed = 0; seed < 1200; ++seed) {
    CAPTURE(seed);
    RandomProblem random(seed, widths[seed % widths.size()]);
    random.add_any(1 + seed % 4);
    const Options options;
    const detail::Network network(random.problem);
    const auto run = [&](detail::Kernel kernel) {
      std::vector<Tuple> found;
      const Result result = detail::enumerate(network, options, kernel, [&](std::span<const Value> values) {
        found.emplace_back(values.begin(), values.end());
        return true;
      });
      std::sort(found.begin(), found.end());
      REQUIRE(found == random.brute_force());
      return std::pair(result.statistics.nodes, result.statistics.revisions);
    };
    REQUIRE(run(detail::kernel_for<detail::Avx512Target>(network.stride())) ==
            run(detail::kernel_for<detail::PortableTarget>(network.stride())));
  }
}

}  // namespace horario::engine::testing
#endif
