#include "csp_columns.hpp"

#include <algorithm>
#include <numeric>

namespace horario::bench {

std::vector<int> CspColumns::of(std::size_t variable) const {
  std::vector<int> columns(csp_.sizes[variable]);
  std::iota(columns.begin(), columns.end(), first_[variable]);
  return columns;
}

Assignment CspColumns::assignment(std::span<const int> ones) const {
  Assignment values(csp_.sizes.size(), -1);
  for (const int column : ones) {
    const auto variable = std::ranges::upper_bound(first_, column) - first_.begin() - 1;
    values.at(variable) = column - first_[variable];
  }
  return values;
}

void CspColumns::fill(Arc& arc, const BinaryCsp::Constraint& constraint, bool back, int value) const {
  const int other = back ? constraint.x : constraint.y;
  arc.column = first_[back ? constraint.y : constraint.x] + value;
  arc.back = back;
  arc.conflicts.clear();
  arc.supports.clear();
  for (int theirs = 0; theirs < csp_.sizes[other]; ++theirs) {
    const bool forbidden =
        back ? csp_.forbids(constraint, theirs, value) : csp_.forbids(constraint, value, theirs);
    (forbidden ? arc.conflicts : arc.supports).push_back(first_[other] + theirs);
  }
}

Program CspColumns::program() const {
  Program result{count(), {}};
  for (std::size_t variable = 0; variable < csp_.sizes.size(); ++variable)
    result.rows.push_back(Program::exactly(1, of(variable)));
  for_each_arc([&](const Arc& arc) {
    // The rows of the first variable already rule out each pair.
    if (arc.back && arc.conflicts.size() == 1) return;
    const bool by_support = arc.supports.size() < arc.conflicts.size();
    Program::Row& row = result.rows.emplace_back(Program::at_most(by_support ? 0 : 1, {arc.column}));
    for (const int column : by_support ? arc.supports : arc.conflicts) row.add(column, by_support ? -1 : 1);
  });
  return result;
}

}  // namespace horario::bench
