// FET's files, read and written. tests/shared holds their meaning to FET's own verdicts.
#include <doctest/doctest.h>

#include <fstream>
#include <horario/model.hpp>

#include "model/io/scratch.hpp"

namespace horario::test {
namespace {

/// The small example, with some of its text replaced.
class FetFile : public Scratch {
 public:
  FetFile() { std::filesystem::copy_file(HORARIO_SOURCE_DIR "/tests/cases/small.fet", path("in.fet")); }

  FetFile& replace(const std::string& old_text, const std::string& new_text) {
    std::string text = read("in.fet");
    REQUIRE(text.find(old_text) != std::string::npos);
    for (auto at = text.find(old_text); at != std::string::npos;
         at = text.find(old_text, at + new_text.size()))
      text.replace(at, old_text.size(), new_text);
    write("in.fet", text);
    return *this;
  }

  FetFile& add(const std::string& kind, int weight, const std::string& body) {
    return replace("</Time_Constraints_List>", "<Constraint" + kind + "><Weight_Percentage>" +
                                                   std::to_string(weight) + "</Weight_Percentage>" + body +
                                                   "</Constraint" + kind + ">\n</Time_Constraints_List>");
  }

  [[nodiscard]] Semester semester() const { return read_semester(path("in.fet"), Purpose::solve); }
  [[nodiscard]] std::string errors() const {
    return places_of_errors([this] { static_cast<void>(semester()); });
  }
};

TEST_CASE("fet: a file is an ordinary semester, whose names stay apart and whose soft constraints cost") {
  const Semester semester = FetFile().semester();
  CHECK(warnings(semester).empty());
  CHECK(semester.professors == std::vector<std::string>{"Ana", "ANA #2", "Staff 1", "Ana_and_Eva"});
  REQUIRE(semester.cohorts.size() == 2);
  CHECK(semester.cohorts[1].program == "1B x");
  CHECK(semester.cohorts[1].courses.size() == 3);
  CHECK(semester.blocks.front() == Block{{1, 9 * 60, 9 * 60 + 45}});

  // Ana has one day, so her two lectures share it.
  const Answer answer = solve(semester);
  REQUIRE(answer.status == Status::solved);
  CHECK(answer.report.cost == 95);
  CHECK(answer.optimal);
  CHECK(answer.timetable.placements[0].room.empty());
  CHECK(answer.timetable.placements[2].room == "Sur Fundición");
}

TEST_CASE("fet: a first timetable keeps the soft rules on students, if it can") {
  const auto first_cost = [](const std::string& hours, std::uint64_t seed) {
    const std::string most = "<Maximum_Hours_Daily>" + hours + "</Maximum_Hours_Daily>";
    SolveOptions options;
    options.first = true;
    options.search.seed = seed;
    const Answer answer = solve(FetFile().add("StudentsMaxHoursDaily", 90, most).semester(), options);
    REQUIRE(answer.status == Status::solved);
    return answer.report.cost.value_or(0);
  };
  for (std::uint64_t seed = 0; seed < 10; ++seed) CHECK(first_cost("2", seed) == 95);
  CHECK(first_cost("1", 0) > 95);
}

TEST_CASE("fet: a written file keeps every line, and reads back as the timetable") {
  const FetFile file;
  const Semester semester = file.semester();
  const Timetable timetable = solve(semester).timetable;
  write_timetable(semester, timetable, {file.path("out.fet")});
  std::istringstream lines(file.read("in.fet"));
  const std::string written = file.read("out.fet");
  std::size_t at = 0;
  for (std::string line; std::getline(lines, line);)
    REQUIRE((at = written.find(line, at)) != std::string::npos);
  CHECK(read_timetable(semester, file.path("out.fet")).placements == timetable.placements);

  const Semester locked = read_semester(file.path("out.fet"), Purpose::solve);
  CHECK(check(locked).cost == 95);
  write_timetable(locked, solve(locked).timetable, {file.path("again.fet")});
  CHECK(file.read("again.fet") == written);

  Timetable off_grid = timetable;
  off_grid.placements[0].block.front().end += 5;
  CHECK_THROWS_AS(write_timetable(semester, off_grid, {file.path("off.fet")}), InputError);
}

TEST_CASE("fet: its tables are the same semester, as a folder or as a workbook") {
  const FetFile file;
  const Semester semester = file.semester();
  for (const std::string name : {"tables", "tables.xlsx"}) {
    write_starter(file.path(name), semester);
    const Semester tables = read_semester(file.path(name), Purpose::solve);
    CHECK(to_lp(tables) == to_lp(semester));
    CHECK(solve(tables).report.cost == 95);
    CHECK_THROWS_AS(check_outputs(tables, {file.path("out.fet")}), InputError);
  }
}

TEST_CASE("fet: the names of versions 5 and 7 mean the same") {
  const std::string program = to_lp(FetFile().semester());
  CHECK(to_lp(FetFile().replace("Teacher_Name>", "Teacher>").replace("6.8.5", "7.5.5").semester()) ==
        program);
  FetFile early;
  early.replace("<Day><Name>Monday</Name></Day><Day><Name>Tuesday</Name></Day>",
                "<Name>Monday</Name><Name>Tuesday</Name>");
  early.replace("MinDaysBetween", "MinNDaysBetween")
      .replace("<Mode>Official</Mode>", "")
      .replace(">false</Active>", ">no</Active>");
  CHECK(to_lp(early.semester()) == program);
}

TEST_CASE("fet: what cannot be stated is refused by name if it is hard, and warned of if it is soft") {
  CHECK(FetFile().add("Moonlight", 100, "").errors() == "in.fet:38:ConstraintMoonlight:\n");
  CHECK(FetFile().add("Moonlight", 100, "<Active>false</Active>").errors().empty());
  const std::vector<InputProblem> found = warnings(FetFile().add("Moonlight", 99, "").semester());
  REQUIRE(found.size() == 1);
  CHECK(found[0].message().find("line 38, ConstraintMoonlight") != std::string::npos);

  // An element that a later version adds may change what a constraint means.
  const std::string span = "<Max_Span>3</Max_Span><Allow_One_Day_Exception_of_Plus_One>";
  CHECK(FetFile()
            .add("TeachersMaxSpanPerDay", 100, span + "false</Allow_One_Day_Exception_of_Plus_One>")
            .errors()
            .empty());
  CHECK(FetFile()
            .add("TeachersMaxSpanPerDay", 100, span + "true</Allow_One_Day_Exception_of_Plus_One>")
            .errors() == "in.fet:38:ConstraintTeachersMaxSpanPerDay:\n");
  CHECK(FetFile().replace("<Virtual>false", "<Virtual>true").errors() ==
        "in.fet:41:ConstraintActivityTagPreferredRoom:\n");
}

TEST_CASE("fet: a fault is an error at its line") {
  CHECK(FetFile().replace("Official", "Terms").errors() == "in.fet:3:Mode:Terms\n");
  CHECK(FetFile().replace("6.8.5", "4.2.8").errors() == "in.fet:2:fet:4.2.8\n");
  CHECK(FetFile().replace("<Teacher_Name>Idle", "<Teacher_Name>Eva").errors() ==
        "in.fet:37:Teacher_Name:Eva\n");
  CHECK(FetFile().replace("<Id>2</Id>", "<Id>1</Id>").errors() == "in.fet:24:Id:1\n");
  CHECK(FetFile().replace("<Max_Gaps>0", "<Max_Gaps>few").errors() == "in.fet:35:Max_Gaps:few\n");
  CHECK(FetFile().replace("</fet>", "").errors() == "in.fet:0::\n");
}

TEST_CASE("fet: a file beyond the limits is refused") {
  const auto numbered = [](const std::string& element, int count) {
    std::string all;
    for (int i = 0; i < count; ++i)
      all += "<" + element + "><Name>n" + std::to_string(i) + "</Name></" + element + ">";
    return all;
  };
  CHECK(FetFile().replace("</Days_List>", numbered("Day", 6) + "</Days_List>").errors() ==
        "in.fet:5:Days_List:\n");
  CHECK(FetFile().replace("</Hours_List>", numbered("Hour", 285) + "</Hours_List>").errors() ==
        "in.fet:6:Hours_List:\n");
  std::string many;
  for (int i = 0; i < 2'000'000; ++i) many += "<a/>";
  CHECK(FetFile().replace("</fet>", many + "</fet>").errors() == "in.fet:0::\n");
}

TEST_CASE("fet: an explanation cites the file's own constraints") {
  FetFile file;
  const Answer answer = solve(file.replace("<Weight_Percentage>95", "<Weight_Percentage>100").semester());
  REQUIRE(answer.status == Status::impossible);
  CHECK(answer.explanation.text.find("(ConstraintMinDaysBetweenActivities, line 34)") != std::string::npos);
  CHECK(answer.explanation.text.find("(ConstraintTeacherMaxDaysPerWeek, line 36)") != std::string::npos);
}

}  // namespace
}  // namespace horario::test
