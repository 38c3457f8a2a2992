#include "read/semester/lock_column.hpp"

namespace horario::detail {
namespace {

bool is_own_heading(const Semester& semester, std::string_view heading) {
  return semester.source && semester.source->sections && semester.source->sections->has_heading(heading);
}

}  // namespace

std::string lock_heading(const Semester& semester) {
  std::string heading = "locked";
  while (is_own_heading(semester, heading)) heading += " here";
  return heading;
}

LockColumn::LockColumn(const Semester& semester, const Sheet& sheet)
    : sheet_(sheet), column_(sheet.column_headed(lock_heading(semester))) {
  // As the Spanish editor calls it.
  for (const char* heading : {"anclada", "anclado", "anclar"})
    if (!column_ && !is_own_heading(semester, heading)) column_ = sheet.column_headed(heading);
}

bool LockColumn::locks(std::size_t row, Problems& problems) const {
  if (!column_) return false;
  const std::string_view cell = trim(sheet_.table().at(row, *column_));
  const std::string word = plain_words(cell);
  if (place_in("yes; y; x; 1; true; locked; si; verdadero", word)) return true;
  if (!cell.empty() && cell != "-" && !place_in("no; n; 0; false; falso", word))
    problems.warnings.push_back(problem_at(
        sheet_.file(), sheet_.table().number(row), sheet_.heading(*column_), cell,
        tr("is neither yes nor no, so the section is not locked"), tr("Write yes, or leave the cell blank")));
  return false;
}

}  // namespace horario::detail
