// The known answers of the published timetables. An independent checker gave the counts and costs.
#include <doctest/doctest.h>

#include <horario/model/read.hpp>

#include "naive_judge.hpp"

namespace horario::testing {
namespace {

Report check_published(const std::string& name, const std::string& author) {
  const std::string datasets = HORARIO_SOURCE_DIR "/datasets/";
  const Semester semester = read_semester(datasets + name);
  return check(semester, read_timetable(semester, datasets + "published/" + name + '-' + author + ".csv"));
}

Report audit_small_case(const std::string& name) {
  return check(read_semester(HORARIO_SOURCE_DIR "/tests/cases/" + name));
}

TEST_CASE("the published timetables have their known violations") {
  CHECK(count_kinds(check_published("spring-2020", "thesis-ip")) ==
        KindCounts{{"window", 3}, {"structure", 1}, {"professor", 1}});
  CHECK(count_kinds(check_published("fall-2020", "thesis-ip")) ==
        KindCounts{{"window", 2}, {"professor", 2}, {"cohort", 2}});
  CHECK(count_kinds(check_published("spring-2020", "catalog")) ==
        KindCounts{{"window", 17}, {"structure", 5}, {"professor", 7}, {"cohort", 6}, {"limit", 1}});
  CHECK(count_kinds(check_published("fall-2020", "catalog")) ==
        KindCounts{{"window", 25}, {"structure", 16}, {"professor", 3}, {"cohort", 7}});
  CHECK(count_kinds(check_published("career-3-one-section", "thesis-ip")) == KindCounts{{"window", 1}});
}

TEST_CASE("the valid published timetables have their known costs") {
  CHECK(check_published("career-1-one-section", "thesis-ip").cost == 1965);
  CHECK(check_published("career-2-one-section", "thesis-ip").cost == 6430);
}

TEST_CASE("the thesis's spring timetable double-books Professor 9") {
  std::string clashes;
  for (const Violation& violation : check_published("spring-2020", "thesis-ip").violations) {
    if (violation.kind == "professor") clashes += violation.message;
  }
  CHECK(clashes == "Professor 9 has Course 21-1 and Course 21-2 on Tuesday 12:00–13:40");
}

TEST_CASE("the small cases that are audits have their known answers") {
  CHECK(audit_small_case("touching.csv").valid());
  CHECK(audit_small_case("nobody.csv").valid());
  CHECK(audit_small_case("cross-listed.csv").valid());
  CHECK(count_kinds(audit_small_case("one-minute.csv")) == KindCounts{{"professor", 1}});
}

}  // namespace
}  // namespace horario::testing
