#include <doctest/doctest.h>

#include <horario/model/write.hpp>

#include "base/describe.hpp"
#include "model/io/scratch.hpp"

namespace horario::test {
namespace {

struct Spelt {
  std::string blocks;  ///< With " | " between rows, or the first error's reason.
  std::size_t warnings = 0;
};

/// Reads rows of cells under `header`, each as a course of its own.
Spelt read_spelt(const std::string& header, const std::vector<std::string>& rows) {
  Scratch files;
  std::string text = "course," + header + '\n';
  for (const auto& row : rows) text += "A," + row + '\n';
  try {
    const auto semester = read_semester(files.write("a.csv", text));
    Spelt spelt{"", warnings(semester).size()};
    for (const Section& section : semester.sections) {
      if (&section != &semester.sections.front()) spelt.blocks += " | ";
      for (const Meeting& meeting : section.pin) {
        spelt.blocks += '[' + detail::format_days(meeting.days);
        if (meeting.start != 9 * 60 || meeting.end != 10 * 60)
          spelt.blocks += ' ' + detail::format_time(meeting.start) + '-' + detail::format_time(meeting.end);
        spelt.blocks += ']';
      }
    }
    return spelt;
  } catch (const InputError& error) {
    return {error.problems().front().reason};
  }
}

Spelt spelt_days(std::vector<std::string> cells, const std::string& heading = "days") {
  for (auto& cell : cells) cell = '"' + cell + "\",09:00,10:00";
  return read_spelt(heading + ",start,end", cells);
}

TEST_CASE("days by name, initial and range") {
  for (const char* cell : {"MWF", "M W F", "M-W-F", "MoWeFr", "mon, Wednesday & FRI", "M.W.F.", "LXV",
                           "L I V", "LuMiVi", "lunes, miércoles y viernes"}) {
    CHECK_MESSAGE(spelt_days({cell}).blocks == "[Mon Wed Fri]", std::string(cell));
  }
  for (const char* cell : {"TR", "TuTh", "TTh", "TTH", "T/Th", "Tues Thurs", "Ma Ju", "AJ", "MAR JUE"})
    CHECK_MESSAGE(spelt_days({cell}).blocks == "[Tue Thu]", std::string(cell));
  for (const char* cell : {"Mon-Thu", "M–R", "MTWT", "Monday through Thursday", "L-J", "Lunes a Jueves",
                           "L A M J", "L M I J", "LMMJ"})
    CHECK_MESSAGE(spelt_days({cell}).blocks == "[Mon Tue Wed Thu]", std::string(cell));
  for (const char* cell : {"Mon Funday", ";", "Mon-", "Fri-Tue", "MM W", "12"})
    CHECK_MESSAGE(spelt_days({cell}).blocks == "is not a list of days", std::string(cell));
}

TEST_CASE("the column decides what a letter means, or says that it cannot") {
  CHECK(spelt_days({"M", "TR"}).blocks == "[Mon] | [Tue Thu]");
  CHECK(spelt_days({"M", "X"}).blocks == "[Tue] | [Wed]");
  CHECK(spelt_days({"M", "A"}).blocks == "[Wed] | [Tue]");
  CHECK(spelt_days({"MI", "I"}).blocks == "[Tue Wed] | [Wed]");
  CHECK(spelt_days({"MI", "MA"}).blocks == "[Wed] | [Tue]");
  CHECK(spelt_days({"TH", "H"}).blocks == "[Tue Thu] | [Thu]");
  CHECK(spelt_days({"M-W", "M-W-F"}).blocks == "[Mon Wed] | [Mon Wed Fri]");
  CHECK(spelt_days({"L", "M", "J"}).blocks.starts_with("could mean Tue or Wed"));
  CHECK(spelt_days({"LMIJ"}).blocks.starts_with("could mean"));
  CHECK(spelt_days({"M"}, "Días").blocks.starts_with("could mean"));
  CHECK(spelt_days({"TH", "MW"}).warnings == 1);
  CHECK(spelt_days({"Tue-Thu", "Tue-Thu"}).warnings == 1);
  CHECK(spelt_days({"Th", "Mon-Fri"}).warnings == 0);
}

TEST_CASE("times on either clock") {
  for (const char* cells :
       {"13:00,14:30", "1300,1430", "1:00 PM,2:30 p. m.", "1,2:30pm", "1p,2.30", "13:00:00,14:30:00",
        "0.5416666667,0.6041666667", "13h,14h30", "13 a 14:30 hrs,"}) {
    const auto spelt = read_spelt("days,start,end", {std::string("Mon,") + cells});
    CHECK_MESSAGE(spelt.blocks == "[Mon 13:00-14:30]", std::string(cells));
    CHECK(spelt.warnings == 0);
  }
  for (const char* cell : {"24:01", "7:5", "07:60", "-1:00", ":00", "13:00 am", "7:00:30", "12345"})
    CHECK_MESSAGE(
        read_spelt("days,start,end", {std::string("Mon,") + cell + ",23:00"}).blocks == "is not a time",
        std::string(cell));
  CHECK(read_spelt("time", {"M 11-1pm"}).blocks == "[Mon 11:00-13:00]");
  const auto open = read_spelt("time", {"M 11-12:15", "T 1-2:15", "W 12:30-1:45"});
  CHECK(open.blocks == "[Mon 11:00-12:15] | [Tue 13:00-14:15] | [Wed 12:30-13:45]");
  CHECK(open.warnings == 1);
  CHECK(read_spelt("time", {"M 6-7", "T 13-14"}).blocks == "[Mon 06:00-07:00] | [Tue 13:00-14:00]");
}

TEST_CASE("days and times in one cell, or a column for each day") {
  CHECK(read_spelt("Schedule", {"\"MW 9-10; F 14-16\"", "9-10 TR", "TBA"}).blocks ==
        "[Mon Wed][Fri 14:00-16:00] | [Tue Thu] | ");
  CHECK(read_spelt("L,M,M,J,V", {"9-10,,9-10,,", ",0700-0859,,,-"}).blocks ==
        "[Mon Wed] | [Tue 07:00-08:59]");
  CHECK(read_spelt("S,M,T,W,T,F,S,start,end", {",,X,,X,,,9:00,10:00"}).blocks == "[Tue Thu]");
  CHECK(read_spelt("days,start,end,Schedule", {"M,9:00,10:00,T 9-10"}).blocks.starts_with("contradicts"));
  CHECK(read_spelt("days,start,end,Horas", {"M,9:00,10:00,3"}).blocks == "[Mon]");
}

TEST_CASE("names match across case, spacing and Unicode form, and near ones draw a warning") {
  Scratch files;
  const auto semester = read_semester(files.write("a.csv",
                                                  "Oferta,,\nMATERIA,Sección,Docente,Salón\nÓptica,01,José  "
                                                  "Muñoz,e1\nÓPTICA,1,JOSE\u0301 MUN\u0303OZ,E 1\n"
                                                  "B,1,Professor 1; Professor 2; Por asignar; Ruiz A; Ruiz "
                                                  "B,\nC,1,\"Munoz, Jose\",\nD,1,Luis Vega; Luis Vgea,\n"));
  CHECK(semester.sections[0].name == "01");
  CHECK(semester.sections[1].course == "Óptica");
  CHECK(semester.sections[1].room == "e1");
  CHECK(semester.sections[1].professors == Ids{0});
  CHECK(semester.sections[2].professors.size() == 4);
  const auto found = warnings(semester);
  REQUIRE(found.size() == 2);
  CHECK(found[0].value == "Munoz, Jose");
  CHECK(found[1].value == "Luis Vgea");
}

TEST_CASE("a cohort is not split in silence") {
  Scratch files;
  const auto semester = read_semester(files.write(
      "a.csv", "course,program,term\nA,Mecánica,1\nB,MECÁNICA,1.0\nC,Mecanica,1\nD,Mecánica,#REF!\n"));
  CHECK(semester.cohorts.size() == 3);
  CHECK(warnings(semester).size() == 2);
}

TEST_CASE("courses go by code when a name has two") {
  Scratch files;
  const auto semester =
      read_semester(files.write("a.csv", "Clave,Materia,Grupo\nA1,Taller,1\nB1,Taller,1\n"));
  CHECK(semester.sections[1].course == "B1");
  const auto timetable =
      read_timetable(semester, files.write("t.csv", "Clave,Materia,Grupo,Horario\nB1,Taller,1,Lun 9-10\n"));
  CHECK(timetable.placements[1].block == Block{{1, 540, 600}});
}

}  // namespace
}  // namespace horario::test
