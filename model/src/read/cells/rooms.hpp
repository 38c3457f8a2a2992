// The cells that name rooms, above all in an export.
#pragma once

#include <horario/model/time.hpp>

#include "base/flat_map.hpp"
#include "base/strings.hpp"

namespace horario::detail {

/// "North" and "101" are "North 101", and so are "North" and "North 101".
[[nodiscard]] std::string with_prefix(std::string_view prefix, std::string_view text);

/// The rooms of a cell in any table, which are parted by `;` or by lines.
[[nodiscard]] inline Items split_rooms(std::string_view cell) { return split_list(cell, ";\n"); }
[[nodiscard]] inline bool is_room_list(std::string_view cell) {
  return cell.find_first_of(";\n") != cell.npos;
}

/// `A-1 y A-2` and `A-1 / A-2` are two rooms, but `Arts and Crafts 2` and `Z2/002` are one.
[[nodiscard]] Items listed_rooms(std::string_view cell);

/// `Mon: A-1` or `MON 2PM:A-1`, in a cell that lists the rooms of a section's whole week.
struct RoomOfDay {
  Days day = 0;
  std::optional<int> start;
  std::string_view room;
};
[[nodiscard]] std::optional<RoomOfDay> parse_room_of_day(std::string_view text);

/// One spelling for each room, however it is punctuated or a line is wrapped in it: `B-4`, `B- 4`, `sala B4`.
class RoomNames {
 public:
  [[nodiscard]] std::string first_spelling(std::string_view room);

 private:
  FlatMap<std::string, std::string> by_text_;
  FlatMap<std::string, std::string> by_words_;
};

}  // namespace horario::detail
