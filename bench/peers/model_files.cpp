#include "model_files.hpp"

namespace horario::bench {
namespace {

/// The sum of `columns`, less the column `minus` if there is one, is at most or exactly `bound`.
struct LinearRow {
  std::span<const int> columns;
  bool exact = false;
  int bound = 1;
  int minus = -1;
};

template <class Visit>
void for_each_row(const ZeroOne& model, Visit visit) {
  for (Id variable = 0; variable < model.variables(); ++variable) {
    const std::vector<int> columns = model.columns_of(variable);
    visit(LinearRow{columns, true});
  }
  for (const auto& point : model.points) visit(LinearRow{point.columns, point.taken});
  for (const auto& reliance : model.reliances) visit(LinearRow{reliance.columns, false, 0, reliance.course});
  for (const auto& limit : model.limits) visit(LinearRow{limit.courses, false, limit.most});
}

void write_list(std::span<const int> numbers, std::ostream& out) {
  out << '[';
  for (std::size_t i = 0; i < numbers.size(); ++i) out << (i == 0 ? "" : ",") << numbers[i];
  out << ']';
}

}  // namespace

void write_mps(const ZeroOne& model, std::ostream& out) {
  std::vector<std::vector<int>> rows_of(model.columns);  // Rows count from 1; the sign is the coefficient's.
  std::vector<int> bounds;
  out << "NAME horario FREE\nROWS\n N cost\n";
  for_each_row(model, [&](const LinearRow& row) {
    bounds.push_back(row.bound);
    const auto number = static_cast<int>(bounds.size());
    out << (row.exact ? " E r" : " L r") << number << '\n';
    for (const int column : row.columns) rows_of[column].push_back(number);
    if (row.minus >= 0) rows_of[row.minus].push_back(-number);
  });
  out << "COLUMNS\n";
  for (int column = 0; column < model.columns; ++column)
    for (const int row : rows_of[column])
      out << " x" << column << " r" << std::abs(row) << (row > 0 ? " 1\n" : " -1\n");
  out << "RHS\n";
  for (std::size_t row = 0; row < bounds.size(); ++row)
    out << " rhs r" << row + 1 << ' ' << bounds[row] << '\n';
  out << "BOUNDS\n";
  for (int column = 0; column < model.columns; ++column) out << " BV bound x" << column << '\n';
  out << "ENDATA\n";
}

void write_cp_model(const ZeroOne& model, std::ostream& out) {
  for (int column = 0; column < model.columns; ++column) out << "variables{domain:[0,1]}\n";
  for_each_row(model, [&](const LinearRow& row) {
    std::vector<int> literals(row.columns.begin(), row.columns.end());
    if (row.minus >= 0) literals.push_back(-row.minus - 1);  // Its negation, which raises the bound to 1.
    if (row.minus >= 0 || row.bound == 1) {
      out << "constraints{" << (row.exact ? "exactly_one" : "at_most_one") << "{literals:";
    } else {
      out << "constraints{linear{domain:[0," << row.bound << "] coeffs:";
      write_list(std::vector<int>(literals.size(), 1), out);
      out << " vars:";
    }
    write_list(literals, out);
    out << "}}\n";
  });
}

}  // namespace horario::bench
