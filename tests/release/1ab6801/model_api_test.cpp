// A program written for what release 1ab6801 added to the model. It must keep compiling, so add to it and
// change nothing. structs_test.cpp has the fields.
#include <doctest/doctest.h>

#include <horario/model.hpp>
#include <horario/model/editor.hpp>
#include <horario/model/language.hpp>
#include <horario/model/options.hpp>
#include <horario/model/paths.hpp>
#include <horario/model/printable.hpp>
#include <horario/model/reports.hpp>
#include <nlohmann/json.hpp>

#include "model/io/scratch.hpp"
#include "release/1ab6801/stored.hpp"

namespace release_1ab6801::model_api {
namespace {

using namespace horario;
using nlohmann::json;
using test::Scratch;

Language spanish() { return Language::named("es").value(); }

/// A stored semester with its stored timetable, and a folder to write to.
struct Term : Scratch {
  Term(const std::string& name, const std::string& file)
      : semester(read_semester(stored(name), Purpose::solve)),
        timetable(read_timetable(semester, stored("written/" + file))) {}

  Semester semester;
  Timetable timetable;
};

struct Dated : Term {
  Dated() : Term("dated", "dated.json") {}
};

struct Enrolled : Term {
  Enrolled() : Term("students", "students.json") {}
};

/// Ana Ruiz has three sections and two blocks. The first section has no time.
struct Crowded : Term {
  Crowded() : Term("crowded", "crowded.json") {}
};

TEST_CASE("1ab6801: languages and texts") {
  const std::vector<std::string_view> codes = Language::codes();
  CHECK((std::ranges::count(codes, "en") == 1 && std::ranges::count(codes, "es") == 1));
  CHECK(std::ranges::count(codes, Language::of_locale().code()) == 1);
  CHECK((Language().code() == "en" && Language::of_locale().for_scripts().code() == "en"));
  CHECK(Language::named("es_MX.UTF-8").value().for_scripts().code() == "es");
  CHECK(!Language::named("no such language"));

  Text text;
  CHECK(text.empty());
  text = Text("Optics");
  Text copy(text);
  copy += Text("-1");
  text = copy;
  const Text moved(std::move(copy));
  CHECK((!text.empty() && text.english() == "Optics-1" && moved.in(spanish()) == "Optics-1"));
  CHECK(printable("Óptica") == "Óptica");
  CHECK(!holds(printable("a\x1b[2J"), "\x1b"));
}

TEST_CASE_FIXTURE(Dated, "1ab6801: dates, parts, candidates and locks") {
  const Section& lab = semester.sections.at(1);
  CHECK((lab.part_of == 0U && lab.calendar_term == "Fall 2031" && lab.dates == DateRange{22'516, 22'569}));
  CHECK((!lab.cross_list && !lab.own_days && !lab.closed && !lab.pin_is_lock && !lab.room_is_lock));
  const Id algebra = find_section(semester, "Álgebra-A");
  CHECK((semester.sections[algebra].own_days && semester.sections[algebra].candidates.size() == 2));
  CHECK((semester.rooms.at(1).building == "Hill" && semester.travel.at(0).minutes == 20));
  CHECK(semester.holidays == std::vector{DateRange{22'607, 22'611}});
  CHECK(timetable.locked == std::vector<Id>{0, find_section(semester, "Seminar")});
  CHECK(timetable.appointments.at(0).section == algebra);
  CHECK(semester.professors.at(timetable.appointments[0].professor) == "Dra. Inés Núñez");
  CHECK(timetable.other_rooms.empty());
  CHECK_THROWS_AS(static_cast<void>(find_section(semester, "Latin")), InputError);

  const Answer kept = solve(semester, {.first = true, .from = timetable});
  CHECK((kept.moved.empty() && kept.timetable.locked == timetable.locked));
}

TEST_CASE_FIXTURE(Dated, "1ab6801: strain, coverage and occupancy") {
  const Report report = check(semester, timetable);
  CHECK((report.count() == 0 && report.cost == 460 && report.strain > 0));
  CHECK((report.score(Style::compact) == 460 && report.score(std::nullopt) == 460));
  CHECK(report.score(Style::balanced) == 460 + report.strain.value());
  const auto [sections, timed, professors, rooms] = report.coverage.value();
  CHECK((sections == 5 && timed == 5 && professors == 3 && rooms == 2));

  const Quality quality = measure(semester, timetable, report);
  CHECK((quality.strain == report.strain && quality.style == Style::compact));
  CHECK((quality.all_professors.worst_off && quality.spread.minutes_on[3] == 120));
  CHECK((quality.occupancy.rooms_in_use == 2 && quality.occupancy.rooms.at(1).name == "Hill Lab"));
}

TEST_CASE_FIXTURE(Enrolled, "1ab6801: students") {
  CHECK((semester.style == Style::balanced && semester.strain.lunch_to == 14 * 60));
  CHECK((semester.weights.student_conflict == 500 && semester.students.at(0).count == 14));
  CHECK(semester.cohorts.at(0).electives.at(0).courses == std::vector<std::string>{"Clay", "Silk"});
  CHECK(semester.sections.at(2).goes_with == Ids{0});
  CHECK(timetable.enrolments.at(0) == Enrolment{0, 8, {0, 2, 4}});

  timetable.enrolments.clear();
  CHECK(!check(semester, timetable).valid());
  enrol(semester, timetable);
  const Report report = check(semester, timetable);
  CHECK((report.valid() && report.students.count == 15 && report.students.conflicts == 0));
}

TEST_CASE_FIXTURE(Crowded, "1ab6801: a partial timetable") {
  const Answer answer = solve(semester, {.partial = true});
  CHECK((answer.status == Status::impossible && answer.partial && answer.most_placed));
  REQUIRE(answer.unplaced.size() == 1);
  const Unplaced& left = answer.unplaced[0];
  CHECK(answer.timetable.placements.at(left.section).block.empty());
  CHECK((left.wording.english() == left.reason && left.wording.in(spanish()) != left.reason));
  CHECK(answer.explanation.wording.english() == answer.explanation.text);
  CHECK(holds(unplaced_to_text(semester, answer), semester.sections[left.section].course));
  CHECK(unplaced_to_text(semester, answer, spanish()) != unplaced_to_text(semester, answer));
  CHECK(json::parse(answer_to_json(semester, answer, 0.5, {.partial = true}, spanish()))["unplaced"].size() ==
        1);
}

TEST_CASE_FIXTURE(Dated, "1ab6801: moves by hand") {
  const Id waves = find_section(semester, "Waves");
  const std::vector<PlaceOption> quick = options_of(semester, timetable, waves, false);
  CHECK((quick.front().valid() && quick.front().change && !quick.back().valid() && !quick.back().clearing));
  const std::vector<PlaceOption> options = options_of(semester, timetable, waves);
  CHECK(options.back().clearing);
  CHECK(json::parse(options_to_json(semester, waves, options))["options"].size() == options.size());
  CHECK(options_to_json(semester, waves, options, spanish()) != options_to_json(semester, waves, options));
  CHECK(holds(options_to_text(semester, timetable, waves, options), "Waves-01"));
  CHECK(holds(options_to_text(semester, timetable, waves, options, spanish()), "Waves-01"));

  // Álgebra has some of these hours.
  const Block taken{Meeting{0b1010, 13 * 60, 14 * 60 + 15}};
  CHECK(clear_block(semester, timetable, waves, taken, engine::Options{}).status == Status::solved);
  const Clearing clearing = clear_block(semester, timetable, waves, taken);
  make_move(semester, clearing.own, timetable);
  CHECK((timetable.placements[waves].block == taken && !check(semester, timetable).valid()));
  for (const Move& other : clearing.others) make_move(semester, other, timetable);
  CHECK(check(semester, timetable).valid());
}

TEST_CASE_FIXTURE(Dated, "1ab6801: the editor") {
  {
    Editor editor(semester, timetable, {path("edited.csv")});
    CHECK(holds(editor.page(), "Optics"));
    CHECK(editor.unsaved_file().empty());
    const Editor::Reply reply = editor.answer("no such request", "{}");
    CHECK((reply.status >= 400 && json::accept(reply.json)));
  }
  std::filesystem::copy(stored("written/edited.csv.unsaved.json"), folder());
  Editor editor(semester, std::nullopt, {path("edited.csv")}, {stored("written/dated.json")}, spanish());
  CHECK(editor.unsaved_file() == path("edited.csv.unsaved.json"));
}

TEST_CASE_FIXTURE(Dated, "1ab6801: what the commands print") {
  const Report report = check(semester, timetable);
  const Quality quality = measure(semester, timetable, report);
  const std::vector<Compared> both{{"old.csv", quality}, {"new.csv", quality}};
  const Answer answer = solve(semester, {.first = true, .from = timetable});
  CHECK(json::parse(answer_to_json(semester, answer, 0.5))["seconds"] == 0.5);
  CHECK(json::parse(answer_to_json(semester, answer, 0.5, {&quality, &timetable, true})).contains("moved"));
  CHECK(json::parse(report_to_json(semester, report))["valid"] == true);
  CHECK(json::parse(report_to_json(semester, report, &quality, spanish()))["quality"]["cost"] == 460);
  CHECK(json::parse(comparison_to_json(semester, both))["timetables"][1]["file"] == "new.csv");

  CHECK(holds(report_to_text(semester, report), "460"));
  CHECK(holds(comparison_to_text(semester, both), "new.csv"));
  CHECK(holds(to_fitted_text(semester, timetable, 200), "Optics"));
  CHECK(report_to_text(semester, report) != report_to_text(semester, report, spanish()));
  CHECK(summary_to_text(semester, quality) != summary_to_text(semester, quality, spanish()));
  CHECK(quality_to_text(quality) != quality_to_text(quality, spanish()));
  CHECK(comparison_to_text(semester, both) != comparison_to_text(semester, both, spanish()));
  CHECK(moves_to_text(semester, timetable, answer) != moves_to_text(semester, timetable, answer, spanish()));
  CHECK(to_fitted_text(semester, timetable, 80) != to_fitted_text(semester, timetable, 80, spanish()));
}

TEST_CASE_FIXTURE(Crowded, "1ab6801: bad input") {
  const InputProblem odd{"a.csv", 2, "end", "9", "is odd", "Mend it"};
  const InputError error({odd, odd, odd}, {odd});
  CHECK((error.problems().size() == 3 && error.warnings().size() == 1));
  CHECK((by_kind(error.problems(), 2).size() == 1 && by_kind(error.problems(), 3).size() == 3));
  CHECK((odd.message_in(Language()) == odd.message() && holds(odd.message_in(spanish()), "a.csv")));
  CHECK(json::parse(error_to_json(error))["errors"].size() == 3);
  CHECK(json::parse(error_to_json(error, spanish()))["warnings"].size() == 1);

  CHECK_NOTHROW(refuse_extras(timetable, "t.csv"));
  timetable.extras.push_back({"Latin", "1", 5});
  CHECK_THROWS_AS(refuse_extras(timetable, "t.csv"), InputError);
  CHECK(!warnings(read_semester(stored("crowded"), Purpose::check, {{{"room", "Place"}}, false})).empty());
  CHECK(warnings(read_semester(stored("crowded"), Purpose::check, {{{"room", "Place"}}, true})).empty());
}

TEST_CASE_FIXTURE(Dated, "1ab6801: paths and publishing") {
  CHECK((is_model_path("a.LP") && is_page_path("a.html") && is_calendar_path("a.ics") &&
         !is_page_path("a.csv")));
  CHECK_NOTHROW(check_outputs(semester, {path("t.csv")}));
  CHECK_THROWS_AS(check_outputs(semester, {write("old.csv", "")}, {path("old.csv")}), InputError);
  CHECK_THROWS_AS(check_options(semester, {.professor = "Nobody Known"}, {}), InputError);

  PublishOptions term{"Ana Ruiz", "", "2031-08-25", "2031-12-12", "UTC", stored("written/dated.ics"),
                      spanish()};
  CHECK_NOTHROW(check_options(semester, term, {path("t.ics")}));
  publish(semester, timetable, term, {path("t.ics")});
  CHECK(holds(read("t.ics"), "SEQUENCE:1"));
  term.term_end = "2031-09-30";
  CHECK(!calendar_warnings(semester, timetable, term).empty());

  const std::vector<NamedTimetable> both{{"Old", &timetable, ""}, {"New", &timetable, ""}};
  publish(semester, both, {path("both.html")}, {}, spanish());
  CHECK(holds(read("both.html"), "lang=\"es\""));
  write_starter(path("new"), spanish());
  CHECK(write_starter(path("next"), read_semester(stored("export.csv")), spanish()).empty());
  for (const char* name : {"new", "next"}) CHECK(!read_semester(path(name), Purpose::solve).sections.empty());
}

TEST_CASE_FIXTURE(Scratch, "1ab6801: the competition of 2007") {
  namespace c = competition;
  CHECK((c::is_xml_path("a.XML") && !c::is_xml_path("a.ctt") && c::is_problem_path("a.ectt")));
  const c::Problem problem = c::read_problem(stored("lectures.ctt"));
  const c::Solution old = c::read_solution(problem, stored("written/lectures.sol"));
  CHECK((problem.classes == 7 && problem.curriculum && !problem.data && old.curriculum && !old.data));
  const c::Report report = c::check(problem, old);
  CHECK((report.cost == 0 && report.curriculum.value().missing_days == 0));

  const c::Answer kept = c::solve_from(problem, old);
  CHECK((kept.status == Status::solved && kept.moved.empty() && kept.fewest_moves));
  CHECK(c::solve_from(problem, old, {.first = true}).report.valid());
  CHECK_NOTHROW(c::check_outputs(problem, {path("s.sol")}));
  CHECK_THROWS_AS(c::check_outputs(problem, {old.file}, old), InputError);
  c::publish_in(spanish(), problem, old, {path("s.sol"), path("s.html")});
  CHECK((read("s.sol") == c::to_text(problem, old) && holds(read("s.html"), "lang=\"es\"")));

  const c::Answer several = c::solve(problem, {.alternatives = 2});
  CHECK(c::check(problem, several.alternatives.at(0).solution).cost == several.alternatives[0].report.cost);
  c::publish_alternatives(problem, several, {path("en.html")});
  c::publish_alternatives(problem, several, {path("es.html")}, spanish());
  CHECK(read("en.html") != read("es.html"));

  CHECK(json::parse(c::answer_to_json(problem, kept, 0.5))["status"] == "solved");
  CHECK(json::parse(c::answer_to_json(problem, kept, 0.5, {&old, true}, spanish())).contains("moved"));
  CHECK(json::parse(c::report_to_json(problem, report))["valid"] == true);
  CHECK(json::parse(c::report_to_json(problem, report, spanish()))["cost"] == 0);
  CHECK(holds(c::classes_to_text(problem, 7), "7"));
  CHECK(c::classes_to_text(problem, 7) != c::classes_to_text(problem, 7, spanish()));
  CHECK(c::report_to_text(report) != c::report_to_text(report, spanish()));
  CHECK(c::parts_to_text(report) != c::parts_to_text(report, spanish()));
  CHECK(c::moves_to_text(problem, old, kept) != c::moves_to_text(problem, old, kept, spanish()));
}

}  // namespace
}  // namespace release_1ab6801::model_api
