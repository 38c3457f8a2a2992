#include "check/overlaps.hpp"

#include <algorithm>

namespace horario::detail {

void OverlapFinder::add_clash(Id a, const Block& of_a, Id b, const Block& of_b) {
  if (!schedule_->clash(a, of_a, b, of_b)) return;
  for (const Meeting& shared : schedule_->shared_minutes(a, of_a, b, of_b))
    for (const Id id : {a, b}) unite(minutes_[id], shared);
}

void OverlapFinder::add_exclusion(Id a, Id b) {
  for (const Id first : with_their_parts(schedule_->semester(), {&a, 1})) {
    for (const Id second : with_their_parts(schedule_->semester(), {&b, 1})) {
      add_clash(first, schedule_->block(first), second, schedule_->block(second));
      if (const Travel* way = schedule_->too_far(first, second)) {
        add_way(first, second, way->minutes);
        add_way(second, first, way->minutes);
      }
    }
  }
}

/// The minutes that a student would miss, by leaving `from` early or by reaching `to` late.
void OverlapFinder::add_way(Id from, Id to, int minutes) {
  for (const Meeting& earlier : schedule_->block(from)) {
    for (const Meeting& later : schedule_->block(to)) {
      const auto days = static_cast<Days>(earlier.days & later.days);
      const int missed = minutes - (later.start - earlier.end);
      if (days == 0 || later.start < earlier.end || missed <= 0) continue;
      unite(minutes_[from],
            {days, static_cast<Minute>(std::max<int>(earlier.start, earlier.end - missed)), earlier.end});
      unite(minutes_[to],
            {days, later.start, static_cast<Minute>(std::min<int>(later.end, later.start + missed))});
    }
  }
}

std::vector<Overlap> OverlapFinder::overlaps() const {
  std::vector<Overlap> all;
  for (const auto& [section, block] : minutes_)
    for (const Meeting& when : block) all.push_back({section, when});
  return all;
}

}  // namespace horario::detail
