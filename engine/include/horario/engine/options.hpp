// What a solve is asked, and what it reports.
#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <optional>
#include <stop_token>
#include <string_view>

namespace horario::engine {

enum class Status : std::uint8_t { solved, impossible, unknown };

enum class Isa : std::uint8_t { automatic, portable, avx2, avx512 };

/// One choice of an option, as command lines, tests and benchmarks list it.
template <class Enum>
struct Choice {
  Enum value;
  std::string_view name;
  std::string_view summary;
};

inline constexpr std::array<Choice<Isa>, 4> isas{{
    {Isa::automatic, "auto", "the widest that this processor has"},
    {Isa::portable, "portable", "plain 64-bit words"},
    {Isa::avx2, "avx2", "256-bit vectors"},
    {Isa::avx512, "avx512", "512-bit vectors with a population count"},
}};

/// Whether this processor can run `isa`.
[[nodiscard]] inline bool supported(Isa isa) {
#if defined(__x86_64__)
  if (isa == Isa::avx2) return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("popcnt");
  if (isa == Isa::avx512)
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vpopcntdq");
#endif
  return isa == Isa::automatic || isa == Isa::portable;
}

struct Options {
  Isa isa = Isa::automatic;
  std::uint64_t seed = 0;
  std::optional<std::uint64_t> node_limit;
  std::optional<std::chrono::duration<double>> time_limit;
  std::stop_token stop;
};

struct Statistics {
  std::uint64_t nodes = 0;      ///< Values tried.
  std::uint64_t failures = 0;   ///< Dead ends.
  std::uint64_t revisions = 0;  ///< Domains filtered against a constraint.
  std::uint64_t solutions = 0;
};

}  // namespace horario::engine
