// The public face of the competitions' readers, checkers and writers.
#include <horario/model/competition.hpp>
#include <horario/model/paths.hpp>
#include <horario/model/publish.hpp>
#include <stdexcept>

#include "base/competitions.hpp"
#include "check/ctt_check.hpp"
#include "check/itc_check.hpp"
#include "read/itc/read.hpp"
#include "write/files/output_files.hpp"
#include "write/itc/solution.hpp"
#include "write/page/solution_page.hpp"

namespace horario::competition {

using detail::data_of;
using detail::tr;
using detail::with_data;

bool is_xml_path(std::string_view path) { return detail::lower_case(path).ends_with(".xml"); }
bool is_problem_path(std::string_view path) { return is_xml_path(path) || detail::is_curriculum_path(path); }

Problem read_problem(const std::string& path) {
  Problem problem;
  problem.file = path;
  if (detail::is_curriculum_path(path)) {
    problem.curriculum =
        std::make_shared<detail::ctt::Problem>(detail::ctt::read_problem(path, &problem.warnings));
    problem.classes = problem.curriculum->course_of.size();
  } else {
    problem.data = std::make_shared<detail::itc::Problem>(detail::itc::read_problem(path, &problem.warnings));
    problem.classes = problem.data->classes.size();
  }
  return problem;
}

Solution read_solution(const Problem& problem, const std::string& path) {
  Solution solution{path, {}, {}};
  with_data(problem, [&](const auto& data) {
    detail::set_data(data, solution, read_solution(data, path, &solution.warnings));
  });
  return solution;
}

Report check(const Problem& problem, const Solution& solution) {
  return with_data(problem, [&](const auto& data) { return check(data, *data_of(data, solution)); });
}

std::string to_text(const Problem& problem, const Solution& solution) {
  return with_data(problem, [&](const auto& data) { return solution_text(data, *data_of(data, solution)); });
}

std::string to_xml(const Problem& problem, const Solution& solution) {
  if (problem.curriculum)
    throw std::invalid_argument("horario: a solution of ITC 2007 has no XML; use to_text");
  return to_text(problem, solution);
}

void check_outputs(const Problem& problem, const std::vector<std::string>& paths, const Solution& solution) {
  const std::string extension = problem.curriculum ? ".sol" : ".xml";
  detail::Problems problems;
  for (const std::string& path : paths) {
    if (!detail::spares_inputs(path, {problem.file, solution.file}, problems)) continue;
    if (detail::lower_case(path).ends_with(extension) || is_page_path(path)) {
      detail::check_writable(path, problems);
    } else {
      problems.refuse(path, tr("cannot hold a solution of the competition"),
                      tr("End the name with {} or .html", extension));
    }
  }
  problems.throw_errors();
}

void publish(const Problem& problem, const Solution& solution, const std::vector<std::string>& paths) {
  publish_in({}, problem, solution, paths);
}

void publish_in(const Language& language, const Problem& problem, const Solution& solution,
                const std::vector<std::string>& paths) {
  check_outputs(problem, paths, solution);
  detail::write_files(paths, [&](const std::string& path) {
    if (!is_page_path(path)) return to_text(problem, solution);
    const std::array one{detail::NamedSolution{{}, solution, check(problem, solution), {}}};
    return with_data(problem, [&](const auto& data) { return solution_page(data, one, language); });
  });
}

void publish_alternatives(const Problem& problem, const Answer& answer, const std::vector<std::string>& pages,
                          const Language& language) {
  check_outputs(problem, pages);
  if (pages.empty()) return;
  std::vector<detail::NamedSolution> all;
  const auto add = [&](const Solution& solution, const Text& note) {
    all.push_back({tr("Solution {}", all.size() + 1), solution, check(problem, solution), note});
  };
  add(answer.solution, tr("The best found"));
  for (const Alternative& other : answer.alternatives)
    add(other.solution, detail::as_text(other.difference, other.wording));
  detail::write_files(pages, [&](const std::string& path) {
    if (!is_page_path(path))
      detail::refuse(path, tr("cannot hold several solutions"), tr("End the name with .html"));
    return with_data(problem, [&](const auto& data) { return solution_page(data, all, language); });
  });
}

}  // namespace horario::competition
