// The search on curriculum-based problems against brute force through the checker.
#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "check/ctt_check.hpp"
#include "support/dice.hpp"

namespace horario::test {
namespace {

namespace ctt = detail::ctt;

class TinyCurricula : testing::Dice {
 public:
  using Dice::Dice;

  ctt::Problem problem() {
    ctt::Problem made{"", 1 + below(2), 2 + below(2)};
    for (Id rooms = 1 + below(2); rooms > 0; --rooms) made.rooms.push_back({"r", static_cast<int>(below(4))});
    made.teachers.resize(3);
    made.curricula.resize(below(4));
    for (Id id = 0; id < 3; ++id) {
      const auto left = static_cast<Id>(5 - made.course_of.size());
      ctt::Course course{
          "c", below(3), 0, std::min(left, below(4)), static_cast<int>(below(3)), static_cast<int>(below(5))};
      for (Id time = 0; time < made.days * made.periods; ++time)
        if (below(6) == 0) course.closed.push_back(time);
      made.add(course);
      for (ctt::Group& curriculum : made.curricula)
        if (below(2) == 0) curriculum.courses.push_back(id);
    }
    return made;
  }

  /// It may break any rule, and have too few or too many lectures.
  ctt::Solution any_solution(const ctt::Problem& problem) {
    ctt::Solution made;
    std::set<ctt::Lecture> seen;
    const auto add = [&](Id course, bool surplus) {
      const ctt::Lecture next{course, below(problem.days * problem.periods), below(problem.rooms.size())};
      if (below(8) != 0 && seen.insert(next).second)
        made.lectures.push_back(next);
      else if (!surplus)
        made.lectures.push_back({course});
    };
    for (const Id course : problem.course_of) add(course, false);
    for (Id extra = below(3); extra > 0; --extra) add(below(3), true);
    return made;
  }
};

/// Visits each valid solution once, with the lectures of a course in order of time.
void for_each_valid_ctt(const ctt::Problem& problem,
                        const std::function<void(const ctt::Solution&, std::int64_t)>& visit,
                        const ctt::Solution& start = {}) {
  if (start.lectures.size() == problem.course_of.size()) {
    if (const auto cost = check(problem, start).cost) visit(start, *cost);
    return;
  }
  const Id course = problem.course_of[start.lectures.size()];
  const bool follows = !start.lectures.empty() && start.lectures.back().course == course;
  for (Id time = follows ? start.lectures.back().time + 1 : 0; time < problem.days * problem.periods; ++time)
    for (Id room = 0; room < problem.rooms.size(); ++room) {
      if (std::ranges::any_of(start.lectures,
                              [&](const auto& one) { return one.time == time && one.room == room; }))
        continue;
      ctt::Solution next = start;
      next.lectures.push_back({course, time, room});
      for_each_valid_ctt(problem, visit, next);
    }
}

bool courses_fit(const ctt::Problem& problem, const std::set<Id>& kept) {
  ctt::Problem part{
      "", problem.days, problem.periods, problem.rooms, {}, std::vector<ctt::Group>(3), problem.curricula};
  for (ctt::Course course : problem.courses) {
    if (!kept.contains(static_cast<Id>(part.courses.size()))) course.lectures = 0;
    part.add(course);
  }
  bool fit = false;
  for_each_valid_ctt(part, [&](const ctt::Solution&, std::int64_t) { fit = true; });
  return fit;
}

void check_conflict_of_courses(const ctt::Problem& problem, const competition::Answer& answer) {
  REQUIRE(answer.status == Status::impossible);
  CHECK(answer.minimal);
  std::set<Id> courses;
  for (const Id lecture : answer.culprits) courses.insert(problem.course_of[lecture]);
  CHECK(!courses_fit(problem, courses));
  for (const Id course : courses) {
    std::set<Id> others = courses;
    others.erase(course);
    CHECK(courses_fit(problem, others));
  }
}

/// What no permutation of a course's lectures and no change of rooms alters.
std::set<std::pair<Id, Id>> times_of_courses(const ctt::Solution& solution) {
  std::set<std::pair<Id, Id>> times;
  for (const ctt::Lecture& lecture : solution.lectures) times.emplace(lecture.course, lecture.time);
  return times;
}

TEST_CASE("curriculum: optima, conflicts, moves and alternatives agree with brute force") {
  int impossible = 0;
  constexpr int seeds = 200;
  for (int seed = 0; seed < seeds; ++seed) {
    INFO("seed ", seed);
    TinyCurricula tiny(seed);
    const ctt::Problem data = tiny.problem();
    const ctt::Solution old = tiny.any_solution(data);
    const auto moves = [&](const ctt::Solution& solution) -> std::size_t {
      return std::ranges::count_if(
          solution.lectures, [&](const auto& one) { return std::ranges::count(old.lectures, one) == 0; });
    };
    std::set<std::int64_t> costs;
    std::set<std::pair<std::size_t, std::int64_t>> repairs;
    std::set<std::set<std::pair<Id, Id>>> looks;
    for_each_valid_ctt(data, [&](const ctt::Solution& solution, std::int64_t cost) {
      costs.insert(cost);
      repairs.emplace(moves(solution), cost);
      looks.insert(times_of_courses(solution));
    });
    const competition::Problem problem{
        "", data.course_of.size(), {}, {}, std::make_shared<ctt::Problem>(data)};
    const competition::Solution from{"", {}, {}, std::make_shared<ctt::Solution>(old)};
    const competition::Answer repaired = solve_from(problem, from);
    SolveOptions options;
    options.alternatives = 3;
    const competition::Answer answer = solve(problem, options);
    if (costs.empty()) {
      ++impossible;
      CHECK(repaired.status == Status::impossible);
      check_conflict_of_courses(data, answer);
      continue;
    }
    CHECK(answer.report.cost == *costs.begin());
    CHECK(answer.optimal());
    decltype(looks) found{times_of_courses(*answer.solution.curriculum)};
    for (const auto& other : answer.alternatives)
      CHECK(found.insert(times_of_courses(*other.solution.curriculum)).second);
    CHECK(found.size() == std::min<std::size_t>(3, looks.size()));

    REQUIRE(repaired.status == Status::solved);
    CHECK((repaired.fewest_moves && repaired.optimal()));
    CHECK(moves(*repaired.solution.curriculum) == repairs.begin()->first);
    CHECK(repaired.moved.size() == repairs.begin()->first);
    CHECK(repaired.report.cost == repairs.begin()->second);
    // A move starts from a place that its course has given up.
    for (const Id id : repaired.moved)
      CHECK(std::ranges::count(repaired.solution.curriculum->lectures, old.lectures[id]) == 0);
  }
  CHECK((impossible > seeds / 10 && impossible < seeds * 3 / 4));
}

}  // namespace
}  // namespace horario::test
