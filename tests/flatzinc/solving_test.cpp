// The output, the flags, search annotations, and variables with no bounds.
#include <doctest/doctest.h>

#include "flatzinc/answer.hpp"

namespace horario::test {
namespace {

using Texts = std::vector<std::string>;

const std::string two_digits =
    "var 1..5: x :: output_var; var 1..3: y :: output_var; constraint int_ne(x, y);\n";

TEST_CASE("flatzinc: arrays are printed with their index sets, constants and aliases") {
  const Answer answer = answer_to(
      "var 1..9: x; var 4..4: y :: output_var = x; var bool: b; var int: hidden = 7;\n"
      "array [1..4] of var int: grid :: output_array([0..1, 1..2]) = [x, -3, y, 0x10];\n"
      "array [1..2] of var bool: flags :: output_array([1..2]) = [b, false];\n"
      "array [1..0] of var int: none :: output_array([1..0]) = [];\n"
      "constraint bool_clause([b], []); solve satisfy;");
  CHECK(answer.solutions == Texts{"y = 4;\ngrid = array2d(0..1, 1..2, [4, -3, 4, 16]);\n"
                                  "flags = array1d(1..2, [true, false]);\nnone = array1d(1..0, []);\n"});
  CHECK(answer_to("var 1..3: x = 4; solve satisfy;").ending == unsatisfiable);
}

TEST_CASE("flatzinc: -n stops early, and only a whole search ends with equals signs") {
  const Answer some = answer_to(two_digits + "solve satisfy;", {.count = 5});
  CHECK(some.solutions.size() == 5);
  CHECK(some.ending == "");
  const Answer all = answer_to(two_digits + "solve satisfy;", {.count = 50});
  CHECK(all.solutions.size() == 12);
  CHECK(all.ending == complete);
}

TEST_CASE("flatzinc: better solutions are printed only when asked for") {
  const std::string text = two_digits + "solve :: int_search([x, y], input_order, indomain_min) maximize x;";
  CHECK(answer_to(text, {.fixed_search = true}).solutions.size() == 1);
  const Answer each = answer_to(text, {.intermediate = true, .fixed_search = true, .statistics = true});
  REQUIRE(each.solutions.size() > 1);
  CHECK(each.solutions.back().starts_with("x = 5;"));
  CHECK(each.ending.starts_with(complete));
  CHECK(each.ending.find("%%%mzn-stat: objective=5\n") != std::string::npos);
  CHECK(each.ending.ends_with("%%%mzn-stat-end\n"));
}

TEST_CASE("flatzinc: annotations choose the first solution") {
  const auto first = [](const std::string& annotation) {
    return answer_to(two_digits + "solve :: " + annotation + " satisfy;").solutions.at(0);
  };
  CHECK(first("int_search([x, y], input_order, indomain_min, complete)") == "x = 1;\ny = 2;\n");
  CHECK(first("int_search([x, 7, y], first_fail, indomain_min, complete)") == "x = 2;\ny = 1;\n");
  CHECK(first("int_search([y, x], anti_first_fail, indomain_min, complete)") == "x = 1;\ny = 2;\n");
  CHECK(first("int_search([x, y], largest, indomain_reverse_split, complete)") == "x = 5;\ny = 3;\n");
  CHECK(first("seq_search([int_search([x], input_order, indomain_median), "
              "int_search([y], input_order, indomain_max)])") == "x = 3;\ny = 2;\n");
  CHECK(first("warm_start([x, y], [4, 2])") == "x = 4;\ny = 2;\n");
}

TEST_CASE("flatzinc: an annotation that is not followed as written gets a warning") {
  const Answer answer = answer_to(
      two_digits + "solve :: restart_luby(9) :: int_search([x, y], max_regret, outdomain_min) satisfy;");
  CHECK(answer.solutions.size() == 1);
  CHECK(answer.log ==
        "fzn-horario: warning: 'max_regret' is not supported, so 'dom_w_deg' takes its place\n"
        "fzn-horario: warning: 'outdomain_min' is not supported, so 'indomain_max' takes its place\n"
        "fzn-horario: warning: 'restart_luby' is ignored\n");
}

TEST_CASE("flatzinc: the time limit covers reading") {
  const flatzinc::Deadline past{.limit = flatzinc::Seconds(0)};
  CHECK(answer_to(two_digits + "never read", {.deadline = past}).ending == unknown);
}

TEST_CASE("flatzinc: nothing is proved from bounds that were made up") {
  const Answer far = answer_to(
      "var int: x; var bool: b; constraint int_le_reif(5000000000, x, b); constraint bool_clause([b], []);"
      "solve satisfy;");
  CHECK(far.ending == unknown);
  CHECK(far.log.find("'x' on line 1 lacks a bound") != std::string::npos);

  // The best within any bounds is 0, and beyond them lies 1.
  const Answer best = answer_to(
      "var int: x; var bool: b; var 0..1: n :: output_var; constraint int_le_reif(5000000000, x, b);"
      "constraint bool2int(b, n); solve maximize n;");
  CHECK(best.solutions == Texts{"n = 0;\n"});
  CHECK(best.ending == "");
}

TEST_CASE("flatzinc: an optimum is proved when its cost bounds the variables that had no bounds") {
  const Answer answer = answer_to(
      "var int: start; var int: end :: output_var; constraint int_le(2, start);"
      "constraint int_lin_le([1, -1], [start, end], -3);"
      "solve :: int_search([start, end], input_order, indomain_min) minimize end;");
  CHECK(answer.solutions == Texts{"end = 5;\n"});
  CHECK(answer.ending == complete);
  CHECK(answer.log == "");
}

}  // namespace
}  // namespace horario::test
