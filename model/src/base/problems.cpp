#include "base/problems.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <horario/model/printable.hpp>
#include <tuple>

#include "base/competitions.hpp"
#include "base/flat_map.hpp"
#include "base/strings.hpp"

namespace horario {
namespace {

std::string one_line_each(const std::vector<InputProblem>& problems) {
  std::string lines;
  for (const auto& problem : problems) lines += (lines.empty() ? "" : "\n") + problem.message();
  return lines;
}

/// What problems of one kind share: their words, without numbers and what is quoted.
std::string kind_of(const InputProblem& problem) {
  std::string kind = problem.file + '\n' + (detail::is_digit(problem.column[0]) ? "" : problem.column) + '\n';
  const auto reason = std::string_view(problem.reason).substr(0, problem.reason.find(" the section of "));
  for (const std::string_view text : {reason, std::string_view(problem.fix)}) {
    bool quoted = false;
    for (const char c : text) {
      quoted = quoted != (c == '"');
      if (!quoted && !detail::is_digit(c)) kind += c;
    }
  }
  return kind;
}

}  // namespace

std::vector<InputProblem> by_kind(const std::vector<InputProblem>& problems, std::size_t most) {
  constexpr std::size_t rows_named = 5;
  detail::FlatMap<std::string, std::vector<const InputProblem*>> kinds;
  for (const InputProblem& problem : problems) kinds[kind_of(problem)].push_back(&problem);
  std::vector<InputProblem> lines;
  for (const auto& [kind, all] : kinds) {
    for (const InputProblem* problem : all)
      if (all.size() <= most || problem == all.front()) lines.push_back(*problem);
    if (all.size() <= most) continue;
    std::string places;
    for (std::size_t i = 0; i < std::min(all.size(), rows_named) && all[i]->row != 0; ++i)
      places += fmt::format("{}{}", i == 0 ? ", in rows " : ", ", all[i]->row);
    lines.back().fix += fmt::format(". There are {} like this{}{}", all.size(), places,
                                    !places.empty() && all.size() > rows_named ? " and later" : "");
  }
  return lines;
}

std::string InputProblem::message() const {
  constexpr std::size_t longest_value = 100;
  std::string line = file;
  const bool xml = detail::lower_case(file).ends_with(".xml");
  const bool lines = xml || detail::is_curriculum_path(file);
  if (row != 0) line += fmt::format(", {} {}", lines ? "line" : "row", row);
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

InputError::InputError(std::vector<InputProblem> problems, std::vector<InputProblem> warnings)
    : InputError(std::move(problems)) {
  warnings_ = std::move(warnings);
}

void detail::Problems::refuse(std::string file, std::string reason, std::string fix) {
  errors.push_back({std::move(file), 0, {}, {}, std::move(reason), std::move(fix)});
}

void detail::Problems::take_leniently(Problems found, std::string_view table) {
  if (found.errors.empty()) {
    warnings.insert(warnings.end(), found.warnings.begin(), found.warnings.end());
    return;
  }
  InputProblem& first = warnings.emplace_back(std::move(found.errors.front()));
  first.reason.append(", so this is left alone, and no ").append(table).append(" table is read");
}

void detail::Problems::throw_errors() {
  if (errors.empty()) return;
  std::stable_sort(errors.begin(), errors.end(), [](const InputProblem& a, const InputProblem& b) {
    return std::tie(a.file, a.row) < std::tie(b.file, b.row);
  });
  throw InputError(std::move(errors), std::move(warnings));
}

}  // namespace horario
