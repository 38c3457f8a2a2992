// Sections whose meetings differ: their parts, their dates, and the room of each meeting.
#pragma once

#include <horario/model/timetable.hpp>
#include <span>
#include <string_view>

namespace horario::detail {

[[nodiscard]] inline Id first_part(const Semester& semester, Id id) {
  return semester.sections[id].part_of.value_or(id);
}

/// The id that follows the last part of the section that starts at `first`.
[[nodiscard]] inline Id end_of_parts(const Semester& semester, Id first) {
  Id end = first + 1;
  while (end < semester.sections.size() && semester.sections[end].part_of == first) ++end;
  return end;
}

/// To those who take it, the first part of a section stands for all. These are the later ones.
[[nodiscard]] Ids parts_taken_with(const Semester& semester, Id id);
/// `sections` of a cohort, and the parts that are taken with them.
[[nodiscard]] std::vector<Id> with_their_parts(const Semester& semester, std::span<const Id> sections);

inline constexpr Days every_day = 0x7f;

[[nodiscard]] inline bool is_dated(DateRange dates) { return dates != DateRange{}; }
[[nodiscard]] inline DateRange shared_dates(DateRange a, DateRange b) {
  return {std::max(a.first, b.first), std::min(a.last, b.last)};
}
[[nodiscard]] inline bool covers(DateRange outer, DateRange inner) {
  return outer.first <= inner.first && inner.last <= outer.last;
}
/// The weekdays that fall within `dates`.
[[nodiscard]] Days days_within(DateRange dates);
[[nodiscard]] Days days_of(const Block& block);

[[nodiscard]] int weekly_minutes(const Block& block);

/// Adds `meeting` to a block that may already hold some of its minutes.
void unite(Block& block, Meeting meeting);

struct Stay {
  Meeting meeting;
  std::string_view room;
};
using Stays = boost::container::small_vector<Stay, 2>;

/// The meetings of a section, each with its room.
[[nodiscard]] Stays stays_of(const Timetable& timetable, Id section);

}  // namespace horario::detail
