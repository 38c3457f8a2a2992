// How hard one professor's or cohort's days are. docs/strain.md defines each term.
#pragma once

#include "check/cohort_weeks.hpp"

namespace horario::detail {

struct WeekStrain {
  int days = 0;
  int idle = 0;
  int longest_run = 0;
  int days_without_lunch = 0;
  double burden = 0;  ///< The price of its runs, missed lunches and off hours.
};

/// `periods` are sorted.
[[nodiscard]] WeekStrain measure_strain(std::span<const Period> periods, const Semester& semester);

/// `periods` are the sorted meetings of the professor.
[[nodiscard]] double strain_of_professor(std::span<const Period> periods, const Semester& semester);
/// `weeks` has just found the cheapest weeks of the cohort, and stranded nobody.
/// `electives_apart` becomes the number of pairs of a group that no student could take together.
[[nodiscard]] double strain_of_cohort(const Schedule& schedule, const CohortWeeks& weeks,
                                      std::size_t& electives_apart);

}  // namespace horario::detail
