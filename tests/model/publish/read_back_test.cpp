// A workbook in any language is read as the English one is.
#include <doctest/doctest.h>

#include <horario/model/publish.hpp>

#include "../io/scratch.hpp"
#include "base/strings.hpp"

namespace horario::test {
namespace {

struct ListCase {
  const char* about;
  const char* sections;
  const char* spanish_header;  ///< Of its list.
  const char* students = nullptr;
  std::vector<ColumnChoice> columns = {};
};

std::vector<ListCase> list_cases() {
  return {
      {"nothing has a time", "course,structure\nA,3x50\nB,2x75\n",
       "course sección structure días inicio fin salón"},
      {"the user's headings stay", "Asignatura,Grupo,Docente,Estructura,Notas\nA,01,Ana,1x60,Mon\n",
       "Asignatura Grupo Docente Estructura Notas días inicio fin salón"},
      {"times in the user's columns",
       "course,section,structure,days,start,end\nA,1,,Tue,9:00,10:00\nB,1,,Sat Sun,9:00,10:00\n",
       "course section structure days start end salón"},
      {"parts, candidates and weeks",
       "course,section,structure,candidates,weeks\nA,1,2x50+1x120,Ana; Luis,odd\nB,1,1x60,Ana,1-8\n",
       "course section structure candidates weeks profesor días inicio fin salón"},
      {"students", "course,section,structure,size\nA,1,1x60,2\nA,2,1x60,2\nB,1,1x60,9\n",
       "course section structure size días inicio fin salón", "student,course,count\nEva,A; B,3\nLeo,A,1\n"},
      {"a lock column of the user's own", "course,section,structure,locked\nA,1,1x60,door\n",
       "course section structure locked días inicio fin salón"},
      {"a column of dates named like the start", "course,section,structure,Inicio\nA,1,1x60,1/2/2027\n",
       "course section structure Inicio días inicio fin salón"},
      {"a column that only the proper name outranks", "course,section,structure,room,Salón\nA,1,1x60,,x\n",
       "course section structure room Salón días inicio fin"},
      {"a column that would outrank ours",
       "course,section,structure,When,start,end,Day\nA,1,,Tue,9:00,10:00,Fri\n",
       "course section structure days start end Day room",
       nullptr,
       {{"days", "When"}}},
      {"a heading that --column takes",
       "course,section,structure,Fin\nA,1,1x60,Ana\n",
       "course section structure professor days start end room",
       nullptr,
       {{"professor", "Fin"}}},
      {"an export, which only our own headings keep from being guessed at",
       "Materia,Grupo,Días,Hora,Aula,Estado\nTotal,1,Ma,9:00-10:00,R,activa\nB,1,Mi,9:00-10:00,R,activa\nB,1,"
       "Vi,11:00-12:00,S,activa\n",
       "course section days room Estado start end"},
  };
}

std::string messages_of(const std::vector<InputProblem>& problems) {
  std::string text;
  for (const InputProblem& problem : problems) text += problem.reason + '\n';
  return text;
}

/// All that is taken from the workbook at `path`, as a timetable of `semester` and as a semester.
std::string read_both_ways(const Semester& semester, const std::string& path) {
  std::vector<InputProblem> found;
  const Timetable timetable = read_timetable(semester, path, &found);
  const Semester alone = read_semester(path);
  return to_json(semester, timetable) + messages_of(found) + to_csv(alone, pinned_timetable(alone)) +
         messages_of(warnings(alone));
}

std::string header_of(const std::string& list) {
  std::string header;
  for (const auto word : detail::split_list(std::string_view(list).substr(0, list.find('\n')), " "))
    header.append(header.empty() ? "" : " ").append(word);
  return header;
}

TEST_CASE("a workbook in any language reads back as the English one does") {
  for (const ListCase& one : list_cases()) {
    INFO(std::string(one.about));
    Scratch files;
    Scratch output;
    files.write("sections.csv", one.sections);
    files.write("rooms.csv", "room,capacity\nR,30\nS,30\n");
    if (one.students != nullptr) files.write("students.csv", one.students);
    const Semester semester = read_semester(files.folder(), Purpose::solve, {one.columns});
    SolveOptions first;
    first.first = true;
    Timetable timetable = solve(semester, first).timetable;
    timetable.locked = {0};
    std::string english;
    for (const std::string_view code : Language::codes()) {
      PublishOptions options;
      options.language = Language::named(code).value();
      publish(semester, timetable, options, {output.path("t.xlsx")});
      const std::string read = read_both_ways(semester, output.path("t.xlsx"));
      if (english.empty()) english = read;
      CHECK(read == english);
      CHECK(read.starts_with(to_json(semester, timetable)));
    }
    timetable.locked.clear();
    const std::string list = to_fitted_text(semester, timetable, 1000, Language::named("es").value());
    CHECK(header_of(list) == std::string(one.spanish_header));
  }
}

TEST_CASE("a starter in any language solves with no warning") {
  for (const std::string_view code : Language::codes()) {
    for (const char* name : {"s", "s.xlsx"}) {
      Scratch files;
      write_starter(files.path(name), Language::named(code).value());
      const Semester semester = read_semester(files.path(name), Purpose::solve);
      CHECK(messages_of(warnings(semester)) == "");
      SolveOptions first;
      first.first = true;
      CHECK(solve(semester, first).status == Status::solved);
    }
  }
}

}  // namespace
}  // namespace horario::test
