#include "explain/cause.hpp"

#include <algorithm>

#include "base/rule_text.hpp"
#include "base/ruled_sections.hpp"
#include "explain/excerpt.hpp"

namespace horario::detail {
namespace {

/// Whether a deleted row and a wildcard differ for any of `sections`.
bool deletion_differs(const Semester& semester, std::span<const Id> sections) {
  if (std::ranges::any_of(sections, [&](Id id) { return !semester.sections[id].goes_with.empty(); }))
    return true;
  const Semester part = excerpt(semester, sections, Rest::wildcards);
  for (const Cohort& cohort : part.cohorts)
    for (const Ids& course : cohort.courses)
      if (course.size() > 1 || !cohort.electives.empty()) return true;
  const bool has_parts =
      std::ranges::any_of(sections, [&](Id id) { return semester.sections[id].part_of.has_value(); });
  if (std::ranges::any_of(semester.rules, [&](const Rule& rule) {
        return is_about_whole_weeks(rule) || (has_parts && (joins_parts(rule) || rule.cohort));
      }))
    return true;
  return std::any_of(part.sections.begin(), part.sections.end(),
                     [](const Section& s) { return s.meets_with.has_value(); });
}

}  // namespace

Conflict find_cause(const CompiledSemester& compiled, std::span<const Event> culprits, Oracle& oracle) {
  const auto sections_in = [&](std::span<const Event> classes) {
    std::vector<Id> sections = compiled.sections_in(classes);
    sort_unique(sections);
    return sections;
  };
  const auto trial = [&](std::span<const Event> classes) {
    return oracle.status(excerpt(compiled.semester, sections_in(classes), Rest::wildcards));
  };
  const Conflict classes =
      find_conflict(compiled.instance.events, culprits, trial, [&] { return oracle.spent(); });
  return {sections_in(classes.members), classes.minimal};
}

Conflict delete_rows(const Semester& semester, const Conflict& cause, Oracle& oracle) {
  if (!deletion_differs(semester, cause.members)) return cause;
  Conflict conflict{cause.members, true};
  // One deletion can make an earlier one possible, so this goes round until a whole lap deletes nothing.
  std::size_t next = 0;
  for (std::size_t kept = 0; kept < conflict.members.size() && conflict.members.size() > 1;) {
    if (oracle.spent()) return {conflict.members, false};
    next = (next == 0 ? conflict.members.size() : next) - 1;
    std::vector<Id> fewer = conflict.members;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(next));
    const Semester part = excerpt(semester, fewer, Rest::deleted);
    // A row that gives its class the only structure or time has to stay.
    const Status status = is_placeable(part) ? oracle.status(part) : Status::solved;
    if (status == Status::impossible) {
      conflict = {std::move(fewer), true};
      kept = 0;
    } else {
      conflict.minimal = conflict.minimal && status == Status::solved;
      ++kept;
    }
  }
  return conflict;
}

}  // namespace horario::detail
