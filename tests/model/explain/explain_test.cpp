#include <doctest/doctest.h>

#include <horario/model/solve.hpp>

#include "support/brute_force.hpp"
#include "support/fewer_sections.hpp"
#include "support/random_semester.hpp"

namespace horario::testing {
namespace {

bool has_timetable(const Semester& semester) { return !valid_timetables(semester, 1).empty(); }

void require_minimal_conflict(const Semester& conflict) {
  REQUIRE_FALSE(has_timetable(conflict));
  for (Id row = 0; row < conflict.sections.size(); ++row)
    if (const Semester fewer = without_section(conflict, row); every_class_has_blocks(fewer))
      REQUIRE(has_timetable(fewer));
}

/// Returns how many of the changes offered are to drop a section.
unsigned require_true_drops(const Semester& semester, const Explanation& explanation) {
  unsigned drops = 0;
  for (const Suggestion& suggestion : explanation.suggestions)
    for (Id id = 0; id < semester.sections.size(); ++id) {
      if (suggestion.text != "Drop " + semester.sections[id].course + '-' + semester.sections[id].name)
        continue;
      REQUIRE(has_timetable(without_section(semester, id)) == (suggestion.status == Status::solved));
      ++drops;
    }
  return drops;
}

/// Sections of the given lengths in minutes, which may start on any half hour of Monday from 08:00 to
/// `close`.
Semester one_day(const std::vector<int>& lengths, int close) {
  Semester semester;
  semester.professors = {"Ana Ruiz"};
  for (const int length : lengths) {
    const std::string name = std::to_string(length);
    if (semester.structures.empty() || semester.structures.back().name != name) {
      semester.structures.push_back({name, {}});
      for (int start = 8 * 60; start + length <= close; start += 30) {
        semester.structures.back().blocks.push_back(static_cast<Id>(semester.blocks.size()));
        semester.blocks.push_back({{1, static_cast<Minute>(start), static_cast<Minute>(start + length)}});
      }
    }
    Section& section = semester.sections.emplace_back();
    section.row = static_cast<Row>(semester.sections.size() + 1);
    section.course = "Course " + std::to_string(section.row);
    section.structures = {static_cast<Id>(semester.structures.size() - 1)};
  }
  return semester;
}

Semester taught_by_one(Semester semester) {
  for (Section& section : semester.sections) section.professors = {0};
  return semester;
}

Semester taken_by_one(Semester semester) {
  semester.cohorts = {{"Physics", "1", {}}};
  for (Id id = 0; id < semester.sections.size(); ++id) semester.cohorts[0].courses.push_back({id});
  return semester;
}

void check_says(const Semester& semester, const std::string& words) {
  const std::string text = solve(semester).explanation.text;
  CAPTURE(text);
  CAPTURE(words);
  CHECK(text.find(words) != std::string::npos);
}

}  // namespace

TEST_CASE("explain: every conflict is impossible and minimal by brute force") {
  unsigned conflicts = 0;
  unsigned wider_causes = 0;
  unsigned drops = 0;
  for (unsigned seed = 0; seed < 5000; ++seed) {
    CAPTURE(seed);
    const Semester semester = random_semester(seed, {.feature_percent = seed % 2 == 0 ? 15 : 3});
    SolveOptions options;
    options.first = true;
    const Answer answer = solve(semester, options);
    if (answer.status == Status::solved) continue;
    REQUIRE(answer.status == Status::impossible);
    REQUIRE(answer.explanation.minimal);
    require_minimal_conflict(with_only(semester, answer.explanation.conflict));
    drops += require_true_drops(semester, answer.explanation);
    ++conflicts;
    wider_causes += answer.explanation.involved.empty() ? 0U : 1U;
  }
  CHECK(conflicts > 1000);
  CHECK(wider_causes > 50);
  CHECK(drops > 1000);
}

TEST_CASE("explain: an overfull professor or cohort with mixed structures is shown in minutes") {
  const Semester day = one_day({60, 60, 60, 60, 60, 60, 90, 90, 90, 90, 90}, 21 * 60);
  const std::string count =
      " (rows 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12) that need 810 minutes a week, but only 780 minutes";
  check_says(taught_by_one(day), "Ana Ruiz has 11 sections" + count);
  check_says(taken_by_one(day), "Physics term 1 takes 11 courses" + count);
  CHECK(solve(taken_by_one(day)).explanation.minimal);
}

TEST_CASE("explain: where minutes do not show it, the count is of what fits") {
  check_says(taught_by_one(one_day({60, 60, 60}, 10 * 60 + 30)),
             "the 4 blocks open to them overlap, so that at most 2 can be used at once");
  check_says(taught_by_one(one_day({35, 35, 40}, 10 * 60 + 30)),
             "at most 2 of them can be fitted into the 8 blocks");
}

TEST_CASE("explain: a section with no open block names just the rows that removed them") {
  Semester semester = taught_by_one(one_day({60}, 10 * 60));
  semester.unavailable = {{0, "", {0b10, 480, 600}, {}, 2}, {0, "", {0b1, 480, 600}, {}, 3}};
  check_says(semester, "No block is open to Course 2 (row 2).");
  check_says(semester, "Lift the rule that Ana Ruiz is unavailable Mon 08:00–10:00 (unavailable, row 3)");
  CHECK(solve(semester).explanation.text.find("(unavailable, row 2)") == std::string::npos);
}

TEST_CASE("explain: two pins say when they clash") {
  Semester semester = taught_by_one(one_day({60, 60}, 12 * 60));
  semester.sections[0].pin = {{0b101, 480, 540}};
  semester.sections[1].pin = {{0b110, 510, 570}};
  check_says(semester, "overlap on Wed 08:30–09:00");
  check_says(semester, "Clear the days and times of Course 2 (row 2)");
}

TEST_CASE("explain: a clash that another section gets round is not blamed") {
  Semester semester = one_day({60, 60, 60, 60, 60, 60}, 9 * 60);
  semester.sections[1].pin = semester.sections[3].pin = {{0b10, 480, 540}};
  semester.cohorts = {{"Physics", "1", {{0, 1}, {2, 3}}}};
  semester.sections[4].professors = semester.sections[5].professors = {0};
  CHECK(solve(semester).explanation.conflict == std::vector<Id>{4, 5});
}

TEST_CASE("explain: a change that leaves another conflict says so") {
  Semester semester = taught_by_one(one_day({60, 60, 60, 60}, 9 * 60));
  semester.professors.emplace_back("Luis Vega");
  semester.sections[2].professors = semester.sections[3].professors = {1};
  check_says(semester, "clears this conflict only");
  for (const Suggestion& suggestion : solve(semester).explanation.suggestions)
    CHECK(suggestion.status == Status::impossible);
}

TEST_CASE("explain: when stopped, the conflict so far is given and not called minimal") {
  std::stop_source stop;
  SolveOptions options;
  options.search.stop = stop.get_token();
  options.progress = [&](const Progress& progress) {
    if (progress.phase == "explaining") stop.request_stop();
  };
  const Answer answer = solve(taught_by_one(one_day({60, 60, 60, 60}, 10 * 60)), options);
  CHECK(answer.status == Status::impossible);
  CHECK(answer.explanation.conflict.size() == 4);
  CHECK_FALSE(answer.explanation.minimal);
  CHECK(answer.explanation.text.find("may not be minimal") != std::string::npos);
}

}  // namespace horario::testing
