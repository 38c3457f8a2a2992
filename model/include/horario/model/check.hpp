// The checker. It shares no code with the engine or the solver, so that it can judge them.
#pragma once

#include <horario/model/timetable.hpp>
#include <optional>
#include <string>
#include <vector>

namespace horario {

struct Violation {
  std::string kind;  ///< `professor`, `cohort`, ...
  std::string message;
  std::vector<Id> sections;
};

struct Report {
  std::vector<Violation> violations;
  std::vector<Id> unscheduled;     ///< Sections with no time, in an audit.
  std::optional<double> cost;      ///< Only a valid timetable has one.
  std::optional<double> strain{};  ///< The same, under either style.

  [[nodiscard]] bool valid() const { return violations.empty(); }
  /// What the style goes by; 0 unless valid.
  [[nodiscard]] double score(std::optional<Style> style) const {
    return cost.value_or(0) + (style == Style::balanced ? strain.value_or(0) : 0);
  }
};

/// Every violation of `timetable`, and its cost and strain.
[[nodiscard]] Report check(const Semester& semester, const Timetable& timetable);

/// Audits the times already in the semester. A section with none is unscheduled, which is no violation.
[[nodiscard]] Report check(const Semester& semester);

}  // namespace horario
