// Inputs whose reading decides the verdict: parts of term, typed professors, zeros, lists of rooms and terms.
#include <doctest/doctest.h>

#include <horario/model.hpp>
#include <horario/model/editor.hpp>

#include "cli/shell.hpp"

namespace horario::test::read_verdicts {
namespace {

/// Runs beside a copy of the files of one case.
struct Case : Shell {
  explicit Case(const std::string& name) {
    std::filesystem::copy(HORARIO_SOURCE_DIR "/tests/cases/verdicts/" + name, path("case"));
  }

  /// The kinds of violation that `check` finds, each followed by a space.
  std::string violations(const std::string& operands) {
    const Outcome checked = run("check --json " + operands);
    REQUIRE_MESSAGE(checked.code <= 1, checked.err);
    const nlohmann::json report = checked.json();
    std::string kinds;
    for (const auto& violation : report["violations"]) kinds += violation["kind"].get<std::string>() + ' ';
    return kinds;
  }

  /// Solves `semester` into each format, and expects them all to be valid beside it and alone.
  void check_round_trip(const std::string& semester) {
    const Outcome solved = run("solve --first -o out.csv -o out.xlsx -o out.json " + semester);
    REQUIRE_MESSAGE(solved.code == 0, solved.err);
    for (const std::string file : {" out.csv", " out.xlsx", " out.json"}) {
      CAPTURE(file);
      CHECK(violations(semester + file) == "");
      CHECK(violations(file) == "");
    }
  }
};

struct PartOfTerm : Case {
  PartOfTerm() : Case("part-of-term-ignored") {}

  /// The exit code for Ana's two classes, which have one block between them, with these further cells.
  int solve_with(const std::string& headings, const std::string& algebra, const std::string& botany) {
    write("case/sections.csv", "course,professor,structure," + headings + "\nAlgebra,Ana,h," + algebra +
                                   "\nBotany,Ana,h," + botany + '\n');
    return run("solve case --first").code;
  }
};

TEST_CASE_FIXTURE(PartOfTerm, "part-of-term-ignored: the halves share a block, as they do in an export") {
  CHECK(violations("case/export.csv") == "");
  check_round_trip("case");
  CHECK(mentions(run("solve case --first").err, "\"Second half\" as weeks 9-16"));
  CHECK(run("solve case --from case/export.csv --json").json()["moved"].empty());
  CHECK(run("solve case --column 'part of term='").code == 1);
}

TEST_CASE_FIXTURE(PartOfTerm, "a part of term is read under other headings, and as codes or dates") {
  CHECK(solve_with("PTRM", "8W1", "8W2") == 0);
  CHECK(solve_with("Session", "First half", "Second half") == 0);
  CHECK(solve_with("Parte del periodo", "Primera mitad", "Segunda mitad") == 0);
  CHECK(solve_with("part of term", "2031-08-25 - 2031-10-17", "2031-10-20 - 2031-12-12") == 0);
  CHECK(solve_with("part of term", "First half", "First half") == 1);
  CHECK(solve_with("part of term", "First half", "") == 1);
}

TEST_CASE_FIXTURE(PartOfTerm, "a column that only might be a part of term binds nothing") {
  CHECK(solve_with("Session", "Session 1", "Session 2") == 1);
  CHECK(solve_with("syllabus", "First half of the book", "Second half of the book") == 1);
}

TEST_CASE_FIXTURE(PartOfTerm, "typed weeks and dates win over a part of term") {
  CHECK(solve_with("part of term,weeks", "First half,1-10", "Second half,") == 1);
  CHECK(solve_with("part of term,weeks", "First half,1-8", "Second half,") == 0);
  CHECK(solve_with("part of term,weeks", "First half,odd", "Second half,odd") == 0);
  CHECK(solve_with("part of term,first date,last date", "First half,2031-08-25,2031-10-31",
                   "Second half,2031-10-20,2031-12-12") == 1);
}

TEST_CASE_FIXTURE(PartOfTerm,
                  "beside exact rows, one for the full term changes nothing and draws no warning") {
  write("case/sections.csv",
        "course,professor,structure,part of term,first date,last date\n"
        "Algebra,Ana,h,First half,2031-08-25,2031-10-31\nBotany,Ana,h,Second half,2031-10-20,2031-12-12\n"
        "Optics,Luis,h,Full term,,\n");
  const Outcome solved = run("solve case");
  CHECK(solved.code == 1);
  CHECK(!mentions(solved.err, "warning"));
}

TEST_CASE_FIXTURE(PartOfTerm, "the rows of one section may be in different parts of term") {
  write("case/sections.csv",
        "course,section,professor,structure,part of term\n"
        "Algebra,1,Ana,h,First half\nAlgebra,1,Luis,h,Second half\nBotany,1,Ana,h,Second half\n");
  check_round_trip("case");
}

struct EditedProfessor : Case {
  EditedProfessor() : Case("edited-professor-ignored") {}

