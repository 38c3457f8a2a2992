// The readers and the checker of ITC 2007, on cases worked by hand.
#include <doctest/doctest.h>

#include <algorithm>
#include <horario/model/competition.hpp>

#include "model/io/scratch.hpp"
#include "model/itc/small_curriculum.hpp"
#include "support/edited.hpp"

namespace horario::test {
namespace {

competition::Report judge_ctt(const std::string& problem_text, const std::string& solution_text) {
  Scratch scratch;
  const auto problem = competition::read_problem(scratch.write("p.ctt", problem_text));
  return check(problem, read_solution(problem, scratch.write("s.sol", solution_text)));
}

std::string ctt_errors(const std::string& problem, const std::string& solution = "") {
  return places_of_errors([&] { judge_ctt(problem, solution); });
}

TEST_CASE("curriculum: the four parts of the cost") {
  CHECK(judge_ctt(small_ctt, small_sol).cost == 12);
  // The last period of one day is not next to the first of the next.
  const auto report =
      judge_ctt(small_ctt, "alg big 0 0\nalg tiny 0 2\nbio big 1 0\nbio big 1 1\nchem tiny 1 2");
  const competition::CurriculumParts parts = report.curriculum.value();
  CHECK(parts.extra_students == 5 + 20 + 2);
  CHECK(parts.missing_days == 1);
  CHECK(parts.isolated_lectures == 2 + 1);
  CHECK(parts.extra_rooms == 1);
  CHECK(report.cost == 27 + 5 * 1 + 2 * 3 + 1);
}

TEST_CASE("curriculum: each hard rule") {
  const auto broken = [](const char* old, const char* changed) {
    const auto report = judge_ctt(small_ctt, edited(small_sol, old, changed));
    CHECK(!report.cost);
    std::string text;
    for (const Violation& violation : report.violations) {
      text += violation.kind;
      for (const Id id : violation.sections) text += ' ' + std::to_string(id);
      text += ';';
    }
    return text;
  };
  CHECK(broken("chem big 1 2", "") == "lectures 4;");
  CHECK(broken("chem big 1 2", "chem big 1 2\nchem big 0 2") == "lectures 4;");
  CHECK(broken("chem big 1 2", "chem tiny 1 1") == "room 3 4;");
  CHECK(broken("chem big 1 2", "chem tiny 1 0") == "teacher 1 4;");
  CHECK(broken("bio tiny 1 1", "bio tiny 1 0") == "curriculum 1 3;");
  CHECK(broken("bio tiny 1 1", "bio big 0 1") == "lectures 3;");
  CHECK(broken("bio tiny 0 1", "bio tiny 0 0") == "unavailable 2;curriculum 0 2;");
  CHECK(broken("alg big 0 0\nalg big 1 0", "") == "lectures 0;lectures 1;");
  CHECK(broken("chem big 1 2", "chem big 1 2\nchem big 0 2\nchem big 1 1") == "lectures 4;lectures 4;");
  CHECK(broken("bio tiny 1 1\nchem big 1 2", "bio big 1 0\nchem big 1 0") ==
        "room 1 3;room 1 4;teacher 1 4;curriculum 1 3;");
}

TEST_CASE("curriculum: every pair in conflict counts, up to a limit") {
  const auto conflicts = [](int courses) {
    std::string problem = "Name: n\nCourses: " + std::to_string(courses) +
                          "\nRooms: 1\nDays: 1\nPeriods_per_day: 1\nCurricula: 0\nConstraints: 0\nCOURSES:\n";
    std::string solution;
    for (int i = 0; i < courses; ++i) {
      problem += 'c' + std::to_string(i) + " ana 1 1 1\n";
      solution += 'c' + std::to_string(i) + " r 0 0\n";
    }
    const auto report = judge_ctt(problem + "ROOMS:\nr 1\n", solution);
    return std::ranges::count(report.violations, "teacher", &Violation::kind);
  };
  CHECK(conflicts(4) == 6);
  // The first 448 lectures make 100,128 pairs, and each of the rest adds one.
  CHECK(conflicts(1000) == 100'128 + 552);
}

TEST_CASE("curriculum: every fault of a file is reported at once") {
  std::string text = edited(small_ctt, "Days: 2", "Days: 8");
  text = edited(edited(text, "Rooms: 2", "Rooms: 3"), "bio bo 2 1 10", "bio Bo Li 2 1 10");
  text = edited(edited(text, "tiny 10", "big ten"), "q1 2 alg bio", "q1 3 alg geo");
  CHECK(ctt_errors(edited(text, "bio 0 0", "bio 0 3")) ==
        "p.ctt:3:Rooms:3\np.ctt:4:Days:8\np.ctt:11::bio Bo Li 2 1 10\np.ctt:16:room:big\np.ctt:16:seats:ten\n"
        "p.ctt:19:courses:3\np.ctt:19:course:geo\np.ctt:23:period:3\n");
  CHECK(ctt_errors(edited(small_ctt, "Days: 2\n", "")) == "p.ctt:0::\n");
  CHECK(ctt_errors(edited(small_ctt, "ana 2 2", "ana 10000 2")) == "p.ctt:11:lectures:2\n");
  CHECK(ctt_errors("") == "p.ctt:0::\n");
  CHECK(ctt_errors(small_sol) == "p.ctt:1::alg big 0 0\n");
  CHECK(ctt_errors(small_ctt, "geo big 0 0\r\n\r\nalg hall 2 0\r\nalg big 0\r\n") ==
        "s.sol:1:course:geo\ns.sol:3:day:2\ns.sol:3:room:hall\ns.sol:4::alg big 0\n");
}

TEST_CASE("curriculum: what is repeated counts once") {
  Scratch scratch;
  const std::string text =
      edited(edited(small_ctt, "q2 1 chem", "q2 2 chem chem"), "Constraints: 1", "Constraints: 2");
  const auto problem =
      competition::read_problem(scratch.write("p.ctt", edited(text, "bio 0 0", "bio 0 0\nbio 0 0")));
  const auto solution =
      read_solution(problem, scratch.write("s.sol", std::string(small_sol) + "alg big 0 0"));
  CHECK(problem.warnings.size() == 2);
  CHECK(solution.warnings.size() == 1);
  CHECK(check(problem, solution).cost == 12);
  CHECK(to_text(problem, solution) == small_sol);
  CHECK_THROWS_AS((void)to_xml(problem, solution), std::invalid_argument);
  CHECK_THROWS_AS((void)solve_from(problem, {}), std::invalid_argument);
}

TEST_CASE("curriculum: UTF-16 with CRLF, and the extended layout") {
  std::string wide = "\xff\xfe";
  for (const char c : std::string(small_ctt))
    wide += c == '\n' ? std::string("\r\0\n\0", 4) : std::string{c, '\0'};
  CHECK(judge_ctt(wide, small_sol).cost == 12);
  std::string text = edited(small_ctt, "Constraints: 1",
                            "Min_Max_Daily_Lectures: 1 2\nUnavailabilityConstraints: 1\nRoomConstraints: 1");
  for (const std::string end : {"2 30", "1 10", "1 12", "big 25", "tiny 10"})
    text = edited(text, end, end + " 1");
  CHECK(judge_ctt(edited(text, "END.", "ROOM_CONSTRAINTS:\nalg big\nEND."), small_sol).cost == 12);
}

}  // namespace
}  // namespace horario::test
