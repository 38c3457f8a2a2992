// What lets one flow serve both competitions. Each has its data in a namespace of its own, `itc` or `ctt`,
// where it overloads the same functions: read_solution, check, explain, solution_text and assignments.
#pragma once

#include <horario/model/competition.hpp>

#include "base/ctt_problem.hpp"
#include "base/itc_problem.hpp"
#include "base/strings.hpp"

namespace horario::detail {

[[nodiscard]] inline bool is_curriculum_path(std::string_view path) {
  return lower_case(path).ends_with(".ctt") || lower_case(path).ends_with(".ectt");
}

/// Calls `visit` with the data of whichever competition `problem` is from.
template <class Visit>
auto with_data(const competition::Problem& problem, Visit visit) {
  return problem.curriculum ? visit(*problem.curriculum) : visit(*problem.data);
}

/// The member of a public solution that belongs with such a problem.
auto& data_of(const itc::Problem& /*problem*/, auto& solution) { return solution.data; }
auto& data_of(const ctt::Problem& /*problem*/, auto& solution) { return solution.curriculum; }

template <class Data>
void set_data(const auto& problem, competition::Solution& solution, Data data) {
  data_of(problem, solution) = std::make_shared<Data>(std::move(data));
}

}  // namespace horario::detail
