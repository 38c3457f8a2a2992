#pragma once

#include <horario/engine/options.hpp>
#include <horario/model/check.hpp>
#include <horario/model/timetable.hpp>

namespace horario {

using engine::Status;

struct SolveOptions {
  engine::Options search;
  bool first = false;  ///< Stop at the first valid timetable.
};

struct Answer {
  Status status = Status::unknown;
  Timetable timetable;  ///< When solved; it has passed the checker.
  Report report;        ///< The checker's, when solved.
  bool optimal = false;
  engine::Statistics statistics;
};

/// Places every section. Each needs a pin or a structure: otherwise this throws std::invalid_argument.
[[nodiscard]] Answer solve(const Semester& semester, const SolveOptions& options = {});

}  // namespace horario
