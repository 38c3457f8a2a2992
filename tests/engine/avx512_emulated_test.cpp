// Compiles the 512-bit kernel for AVX2, so that it is tested on processors that lack AVX-512.
#if defined(__x86_64__)
#include <doctest/doctest.h>

#define HORARIO_AVX512 gnu::target("avx2,popcnt")

// This file's copy of the engine differs from the other files', so it gets a namespace of its own.
#define horario horario_emulated
#include "random_problem.hpp"

namespace horario::engine::testing {

TEST_CASE("the emulated AVX-512 kernel finds the brute-force solutions through the same nodes" *
          doctest::skip(!supported(Isa::avx2))) {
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
