#include "model_files.hpp"

#include <algorithm>
#include <cstdlib>
#include <span>

namespace horario::bench {
namespace {

void write_list(std::span<const int> numbers, std::ostream& out) {
  out << '[';
  for (std::size_t i = 0; i < numbers.size(); ++i) out << (i == 0 ? "" : ",") << numbers[i];
  out << ']';
}

int negation(int literal) { return -literal - 1; }

/// As a constraint on literals where there is one, since without presolve CP-SAT would not see that.
void write_constraint(const Program::Row& row, std::ostream& out) {
  std::vector<int> literals = row.columns;
  int least = 0;
  for (std::size_t i = 0; i < literals.size(); ++i) {
    if (row.weights[i] >= 0) continue;
    literals[i] = negation(literals[i]);
    least += row.weights[i];
  }
  const bool plain = std::ranges::all_of(row.weights, [](int weight) { return std::abs(weight) == 1; });
  if (plain && row.bound - least == 1) {
    out << (row.exact ? "exactly_one" : "at_most_one") << "{literals:";
    write_list(literals, out);
  } else if (plain && !row.exact && row.bound - least == std::ssize(literals) - 1) {
    std::ranges::transform(literals, literals.begin(), negation);
    out << "bool_or{literals:";
    write_list(literals, out);
  } else {
    out << "linear{domain:[" << (row.exact ? row.bound : std::min(least, row.bound)) << ',' << row.bound
        << "] coeffs:";
    write_list(row.weights, out);
    out << " vars:";
    write_list(row.columns, out);
  }
  out << '}';
}

}  // namespace

void write_mps(const Program& program, std::ostream& out) {
  std::vector<std::vector<std::pair<std::size_t, int>>> entries(program.columns);
  out << "NAME horario FREE\nROWS\n N cost\n";
  for (std::size_t number = 0; const Program::Row& row : program.rows) {
    out << (row.exact ? " E r" : " L r") << ++number << '\n';
    for (std::size_t i = 0; i < row.columns.size(); ++i)
      entries[row.columns[i]].emplace_back(number, row.weights[i]);
  }
  out << "COLUMNS\n";
  for (int column = 0; column < program.columns; ++column) {
    if (entries[column].empty()) out << " x" << column << " cost 0\n";
    for (const auto& [row, weight] : entries[column])
      out << " x" << column << " r" << row << ' ' << weight << '\n';
  }
  out << "RHS\n";
  for (std::size_t number = 0; const Program::Row& row : program.rows)
    out << " rhs r" << ++number << ' ' << row.bound << '\n';
  out << "BOUNDS\n";
  for (int column = 0; column < program.columns; ++column) out << " BV bound x" << column << '\n';
  out << "ENDATA\n";
}

void write_cp_model(const Program& program, std::ostream& out) {
  for (int column = 0; column < program.columns; ++column) out << "variables{domain:[0,1]}\n";
  for (const Program::Row& row : program.rows) {
    out << "constraints{";
    write_constraint(row, out);
    out << "}\n";
  }
}

}  // namespace horario::bench
