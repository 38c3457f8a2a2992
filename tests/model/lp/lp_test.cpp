#include <doctest/doctest.h>

#include <horario/model.hpp>
#include <horario/model/paths.hpp>
#include <map>
#include <utility>

#include "model/io/scratch.hpp"
#include "support/brute_force.hpp"
#include "support/random_semester.hpp"

namespace horario {
namespace {

/// Reads the written text, so that the writer is tested along with the program.
class WrittenProgram {
 public:
  explicit WrittenProgram(const std::string& lp) {
    const std::size_t start = lp.find("\nSubject To\n") + 12;
    std::istringstream words(lp.substr(start, lp.find("\nBinary\n") - start));
    int sign = 1;
    for (std::string word; words >> word;) {
      if (word.ends_with(':')) {
        rows_.emplace_back();
      } else if (word == "=" || word == "<=") {
        rows_.back().exact = word == "=";
        words >> rows_.back().bound;
      } else if (word == "+" || word == "-") {
        sign = word == "+" ? 1 : -1;
      } else {
        const auto [column, added] = columns_.try_emplace(word, names_.size());
        if (added) names_.push_back(word);
        rows_.back().terms.emplace_back(column->second, std::exchange(sign, 1));
      }
    }
  }

  /// Every 0/1 solution as CBC would write it, by the values of its x columns.
  std::map<std::string, std::string> solutions() {
    if (may_hold()) extend();
    return found_;
  }

 private:
  struct Inequality {
    std::vector<std::pair<std::size_t, int>> terms;
    int bound = 0;
    bool exact = false;
  };

  [[nodiscard]] bool may_hold() const {
    return std::all_of(rows_.begin(), rows_.end(), [&](const Inequality& row) {
      int least = 0;
      int most = 0;
      for (const auto& [column, sign] : row.terms) {
        least += column < values_.size() ? sign * values_[column] : std::min(sign, 0);
        most += column < values_.size() ? sign * values_[column] : std::max(sign, 0);
      }
      return least <= row.bound && (!row.exact || most >= row.bound);
    });
  }

  void record() {
    std::string key;
    std::string file = "Optimal - objective value 0\n";
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (values_[i] == 0) continue;
      if (names_[i].starts_with('x')) key += names_[i];
      file += std::to_string(i) + ' ' + names_[i] + " 1 0\n";
    }
    found_[key] = file;
  }

  void extend() {
    if (values_.size() == names_.size()) return record();
    for (const int value : {0, 1}) {
      values_.push_back(value);
      if (may_hold()) extend();
      values_.pop_back();
    }
  }

