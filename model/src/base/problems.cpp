#include "base/problems.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <horario/model/printable.hpp>
#include <tuple>

#include "base/strings.hpp"

namespace horario {
namespace {

std::string one_line_each(const std::vector<InputProblem>& problems) {
  std::string lines;
  for (const auto& problem : problems) lines += (lines.empty() ? "" : "\n") + problem.message();
  return lines;
}

}  // namespace

std::string InputProblem::message() const {
  constexpr std::size_t longest_value = 100;
  std::string line = file;
  const bool xml = detail::lower_case(file).ends_with(".xml");
  if (row != 0) line += fmt::format(", {} {}", xml ? "line" : "row", row);
  if (!column.empty()) line += fmt::format(", {} {}", xml ? "attribute" : "column", column);
  if (!line.empty()) line += ": ";
  if (!value.empty()) {
    line +=
        fmt::format("\"{}{}\" ", value.substr(0, longest_value), value.size() > longest_value ? "..." : "");
  }
  return printable(fmt::format("{}{}. {}.", line, reason, fix));
}

InputError::InputError(std::vector<InputProblem> problems)
    : std::runtime_error(one_line_each(problems)), problems_(std::move(problems)) {}

void detail::Problems::refuse(std::string file, std::string reason, std::string fix) {
  errors.push_back({std::move(file), 0, {}, {}, std::move(reason), std::move(fix)});
}

void detail::Problems::throw_errors() {
  if (errors.empty()) return;
  std::stable_sort(errors.begin(), errors.end(), [](const InputProblem& a, const InputProblem& b) {
    return std::tie(a.file, a.row) < std::tie(b.file, b.row);
  });
  throw InputError(std::move(errors));
}

}  // namespace horario
