// The kinds of constraint as data, for a compiler to fill in. Each is stated in the file that its maker
// names.
#pragma once

#include "instance/instance.hpp"

namespace horario::detail {

using Kind = std::unique_ptr<const Constraints>;

/// Someone who attends one event of each course of the scope, numbered from 0. Every member must be in such a
/// week with no overlap, and costs its share of the cheapest. A professor's courses have one member each.
struct Agenda {
  Origin origin;
  double weight;
  double strain;  ///< The weight of its strain.
};
/// With `strain`, which must outlive it, each also costs the mean strain of all such weeks.
[[nodiscard]] Kind agendas(Batch<Agenda> batch, const Weights& weights, const StrainWeights* strain);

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
    overlap, apart, reachable, before, work_day, min_gap,
  };
  // clang-format on
  Origin origin;
  Relation relation;
  int amount;
  double cost;  ///< For each pair that breaks it.
};
[[nodiscard]] Kind pair_rules(Batch<PairRule> batch);

/// Bounds what its members add up to, in the worst of the weeks that they run in.
struct LoadRule {
  enum Measure : std::uint8_t {
    days,        ///< With a meeting, beyond `most`.
    minutes,     ///< Of each day, beyond `most`.
    run_length,  ///< Of each run, beyond `most`.
    long_runs,   ///< Of two meetings or more, that are longer than `most`.
    breaks,      ///< Between the runs of each day, beyond `most`.
    lunch,       ///< Days that lack `most` free minutes within `window`.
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
};
[[nodiscard]] Kind load_rules(Batch<LoadRule> batch);

/// Students ask for courses, get one event of each part of one of a course's layouts, and would attend them
/// all.
struct Demand {
  using Part = std::vector<Event>;
  using Layout = std::vector<Part>;  ///< A part comes after the one that holds its events' parents.
  static constexpr Event no_parent = ~Event{0};

  std::vector<std::vector<Layout>> courses;
  std::vector<Event> parents;  ///< Whoever takes an event takes its parent.
  std::vector<int> seats;      ///< Of each event.
  /// The courses of each student. These, in order, are the requests that a Solution has enrolments for.
  std::vector<std::vector<Id>> students;
  double conflict = 0;  ///< The cost of two events of a student that nobody can attend both of.

  /// No more students than this can take the course.
  [[nodiscard]] std::int64_t places_in(Id course) const;
};
[[nodiscard]] Kind students(std::shared_ptr<const Demand> demand);

}  // namespace horario::detail
