// A small dense simplex for packing: the most that the columns can total, within each row's capacity.
#pragma once

#include <algorithm>
#include <cstdint>
#include <horario/engine/detail/containers.hpp>
#include <numeric>
#include <span>

namespace horario::engine::detail {

/// Its answers are floating point and may stop short, so they serve as hints that the caller checks exactly.
class PackingProgram {
 public:
  PackingProgram(std::span<const double> capacities, std::size_t columns)
      : rows_(capacities.size()),
        columns_(columns),
        cells_((rows_ + 1) * (columns + 1)),
        names_(columns + rows_) {
    std::iota(names_.begin(), names_.end(), 0);
    // Slightly different capacities keep the many ties from stalling it.
    for (std::size_t row = 0; row < rows_; ++row)
      at(row, columns_) = capacities[row] + 1e-7 * static_cast<double>(1 + row * 37 % 101);
    for (std::size_t column = 0; column < columns_; ++column) at(rows_, column) = -1;
  }

  void add(std::size_t row, std::size_t column, double weight = 1) { at(row, column) = weight; }

  /// Asks `stop()` before each pivot.
  template <class Stop>
  void solve(Stop stop) {
    for (std::size_t pivots = 0; pivots < 8 * rows_ && !stop(); ++pivots) {
      const double* gains = &at(rows_, 0);
      const auto column = static_cast<std::size_t>(std::min_element(gains, gains + columns_) - gains);
      if (gains[column] > -tolerance) return;
      std::size_t best = rows_;
      for (std::size_t row = 0; row < rows_; ++row)
        if (at(row, column) > tolerance &&
            (best == rows_ || at(row, columns_) * at(best, column) < at(best, columns_) * at(row, column)))
          best = row;
      if (best == rows_) return;
      pivot(best, column);
    }
  }

  [[nodiscard]] std::vector<double> amounts() {
    std::vector<double> amounts(columns_);
    for (std::size_t row = 0; row < rows_; ++row)
      if (names_[columns_ + row] < columns_) amounts[names_[columns_ + row]] = at(row, columns_);
    return amounts;
  }

  /// The dual price of each row.
  [[nodiscard]] std::vector<double> prices() {
    std::vector<double> prices(rows_);
    for (std::size_t column = 0; column < columns_; ++column)
      if (names_[column] >= columns_) prices[names_[column] - columns_] = std::max(0.0, at(rows_, column));
    return prices;
  }

 private:
  static constexpr double tolerance = 1e-7;

  double& at(std::size_t row, std::size_t column) { return cells_[row * (columns_ + 1) + column]; }

  void pivot(std::size_t row, std::size_t column) {
    const double inverse = 1 / at(row, column);
    double* source = &at(row, 0);
    source[column] = 1;
    for (std::size_t c = 0; c <= columns_; ++c) source[c] *= inverse;
    for (std::size_t r = 0; r <= rows_; ++r) {
      double* target = &at(r, 0);
      const double factor = target[column];
      if (r == row || (factor < 1e-12 && factor > -1e-12)) continue;
      target[column] = 0;
      for (std::size_t c = 0; c <= columns_; ++c) target[c] -= factor * source[c];
    }
    std::swap(names_[column], names_[columns_ + row]);
  }

  std::size_t rows_;
  std::size_t columns_;
  std::vector<double> cells_;  ///< The last row is the objective, and the last column the capacity left.
  Vector<std::size_t> names_;  ///< What each column, then each row, now stands for; slacks follow columns.
};

}  // namespace horario::engine::detail
