// What the readers say in Spanish, and what they take in it.
#include <doctest/doctest.h>

#include <functional>
#include <horario/model.hpp>
#include <map>

#include "base/rule_text.hpp"
#include "base/strings.hpp"
#include "model/decode/small_book.hpp"
#include "model/io/scratch.hpp"
#include "read/itc/read.hpp"

namespace horario::test::spanish {
namespace {

using Files = std::map<std::string, std::string>;
using Found = std::vector<InputProblem>;

Language spanish() { return Language::named("es").value_or(Language()); }

/// What is quoted and the names of rules are typed by users, and so stay in English.
std::string english_words_in(std::string text) {
  for (const std::string_view name : detail::rule_names)
    if (const std::size_t at = text.find(name); at != text.npos) text.erase(at, name.size());
  std::string unquoted;
  bool quoted = false;
  for (const char c : text) {
    quoted = quoted != (c == '"');
    if (!quoted) unquoted += c;
  }
  const std::string plain = detail::plain_words(unquoted);
  std::string found;
  for (const auto word : detail::split_list(plain, " "))
    if (detail::place_in("the; is; are; of; and; or; not; but; with; it; has; for; in; like; row; sheet",
                         word))
      found.append(word).append(" ");
  return found;
}

/// `read` gives its warnings or throws. There must be `count` problems in all, lest a case go stale.
void check_spanish(std::size_t count, const std::function<Found()>& read) {
  Found found;
  try {
    found = read();
  } catch (const InputError& error) {
    found = error.problems();
    found.insert(found.end(), error.warnings().begin(), error.warnings().end());
  }
  const Language language = spanish();
  std::string all;
  for (const InputProblem& problem : found) {
    const std::string said = problem.message_in(language);
    all += said + '\n';
    INFO(said);
    CHECK(said.find(problem.reason) == said.npos);
    CHECK(said.find(problem.fix) == said.npos);
    CHECK((problem.value.empty() || said.find('"' + problem.value + '"') != said.npos));
    const auto& [file, reason, fix] = problem.wording;
    CHECK(english_words_in(file.in(language) + ' ' + reason.in(language) + ' ' + fix.in(language)) == "");
  }
  CHECK_MESSAGE(found.size() == count, all);
}

void check_folder(std::size_t count, const Files& files, const ReadOptions& options = {}) {
  Scratch scratch;
  for (const auto& [name, content] : files) scratch.write(name, content);
  check_spanish(count, [&] { return warnings(read_semester(scratch.folder(), Purpose::solve, options)); });
}

void check_file(std::size_t count, const std::string& content) {
  Scratch scratch;
  check_spanish(count, [&] { return warnings(read_semester(scratch.write("a.csv", content))); });
}

constexpr const char* two_courses =
    "course,section,professor,program,term,structure\nÓptica,1,Ana Ruiz,Física,1,3x50\nÁlgebra,1,Luis "
    "Vega,Física,1,3x50\n";

/// A workbook whose further sheets hold the same as its sections.
std::string book_with_sheets(SmallBook book, const std::vector<std::string>& names) {
  for (const std::string& name : names) book.other_sheets += "<sheet name='" + name + "' id='1'/>";
  return book.bytes();
}

TEST_CASE("in Spanish: files that cannot be read") {
  check_spanish(1, [] { return warnings(read_semester("/no/existe.csv")); });
  for (const char* content : {"", "course\n", "nombre,lugar\nA,B\n", "course,Course\nA,B\n", "course\n\"A\n",
                              "course\nF\xedsica\n", "course\n\x81\n", "course\nFísica\nF\xedsica\n",
                              "\xff\xfe\x41", "\xd0\xcf\x11\xe0", "<html>", "PK\3\4"})
    check_file(1, content);
  check_file(1, std::string(20'000, ','));
  check_file(1, zip_of({{"content.xml", ""}}));
  check_file(1, zip_of({{"a", ""}}));
  for (const char* xml :
       {"", "<a><b></a>", "<a", "<a/><a/>", "<a>&b;</a>", "<a b='' b=''/>", "<!DOCTYPE a><a/>"})
    check_file(1, zip_of({{"_rels/.rels", xml}}));
  check_folder(2, {{"blokcs.csv", ""}});
  check_folder(3, {{"sections.csv", two_courses},
                   {"secciones.csv", two_courses},
                   {"sections.xlsx", ""},
                   {"students.csv", "course\nA\n"}});
}

TEST_CASE("in Spanish: the sheets and cells of a workbook") {
  const SmallBook sound{{{{"course"}}, {{"Óptica"}}}};
  check_file(3, book_with_sheets(sound, {"secciones", "windws", "Notas"}));
  check_file(3, SmallBook{{{{"course"}, {"weeks"}},
                           {{"#N/A", "id 0", "e"}, {"43838", "id 14"}, {"", "id 0", "n", "A1"}}}}
                    .bytes());
}

TEST_CASE("in Spanish: sections") {
  check_folder(12, {{"sections.csv",
                     "course,section,profesr,term,structure,weeks,meets with,goes with,candidates\n"
                     "A,1,,1,3x50,99,x,Z,3\nA,1,,2,3x50\nB,1,,1,9\nC,1,,1\n,1,,1,2,,,,,sobra\n"}});
  check_folder(5, {{"sections.csv",
                    "course,professor,program,term,structure\nCálculo,Pablo Núñez,Mecánica,1,3x50\n"
                    "Calculo,P. Núñez,Mecanica,1,3x50\nB,Ana Ruiz; Ana Ruiz Vega,Mecánica,uno,3x50\n"}});
  check_folder(2, {{"sections.csv", two_courses}}, {{{"color", "A"}, {"program", "Plan"}}});
}

TEST_CASE("in Spanish: days, times and dates") {
  check_file(
      9,
      "course,days,start,end\nA,Nunca,09:00,10:00\nB,Lun,tarde,10:00\nC,Lun,10:00,09:00\nD,Lun,10:00,10:00\n"
      "E,Lun,10:00,\nF,Lun,02:00,03:00\nH,Mar-Jue,09:00,10:00\nI,Lun,Lun 9-11; Lun "
      "10-12,\nJ,,09:00,10:00\n");
  check_file(1, "Materia,Horario\nA,Lun 1-2\n");
  check_file(1, "Materia,Inicio,Fin\nA,09:00,10:00\n");
  check_file(4,
             "NRC,Materia,Días,Inicio,Fin,Estado\n10001,A,Lun,9:00 am,,\n10002,B,Lun,12:30 pm,1:50 am,\n"
             "10003,C,Lun,9:00 am,10:00 am,Cancelado\nTotal,,,,,\n");
  check_file(1, "Materia,Días,Inicio,Fin\nA,M,09:00,10:00\n");
  check_file(1, "course,days,start,end,first date,last date\nA,Lun,09:00,10:00,1/2,3/4\n");
  check_file(1, "Materia,Horario,Part of term\nA,Lun 09:00-10:00,8W1\nB,Lun 09:00-10:00,8W2\n");
}

TEST_CASE("in Spanish: the other tables") {
  const auto beside_sections = [](std::size_t count, const std::string& table, const std::string& content) {
    check_folder(count, {{"sections.csv", two_courses}, {table + ".csv", content}});
  };
  beside_sections(3, "blocks",
                  "block,structure,days,start,end\n1,3x50,Lun,07:00,08:00\n1,B,Mar,07:00,08:00\n1,3x50,Lun,"
                  "07:00,09:00\n2,3x50,,,\n");
  beside_sections(4, "windows", "terms,days,from,to,limit,color\n4-1,Lun,07:00,20:00,x\n1,Lun,22:00,01:00\n");
  beside_sections(5, "cohorts",
                  "program,term,course,section,group,take\nP,1,Optica\nP,1,Óptica,9\nP,1,Óptica,,,1\nP,2,"
                  "Óptica,,G,\nP,3,Óptica,,G,2\n");
  beside_sections(3, "rooms", "room,capacity\nA1,x\nA1,1\nTBA,1\n");
  beside_sections(5, "unavailable",
                  "professor,room,program,course,days,from,to,cost\nEva,,,,Lun,07:00,08:00,-1\n,,,,Lun,07:00,"
                  "08:00\n,B2,,,Lun,07:00,08:00\n,,Física,Óptica,Lun,07:00,08:00\n");
  beside_sections(
      11, "rules",
      "rule,course,professor,program,term,amount,from,to\nlejos\napart,Óptica\napart,Z;Óptica,,,,1\n"
      "at most N gaps,,*\nat most N days,,*,,,9\nlunch "
      "break,,*,,,60,2:00\nbefore,,*\napart,,,Física,7\napart\n");
  beside_sections(7, "settings",
                  "setting,value\nlunch,1\nprofesor weight,1\nstyle,x\nlunch to,3:00\nlong day in "
                  "minutes,-1\ndaytime from,23:00\nstyle,compact\n");
  beside_sections(4, "students", "student,course,count\nEva,Óptica;Óptica,2\nEva,Óptica-1,x\n");
  beside_sections(4, "travel", "building,other building,minutes\nA,B,9999\nB,A,5\n");
  beside_sections(3, "holidays", "date,until\n1/2/2027\nayer\n2027-02-02,2027-02-01\n");
}

TEST_CASE("in Spanish: timetables and solvers' answers") {
  Scratch scratch;
  scratch.write("sections.csv", two_courses);
  scratch.write("students.csv", "student,course\nEva,Óptica\n");
  const Semester semester = read_semester(scratch.folder());
  const auto check_timetable = [&](std::size_t count, const std::string& name, const std::string& content) {
    check_spanish(count, [&] {
      Found found;
      refuse_extras(read_timetable(semester, scratch.write(name, content), &found), name);
      return found;
    });
  };
  check_timetable(2, "t.csv", "course,days,start,end,locked\nÓptica,Lun,09:00,10:00,quizá\n");
  check_timetable(1, "t.csv", "course,days,start,end\nZ,Lun,09:00,10:00\n");
  check_timetable(1, "t.json", "{}");
  check_timetable(2, "t.json",
                  R"({"timetable": [{"course": "Óptica", "time": "Lun 09:00-10:00"}], "enrolments": [
      {"alumno": "Luz", "materia": "Óptica", "sección": "1"}, {"alumno": "Eva", "materia": "Óptica", "sección": "9"}]})");
  for (const char* answer : {"x", "Infeasible - objective value 0", "Optimal - objective value 0",
                             "Optimal - objective value 0\n0 semester_0123456789abcdef 1 0"})
    check_timetable(1, "t.sol", answer);
}

TEST_CASE("in Spanish: the competitions' files") {
  Scratch scratch;
  const auto check_xml = [&](std::size_t count, const std::string& content) {
    check_spanish(count, [&] {
      return static_cast<void>(detail::itc::read_problem(scratch.write("a.xml", content))), Found();
    });
  };
  const std::string start = "<problem nrDays='1' nrWeeks='1'>";
  for (const std::string& content : {start, start + "<x/>", std::string("<solution/>")})
    check_xml(1, content);
  check_xml(
      13,
      start +
          "<rooms><room id='1'/><room id='1'/></rooms><courses><course id='1'/><course "
          "id='2'><config><subpart>"
          "<class id='1' limit='x' room='y' parent='9'><time days='11' weeks='0' "
          "start='0'/></class></subpart></config></course></courses>"
          "<distributions><distribution type='z'><class id='7'/></distribution></distributions></problem>");
  check_spanish(7, [&] {
    (void)detail::ctt::read_problem(scratch.write(
        "a.ctt",
        "Name: a\nName: b\nx y\nDays: 1\nPeriods_per_day: 1\nCourses: 2\nRooms: 1\nCurricula: 1\n"
        "COURSES:\nc1 t1 1\nROOMS:\nr1 1\nCURRICULA:\nq1 2 c2\n"));
    return Found();
  });
}

TEST_CASE("in Spanish: whom a rule or a closed time is about") {
  Scratch scratch;
  scratch.write("sections.csv", two_courses);
  scratch.write("rules.csv", "rule,course,program\napart,Óptica;Álgebra\napart,,Física\n");
  scratch.write("unavailable.csv", "program,days,from,to\nFísica,Lun,07:00,08:00\n");
  const Semester semester = read_semester(scratch.folder());
  CHECK(semester.rules.at(0).subject == "Óptica and Álgebra");
  CHECK(semester.rules.at(0).wording.in(spanish()) == "Óptica y Álgebra");
  CHECK(semester.rules.at(1).wording.in(spanish()) == "Física semestre 1");
  CHECK(semester.unavailable.at(0).wording.in(spanish()) == "Física semestre 1");
}

TEST_CASE("a Spanish workbook of Horario's reads back with no warning") {
  const SmallBook book{{{{"course"}, {"días"}, {"inicio"}, {"fin"}, {"salón"}, {"locked"}},
                        {{"A"}, {"Lun Mié"}, {"07:00"}, {"08:00"}, {"B1"}, {"sí"}},
                        {{"B"}, {"Mar"}, {"07:00"}, {"08:00"}, {"B1"}, {"No"}},
                        {{"C"}, {"Sáb Dom"}, {"07:00"}, {"08:00"}, {"B1"}, {"SI"}}}};
  const auto on = [](Days days) { return Placement{{{days, 420, 480}}, "B1"}; };
  const std::vector placements{on(0b101), on(0b10), on(0b1100000)};
  Scratch scratch;
  const std::string path = scratch.write(
      "a.xlsx",
      book_with_sheets(book, {"Léame", "Cuadrícula por cohorte", "Cuadrícula por profesor 2",
                              "Cuadrícula del departamento", "Indicadores totales", "Indicadores por cohorte",
                              "Indicadores por profesor", "Indicadores por salón"}));
  const Semester alone = read_semester(path);
  CHECK(warnings(alone).empty());
  CHECK(pinned_timetable(alone).placements == placements);
  Found found;
  const Timetable timetable = read_timetable(
      read_semester(scratch.write("a.csv", "course,structure\nA,2x60\nB,1x60\nC,2x60\n")), path, &found);
  CHECK(found.empty());
  CHECK(timetable.placements == placements);
  CHECK(timetable.locked == std::vector<Id>{0, 2});
}

}  // namespace
}  // namespace horario::test::spanish
