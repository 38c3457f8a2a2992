#include "api/judge.hpp"

#include <chrono>
#include <optional>

#include "api/answer.hpp"
#include "check/local_check.hpp"

namespace horario::detail {

Timetable Judge::timetable(const Solution& solution) const {
  Timetable timetable = compiled_.timetable(solution.places);
  timetable.enrolments = compiled_.enrolments(solution);
  return timetable;
}

bool Judge::start(const Solution& first, Run& run, bool may_give_up) {
  const auto before = std::chrono::steady_clock::now();
  std::optional<Report> report =
      check_unless([&] { return may_give_up && run.overdue(); }, compiled_.semester, timetable(first));
  if (!report) return false;
  if (!report->violations.empty()) refuse_own_timetable(report->violations.front());
  remember(first, std::move(*report));
  const Run::Seconds check = std::chrono::steady_clock::now() - before;
  // The last timetable that is found needs a check, and most callers then measure its quality, which takes as
  // long. To set up a search, which also prices every cohort's weeks, takes up to three times as long.
  run.reserve((2.5 + run.later_checks * run.options.alternatives) * check, 3 * check);
  return true;
}

Report Judge::report(const Solution& solution) {
  for (const auto& [known, report] : recent_)
    if (known.places == solution.places && known.enrolments == solution.enrolments) return report;
  remember(solution, checked(compiled_.semester, timetable(solution)));
  return recent_.front().second;
}

/// Only a small semester has more solutions than are kept, and its checks are quick.
void Judge::remember(const Solution& solution, Report report) {
  constexpr std::size_t most_kept = 64;
  if (recent_.size() == most_kept) recent_.pop_back();
  recent_.emplace_front(solution, std::move(report));
}

}  // namespace horario::detail
