#include <doctest/doctest.h>

#include <horario/model/reports.hpp>

#include "model/io/scratch.hpp"

namespace horario::test {
namespace {

class AuditedWeek : public Scratch {
 public:
  Semester semester;

  Quality audit(const std::string& rows) {
    write("sections.csv", "course,section,professor,program,term,days,start,end,room\n" + rows);
    semester = read_semester(folder(), Purpose::check);
    return measure(semester, check(semester));
  }
};

TEST_CASE_FIXTURE(AuditedWeek, "a broken week has the overlaps that cause it, and no others") {
  // The two sections of C overlap each other, which harms nobody.
  const Quality quality = audit(
      "A,1,Ana,P,1,Mon Wed,08:00,09:00,\nB,1,Ana,P,1,Wed,08:30,10:00,\n"
      "C,1,Eva,P,1,Tue,08:00,09:00,\nC,2,Luis,P,1,Tue,08:00,09:00,\n");
  const std::vector<Overlap> wednesday{{0, {4, 510, 540}}, {1, {4, 510, 540}}};
  CHECK(quality.cohorts.at(0).untakeable == 4);
  CHECK(quality.cohorts[0].overlaps == wednesday);
  CHECK(quality.professors.at(0).overlaps == wednesday);
  CHECK(quality.professors.at(1).overlaps.empty());
}

TEST_CASE_FIXTURE(AuditedWeek, "an overlap is in the part of a section that has it") {
  const Quality quality =
      audit("A,1,Ana,P,1,Mon,08:00,09:00,\nA,1,Eva,P,1,Tue,08:00,09:00,\nB,1,Luis,P,1,Tue,08:00,09:00,\n");
  CHECK(quality.cohorts.at(0).overlaps == std::vector<Overlap>{{1, {2, 480, 540}}, {2, {2, 480, 540}}});
}

TEST_CASE_FIXTURE(AuditedWeek, "too little time to travel takes minutes from both classes") {
  write("travel.csv", "building,other building,minutes\nNorth,Hill,30\n");
  const Quality quality = audit("A,1,Ana,P,1,Mon,08:00,09:00,North 1\nB,1,Eva,P,1,Mon,09:10,10:00,Hill 1\n");
  CHECK(quality.cohorts.at(0).overlaps == std::vector<Overlap>{{0, {1, 520, 540}}, {1, {1, 550, 570}}});
}

TEST_CASE_FIXTURE(AuditedWeek, "people read double bookings first, and JSON keeps its order") {
  write("windows.csv", "terms,days,from,to\n1,Mon,08:00,12:00\n");
  write("sections.csv", "course,professor,term,structure\nA,Eva,1,1x60\nB,Ana,1,1x60\nC,Ana,1,1x60\n");
  semester = read_semester(folder());
  const Placement early{{{1, 480, 540}}, "R"};
  const Report report = check(semester, {{{}, early, early}, {}});
  REQUIRE(report.violations.at(0).kind == "missing");
  const std::string text = report_to_text(semester, report);
  CHECK(text.starts_with("professor: "));
  CHECK(text.find("\nroom: ") < text.find("\nmissing: "));
  const std::string json = report_to_json(semester, report);
  CHECK(json.find("has no time") < json.find("Ana has"));
}

}  // namespace
}  // namespace horario::test
