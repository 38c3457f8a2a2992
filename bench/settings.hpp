// The harness's own options; Google Benchmark takes its ones first.
#pragma once

#include <horario/model/semester.hpp>
#include <span>

namespace horario::bench {

enum class Mode : std::uint8_t { smoke, quick, full };

struct Settings {
  Mode mode = Mode::full;
  double time_limit = 5;
  double strategy_limit = 0.2;
  double min_time = 0.1;  ///< A shorter run is repeated.
  unsigned seeds = 3;
  unsigned strategy_seeds = 1;
  unsigned peer_seeds = 1;
  bool all_peers = false;    ///< Even the settings outside a family's line-up.
  bool full_limits = false;  ///< No peer's limit is cut because another was fast.
  bool all_isas = false;     ///< For every strategy, and not for the default alone.
  std::optional<Id> colours{};
  std::vector<std::string> families{};  ///< Empty for all.
  std::vector<std::string> paths{};

  [[nodiscard]] bool wants(const std::string& family) const;
};

extern const char* const usage;

/// Throws std::runtime_error on a bad option.
[[nodiscard]] Settings parse_settings(std::span<char* const> arguments);

}  // namespace horario::bench