  std::map<std::string, std::size_t> columns_;
  std::vector<std::string> names_;
  std::vector<Inequality> rows_;
  std::vector<int> values_;
  std::map<std::string, std::string> found_;
};

TEST_CASE("lp: every solution is valid, and every valid timetable is one unless pairings were fixed") {
  test::Scratch scratch;
  int feasible = 0;
  int infeasible = 0;
  int limited = 0;
  for (unsigned seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const Semester semester = testing::random_semester(seed, {.sections = 4, .feature_percent = 20});
    const std::string lp = to_lp(semester);
    const auto solutions = WrittenProgram(lp).solutions();
    for (const auto& [key, file] : solutions)
      REQUIRE(check(semester, read_timetable(semester, scratch.write("a.sol", file))).valid());
    if (lp.find("No other pairing") != std::string::npos)
      REQUIRE(solutions.size() == testing::valid_timetables(semester).size());
    ++(solutions.empty() ? infeasible : feasible);
    limited += lp.find(" limit_") != std::string::npos ? 1 : 0;
  }
  CHECK(feasible > 50);
  CHECK(infeasible > 50);
  CHECK(limited > 5);
}

Semester two_block_semester(const std::string& course = "Algebra") {
  Semester semester;
  semester.blocks = {{{1, 480, 540}}, {{2, 480, 540}}};
  semester.structures = {{"1", {0, 1}}};
  semester.sections.resize(1);
  semester.sections[0].course = course;
  semester.sections[0].structures = {0};
  return semester;
}

TEST_CASE("lp: users' text stays in short ASCII comments") {
  std::istringstream lines(to_lp(two_block_semester("Álgebra\nEnd\r" + std::string(900, 'z'))));
  int named = 0;
  for (std::string line; std::getline(lines, line);) {
    CHECK(line.size() <= 100);
    CHECK(std::all_of(line.begin(), line.end(), [](char c) { return c >= ' ' && c <= '~'; }));
    named += line.starts_with("\\ class 1: ?lgebra?End?zz") ? 1 : 0;
  }
  CHECK(named == 1);
}

TEST_CASE("lp: a solution file gives its timetable or the reason why not") {
  test::Scratch scratch;
  const Semester semester = two_block_semester();
  const std::string lp = to_lp(semester);
  const std::string mark = lp.substr(lp.find("semester_"), 25);
  const auto outcome = [&](const Semester& of, const std::string& text) -> std::string {
    try {
      const Timetable timetable = read_timetable(of, scratch.write("a.SOL", text));
      return timetable.placements.at(0).block == of.blocks[1] ? "Tuesday" : "Monday";
    } catch (const InputError& error) {
      return error.what();
    }
  };
  const auto cbc = [&](const std::string& status, const std::string& first, const std::string& second) {
    return status + " - objective value 0\n0 x1_1 " + first + " 0\n1 x1_2 " + second + " 0\n2 " + mark +
           " 1 0\n";
  };
  const std::string raw = "Model status\r\nOptimal\r\n\r\n# Columns 3\r\nx1_1 1e-12\r\nx1_2 0.9999999\r\n" +
                          mark + " 1\r\n# Rows 0\r\n# Dual solution values\r\n# Columns 3\r\nx1_1 1\r\n";
  const std::vector<std::pair<std::string, std::string>> cases{
      {cbc("Optimal", "1", "-0"), "Monday"},
      {cbc("Stopped on time", "0", "1"), "Tuesday"},
      {raw, "Tuesday"},
      {cbc("Integer infeasible", "1", "0"), "holds no timetable"},
      {cbc("Stopped on time (no integer solution - continuous used)", "1", "0"), "holds no timetable"},
      {"Model status\nTime limit reached\n# Primal solution values\nNone\n", "holds no timetable"},
      {"Columns\nIndex Status Lower Upper Primal Dual Type Name\n0 0 1 Integer x1_1\n1 0 1 x1_2\n2 1 1 "
       "Integer " +
           mark + "\nRows\n0 1 1 place_1\n\nModel status: Time limit reached\n\nObjective value: inf\n",
       "the status of HiGHS is \"Time limit reached\""},
      {cbc("Optimal", "0.5", "0.5"), "row 2: \"0.5\" is not 0 or 1"},
      {cbc("Optimal", "nan", "1"), "is not 0 or 1"},
      {cbc("Optimal", "1", "1"), "a second time"},
      {cbc("Optimal", "0", "0"), "gives no block to Algebra"},
      {"course,days\n", "is not a solution file"}};
  for (const auto& [text, expected] : cases) {
    const std::string got = outcome(semester, text);
    CAPTURE(got);
    CHECK(got.find(expected) != std::string::npos);
  }
  for (std::size_t size = 12; size < raw.find(mark) + mark.size(); ++size)
    CHECK(outcome(semester, raw.substr(0, size)).find("a.SOL") != std::string::npos);
  CHECK(outcome(two_block_semester("Optics"), raw).find("another semester") != std::string::npos);
}

TEST_CASE("lp: the model and timetables do not go into each other's files") {
  test::Scratch scratch;
  const Semester semester = two_block_semester();
  CHECK_THROWS_AS(write_model(semester, {scratch.path("a.lp"), scratch.path("a.csv")}), InputError);
  CHECK_THROWS_AS(check_outputs(semester, {scratch.path("a.lp")}), InputError);
  CHECK(std::filesystem::is_empty(scratch.folder()));
  write_model(semester, {scratch.path("a.lp")});
  CHECK(scratch.read("a.lp") == to_lp(semester));
}

}  // namespace
}  // namespace horario
