// Brute force over times and rooms that asks the checker far less often than `valid_timetables`: about the
// times first, and then about each way to give them rooms. The checker has the last word on every timetable.
#pragma once

#include <algorithm>
#include <horario/model.hpp>
#include <vector>

#include "support/brute_force.hpp"

namespace horario::testing::combined {

struct Priced {
  Timetable timetable;
  double cost = 0;
};

class RoomSearch {
 public:
  explicit RoomSearch(const Semester& semester) : semester_(semester), roomless_(semester) {
    roomless_.rooms.clear();
    times_.placements.resize(semester.sections.size());
    Semester lawless = semester;
    lawless.rules.clear();
    lawless.cohorts.clear();
    for (Id id = 0; id < semester.sections.size(); ++id) {
      std::vector<Placement>& open = open_.emplace_back();
      for (const Placement& placement : candidate_placements(semester, semester.sections[id])) {
        times_.placements[id] = placement;
        if (!beyond_repair(check(lawless, times_))) open.push_back(placement);
      }
      times_.placements[id] = {};
    }
    whole_ = times_;
  }

  /// Whether some section has no time and room even by itself.
  [[nodiscard]] bool is_hopeless() const {
    return std::ranges::any_of(open_, &std::vector<Placement>::empty);
  }

  /// The valid timetables, up to `limit` of them.
  std::vector<Priced> find(std::size_t limit) {
    limit_ = limit;
    if (!is_hopeless()) choose_time(0);
    return std::move(found_);
  }

 private:
  void choose_time(Id id) {
    if (id == open_.size()) return choose_room(0);
    Placement& chosen = times_.placements[id];
    chosen.room = candidate_placements(roomless_, roomless_.sections[id]).front().room;
    for (const Placement& placement : open_[id]) {
      // The placements of one block are listed together.
      if (found_.size() >= limit_ || placement.block == chosen.block) continue;
      chosen.block = placement.block;
      const Report report = check(roomless_, times_);
      if (id + 1 == open_.size() ? report.valid() : !beyond_repair(report)) choose_time(id + 1);
    }
    chosen = {};
  }

  void choose_room(Id id) {
    if (id == open_.size()) {
      if (const auto cost = check(semester_, whole_).cost) found_.push_back({whole_, *cost});
      return;
    }
    for (const Placement& placement : open_[id]) {
      if (found_.size() >= limit_ || placement.block != times_.placements[id].block) continue;
      whole_.placements[id] = placement;
      bool fits = true;
      for (Id earlier = 0; fits && earlier < id; ++earlier) fits = rooms_agree(earlier, id);
      if (fits) choose_room(id + 1);
    }
  }

  [[nodiscard]] bool rooms_agree(Id a, Id b) const {
    const Section& x = semester_.sections[a];
    const Section& y = semester_.sections[b];
    const bool same_room = whole_.placements[a].room == whole_.placements[b].room;
    if (x.meets_with && x.meets_with == y.meets_with) return same_room;
    if (!same_room || whole_.placements[a].room.empty() || (x.weeks & y.weeks) == 0) return true;
    for (const Meeting& m : whole_.placements[a].block)
      for (const Meeting& n : whole_.placements[b].block)
        if ((m.days & n.days) != 0 && m.start < n.end && n.start < m.end) return false;
    return true;
  }

  const Semester& semester_;
  Semester roomless_;
  std::vector<std::vector<Placement>> open_;
  Timetable times_;
  Timetable whole_;
  std::size_t limit_ = 0;
  std::vector<Priced> found_;
};

inline bool is_solvable(const Semester& semester) { return !RoomSearch(semester).find(1).empty(); }

}  // namespace horario::testing::combined
