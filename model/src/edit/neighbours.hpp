// Whose rules and costs a section has a share in, rooms apart.
#pragma once

#include <horario/model/timetable.hpp>
#include <span>

#include "base/ids.hpp"
#include "instance/instance.hpp"

namespace horario::detail {

/// The section and those that meet with it, in order.
[[nodiscard]] std::vector<Id> class_with(const Semester& semester, Id section);

/// Some sections of a timetable, as a semester and a timetable of their own.
struct Vicinity {
  std::vector<Id> sections;  ///< Sorted. Section i of the semester is `sections[i]` of the whole.
  Semester semester;
  Timetable timetable;

  [[nodiscard]] bool has(Id section) const { return position_in(sections, section).has_value(); }
  [[nodiscard]] Id position(Id section) const { return position_in(sections, section).value(); }
};

class Neighbours {
 public:
  /// Both must outlive this.
  Neighbours(const Semester& source, const Timetable& present);

  /// `sections`, with their parts and classes and theirs in turn, sorted.
  [[nodiscard]] std::vector<Id> whole(std::vector<Id> sections) const;
  /// The same, with all that share a professor, candidate, cohort, rule, course or student with one of them.
  [[nodiscard]] std::vector<Id> around(std::span<const Id> sections) const;

  /// Cuts out `sections`, with those cohorts, rules and students alone that concern the `movable` ones. Each
  /// enrolment becomes a student. Both lists are sorted.
  [[nodiscard]] Vicinity cut(std::vector<Id> sections, std::span<const Id> movable) const;

  const Semester& semester;
  const Timetable& timetable;

 private:
  Lists<Id> groups_;
  Lists<Id> groups_of_;
  std::vector<Id> unit_of_;
  Lists<Id> units_;
};

}  // namespace horario::detail
