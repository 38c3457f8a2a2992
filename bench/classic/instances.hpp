// The classic puzzles as data, with no solver in sight.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace horario::bench::classic {

enum class Puzzle : std::uint8_t { sudoku, money, all_queens, queens, magic_square, golomb, job_shop };

struct Task {
  int machine;
  int duration;
};

struct Instance {
  std::string name;
  Puzzle puzzle;
  int size = 0;               ///< The side of a board, the marks of a ruler, or the machines of a shop.
  int known = 0;              ///< The least cost, or the number of solutions, if that is asked for.
  std::string clues{};        ///< Of a sudoku, row by row, with a dot for a blank.
  std::vector<Task> tasks{};  ///< Of a shop, job by job. Each job has a task for each machine, in its order.

  /// The cost is the last variable of the model.
  [[nodiscard]] bool minimises() const { return puzzle == Puzzle::golomb || puzzle == Puzzle::job_shop; }
  [[nodiscard]] bool counts() const { return puzzle == Puzzle::all_queens; }
  [[nodiscard]] int task_count() const { return static_cast<int>(tasks.size()); }
  /// The time that the tasks take one after another.
  [[nodiscard]] int horizon() const;
  /// The next task of the same job. After a job's last, it is the number of tasks.
  [[nodiscard]] int after(int task) const;
};

/// A solver's answer, once its search has ended in time.
struct Answer {
  std::vector<int> values;  ///< Of the model's variables, in the last solution.
  std::uint64_t solutions = 0;
};

[[nodiscard]] std::vector<Instance> instances();

/// One of each puzzle, small enough to take milliseconds.
[[nodiscard]] std::vector<Instance> small_instances();

/// Throws std::runtime_error unless `answer` is right.
void check(const Instance& instance, const Answer& answer);

}  // namespace horario::bench::classic
