// What a search decides: a place for each event, and the offers that each student takes.
#pragma once

#include <vector>

#include "instance/times.hpp"

namespace horario::detail {

inline constexpr Id no_room = ~Id{0};
/// In a partial timetable, for a room that is yet to be chosen.
inline constexpr Id any_room = no_room - 1;

struct Place {
  Time time = no_time;
  Id room = no_room;

  friend bool operator==(const Place&, const Place&) = default;
};

/// The offers that one student takes of one course, or that make one week.
using Choice = boost::container::small_vector<Id, 4>;

struct Solution {
  std::vector<Place> places;
  std::vector<Choice> enrolments{};  ///< For each request of a student; empty if it has no seat.
};

}  // namespace horario::detail
