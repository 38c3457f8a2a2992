// From pairs of sections that the checker blames to the very minutes that are at fault.
#pragma once

#include <horario/model/quality.hpp>
#include <map>

#include "check/schedule.hpp"

namespace horario::detail {

class OverlapFinder {
 public:
  /// `schedule` is of parts, and not of whole sections.
  explicit OverlapFinder(const Schedule& schedule) : schedule_(&schedule) {}

  /// Adds the minutes at which some meetings of two sections clash.
  void add_clash(Id a, const Block& of_a, Id b, const Block& of_b);
  /// Adds whatever keeps a student from two whole sections: a clash of any parts, or the way between them.
  void add_exclusion(Id a, Id b);

  [[nodiscard]] std::vector<Overlap> overlaps() const;

 private:
  void add_way(Id from, Id to, int minutes);

  const Schedule* schedule_;
  std::map<Id, Block> minutes_;
};

}  // namespace horario::detail
