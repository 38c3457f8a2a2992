// Solutions of either competition as a web page.
#pragma once

#include <span>

#include "base/competitions.hpp"
#include "write/json/json_writer.hpp"

namespace horario::detail {

struct NamedSolution {
  std::string name;
  competition::Solution solution;
  competition::Report report;
  std::string note;
};

/// The page around what a format writes: its `columns` and `sections`, and each solution's `meetings` and
/// `views`.
[[nodiscard]] std::string competition_page(std::string_view title, std::span<const NamedSolution> solutions,
                                           const std::function<void(JsonWriter&)>& write_sections,
                                           const std::function<void(JsonWriter&, std::size_t)>& write_places);

// There is at least one of `solutions`.
namespace itc {
[[nodiscard]] std::string solution_page(const Problem& problem, std::span<const NamedSolution> solutions);
}
namespace ctt {
[[nodiscard]] std::string solution_page(const Problem& problem, std::span<const NamedSolution> solutions);
}

}  // namespace horario::detail
