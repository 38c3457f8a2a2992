// Which sections one student of a cohort may take together, times apart: electives, and what goes with what.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "base/courses.hpp"
#include "check/schedule.hpp"

namespace horario::detail {

/// Sections with no time are left out, and so are courses with no other.
class CohortPlan {
 public:
  struct Course {
    Ids sections;
    Id group = no_group;
  };

  /// How many of a group's courses are still to be taken, and to be passed over.
  struct Quota {
    int take = 0;
    int pass = 0;
  };

  using Fits = std::function<bool(Id, Id)>;
  /// Returns whether to go on.
  using Visit = std::function<bool(std::span<const Id>)>;

  CohortPlan() = default;
  CohortPlan(const Schedule& schedule, const std::vector<Ids>& open, const std::vector<Electives>& electives);

  /// Whether a week is just one section of each course.
  [[nodiscard]] static bool is_simple(const Schedule& schedule, const Cohort& cohort);

  /// Whoever takes the section takes one of these, unless there are none.
  [[nodiscard]] std::span<const Id> needs(Id section) const;
  [[nodiscard]] bool is_linked() const { return !needs_.empty(); }
  /// `week` is all that someone takes.
  [[nodiscard]] bool keeps_links(std::span<const Id> week) const;
  /// Whether taking `section` rules out `other` of `course`; or, without `other`, passing that course over.
  [[nodiscard]] bool rules_out(Id section, Id course, std::optional<Id> other) const;

  /// Visits each week in which every two sections `fit`.
  void for_each_week(const Fits& fits, const Visit& visit) const;

  std::vector<Course> courses;
  std::vector<Quota> quotas;

 private:
  bool extend(Id course, std::vector<Id>& week, std::vector<Quota>& left, const Fits& fits,
              const Visit& visit) const;

  const Semester* semester_ = nullptr;
  std::map<Id, std::vector<Id>> needs_;
};

}  // namespace horario::detail
