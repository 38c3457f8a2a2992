// How a problem with the input is made, worded and grouped.

#include <fmt/core.h>

#include <algorithm>
#include <horario/model/detail/problem.hpp>
#include <horario/model/printable.hpp>

#include "base/competitions.hpp"
#include "base/flat_map.hpp"
#include "base/strings.hpp"
#include "base/wording.hpp"

namespace horario {
namespace {

using detail::tr;

std::string one_line_each(const std::vector<InputProblem>& problems) {
  std::string lines;
  for (const auto& problem : problems) lines += (lines.empty() ? "" : "\n") + problem.message();
  return lines;
}

/// What problems of one kind share: their words, without numbers and what is quoted.
std::string kind_of(const InputProblem& problem) {
  std::string kind = problem.file + '\n' + (detail::is_digit(problem.column[0]) ? "" : problem.column) + '\n';
  // Messages about repeated rows go on to name the course, unquoted.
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
    std::string rows;
    for (std::size_t i = 0; i < std::min(all.size(), rows_named) && all[i]->row != 0; ++i)
      rows += fmt::format("{}{}", i == 0 ? "" : ", ", all[i]->row);
    const Text count = rows.empty() ? tr("There are {} like this", all.size())
                       : all.size() > rows_named
                           ? tr("There are {} like this, in rows {} and later", all.size(), rows)
                           : tr("There are {} like this, in rows {}", all.size(), rows);
    detail::add_words(lines.back().fix, lines.back().wording.fix, detail::combine(". {}", count));
  }
  return lines;
}

std::string InputProblem::message() const { return message_in({}); }

std::string InputProblem::message_in(const Language& language) const {
  constexpr std::size_t longest_value = 100;
  const InputProblem said = detail::translated(*this, language);
  std::string line = said.file;
  const bool xml = detail::lower_case(file).ends_with(".xml");
  const bool fet = detail::lower_case(file).ends_with(".fet");
  const bool lines = xml || fet || detail::is_curriculum_path(file);
  if (row != 0) line += ", " + (lines ? tr("line {}", row) : tr("row {}", row)).in(language);
  if (!column.empty() && fet) line += ", " + column;
  if (!column.empty() && !fet)
    line += ", " + (xml ? tr("attribute {}", column) : tr("column {}", column)).in(language);
  if (!line.empty()) line += ": ";
  if (!value.empty()) {
    line += fmt::format("\"{}{}\" ", detail::first_bytes(value, longest_value),
                        value.size() > longest_value ? "..." : "");
  }
  return printable(fmt::format("{}{}. {}.", line, said.reason, said.fix));
}

InputError::InputError(std::vector<InputProblem> problems)
    : std::runtime_error(one_line_each(problems)), problems_(std::move(problems)) {}

InputError::InputError(std::vector<InputProblem> problems, std::vector<InputProblem> warnings)
    : InputError(std::move(problems)) {
  warnings_ = std::move(warnings);
}

InputProblem detail::problem_at(Text file, Row row, std::string_view column, std::string_view value,
                                Text reason, Text fix) {
  return {file.english(),
          row,
          std::string(column),
          std::string(value),
          reason.english(),
          fix.english(),
          {std::move(file), std::move(reason), std::move(fix)}};
}

InputProblem detail::problem_at(std::string_view file, Row row, std::string_view column,
                                std::string_view value, Text reason, Text fix) {
  return problem_at(Text(file), row, column, value, std::move(reason), std::move(fix));
}

InputProblem detail::problem_of(std::string_view file, Text reason, Text fix) {
  return problem_at(file, 0, {}, {}, std::move(reason), std::move(fix));
}

void detail::refuse(std::string_view file, Text reason, Text fix) {
  throw InputError({problem_of(file, std::move(reason), std::move(fix))});
}

InputProblem detail::translated(InputProblem problem, const Language& language) {
  problem.file = translated(problem.file, problem.wording.file, language);
  problem.reason = translated(problem.reason, problem.wording.reason, language);
  problem.fix = translated(problem.fix, problem.wording.fix, language);
  return problem;
}

Text detail::system_reason(std::error_code code) {
  using enum std::errc;
  if (code == no_such_file_or_directory) return tr("No such file or directory");
  if (code == permission_denied) return tr("Permission denied");
  if (code == operation_not_permitted) return tr("Operation not permitted");
  if (code == is_a_directory) return tr("Is a directory");
  if (code == not_a_directory) return tr("Not a directory");
  if (code == no_space_on_device) return tr("No space left on device");
  if (code == read_only_file_system) return tr("Read-only file system");
  if (code == filename_too_long) return tr("File name too long");
  if (code == file_too_large) return tr("File too large");
  if (code == address_in_use) return tr("Address already in use");
  return Text(code.message());
}

}  // namespace horario
