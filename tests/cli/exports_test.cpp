// Kinds of thing that real exports hold, each in a made-up file.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include "cli/shell.hpp"

namespace horario::test::exports {
namespace {

struct Export : Shell {
  /// "sections/timed", and the count of each kind of violation.
  std::string audit(const std::string& text, const std::string& flags = "") {
    write("x.csv", text);
    const Outcome outcome = run("check x.csv --json " + flags);
    const auto json = outcome.json();
    if (!json.contains("read")) return outcome.err;
    std::string found = json["read"]["sections"].dump() + '/' + json["read"]["timed"].dump();
    for (const auto& [kind, count] : json["counts"].items()) found += ' ' + kind + '=' + count.dump();
    return found;
  }
  std::string warnings() { return run("check x.csv").err; }
};

TEST_CASE_FIXTURE(Export, "exports: a cancelled section is left out, with the rows that continue it") {
  const std::string text =
      "Course,Class,Status,Days,Start,End,Instructor\n"
      "Kites,20031,Open,MW,9:00am,9:50am,Ida Roth\n"
      "Fog,20032,Cancelled,MW,9:00am,9:50am,Ida Roth\n"
      ",,,F,9:00am,9:50am,Ida Roth\n";
  CHECK(audit(text) == "1/1");
  CHECK(mentions(warnings(), "row 3, column Status: \"Cancelled\" cancels the row"));
  CHECK(audit(text, "--column status=") == "2/2 professor=1");
}

TEST_CASE_FIXTURE(Export, "exports: a row with no key continues the section above") {
  CHECK(audit("Course,Class,Days,Start,End,Instructor\n"
              "Kites,20031,MW,9:00am,9:50am,Ida Roth\n"
              "Kites,,F,9:00am,9:50am,Tom Beck\n"
              "Kites,20032,TR,9:00am,9:50am,Ida Roth\n"
              "Kites,,F,9:30am,10:50am,Tom Beck\n") == "2/2 professor=1");
  CHECK(mentions(warnings(), "has no key of its own, and continues the section of Kites on row 2"));
}

TEST_CASE_FIXTURE(Export, "exports: a subject in full words names the course with its number") {
  const std::string head =
      "Course Section,Course Subject,Course Number,Section Number,Meeting Patterns,Locations,"
      "Overlapping Course(s)\n"
      "KITE 11-1 - Kites,Kite Studies,11,1,M W | 9:15 AM - 10:20 AM,Rm 2 Elm Hall,";
  const std::string next = "\nFOG 11-1 - Fog,Fog Theory,11,1,M W | 9:15 AM - 10:20 AM,Rm 2 Elm Hall,\n";
  CHECK(audit(head + next) == "2/2 room=1");
  CHECK(audit(head + "FOG 11-1 - Fog" + next) == "2/2");
}

TEST_CASE_FIXTURE(Export, "exports: no room is one place only once rooms have been given out") {
  const std::string head = "Course,Section,Instructor,Days,Time,Room\n";
  const std::string pair = "Kites,1,Ida Roth,MW,9:00-9:50,TBA\nFog,1,Ida Roth,MW,9:00-9:50,TBA\n";
  const std::string housed =
      "Moss,1,Tom Beck,F,9:00-9:50,A-1\nMoss,2,Tom Beck,F,10:00-10:50,A-1\nMoss,3,Tom "
      "Beck,F,11:00-11:50,A-1\n";
  CHECK(audit(head + pair) == "2/2 professor=1");
  CHECK(audit(head + pair + housed) == "5/5");
  run("export x.csv -o written.csv");
  CHECK(run("check written.csv").code == 0);
  CHECK(audit(head + pair + housed, "--column 'meets with='") == "5/5 professor=1");
}

TEST_CASE_FIXTURE(Export, "exports: a cross-list code may be shared by many") {
  std::string text = "CRN,Title,XLST GROUP,Days,Time,Room,Instructor\n";
  for (int i = 10; i < 30; ++i)
    text += fmt::format("300{0},Kites,SC019,MW,2:30-5:10PM,Site {0},Ida Roth\n", i);
  CHECK(audit(text) == "20/20");
}

TEST_CASE_FIXTURE(Export, "exports: rooms in lists, by day, misspelt and missing") {
  const auto rooms = [&](const std::string& first, const std::string& second) {
    return audit("Course,Section,Instructor,Days,Time,Room\nKites,1,Ida Roth,MW,9:00-9:50," + first +
                 "\nFog,1,Tom Beck,W,9:00-9:50," + second + '\n');
  };
  CHECK(rooms("A-1 y A-2", "A-2") == "2/2 room=1");
  CHECK(rooms("A-1 / A-2", "A 2") == "2/2 room=1");
  CHECK(rooms("MON:A-1; WED 9AM:A-2", "A-2") == "2/2 room=1");
  CHECK(rooms("MON:A-1; WED:A-2", "A-1") == "2/2");
  CHECK(rooms("NORTH1/", "NORTH1/") == "2/2");
  CHECK(rooms("L.COMP-1", "COMP-1") == "2/2");
  CHECK(mentions(warnings(), "\"COMP-1\" is part of \"L.COMP-1\""));
}

TEST_CASE_FIXTURE(Export, "exports: a professor may attend one kind of meeting, and lose an accent") {
  const std::string head =
      "NRC,Materia,Tipo,Dias,Hora,Profesor\n"
      "3001,Cometas,CLAS,Lu,09:00-09:50,Ida Roth + Tomás Beck (LAB)\n"
      "3001,Cometas,LAB,Mi,09:00-09:50,Ida Roth + Tomás Beck (LAB)\n";
  CHECK(audit(head + "3002,Niebla,CLAS,Lu,09:30-10:50,TOMAS BECK <tb@example.edu>\n") == "2/2");
  CHECK(audit(head + "3002,Niebla,CLAS,Mi,09:30-10:50,TOMAS BECK <tb@example.edu>\n") == "2/2 professor=1");
}

TEST_CASE_FIXTURE(Export, "exports: parts of term by code, by half and by dates in their names") {
  const auto parts = [&](const std::string& heading, const std::string& first, const std::string& second) {
    return audit("Course," + heading + ",Instructor,Days,Time\nKites," + first +
                 ",Ida Roth,W,9:00-9:50\nFog," + second + ",Ida Roth,W,9:30-10:50\n" +
                 "Moss,Long (8/18/2031 - 12/19/2031),Tom Beck,F,9:00-9:50\nDew,9A,Tom Beck,M,9:00-9:50\n");
  };
  CHECK(parts("Session", "9A", "9B") == "4/4");
  CHECK(parts("Session", "15A", "15B") == "4/4 professor=1");
  CHECK(parts("Session", "Early (8/20/2031 - 10/15/2031)", "9B") == "4/4");
  CHECK(parts("Session", "Early (8/20/2031 - 10/15/2031)", "9A") == "4/4 professor=1");
  CHECK(parts("Slot Name/Course Type", "DC / FIRST-HALF", "DE / SECOND-HALF") == "4/4");
}

TEST_CASE_FIXTURE(Export, "exports: a header under a long notice, over cells whose lines are wrapped") {
  std::string text;
  for (int i = 0; i < 45; ++i) text += "Aviso aos alunos,,,,\n";
  CHECK(audit(text + "CURSO,CÓDIGO DE TURMA,TURMA,TEORIA,DOCENTE TEORIA\n" +
              "Artes,DA1-14,Pipas A1,\"terça das 08:00 às 10:00, sala A-\n108-0, semanal\",IDA ROTH\n"
              "Artes,DB1-14,Musgo B1,\"terça das 09:00 às 11:00, sala A-108-0, semanal\",TOM BECK\n") ==
        "2/2 room=1");
}

TEST_CASE_FIXTURE(Export, "exports: a header of two rows, exams, and a room beside each day") {
  CHECK(
      audit("ASIGNATURA,ASIGNATURA,DOCENTE,DOCENTE,Final,Final,Final,,,,\n"
            "Asignatura,Sección,Apellido,Nombre,Día,Hora,AULA,AULA,Lunes,AULA,Martes\n"
            "Cometas,A,\"Roth\nBeck\",\"Ida\nTom\",Mie 10/12/31,15:00,H3,A1,07:30 - 09:45,A2,07:30 - 09:45\n"
            "Niebla,A,Vega,Luis,Mie 10/12/31,15:00,H4,A2,07:30 - 09:45,,\n"
            "Musgo,A,Beck,Tom,Jue 11/12/31,08:00,H3,,,A2,09:00 11:00\n") == "3/3 professor=1 room=1");
  CHECK(mentions(warnings(), "column Hora: may hold times, but is not read"));
}

TEST_CASE_FIXTURE(Export, "exports: ditto marks, and slips that a person reads at a glance") {
  CHECK(audit("CRN,Subject,Cat#,Instructor,Days,Time Start,Time End\n"
              "16701,KITE,110,Roth,MW,12:30 PM,1:50 AM\n"
              "16702,\"\"\"\",\"\"\"\",\"\"\"\",W,1:00 PM,1:55 PM\n"
              "16703,FOG,110,Beck,F,OL,OL\n") == "3/2 professor=1");
  CHECK(mentions(warnings(), "is read as pm"));
  CHECK(mentions(warnings(), "\"OL\" is not a time"));
  CHECK(mentions(run("check x.csv").out, "KITE 110-16702"));
}

TEST_CASE_FIXTURE(Export, "exports: a level makes the cohorts of a program") {
  CHECK(audit("Carrera,Nivel,Asignatura,Sección,Horario\nArtes,1,Cometas,A,Vi 13:00 - 14:20\n"
              "Artes,2,Niebla,A,Vi 13:00 - 14:20\n") == "2/2");
}

TEST_CASE_FIXTURE(Export, "exports: with no time at all there is nothing to check") {
  CHECK(audit("Course,Instructor,Days,Time\nKites,Ida Roth,TBA,TBA\n") == "1/0");
  const auto said = run("check x.csv").out;
  CHECK(mentions(said, "nothing to check"));
  CHECK(!mentions(said, "Valid"));
}

TEST_CASE_FIXTURE(Export, "exports: a million clashes are counted in full and listed in part") {
  std::string text = "Course,Days,Time,Room\n";
  for (int i = 0; i < 1'500; ++i) text += fmt::format("Craft {},M,9:00-9:50,A-1\n", i);
  CHECK(audit(text) == "1500/1500 room=1124250");
  CHECK(run("check x.csv --json").json()["violations"].size() < 20'000);
}

TEST_CASE_FIXTURE(Export,
                  "exports: a shared lecture beside own labs is read back from next term's timetable") {
  write("x.csv",
        "Course,Section,Faculty,Day,Time,Room,Size\n"
        "Kites,1,IR,Sun,14:00-15:20,A-1,30\nKites,1,IR,Tue,14:00-15:20,B-1,0\n"
        "Kites,2,IR,Sun,14:00-15:20,A-1,30\nKites,2,IR,Tue,15:00-16:20,B-2,0\n");
  REQUIRE(run("init next --from x.csv").code == 0);
  const Outcome solved = run("solve next --from x.csv -o next.csv");
  CHECK(mentions(solved.err, "1 section moved, proved"));
  CHECK(mentions(solved.err, "Solved: 2 sections"));
  CHECK(run("check next next.csv").code == 0);
}

TEST_CASE_FIXTURE(Export, "exports: parts of a section that overlapped have a way out next term") {
  write("x.csv",
        "Course,Section,Instructor,Days,Time\nKites,1,Ida Roth,W,14:00-15:50\nKites,1,Tom "
        "Beck,W,13:00-15:50\n");
  REQUIRE(run("init next --from x.csv").code == 0);
  CHECK(mentions(run("solve next --from x.csv").err, "1 section moved, proved"));
}

TEST_CASE_FIXTURE(Export, "exports: rows of one section with two structures are its parts") {
  write("s.csv", "course,section,professor,structure\nKites,1,Ida Roth,2x75\nKites,1,Ida Roth,1x110\n");
  const Outcome solved = run("solve s.csv --json");
  CHECK(solved.json()["timetable"].size() == 2);
  CHECK(mentions(solved.err, "Solved: 1 section"));
}

}  // namespace
}  // namespace horario::test::exports