  /// Writes `typed.csv`, in which Optics has its own professor, and Algebra has `professor` at that hour.
  void type_for_algebra(const std::string& professor) {
    write("typed.csv",
          "course,section,professor,days,start,end\nOptics,1,Ana Ruiz,Mon Wed,10:00,11:15\n"
          "Algebra,1,\"" +
              professor + "\",Mon Wed,10:00,11:15\n");
  }

  const std::string warning = "differs from the semester, where Algebra-1 has Luis Vega";
};

TEST_CASE_FIXTURE(EditedProfessor, "edited-professor-ignored: check names the professor and the clash") {
  const Outcome checked = run("check case/sem.csv case/edited.csv");
  CHECK(checked.code == 1);
  CHECK(mentions(checked.err, warning));
  CHECK(mentions(checked.err, "\"Ana Ruiz\""));
  CHECK(mentions(checked.out, "Ana Ruiz has Optics-1 and Algebra-1"));
  CHECK(violations("case/sem.csv case/edited.csv") == "professor ");
}

TEST_CASE_FIXTURE(EditedProfessor, "edited-professor-ignored: no command undoes the edit in silence") {
  for (const std::string command : {"solve case/sem.csv --from", "export -o out.json case/sem.csv"}) {
    CAPTURE(command);
    const Outcome outcome = run(command + " case/edited.csv -o out.csv");
    CHECK(outcome.code == 0);
    CHECK(mentions(outcome.err, warning));
    CHECK(mentions(read("out.csv"), "Algebra,1,Luis Vega"));
  }
  CHECK(mentions(run("options case/sem.csv case/edited.csv Algebra-1").err, warning));
  const nlohmann::json compared = run("compare case/sem.csv case/edited.csv out.csv --json").json();
  CHECK(compared["timetables"][0]["valid"] == false);
  CHECK(compared["timetables"][1]["valid"] == true);
}

TEST_CASE_FIXTURE(EditedProfessor,
                  "the editor says so when the file that it opens again has other professors") {
  const Semester semester = read_semester(path("case/sem.csv"), Purpose::check);
  Editor editor(semester, std::nullopt, {path("case/edited.csv")});
  CHECK(mentions(editor.answer("status", "{}").json, "other professors than the semester for Algebra-1"));
  CHECK(!mentions(editor.page(), "Ana Ruiz has"));
}

TEST_CASE_FIXTURE(EditedProfessor, "another spelling of a professor is no edit") {
  for (const std::string spelling : {"LUIS  VEGA", "Dr. Luis Vega", "Vega, Luis", "Luís Vega", "L. Vega"}) {
    CAPTURE(spelling);
    type_for_algebra(spelling);
    const Outcome checked = run("check case/sem.csv typed.csv");
    CHECK(checked.code == 0);
    CHECK(!mentions(checked.err, warning));
  }
}

TEST_CASE_FIXTURE(EditedProfessor, "an edited professor is named even if nothing clashes") {
  for (const std::string professor : {"Eva Paz", "TBA", "Luis Vega; Eva Paz"}) {
    CAPTURE(professor);
    type_for_algebra(professor);
    const Outcome checked = run("check case/sem.csv typed.csv");
    CHECK(checked.code == 0);
    CHECK(mentions(checked.err, warning));
  }
}

TEST_CASE_FIXTURE(EditedProfessor, "a typed professor brings their times away and their rules") {
  std::filesystem::rename(path("case/sem.csv"), path("case/sections.csv"));
  write("typed.csv",
        "materia,grupo,profesor,días,inicio,fin\n"
        "Optics,1,Ana Ruiz,Lun Mié,10:00,11:15\nAlgebra,1,Ana Ruiz,Mar Jue,10:00,11:15\n");
  CHECK(violations("case typed.csv") == "");
  write("case/unavailable.csv", "professor,days,from,to\nAna Ruiz,Thu,07:00,22:00\n");
  write("case/rules.csv", "rule,amount,professor\nat most N days,2,Ana Ruiz\n");
  CHECK(violations("case typed.csv") == "unavailable rule ");
}

TEST_CASE_FIXTURE(EditedProfessor, "a rule for every professor binds one whom only the timetable names") {
  std::filesystem::rename(path("case/sem.csv"), path("case/sections.csv"));
  write("typed.csv",
        "course,section,professor,days,start,end\n"
        "Optics,1,Eva Paz,Mon Wed,10:00,11:15\nAlgebra,1,Eva Paz,Tue Thu,10:00,11:15\n");
  write("case/rules.csv", "rule,amount,professor\nat most N days,2,Ana Ruiz; Luis Vega\n");
  CHECK(violations("case typed.csv") == "");
  write("case/rules.csv", "rule,amount,professor\nat most N days,2,*\n");
  CHECK(violations("case typed.csv") == "rule ");
}

TEST_CASE_FIXTURE(EditedProfessor, "a program that solves or moves goes by the semester's professors") {
  const Semester semester = read_semester(path("case/sem.csv"), Purpose::solve);
  const Timetable edited = read_timetable(semester, path("case/edited.csv"));
  REQUIRE(!check(semester, edited).valid());
  SolveOptions options;
  options.from = edited;
  const Answer answer = solve(semester, options);
  REQUIRE(answer.status == Status::solved);
  CHECK(answer.moved.empty());
  CHECK(check(semester, answer.timetable).valid());

  Timetable plain = edited;
  plain.typed_professors.clear();
  CHECK(options_to_json(semester, 1, options_of(semester, edited, 1)) ==
        options_to_json(semester, 1, options_of(semester, plain, 1)));
}

struct LeadingZero : Case {
  LeadingZero() : Case("leading-zero") {}
};

TEST_CASE_FIXTURE(LeadingZero, "leading-zero: 1 is taken for 01, and its lock holds") {
  const Outcome solved = run("solve case/sections.csv --from case/resaved.csv");
  CHECK(solved.code == 0);
  CHECK(mentions(solved.err, "is taken for \"Algebra-01\""));
  CHECK(mentions(solved.out, "Algebra,01,Ana,Math,1,3x50,Mon Wed Fri,17:00,17:50,yes"));
  CHECK(violations("case/sections.csv case/resaved.csv") == "");
}

TEST_CASE_FIXTURE(LeadingZero, "a name that two sections could have had is an error") {
  write("two.csv", "course,section,structure\nAlgebra,01,3x50\nAlgebra,001,3x50\nBio,2,3x50\n");
  const Outcome checked = run("check two.csv case/resaved.csv");
  CHECK(checked.code == 2);
  CHECK(mentions(checked.err, "differ only in leading zeros"));
}

TEST_CASE_FIXTURE(LeadingZero, "a name that matches as it is keeps its section") {
  write("both.csv", "course,section,structure\nAlgebra,01,3x50\nAlgebra,1,3x50\nBio,2,3x50\n");
  const nlohmann::json report = run("check both.csv case/resaved.csv --json").json();
  REQUIRE(report["violations"].size() == 1);
  CHECK(mentions(report["violations"][0]["message"], "Algebra-01 has no time"));
}

TEST_CASE_FIXTURE(LeadingZero, "courses and rooms get their zeros back too") {
  write("case/sections.csv", "course,section,structure\n0042,01,1x60\n");
  write("case/rooms.csv", "room,capacity\n007,30\n");
  write("saved.csv", "course,section,days,start,end,room\n42,1,Mon,09:00,10:00,7\n");
  CHECK(violations("case saved.csv") == "");
  REQUIRE(run("export case saved.csv -o out.csv").code == 0);
  CHECK(mentions(read("out.csv"), "0042,01,1x60,Mon,09:00,10:00,007"));
}

TEST_CASE_FIXTURE(LeadingZero, "a lock on a row of no section is not dropped in silence") {
  write("other.csv", "course,section,structure\nAlgebra,A,3x50\nBio,2,3x50\n");
  CHECK(mentions(run("solve other.csv --from case/resaved.csv").err, "so the lock holds nothing"));
}

struct RoomList : Case {
  RoomList() : Case("room-semicolon") {}

