#include "read/cells/rooms.hpp"

#include <fmt/core.h>

#include "base/buildings.hpp"
#include "read/cells/cells.hpp"
#include "read/cells/clock.hpp"
#include "read/cells/scan.hpp"
#include "read/cells/weekdays.hpp"
#include "read/cells/words.hpp"

namespace horario::detail {

std::string with_prefix(std::string_view prefix, std::string_view text) {
  if (prefix.empty() || text.empty() || has_prefix(text, prefix) || is_unset(text)) return std::string(text);
  return is_unset(prefix) ? std::string(prefix) : fmt::format("{} {}", prefix, text);
}

Items listed_rooms(std::string_view cell) {
  Items rooms;
  for (auto rest : split_rooms(cell)) {
    for (const std::string_view word : {" y ", " Y ", " e ", " et ", " and ", " & ", " + ", " / ", ", "})
      for (auto at = rest.find(word); at != rest.npos; at = rest.find(word)) {
        const auto left = trim(rest.substr(0, at));
        const auto right = trim(rest.substr(at + word.size()));
        // After a mark, only a name like the first is another room: not so in `Hall 2, Room 14`.
        const bool alike = is_letter(word[1]) || (has_a_digit(left) && !right.empty() && left[0] == right[0]);
        if (!has_a_digit(left) || !has_a_digit(right) || !alike) break;
        rooms.push_back(left);
        rest = right;
      }
    rooms.push_back(rest);
  }
  return rooms;
}

std::optional<RoomOfDay> parse_room_of_day(std::string_view text) {
  const auto colon = text.rfind(':');
  if (colon == text.npos) return std::nullopt;
  const auto word = text.substr(0, text.find_first_of(" :"));
  const auto time = trim(text.substr(word.size(), colon - word.size()));
  const auto clock = parse_clock(time);
  const Days day = day_called(plain_words(word));
  if (day == 0 || (!clock && !time.empty())) return std::nullopt;
  return RoomOfDay{day, clock ? std::optional(clock->minute) : std::nullopt, trim(text.substr(colon + 1))};
}

std::string RoomNames::first_spelling(std::string_view room) {
  const auto [entry, is_new] = by_text_.try_emplace(std::string(room));
  if (!is_new) return entry->second;
  if (room.starts_with("sala") && room.size() > 5 && !is_small_letter(room[4])) room = trim(room.substr(4));
  const Words words(room);
  std::string key;
  for (const auto word : words.list()) key.append(word).append(" ");
  return entry->second = key.empty() ? room : by_words_.try_emplace(key, std::string(room)).first->second;
}

}  // namespace horario::detail
