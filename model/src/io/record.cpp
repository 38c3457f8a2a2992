#include "io/record.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

namespace horario::detail {

std::string_view Record::required(Field field) const {
  if (text(field).empty()) error(field, "is blank", "Fill it in, or delete the row");
  return text(field);
}

bool Record::has_time() const {
  return !text(Field::days).empty() || !text(Field::start).empty() || !text(Field::end).empty();
}

std::optional<Minute> Record::time(Field field) const {
  return value(field, parse_time, "is not a time", "Write it on the 24-hour clock, like 07:00 or 15:30");
}

std::optional<Meeting> Record::meeting(Field start, Field end) const {
  for (const Field field : {Field::days, start, end}) {
    if (!text(field).empty()) continue;
    error(field, "is blank",
          fmt::format("A time needs all of days, {} and {}", name_of(start), name_of(end)));
  }
  const auto days = value(Field::days, parse_days, "is not a list of days", "Write days like Mon Wed Fri");
  const auto first = time(start);
  const auto last = time(end);
  if (first && last && *last <= *first) {
    error(end, fmt::format("ends {} it starts, at {}", *last < *first ? "before" : "when", text(start)),
          "Use the 24-hour clock: one in the afternoon is 13:00");
    return std::nullopt;
  }
  if (!days || !first || !last) return std::nullopt;
  return Meeting{*days, *first, *last};
}

InputProblem Record::problem(Field field, std::string_view item, std::string reason, std::string fix) const {
  return {sheet_->file(),    number(),          std::string(sheet_->heading(field)),
          std::string(item), std::move(reason), std::move(fix)};
}

void Record::error(Field field, std::string reason, std::string fix) const {
  error(field, text(field), std::move(reason), std::move(fix));
}

void Record::error(Field field, std::string_view item, std::string reason, std::string fix) const {
  problems_->errors.push_back(problem(field, item, std::move(reason), std::move(fix)));
}

void Record::warn(Field field, std::string reason, std::string fix) const {
  problems_->warnings.push_back(problem(field, text(field), std::move(reason), std::move(fix)));
}

bool add_meeting(Block& block, Meeting meeting) {
  const auto overlaps = [&](const Meeting& other) {
    return (other.days & meeting.days) != 0 && other.start < meeting.end && meeting.start < other.end;
  };
  if (std::any_of(block.begin(), block.end(), overlaps)) return false;
  const auto same_hours = std::find_if(block.begin(), block.end(), [&](const Meeting& other) {
    return other.start == meeting.start && other.end == meeting.end;
  });
  if (same_hours == block.end()) {
    block.push_back(meeting);
  } else {
    same_hours->days |= meeting.days;
  }
  std::sort(block.begin(), block.end(), [](const Meeting& a, const Meeting& b) {
    return std::pair(std::countr_zero(a.days), a.start) < std::pair(std::countr_zero(b.days), b.start);
  });
  return true;
}

}  // namespace horario::detail
