// Rules as people say them, from their words to costs and messages that were worked out by hand.
#include <doctest/doctest.h>

#include <horario/model.hpp>

#include "model/io/scratch.hpp"

namespace horario::test {
namespace {

/// Ana has A at 9, B at 10 and C at 14 on Monday, D at 8 on Tuesday and E on Friday. P takes all but D.
class Faculty : public Scratch {
 public:
  Faculty() {
    write("sections.csv",
          "course,professor,program,term,days,start,end,room,tags\n"
          "A,Ana,P,1,Mon,09:00,10:00,North 1,\n"
          "B,Ana,P,1,Mon,10:00,11:30,South 1,lab\n"
          "C,Ana,P,1,Mon,14:00,16:30,North 2,lab; wet\n"
          "D,Ana,,,Tue,08:00,09:00,North 1,talk\n"
          "E,Ana,P,1,Fri,18:00,20:00,online,talk\n");
    write("rooms.csv", "room,capacity,building\n1,9,North\n2,9,North\n1,9,South\n");
  }

  Semester with(const std::string& rows) {
    write("rules.csv", "rule,courses,tags,professor,program,during,rooms,amount,cost\n" + rows + '\n');
    return read_semester(folder(), Purpose::solve);
  }

  /// The units by which it is broken. The row ends before its cost.
  double breach_of(std::string row) {
    row.append(8 - static_cast<std::size_t>(std::ranges::count(row, ',')), ',');
    const double breach = check(with(row + "1")).cost.value() - check(with("")).cost.value();
    CHECK(check(with(row)).valid() == (breach == 0));
    return breach;
  }

