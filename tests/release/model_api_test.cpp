// A program written for the model of 0.1.0. It must keep compiling, so add to it and change nothing.
#include <doctest/doctest.h>

#include <horario/model.hpp>
#include <horario/model/semester.hpp>
#include <horario/model/time.hpp>
#include <horario/model/timetable.hpp>

#include "model/io/scratch.hpp"
#include "release/released.hpp"

namespace released_model {
namespace {

using namespace horario;
using test::released;
using test::Scratch;

constexpr Days monday = 1;
constexpr Days tuesday = 2;
constexpr Meeting early{monday, 8 * 60, 9 * 60};
constexpr Meeting late{.days = monday, .start = 10 * 60, .end = 11 * 60};
constexpr Meeting other_day{tuesday, 8 * 60, 9 * 60};
constexpr Meeting whole_week{(1 << days_in_week) - 1, Minute{0}, minutes_in_day};

bool holds(const std::string& text, const char* part) { return text.find(part) != std::string::npos; }

/// Every struct is filled by position, so a field may be appended but not moved.
Semester made_by_hand() {
  const Section optics{"Optics",     "1",     Ids{0}, Ids{0}, 1,  all_weeks,
                       std::nullopt, Block{}, "",     Row{2}, 20, {0}};
  const Section algebra{"Algebra", "1", {0}, {0}, 1, Weeks{0xff}, Id{0}, {early}, "Lab", 3, 10, {}};
  return {{optics, algebra},
          {Block{early}, Block{late}, Block{other_day}},
          {Structure{"hour", {0, 1, 2}}},
          {"Ana"},
          {"label"},
          {Cohort{"Physics", "1", {Ids{0}, Ids{1}}}},
          {Window{1, 2, whole_week, 2, 2}},
          {Unavailable{0, "", other_day, 7.0, 2}},
          {Room{"Lab", 24, {0}, 2}},
          {"bench"},
          {Rule{Rule::Kind::max_days, {{0}, {1}}, "Physics", 1, Meeting{}, 100.0, 0, 2}},
          Weights{1, 60, 2, 2, 0.5, 15, 360, 0},
          nullptr};
}

Timetable with_optics_at(const Meeting& meeting) {
  return {{Placement{{meeting}, "Lab"}, Placement{{early}, "Lab"}}, {}};
}

TEST_CASE("0.1.0: the fields of a semester") {
  const Semester s = made_by_hand();
  const Section& a = s.sections[1];
  CHECK((a.course == "Algebra" && a.name == "1" && a.professors == Ids{0} && a.structures == Ids{0}));
  CHECK((a.term == 1 && a.weeks == 0xff && a.meets_with == 0U && a.pin == s.blocks[0] && a.room == "Lab"));
  CHECK((a.row == 3 && a.size == 10 && a.needs.empty()));
  CHECK((s.structures[0].name == "hour" && s.structures[0].blocks.size() == 3));
  CHECK((s.professors[0] == "Ana" && s.meets_with[0] == "label" && s.features[0] == "bench" && !s.source));
  CHECK((s.cohorts[0].program == "Physics" && s.cohorts[0].term == "1" && s.cohorts[0].courses.size() == 2));
  const Window& w = s.windows[0];
  CHECK((w.first_term == 1 && w.last_term == 2 && w.span == whole_week && w.limit == 2 && w.row == 2));
  const Unavailable& u = s.unavailable[0];
  CHECK((u.professor == 0U && u.room.empty() && u.span > early && u.cost == 7 && u.row == 2));
  const Room& room = s.rooms[0];
  CHECK((room.name == "Lab" && room.capacity == 24 && room.features == Ids{0} && room.row == 2));
  const Rule& r = s.rules[0];
  CHECK((r.kind == Rule::Kind::max_days && r.courses.size() == 2 && r.subject == "Physics" && r.amount == 1));
  CHECK((r.span.days == 0 && r.cost == 100 && r.cohort == 0U && r.row == 2));
  for (const Weights& by : {s.weights, Weights{}}) {
    CHECK((by.idle == 1 && by.day == 60 && by.weekend == 2 && by.excess == 2 && by.professor == 0.5));
    CHECK((by.passing == 15 && by.long_day == 360 && by.empty_seat == 0));
  }
  using enum Rule::Kind;
  int number = 0;
  for (const auto kind : {apart, same_days, different_days, same_start, before, min_gap, max_days,
                          max_hours_a_day, max_hours_in_a_row, lunch})
    CHECK(static_cast<int>(kind) == number++);
}

TEST_CASE("0.1.0: check and measure") {
  const Semester semester = made_by_hand();
  const Timetable timetable = with_optics_at(late);
  const Report report = check(semester, timetable);
  CHECK(report.valid());
  CHECK(report.cost == 180);
  CHECK(check(semester, with_optics_at(other_day)).cost == 287);
  CHECK(check(semester).unscheduled == std::vector<Id>{0});
  CHECK(measure(semester, check(semester)).unscheduled == 1);

  Timetable wrong = timetable;
  const Extra& extra = wrong.extras.emplace_back(Extra{"Latin", "2", 9});
  CHECK((extra.course == "Latin" && extra.section == "2" && extra.row == 9));
  const Violation violation = check(semester, wrong).violations.at(0);
  CHECK((violation.kind == "extra" && holds(violation.message, "Latin") && violation.sections.empty()));
  CHECK(!Report{{Violation{"kind", "message", {0}}}, {1}, std::nullopt}.valid());

  const Quality quality = measure(semester, timetable, report);
  CHECK((quality.violations == 0 && quality.untakeable == 0 && quality.cost == 180));
  CHECK((quality.all_cohorts.broken == 0 && quality.all_professors.week->days == 1));
  const Figures& ana = quality.professors.at(0);
  CHECK((ana.violations == 0 && ana.untakeable == 0 && !ana.broken && ana.cost == 60));
  const CohortFigures& physics = quality.cohorts.at(0);
  const WeekFigures week = physics.week.value();
  CHECK((week.idle_hours == 1 && week.longest_gap == 60));
  CHECK((week.earliest_start == early.start && week.latest_end == late.end));
  CHECK((physics.weeks.at(1).section == 1 && physics.weeks[1].sections.size() == 2));

  const Figures figures{0, 0, false, WeekFigures{1, 1, 60, 480, 660}, 60};
  const GroupFigures group{0, figures.week};
  const Quality cheap{0, 0, 0, 5, group, group, {CohortFigures{figures, {StudentWeek{0, {0}}}}}, {figures}};
  const std::vector<Compared> both{{"dear", quality}, {.name = "cheap", .quality = cheap}};
  CHECK(ranks(both) == std::vector<std::size_t>{2, 1});
}

TEST_CASE("0.1.0: solve") {
  const Semester semester = made_by_hand();
  const Answer best = solve(semester);
  REQUIRE(best.status == Status::solved);
  CHECK(best.report.cost == 180);
  const auto& [block, room] = best.timetable.placements[0];
  CHECK(Placement{block, room} == Placement{{late}, "Lab"});
  const auto [days, start, end] = block.front();
  CHECK(Meeting{days, start, end} == late);

  bool sane = true;
  const auto watch = [&](const Progress& now) { sane = sane && !now.phase.empty(); };
  SolveOptions options{engine::Options{}, false, 1, with_optics_at(early), true, watch};
  const Answer mended = solve(semester, options);
  CHECK(mended.moved == std::vector<Id>{0});
  CHECK(sane);
  CHECK((options.explain && options.progress && options.search.threads == 1 && !options.first));

  const Semester times = read_semester(released("times"), Purpose::solve);
  options.from.reset();
  options.alternatives = 2;
  const Answer several = solve(times, options);
  CHECK((several.optimal && several.report.cost == 1092));
  const Alternative& second = several.alternatives.at(0);
  CHECK((check(times, second.timetable).cost == second.report.cost && !second.difference.empty()));

  const Answer none = solve(read_semester(released("impossible")), {});
  const Explanation& why = none.explanation;
  CHECK((none.status == Status::impossible && holds(why.text, "Ana Ruiz") && why.minimal));
  CHECK((why.conflict == std::vector<Id>{0, 1} && why.involved.empty() && why.hardest.empty()));

  const Progress progress{"searching", 3, 1.5};
  CHECK((progress.nodes == 3 && progress.cost == 1.5));
  const Explanation told{"text", {0}, true, {1}, {Suggestion{"change", Status::unknown}}, {2}};
  CHECK((told.suggestions[0].text == "change" && told.suggestions[0].status == Status::unknown));
  const Answer made{Status::solved, {},  {},   told, true, {Alternative{{}, {}, "differs"}},
                    true,           {4}, true, {9}};
  CHECK((made.no_more_alternatives && made.fewest_moves && made.statistics.nodes == 9));
}

TEST_CASE("0.1.0: read") {
  Scratch scratch;
  const auto path = scratch.write("s.csv", "course,boss,days,start,end\nOptics,Ana,Mon,08:00,09:00\n");
  const ColumnChoice choice{"professor", "boss"};
  const ReadOptions options{{choice}};
  CHECK((options.columns[0].field == "professor" && choice.heading == "boss"));
  const Semester semester = read_semester(path, Purpose::check, options);
  CHECK(semester.professors == std::vector<std::string>{"Ana"});
  CHECK(warnings(semester).empty());
  std::vector<InputProblem> found;
  CHECK(read_timetable(semester, path, &found).placements == pinned_timetable(semester).placements);
  CHECK_THROWS_AS(static_cast<void>(read_timetable(semester, scratch.path("absent.csv"))), InputError);

  const InputError error({InputProblem{"a.csv", 2, "end", "9", "is odd", "Mend it"}});
  const InputProblem& p = error.problems().at(0);
  CHECK((p.file == "a.csv" && p.row == 2 && p.column == "end" && p.value == "9"));
  CHECK((p.reason == "is odd" && p.fix == "Mend it"));
  CHECK(p.message() == static_cast<const std::runtime_error&>(error).what());
}

TEST_CASE("0.1.0: write and publish") {
  Scratch scratch;
  const auto in = [&](const char* name) { return std::vector{scratch.path(name)}; };
  const Semester semester = read_semester(released("times"));
  const Timetable timetable = read_timetable(semester, released("written/times.csv"));
  // Each of these had no overload, so a program could take its address, or pass it empty braces.
  for (const auto write : std::array{&to_csv, &to_json, &to_text})
    CHECK(holds(write(semester, timetable), "bring goggles"));
  CHECK(holds(to_json(Semester{}, {}), "timetable"));
  CHECK(holds(to_text(Semester{}, {}), "course"));

  write_timetable(semester, timetable, in("t.json"));
  CHECK(scratch.read("t.json") == to_json(semester, timetable));
  CHECK_THROWS_AS(write_timetable(semester, timetable, in("t.json"), in("t.json")), InputError);
  write_model(semester, in("m.lp"));
  CHECK(scratch.read("m.lp") == to_lp(semester));

  const PublishOptions term{"Ana Ruiz", "", "2030-01-07", "2030-05-03", "UTC"};
  CHECK((term.professor == "Ana Ruiz" && term.term_start < term.term_end && term.time_zone == "UTC"));
  publish(semester, timetable, term, in("t.ics"));
  CHECK(holds(scratch.read("t.ics"), "BEGIN:VEVENT"));
  CHECK_THROWS_AS(publish(semester, timetable, {}, in("t.json"), in("t.json")), InputError);
  CHECK(holds(to_grid(semester, timetable, {.cohort = "History 1"}), "Sources"));

  const std::vector<NamedTimetable> both{{"Old", &timetable, ""},
                                         {.name = "New", .timetable = &timetable, .note = "The same"}};
  publish(semester, both, in("both.html"));
  CHECK(holds(scratch.read("both.html"), "The same"));
  CHECK_THROWS_AS(publish(semester, both, in("t.json"), in("t.json")), InputError);

  write_starter(scratch.path("new"));
  CHECK(!read_semester(scratch.path("new")).sections.empty());
  CHECK(write_starter(scratch.path("next"), read_semester(released("written/times.csv"))).empty());
}

TEST_CASE("0.1.0: the competition") {
  Scratch scratch;
  const competition::Problem problem = competition::read_problem(released("problem.xml"));
  CHECK((problem.file == released("problem.xml") && problem.classes == 2 && problem.warnings.empty()));
  const competition::Solution old = competition::read_solution(problem, released("written/solution.xml"));
  CHECK((!old.file.empty() && old.warnings.empty()));
  const competition::Report report = competition::check(competition::Problem{"", 2, {}, problem.data},
                                                        competition::Solution{"", {}, old.data});
  CHECK((report.valid() && report.violations.empty() && report.cost == 46));
  CHECK((report.time == 4 && report.room == 1 && report.distribution == 7 && report.student_conflicts == 0));

  const competition::Answer answer = competition::solve(problem);
  CHECK((answer.status == Status::solved && answer.report.cost == 46));
  CHECK(solve(problem, SolveOptions{.first = true}).report.valid());
  competition::publish(problem, answer.solution, {scratch.path("s.xml")});
  CHECK(scratch.read("s.xml") == competition::to_xml(problem, answer.solution));

  const competition::Answer made{Status::solved, old, competition::Report{{}, 0, 0, 0, 0, 0}, 5, "why", {1}};
  CHECK((made.optimal() && made.nodes == 5 && made.explanation == "why" && made.culprits.size() == 1));
}

}  // namespace
}  // namespace released_model
