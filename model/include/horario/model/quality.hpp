// A timetable in human units: what it asks of each cohort and professor. docs/rules.md defines the figures.
#pragma once

#include <horario/model/check.hpp>
#include <span>

namespace horario {

/// Of one week, or of several: then the hours and days are means, and the rest are the worst of any.
struct WeekFigures {
  double idle_hours = 0;
  double days = 0;
  int longest_gap = 0;  ///< In minutes.
  Minute earliest_start = minutes_in_day;
  Minute latest_end = 0;
};

/// Of one cohort or professor.
struct Figures {
  std::size_t violations = 0;
  std::size_t untakeable = 0;  ///< Sections with no time, or in no complete week of a cohort.
  /// A section is missing, stranded or taught at once with another. Such a week would look short.
  bool broken = false;
  std::optional<WeekFigures> week;  ///< None if broken, or if nothing meets.
  std::optional<double> cost;       ///< Its share of the timetable's, if that is valid.
};

/// The cheapest complete week that holds `section`.
struct StudentWeek {
  Id section = 0;
  std::vector<Id> sections;  ///< One for each course with a time; empty if `section` is stranded.
};

struct CohortFigures : Figures {
  std::vector<StudentWeek> weeks;  ///< One for each placed section that is open to the cohort.
};

/// Of all cohorts, or all professors.
struct GroupFigures {
  std::size_t broken = 0;
  std::optional<WeekFigures> week;  ///< None if any is broken, since leaving it out would flatter the rest.
};

struct Quality {
  std::size_t violations = 0;
  std::size_t untakeable = 0;
  std::size_t unscheduled = 0;  ///< In an audit: the sections that no figure covers.
  std::optional<double> cost;   ///< Only a valid timetable has one.
  GroupFigures all_cohorts;
  GroupFigures all_professors;
  std::vector<CohortFigures> cohorts;  ///< In the semester's order, as are the professors.
  std::vector<Figures> professors;
};

/// `report` is that of `check(semester, timetable)`.
[[nodiscard]] Quality measure(const Semester& semester, const Timetable& timetable, const Report& report);
/// Of the times already in the semester. `report` is that of `check(semester)`.
[[nodiscard]] Quality measure(const Semester& semester, const Report& report);

/// One of the timetables to compare.
struct Compared {
  std::string name;
  Quality quality;
};

/// The place of each, from 1: the valid by cost, and then the invalid by untakeable sections and by
/// violations. Equals share a place.
[[nodiscard]] std::vector<std::size_t> ranks(std::span<const Compared> timetables);

}  // namespace horario
