// Files that are malformed or unsupported.
#include <doctest/doctest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>

#include "flatzinc/answer.hpp"

namespace horario::test {
namespace {

std::string text_of(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

const std::filesystem::path corpus = HORARIO_SOURCE_DIR "/tests/flatzinc/corpus";

TEST_CASE("flatzinc: a fault is named, with its line") {
  const std::pair<std::string, std::string> faults[] = {
      {"var 1..3: y solve satisfy;", "expected ';', but found 'solve'"},
      {"var 1..3: y;\n\n", "expected a declaration, 'constraint' or 'solve', but the file ends"},
      {"solve satisfy; solve satisfy;", "expected nothing after the solve item"},
      {"solve minimise x;", "expected 'satisfy', 'minimize' or 'maximize'"},
      {"solve minimize [x];", "the objective must be an integer"},
      {"solve :: int_search([y], input_order, indomain) satisfy;", "an array of declared variables"},
      {"var 1..3: x;", "'x' is declared twice"},
      {"int: n;", "'n' is a parameter, so it needs '='"},
      {"int: n = x;", "'n' is a parameter, but is given a variable"},
      {"var bool: b = x;", "'b' is given a value of another type"},
      {"array [1..2] of int: a = [1];", "'a' should have 2 elements, not 1"},
      {"array [0..1] of int: a = [1, 2];", "indices must be 1..n"},
      {"array [1..2] of int: a = [1, true];", "must be of one type"},
      {"array [1..999999999999] of var int: a;", "must list its variables"},
      {"array [1..1] of var int: a :: output_array([1..2]) = [x];", "ranges that match its length"},
      {"array [1..1] of int: a = [1]; int: n = a[2];", "'a' has no element '2'"},
      {"int: n = 99999999999999999999999;", "is too large"},
      {"var 0..2000000000000000000: y; solve satisfy;", "the bounds of 'y' are too wide"},
      {"var int: y :: note(\"open;\n", "no closing quote"},
      {"var int: \xC3\xB1;", "byte 195"},
      {"var int: y :: note(" + std::string(100'000, '['), "nested more than"},
      {"constraint int_le(x, y);", "'y' is not declared"},
      {"constraint int_le(x);", "'int_le' takes 2 arguments, not 1"},
      {"constraint int_le_reif(x, 1, x);", "argument 3 of 'int_le_reif' must be a Boolean"},
      {"constraint int_lin_le([x], [x], 1);", "must be an array of fixed integers"},
      {"constraint int_lin_le([1, 2], [x], 1);", "two arrays of one length"},
      {"constraint horario_table([x, x], [1, 2, 3]);", "a value for each in every row"},
      {"constraint int_lin_le([1000000000000000000], [9], 1); solve satisfy;", "too large"},
      {"constraint gecode_circuit(1, [x]);", "'gecode_circuit' is not a predicate that Horario knows"},
      {"constraint int_abs_reif(x, x, true);", "'int_abs_reif' is not a predicate"},
      {"constraint float_le(1.0, 2.0);", "'float_le' needs floats"},
      {"constraint set_card({1}, x);", "'set_card' needs set variables"},
      {"var 0.0..1.0: f;", "'f' is a float"},
      {"var set of 1..3: s;", "'s' is a set variable"},
  };
  for (const auto& fault : faults) {
    const std::string refusal = refusal_of("% A comment.\nvar 1..3: x;\n" + fault.first);
    INFO(fault.second, " in ", refusal);
    CHECK(refusal.starts_with("3: "));
    CHECK(refusal.find(fault.second) != std::string::npos);
  }
}

TEST_CASE("flatzinc: a constraint that the engine refuses is given its line") {
  CHECK(refusal_of("var 0..4000000000: x; var 0..9: z;\nconstraint int_times(x, x, z);\nsolve satisfy;")
            .starts_with("2: "));
}

TEST_CASE("flatzinc: the fuzzer's corpus is solved or refused, as each name says") {
  int files = 0;
  for (const auto& entry : std::filesystem::directory_iterator(corpus)) {
    const std::string name = entry.path().filename();
    INFO(name);
    if (name.starts_with("refused-"))
      CHECK(refusal_of(text_of(entry)) != "");
    else
      CHECK(answer_to(text_of(entry)).solutions.size() == 1);
    ++files;
  }
  CHECK(files >= 5);
}

TEST_CASE("flatzinc: a file that is cut short anywhere is refused at one of its lines") {
  for (const auto& entry : std::filesystem::directory_iterator(corpus)) {
    const std::string text = text_of(entry);
    for (std::size_t size = 0; size + 1 < text.size(); ++size) {
      const std::string start = text.substr(0, size);
      const std::string refusal = refusal_of(start);
      REQUIRE_MESSAGE(refusal != "", start);
      CHECK(std::stoi(refusal) <= std::ranges::count(start, '\n') + 1);
    }
  }
}

TEST_CASE("flatzinc: a long chain of definitions needs no deep stack") {
  constexpr int links = 30'000;
  std::string text = "var 0..1: x0;\n";
  for (int i = 1; i <= links; ++i) {
    const std::string x = "x" + std::to_string(i);
    text += "var int: " + x + (i == links ? " :: output_var;\n" : ";\n");
    text += "constraint int_plus(x" + std::to_string(i - 1) + ", 1, " + x + ");\n";
  }
  CHECK(answer_to(text + "solve maximize x0;").solutions == std::vector<std::string>{"x30000 = 30001;\n"});
}

}  // namespace
}  // namespace horario::test
