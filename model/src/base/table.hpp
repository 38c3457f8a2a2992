// A table of text: what every file format is turned into, and made from.
#pragma once

#include <horario/model/semester.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace horario::detail {

/// Rows of cells in one buffer. Rows may differ in width; a cell past the end of its row is empty.
class Table {
 public:
  void reserve(std::size_t bytes) { text_.reserve(bytes); }

  /// Adds a cell to the row being built.
  void add(std::string_view cell) {
    text_ += cell;
    cell_bounds_.push_back(text_.size());
  }

  /// Ends the row being built, which a spreadsheet shows as row `number`.
  void end_row(Row number) {
    row_bounds_.push_back(cell_bounds_.size() - 1);
    numbers_.push_back(number);
  }

  [[nodiscard]] std::size_t cells() const { return cell_bounds_.size() - 1; }
  [[nodiscard]] std::size_t rows() const { return numbers_.size(); }
  [[nodiscard]] std::size_t width(std::size_t row) const { return row_bounds_[row + 1] - row_bounds_[row]; }
  [[nodiscard]] Row number(std::size_t row) const { return numbers_[row]; }

  [[nodiscard]] std::string_view at(std::size_t row, std::size_t column) const {
    if (column >= width(row)) return {};
    const std::size_t cell = row_bounds_[row] + column;
    return {text_.data() + cell_bounds_[cell], cell_bounds_[cell + 1] - cell_bounds_[cell]};
  }

 private:
  std::string text_;
  std::vector<std::size_t> cell_bounds_{0};
  std::vector<std::size_t> row_bounds_{0};
  std::vector<Row> numbers_;
};

}  // namespace horario::detail
