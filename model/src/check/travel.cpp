// A professor has time to get from one class to the next.
#include <span>

#include "base/describe.hpp"
#include "check/rules.hpp"

namespace horario::detail {

Text describe_way(const Schedule& schedule, Id a, Id b) {
  const auto shown = [&](Id id) {
    return combine("{} ({})", section_label(schedule.semester(), id), block_text(schedule.block(id)));
  };
  const Travel* row = schedule.too_far(a, b);
  return tr("{} and {} leave less than the {} minutes between {} and {}", shown(a), shown(b), row->minutes,
            row->building, row->other_building);
}

void check_travel(const Schedule& schedule, Violations& violations) {
  const Semester& semester = schedule.semester();
  for (Id professor = 0; professor < semester.professors.size() && schedule.has_travel(); ++professor) {
    const std::span<const Id> taught = schedule.taught_by(professor);
    for (auto a = taught.begin(); a != taught.end(); ++a)
      for (auto b = a + 1; b != taught.end(); ++b)
        if (schedule.too_far(*a, *b) != nullptr)
          violations.push_back(violation("travel",
                                         tr_for("professor", "For {}, {}", semester.professors[professor],
                                                describe_way(schedule, *a, *b)),
                                         {*a, *b}));
  }
}

}  // namespace horario::detail
