#include "instances.hpp"

namespace horario::bench::classic {
namespace {

/// Arto Inkala's puzzle of 2012.
Instance sudoku() {
  return {.name = "sudoku",
          .puzzle = Puzzle::sudoku,
          .clues =
              "8........"
              "..36....."
              ".7..9.2.."
              ".5...7..."
              "....457.."
              "...1...3."
              "..1....68"
              "..85...1."
              ".9....4.."};
}

/// Henry Dudeney's sum.
Instance money() { return {"send-more-money", Puzzle::money}; }

/// Fisher and Thompson's six jobs on six machines.
Instance ft06() {
  return {.name = "ft06",
          .puzzle = Puzzle::job_shop,
          .size = 6,
          .known = 55,
          .tasks = {{2, 1}, {0, 3}, {1, 6},  {3, 7},  {5, 3},  {4, 6},  //
                    {1, 8}, {2, 5}, {4, 10}, {5, 10}, {0, 10}, {3, 4},  //
                    {2, 5}, {3, 4}, {5, 8},  {0, 9},  {1, 1},  {4, 7},  //
                    {1, 5}, {0, 5}, {2, 5},  {3, 3},  {4, 8},  {5, 9},  //
                    {2, 9}, {1, 3}, {4, 5},  {5, 4},  {0, 3},  {3, 1},  //
                    {1, 3}, {3, 3}, {5, 9},  {0, 10}, {4, 4},  {2, 1}}};
}

/// Lawrence's first ten jobs on five machines.
Instance la01() {
  return {.name = "la01",
          .puzzle = Puzzle::job_shop,
          .size = 5,
          .known = 666,
          .tasks = {{1, 21}, {0, 53}, {4, 95}, {3, 55}, {2, 34},  //
                    {0, 21}, {3, 52}, {4, 16}, {2, 26}, {1, 71},  //
                    {3, 39}, {4, 98}, {1, 42}, {2, 31}, {0, 12},  //
                    {1, 77}, {0, 55}, {4, 79}, {2, 66}, {3, 77},  //
                    {0, 83}, {3, 34}, {2, 64}, {1, 19}, {4, 37},  //
                    {1, 54}, {2, 43}, {4, 79}, {0, 92}, {3, 62},  //
                    {3, 69}, {4, 77}, {1, 87}, {2, 87}, {0, 93},  //
                    {2, 38}, {0, 60}, {1, 41}, {3, 24}, {4, 83},  //
                    {3, 17}, {1, 49}, {4, 25}, {0, 44}, {2, 98},  //
                    {4, 77}, {3, 79}, {2, 43}, {1, 75}, {0, 96}}};
}

}  // namespace

int Instance::horizon() const {
  int total = 0;
  for (const Task& task : tasks) total += task.duration;
  return total;
}

int Instance::after(int task) const {
  const bool last = (task + 1) % size == 0;
  return last ? task_count() : task + 1;
}

std::vector<Instance> instances() {
  return {sudoku(),
          money(),
          {.name = "queens-12-all", .puzzle = Puzzle::all_queens, .size = 12, .known = 14'200},
          {.name = "queens-200", .puzzle = Puzzle::queens, .size = 200},
          {.name = "magic-square-7", .puzzle = Puzzle::magic_square, .size = 7},
          {.name = "golomb-9", .puzzle = Puzzle::golomb, .size = 9, .known = 44},
          ft06(),
          la01()};
}

std::vector<Instance> small_instances() {
  return {sudoku(),
          money(),
          {.name = "queens-6-all", .puzzle = Puzzle::all_queens, .size = 6, .known = 4},
          {.name = "queens-20", .puzzle = Puzzle::queens, .size = 20},
          {.name = "magic-square-4", .puzzle = Puzzle::magic_square, .size = 4},
          {.name = "golomb-6", .puzzle = Puzzle::golomb, .size = 6, .known = 17},
          ft06()};
}

}  // namespace horario::bench::classic
