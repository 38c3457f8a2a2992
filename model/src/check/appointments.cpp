// Each vacant section is given one of its candidates.
#include <optional>
#include <string>
#include <vector>

#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "check/rules.hpp"

namespace horario::detail {

void check_appointments(const Semester& semester, const Timetable& timetable, Violations& violations) {
  const std::vector<Ids> open = open_candidates(semester);
  std::vector<std::optional<Id>> first_of_class(semester.meets_with.size());
  for (Id id = 0; id < open.size(); ++id) {
    const Section& section = semester.sections[id];
    if (!is_vacant(section) || timetable.placements[id].block.empty()) continue;
    const std::optional<Id> chosen = appointed(timetable, id);
    if (!chosen || !lists(open[id], *chosen)) {
      const Texts names = professor_texts(semester, open[id].empty() ? section.candidates : open[id]);
      violations.push_back(
          violation("candidate",
                    tr("{} needs {} as its professor", section_label(semester, id), or_list(names)), {id}));
      continue;
    }
    const auto agrees = [&](Id other, const Text& whole) {
      const std::optional<Id> theirs = appointed(timetable, other);
      if (!theirs || theirs == chosen || !lists(open[other], *theirs)) return;
      violations.push_back(violation(
          "candidate",
          tr("{} has {} and {} has {}, but {}", section_label(semester, other), semester.professors[*theirs],
             section_label(semester, id), semester.professors[*chosen], whole),
          {other, id}));
    };
    for (Id part = first_part(semester, id); part != id; ++part)
      if (share_candidates(semester.sections[part], section)) agrees(part, tr("they are one section"));
    if (!section.meets_with) continue;
    std::optional<Id>& first = first_of_class[*section.meets_with];
    agrees(first.value_or(id), tr("they are one class"));
    first = first.value_or(id);
  }
}

}  // namespace horario::detail
