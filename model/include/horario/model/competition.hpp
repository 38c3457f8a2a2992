// Problems of the International Timetabling Competition 2019. docs/competition.md describes them.
#pragma once

#include <horario/model/read.hpp>
#include <horario/model/solve.hpp>
#include <memory>

namespace horario::detail::itc {
struct Problem;
struct Solution;
}  // namespace horario::detail::itc

namespace horario::competition {

/// Made by read_problem, and cheap to copy.
struct Problem {
  std::string file;
  std::size_t classes = 0;
  std::vector<InputProblem> warnings;  ///< What looked like a slip, but may be meant.
  std::shared_ptr<const detail::itc::Problem> data;
};

/// Made by read_solution or solve, and of use only with the problem that they were given.
struct Solution {
  std::string file;  ///< Empty unless it was read.
  std::vector<InputProblem> warnings;
  std::shared_ptr<const detail::itc::Solution> data;
};

struct Report {
  std::vector<Violation> violations;  ///< Their `sections` are classes, by position in the problem.
  std::optional<std::int64_t> cost;   ///< Only a valid solution has one.
  // The parts of the cost before their weights, of the classes that are placed.
  std::int64_t time = 0;
  std::int64_t room = 0;
  std::int64_t distribution = 0;
  std::int64_t student_conflicts = 0;

  [[nodiscard]] bool valid() const { return violations.empty(); }
};

struct Answer {
  Status status = Status::unknown;
  Solution solution;  ///< When solved; it has passed the checker.
  Report report;      ///< The checker's, when solved.
  std::uint64_t nodes = 0;
  std::string explanation;   ///< When not solved.
  std::vector<Id> culprits;  ///< Classes: the cause when impossible, the hardest to place when unknown.

  /// Only a cost of nothing is proved to be the least.
  [[nodiscard]] bool optimal() const { return report.cost == 0; }
};

/// Both throw InputError. A solution need not be valid.
[[nodiscard]] Problem read_problem(const std::string& path);
[[nodiscard]] Solution read_solution(const Problem& problem, const std::string& path);

[[nodiscard]] Report check(const Problem& problem, const Solution& solution);

/// Honours `first`, `progress`, and the seed, threads, time limit and stop token of `options.search`.
[[nodiscard]] Answer solve(const Problem& problem, const SolveOptions& options = {});

/// A class with no time or room of its own is written without it.
[[nodiscard]] std::string to_xml(const Problem& problem, const Solution& solution);
/// Writes each file, .xml or .html, whole or not at all. Throws InputError rather than replace an input.
void publish(const Problem& problem, const Solution& solution, const std::vector<std::string>& paths);

}  // namespace horario::competition
