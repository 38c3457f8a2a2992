// The kinds of constraint as data, for a compiler to fill in. Each is stated in the file that its maker
// names.
#pragma once

#include "constraints/planned_weeks.hpp"
#include "instance/instance.hpp"

namespace horario::detail {

using Kind = std::unique_ptr<const Constraints>;

/// Someone who attends one event of each course of the scope, numbered from 0. Every member must be in such a
/// week with no overlap, and costs its share of the cheapest. A professor's courses have one member each.
struct Agenda {
  Origin origin;
  double weight;
  double strain;  ///< The weight of its strain.
  Id teacher =
      anybody;  ///< An event with them as a candidate runs in no week here, and costs only if it is theirs.
  /// If there is one, it says what a week is, and the scope has just the first parts of the required courses.
  const PlannedWeeks* planned = nullptr;
};
/// A week leaves time for the travel between its rooms, so with travel an agenda that has a choice needs a
/// plan. With `strain`, which must outlive it, each also costs the mean strain of all such weeks.
[[nodiscard]] Kind agendas(const Instance& instance, Batch<Agenda> batch, const Weights& weights,
                           const StrainWeights* strain);

/// A room holds one event at a time, and none while it is closed. `users` are all that need a room.
[[nodiscard]] Kind room_use(const Instance& instance, std::vector<Member> users);

/// At most `most` items have an event at one of the times that count for it.
struct Limit {
  struct Use {
    Id item;
    Event event;
    const ValueSet* times;
  };
  Origin origin;
  Id most;
  std::vector<Use> uses;  ///< Sorted by item.
};
[[nodiscard]] Kind window_limits(std::vector<Limit> all);

/// A cost for meeting at one of the times: of one event, or for each section of an event in a room.
struct Charge {
  ValueSet times;
  double cost;
  std::vector<Event> events{};
  Id room = no_room;
};
[[nodiscard]] Kind charges(std::vector<Charge> all);

/// The strain of all events together: long meetings, a lopsided week, and too many at once. `strain` must
/// outlive it.
[[nodiscard]] Kind spread(const Instance& instance, const StrainWeights& strain);

/// Binds every two members of different courses, the earlier first.
struct PairRule {
  // clang-format off
  enum Relation : std::uint8_t {
    same_start, same_time, different_time, same_days, different_days, same_weeks, different_weeks, same_room, different_room,
    overlap, apart, reachable, before, work_day, min_gap, back_to_back, same_teacher,
  };
  // clang-format on
  Origin origin;
  Relation relation;
  int amount;
  double cost;           ///< For each pair that breaks it.
  Id teacher = anybody;  ///< It binds only the events that they have.
};
[[nodiscard]] Kind pair_rules(Batch<PairRule> batch);
/// Each binds all the members of course 0 together to all those of course 1, which share no event with them.
/// The relation is `same_days`, `same_start`, `before` or `back_to_back`.
[[nodiscard]] Kind joint_pairs(Batch<PairRule> batch);

/// Bounds what its members add up to, in the worst of the weeks that they run in.
struct LoadRule {
  enum Measure : std::uint8_t {
    days,        ///< With a meeting, beyond `most`.
    minutes,     ///< Of each day, beyond `most`.
    run_length,  ///< Of each run, beyond `most`.
    long_runs,   ///< Of two meetings or more, that are longer than `most`.
    breaks,      ///< Between the runs of each day, beyond `most`.
    lunch,       ///< Days that lack `most` free minutes within `window`.
    week,        ///< The minutes of all days, beyond `most`.
  };
  Origin origin;
  Measure measure;
  int most;
  int gap = 0;  ///< The longest within a run.
  Meeting window{};
  /// It is about any choice of at most one member of each course with no overlap, and not about all at once.
  bool chooses = false;
  Weeks weeks = 1;  ///< Of the times' own weeks, those that are added up.
  // An excess costs `cost` times it over `divisor`. With a `scale`, that is rounded down and then scaled.
  double cost = forbidden;
  int divisor = 1;
  double scale = 0;
  Id teacher = anybody;  ///< It counts only the events that they have.

  /// A course of the scope that is, or is part of, one of a group of which a choice has at most `take`.
  struct Elective {
    Id group = Plan::required;
    Id number = 0;
    int take = 0;
  };
  std::vector<Elective> electives{};  ///< For each course; may be empty.

  /// Otherwise each day has an excess of its own.
  [[nodiscard]] bool is_of_week() const { return measure == days || measure == week; }
};
[[nodiscard]] Kind load_rules(Batch<LoadRule> batch);

/// Bounds the worst of some weeks by a measure that a further event may lower. Members meet in every week.
struct WeekRule {
  enum Measure : std::uint8_t {
    short_days,  ///< The minutes by which the days with a meeting fall short of `amount`.
    gaps,        ///< Those longer than `passing`, beyond `amount`.
  };
  Origin origin;
  Measure measure;
  int amount;
  int passing;
  double cost;  ///< For each minute or gap.
  Id teacher = anybody;
  bool exclusive = false;  ///< No two members of a week overlap in a valid timetable.
  /// If there are several, nobody has one in which members of different courses clash.
  std::vector<std::vector<Member>> weeks{};
};
[[nodiscard]] Kind week_rules(const Instance& instance, std::vector<WeekRule> all);

/// Its members, each on one day, should take at least `amount` days, or at most `amount` rooms.
struct Variety {
  enum Of : std::uint8_t { days, rooms };
  Origin origin;
  int amount;
  double cost;  ///< For each day short, or room over.
};
[[nodiscard]] Kind variety(Variety::Of what, Batch<Variety> batch);

/// Each member should have another just before or after it. Members never overlap, and take one unit of one
/// day, among its first 64.
struct Isolation {
  Origin origin;
  double cost;  ///< For each that has none.
};
[[nodiscard]] Kind isolation(Batch<Isolation> batch);

/// Forbids nothing, but says where to count: among all the events that some candidates must share out.
/// `taught` has the events that each professor has or may have.
[[nodiscard]] Kind candidate_pools(const Instance& instance, std::vector<std::vector<Event>> taught);

/// Students ask for courses, are given a choice of one of a course's plans, and would attend all its events.
struct Demand {
  const Catalog* catalog = nullptr;
  std::vector<std::vector<Plan>> courses;  ///< Their plans have no groups.
  /// The courses of each student. These, in order, are the requests that a Solution has enrolments for.
  std::vector<std::vector<Id>> students;
  double conflict = 0;  ///< The cost of two events of a student that nobody can attend both of.
  bool even = false;    ///< Whether offers should be equally full, and students without a conflict stay put.
};

/// `demand` must outlive it.
[[nodiscard]] Kind students(const Demand& demand);

}  // namespace horario::detail
