// The balanced style: the search's strain against the checker's, and its optimum against brute force.
#include <horario/model/read.hpp>

#include "model/combined/old_timetables.hpp"
#include "support/brute_force.hpp"
#include "support/random_walk.hpp"

namespace horario::testing::combined {
namespace {

/// The random semesters are short and meet in the morning, so the thresholds come down to meet them.
Semester strained(Semester semester, unsigned seed) {
  Dice dice(seed);
  semester.style = Style::balanced;
  StrainWeights& strain = semester.strain;
  strain.long_run = 30 * dice.between(2, 6);
  strain.lunch = 15 * dice.between(1, 4);
  strain.lunch_from = 9 * 60 + 30 * dice.between(0, 2);
  strain.lunch_to = strain.lunch_from + 30 * dice.between(2, 5);
  strain.night_to = 8 * 60 + 20;
  strain.day_from = 9 * 60;
  strain.day_to = 11 * 60;
  strain.night_from = 12 * 60;
  strain.meeting = 55;
  strain.longest_meeting = 70;
  return semester;
}

/// Long classes that share nobody, so that only the spread of the week keeps them apart.
Semester strangers(unsigned seed, int sections) {
  Dice dice(seed);
  Semester semester;
  semester.style = Style::balanced;
  semester.structures.push_back({"long", {0, 1, 2}});
  for (int block = 0; block < 3; ++block) {
    const int start = 60 * dice.between(8, 11);
    semester.blocks.push_back({{static_cast<Days>(dice.between(1, 3)), static_cast<Minute>(start),
                                static_cast<Minute>(start + 60 * dice.between(3, 5))}});
  }
  for (int id = 0; id < sections; ++id) {
    semester.sections.emplace_back().structures = {0};
    semester.sections.back().course = std::to_string(dice.between(0, sections));
  }
  return semester;
}

double least_score(const Semester& semester, const std::vector<Timetable>& valid) {
  double least = HUGE_VAL;
  for (const Timetable& timetable : valid)
    least = std::min(least, check(semester, timetable).score(semester.style));
  return least;
}

std::vector<Timetable> timetables_of(const std::vector<Priced>& all) {
  std::vector<Timetable> timetables;
  for (const Priced& priced : all) timetables.push_back(priced.timetable);
  return timetables;
}

TEST_CASE("strain: along random walks the search's is the checker's") {
  RandomWalk walk{.steps = 20, .most_moves = 3, .longest_skip = 5};
  for (unsigned seed = 0; seed < 240; ++seed) {
    CAPTURE(seed);
    walk.run(strained(sample(seed).semester, seed), seed);
    walk.run(strained(random_semester(seed, {.sections = 9, .blocks = 12, .professors = 5}), seed), seed);
    walk.run(strangers(seed, 12), seed);
  }
  CHECK(walk.made > 5000);
  for (const int sections : {20, 101}) {
    Semester one_course = strangers(0, sections);
    for (Section& section : one_course.sections) section.course = "A";
    walk.run(one_course, 0);
  }

  RandomWalk real{.steps = 600, .most_moves = 1, .longest_skip = 1};
  Semester spring = read_semester(HORARIO_SOURCE_DIR "/datasets/spring-2020", Purpose::solve);
  spring.style = Style::balanced;
  real.run(spring, 0);
  CHECK(real.made > 100);
}

TEST_CASE("strain: the optimum is that of brute force, and is proved") {
  unsigned unlike_compact = 0;
  for (unsigned seed = 0; seed < sample_count; ++seed) {
    CAPTURE(seed);
    if (sample(seed).valid.empty()) continue;
    const Semester semester = strained(sample(seed).semester, seed);
    const Answer answer = solve(semester);
    REQUIRE(answer.optimal);
    CHECK(answer.report.score(semester.style) ==
          doctest::Approx(least_score(semester, timetables_of(sample(seed).valid))));
    unlike_compact += answer.report.cost > least_cost(sample(seed).valid) + 1e-6 ? 1U : 0U;
  }
  CHECK(unlike_compact > 10);
  for (unsigned seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    const Semester semester = strangers(seed, 6);
    const Answer answer = solve(semester);
    REQUIRE(answer.optimal);
    CHECK(answer.report.score(semester.style) ==
          doctest::Approx(least_score(semester, valid_timetables(semester))));
  }
}

TEST_CASE("strain: a repair and its alternatives go by the style") {
  for (unsigned seed = 0; seed < sample_count; seed += 2) {
    CAPTURE(seed);
    const std::vector<Priced>& valid = sample(seed).valid;
    if (valid.empty()) continue;
    const Semester semester = strained(sample(seed).semester, seed);
    SolveOptions options;
    options.alternatives = 3;
    Timetable& old = options.from.emplace(valid.front().timetable);
    for (std::size_t id = 0; id < old.placements.size(); id += 2) old.placements[id] = {};
    const Answer answer = solve(semester, options);
    double score = answer.report.score(semester.style);
    CHECK(score == doctest::Approx(least_score(semester, timetables_of(nearest_to(old, valid)))));
    for (const Alternative& other : answer.alternatives) {
      CHECK(other.report.score(semester.style) > score - 1e-6);
      score = other.report.score(semester.style);
    }
  }
}

}  // namespace
}  // namespace horario::testing::combined
