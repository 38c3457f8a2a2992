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

LockColumn::LockColumn(const Semester& semester, const Sheet& sheet, Problems& problems)
    : locked_(sheet.table().rows()) {
  std::optional<std::size_t> column = sheet.column_headed(lock_heading(semester));
  // As the Spanish editor calls it.
  for (const char* heading : {"anclada", "anclado", "anclar"})
    if (!column && !is_own_heading(semester, heading)) column = sheet.column_headed(heading);
  if (!column) return;
  for (const std::size_t row : sheet.rows()) {
    const std::string_view cell = trim(sheet.table().at(row, *column));
    const std::string word = plain_words(cell);
    locked_[row] = place_in("yes; y; x; 1; true; locked; si; verdadero", word).has_value();
    if (!locked_[row] && !cell.empty() && cell != "-" && !place_in("no; n; 0; false; falso", word))
      problems.warnings.push_back(sheet.problem(row, *column,
                                                tr("is neither yes nor no, so the section is not locked"),
                                                tr("Write yes, or leave the cell blank")));
  }
}

}  // namespace horario::detail
