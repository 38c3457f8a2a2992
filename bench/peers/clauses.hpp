// Clauses for CaDiCaL. Column c is the literal c + 1.
#pragma once

#include <algorithm>
#include <array>
#include <cadical.hpp>
#include <cmath>
#include <span>
#include <vector>

namespace horario::bench {

class Clauses {
 public:
  Clauses(CaDiCaL::Solver& solver, int columns, std::size_t most_pairwise)
      : solver_(solver), most_pairwise_(most_pairwise), last_(columns) {
    solver.reserve(columns);
  }

  static std::vector<int> literals(std::vector<int> columns) {
    for (int& column : columns) ++column;
    return columns;
  }

  void clause(std::span<const int> any) {
    for (const int literal : any) solver_.add(literal);
    solver_.add(0);
  }

  void implies(int premise, int conclusion) { clause(std::array{-premise, conclusion}); }

  std::vector<int> fresh(std::size_t count) {
    std::vector<int> result(count);
    for (int& literal : result) literal = ++last_;
    return result;
  }

  int fresh() { return ++last_; }

  /// Pairwise when few; otherwise laid out in a grid, of which at most one row and one column are used.
  void at_most_one(const std::vector<int>& all) {
    if (all.size() <= most_pairwise_) {
      for (std::size_t i = 0; i < all.size(); ++i)
        for (std::size_t j = 0; j < i; ++j) implies(all[i], -all[j]);
      return;
    }
    const auto width = static_cast<std::size_t>(std::ceil(std::sqrt(all.size())));
    const std::vector<int> rows = fresh((all.size() + width - 1) / width);
    const std::vector<int> columns = fresh(width);
    for (std::size_t i = 0; i < all.size(); ++i) {
      implies(all[i], rows[i / width]);
      implies(all[i], columns[i % width]);
    }
    at_most_one(rows);
    at_most_one(columns);
  }

  /// A sequential counter: over[k] holds when more than k of the literals so far do.
  void at_most(int most, const std::vector<int>& all) {
    std::vector<int> before;
    for (const int literal : all) {
      std::vector<int> over = fresh(std::min<std::size_t>(before.size(), most) + 1);
      implies(literal, over[0]);
      for (std::size_t k = 0; k < before.size(); ++k) {
        implies(before[k], over[k]);
        if (k + 1 < over.size()) clause(std::array{-literal, -before[k], over[k + 1]});
      }
      if (std::ssize(over) > most) clause(std::array{-over.back()});
      before = std::move(over);
    }
  }

 private:
  CaDiCaL::Solver& solver_;
  std::size_t most_pairwise_;
  int last_;
};

}  // namespace horario::bench
