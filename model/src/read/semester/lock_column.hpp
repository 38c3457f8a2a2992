// The column of a timetable that says which sections are locked.
#pragma once

#include "read/sheets/source.hpp"

namespace horario::detail {

/// "locked", unless the semester has a column of its own by that name, which passes through.
[[nodiscard]] std::string lock_heading(const Semester& semester);

class LockColumn {
 public:
  /// A cell that says neither yes nor no draws a warning.
  LockColumn(const Semester& semester, const Sheet& sheet, Problems& problems);

  [[nodiscard]] bool locks(std::size_t row) const { return locked_[row]; }

 private:
  std::vector<bool> locked_;  ///< For each row of the table.
};

}  // namespace horario::detail
