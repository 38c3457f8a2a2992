// Texts, catalogues, and the public structs that carry them.
#include <doctest/doctest.h>

#include <horario/model.hpp>

#include "base/catalogue.hpp"
#include "base/wording.hpp"

namespace horario::detail {
namespace {

Language in_spanish() { return Language::named("es").value(); }

TEST_CASE("language: every entry of every catalogue is translated, and shows the arguments of its English") {
  REQUIRE(catalogue_files().size() + 1 == Language::codes().size());
  for (const auto& [code, po] : catalogue_files()) {
    const Catalogue catalogue(code, po);
    CHECK(catalogue.find("Monday") != nullptr);
    for (const std::string& english : catalogue.left_out()) FAIL_CHECK(code << ".po: " << english);
  }
}

TEST_CASE("language: a catalogue is read as gettext writes it, and an unsound entry stays English") {
  const Catalogue catalogue("xx", R"(msgid ""
msgstr "Language: xx\n"

#: a.cpp
msgid "one "
"line"
msgstr ""
"a \"b\"\n"
"c\\"

#, fuzzy
msgid "doubtful"
msgstr "x"

msgctxt "room"
msgid "in {}"
msgstr "y {0}"

msgid "{} of {}"
msgid_plural "{} of many {}"
msgstr[0] "one of {1}"
msgstr[1] "{1} has {0}"

msgid "lost {} and {}"
msgstr "only {}"

msgid "blank"
msgstr ""

#, fuzzy
#~ msgid "old"
#~ msgstr "z"

msgid "last"
msgstr "w")");
  const auto forms = [&](const char* english, const char* context = "") {
    const auto* found = catalogue.find(english, context);
    return found == nullptr ? "none" : (*found)[0] + '|' + (*found)[1];
  };
  CHECK(forms("one line") == "a \"b\"\nc\\|");
  CHECK(forms("in {}", "room") == "y {0}|");
  CHECK(forms("{} of {}") == "one of {1}|{1} has {0}");
  CHECK(forms("last") == "w|");
  for (const char* english : {"in {}", "old", "doubtful", "lost {} and {}", "blank", ""})
    CHECK(forms(english) == "none");
  CHECK(catalogue.left_out() == std::vector<std::string>{"doubtful", "lost {} and {}", "blank"});
}

TEST_CASE("language: users' text is never translated, nor taken for a pattern") {
  const Text text = cohort_text({"Monday {} {1}", "{0}", {}}) + ": " + day_text(0) + " " + Text("Monday");
  CHECK(text.english() == "Monday {} {1} term {0}: Monday Monday");
  CHECK(text.in(in_spanish()) == "Monday {} {1} semestre {0}: Lunes Monday");
}

TEST_CASE("language: counts and lists follow Spanish grammar") {
  CHECK(joined({n_sections(0), n_sections(1), n_sections(2)}, "|").in(in_spanish()) ==
        "0 secciones|1 sección|2 secciones");
  CHECK(and_list(verbatim({"Arte", "Cálculo", "Inglés"})).in(in_spanish()) == "Arte, Cálculo e Inglés");
  CHECK(and_list(verbatim({"Arte", "Historia"})).in(in_spanish()) == "Arte e Historia");
  CHECK(and_list(verbatim({"Agua", "Hielo"})).in(in_spanish()) == "Agua y Hielo");
  CHECK(or_list(verbatim({"Física", "Óptica"})).in(in_spanish()) == "Física u Óptica");
  CHECK(or_list(verbatim({"Física", "Óptica"})).english() == "Física or Óptica");
}

TEST_CASE("language: a locale's name gives its language") {
  for (const char* name : {"es", "ES", "es_MX.UTF-8", "es-MX", "es.UTF-8"})
    CHECK(Language::named(name).value().code() == "es");
  CHECK(Language::named("en_GB").value().code() == "en");
  for (const char* name : {"", "est", "xx", "C"}) CHECK(!Language::named(name));
}

TEST_CASE("language: a caller's own words are shown in place of a wording that no longer fits them") {
  Semester semester;
  semester.sections.emplace_back().course = "Arte";
  Report report = check(semester, Timetable{{Placement{}}, {}});
  CHECK(report_to_text(semester, report, in_spanish()).starts_with("missing: Arte no tiene hora"));
  report.violations.front().message = "mine";
  CHECK(report_to_text(semester, report, in_spanish()).starts_with("missing: mine\n"));
}

TEST_CASE("language: structured bindings take the members that 0.1.0 had") {
  Violation violation{"room", "text", {1}};
  auto& [kind, message, sections] = violation;
  message = "changed";
  CHECK(violation.message == "changed");
  const auto [file, row, column, value, reason, fix] = InputProblem{"f", 2, "c", "v", "r", "x"};
  CHECK(file + std::to_string(row) + column + value + reason + fix == "f2cvrx");
  const std::vector<Suggestion> suggestions{{"change", Status::solved}};
  for (const auto& [text, status] : suggestions) CHECK((text == "change" && status == Status::solved));
  auto&& [why, conflict, minimal, involved, tested, hardest] = Explanation{"why", {}, true, {}, {}, {3}};
  CHECK((why == "why" && minimal && hardest.size() == 1));
  const auto [timetable, report, difference] = Alternative{{}, {}, "line"};
  CHECK(difference == "line");
}

}  // namespace
}  // namespace horario::detail
