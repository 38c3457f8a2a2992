// Each term of the strain, worked out by hand.
#include <doctest/doctest.h>

#include <horario/model/quality.hpp>

namespace horario::testing {
namespace {

/// Every weight is 0, so that a test turns on the one that it is about.
Semester unstrained() {
  Semester semester;
  semester.strain = {0, 0, 0, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, 0};
  semester.professors = {"Ana", "Eva"};
  return semester;
}

/// Times are in hours. Returns the section.
Id pin_class(Semester& semester, Days days, double start, double end, Ids professors = {},
             const std::string& course = "") {
  Section& section = semester.sections.emplace_back();
  section.course = course;
  section.professors = std::move(professors);
  section.pin = {{days, static_cast<Minute>(60 * start), static_cast<Minute>(60 * end)}};
  return static_cast<Id>(semester.sections.size() - 1);
}

double strain_in(const Semester& semester) { return check(semester).strain.value_or(-1); }

TEST_CASE("strain: a professor's runs, lunches, off hours and days") {
  Semester semester = unstrained();
  pin_class(semester, 0b11, 11, 13, {0});
  pin_class(semester, 0b1, 13.25, 16, {0});  // Within passing time, so Monday is one run of five hours.
  pin_class(semester, 0b10, 20, 22, {0});
  pin_class(semester, 0b100, 6.5, 8.5, {0});
  CHECK(strain_in(semester) == 0);
  double expected = 0;
  SUBCASE("runs") { expected = (semester.strain.run = 3) * 60; }
  SUBCASE("lunch") { expected = semester.strain.missed_lunch = 7; }
  SUBCASE("a later lunch") {
    semester.strain.missed_lunch = 7;
    semester.strain.lunch_from = 14 * 60;
    semester.strain.lunch_to = 16 * 60 + 30;
  }
  SUBCASE("off hours") { expected = (semester.strain.off_hours = 1) * (120 + 90); }
  SUBCASE("night") { expected = (semester.strain.night = 1) * (60 + 30); }
  SUBCASE("days") { expected = (semester.strain.day = 10) * 3; }
  SUBCASE("idle time") { expected = (semester.strain.idle = 2) * 7 * 60; }
  CHECK(strain_in(semester) == doctest::Approx(0.5 * expected));
}

TEST_CASE("strain: bad hours weigh more on one person than shared, and that person is named") {
  Semester semester = unstrained();
  semester.strain.off_hours = 5;
  semester.strain.worst_off = 1;
  pin_class(semester, 0b1, 18, 20, {1});
  const Id second = pin_class(semester, 0b10, 18, 20, {0});
  CHECK(strain_in(semester) == doctest::Approx(0.5 * 2 * 600 * 1.6));
  semester.sections[second].professors = {1};
  CHECK(strain_in(semester) == doctest::Approx(0.5 * 1200 * 2.2));
  CHECK(measure(semester, check(semester)).all_professors.worst_off == 1U);
}

TEST_CASE("strain: a cohort's is the mean of every complete week") {
  Semester semester = unstrained();
  semester.strain.run = 1;
  const Id morning = pin_class(semester, 0b1, 8, 11);
  const Id straight_after = pin_class(semester, 0b1, 11, 14);
  const Id next_day = pin_class(semester, 0b10, 11, 14);
  const Id third_day = pin_class(semester, 0b100, 8, 11);
  semester.cohorts.push_back({"P", "1", {{morning, third_day}, {straight_after, next_day}}});
  CHECK(strain_in(semester) == doctest::Approx(120.0 / 4));
  semester.strain.day = 1;
  CHECK(strain_in(semester) == doctest::Approx((120.0 + 1 + 2 + 2 + 2) / 4));
}

TEST_CASE("strain: long meetings, a lopsided week, a crowd, and sections that overlap") {
  Semester semester = unstrained();
  for (const char* course : {"A", "A", "A", "B", "C"}) pin_class(semester, 0b1, 9, 12, {}, course);
  pin_class(semester, 0b110, 9, 11, {}, "A");
  double expected = 0;
  SUBCASE("long meetings") { expected = (semester.strain.long_meeting = 2) * 5; }
  SUBCASE("their minutes") { expected = (semester.strain.overlong = 2) * 5 * 30; }
  SUBCASE("Monday has 15 hours where 12 are free") { expected = (semester.strain.lopsided = 2) * 180; }
  SUBCASE("five at once where three are free") { expected = (semester.strain.crowd = 2) * 2 * 180; }
  SUBCASE("overlaps") { expected = (semester.strain.overlap = 2) * 3; }
  CHECK(strain_in(semester) == doctest::Approx(expected));
}

TEST_CASE("strain: overlaps weigh less in a large course, and nothing in a huge one") {
  Semester semester = unstrained();
  semester.strain.overlap = 1;
  while (semester.sections.size() < 20) pin_class(semester, 0b1, 9, 10, {}, "A");
  CHECK(strain_in(semester) == doctest::Approx(190 * 0.5));
  while (semester.sections.size() < 101) pin_class(semester, 0b1, 9, 10, {}, "A");
  CHECK(strain_in(semester) == 0);
}

}  // namespace
}  // namespace horario::testing
