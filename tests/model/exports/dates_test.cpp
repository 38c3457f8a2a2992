// Seeded sections of several rows, with dates: the audit against a list of every date, and the solver against
// brute force.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <horario/model.hpp>
#include <set>

#include "check/schedule.hpp"
#include "model/io/scratch.hpp"
#include "support/brute_force.hpp"
#include "support/random_semester.hpp"

namespace horario::testing::exports {
namespace {

constexpr std::array day_names{"Mon", "Tue", "Wed"};

/// Dates are days of September 2031, which starts on a Monday.
struct MeetingRow {
  int section, day, hour, hours, first, last, professor, room;

  [[nodiscard]] bool meets(int date, int at) const {
    return first <= date && date <= last && (date - 1) % 7 == day && hour <= at && at < hour + hours;
  }
  [[nodiscard]] bool meets_with(const MeetingRow& other) const {
    for (int date = 1; date <= 28; ++date)
      for (int at = 8; at < 14; ++at)
        if (meets(date, at) && other.meets(date, at)) return true;
    return false;
  }
};

/// The rows of a section never meet at once.
std::vector<MeetingRow> draw_rows(Dice& dice) {
  std::vector<MeetingRow> rows;
  for (int section = 0; section < 5; ++section) {
    for (int left = dice.between(1, 3); left > 0; --left) {
      MeetingRow row{section, dice.between(0, 2), dice.between(8, 11), dice.between(1, 2), 1,
                     28,      dice.between(0, 3), dice.between(0, 3)};
      const int week = dice.between(0, 3);
      if (dice.chance(60)) row.first = 7 * week + 1, row.last = 7 * dice.between(week + 1, 4);
      if (dice.chance(20)) row.first = row.last = 7 * week + 1 + row.day;
      if (std::ranges::none_of(rows,
                               [&](auto other) { return other.section == section && other.meets_with(row); }))
        rows.push_back(row);
    }
  }
  return rows;
}

std::string export_of(const std::vector<MeetingRow>& rows) {
  constexpr std::array people{"Ida Roth", "Tom Beck", "Ana Ruiz", "Luis Vega"};
  std::string text = "CRN,Title,MeetDays,Time Start,Time End,Start Date,End Date,Faculty,Location\n";
  for (const MeetingRow& row : rows)
    text +=
        fmt::format("7000{0},Craft {0},{1},{2:02}:00,{3:02}:00,2031-09-{4:02},2031-09-{5:02},{6},Hall {7}\n",
                    row.section, day_names.at(row.day), row.hour, row.hour + row.hours, row.first, row.last,
                    people.at(row.professor), row.room);
  return text;
}

using Clashes = std::set<std::string>;

Clashes clashes_by_date(const std::vector<MeetingRow>& rows) {
  Clashes clashes;
  for (const MeetingRow& a : rows)
    for (const MeetingRow& b : rows) {
      if (a.section >= b.section || !a.meets_with(b)) continue;
      if (a.professor == b.professor)
        clashes.insert(fmt::format("professor 7000{} 7000{}", a.section, b.section));
      if (a.room == b.room) clashes.insert(fmt::format("room 7000{} 7000{}", a.section, b.section));
    }
  return clashes;
}

Clashes clashes_in(const Semester& semester, const Report& report) {
  Clashes clashes;
  for (const auto& [kind, message, ids] : report.violations)
    clashes.insert(fmt::format("{} {} {}", kind, semester.sections[ids.front()].name,
                               semester.sections[ids.back()].name));
  CHECK(clashes.size() == report.violations.size());
  return clashes;
}

TEST_CASE("exports: the clashes are those of a list of every date, also once written and read again") {
  test::Scratch scratch;
  const ReadOptions apart{{{"meets with", ""}}};
  unsigned valid = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    Dice dice(seed);
    const auto rows = draw_rows(dice);
    const Clashes expected = clashes_by_date(rows);
    CAPTURE(export_of(rows));
    const std::string path = scratch.write("export.csv", export_of(rows));
    const Semester semester = read_semester(path, Purpose::check, apart);
    REQUIRE(clashes_in(semester, check(semester)) == expected);
    const std::string written = scratch.write("written.csv", to_csv(semester, pinned_timetable(semester)));
    for (const std::string& file : {path, written})
      REQUIRE(clashes_in(semester, check(semester, read_timetable(semester, file))) == expected);
    const Semester again = read_semester(written, Purpose::check);
    REQUIRE(clashes_in(again, check(again)) == expected);
    REQUIRE(solve(semester).status == (expected.empty() ? Status::solved : Status::impossible));
    valid += expected.empty() ? 1 : 0;
  }
  CHECK(valid > 30);
  CHECK(valid < 270);
}

TEST_CASE("exports: next term is solved from last term, and moves nothing unless there was a clash") {
  for (unsigned seed = 0; seed < 100; ++seed) {
    test::Scratch scratch;
    Dice dice(seed);
    const std::string text = export_of(draw_rows(dice));
    CAPTURE(text);
    const std::string path = scratch.write("export.csv", text);
    const Semester last = read_semester(path, Purpose::check);
    REQUIRE(write_starter(scratch.path("next"), last).empty());
    const Semester next = read_semester(scratch.path("next"));
    SolveOptions options;
    options.first = true;
    options.from = read_timetable(next, path);
    const Answer answer = solve(next, options);
    REQUIRE(answer.status == Status::solved);
    const std::string written = scratch.write("next.csv", to_csv(next, answer.timetable));
    CHECK(check(next, read_timetable(next, written)).valid());
    const auto& violations = check(last).violations;
    CHECK(answer.moved.empty() == (std::ranges::count(violations, "professor", &Violation::kind) == 0));
  }
}

/// Some sections get dates or a calendar term, and the last a further part.
Semester dated_semester(unsigned seed) {
  constexpr std::int32_t monday = 22'522;
  Semester semester = random_semester(seed, {.sections = 4, .feature_percent = 10});
  Dice dice(~seed);
  if (dice.chance(60)) {
    const auto first = static_cast<Id>(semester.sections.size() - 1);
    semester.sections.back().part_of = first;
    Section part = semester.sections.back();
    part.professors = {dice.below(semester.professors.size())};
    part.meets_with.reset();
    part.pin = dice.chance(50) ? Block() : random_block(dice);
    part.structures = {0};
    // No reader lets a section that overlaps itself be solved.
    Block& other = semester.sections.back().pin;
    while (!part.pin.empty() && (other.empty() || detail::share_a_minute(other, part.pin)))
      other = random_block(dice);

    semester.sections.push_back(part);
  }
  const bool by_terms = dice.chance(25);
  for (Section& section : semester.sections) {
    const int week = dice.between(0, 2);
    if (by_terms) section.calendar_term = week == 0 || section.part_of ? "Fall" : "Spring";
    if (!by_terms && dice.chance(70))
      section.dates = {monday + 7 * week, monday + 7 * dice.between(week, 2) + 6};
  }
  return semester;
}

TEST_CASE("exports: with dates and parts, the verdict and a proved optimum are those of brute force") {
  unsigned solvable = 0;

  for (unsigned seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Semester semester = dated_semester(seed);
    const auto valid = valid_timetables(semester);
    const Answer answer = solve(semester);
    REQUIRE(answer.status == (valid.empty() ? Status::impossible : Status::solved));
    solvable += valid.empty() ? 0 : 1;
    if (valid.empty()) continue;
    CHECK(answer.optimal);
    double least = std::numeric_limits<double>::max();
    for (const Timetable& timetable : valid) least = std::min(least, check(semester, timetable).cost.value());
    CHECK(answer.report.cost.value() == doctest::Approx(least));
  }
  CHECK(solvable < 280);
  CHECK(solvable > 100);
}

}  // namespace
}  // namespace horario::testing::exports
