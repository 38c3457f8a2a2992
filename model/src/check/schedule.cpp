#include "check/schedule.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "base/describe.hpp"
#include "base/locks.hpp"
#include "base/wording.hpp"

namespace horario::detail {

Schedule::Schedule(const Semester& semester) : semester_(&semester) {
  take_pins();
  index_professors();
}

Schedule::Schedule(const Semester& semester, const Timetable& timetable)
    : semester_(&semester), timetable_(&timetable) {
  if (timetable.placements.size() != semester.sections.size()) {
    throw std::invalid_argument("the timetable has " + std::to_string(timetable.placements.size()) +
                                " placements but the semester has " +
                                n_sections(semester.sections.size()).english());
  }
  take_pins();
  for (Id section = 0; section < size(); ++section) {
    const Placement& placement = timetable.placements[section];
    blocks_[section] = &placement.block;
    if (placement.room.empty()) continue;
    entries_[section].room = placement.room;
    has_rooms_ = true;
  }
  index_professors();
}

void Schedule::take_pins() {
  if (!semester_->travel.empty()) buildings_ = std::make_shared<Buildings>(*semester_);
  std::vector<const Block*> class_pin(semester_->meets_with.size());
  std::vector<std::string_view> class_room(semester_->meets_with.size());
  for (const Section& section :
       std::span(semester_->sections).first(class_pin.empty() ? 0 : semester_->sections.size())) {
    if (!section.meets_with) continue;
    const Id label = *section.meets_with;
    if (class_pin[label] == nullptr || class_pin[label]->empty()) class_pin[label] = &section.pin;
    if (class_room[label].empty()) class_room[label] = section.room;
  }
  entries_.reserve(semester_->sections.size());
  blocks_.reserve(semester_->sections.size());
  for (const Section& section : semester_->sections) {
    const Block* block = &section.pin;
    std::string_view place = section.room;
    if (section.meets_with && block->empty()) block = class_pin[*section.meets_with];
    if (section.meets_with && place.empty()) place = class_room[*section.meets_with];
    blocks_.push_back(block);
    entries_.push_back({block, place, place});
    has_rooms_ = has_rooms_ || !place.empty();
    plain_ = plain_ && section.weeks == all_weeks && !section.meets_with && !section.part_of &&
             !section.cross_list && !is_dated(section.dates) && section.calendar_term.empty();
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

std::optional<Schedule> Schedule::whole_sections() const {
  if (plain_) return std::nullopt;
  Schedule whole = *this;
  for (Id id = 0; id < size(); ++id) {
    const Ids parts = parts_taken_with(*semester_, id);
    if (parts.empty()) continue;
    if (!whole.wholes_) whole.wholes_ = std::make_shared<std::vector<Block>>(size());
    Block& all = (*whole.wholes_)[id] = block(id);
    for (const Id part : parts)
      for (const Meeting& meeting : block(part)) unite(all, meeting);
    whole.blocks_[id] = &all;
    whole.parts_ = this;
  }
  return whole;
}

Stays Schedule::stays(Id section) const {
  Stays stays;
  if (timetable_ != nullptr) stays = stays_of(*timetable_, section);
  for (std::size_t i = stays.size(); i < block(section).size(); ++i) stays.push_back({block(section)[i], {}});
  for (Stay& stay : stays)
    if (stay.room.empty()) stay.room = room(section);
  return stays;
}

bool Schedule::may_share_time(Id a, Id b) const {
  const Section& first = semester_->sections[a];
  const Section& second = semester_->sections[b];
  if (days_in_common(a, b) == 0 || (first.meets_with && first.meets_with == second.meets_with)) return true;
  return may_be_pinned_together(first, second);
}

Days Schedule::days_in_common(Id a, Id b) const {
  const Section& first = semester_->sections[a];
  const Section& second = semester_->sections[b];
  if ((first.weeks & second.weeks) == 0) return 0;
  if ((!is_dated(first.dates) || !is_dated(second.dates)) && !first.calendar_term.empty() &&
      !second.calendar_term.empty() && first.calendar_term != second.calendar_term)
    return 0;
  return days_within(shared_dates(first.dates, second.dates));
}

const Travel* Schedule::longest_way(Id a, Id b) const {
  const auto is_near = [this](const Meeting& x, const Meeting& y) {
    return (x.days & y.days) != 0 && std::max(x.start - y.end, y.start - x.end) < buildings_->farthest;
  };
  if (std::ranges::none_of(block(a), [&](const Meeting& x) {
        return std::ranges::any_of(block(b), [&](const Meeting& y) { return is_near(x, y); });
      }))
    return nullptr;
  if (parts_ != nullptr) {
    for (const Id first : with_their_parts(*semester_, {&a, 1}))
      for (const Id second : with_their_parts(*semester_, {&b, 1}))
        if (const Travel* row = parts_->longest_way(first, second)) return row;
    return nullptr;
  }
  const std::optional<Id> label = semester_->sections[a].meets_with;
  if (a == b || (label && label == semester_->sections[b].meets_with)) return nullptr;
  // Sections that are pinned to overlap are not attended one after the other.
  if (may_share_time(a, b) && !shared_minutes(a, block(a), b, block(b)).empty()) return nullptr;
  for (const auto& [x, here] : stays(a))
    for (const auto& [y, there] : stays(b)) {
      const int gap = std::max(x.start - y.end, y.start - x.end);
      if ((x.days & y.days & days_in_common(a, b)) == 0 || gap < 0 || here == there) continue;
      const Travel* row = buildings_->between(buildings_->of(here), buildings_->of(there));
      if (row != nullptr && gap < row->minutes) return row;
    }
  return nullptr;
}

bool Schedule::clash_in_detail(Id a, Id b) const {
  return parts_ == nullptr ? clash(a, block(a), b, block(b)) : clashing_parts(a, b).has_value();
}

bool Schedule::clash(Id a, const Block& of_a, Id b, const Block& of_b) const {
  if (a == b || !share_a_minute(of_a, of_b) || may_share_time(a, b)) return false;
  const Days days = days_in_common(a, b);
  return std::any_of(of_b.begin(), of_b.end(), [&](const Meeting& meeting) {
    return meets_during(of_a, {static_cast<Days>(meeting.days & days), meeting.start, meeting.end});
  });
}

std::optional<std::pair<Id, Id>> Schedule::clashing_parts(Id a, Id b) const {
  if (!share_a_minute(block(a), block(b))) return std::nullopt;
  for (const Id first : with_their_parts(*semester_, {&a, 1}))
    for (const Id second : with_their_parts(*semester_, {&b, 1}))
      if (parts_->clash(first, second)) return std::pair(first, second);
  return std::nullopt;
}

Text Schedule::shared_time(Id a, Id b) const {
  if (parts_ == nullptr) return shared_time(a, block(a), b, block(b));
  const auto [first, second] = clashing_parts(a, b).value_or(std::pair(a, b));
  return parts_->shared_time(first, second);
}

Block Schedule::shared_minutes(Id a, const Block& of_a, Id b, const Block& of_b) const {
  Block shared;
  for (const Meeting& first : of_a) {
    for (const Meeting& second : of_b) {
      const Meeting both{static_cast<Days>(first.days & second.days & days_in_common(a, b)),
                         std::max(first.start, second.start), std::min(first.end, second.end)};
      if (both.days != 0 && both.start < both.end) shared.push_back(both);
    }
  }
  return shared;
}

Text Schedule::shared_time(Id a, const Block& of_a, Id b, const Block& of_b) const {
  Texts times;
  for (const auto [on, start, end] : shared_minutes(a, of_a, b, of_b)) {
    Texts days;
    for (int day = 0; day < days_in_week; ++day) {
      if ((on >> day & 1) != 0) days.push_back(day_in_sentence(day));
    }
    times.push_back(combine("{} {}–{}", and_list(std::move(days)), format_time(start), format_time(end)));
  }
  const DateRange dates = shared_dates(semester_->sections[a].dates, semester_->sections[b].dates);
  return and_list(std::move(times)) + (is_dated(dates) ? ", " + dates_text(dates) : Text());
}

}  // namespace horario::detail
