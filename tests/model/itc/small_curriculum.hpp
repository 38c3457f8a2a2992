// A curriculum-based problem that is small enough to work by hand.
#pragma once

namespace horario::test {

inline constexpr const char* small_ctt = R"(Name: Small term
Courses: 3
Rooms: 2
Days: 2
Periods_per_day: 3
Curricula: 2
Constraints: 1

COURSES:
alg ana 2 2 30
bio bo 2 1 10
chem ana 1 1 12

ROOMS:
big 25
tiny 10

CURRICULA:
q1 2 alg bio
q2 1 chem

UNAVAILABILITY_CONSTRAINTS:
bio 0 0

END.
)";

/// It costs 12, the least: 5 students too many in each lecture of alg, and chem alone in its curriculum.
inline constexpr const char* small_sol =
    "alg big 0 0\nalg big 1 0\nbio tiny 0 1\nbio tiny 1 1\nchem big 1 2\n";

}  // namespace horario::test
