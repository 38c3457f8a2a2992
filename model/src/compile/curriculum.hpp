// A curriculum-based problem of ITC 2007 as an Instance, and back. An event is a lecture.
#pragma once

#include "base/ctt_problem.hpp"
#include "search/homes.hpp"

namespace horario::detail::ctt {

class CompiledCurriculum {
 public:
  /// `source` must outlive this.
  explicit CompiledCurriculum(const Problem& source);

  /// The lectures of a course are in order of time, but for those that take the number of one in `like` with
  /// the same time.
  [[nodiscard]] Solution solution(const detail::Solution& solution, const Solution* like = nullptr) const;
  [[nodiscard]] Homes homes(const Solution& old) const;
  /// The lectures of `now` that are where `old` has none of their course.
  [[nodiscard]] static std::vector<Id> moved(const Solution& old, const Solution& now);
  /// The lectures of a course are twins.
  [[nodiscard]] std::vector<Id> roles() const { return problem.course_of; }

  const Problem& problem;

 private:
  void add_options();
  void add_rules();

  Instance instance_;

 public:
  const Instance& instance = instance_;
};

}  // namespace horario::detail::ctt
