// The rooms that each class may take, once its wishes and the rules on its rooms are heeded.
#pragma once

#include <map>
#include <vector>

#include "compile/semester.hpp"

namespace horario::detail {

/// For a semester with a rooms table.
class RoomLists {
 public:
  explicit RoomLists(const CompiledSemester& compiled);

  [[nodiscard]] bool takes_none(Event event) const;
  /// Whether it may take a room, and may also go without.
  [[nodiscard]] bool may_take_none(Event event) const;
  /// Whether its rooms are just those that suit its need.
  [[nodiscard]] bool has_no_wish(Event event) const;

  /// Cheapest first, and then the most preferred, plainest and smallest, which leaves the others to those
  /// who need them. If it may take none, `blank` stands for that.
  [[nodiscard]] std::vector<Option> of(Event event, Id blank) const;

 private:
  /// `forbidden` if a hard rule keeps the class out.
  [[nodiscard]] double cost_of_wishes(Event event, std::string_view room) const;

  const CompiledSemester& compiled_;
  const Semester& semester_;
  /// For each class, the rules that it be in some rooms, once for each of its sections that they bind.
  std::map<Event, std::vector<const Rule*>> rules_;
};

}  // namespace horario::detail
