// The classic puzzles in Gecode. horario_models.hpp has the same models in the same order.
#pragma once

#include <gecode/int.hh>
#include <gecode/minimodel.hh>

#include "instances.hpp"

namespace horario::bench::classic::for_gecode {

using namespace Gecode;

/// Every model in Gecode needs a class like this.
struct Model : Space {
  IntVarArray variables;
  Model() = default;
  Model(Model& other) : Space(other) { variables.update(*this, other.variables); }
  Space* copy() override { return new Model(*this); }
};

inline IntVarArgs sudoku(Space& home, const std::string& clues) {
  IntVarArgs cells(home, 81, 1, 9);
  for (int i = 0; i < 81; ++i)
    if (clues[i] != '.') rel(home, cells[i], IRT_EQ, clues[i] - '0');
  const Matrix<IntVarArgs> grid(cells, 9);
  for (int i = 0; i < 9; ++i) {
    distinct(home, grid.row(i), IPL_DOM);
    distinct(home, grid.col(i), IPL_DOM);
    distinct(home, grid.slice(i / 3 * 3, i / 3 * 3 + 3, i % 3 * 3, i % 3 * 3 + 3), IPL_DOM);
  }
  return cells;
}

inline IntVarArgs money(Space& home) {
  IntVarArgs x(home, 8, 0, 9);
  const IntVar s = x[0], e = x[1], n = x[2], d = x[3], m = x[4], o = x[5], r = x[6], y = x[7];
  distinct(home, x);
  rel(home, s > 0 && m > 0);
  rel(home,
      1000 * (s + m) + 100 * (e + o) + 10 * (n + r) + d + e == 10000 * m + 1000 * o + 100 * n + 10 * e + y);
  return x;
}

inline IntVarArgs queens(Space& home, int n) {
  IntVarArgs rows(home, n, 0, n - 1);
  distinct(home, rows);
  distinct(home, IntArgs::create(n, 0, 1), rows);
  distinct(home, IntArgs::create(n, 0, -1), rows);
  return rows;
}

inline IntVarArgs magic_square(Space& home, int n) {
  IntVarArgs cells(home, n * n, 1, n * n);
  distinct(home, cells);
  const int total = n * (n * n + 1) / 2;
  for (int i = 0; i < n; ++i) {
    linear(home, cells.slice(i * n, 1, n), IRT_EQ, total);
    linear(home, cells.slice(i, n, n), IRT_EQ, total);
  }
  linear(home, cells.slice(0, n + 1, n), IRT_EQ, total);
  linear(home, cells.slice(n - 1, n - 1, n), IRT_EQ, total);
  for (const int corner : {n - 1, n * n - n, n * n - 1}) rel(home, cells[0] < cells[corner]);
  return cells;
}

inline IntVarArgs golomb(Space& home, int n) {
  IntVarArgs marks(home, n, 0, n * n);
  rel(home, marks[0] == 0);
  IntVarArgs distances;
  for (int i = 0; i < n; ++i) {
    for (int j = i + 1; j < n; ++j) {
      distances << expr(home, marks[j] - marks[i]);
      rel(home, distances[distances.size() - 1] >= (j - i) * (j - i + 1) / 2);
    }
  }
  distinct(home, distances, IPL_BND);
  rel(home, distances[0] < distances[distances.size() - 1]);
  return marks;
}

inline IntVarArgs job_shop(Space& home, const Instance& shop) {
  IntVarArgs times(home, shop.task_count() + 1, 0, shop.horizon());
  std::vector<IntVarArgs> starts(shop.size);
  std::vector<IntArgs> durations(shop.size);
  for (int i = 0; i < shop.task_count(); ++i) {
    const auto [machine, duration] = shop.tasks[i];
    rel(home, times[i] + duration <= times[shop.after(i)]);
    starts[machine] << times[i];
    durations[machine] << duration;
  }
  for (int m = 0; m < shop.size; ++m) unary(home, starts[m], durations[m], IPL_ADVANCED);
  return times;
}

}  // namespace horario::bench::classic::for_gecode
