// The classic puzzles in Horario. gecode_models.hpp has the same models in the same order.
#pragma once

#include <horario/engine.hpp>

#include "instances.hpp"

namespace horario::bench::classic::for_horario {

using namespace engine;
using Variables = std::vector<IntVar>;

inline Variables sudoku(Problem& problem, const std::string& clues) {
  Variables cells = problem.add_integers(81, 1, 9);
  std::vector<Variables> groups(27);
  for (int i = 0; i < 81; ++i) {
    if (clues[i] != '.') problem.post(cells[i] == clues[i] - '0');
    for (const int group : {i / 9, 9 + i % 9, 18 + i / 27 * 3 + i % 9 / 3}) groups[group].push_back(cells[i]);
  }
  for (const Variables& group : groups) problem.all_different(group);
  return cells;
}

inline Variables money(Problem& problem) {
  Variables x = problem.add_integers(8, 0, 9);
  const IntVar s = x[0], e = x[1], n = x[2], d = x[3], m = x[4], o = x[5], r = x[6], y = x[7];
  problem.all_different(x);
  problem.post(s > 0 && m > 0);
  problem.post(1000 * (s + m) + 100 * (e + o) + 10 * (n + r) + d + e ==
               10000 * m + 1000 * o + 100 * n + 10 * e + y);
  return x;
}

inline Variables queens(Problem& problem, int n) {
  Variables rows = problem.add_integers(n, 0, n - 1);
  for (const int slope : {0, 1, -1}) {
    Expressions lines;
    for (int column = 0; column < n; ++column) lines.push_back(rows[column] + slope * column);
    problem.all_different(lines);
  }
  return rows;
}

inline Variables magic_square(Problem& problem, int n) {
  Variables cells = problem.add_integers(n * n, 1, n * n);
  problem.all_different(cells);
  const auto add_line = [&](int first, int step) {
    Expression line = 0;
    for (int i = 0; i < n; ++i) line += cells[first + i * step];
    problem.post(line == n * (n * n + 1) / 2);
  };
  for (int i = 0; i < n; ++i) {
    add_line(i * n, 1);
    add_line(i, n);
  }
  add_line(0, n + 1);
  add_line(n - 1, n - 1);
  for (const int corner : {n - 1, n * n - n, n * n - 1}) problem.post(cells[0] < cells[corner]);
  return cells;
}

inline Variables golomb(Problem& problem, int n) {
  Variables marks = problem.add_integers(n, 0, n * n, Kept::by_bounds);
  problem.post(marks[0] == 0);
  Variables distances;
  for (int i = 0; i < n; ++i) {
    for (int j = i + 1; j < n; ++j) {
      distances.push_back(problem.define(marks[j] - marks[i]));
      problem.post(distances.back() >= (j - i) * (j - i + 1) / 2);
    }
  }
  problem.all_different(distances);
  problem.post(distances.front() < distances.back());
  return marks;
}

inline Variables job_shop(Problem& problem, const Instance& shop) {
  Variables times = problem.add_integers(shop.task_count() + 1, 0, shop.horizon(), Kept::by_bounds);
  std::vector<Expressions> starts(shop.size), durations(shop.size);
  for (int i = 0; i < shop.task_count(); ++i) {
    const auto [machine, duration] = shop.tasks[i];
    problem.post(times[i] + duration <= times[shop.after(i)]);
    starts[machine].push_back(times[i]);
    durations[machine].push_back(duration);
  }
  for (int m = 0; m < shop.size; ++m) problem.post(no_overlap(starts[m], durations[m]));
  return times;
}

}  // namespace horario::bench::classic::for_horario
