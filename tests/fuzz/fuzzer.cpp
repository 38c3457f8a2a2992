// The libFuzzer target of ./dev fuzz.
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>

#include "fuzz/parsers.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  if (!horario::test::survives_parsers(bytes)) std::abort();
  // The readers take a path, and this file is only in memory.
  const int file = memfd_create("input", 0);
  if (write(file, data, size) != static_cast<ssize_t>(size)) std::abort();
  horario::test::read_whole("/proc/self/fd/" + std::to_string(file), bytes.starts_with('<'));
  close(file);
  return 0;
}
