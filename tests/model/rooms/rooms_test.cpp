#include <doctest/doctest.h>

#include <horario/model.hpp>
#include <random>

#include "support/brute_force.hpp"

namespace horario::testing {
namespace {

Semester small_semester_with_rooms(unsigned seed) {
  std::minstd_rand random(seed * 7919 + 1);
  const auto below = [&](unsigned count) { return static_cast<Id>(random() / 16 % count); };
  Semester semester;
  semester.blocks = {Block{{1, 480, 540}}, Block{{3, 510, 570}}, Block{{1, 540, 600}}, Block{{2, 480, 540}}};
  semester.structures = {{"a", {0, 1}}, {"b", {1, 2}}, {"c", {2, 3}}};
  semester.professors = {"P", "Q", "R", "S"};
  semester.features = {"lab"};
  semester.meets_with = {"joint"};
  semester.weights.empty_seat = below(2);
  for (const char* name : {"A", "B", "C"})
    semester.rooms.push_back({name, 20 + 10 * static_cast<int>(below(3)), below(2) == 0 ? Ids{0} : Ids{}});
  for (Id id = 0; id < 4; ++id) {
    Section& section = semester.sections.emplace_back();
    section.course = "Course " + std::to_string(id);
    section.professors = {below(2) == 0 ? id : below(4)};
    section.structures = {below(3)};
    section.size = 10 + 10 * static_cast<int>(below(3));
    if (below(4) == 0) section.needs = {0};
    if (below(4) == 0) section.weeks = 1 + below(2);
    if (below(10) == 0) section.room = "A";
    if (id < 2 && seed % 6 == 0) section.meets_with = 0;
  }
  if (below(2) == 0) semester.cohorts.push_back({"X", "1", {{0, 1}, {2, 3}}});
  for (const Room& room : semester.rooms)
    if (below(2) == 0)
      semester.unavailable.push_back({std::nullopt, room.name, semester.blocks[below(4)].front(),
                                      below(3) == 0 ? std::optional(50.0) : std::nullopt});
  return semester;
}

Semester classes_for_two_rooms(Id classes) {
  Semester semester;
  semester.blocks = {Block{{1, 480, 540}}, Block{{1, 540, 600}}, Block{{1, 600, 660}}};
  semester.structures = {{"a", {0, 1, 2}}};
  semester.rooms = {{"A", 60, {}}, {"B", 35, {}}};
  for (Id id = 0; id < classes; ++id) {
    Section& section = semester.sections.emplace_back();
    section.course = "Course " + std::to_string(id);
    section.structures = {0};
    section.size = 30;
  }
  return semester;
}

}  // namespace

TEST_CASE("rooms: the solver agrees with brute force") {
  int solved = 0;
  constexpr unsigned seeds = 150;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    CAPTURE(seed);
    const Semester semester = small_semester_with_rooms(seed);
    const bool possible = !valid_timetables(semester, 1).empty();
    SolveOptions options;
    options.first = true;
    const Answer first = solve(semester, options);
    REQUIRE(first.status == (possible ? Status::solved : Status::impossible));
    if (!possible) {
      CHECK(!first.explanation.conflict.empty());
      continue;
    }
    options.from = first.timetable;
    const Answer again = solve(semester, options);
    CHECK(again.timetable.placements == first.timetable.placements);
    CHECK(again.moved.empty());
    if (++solved % 4 == 0) CHECK(solve(semester).report.cost.value() <= first.report.cost.value());
  }
  CHECK(solved > 30);
  CHECK(solved < 130);
}

TEST_CASE("rooms: a class that is too large is named with the largest room") {
  Semester semester = classes_for_two_rooms(2);
  semester.sections[1].size = 80;
  const Explanation explanation = solve(semester).explanation;
  CHECK(explanation.conflict == std::vector<Id>{1});
  CHECK(explanation.text.starts_with("Course 1 has 80 students, but the largest room, A, holds 60."));
}

TEST_CASE("rooms: a shortage is counted") {
  CHECK(solve(classes_for_two_rooms(6)).status == Status::solved);
  CHECK(solve(classes_for_two_rooms(9)).explanation.text.starts_with("7 classes fit only 2 rooms (B and A)"));
}

TEST_CASE("rooms: empty seats cost what the setting says") {
  Semester semester = classes_for_two_rooms(4);
  CHECK(solve(semester).report.cost == 0);
  semester.weights.empty_seat = 2;
  CHECK(solve(semester).report.cost == 2 * (3 * 5 + 30));
}

TEST_CASE("rooms: a changed room is a move") {
  Semester semester = classes_for_two_rooms(2);
  SolveOptions options;
  options.from.emplace().placements = {{semester.blocks[0], "B"}, {semester.blocks[1], "B"}};
  semester.sections[1].size = 50;
  const Answer answer = solve(semester, options);
  CHECK(answer.moved == std::vector<Id>{1});
  CHECK(answer.timetable.placements[1].room == "A");
}

TEST_CASE("rooms: alternatives have rooms") {
  Semester semester = classes_for_two_rooms(5);
  SolveOptions options;
  options.alternatives = 3;
  const Answer answer = solve(semester, options);
  REQUIRE(answer.alternatives.size() == 2);
  for (const Alternative& other : answer.alternatives) CHECK(check(semester, other.timetable).valid());
}

}  // namespace horario::testing
