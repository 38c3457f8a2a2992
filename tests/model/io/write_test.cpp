#include <doctest/doctest.h>

#include <horario/model/printable.hpp>
#include <horario/model/write.hpp>
#include <random>

#include "model/io/scratch.hpp"
#include "read/decode/csv.hpp"

namespace horario::test {
namespace {

TEST_CASE("any cell survives CSV, and none starts as a formula") {
  const std::string_view alphabet = "a1 ,\"'=-@\r\n";
  std::mt19937 random(1);
  for (int trial = 0; trial < 5000; ++trial) {
    std::vector<std::string> cells(2);
    detail::Table table;
    for (auto& cell : cells) {
      for (auto size = random() % 5; size > 0; --size) cell += alphabet[random() % alphabet.size()];
      table.add(cell);
    }
    table.end_row(1);
    const auto text = detail::join_csv(table);
    detail::Problems problems;
    const auto back = detail::split_csv(text, "", problems);
    REQUIRE(back);
    REQUIRE(back->rows() == 1);
    REQUIRE(std::vector{std::string(back->at(0, 0)), std::string(back->at(0, 1))} == cells);
    REQUIRE(!(cells[0].size() > 1 && (text.starts_with('=') || text.starts_with("\"="))));
  }
}

TEST_CASE("a timetable reads back from each format, as a timetable and as a semester") {
  Scratch files;
  const auto semester =
      read_semester(files.write("a.csv", "Course,Teacher,Note,Note\nÓptica,Ana,\" a,\"\"b\"\"\",=1+1\nB\n"));
  const Timetable timetable{{{{{0b1, 420, 480}, {0b1010, 420, 540}}, "R1"}, {}}, {}};
  const std::string expected =
      "course,section,professor,Note,Note,days,start,end,room\n"
      "Óptica,1,Ana,\" a,\"\"b\"\"\",'=1+1,Mon,07:00,08:00,R1\n"
      "Óptica,1,Ana,\" a,\"\"b\"\"\",'=1+1,Tue Thu,07:00,09:00,R1\n"
      "B,1,,,,,,,\n";
  const std::vector outputs{files.path("t.csv"), files.path("t.JSON")};
  write_timetable(semester, timetable, outputs);
  CHECK(files.read("t.csv") == std::string("\xEF\xBB\xBF") + expected);
  for (const auto& output : outputs) {
    CHECK(read_timetable(semester, output).placements == timetable.placements);
    CHECK(pinned_timetable(read_semester(output)).placements == timetable.placements);
  }
  CHECK(to_csv(read_semester(outputs[0]), timetable) == expected);
}

TEST_CASE("each row of a section keeps its own notes") {
  Scratch files;
  const auto semester = read_semester(files.write("a.csv",
                                                  "course,section,days,start,end,note\nA,1,Fri,9:00,12:00,"
                                                  "lab\nA,1,Mon,9:00,10:00,x\nA,1,Wed,9:00,10:00,y\n"));
  CHECK(to_csv(semester, pinned_timetable(semester)) ==
        "course,section,days,start,end,note\nA,1,Mon Wed,09:00,10:00,\"x; y\"\nA,1,Fri,09:00,12:00,lab\n");
}

TEST_CASE("a semester that came from no file can be written") {
  Semester semester;
  semester.professors = {"Ana", "Eva"};
  auto& section = semester.sections.emplace_back();
  section.course = "A";
  section.professors = {0, 1};
  section.weeks = 0b101;
  CHECK(to_csv(semester, pinned_timetable(semester)) ==
        "course,section,professor,term,structure,weeks,meets with,days,start,end\nA,,\"Ana; Eva\",,,\"1; "
        "3\",,,,\n");
}

TEST_CASE("terminal text is aligned and holds no control codes") {
  Scratch files;
  const auto semester = read_semester(files.write("a.csv", "course\nÓptica\n\x1b[2J\n光学\n"));
  CHECK(to_text(semester, pinned_timetable(semester)) ==
        "course   section  days  start  end\nÓptica   1\n\\x1b[2J  1\n光学     1\n");
  CHECK(printable("a\n\xc2\x9b\xff") == "a\\n\\xc2\\x9b\\xff");
}

TEST_CASE("terminal text that is too wide keeps who meets, when and where") {
  Scratch files;
  const auto semester =
      read_semester(files.write("a.csv",
                                "course,professor,notes,days,start,end,room\n"
                                "Óptica física y ondas,Inés Muñoz,Bring some chalk,Mon,9:00,10:00,\n"));
  const Timetable timetable = pinned_timetable(semester);
  CHECK(to_fitted_text(semester, timetable, 200) == to_text(semester, timetable));
  CHECK(to_fitted_text(semester, timetable, 54) ==
        "course         section  professor   days  start  end\n"
        "Óptica física  1        Inés Muñoz  Mon   09:00  10:00\n"
        "y ondas\n"
        "Too wide to show: notes. -o FILE writes every column.\n");
  CHECK(to_fitted_text(semester, timetable, 0).find("09:00  10:00") != std::string::npos);
}

TEST_CASE("no output lands on an input, or becomes one") {
  namespace fs = std::filesystem;
  Scratch files;
  const auto sections = files.write("sections.csv", "course\nA\n");
  const auto other = files.write("other.csv", "kept");
  fs::create_symlink(sections, files.path("soft.csv"));
  fs::create_symlink("windows.csv", files.path("dangling.csv"));
  fs::create_hard_link(sections, files.path("hard.csv"));
  fs::create_directory(files.path("folder.csv"));
  const auto semester = read_semester(files.folder());
  for (const char* name : {"sections.csv", "soft.csv", "hard.csv", "dangling.csv", "Blocks.csv", "other.csv",
                           "folder.csv", "absent/t.csv", "t.doc"}) {
    CAPTURE(name);
    CHECK_THROWS_AS(write_timetable(semester, pinned_timetable(semester),
                                    {files.path("t.csv"), files.path(name)}, {other}),
                    InputError);
  }
  CHECK(files.read("sections.csv") == "course\nA\n");
  CHECK(files.read("other.csv") == "kept");
  CHECK(!fs::exists(files.path("t.csv")));
}

TEST_CASE("replacing a file keeps its links and permissions, and leaves nothing behind") {
  namespace fs = std::filesystem;
  Scratch files;
  const auto semester = read_semester(files.write("a.csv", "course\nA\n"));
  const auto private_file = fs::perms::owner_read | fs::perms::owner_write;
  fs::permissions(files.write("t.csv", "old"), private_file);
  fs::create_symlink("t.csv", files.path("link.csv"));
  write_timetable(semester, pinned_timetable(semester), {files.path("link.csv")});
  CHECK(files.read("t.csv") == "\uFEFFcourse,section,days,start,end\nA,1,,,\n");
  CHECK(fs::status(files.path("t.csv")).permissions() == private_file);
  CHECK(std::distance(fs::directory_iterator(files.folder()), {}) == 3);
}

}  // namespace
}  // namespace horario::test
