#include <doctest/doctest.h>

#include <horario/model/read.hpp>
#include <horario/model/solve.hpp>

#include "compile/semester.hpp"
#include "search/run.hpp"
#include "support/brute_force.hpp"
#include "support/moves.hpp"
#include "support/random_semester.hpp"
#include "support/renamings.hpp"
#include "tasks/distance.hpp"

namespace horario::testing {
namespace {

/// The fewest sections that differ, over every renaming that keeps classes together.
std::size_t renamed_distance(const Semester& semester, const Timetable& a, const Timetable& b) {
  std::size_t least = semester.sections.size();
  for (const std::vector<Id>& name : renamings_of(semester)) {
    std::size_t count = 0;
    for (Id id = 0; id < name.size(); ++id)
      count += a.placements[id].block != b.placements[name[id]].block ? 1U : 0U;
    least = std::min(least, count);
  }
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
      const engine::Result result = run.solve(encoding, {});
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
    for (const Timetable& other : valid) fewest = std::min(fewest, moved_between(old, other).size());
    std::erase_if(valid, [&](const Timetable& other) { return moved_between(old, other).size() != fewest; });
    const Answer answer = solve(semester, options);
    const std::vector<Timetable> all = vetted_timetables(semester, answer);
    CHECK(all.size() == count_looks(semester, valid));
    CHECK(answer.moved.size() == fewest);
    for (const Timetable& timetable : all) CHECK(moved_between(old, timetable).size() == fewest);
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
