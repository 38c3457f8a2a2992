#include "lp/solution_file.hpp"

#include <span>

#include "base/strings.hpp"
#include "read/cells/scan.hpp"

namespace horario::detail {
namespace {

struct SolutionLine {
  std::string_view text;
  Row row;

  [[nodiscard]] Items words() const { return split_list(text, " \t"); }
};

using SolutionLines = std::span<const SolutionLine>;

std::vector<SolutionLine> filled_lines(std::string_view text) {
  std::vector<SolutionLine> lines;
  for (Row row = 1; !text.empty(); ++row)
    if (const auto line = trim(take_line(text)); !line.empty()) lines.push_back({line, row});
  return lines;
}

std::string_view word_at(const Items& words, std::size_t index) {
  return index < words.size() ? words[index] : std::string_view();
}

constexpr std::string_view cbc_objective = " - objective value";

/// "index name value dual", after "**" if the value is out of bounds.
SolutionFile split_cbc(SolutionLines lines) {
  SolutionFile file{"CBC", lines[0].text.substr(0, lines[0].text.find(cbc_objective)), {}};
  for (const SolutionLine& line : lines.subspan(1)) {
    const Items words = split_list(line.text, " \t*");
    file.entries.push_back({word_at(words, 1), word_at(words, 2), line.row});
  }
  return file;
}

/// "name value", then the index if sparse. The duals come later, under the same names.
SolutionFile split_highs_raw(SolutionLines lines) {
  SolutionFile file{"HiGHS", lines.size() > 1 ? lines[1].text : std::string_view(), {}};
  bool in_columns = false;
  for (const SolutionLine& line : lines) {
    if (line.text.starts_with("# Rows") || line.text.starts_with("# Dual")) break;
    if (in_columns) {
      const Items words = line.words();
      file.entries.push_back({word_at(words, 0), word_at(words, 1), line.row});
    }
    in_columns = in_columns || line.text.starts_with("# Columns");
  }
  return file;
}

/// "index [basis status] lower upper primal [dual] [type] name", and the status after the rows.
SolutionFile split_highs_pretty(SolutionLines lines) {
  constexpr std::string_view status = "Model status:";
  SolutionFile file{"HiGHS", {}, {}};
  bool in_columns = true;
  for (const SolutionLine& line : lines.subspan(1)) {
    if (line.text.starts_with(status)) file.status = trim(line.text.substr(status.size()));
    in_columns = in_columns && line.text != "Rows";
    if (!in_columns || line.text.starts_with("Index")) continue;
    const Items words = line.words();
    const bool has_basis = word_at(words, 1).find_first_of("0123456789") == std::string_view::npos;
    const std::size_t primal = has_basis ? 4 : 3;
    // With no solution the columns are still listed, and the type or the name follows the bounds.
    if (primal + 1 >= words.size() || is_capital_letter(words[primal][0])) continue;
    file.entries.push_back({words.back(), words[primal], line.row});
  }
  return file;
}

}  // namespace

std::optional<SolutionFile> split_solution(std::string_view text) {
  const std::vector<SolutionLine> lines = filled_lines(text);
  if (lines.empty()) return std::nullopt;
  if (lines[0].text == "Model status") return split_highs_raw(lines);
  if (lines[0].text == "Columns") return split_highs_pretty(lines);
  if (lines[0].text.find(cbc_objective) != std::string_view::npos) return split_cbc(lines);
  return std::nullopt;
}

}  // namespace horario::detail
