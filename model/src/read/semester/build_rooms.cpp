// The rooms table, and what a section asks of its room.
#include <fmt/core.h>

#include "read/semester/builder.hpp"

namespace horario::detail {

void SemesterBuilder::add_rooms(const Sheet& sheet) {
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const std::string_view name = record.required(Field::room);
    if (name.empty()) continue;
    const auto [entry, is_new] = rooms_.try_emplace(name, next_id(semester_.rooms));
    if (!is_new) {
      record.error(Field::room, fmt::format("is already in row {}", semester_.rooms[entry->second].row),
                   "Give each room one row");
      continue;
    }
    if (is_unset(name)) record.error(Field::room, "means that there is no room", "Write the room's name");
    const int capacity = record.required(Field::capacity).empty() ? 0 : read_seats(record, Field::capacity);
    semester_.rooms.push_back(
        {std::string(name), capacity, read_features(record, Field::features), record.number()});
  }
}

int SemesterBuilder::read_seats(const Record& record, Field field) {
  return record.value(field, parse_count, "is not a whole number", "Write a number of people, like 30")
      .value_or(0);
}

Ids SemesterBuilder::read_features(const Record& record, Field field) {
  Ids features;
  for (const auto name : record.items(field)) {
    const auto [entry, is_new] = features_.try_emplace(name, next_id(semester_.features));
    if (is_new) semester_.features.emplace_back(name);
    add_once(features, entry->second);
  }
  return features;
}

bool SemesterBuilder::require_room(const Record& record, std::string_view name) {
  if (semester_.rooms.empty() || name.empty() || rooms_.find(name) != rooms_.end()) return true;
  record.error(Field::room, name, "is not in the rooms table",
               suggest(name, rooms_, "Spell it as in the rooms table, or add it there"));
  return false;
}

void SemesterBuilder::read_room_wishes(const Record& record, Section& section) {
  if (semester_.rooms.empty()) return;  // Then size and needs bind nothing, and may hold any text.
  section.size = read_seats(record, Field::size);
  section.needs = read_features(record, Field::needs);
}

}  // namespace horario::detail
