// What release 1ab6801 wrote, opened by today's command.
#include "release/1ab6801/script.hpp"

namespace release_1ab6801::files {
namespace {

struct Stored {
  std::string semester;
  std::string timetable;
  std::string as_json;  ///< The same timetable.
  double cost;
};

std::vector<Stored> whole_timetables() {
  return {{"dated", "dated.csv", "dated.json", 460},
          {"dated", "dated.json", "dated.json", 460},
          {"dated", "dated.xlsx", "dated.json", 460},
          {"dated", "dated-es.xlsx", "dated.json", 460},
          {"dated", "edited.csv.unsaved.json", "edited.csv.unsaved.json", 877.5},
          {"students", "students.json", "students.json", 360},
          {"students", "students.xlsx", "students.json", 360},
          {"students", "students-es.xlsx", "students.json", 360}};
}

/// Exports `operands`, and expects every cell of the stored file `as_json`. Columns may have been added.
void check_no_cell_is_lost(Script& script, const std::string& operands, const std::string& as_json) {
  REQUIRE(script.run("export -o out.json " + operands).code == 0);
  const auto now = nlohmann::json::parse(script.read("out.json"));
  const auto then = nlohmann::json::parse(script.read("written/" + as_json));
  for (const auto& table : then.items()) CHECK(now.at(table.key()).size() == table.value().size());
  const nlohmann::json cells = then.flatten();
  for (const auto& cell : cells.items())
    CHECK_MESSAGE(now.at(nlohmann::json::json_pointer(cell.key())) == cell.value(), cell.key());
}

TEST_CASE_FIXTURE(Script, "1ab6801: a timetable opens whole, without a warning and at the same cost") {
  for (const Stored& one : whole_timetables()) {
    const std::string operands = one.semester + " written/" + one.timetable;
    CAPTURE(operands);
    const auto checked = run("check --json " + operands);
    CHECK(checked.code == 0);
    CHECK(checked.err == "");
    CHECK(checked.json()["cost"] == one.cost);
    check_no_cell_is_lost(*this, operands, one.as_json);
  }
}

TEST_CASE_FIXTURE(Script, "1ab6801: a timetable opens alone, as a semester of pinned sections") {
  for (const std::string name : {"dated.csv", "dated.json", "dated.xlsx", "dated-es.xlsx"}) {
    CAPTURE(name);
    CHECK(json("check written/" + name, 0)["cost"] == 460);
    check_no_cell_is_lost(*this, "written/" + name, "dated.json");
  }
}

TEST_CASE_FIXTURE(Script, "1ab6801: the timetable of an export opens beside it, alone and beside next term") {
  for (const std::string name : {"written/export.csv", "written/export.json", "written/export.xlsx"}) {
    CAPTURE(name);
    for (const char* semester : {"export.csv ", "", "written/next-term "})
      CHECK(json("check " + (semester + name), 0)["cost"] == 210);
    check_no_cell_is_lost(*this, "export.csv " + name, "export.json");
  }
}

TEST_CASE_FIXTURE(Script, "1ab6801: a partial timetable, and one without its enrolments") {
  for (const std::string name : {"crowded.csv", "crowded.json"})
    check_no_cell_is_lost(*this, "crowded written/" + name, "crowded.json");
  CHECK(json("check students written/students.csv", 0)["cost"] == 360);
}

TEST_CASE_FIXTURE(Script, "1ab6801: stored locks still hold") {
  std::filesystem::copy(stored("dated"), path("changed"));
  write("changed/unavailable.csv", "professor,days,from,to\nAna Ruiz,Wed,16:00,18:00\n");
  CHECK(json("solve changed --first --from written/dated-es.xlsx", 0)["moved"].empty());
  CHECK(json("solve changed --first --from written/edited.csv.unsaved.json", 1)["status"] == "impossible");
}

TEST_CASE_FIXTURE(Script, "1ab6801: a stored calendar is revised, and its events keep their identity") {
  REQUIRE(run("export dated written/edited.csv.unsaved.json -o new.ics --replaces written/dated.ics "
              "--professor 'Ana Ruiz' --term-start 2031-08-25 --term-end 2031-12-12 "
              "--time-zone America/Mexico_City")
              .code == 0);
  const std::string revised = read("new.ics");
  CHECK(holds(revised, "UID:20310825-92314ef51edf7620-1-e1ecacc0a3219ba3@horario"));
  CHECK(holds(revised, "UID:20310825-8b713e3ba2f34eef-1-e1ecacc0a3219ba3@horario"));
  CHECK((holds(revised, "SEQUENCE:0") && holds(revised, "SEQUENCE:1")));
}

TEST_CASE_FIXTURE(Script, "1ab6801: what init wrote still solves, and a solution of 2007 is valid") {
  for (const std::string name : {"starter", "starter-es.xlsx", "next-term"})
    CHECK(run("solve --first written/" + name).code == 0);
  CHECK(json("check lectures.ctt written/lectures.sol", 0)["cost"] == 0);
}

}  // namespace
}  // namespace release_1ab6801::files
