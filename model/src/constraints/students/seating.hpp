// Gives students their seats, whatever the times.
#pragma once

#include <cstdint>
#include <vector>

#include "constraints/students/students.hpp"

namespace horario::detail {

/// Some students ask for all of these courses of the catalog, and not all were seated.
struct Shortage {
  Id request_course;  ///< Of the demand.
  std::vector<Id> courses;
  std::int64_t students = 0;
  std::int64_t seats = 0;  ///< If this is fewer than `students`, it is proved that no more can be seated.
  bool of_any = false;     ///< The students are instead all who ask for any of the courses.

  [[nodiscard]] bool proved() const { return seats < students; }
};

/// Seats as many as it can, and keeps those of `enrolments` that are valid, unless they are in the way.
[[nodiscard]] std::vector<Shortage> seat_students(const Demand& demand, std::vector<Choice>& enrolments);

/// Adds every way to seat all, but for an exchange of alike students. False if they are more than `most`.
[[nodiscard]] bool list_seatings(const Demand& demand, std::size_t most,
                                 std::vector<std::vector<Choice>>& out);

}  // namespace horario::detail