  std::string message_of(const std::string& row) {
    const Report report = check(with(row));
    return report.violations.size() == 1 ? report.violations.front().message : "not one violation";
  }
};

struct Spoken {
  std::string english;
  std::string spanish;
  std::string rest;
  double breach;
};

TEST_CASE("a rule means the same in English and in Spanish, and costs what its definition says") {
  const Spoken cases[] = {
      {"at most 2 days", "máximo 2 días", ",,,Ana", 1},
      {"No more than two days a week", "Dos días como máximo", ",,,Ana", 1},
      {"at least 5 days", "al menos 5 días", ",,,,P", 3},
      {"at most 1 class a day", "como máximo una clase al día", ",,,Ana", 2},
      {"at least 2 classes a day", "mínimo 2 clases diarias", ",,,Ana", 2},
      {"at most 4.5 hours of class a day", "máximo 4.5 horas de clase por día", ",,,Ana", 0.5},
      {"at most 90 minutes in a row", "hasta 90 min seguidos", ",,,Ana", 2.5},
      {"at least 10 hours a week", "por lo menos 10 horas a la semana", ",,,Ana", 2},
      {"at most 1 idle hour a day", "máximo 1 hora muerta al día", ",,,Ana", 1.5},
      {"no idle time", "sin horas muertas", ",,,,P", 2.5},
      {"at least 3 idle hours a week", "al menos 3 horas muertas a la semana", ",,,Ana", 0.5},
      {"at most 0 classes at once", "máximo 0 clases a la vez", ",,lab", 1},
      {"no gaps", "sin huecos", ",,,Ana", 1},
      {"no classes on Friday", "sin clases los viernes", ",,,Ana", 1},
      {"at most 1 day after 4 pm", "máximo 1 día después de las 16:00", ",,,Ana", 1},
      {"at most 1 hour a week between 11:00 and 15:00", "máximo 1 hora semanal entre las 11:00 y las 15:00",
       ",,,Ana", 0.5},
      {"\"at most 1\u00a0hour a week\n11:00–15:00\"", "máximo 1 hora semanal de 11:00 hrs a 3\u202fp. m.",
       ",,,Ana", 0.5},
      {"at most 6 hours from first to last", "máximo 6 horas de jornada", ",,,Ana", 1.5},
      {"at least 16 hours of rest overnight", "al menos 16 horas de descanso nocturno", ",,,Ana", 0.5},
      {"no late hours after 8:30 on Mon-Thu", "sin horas de retraso de lunes a jueves desde las 8:30",
       ",,,Ana", 0.5},
      {"no changes of building", "sin cambios de edificio", ",,,Ana", 2},
      {"at most 1 change of room a week", "máximo 1 cambio de aula por semana", ",,,Ana", 1},
      {"at most 1 room", "máximo 1 salón", ",,,Ana", 2},
      {"at most 1 building a day", "máximo 1 edificio al día", ",,,,P", 1},
      {"at least 30 minutes between buildings", "30 minutos de traslado", ",,,Ana", 1},
      {"lunch break of 3 hours between 11:00 and 15:00", "3 horas para comer de 11:00 a 15:00", ",,,Ana", 1},
      {"at least 2 days apart", "al menos 2 días de separación", ",A; D; E", 1},
      {"at most 3 days apart", "máximo 3 días de separación", ",A; D; E", 1},
      {"at most 2 hours apart", "máximo 2 horas de separación", ",A; B; C; D", 2},
      {"back to back when on the same day", "seguidas si caen el mismo día", ",A; B; C; D", 2},
      {"before if on the same day", "antes si son el mismo día", ",D; B; A", 1},
      {"same room when back to back", "misma aula cuando son seguidas", ",,,Ana", 1},
      {"different days when in different buildings", "días distintos si están en edificios distintos",
       ",,,Ana", 2},
      {"at least 3 hours apart when in this order", "al menos 3 horas de separación si van en este orden",
       ",C; B", 0},
      {"at least 3 hours apart when in this order", "al menos 3 horas de separación si van en este orden",
       ",B; C", 1},
      {"last of the day", "última del día", ",A", 2},
      {"first of the day", "primera clase del día", ",,lab,Ana", 3},
      {"only before 16:00", "solo antes de las 16:00", ",,,Ana", 2},
      {"starts before 16:00", "empieza antes de las 16:00", ",,,Ana", 1},
      {"only during", "solo durante", ",,talk,,,Mon-Thu; Fri 18:00-19:00", 1},
      {"in rooms", "en aulas", ",,lab; talk,,,,North 1; North 2", 1},
      {"at most N classes a day", "máximo N clases al día", ",,lab,,*,,,1", 1},
      {"different days", "días distintos", ",,lab", 1},
      {"before", "antes", ",,talk; lab", 4},
      {"at most 2 hours a week", "máximo 2 horas a la semana", ",A; C,wet", 0.5},
  };
  Faculty faculty;
  for (const Spoken& one : cases) {
    CAPTURE(one.english);
    CHECK(faculty.breach_of(one.english + one.rest) == doctest::Approx(one.breach));
    CHECK(faculty.breach_of(one.spanish + one.rest) == doctest::Approx(one.breach));
  }
}

TEST_CASE("a rule with its number in its words is the released rule with that amount") {
  Faculty faculty;
  const Rule spoken = faculty.with("at most 3 days,,,Ana").rules.at(0);
  CHECK(spoken.kind == Rule::Kind::max_days);
  CHECK(spoken.amount == 3);
  CHECK(to_lp(faculty.with("at most 4.5 hours a day,,,Ana")) ==
        to_lp(faculty.with("at most N hours a day,,,Ana,,,,4.5")));
}

TEST_CASE("a broken rule names the person, the day and the amount") {
  Faculty faculty;
  CHECK(faculty.message_of("at most 4 hours a day,,,Ana") ==
        "Ana has 5 hours of class on Monday, which breaks the rule \"at most 4 hours a day\" (rules, row 2)");
  CHECK(
      faculty.message_of("no idle hours,,,,P") ==
      "P term 1 has 2½ hours of idle time in a week, which breaks the rule \"no idle hours\" (rules, row 2)");
  CHECK(faculty.message_of("at most N days,,,Ana,,,,2")
            .starts_with("Ana has classes on 3 days (Mon Tue Fri), which"));
  CHECK(faculty.message_of("at least 2 classes a day,,,Ana")
            .starts_with("Ana has only 1 class on Tuesday and only 1 class on Friday,"));
  CHECK(faculty.message_of("only before 17:00,,,Ana").starts_with("E-1 (Fri 18:00–20:00) breaks the rule"));
}

TEST_CASE("a break is closed to classes, and is not idle to the cost or to a rule") {
  Faculty faculty;
  const double before = check(faculty.with("")).cost.value();
  faculty.write("breaks.csv", "days,from,to\nMon-Fri,12:00,14:00\n");
  // Ana's week counts half as much as the cohort's.
  CHECK(check(faculty.with("")).cost.value() == doctest::Approx(before - 1.5 * 120));
  CHECK(faculty.breach_of("no idle time,,,Ana") == doctest::Approx(0.5));
  CHECK(faculty.breach_of("back to back across breaks,B; C") == 1);

  faculty.write("unavailable.csv", "professor,days,from,to\nAna,Mon,11:30,12:00\n");
  CHECK(faculty.breach_of("no idle time,,,Ana") == 0);
  CHECK(faculty.breach_of("no idle time,,,,P") == doctest::Approx(0.5));
  CHECK(faculty.breach_of("no gaps,,,Ana") == 1);

  faculty.write("breaks.csv", "days,from,to\nMon,11:30,14:00\n");
  CHECK(faculty.breach_of("back to back across breaks,B; C") == 0);
  CHECK(faculty.breach_of("back to back,B; C") == 1);
  faculty.write("breaks.csv", "days,from,to\nFri,19:00,19:30\n");
  CHECK(check(faculty.with("")).violations.at(0).kind == "unavailable");
}

TEST_CASE("words that leave a doubt are refused, each at its place") {
  Faculty faculty;
  CHECK(places_of_errors([&] {
          faculty.with(
              "at most 6 hours,,,Ana\nat most 3 days a day,,,Ana\nat least 2 rooms,,,Ana\nat most 9 "
              "days,,,Ana\n"
              "at most 3 days,,,Ana,,,,4\nat most 2 days when back to back,,,Ana\napart when it rains,A; B\n"
              "no classes after 5,,,Ana\nonly during,A\nin rooms,A\nin rooms,A,,,,,East\napart,,dry\n"
              "no gaps,,,Ana,P\nlast of the day,,,Ana\napart on Friday,A; B\nat most -1 gaps,,,Ana");
        }) ==
        "rules.csv:2:rule:at most 6 hours\nrules.csv:3:rule:at most 3 days a day\nrules.csv:4:rule:at least "
        "2 rooms\n"
        "rules.csv:5:rule:at most 9 days\nrules.csv:6:amount:4\nrules.csv:7:rule:at most 2 days when back to "
        "back\n"
        "rules.csv:8:rule:apart when it rains\nrules.csv:9:rule:no classes after 5\nrules.csv:10:rule:only "
        "during\n"
        "rules.csv:11:rule:in rooms\nrules.csv:12:rooms:East\nrules.csv:13:tags:dry\nrules.csv:14:rule:no "
        "gaps\n"
        "rules.csv:15:rule:last of the day\nrules.csv:16:rule:apart on Friday\nrules.csv:17:rule:at most -1 "
        "gaps\n");
}

TEST_CASE("columns and tables of one's own under the new names are left alone, with a warning") {
  Scratch files;
  files.write("sections.csv",
              "course,professor,days,start,end,prefers\nA,Ana,Mon,09:00,10:00,mornings\nB,Ana,Tue,09:00,10:"
              "00,none\n");
  files.write("rules.csv", "rule,professor,amount,tag,during\nat most N days,Ana,1,policy 7,the trial\n");
  files.write("breaks.csv", "days,from,to\n5,2031-04-07,2031-04-11\n");
  const Semester semester = read_semester(files.folder());
  CHECK(warnings(semester).size() == 4);
  CHECK(semester.weights.breaks.empty());
  CHECK(check(semester).violations.size() == 1);
}

TEST_CASE("a section gets the room that it prefers, and one that needs none takes none") {
  Scratch files;
  files.write("blocks.csv", "structure,days,start,end\nx,Mon,09:00,10:00\n");
  files.write("rooms.csv", "room,capacity\nR,9\nS,9\n");
  files.write("sections.csv",
              "course,structure,room,prefers\nA,x,,S; R\nB,x,,S; none; R\nC,x,online,\nD,x,None,\nE,x,,R\n");
  const Answer answer = solve(read_semester(files.folder(), Purpose::solve));
  REQUIRE(answer.status == Status::solved);
  std::string rooms;
  for (const Placement& placement : answer.timetable.placements) rooms += placement.room + ',';
  CHECK(rooms == "S,,,,R,");
  CHECK(answer.report.cost == Weights().room_choice);
}

TEST_CASE("a professor who is typed into a timetable is held to the rules on tagged sections") {
  Scratch files;
  files.write("sections.csv",
              "course,professor,structure,tags\nA,Ana,1x60,lab\nB,Eva,1x60,lab\nC,Eva,1x60,\n");
  files.write("rules.csv", "rule,tags,professor\nat most 1 class a day,lab,*\n");
  const Semester semester = read_semester(files.folder());
  const auto is_valid_with_ana_for = [&](char course) {
    std::string rows = "course,section,professor,days,start,end\nA,1,Ana,Mon,08:00,09:00\n";
    rows += std::string("B,1,") + (course == 'B' ? "Ana" : "Eva") + ",Mon,09:00,10:00\n";
    rows += std::string("C,1,") + (course == 'C' ? "Ana" : "Eva") + ",Mon,10:00,11:00\n";
    return check(semester, read_timetable(semester, files.write("typed.txt", rows))).valid();
  };
  CHECK(is_valid_with_ana_for('C'));
  CHECK(!is_valid_with_ana_for('B'));
}

}  // namespace
}  // namespace horario::test
