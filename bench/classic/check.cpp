// Judges an answer by the rules of its puzzle, with neither solver's help.
#include <algorithm>
#include <set>
#include <stdexcept>

#include "instances.hpp"

namespace horario::bench::classic {
namespace {

using Values = std::vector<int>;

void require(bool holds, const char* otherwise) {
  if (!holds) throw std::runtime_error(otherwise);
}

void require_shape(const Values& values, int count, int least, int greatest) {
  require(std::ssize(values) == count, "the answer has the wrong number of values");
  const auto [low, high] = std::ranges::minmax(values);
  require(least <= low && high <= greatest, "a value is out of range");
}

void require_different(const Values& values) {
  require(std::set(values.begin(), values.end()).size() == values.size(), "a value is repeated");
}

void check_sudoku(const std::string& clues, const Values& cells) {
  require_shape(cells, 81, 1, 9);
  for (int a = 0; a < 81; ++a) {
    require(clues[a] == '.' || clues[a] == '0' + cells[a], "a clue was changed");
    for (int b = 0; b < a; ++b) {
      const bool same_line = a / 9 == b / 9 || a % 9 == b % 9;
      const bool same_box = a / 27 == b / 27 && a % 9 / 3 == b % 9 / 3;
      if (same_line || same_box) require(cells[a] != cells[b], "a digit is repeated");
    }
  }
}

/// The letters are S, E, N, D, M, O, R and Y, and 9567 + 1085 = 10652 is the only solution.
void check_money(const Values& letters) {
  require(letters == Values{9, 5, 6, 7, 1, 0, 8, 2}, "the sum is wrong");
}

void check_queens(int size, const Values& rows) {
  require_shape(rows, size, 0, size - 1);
  require_different(rows);
  for (int a = 0; a < size; ++a)
    for (int b = 0; b < a; ++b) require(std::abs(rows[a] - rows[b]) != a - b, "two queens share a diagonal");
}

void check_magic_square(int size, const Values& cells) {
  require_shape(cells, size * size, 1, size * size);
  require_different(cells);
  const auto check_line = [&](int first, int step) {
    int total = 0;
    for (int i = 0; i < size; ++i) total += cells[first + i * step];
    require(2 * total == size * (size * size + 1), "a line has the wrong sum");
  };
  for (int i = 0; i < size; ++i) {
    check_line(i * size, 1);
    check_line(i, size);
  }
  check_line(0, size + 1);
  check_line(size - 1, size - 1);
}

void check_golomb(int size, const Values& marks) {
  require_shape(marks, size, 0, marks.back());
  require_different(marks);
  Values distances;
  for (int a = 0; a < size; ++a)
    for (int b = 0; b < a; ++b) distances.push_back(std::abs(marks[a] - marks[b]));
  require_different(distances);
}

/// The values are the start of each task, and then the time by which all have ended.
void check_job_shop(const Instance& shop, const Values& starts) {
  const int tasks = shop.task_count();
  require_shape(starts, tasks + 1, 0, shop.horizon());
  const auto end = [&](int task) { return starts[task] + shop.tasks[task].duration; };
  for (int a = 0; a < tasks; ++a) {
    require(end(a) <= starts.back(), "a task ends too late");
    for (int b = 0; b < a; ++b) {
      if (a / shop.size == b / shop.size) require(end(b) <= starts[a], "a job's tasks are out of order");
      if (shop.tasks[a].machine == shop.tasks[b].machine)
        require(end(a) <= starts[b] || end(b) <= starts[a], "a machine has two tasks at once");
    }
  }
}

}  // namespace

void check(const Instance& instance, const Answer& answer) {
  const Values& values = answer.values;
  require(!values.empty(), "it found no solution");
  if (instance.minimises()) require(values.back() == instance.known, "the cost is not the least");
  if (instance.counts())
    require(answer.solutions == static_cast<std::uint64_t>(instance.known), "the count is wrong");
  switch (instance.puzzle) {
    case Puzzle::sudoku:
      return check_sudoku(instance.clues, values);
    case Puzzle::money:
      return check_money(values);
    case Puzzle::all_queens:
    case Puzzle::queens:
      return check_queens(instance.size, values);
    case Puzzle::magic_square:
      return check_magic_square(instance.size, values);
    case Puzzle::golomb:
      return check_golomb(instance.size, values);
    case Puzzle::job_shop:
      return check_job_shop(instance, values);
  }
}

}  // namespace horario::bench::classic
