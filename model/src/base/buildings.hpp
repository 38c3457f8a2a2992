// Which building a room is in, and which row of `travel` is about two rooms.
#pragma once

#include <cstdint>
#include <horario/model/semester.hpp>
#include <string_view>

#include "base/names.hpp"

namespace horario::detail {

/// Whether `name` is `prefix` and more, as "North 101" and "North101" are "North", but not "Northgate 1".
[[nodiscard]] bool has_prefix(std::string_view name, std::string_view prefix);

/// It borrows from the semester.
class Buildings {
 public:
  static constexpr Id none = ~Id{0};

  explicit Buildings(const Semester& semester);

  /// `none` unless `travel` names its building.
  [[nodiscard]] Id of(std::string_view room) const;
  [[nodiscard]] Id named(std::string_view building) const {
    const auto known = ids_.find(building);
    return known == ids_.end() ? none : known->second;
  }
  /// What tells the room's building from all others, even one that `travel` does not name. Empty for none.
  [[nodiscard]] std::string key_of(std::string_view room) const;
  /// Null if there is no such row. Nobody travels to the room that they are in, so ask only about two.
  [[nodiscard]] const Travel* between(Id a, Id b) const;

  int farthest = 0;  ///< In minutes.

 private:
  [[nodiscard]] Id by_prefix(std::string_view room) const;

  IdByName ids_;
  IdByName rooms_;
  std::vector<std::string_view> names_;                 ///< By their numbers.
  FlatMap<std::string_view, std::string_view> listed_;  ///< The building that a room has in its table.
  FlatMap<std::uint64_t, const Travel*> rows_;
};

}  // namespace horario::detail
