#include "explain/core.hpp"

#include <algorithm>

#include "explain/excerpt.hpp"

namespace horario::detail {
namespace {

std::vector<Id> sections_in(const Choices& choices, std::span<const Var> classes) {
  std::vector<Id> sections;
  for (const Var var : classes)
    for (const Id id : choices.members(var)) sections.push_back(id);
  std::sort(sections.begin(), sections.end());
  return sections;
}

Status status_of_classes(const Choices& choices, std::span<const Var> classes, Oracle& oracle) {
  if (classes.empty()) return Status::solved;
  return oracle.status(excerpt(choices.semester(), sections_in(choices, classes), Rest::wildcards));
}

/// The shortest impossible prefix that doubling finds, of the culprits followed by every other class.
std::vector<Var> impossible_prefix(const Choices& choices, std::span<const Id> culprits, Oracle& oracle) {
  std::vector<Var> ranked;
  std::vector<bool> taken(choices.classes());
  const auto take = [&](Var var) {
    if (!taken[var]) ranked.push_back(var);
    taken[var] = true;
  };
  for (const Id id : culprits) take(choices.class_of(id));
  const std::size_t suspects = ranked.size();
  for (Var var = 0; var < choices.classes(); ++var) take(var);

  for (std::size_t size = 1; size < ranked.size() && !oracle.spent();) {
    if (status_of_classes(choices, std::span(ranked).first(size), oracle) == Status::impossible)
      ranked.resize(size);
    size = size < suspects ? std::min(2 * size, suspects) : 2 * size;
  }
  return ranked;
}

/// Whether a deleted row and a wildcard differ for any of `sections`.
bool deletion_differs(const Semester& semester, std::span<const Id> sections) {
  const Semester part = excerpt(semester, sections, Rest::wildcards);
  for (const Cohort& cohort : part.cohorts)
    for (const Ids& course : cohort.courses)
      if (course.size() > 1) return true;
  return std::any_of(part.sections.begin(), part.sections.end(),
                     [](const Section& s) { return s.meets_with.has_value(); });
}

}  // namespace

Core find_cause(const Choices& choices, std::span<const Id> culprits, Oracle& oracle) {
  std::vector<Var> classes = impossible_prefix(choices, culprits, oracle);
  // Drops runs from the end, longer after a success and shorter after a failure. That takes one question a
  // class when all are needed, and a logarithm's worth to cross a long innocent stretch.
  bool minimal = true;
  std::size_t untested = classes.size();
  for (std::size_t step = 1; untested > 0 && !oracle.spent();) {
    step = std::min(step, untested);
    std::vector<Var> fewer = classes;
    const auto end = fewer.begin() + static_cast<std::ptrdiff_t>(untested);
    fewer.erase(end - static_cast<std::ptrdiff_t>(step), end);
    const Status status = status_of_classes(choices, fewer, oracle);
    if (status == Status::impossible) {
      classes = std::move(fewer);
      untested -= step;
      step *= 2;
    } else if (step > 1) {
      step /= 2;
    } else {
      minimal = minimal && status == Status::solved;
      --untested;
    }
  }
  return {sections_in(choices, classes), minimal && untested == 0};
}

Core delete_rows(const Semester& semester, const Core& cause, Oracle& oracle) {
  if (!deletion_differs(semester, cause.sections)) return cause;
  Core core{cause.sections, true};
  // One deletion can make an earlier one possible, so this goes round until a whole lap deletes nothing.
  std::size_t next = 0;
  for (std::size_t kept = 0; kept < core.sections.size() && core.sections.size() > 1;) {
    if (oracle.spent()) return {core.sections, false};
    next = (next == 0 ? core.sections.size() : next) - 1;
    std::vector<Id> fewer = core.sections;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(next));
    const Semester part = excerpt(semester, fewer, Rest::deleted);
    // A row that gives its class the only structure or time has to stay.
    const Status status = is_placeable(part) ? oracle.status(part) : Status::solved;
    if (status == Status::impossible) {
      core = {std::move(fewer), true};
      kept = 0;
    } else {
      core.minimal = core.minimal && status == Status::solved;
      ++kept;
    }
  }
  return core;
}

}  // namespace horario::detail
