// A timetable in human units: what it asks of each cohort and professor. docs/rules.md defines the figures.
#pragma once

#include <array>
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
  int longest_run = 0;  ///< In minutes, from start to end, with no gap longer than passing time.
  double days_without_lunch = 0;
};

/// Minutes of a section that break a week: another section has them too, or the way to one needs them.
struct Overlap {
  Id section = 0;
  Meeting when;

  friend bool operator==(const Overlap&, const Overlap&) = default;
};

/// Of one cohort or professor.
struct Figures {
  std::size_t violations = 0;
  std::size_t untakeable = 0;  ///< Sections with no time, or in no complete week of a cohort.
  /// A section is missing, stranded or taught at once with another. Such a week would look short.
  bool broken = false;
  std::optional<WeekFigures> week;  ///< None if broken, or if nothing meets.
  std::optional<double> cost;       ///< Its share of the timetable's, if that is valid.
  std::optional<double> strain{};   ///< The same.
  int minutes = 0;                  ///< That a professor teaches in their fullest week.
  /// Those that break the week, by section. A cohort's leave out the ones that a student can avoid.
  std::vector<Overlap> overlaps{};
};

/// The cheapest complete week that holds `section`.
struct StudentWeek {
  Id section = 0;
  std::vector<Id> sections;  ///< One for each course taken that has a time; empty if `section` is stranded.
};

struct CohortFigures : Figures {
  std::vector<StudentWeek> weeks;   ///< One for each placed section that is open to the cohort.
  std::size_t electives_apart = 0;  ///< Pairs of a group that no student could take together.
};

/// Of all cohorts, or all professors.
struct GroupFigures {
  std::size_t broken = 0;
  std::optional<WeekFigures> week;  ///< None if any is broken, since leaving it out would flatter the rest.
  std::optional<Id> worst_off{};  ///< The one with the most strain, and then cost, if the timetable is valid.
};

/// Of the placed classes together. Sections that meet with each other are one class.
struct SpreadFigures {
  std::array<std::int64_t, days_in_week> minutes_on{};  ///< Of class, on each day.
  std::int64_t evening_minutes = 0;                     ///< After StrainWeights::day_to.
  int most_at_once = 0;
  std::size_t long_meetings = 0;
  std::size_t overlapping_sections = 0;  ///< Pairs of one course, unless that is huge.
};

/// Of one room, or of all together.
struct RoomUse {
  std::int64_t minutes = 0;  ///< Of the week with a class in it, whatever the weeks and dates of that class.
  double share = 0;          ///< Of the teaching week, from 0 to 1.
  /// Students for each seat, as a mean over class time. None without sizes and a capacity.
  std::optional<double> seats_filled;
};

struct RoomFigures : RoomUse {
  std::string name;
  std::optional<int> capacity;    ///< None if it is not in the rooms table.
  std::vector<Id> sections;       ///< Those that meet in it.
  std::vector<Overlap> overlaps;  ///< Its double bookings.
};

struct Occupancy {
  int teaching_minutes = 0;  ///< The teaching week: on each day, from the first start to the last end.
  std::size_t rooms_in_use = 0;
  RoomUse all_rooms;
  std::vector<RoomFigures> rooms;  ///< Those of the rooms table, used or not, and then any other in use.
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
  std::optional<double> strain{};  ///< Only a valid timetable has one.
  Style style = Style::compact;    ///< The semester's.
  SpreadFigures spread{};
  StudentFigures students{};
  Occupancy occupancy{};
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

/// The place of each, from 1: the valid by cost, with strain if the style is balanced, and then the invalid
/// by untakeable sections and by violations. Equals share a place.
[[nodiscard]] std::vector<std::size_t> ranks(std::span<const Compared> timetables);

}  // namespace horario