  /// Gives the semester these sections, and a single block.
  void crowd(const std::string& rows) {
    write("case/blocks.csv", "structure,days,start,end\nh,Mon,09:00,10:00\n");
    write("case/sections.csv", "course,structure,room,meets with\nAlgebra,h,A-1; A-2,\n" + rows);
  }
};

TEST_CASE_FIXTURE(RoomList, "room-semicolon: what solve writes is valid") {
  check_round_trip("case");
  CHECK(mentions(read("out.csv"), "A-1; A-2"));
  CHECK(run("solve case --from out.csv --json").json()["moved"].empty());
}

TEST_CASE_FIXTURE(RoomList, "a list of rooms holds each of them") {
  for (const std::string room : {"A-2", "a-1", "A-1; A-2", "A-2; A-1", "A-3; A-2"}) {
    CAPTURE(room);
    crowd("Botany,h," + room + ",\n");
    CHECK(run("solve case").code == 1);
  }
  crowd("Botany,h,A-3; A-4,\n");
  check_round_trip("case");
  write("case/unavailable.csv", "room,days,from,to\nA-2,Mon,09:00,10:00\n");
  CHECK(run("solve case").code == 1);
}

TEST_CASE_FIXTURE(RoomList, "a timetable may not give one room of a list to another section") {
  crowd("Botany,h,,\n");
  write("typed.csv",
        "course,days,start,end,room\nAlgebra,Mon,09:00,10:00,A-1; A-2\nBotany,Mon,09:00,10:00,a-2\n");
  CHECK(violations("case typed.csv") == "room ");
}

TEST_CASE_FIXTURE(RoomList, "a list of rooms is shared by a class, and kept by the parts of a sum") {
  write("case/sections.csv",
        "course,structure,room,meets with\n"
        "Algebra,1x60,A-1; A-2,both\nBotany,1x60,,both\nOptics,2x50+1x120,A-2; A-3,\n");
  check_round_trip("case");
}

TEST_CASE_FIXTURE(RoomList, "a class with a time holds each room of its list") {
  const std::string one_class =
      "course,professor,room,meets with,days,start,end\n"
      "Algebra,Ana,A-1; A-2,both,Mon,09:00,10:00\nBotany,Ana,A-1; A-2,both,Mon,09:00,10:00\n";
  write("pins.csv", one_class + "Optics,Luis,A-3,,Mon,09:00,10:00\n");
  CHECK(violations("pins.csv") == "");
  check_round_trip("pins.csv");
  write("pins.csv", one_class + "Optics,Luis,A-2,,Mon,09:00,10:00\n");
  CHECK(run("check pins.csv").code == 1);
  CHECK(run("solve pins.csv").code == 1);
}

TEST_CASE_FIXTURE(RoomList, "a listed room may have a semicolon in its name") {
  write("case/rooms.csv", "room,capacity\nA-1; A-2,60\n");
  write("case/sections.csv", "course,structure,room\nAlgebra,1x60,A-1; A-2\nBotany,1x60,\n");
  check_round_trip("case");
}

struct OneTerm : Case {
  OneTerm() : Case("one-calendar-term-lost") {}
};

TEST_CASE_FIXTURE(OneTerm, "one-calendar-term-lost: the term is written, and written again") {
  check_round_trip("case");
  CHECK(mentions(read("out.csv"), "Fall 2031"));
  for (const std::string operands : {"case out.xlsx", "out.xlsx", "out.json"}) {
    CAPTURE(operands);
    REQUIRE(run("export -o again.csv " + operands).code == 0);
    CHECK(mentions(read("again.csv"), "Fall 2031"));
  }
}

TEST_CASE_FIXTURE(OneTerm, "a term that spans the others is written too") {
  write("case/sections.csv",
        "course,professor,structure,calendar term\n"
        "Algebra,Ana,1x60,Fall 2031\nBotany,Ana,1x60,Spring 2032\nOptics,Ana,1x60,Annual\n");
  check_round_trip("case");
  CHECK(mentions(read("out.csv"), "Optics,1,Ana,1x60,Annual"));
}

TEST_CASE_FIXTURE(OneTerm, "a later row of a section need not repeat its term") {
  write("case/sections.csv",
        "course,section,professor,structure,calendar term\n"
        "Algebra,1,Ana,1x60,Fall 2031\nAlgebra,1,Luis,1x90,\nBotany,1,Ana,1x60,Spring 2032\n");
  check_round_trip("case");
  CHECK(mentions(read("out.csv"), "Algebra,1,Luis,1x90,Fall 2031"));
}

}  // namespace
}  // namespace horario::test::read_verdicts
