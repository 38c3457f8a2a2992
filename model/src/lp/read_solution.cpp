#include "lp/read_solution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <unordered_map>

#include "base/describe.hpp"
#include "base/strings.hpp"
#include "lp/program.hpp"
#include "lp/solution_file.hpp"
#include "read/files/load.hpp"
#include "solve/encoding.hpp"

namespace horario::detail {
namespace {

constexpr const char* solve_again = "Export this semester as .lp, solve that, and use the file unchanged";

/// Nothing unless `text` is 0 or 1, to within ten times the solvers' default tolerance.
std::optional<bool> binary_value(std::string_view text) {
  constexpr double tolerance = 1e-5;
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  if (std::abs(number) <= tolerance) return false;
  if (std::abs(number - 1) <= tolerance) return true;
  return std::nullopt;
}

/// Stops at the first fault: a program wrote the file, so nobody will mend it line by line.
class SolutionReader {
 public:
  SolutionReader(const Semester& semester, std::string path) : choices_(semester), path_(std::move(path)) {}

  [[nodiscard]] Timetable read(std::string_view text) const {
    const auto file = split_solution(text);
    if (!file)
      refuse(0, "", "is not a solution file of CBC or HiGHS",
             "Write it with cbc's \"solution FILE\", or in HiGHS's raw, sparse or pretty style");
    require_answer(*file);
    const IntegerProgram program = program_of_semester();
    require_mark(*file, program.columns.back().name);
    return choices_.timetable(chosen_blocks(*file, program));
  }

 private:
  [[noreturn]] void refuse(Row row, std::string_view value, std::string reason, std::string fix) const {
    throw InputError({{path_, row, "", std::string(value), std::move(reason), std::move(fix)}});
  }

  [[nodiscard]] std::string label(Var var) const {
    return section_label(choices_.semester(), choices_.members(var).front());
  }

  [[nodiscard]] IntegerProgram program_of_semester() const {
    try {
      return integer_program(choices_);
    } catch (const std::invalid_argument&) {
      refuse(0, "", "cannot be of this semester, where a section has no structure and no time", solve_again);
    }
  }

  /// CBC lists values even when they are no answer.
  void require_answer(const SolutionFile& file) const {
    if (file.status.empty()) refuse(0, "", "is cut short", solve_again);
    const std::string status = lower_case(file.status);
    const std::string reason = fmt::format("holds no timetable: the solver's status is \"{}\"", file.status);
    if (status.find("infeasible") != std::string::npos)
      refuse(0, "", reason,
             pairable_cohorts(choices_.semester()).empty()
                 ? "Run horario solve to learn why"
                 : "Run horario solve, which also tries the pairings of sections that the model leaves out");
    if (status != "optimal" && (file.entries.empty() || status.find("no integer") != std::string::npos))
      refuse(0, "", reason, "Let the solver run until it finds a solution");
  }

  void require_mark(const SolutionFile& file, std::string_view mark) const {
    const auto found = std::find_if(file.entries.begin(), file.entries.end(),
                                    [](const auto& entry) { return entry.name.starts_with(mark_prefix); });
    if (found == file.entries.end() || found->name.size() < mark.size())
      refuse(0, "", "is cut short, or is not of a model that Horario wrote", solve_again);
    if (found->name != mark)
      refuse(found->row, found->name, "marks a solution of another semester, or of this one before a change",
             solve_again);
  }

  [[nodiscard]] std::vector<Value> chosen_blocks(const SolutionFile& file,
                                                 const IntegerProgram& program) const {
    std::unordered_map<std::string_view, const IntegerProgram::Column*> columns;
    for (const auto& column : program.columns) columns.emplace(column.name, &column);
    std::vector<Value> values(choices_.classes(), engine::no_value);
    for (const auto& [name, value, row] : file.entries) {
      // Other names are of rows, or of variables that the user added to the model.
      const auto found = columns.find(name);
      if (found == columns.end() || found->second->var == engine::no_var) continue;
      const auto& column = *found->second;
      const auto taken = binary_value(value);
      if (!taken)
        refuse(row, value, fmt::format("is not 0 or 1, as {} must be", name),
               "Solve the integer program to the end, and not its relaxation");
      if (!*taken) continue;
      if (values[column.var] != engine::no_value)
        refuse(row, name, fmt::format("places {} a second time", label(column.var)), solve_again);
      values[column.var] = column.value;
    }
    for (Var var = 0; var < values.size(); ++var)
      if (values[var] == engine::no_value)
        refuse(0, "", fmt::format("gives no block to {}", label(var)), solve_again);
    return values;
  }

  Choices choices_;
  std::string path_;
};

}  // namespace

Timetable read_solution(const Semester& semester, const std::string& path) {
  Problems problems;
  const auto text = load_text(path, problems);
  problems.throw_errors();
  return SolutionReader(semester, path).read(text.value_or(""));
}

}  // namespace horario::detail
