// What the writers say in Spanish, and what they must not change with the language.
#include <doctest/doctest.h>

#include <horario/model/publish.hpp>
#include <horario/model/reports.hpp>

#include "../io/scratch.hpp"
#include "base/strings.hpp"
#include "base/wording.hpp"

namespace horario::test {
namespace {

Language spanish() { return Language::named("es").value(); }

bool says(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

/// Two cohorts, of which the second has a clash, and a section with no time.
Semester small_department(Scratch& files) {
  return read_semester(files.write("department.csv",
                                   "course,professor,program,term,weeks,structure,days,start,end\n"
                                   "Óptica,Inés,Física,3,odd,1x60,Wed,09:00,10:00\n"
                                   "Ondas,Ana,Física,5,,1x60,Mon,09:00,10:00\n"
                                   "Calor,Ana,Física,5,,1x60,Mon,09:00,10:00\n"
                                   "Tesis,Luis,,,,1x60,,,\n"));
}

TEST_CASE("a report in Spanish keeps the kinds of its violations, and says what was read") {
  Scratch files;
  const Semester semester = small_department(files);
  const std::string text = report_to_text(semester, check(semester), spanish());
  CHECK(text.starts_with("professor: "));
  CHECK(says(text, "\nsin horario: Tesis-1\nNo válido: 2 infracciones. No se revisaron los salones"));
  CHECK(says(text, "\nSe leyeron 4 secciones, 3 con horario; 2 profesores, 0 salones y 2 cohortes.\n"));
}

TEST_CASE("a language changes the messages in JSON, and nothing else") {
  Scratch files;
  const Semester semester = small_department(files);
  const Text hint = detail::days_text(1);
  Answer answer;
  answer.partial = true;
  answer.timetable = pinned_timetable(semester);
  answer.explanation.text = "Mon";
  answer.explanation.wording = hint;
  answer.unplaced.push_back({3, "Mon", hint});
  answer.alternatives.push_back({answer.timetable, {}, "Mon", hint});
  const AnswerParts parts{.alternatives = true};
  std::string wanted = answer_to_json(semester, answer, 0, parts);
  for (const std::string key : {"explanation", "reason", "difference"})
    wanted.replace(wanted.find(key + "\": \"Mon") + key.size() + 4, 3, "Lun");
  CHECK(answer_to_json(semester, answer, 0, parts, spanish()) == wanted);
  try {
    write_starter(files.path("department.csv"));
    FAIL("a CSV file was taken for a semester's folder");
  } catch (const InputError& error) {
    CHECK(says(error_to_json(error, spanish()), R"("fix": "Indique una carpeta)"));
    CHECK(says(error_to_json(error, spanish()), "department.csv: tiene nombre de un tipo de archivo"));
    CHECK(says(error_to_json(error), R"("fix": "Name a folder)"));
  }
}

TEST_CASE("a grid in Spanish lines up, and its title names the cohort in any language") {
  Scratch files;
  const Semester semester = small_department(files);
  PublishOptions options;
  options.cohort = "física semestre 3";
  CHECK(to_grid(semester, pinned_timetable(semester), options).starts_with("Física term 3\n"));
  options.language = spanish();
  const std::string grid = to_grid(semester, pinned_timetable(semester), options);
  CHECK(grid.starts_with("Física semestre 3\n"));
  CHECK(says(grid, "│Miércoles     │"));
  CHECK(says(grid, "│impares       │"));
  for (const auto line : detail::split_list(std::string_view(grid).substr(grid.find('\n')), "\n"))
    CHECK(detail::shown_width(line) == 76);
}

TEST_CASE("the Spanish figures fit the page, and those of options line up under their headings") {
  Scratch files;
  write_starter(files.path("s"));
  const Semester semester = read_semester(files.path("s"), Purpose::solve);
  SolveOptions first;
  first.first = true;
  const Answer answer = solve(semester, first);
  const Compared one{"a.csv", measure(semester, answer.timetable, answer.report)};
  const std::string text = comparison_to_text(semester, std::vector(9, one), spanish()) +
                           summary_to_text(semester, one.quality, spanish());
  CHECK(says(text, "\nHoras de clase el miércoles  "));
  CHECK(says(text, "\nCivil semestre 1  "));
  for (const auto line : detail::split_list(text, "\n")) CHECK(detail::shown_width(line) <= 100);
  PlaceOption option{{0, {{{0b101, 480, 530}}, ""}}};
  option.change = option.strain_change = 12;
  CHECK(says(options_to_text(semester, answer.timetable, 0, {&option, 1}, spanish()),
             "\n  cambio  costo desgaste\n     +12     +0      +12  Lun Mié 08:00–08:50"));
}

TEST_CASE("CSV, JSON and calendars are in Spanish only if it was named, and then only in their prose") {
  Scratch files;
  const Semester semester = small_department(files);
  const Timetable timetable = pinned_timetable(semester);
  const auto written = [&](const std::string& extension, const Language& language, bool twice = false) {
    const std::string name = "out" + extension;
    std::filesystem::remove(files.path(name));
    if (twice) {
      publish(semester, std::vector(2, NamedTimetable{"a", &timetable, ""}), {files.path(name)}, {},
              language);
    } else {
      publish(semester, timetable, {"", "Física 3", "2027-01-11", "2027-05-07", "UTC", "", language},
              {files.path(name)});
    }
    return files.read(name);
  };
  const char* before = std::getenv("LC_ALL");
  const std::string kept = before != nullptr ? before : "";
  setenv("LC_ALL", "es_MX.UTF-8", 1);
  const Language of_locale = Language::of_locale();
  before != nullptr ? setenv("LC_ALL", kept.c_str(), 1) : unsetenv("LC_ALL");
  for (const char* extension : {".csv", ".json"})
    CHECK(written(extension, spanish()) == written(extension, {}));
  CHECK(written(".ics", of_locale) == written(".ics", {}));
  CHECK(written(".csv", of_locale, true) == written(".csv", {}, true));
  CHECK(written(".xlsx", of_locale) == written(".xlsx", spanish()));
  CHECK(written(".xlsx", of_locale) != written(".xlsx", {}));
  CHECK(says(written(".csv", spanish(), true), "materia,sección,profesor,cambia,a,a"));
  std::string calendar = written(".ics", {});
  CHECK(written(".ics", spanish()) == calendar.replace(calendar.find("Física term") + 8, 4, "semestre"));

  write_starter(files.path("by-locale"), of_locale);
  CHECK(says(files.read("by-locale/sections.csv"), "Calculus"));
  CHECK(files.read("by-locale/README.txt").starts_with("Cómo usar"));
  write_starter(files.path("by-name"), spanish());
  CHECK(says(files.read("by-name/sections.csv"), "Cálculo"));
  write_starter(files.path("by-locale.xlsx"), of_locale);
  CHECK(read_semester(files.path("by-locale.xlsx")).sections.front().course == "Cálculo");
}

}  // namespace
}  // namespace horario::test
