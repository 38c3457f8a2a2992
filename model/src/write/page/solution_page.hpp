// Solutions of either competition as a web page.
#pragma once

#include <functional>
#include <span>

#include "base/competitions.hpp"
#include "write/page/page_violations.hpp"

namespace horario::detail {

struct NamedSolution {
  Text name;
  competition::Solution solution;
  competition::Report report;
  Text note;
};

/// Writes the `meetings` and `views` of the solution at a position.
using WritePlaces = std::function<void(JsonWriter&, std::size_t, const PageViolations&)>;

/// The page around what a format writes. `write_sections` gives the `columns`, and so many `sections`.
[[nodiscard]] std::string competition_page(std::string_view title, std::size_t sections,
                                           std::span<const NamedSolution> solutions,
                                           const std::function<void(JsonWriter&)>& write_sections,
                                           const WritePlaces& write_places, const Language& language);

// There is at least one of `solutions`.
namespace itc {
[[nodiscard]] std::string solution_page(const Problem& problem, std::span<const NamedSolution> solutions,
                                        const Language& language);
}
namespace ctt {
[[nodiscard]] std::string solution_page(const Problem& problem, std::span<const NamedSolution> solutions,
                                        const Language& language);
}

}  // namespace horario::detail
