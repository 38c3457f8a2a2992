// Students and their requests as data, for a compiler to fill in.
#pragma once

#include "constraints/plan.hpp"
#include "instance/instance.hpp"

namespace horario::detail {

/// Students ask for courses, are given a choice of one of a course's plans, and would attend all its events.
struct Demand {
  const Catalog* catalog = nullptr;
  std::vector<std::vector<Plan>> courses;  ///< Their plans have no groups.
  /// The courses of each student. These, in order, are the requests that a Solution has enrolments for.
  std::vector<std::vector<Id>> students;
  double conflict = 0;  ///< The cost of two events of a student that nobody can attend both of.
  bool even = false;    ///< Whether offers should be equally full, and students without a conflict stay put.
};

/// `demand` must outlive it.
[[nodiscard]] Kind students(const Demand& demand);

}  // namespace horario::detail
