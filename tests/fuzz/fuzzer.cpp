// The libFuzzer target of ./dev fuzz.
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>

#include "fuzz/parsers.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  if (!horario::test::survives_parsers(bytes)) std::abort();
  // The readers take a path, and this file is only in memory.
  const int file = memfd_create("input", 0);
  if (write(file, data, size) != static_cast<ssize_t>(size)) std::abort();
  horario::test::read_whole("/proc/self/fd/" + std::to_string(file), bytes.starts_with('<'));
  // A FET file is known by its name.
  if (bytes.find("<fet") != bytes.npos) {
    const std::filesystem::path link =
        std::filesystem::temp_directory_path() / (std::to_string(getpid()) + ".fet");
    std::filesystem::create_symlink("/proc/self/fd/" + std::to_string(file), link);
    const bool survives = horario::test::survives_as_fet(link);
    std::filesystem::remove(link);
    if (!survives) std::abort();
  }
  close(file);
  return 0;
}
