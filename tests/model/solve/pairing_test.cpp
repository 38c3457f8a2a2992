#include <doctest/doctest.h>

#include <horario/model/read.hpp>
#include <numeric>
#include <set>

#include "compile/semester.hpp"
#include "instance/encoding.hpp"
#include "support/brute_force.hpp"
#include "support/random_semester.hpp"
#include "tasks/first.hpp"

namespace horario::testing {
namespace {

Meeting nth_hour(Id hour) {
  const auto start = static_cast<Minute>(60 * (8 + hour % 10));
  return {static_cast<Days>(1U << hour / 10), start, static_cast<Minute>(start + 60)};
}

Semester semester_of_hours(Id hours) {
  Semester semester;
  for (Id hour = 0; hour < hours; ++hour) semester.blocks.push_back({nth_hour(hour)});
  return semester;
}

/// Adds a cohort in which `open(course, section)` gives the blocks of each section.
template <class Open>
void add_grid_cohort(Semester& semester, Id courses, Id sections, Open open) {
  Cohort cohort{"Program " + std::to_string(semester.cohorts.size()), "1", std::vector<Ids>(courses)};
  for (Id course = 0; course < courses; ++course)
    for (Id number = 0; number < sections; ++number) {
      Section section;
      section.course = cohort.program + " course " + std::to_string(course);
      section.name = std::to_string(number);
      section.structures = {static_cast<Id>(semester.structures.size())};
      semester.structures.push_back({std::to_string(semester.structures.size()), open(course, number)});
      cohort.courses[course].push_back(static_cast<Id>(semester.sections.size()));
      semester.sections.push_back(std::move(section));
    }
  semester.cohorts.push_back(std::move(cohort));
}

std::vector<Id> hours_below(Id count) {
  std::vector<Id> hours(count);
  std::iota(hours.begin(), hours.end(), 0);
  return hours;
}

/// One cohort with few blocks a section, so that the pairing often decides. Some have half-term sections, or
/// a class under two courses.
Semester awkward_semester(unsigned seed) {
  Dice dice(seed);
  const Id courses = 2 + dice.below(2);
  const Id hours = courses + dice.below(2);
  Semester semester = semester_of_hours(hours);
  add_grid_cohort(semester, courses, courses == 2 ? 3 : 2, [&](Id, Id) {
    const Id hour = dice.below(hours);
    return dice.chance(50) ? std::vector{hour} : std::vector{hour, (hour + 1) % hours};
  });
  if (dice.chance(20)) semester.cohorts[0].courses[0].resize(1);
  if (dice.chance(30))
    for (Section& section : semester.sections)
      if (dice.chance(50)) section.weeks = dice.chance(50) ? 0xFF : 0xFF00;
  if (dice.chance(30)) {
    semester.meets_with = {"class"};
    for (int i = 0; i < 2; ++i) semester.sections[dice.below(semester.sections.size())].meets_with = 0;
  }
  return semester;
}

Semester pairing_sample(unsigned seed) {
  return seed % 2 == 0 ? awkward_semester(seed) : random_semester(seed);
}

struct First : detail::Found {
  engine::Statistics statistics;
};

/// Solves within a node limit, so that a blow-up fails the test instead of hanging it.
First solve_and_check(const Semester& semester, const engine::Options& search = {}) {
  SolveOptions options;
  options.search = search;
  options.search.node_limit = search.node_limit.value_or(1'000'000);
  detail::Run run(options);
  const detail::CompiledSemester compiled(semester);
  const detail::Found found = detail::find_first(compiled.instance, run);
  if (found.status == engine::Status::solved) {
    REQUIRE(found.places.size() == compiled.instance.events);
    REQUIRE(check(semester, compiled.timetable(found.places)).valid());
  }
  return {found, run.statistics};
}

bool dealing_fails(const Semester& semester) {
  const SolveOptions options;
  const std::vector<detail::Origin> none;
  const detail::CompiledSemester compiled(semester);
  detail::Encoding encoding(compiled.instance, {.loose = &none});
  return detail::Run(options).solve(encoding, {}).status == engine::Status::impossible;
}

/// Six courses of thirty sections in six hours. Each section has its hour in a hidden timetable, and
/// `spare` others.
Semester planted_semester(unsigned seed, int spare) {
  Dice dice(seed);
  Semester semester = semester_of_hours(6);
  std::vector<Id> shifts;
  add_grid_cohort(semester, 6, 30, [&](Id course, Id number) {
    if (number == 0) shifts.push_back(dice.below(30));
    std::set<Id> hours{(course + (number + shifts.back()) % 30 / 10) % 6};
    for (int i = 0; i < spare; ++i) hours.insert(dice.below(6));
    return std::vector(hours.begin(), hours.end());
  });
  return semester;
}

}  // namespace

TEST_CASE("a semester that only another pairing solves is solved") {
  const Semester semester = read_semester(HORARIO_SOURCE_DIR "/tests/cases/pairing", Purpose::solve);
  CHECK(dealing_fails(semester));
  CHECK(solve_and_check(semester).status == engine::Status::solved);
}

TEST_CASE("every strategy is complete over pairings") {
  unsigned rescued = 0;
  unsigned impossible = 0;
  for (unsigned seed = 0; seed < 3000; ++seed) {
    CAPTURE(seed);
    const Semester semester = pairing_sample(seed);
    const bool possible = !valid_timetables(semester, 1).empty();
    rescued += possible && dealing_fails(semester) ? 1U : 0U;
    impossible += possible ? 0U : 1U;
    for (const auto& propagation : engine::propagations)
      for (const auto& order : engine::orders) {
        CAPTURE(propagation.name);
        CAPTURE(order.name);
        engine::Options options;
        options.propagation = propagation.value;
        options.order = order.value;
        REQUIRE(solve_and_check(semester, options).status ==
                (possible ? engine::Status::solved : engine::Status::impossible));
      }
  }
  CHECK(rescued > 200);
  CHECK(impossible > 500);
}

TEST_CASE("the complete encoding has just the valid timetables, and any deal has some of them") {
  std::size_t total = 0;
  for (unsigned seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    const Semester semester = pairing_sample(seed);
    const detail::CompiledSemester compiled(semester);
    const auto solutions = [&](const detail::EncodeOptions& how) {
      detail::Encoding encoding(compiled.instance, how);
      const SolveOptions options;
      std::set<std::vector<engine::Value>> projected;
      detail::Run(options).enumerate(encoding, {}, [&](std::span<const engine::Value> values) {
        if (projected.emplace(values.begin(), values.begin() + compiled.instance.events).second)
          REQUIRE(check(semester, compiled.timetable(encoding.read(values))).valid());
        return true;
      });
      return projected;
    };
    const auto complete = solutions({});
    REQUIRE(complete.size() == valid_timetables(semester).size());
    const std::vector<detail::Origin> none;
    for (const auto& values : solutions({.loose = &none, .deal = seed})) REQUIRE(complete.contains(values));
    total += complete.size();
  }
  CHECK(total > 2000);
}

TEST_CASE("witnesses work with more blocks than a cache line holds") {
  Semester semester;
  for (Minute start = 0; start < 600; ++start)
    semester.blocks.push_back({{1, start, static_cast<Minute>(start + 60)}});
  add_grid_cohort(semester, 2, 2, [](Id, Id number) {
    return std::vector<Id>{590 * number, 590 * number + 1};
  });
  CHECK(dealing_fails(semester));
  CHECK(solve_and_check(semester).status == engine::Status::solved);
}

TEST_CASE("limits and stops hold across rounds") {
  const Semester semester = planted_semester(1, 1);
  const First whole = solve_and_check(semester);
  REQUIRE(whole.status == engine::Status::solved);
  CHECK(solve_and_check(semester).places == whole.places);

  engine::Options options;
  std::stop_source source;
  SUBCASE("nodes") { options.node_limit = 20; }
  SUBCASE("time") { options.time_limit = std::chrono::seconds(0); }
  SUBCASE("stop") {
    source.request_stop();
    options.stop = source.get_token();
  }
  const First cut = solve_and_check(semester, options);
  CHECK(cut.status == engine::Status::unknown);
  CHECK(cut.statistics.nodes <= 20);
}

TEST_CASE("six courses of thirty sections are paired") {
  for (unsigned seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    CHECK(solve_and_check(planted_semester(seed, static_cast<int>(seed % 4))).status ==
          engine::Status::solved);
  }
}

TEST_CASE("six courses of thirty sections do not fit in five hours") {
  Semester semester = semester_of_hours(5);
  add_grid_cohort(semester, 6, 30, [](Id, Id) { return hours_below(5); });
  SUBCASE("all term") {}
  SUBCASE("with a half-term section") { semester.sections[7].weeks = 0xFF; }
  const First first = solve_and_check(semester);
  CHECK(first.status == engine::Status::impossible);
  CHECK(std::set(first.culprits.begin(), first.culprits.end()).size() == first.culprits.size());
}

TEST_CASE("one cohort of a large campus is loosened alone") {
  Semester semester = semester_of_hours(30);
  for (int i = 0; i < 830; ++i) add_grid_cohort(semester, 6, 2, [](Id, Id) { return hours_below(30); });
  const std::size_t easy = semester.sections.size();
  SUBCASE("awkward") {
    add_grid_cohort(semester, 2, 2, [](Id, Id number) { return std::vector{number}; });
    const First first = solve_and_check(semester);
    CHECK(first.status == engine::Status::solved);
    CHECK(first.statistics.nodes < 3 * easy);
  }
  SUBCASE("overfull") {
    add_grid_cohort(semester, 12, 3, [](Id, Id) { return hours_below(11); });
    const First first = solve_and_check(semester);
    REQUIRE(first.status == engine::Status::impossible);
    CHECK(*std::min_element(first.culprits.begin(), first.culprits.end()) >= easy);
  }
}

}  // namespace horario::testing
