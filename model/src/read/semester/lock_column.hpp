// The column of a timetable that says which sections are locked.
#pragma once

#include "read/sheets/source.hpp"

namespace horario::detail {

/// "locked", unless the semester has a column of its own by that name, which passes through.
[[nodiscard]] std::string lock_heading(const Semester& semester);

class LockColumn {
 public:
  LockColumn(const Semester& semester, const Sheet& sheet);

  /// A cell that says neither yes nor no draws a warning.
  [[nodiscard]] bool locks(std::size_t row, Problems& problems) const;

 private:
  const Sheet& sheet_;
  std::optional<std::size_t> column_;
};

}  // namespace horario::detail
