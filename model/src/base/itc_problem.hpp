// A problem and a solution of the International Timetabling Competition 2019, as plain data.
// Every Id is a position in one of the vectors; `id` is the file's own.
#pragma once

#include <horario/model/semester.hpp>

#include "base/span.hpp"

namespace horario::detail::itc {

inline constexpr Id none = ~Id{0};

struct Room {
  std::string id;
  std::vector<Span> unavailable;
};

struct TimeChoice {
  Span span;  ///< In five-minute slots.
  int penalty = 0;
};

struct RoomChoice {
  Id room = none;
  int penalty = 0;
};

struct Class {
  std::string id;
  Id course = 0;
  Id parent = none;
  int limit = 0;
  std::vector<TimeChoice> times;
  std::vector<RoomChoice> rooms;  ///< A class that needs no room has the one choice `none`.
};

struct Course {
  using Subpart = std::vector<Id>;
  using Config = std::vector<Subpart>;  ///< A subpart comes after the one that holds its classes' parents.

  std::string id;
  std::vector<Config> configs;
};

// clang-format off
enum class Type : std::uint8_t {
  same_start, same_time, different_time, same_days, different_days, same_weeks, different_weeks, same_room, different_room,
  overlap, not_overlap, same_attendees, precedence, work_day, min_gap,
  max_days, max_day_load, max_breaks, max_block,  // These are about the whole set, not its pairs.
};
// clang-format on

struct Distribution {
  Type type = Type::same_start;
  int first = 0;  ///< The parameters, in the order written.
  int second = 0;
  bool required = false;
  int penalty = 0;
  std::vector<Id> classes;  ///< No class twice.
};

struct Student {
  std::string id;
  std::vector<Id> courses;  ///< No course twice.
};

/// The weights of a cost, or its four parts.
struct Criteria {
  std::int64_t time = 0;
  std::int64_t room = 0;
  std::int64_t distribution = 0;
  std::int64_t student = 0;
};

struct Problem {
  std::string name;
  int days = 7;   ///< At most 7.
  int weeks = 1;  ///< At most 64.
  Criteria weights;
  std::vector<Room> rooms;
  std::vector<std::int16_t> travel;  ///< Rooms by rooms, symmetric.
  std::vector<Class> classes;
  std::vector<Course> courses;
  std::vector<Distribution> distributions;
  std::vector<Student> students;
};

/// Positions in the class's own `times` and `rooms`.
struct Choice {
  Id time = none;
  Id room = none;

  friend bool operator==(const Choice&, const Choice&) = default;
};

struct Solution {
  std::vector<Choice> choices;              ///< For each class.
  std::vector<std::vector<Id>> enrolments;  ///< For each student, their classes.
};

}  // namespace horario::detail::itc
