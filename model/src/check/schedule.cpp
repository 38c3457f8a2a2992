#include "check/schedule.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "base/describe.hpp"

namespace horario::detail {

Schedule::Schedule(const Semester& semester) : semester_(&semester) {
  take_pins();
  index_professors();
}

Schedule::Schedule(const Semester& semester, const Timetable& timetable) : semester_(&semester) {
  if (timetable.placements.size() != semester.sections.size()) {
    throw std::invalid_argument("the timetable has " + plural(timetable.placements.size(), "placement") +
                                " but the semester has " + plural(semester.sections.size(), "section"));
  }
  take_pins();
  for (Id section = 0; section < size(); ++section) {
    const Placement& placement = timetable.placements[section];
    entries_[section].block = &placement.block;
    if (!placement.room.empty()) entries_[section].room = placement.room;
  }
  index_professors();
}

void Schedule::take_pins() {
  std::vector<const Block*> class_pin(semester_->meets_with.size());
  std::vector<std::string_view> class_room(semester_->meets_with.size());
  for (const Section& section : semester_->sections) {
    if (!section.meets_with) continue;
    const Id label = *section.meets_with;
    if (class_pin[label] == nullptr || class_pin[label]->empty()) class_pin[label] = &section.pin;
    if (class_room[label].empty()) class_room[label] = section.room;
  }
  entries_.reserve(semester_->sections.size());
  for (const Section& section : semester_->sections) {
    const Block* block = &section.pin;
    std::string_view place = section.room;
    if (section.meets_with && block->empty()) block = class_pin[*section.meets_with];
    if (section.meets_with && place.empty()) place = class_room[*section.meets_with];
    entries_.push_back({block, block, place, place});
  }
}

void Schedule::index_professors() {
  first_taught_.assign(semester_->professors.size() + 1, 0);
  for (Id section = 0; section < size(); ++section) {
    if (!placed(section)) continue;
    for (const Id professor : semester_->sections[section].professors) ++first_taught_[professor];
  }
  // Each count becomes the end of its list, and filling backwards leaves it at the start.
  std::partial_sum(first_taught_.begin(), first_taught_.end(), first_taught_.begin());
  taught_.resize(first_taught_.back());
  for (Id section = size(); section-- > 0;) {
    if (!placed(section)) continue;
    for (const Id professor : semester_->sections[section].professors) {
      taught_[--first_taught_[professor]] = section;
    }
  }
}

bool Schedule::may_share_time(Id a, Id b) const {
  const Section& first = semester_->sections[a];
  const Section& second = semester_->sections[b];
  return (first.weeks & second.weeks) == 0 || (first.meets_with && first.meets_with == second.meets_with);
}

bool Schedule::clash(Id a, Id b) const {
  return a != b && share_a_minute(block(a), block(b)) && !may_share_time(a, b);
}

std::string Schedule::shared_time(Id a, Id b) const {
  std::vector<std::string> times;
  for (const Meeting& first : block(a)) {
    for (const Meeting& second : block(b)) {
      const Minute start = std::max(first.start, second.start);
      const Minute end = std::min(first.end, second.end);
      std::vector<std::string> days;
      for (int day = 0; day < days_in_week; ++day) {
        if (((first.days & second.days) >> day & 1) != 0) days.emplace_back(day_name(day));
      }
      if (days.empty() || start >= end) continue;
      times.push_back(join_list(days) + ' ' + format_time(start) + "–" + format_time(end));
    }
  }
  return join_list(times);
}

}  // namespace horario::detail
