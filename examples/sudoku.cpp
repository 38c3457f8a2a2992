// A sudoku: integers, and groups of them that differ.
#include <horario/engine.hpp>
#include <iostream>
#include <set>

using namespace horario::engine;

constexpr std::string_view clues =
    "...6..74."
    "....3.1.6"
    "...759.3."
    ".....28.1"
    "9.......2"
    "6.24....."
    ".4.978..."
    "3.9.4...."
    ".67..5...";

/// A cell's row, column and box, numbered from 0 to 26.
std::array<int, 3> groups_of(int cell) {
  const int row = cell / 9, column = cell % 9;
  return {row, 9 + column, 18 + row / 3 * 3 + column / 3};
}

bool is_solved(const std::vector<Int>& digits) {
  std::set<std::pair<int, Int>> seen;
  for (int cell = 0; cell < 81; ++cell) {
    if (clues[cell] != '.' && digits[cell] != clues[cell] - '0') return false;
    for (const int group : groups_of(cell)) seen.emplace(group, digits[cell]);
  }
  return std::ssize(seen) == 27 * 9;
}

int main() {
  Problem problem;
  const std::vector<IntVar> cells = problem.add_integers(81, 1, 9);
  std::array<std::vector<IntVar>, 27> groups;
  for (int cell = 0; cell < 81; ++cell) {
    if (clues[cell] != '.') problem.post(cells[cell] == clues[cell] - '0');
    for (const int group : groups_of(cell)) groups[group].push_back(cells[cell]);
  }
  for (const auto& group : groups) problem.post(all_different(group));

  const Result result = solve(problem);
  if (result.status != Status::solved) return 1;

  std::vector<Int> digits;
  for (const IntVar cell : cells) {
    digits.push_back(result[cell]);
    std::cout << result[cell] << (digits.size() % 9 == 0 ? '\n' : ' ');
  }
  const bool unique = count_solutions(problem).statistics.solutions == 1;
  return is_solved(digits) && unique ? 0 : 1;
}
