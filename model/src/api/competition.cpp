// The public face of the competition's reader, checker and writers.
#include <horario/model/competition.hpp>
#include <horario/model/paths.hpp>
#include <horario/model/publish.hpp>

#include "base/strings.hpp"
#include "check/itc_check.hpp"
#include "read/itc/read.hpp"
#include "write/files/output_files.hpp"
#include "write/itc/solution.hpp"
#include "write/page/solution_page.hpp"

namespace horario::competition {

namespace itc = detail::itc;

bool is_xml_path(std::string_view path) { return detail::lower_case(path).ends_with(".xml"); }

Problem read_problem(const std::string& path) {
  Problem problem;
  problem.file = path;
  problem.data = std::make_shared<itc::Problem>(itc::read_problem(path, &problem.warnings));
  problem.classes = problem.data->classes.size();
  return problem;
}

Solution read_solution(const Problem& problem, const std::string& path) {
  Solution solution{path, {}, {}};
  solution.data =
      std::make_shared<itc::Solution>(itc::read_solution(*problem.data, path, &solution.warnings));
  return solution;
}

Report check(const Problem& problem, const Solution& solution) {
  return itc::check(*problem.data, *solution.data);
}

std::string to_xml(const Problem& problem, const Solution& solution) {
  return itc::solution_xml(*problem.data, *solution.data);
}

void check_outputs(const Problem& problem, const std::vector<std::string>& paths, const Solution& solution) {
  detail::Problems problems;
  for (const std::string& path : paths) {
    if (!detail::spares_inputs(path, {problem.file, solution.file}, problems)) continue;
    if (is_xml_path(path) || is_page_path(path)) {
      detail::check_writable(path, problems);
    } else {
      problems.refuse(path, "cannot hold a solution of the competition", "End the name with .xml or .html");
    }
  }
  problems.throw_errors();
}

void publish(const Problem& problem, const Solution& solution, const std::vector<std::string>& paths) {
  check_outputs(problem, paths, solution);
  detail::write_files(paths, [&](const std::string& path) {
    return is_xml_path(path) ? to_xml(problem, solution) : itc::solution_page(*problem.data, *solution.data);
  });
}

}  // namespace horario::competition
