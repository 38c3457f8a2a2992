// A curriculum-based problem of the International Timetabling Competition 2007 and a solution, as plain data.
// Every Id is a position in one of the vectors; `id` is the file's own.
#pragma once

#include <horario/model/detail/tr.hpp>
#include <horario/model/semester.hpp>

namespace horario::detail::ctt {

inline constexpr Id none = ~Id{0};
/// Of one day, so that a day fits in a word.
inline constexpr int most_periods = 64;

// The weights that the competition fixed. The other two costs weigh 1.
inline constexpr int missing_day_cost = 5;
inline constexpr int isolated_lecture_cost = 2;

struct Course {
  std::string id;
  Id teacher = 0;
  Id first = 0;  ///< Lectures are numbered course by course.
  Id lectures = 0;
  int least_days = 0;
  int students = 0;
  std::vector<Id> closed{};  ///< Times; none twice.
};

struct Room {
  std::string id;
  int seats = 0;
};

/// A curriculum or a teacher.
struct Group {
  std::string id;
  std::vector<Id> courses{};  ///< None twice.
};

/// A time is `day * periods + period`.
struct Problem {
  std::string name;
  Id days = 1;  ///< At most 7.
  Id periods = 1;
  std::vector<Room> rooms{};  ///< At least one.
  std::vector<Course> courses{};
  std::vector<Group> teachers{};
  std::vector<Group> curricula{};
  std::vector<Id> course_of{};  ///< For each lecture.

  /// Numbers its lectures. Its teacher must be listed.
  void add(Course course) {
    const auto id = static_cast<Id>(courses.size());
    course.first = static_cast<Id>(course_of.size());
    course_of.resize(course.first + course.lectures, id);
    teachers[course.teacher].courses.push_back(id);
    courses.push_back(std::move(course));
  }
  [[nodiscard]] std::vector<Id> lectures_of(const std::vector<Id>& some_courses) const {
    std::vector<Id> lectures;
    for (const Id id : some_courses)
      for (Id i = 0; i < courses[id].lectures; ++i) lectures.push_back(courses[id].first + i);
    return lectures;
  }
  /// Such as "day 2, period 0".
  [[nodiscard]] Text time_text(Id time) const {
    return tr("day {}, period {}", time / periods, time % periods);
  }
};

struct Lecture {
  Id course = 0;
  Id time = none;  ///< With `room`, `none` if it is left out.
  Id room = none;

  friend auto operator<=>(const Lecture&, const Lecture&) = default;
};

struct Solution {
  std::vector<Lecture> lectures;  ///< The problem's in order, and then any that a course has too many.
};

}  // namespace horario::detail::ctt
