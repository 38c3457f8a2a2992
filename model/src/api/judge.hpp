// Shows the solver's timetables to the checker, each only once, and keeps time for that.
#pragma once

#include <deque>
#include <utility>

#include "compile/semester.hpp"
#include "search/run.hpp"

namespace horario::detail {

/// Each function throws std::logic_error if the checker refuses the solution.
class Judge {
 public:
  explicit Judge(const CompiledSemester& compiled) : compiled_(compiled) {}

  /// Checks the first solution, and has `run` reserve as much time as the later checks will take. With
  /// `may_give_up` it returns false if the run is overdue before the check is done.
  [[nodiscard]] bool start(const Solution& first, Run& run, bool may_give_up);

  [[nodiscard]] Report report(const Solution& solution);
  [[nodiscard]] double score(const Solution& solution) {
    return report(solution).score(compiled_.semester.style);
  }
  [[nodiscard]] Timetable timetable(const Solution& solution) const;

 private:
  void remember(const Solution& solution, Report report);

  const CompiledSemester& compiled_;
  std::deque<std::pair<Solution, Report>> recent_;
};

}  // namespace horario::detail
