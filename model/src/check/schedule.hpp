// A timetable as the checker sees it: when and where each section meets, and who that concerns.
#pragma once

#include <horario/model/timetable.hpp>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/buildings.hpp"
#include "base/parts.hpp"

namespace horario::detail {

/// Borrows from the semester and the timetable, which must outlive it.
class Schedule {
 public:
  /// The times already in the semester.
  explicit Schedule(const Semester& semester);
  /// Throws std::invalid_argument unless there is one placement for each section.
  Schedule(const Semester& semester, const Timetable& timetable);

  /// As cohorts see it: the first part of a section has the meetings of all that are taken with it. Nothing
  /// if that changes nothing.
  [[nodiscard]] std::optional<Schedule> whole_sections() const;
  /// Whether each section is a class of its own, in one part, that runs all term. Its block then says all.
  [[nodiscard]] bool is_plain() const { return plain_; }
  [[nodiscard]] bool has_rooms() const { return has_rooms_ || has_other_rooms(); }

  [[nodiscard]] const Semester& semester() const { return *semester_; }
  [[nodiscard]] Id size() const { return static_cast<Id>(blocks_.size()); }
  [[nodiscard]] bool placed(Id section) const { return !block(section).empty(); }
  [[nodiscard]] const Block& block(Id section) const { return *blocks_[section]; }
  /// The room that the timetable gives, or else the pinned one.
  [[nodiscard]] std::string_view room(Id section) const { return entries_[section].room; }
  /// Each of its meetings, with the room of that one.
  [[nodiscard]] Stays stays(Id section) const;
  [[nodiscard]] bool has_other_rooms() const {
    return timetable_ != nullptr && !timetable_->other_rooms.empty();
  }
  /// The section's own pin, or else that of a section it meets with.
  [[nodiscard]] const Block& pin(Id section) const { return *entries_[section].pin; }
  [[nodiscard]] std::string_view pinned_room(Id section) const { return entries_[section].pinned_room; }

  /// The placed sections of a professor, in order.
  [[nodiscard]] std::span<const Id> taught_by(Id professor) const {
    return {taught_.data() + first_taught_[professor], taught_.data() + first_taught_[professor + 1]};
  }

  /// Whether two sections that shared a minute of the week would still not clash.
  [[nodiscard]] bool may_share_time(Id a, Id b) const;
  /// The weekdays that fall within the weeks and dates of both.
  [[nodiscard]] Days days_in_common(Id a, Id b) const;
  /// Whether they share a minute of the term, and are not one class.
  [[nodiscard]] bool clash(Id a, Id b) const;
  /// The same for some of their meetings.
  [[nodiscard]] bool clash(Id a, const Block& of_a, Id b, const Block& of_b) const;
  /// The row of `travel` that leaves too little time between a meeting of each; null if there is none.
  [[nodiscard]] const Travel* too_far(Id a, Id b) const { return buildings_ ? longest_way(a, b) : nullptr; }

  /// Whether they clash, or are too far apart.
  [[nodiscard]] bool exclude(Id a, Id b) const { return clash(a, b) || too_far(a, b) != nullptr; }

  [[nodiscard]] bool has_travel() const { return buildings_ != nullptr; }

  /// The minutes that some meetings of two sections share, on days that both sections have.
  [[nodiscard]] Block shared_minutes(Id a, const Block& of_a, Id b, const Block& of_b) const;
  /// The minutes that two sections share: "Monday and Wednesday 12:00–13:40".
  [[nodiscard]] Text shared_time(Id a, Id b) const;
  [[nodiscard]] Text shared_time(Id a, const Block& of_a, Id b, const Block& of_b) const;

 private:
  struct Entry {
    const Block* pin;
    std::string_view room;
    std::string_view pinned_room;
  };

  /// The parts of two whole sections that clash, if any do.
  [[nodiscard]] std::optional<std::pair<Id, Id>> clashing_parts(Id a, Id b) const;
  [[nodiscard]] bool clash_in_detail(Id a, Id b) const;

  [[nodiscard]] const Travel* longest_way(Id a, Id b) const;
  void take_pins();
  void index_professors();

  const Semester* semester_;
  const Timetable* timetable_ = nullptr;
  const Schedule* parts_ = nullptr;  ///< If this is of whole sections.
  std::shared_ptr<std::vector<Block>> wholes_;
  std::shared_ptr<const Buildings> buildings_;
  bool plain_ = true;
  bool has_rooms_ = false;
  std::vector<const Block*> blocks_;  ///< Apart from the entries, since they are read far more often.
  std::vector<Entry> entries_;
  std::vector<Id> taught_;
  std::vector<Id> first_taught_;
};

[[nodiscard]] inline bool meets_during(const Block& block, const Meeting& span) {
  for (const Meeting& meeting : block) {
    if ((meeting.days & span.days) != 0 && meeting.start < span.end && span.start < meeting.end) return true;
  }
  return false;
}

[[nodiscard]] inline bool share_a_minute(const Block& a, const Block& b) {
  for (const Meeting& meeting : b) {
    if (meets_during(a, meeting)) return true;
  }
  return false;
}

inline bool Schedule::clash(Id a, Id b) const {
  return a != b && share_a_minute(block(a), block(b)) && (plain_ || clash_in_detail(a, b));
}

}  // namespace horario::detail
