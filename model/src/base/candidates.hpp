// Sections whose professor is yet to be chosen, and semesters in which that is done.
#pragma once

#include <algorithm>
#include <horario/model/timetable.hpp>
#include <memory>
#include <optional>
#include <vector>

#include "base/ids.hpp"

namespace horario::detail {

/// Whether a timetable has to appoint one of its candidates.
[[nodiscard]] inline bool is_vacant(const Section& section) {
  return !section.candidates.empty() && std::none_of(section.candidates.begin(), section.candidates.end(),
                                                     [&](Id id) { return lists(section.professors, id); });
}

/// For each vacant section, those who may be appointed, in order; empty if no section is vacant. The sections
/// of a class share one, who is the class's own professor if that is a candidate.
[[nodiscard]] std::vector<Ids> open_candidates(const Semester& semester);

/// Whether two vacant parts of one section must be given the same professor.
[[nodiscard]] inline bool share_candidates(const Section& a, const Section& b) {
  return is_vacant(a) && is_vacant(b) &&
         std::is_permutation(a.candidates.begin(), a.candidates.end(), b.candidates.begin(),
                             b.candidates.end());
}

[[nodiscard]] std::optional<Id> appointed(const Timetable& timetable, Id section);

/// As if someone else were to teach the section.
void drop_candidates(Semester& semester, Id section);

/// `semester` with the appointed among its professors. It borrows `semester` if that has no candidates.
[[nodiscard]] std::shared_ptr<const Semester> staffed(const Semester& semester, const Timetable& timetable);

}  // namespace horario::detail
