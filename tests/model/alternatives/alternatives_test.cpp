#include <doctest/doctest.h>

#include <horario/model/read.hpp>
#include <horario/model/solve.hpp>
#include <numeric>

#include "compile/semester.hpp"
#include "search/run.hpp"
#include "support/brute_force.hpp"
#include "support/random_semester.hpp"
#include "tasks/distance.hpp"

namespace horario::testing {
namespace {

bool differ_in_name_alone(const Semester& semester, Id a, Id b) {
  for (const Cohort& cohort : semester.cohorts)
    for (const Ids& course : cohort.courses)
      if (std::count(course.begin(), course.end(), a) != std::count(course.begin(), course.end(), b))
        return false;
  const Section& x = semester.sections[a];
  const Section& y = semester.sections[b];
  return std::is_permutation(x.professors.begin(), x.professors.end(), y.professors.begin(),
                             y.professors.end()) &&
         std::tie(x.course, x.structures, x.term, x.weeks, x.pin, x.room) ==
             std::tie(y.course, y.structures, y.term, y.weeks, y.pin, y.room);
}

/// The fewest sections that differ, over every renaming that keeps classes together.
std::size_t renamed_distance(const Semester& semester, const Timetable& a, const Timetable& b) {
  const auto together = [&](Id x, Id y) {
    return x == y || (semester.sections[x].meets_with &&
                      semester.sections[x].meets_with == semester.sections[y].meets_with);
  };
  std::vector<Id> name(semester.sections.size());
  std::iota(name.begin(), name.end(), Id{0});
  std::size_t least = name.size();
  do {
    bool fair = true;
    std::size_t count = 0;
    for (Id id = 0; fair && id < name.size(); ++id) {
      fair = differ_in_name_alone(semester, id, name[id]);
      for (Id other = 0; other < id; ++other)
        fair = fair && together(id, other) == together(name[id], name[other]);
      count += a.placements[id].block != b.placements[name[id]].block ? 1U : 0U;
    }
    if (fair) least = std::min(least, count);
  } while (std::next_permutation(name.begin(), name.end()));
  return least;
}

std::size_t distance_to_nearest(const Semester& semester, const Timetable& one,
                                std::span<const Timetable> others) {
  std::size_t least = semester.sections.size();
  for (const Timetable& other : others) least = std::min(least, renamed_distance(semester, one, other));
  return least;
}

std::size_t count_looks(const Semester& semester, const std::vector<Timetable>& timetables) {
  std::vector<Timetable> looks;
  for (const Timetable& timetable : timetables)
    if (distance_to_nearest(semester, timetable, looks) > 0) looks.push_back(timetable);
  return looks.size();
}

/// Every timetable of an answer, once each has proved valid, different and no cheaper than the one before.
std::vector<Timetable> vetted_timetables(const Semester& semester, const Answer& answer) {
  std::vector<Timetable> all{answer.timetable};
  for (const Alternative& alternative : answer.alternatives) {
    const Report report = check(semester, alternative.timetable);
    REQUIRE(report.valid());
    CHECK(report.cost == alternative.report.cost);
    CHECK(report.cost >= check(semester, all.back()).cost.value_or(0) - 1e-5);
    CHECK(distance_to_nearest(semester, alternative.timetable, all) > 0);
    const std::size_t distance = renamed_distance(semester, alternative.timetable, answer.timetable);
    CHECK(alternative.difference.starts_with(std::to_string(distance) + " of "));
    all.push_back(alternative.timetable);
  }
  return all;
}

std::size_t sections_moved(const Timetable& old, const Timetable& now) {
  std::size_t count = 0;
  for (Id id = 0; id < old.placements.size(); ++id)
    count += old.placements[id].block != now.placements[id].block ? 1U : 0U;
  return count;
}

constexpr SemesterShape few_looks{.sections = 4, .blocks = 4, .professors = 2};

TEST_CASE("alternatives: all are listed, as brute force counts them") {
  std::size_t swaps = 0;
  for (unsigned seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    const Semester semester = random_semester(seed, few_looks);
    const std::vector<Timetable> valid = valid_timetables(semester);
    if (valid.empty() || valid.size() > 30) continue;
    SolveOptions options;
    options.first = true;
    options.alternatives = 100;
    const Answer answer = solve(semester, options);
    const std::size_t looks = count_looks(semester, valid);
    CHECK(vetted_timetables(semester, answer).size() == looks);
    CHECK(answer.no_more_alternatives);
    swaps += valid.size() - looks;
    options.alternatives = 2;
    CHECK(solve(semester, options).no_more_alternatives == (looks <= 2));
  }
  CHECK(swaps > 0);
}

TEST_CASE("alternatives: the engine reaches a distance exactly when brute force does") {
  const SolveOptions options;
  for (unsigned seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    const Semester semester = random_semester(seed, few_looks);
    const std::vector<Timetable> valid = valid_timetables(semester);
    if (valid.empty()) continue;
    std::size_t farthest = 0;
    for (const Timetable& other : valid)
      farthest = std::max(farthest, renamed_distance(semester, valid[0], other));
    const detail::CompiledSemester compiled(semester, detail::CompiledSemester::Repeats::merged);
    const detail::Distance distance(compiled.instance, compiled.roles());
    const detail::Distance::Look look = distance.look(compiled.homes(valid[0]).guide);
    detail::Run run(options);
    for (const std::size_t sections : {farthest, farthest + 1}) {
      detail::Encoding encoding(compiled.instance, {});
      distance.post(encoding, look, sections);
      const engine::Result result = run.solve(encoding.problem, {});
      REQUIRE(result.status == (sections == farthest ? Status::solved : Status::impossible));
      if (sections == farthest)
        CHECK(renamed_distance(semester, valid[0], compiled.timetable(encoding.read(result.values))) ==
              farthest);
    }
  }
}

TEST_CASE("alternatives: from an old timetable, all move the fewest sections") {
  std::size_t offered = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    const Semester semester = random_semester(seed, few_looks);
    std::vector<Timetable> valid = valid_timetables(semester);
    if (valid.empty()) continue;
    SolveOptions options;
    options.first = true;
    options.alternatives = 100;
    Timetable& old = options.from.emplace(valid[0]);
    for (Placement& placement : old.placements) placement.block = semester.blocks[0];
    std::size_t fewest = semester.sections.size();
    for (const Timetable& other : valid) fewest = std::min(fewest, sections_moved(old, other));
    std::erase_if(valid, [&](const Timetable& other) { return sections_moved(old, other) != fewest; });
    const Answer answer = solve(semester, options);
    const std::vector<Timetable> all = vetted_timetables(semester, answer);
    CHECK(all.size() == count_looks(semester, valid));
    CHECK(answer.moved.size() == fewest);
    for (const Timetable& timetable : all) CHECK(sections_moved(old, timetable) == fewest);
    offered += answer.alternatives.size();
  }
  CHECK(offered > 0);
}

TEST_CASE("alternatives: exactly-two has two") {
  SolveOptions options;
  options.alternatives = 10;
  const Answer answer = solve(read_semester(HORARIO_SOURCE_DIR "/tests/cases/exactly-two"), options);
  REQUIRE(answer.alternatives.size() == 1);
  CHECK(answer.no_more_alternatives);
  CHECK(answer.alternatives[0].difference ==
        "2 of 2 sections differ, most in P term 1 (1) and Q term 1 (1); costs the same");
}

}  // namespace
}  // namespace horario::testing
