#include "answers.hpp"

#include <charconv>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace horario::bench {
namespace {

struct AnswerRow {
  std::string where;
  std::vector<std::string> cells;  ///< At least three.

  [[noreturn]] void expected(const std::string& what) const {
    throw std::runtime_error(where + ": expected " + what);
  }

  template <class Number>
  [[nodiscard]] Number number(std::size_t cell, Number least, const std::string& what) const {
    Number value = 0;
    const char* const last = cells[cell].data() + cells[cell].size();
    const auto [end, error] = std::from_chars(cells[cell].data(), last, value);
    if (error != std::errc() || end != last || value < least) expected(what);
    return value;
  }
};

std::vector<std::string> trimmed_cells(const std::string& line) {
  constexpr const char* padding = " \t\r\"";
  std::vector<std::string> cells;
  std::istringstream text(line);
  for (std::string cell; std::getline(text, cell, ',');) {
    cell.erase(cell.find_last_not_of(padding) + 1);
    cells.push_back(cell.erase(0, cell.find_first_not_of(padding)));
  }
  cells.resize(std::max<std::size_t>(cells.size(), 3));
  return cells;
}

std::optional<AnswerRow> row_for(const std::filesystem::path& instance) {
  const std::string answers = (instance.parent_path() / "answers.csv").string();
  const std::string name = (is_directory(instance) ? instance.filename() : instance.stem()).string();
  std::ifstream file(answers);
  std::string line;
  for (int row = 1; std::getline(file, line); ++row)
    if (auto cells = trimmed_cells(line); cells[0] == name || cells[0] == instance.filename().string())
      return AnswerRow{answers + ", line " + std::to_string(row), std::move(cells)};
  return std::nullopt;
}

}  // namespace

Listed listed_answer(const std::filesystem::path& instance) {
  Listed listed;
  const std::optional<AnswerRow> row = row_for(instance);
  if (!row) return listed;
  if (row->cells[1] == "solvable")
    listed.status = engine::Status::solved;
  else if (row->cells[1] == "impossible")
    listed.status = engine::Status::impossible;
  else if (!row->cells[1].empty())
    row->expected("'solvable', 'impossible' or nothing after the first comma");
  if (!row->cells[2].empty())
    listed.solutions =
        row->number<std::uint64_t>(2, 0, "a number of solutions or nothing after the second comma");
  return listed;
}

std::optional<Id> listed_chromatic_number(const std::filesystem::path& graph) {
  const std::optional<AnswerRow> row = row_for(graph);
  if (!row) return std::nullopt;
  return row->number<Id>(1, 1, "a chromatic number of 1 or more after the comma");
}

}  // namespace horario::bench
