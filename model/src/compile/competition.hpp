// A problem of ITC 2019 as an Instance, and back. An event is a class.
#pragma once

#include <map>

#include "base/itc_problem.hpp"
#include "constraints/students/students.hpp"
#include "search/homes.hpp"

namespace horario::detail::itc {

class CompiledProblem {
 public:
  /// `source` must outlive this.
  explicit CompiledProblem(const Problem& source);

  [[nodiscard]] Solution solution(const detail::Solution& solution, const Solution* like = nullptr) const;
  [[nodiscard]] Homes homes(const Solution& old) const;
  [[nodiscard]] static std::vector<Id> moved(const Solution& old, const Solution& now);
  /// No classes are twins, so `solution` has no use for `like` either.
  [[nodiscard]] static std::vector<Id> roles() { return {}; }
  /// For each request of a student.
  [[nodiscard]] std::vector<detail::Choice> enrolments(const Solution& old) const;

  const Problem& problem;

 private:
  Times list_times();
  void add_options();
  void add_distributions();
  void add_students();

  std::map<Span, Time> times_;
  Catalog catalog_;  ///< An offer is a class.
  Instance instance_;

 public:
  Demand demand;
  const Instance& instance = instance_;
};

}  // namespace horario::detail::itc
