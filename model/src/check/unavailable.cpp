// No section meets while its professor, room, cohort or course is unavailable.
#include "base/describe.hpp"
#include "check/bookings.hpp"
#include "check/rules.hpp"

namespace horario::detail {

double check_unavailable(const Schedule& schedule, Violations& violations) {
  const Semester& semester = schedule.semester();
  if (semester.unavailable.empty()) return 0;
  auto rooms = bookings_by_room(schedule);
  std::map<Id, Texts> absences;  // A section is one violation, however many rows it breaks.

  double cost = 0;
  for (const Unavailable& row : semester.unavailable) {
    for (const auto& [section, block] : row.professor
                                            ? bookings_of(schedule, schedule.taught_by(*row.professor))
                                        : row.subject.empty() ? rooms[row.room]
                                                              : bookings_of(schedule, row.sections)) {
      if (!meets_during(block, row.span)) continue;
      if (row.cost) {
        cost += *row.cost;
      } else {
        const Text who = row.professor         ? Text(semester.professors[*row.professor])
                         : row.subject.empty() ? tr_for("in a sentence", "room {}", row.room)
                                               : as_text(row.subject, row.wording);
        absences[section].push_back(tr("{} is unavailable on {}", who, meeting_text(row.span)));
      }
    }
  }
  for (const auto& [section, reasons] : absences) {
    violations.push_back(violation("unavailable",
                                   tr("{} meets on {}, but {}", section_label(semester, section),
                                      block_text(schedule.block(section)), and_list(reasons)),
                                   {section}));
  }
  return cost;
}

}  // namespace horario::detail
