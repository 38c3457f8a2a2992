// A semester as plain data. Spellings, encodings and formats end here.
#pragma once

#include <cstdint>
#include <horario/model/detail/bindings.hpp>
#include <horario/model/language.hpp>
#include <horario/model/time.hpp>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace horario {

namespace detail {
struct Source;
}

/// A position in one of a semester's vectors.
using Id = std::uint32_t;
using Ids = boost::container::small_vector<Id, 2>;

/// A row of an input table as a spreadsheet numbers it; 0 for data that came from no file.
using Row = std::uint32_t;

/// A section whose meetings differ in professors, room, weeks or dates is several of these in a row: its
/// parts. A cohort or a student takes all of them, and lists only the first.
struct Section {
  std::string course;
  std::string name;
  Ids professors;  ///< Empty for nobody.
  Ids structures;  ///< Its block may be of any of these.
  std::optional<int> term;
  Weeks weeks = all_weeks;
  std::optional<Id> meets_with;  ///< Sections with the same label are one class.
  Block pin;                     ///< Empty unless pinned.
  std::string room;              ///< Empty unless pinned.
  Row row = 0;
  int size = 0;  ///< Students.
  Ids needs{};   ///< Features of its room.
  DateRange dates{};
  std::string calendar_term{};     ///< Sections of two never clash, unless both have dates that say so.
  std::optional<Id> part_of{};     ///< In each part of a section that has several: the first part.
  std::optional<Id> cross_list{};  ///< Pinned sections with the same number never clash in `check`.
  Ids goes_with{};                 ///< Whoever takes it and a course of one of these takes one of these.
  Ids candidates{};       ///< Professors. Unless one of them is among `professors`, a timetable appoints one.
  bool own_days = false;  ///< It shares no day with the other such parts of its section.
  bool closed = false;    ///< It has no seats for `students`. Otherwise a `size` of 0 sets no limit.
  /// Set by `solve`: a timetable's lock, and not the semester, gave it its `pin`, or its `room`.
  bool pin_is_lock = false;
  bool room_is_lock = false;
  bool roomless = false;  ///< It takes no room, even if there are `rooms`.
  /// Rooms, best first. With an empty name among them, it may also go without one.
  std::vector<std::string> prefers{};

  static constexpr std::tuple bound_members{
      &Section::course,      &Section::name,          &Section::professors, &Section::structures,
      &Section::term,        &Section::weeks,         &Section::meets_with, &Section::pin,
      &Section::room,        &Section::row,           &Section::size,       &Section::needs,
      &Section::dates,       &Section::calendar_term, &Section::part_of,    &Section::cross_list,
      &Section::goes_with,   &Section::candidates,    &Section::own_days,   &Section::closed,
      &Section::pin_is_lock, &Section::room_is_lock};
};

struct Room {
  std::string name;
  int capacity = 0;
  Ids features;
  Row row = 0;
  std::string building{};  ///< If empty, it is the building of `travel` with which the name starts.
};

struct Structure {
  std::string name;
  std::vector<Id> blocks;
};

/// Courses of a cohort, of which each student takes only some.
struct Electives {
  std::string name;
  int take = 1;
  std::vector<std::string> courses;  ///< As their sections spell them.
  Row row = 0;
};

/// The students of one program in one term.
struct Cohort {
  std::string program;
  std::string term;
  std::vector<Ids> courses;  ///< For each course, the sections open to the cohort; never empty.
  std::vector<Electives> electives{};
};

/// One student, or a group of them who ask for the same courses.
struct Student {
  std::string name;
  std::vector<std::string> courses;  ///< As their sections spell them.
  int count = 1;
  Row row = 0;
};

/// The time that it takes to get from one building to another, either way.
struct Travel {
  std::string building;
  std::string other_building;
  int minutes = 0;
  Row row = 0;
};

struct Window {
  int first_term = 0;
  int last_term = 0;
  Meeting span;
  std::optional<int> limit;
  Row row = 0;
};

/// A time that is closed to a professor, to the sections of a `subject`, or else to a room.
struct Unavailable {
  std::optional<Id> professor;
  std::string room;
  Meeting span;
  std::optional<double> cost;  ///< Without a cost the time is forbidden.
  Row row = 0;
  std::string subject{};  ///< A cohort or a course, for messages.
  std::vector<Id> sections{};
  Text wording{};  ///< Of `subject`.
};

/// A house rule. docs/house-rules.md says what each kind means.
struct Rule {
  // clang-format off
  enum class Kind : std::uint8_t {
    apart, same_days, different_days, same_start, before, min_gap, max_days, max_hours_a_day, max_hours_in_a_row, lunch,
    back_to_back, same_room, min_hours_a_day, max_gaps, max_hours_a_week,
    at_most, at_least, min_days_apart, max_days_apart, max_gap, only_during, starts_during, in_rooms,
  };
  // clang-format on
  /// With a condition, a rule on pairs binds each two meetings that are on one day and meet the condition.
  enum class Condition : std::uint8_t { none, same_day, back_to_back, in_order, other_building, other_room };

  Kind kind = Kind::apart;
  std::vector<Ids> courses;    ///< The sections that it is about, course by course.
  std::string subject;         ///< Whose they are, for messages.
  int amount = 0;              ///< In minutes if it is a time.
  Meeting span;                ///< Where the lunch break must fall.
  std::optional<double> cost;  ///< Without a cost the rule is hard.
  std::optional<Id> cohort;    ///< If it is about a cohort.
  Row row = 0;
  std::vector<Electives> electives{};  ///< Of that cohort.
  /// If it is about a professor. A section that has them as a candidate counts only if they are appointed.
  std::optional<Id> professor{};
  Text wording{};                   ///< Of `subject`.
  bool of_every_professor = false;  ///< Its row says `*`, and so binds one whom only a timetable names too.

