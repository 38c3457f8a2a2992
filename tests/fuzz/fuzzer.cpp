// The libFuzzer target of ./dev fuzz.
#include <cstdlib>

#include "fuzz/parsers.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (!horario::test::survives_parsers({reinterpret_cast<const char*>(data), size})) std::abort();
  return 0;
}
