#include "read/sheets/record.hpp"

#include <algorithm>

#include "base/parts.hpp"

namespace horario::detail {

std::string_view Record::required(Field field) const {
  if (text(field).empty()) error(field, tr("is blank"), tr("Fill it in, or delete the row"));
  return text(field);
}

const Block& Record::required_meetings() const {
  if (!has_time())
    error(Field::days, tr("gives no time"), tr("Fill in the days and both times, or delete the row"));
  return sheet_->time(row_).meetings;
}

std::optional<int> Record::count(Field field, Text (*fix)()) const {
  const std::string_view cell = text(field);
  const auto number = parse_count(cell);
  if (!number && !cell.empty()) error(field, tr("is not a whole number"), fix());
  return number;
}

void Record::report(Field field, CellFault (*fault)()) const {
  auto [reason, fix] = fault();
  error(field, std::move(reason), std::move(fix));
}

InputProblem Record::problem(Field field, std::string_view item, Text reason, Text fix) const {
  return problem_at(sheet_->file(), number(), sheet_->heading(field), item, std::move(reason),
                    std::move(fix));
}

void Record::error(Field field, Text reason, Text fix) const {
  error(field, text(field), std::move(reason), std::move(fix));
}

void Record::error(Field field, std::string_view item, Text reason, Text fix) const {
  problems_->errors.push_back(problem(field, item, std::move(reason), std::move(fix)));
}

void Record::warn(Field field, Text reason, Text fix) const {
  problems_->warnings.push_back(problem(field, text(field), std::move(reason), std::move(fix)));
}

bool add_meeting(Block& block, Meeting meeting) {
  const auto overlaps = [&](const Meeting& other) {
    return (other.days & meeting.days) != 0 && other.start < meeting.end && meeting.start < other.end;
  };
  if (std::any_of(block.begin(), block.end(), overlaps)) return false;
  unite(block, meeting);
  return true;
}

bool add_meetings(Block& block, const Block& meetings) {
  return std::all_of(meetings.begin(), meetings.end(),
                     [&](Meeting meeting) { return add_meeting(block, meeting); });
}

}  // namespace horario::detail
