// The hard rules, by violation kind. Each adds what it finds to a list and skips sections with no time.
#pragma once

#include <horario/model/check.hpp>
#include <set>
#include <utility>

#include "check/cohort_weeks.hpp"
#include "check/schedule.hpp"
#include "check/violation.hpp"

namespace horario::detail {

using Violations = std::vector<Violation>;
using SectionPairs = std::set<std::pair<Id, Id>>;

/// `pin`, `structure` and `window`.
void check_blocks(const Schedule& schedule, Violations& violations);
/// `pin`, for sections that meet with each other.
void check_classes(const Schedule& schedule, Violations& violations);
/// `structure`, for parts of a section that were placed at once, or on one day though they need their own.
void check_parts(const Schedule& schedule, Violations& violations);
/// `candidate`. `semester` is as it was before anybody was appointed.
void check_appointments(const Semester& semester, const Timetable& timetable, Violations& violations);
/// Adds what the timetable breaks only with its typed professors to `report`, which is of the semester's.
void check_typed_professors(const Semester& semester, const Timetable& timetable, Report& report);

/// `travel`, for professors.
void check_travel(const Schedule& schedule, Violations& violations);

/// Of two sections that are too far apart: "... leave less than the 45 minutes between North and Hill".
[[nodiscard]] Text describe_way(const Schedule& schedule, Id a, Id b);

/// `missing`, `enrolment` and `seats`. In an `audit`, a course with an unscheduled section lacks no seat.
[[nodiscard]] StudentFigures check_enrolments(const Schedule& schedule, std::span<const Enrolment> enrolments,
                                              bool audit, Violations& violations);

/// `limit`
void check_limits(const Schedule& schedule, Violations& violations);
/// `professor`. Returns how many it leaves unlisted.
[[nodiscard]] std::size_t check_professors(const Schedule& schedule, Violations& violations);
/// `room`, likewise.
[[nodiscard]] std::size_t check_rooms(const Schedule& schedule, Violations& violations);
/// `room_fit`, for sections with no room.
void check_roomless(const Schedule& schedule, Violations& violations);
/// `room_fit`, for the others. Returns the cost of their empty seats, and of the rooms that they prefer.
[[nodiscard]] double check_room_fit(const Schedule& schedule, Violations& violations);
/// `unavailable`. Returns what the costed rows add up to.
[[nodiscard]] double check_unavailable(const Schedule& schedule, Violations& violations);
/// `rule`. Returns what the costed rows add up to.
[[nodiscard]] double check_house_rules(const Schedule& schedule, const Schedule& wholes,
                                       Violations& violations);
/// `cohort`, for one whose search left a section stranded.
[[nodiscard]] Violation explain_stranded(const Schedule& schedule, const Cohort& cohort,
                                         const CohortWeeks& weeks);
/// The pairs that it blames.
[[nodiscard]] SectionPairs stranding_overlaps(const Schedule& schedule, const CohortWeeks& weeks);

/// The week made of a professor's sections. `periods` is working memory.
[[nodiscard]] inline WeekLoad professor_week(const Schedule& schedule, Id professor,
                                             std::vector<Period>& periods) {
  lay_week(schedule, schedule.taught_by(professor), periods);
  return measure_week(periods, schedule.semester().weights);
}

}  // namespace horario::detail
