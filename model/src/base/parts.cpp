#include "base/parts.hpp"

#include <algorithm>
#include <bit>

namespace horario::detail {

Ids parts_taken_with(const Semester& semester, Id id) {
  Ids parts;
  if (semester.sections[id].part_of != id) return parts;
  for (Id part = id + 1, end = end_of_parts(semester, id); part != end; ++part) parts.push_back(part);
  return parts;
}

std::vector<Id> with_their_parts(const Semester& semester, std::span<const Id> sections) {
  std::vector<Id> all;
  for (const Id id : sections) {
    all.push_back(id);
    for (const Id part : parts_taken_with(semester, id)) all.push_back(part);
  }
  return all;
}

Days days_within(DateRange dates) {
  if (std::int64_t{dates.last} - dates.first >= days_in_week - 1) return every_day;
  unsigned days = 0;
  // Day 0 was a Thursday.
  for (std::int64_t date = dates.first; date <= dates.last; ++date) days |= 1U << (date % 7 + 10) % 7;
  return static_cast<Days>(days);
}

Days days_of(const Block& block) {
  unsigned days = 0;
  for (const Meeting& meeting : block) days |= meeting.days;
  return static_cast<Days>(days);
}

int weekly_minutes(const Block& block) {
  int minutes = 0;
  for (const Meeting& meeting : block) minutes += std::popcount(meeting.days) * (meeting.end - meeting.start);
  return minutes;
}

void unite(Block& block, Meeting meeting) {
  for (unsigned rest = meeting.days; rest != 0; rest &= rest - 1) {
    Meeting one{static_cast<Days>(rest & -rest), meeting.start, meeting.end};
    for (Meeting& other : block) {
      if ((other.days & one.days) == 0 || other.start >= meeting.end || meeting.start >= other.end) continue;
      one = {one.days, std::min(one.start, other.start), std::max(one.end, other.end)};
      other.days ^= one.days;
    }
    const auto same = std::find_if(block.begin(), block.end(), [&](const Meeting& other) {
      return other.start == one.start && other.end == one.end;
    });
    if (same == block.end()) {
      block.push_back(one);
    } else {
      same->days |= one.days;
    }
  }
  block.erase(std::remove_if(block.begin(), block.end(), [](const Meeting& m) { return m.days == 0; }),
              block.end());
  std::sort(block.begin(), block.end(), [](const Meeting& a, const Meeting& b) {
    return std::pair(std::countr_zero(a.days), a.start) < std::pair(std::countr_zero(b.days), b.start);
  });
}

Stays stays_of(const Timetable& timetable, Id section) {
  const auto& [block, room] = timetable.placements.at(section);
  const auto& all = timetable.other_rooms;
  const auto first =
      std::partition_point(all.begin(), all.end(), [&](const OtherRoom& o) { return o.section < section; });
  Stays stays;
  for (Meeting meeting : block) {
    for (auto other = first; other != all.end() && other->section == section; ++other) {
      const auto days = static_cast<Days>(other->meeting.days & meeting.days);
      if (days == 0 || other->meeting.start != meeting.start) continue;
      stays.push_back({{days, meeting.start, meeting.end}, other->room});
      meeting.days ^= days;
    }
    if (meeting.days != 0) stays.push_back({meeting, room});
  }
  return stays;
}

}  // namespace horario::detail