  /// What `at_most` or `at_least` bounds, as docs/house-rules.md names it: "idle hours", say.
  std::string counts{};
  bool each_day = false;  ///< Whether they bound each day, or else the week.
  /// The times of `only_during` and `starts_during`. A rule that counts looks only at these, if there are
  /// any. No two may overlap.
  Block during{};
  std::vector<std::string> rooms{};  ///< Of `in_rooms`.
  Condition when = Condition::none;
  bool across_breaks = false;  ///< Whether `back_to_back` lets a break come between.
  std::string name{};          ///< What messages call it. If it is empty they spell it out.
  std::string place{};         ///< Where messages say that it is written, if that is not its `row`.
  /// Set by the reader if the row is about only some of a professor's sections. It has those that would be
  /// bound if they were theirs: in one list, or in one for each of `courses`.
  std::shared_ptr<const std::vector<Ids>> among{};

  static constexpr std::tuple bound_members{&Rule::kind,      &Rule::courses,   &Rule::subject, &Rule::amount,
                                            &Rule::span,      &Rule::cost,      &Rule::cohort,  &Rule::row,
                                            &Rule::electives, &Rule::professor, &Rule::wording};
};

/// The weights and thresholds of the cost.
struct Weights {
  double idle = 1;         ///< For each minute of a gap longer than `passing`.
  double day = 60;         ///< For each day with a meeting.
  double weekend = 2;      ///< The days that a Saturday or Sunday counts as.
  double excess = 2;       ///< For each class minute past `long_day`.
  double professor = 0.5;  ///< A professor's week against a cohort's.
  int passing = 15;
  int long_day = 360;
  double empty_seat = 0;           ///< For each seat of a class's room beyond its size.
  double student_conflict = 1000;  ///< For each two classes that one of `students` cannot attend both of.
  double room_choice = 20;         ///< For each room that a section prefers to the one that it has.
  /// Times that are never idle; no two may overlap. Only `unavailable` keeps classes out of them.
  Block breaks{};

  static constexpr std::tuple bound_members{
      &Weights::idle,     &Weights::day,        &Weights::weekend,
      &Weights::excess,   &Weights::professor,  &Weights::passing,
      &Weights::long_day, &Weights::empty_seat, &Weights::student_conflict};
};

/// What `solve` lowers, and what ranks timetables.
enum class Style : std::uint8_t {
  compact,   ///< The cost alone.
  balanced,  ///< The cost plus the strain.
};

/// The weights and thresholds of the strain, which docs/strain.md defines. Times are minutes after midnight.
struct StrainWeights {
  // In one person's week.
  double run = 16;            ///< For each minute of a run past `long_run`.
  double missed_lunch = 250;  ///< For each day without `lunch` free minutes from `lunch_from` to `lunch_to`.
  double off_hours = 0.5;     ///< For each minute before `day_from` or after `day_to`.
  double night = 2;           ///< The more for each minute before `night_to` or after `night_from`.
  double worst_off = 0.5;     ///< How much more those four weigh on someone who has 1,000 of them.
  double day = 100;           ///< For each day with a meeting, in any week that they might have.
  double idle = 0.3;          ///< For each idle minute of those weeks.
  double professor = 0.8;     ///< A professor's week against a cohort's.
  // In the whole timetable.
  double long_meeting = 180;  ///< For each meeting longer than `meeting`.
  double overlong = 3.5;      ///< For each minute of a meeting past `longest_meeting`.
  double lopsided = 1;        ///< For each class minute by which a day passes `day_percent` of the week's.
  double crowd = 2;           ///< For each minute of each class too many at once.
  double overlap = 200;       ///< For each two sections of one course that overlap.

  int long_run = 240;
  int lunch = 30;
  int lunch_from = 12 * 60;
  int lunch_to = 15 * 60;
  int day_from = 8 * 60;
  int day_to = 18 * 60;
  int night_from = 21 * 60;
  int night_to = 7 * 60;
  int meeting = 120;
  int longest_meeting = 150;
  int day_percent = 25;
  int hours_for_one_at_once = 33;  ///< One more class may meet at once for so many class hours a week; not 0.

  double electives = 300;  ///< For each two electives of a group that no student could take together.

  // So that a handful of classes need not be spread out.
  static constexpr int least_lopsided_day = 12 * 60;  ///< In class minutes.
  static constexpr int least_crowd = 3;               ///< So many classes may always meet at once.
  // A large course cannot keep its sections apart, and leaves a choice anyway.
  static constexpr int large_course = 10;  ///< With more sections, `overlap` falls in proportion.
  static constexpr int huge_course = 100;  ///< With more, it is 0.
};

struct Semester {
  std::vector<Section> sections;
  std::vector<Block> blocks;
  std::vector<Structure> structures;
  std::vector<std::string> professors;
  std::vector<std::string> meets_with;  ///< The labels.
  std::vector<Cohort> cohorts;
  std::vector<Window> windows;
  std::vector<Unavailable> unavailable;
  std::vector<Room> rooms;  ///< If there are none, no rooms are assigned.
  std::vector<std::string> features;
  std::vector<Rule> rules;
  Weights weights;
  /// The files and text that were read, so that writers can pass columns through. May be null.
  std::shared_ptr<const detail::Source> source;
  /// With none the library goes by `compact`, and the command line by `balanced`.
  std::optional<Style> style{};
  StrainWeights strain{};
  std::vector<Student> students{};
  std::vector<Travel> travel{};
  std::vector<DateRange> holidays{};  ///< Calendars leave them out.
};

}  // namespace horario
