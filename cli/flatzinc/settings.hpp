// What the command line asks for.
#pragma once

#include <cstdint>
#include <optional>

#include "deadline.hpp"

namespace horario::flatzinc {

struct Settings {
  bool all = false;                      ///< -a
  std::optional<std::uint64_t> count{};  ///< -n
  bool intermediate = false;             ///< -i
  bool free_search = false;              ///< -f
  bool fixed_search = false;             ///< --fixed-search
  bool statistics = false;               ///< -s
  bool verbose = false;                  ///< -v
  unsigned threads = 1;                  ///< -p
  std::uint64_t seed = 0;                ///< -r
  Deadline deadline{};                   ///< -t, and Ctrl-C
};

}  // namespace horario::flatzinc
