// The rooms and travel tables, and what a section asks of its room.
#include <map>
#include <set>

#include "base/buildings.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {

void SemesterBuilder::add_rooms(const Sheet& sheet) {
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const std::string_view name = record.required(Field::room);
    if (name.empty()) continue;
    const auto [entry, is_new] = rooms_.try_emplace(name, next_id(semester_.rooms));
    if (!is_new) {
      record.error(Field::room, tr("is already in row {}", semester_.rooms[entry->second].row),
                   tr("Give each room one row"));
      continue;
    }
    if (is_unset(name))
      record.error(Field::room, tr("means that there is no room"), tr("Write the room's name"));
    const int capacity = record.required(Field::capacity).empty() ? 0 : read_seats(record, Field::capacity);
    semester_.rooms.push_back({std::string(name), capacity, read_features(record, Field::features),
                               record.number(), std::string(record.text(Field::building))});
  }
}

void SemesterBuilder::add_travel(const Sheet& sheet) {
  std::map<std::pair<std::string, std::string>, Row> seen;
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const Items these = split_list(record.required(Field::building));
    const Items others = split_list(record.required(Field::other_building));
    if (record.required(Field::minutes).empty()) continue;
    const int minutes = record.count(Field::minutes, [] { return tr("Write minutes like 20"); }).value_or(0);
    if (minutes > minutes_in_day)
      record.error(Field::minutes, tr("is more than a day"), tr("Write minutes like 20"));
    for (const auto building : these)
      for (const auto other : others) {
        const auto [earlier, is_new] =
            seen.try_emplace(std::minmax({name_key(building), name_key(other)}), record.number());
        if (!is_new && earlier->second != record.number())
          record.warn(Field::other_building,
                      tr("has a time from {} in row {} too", building, earlier->second),
                      tr("The longer holds, either way; delete one row"));
        semester_.travel.push_back({std::string(building), std::string(other), minutes, record.number()});
      }
  }
  const Buildings buildings(semester_);
  std::set<Id> used;
  IdByName listed;
  for (const auto& room : rooms_) used.insert(buildings.of(room.first));
  for (const Room& room : semester_.rooms)
    if (!room.building.empty()) listed.try_emplace(room.building);
  for (const std::size_t row : sheet.rows())
    for (const Field field : {Field::building, Field::other_building}) {
      const Record record(sheet, row, problems_);
      for (const auto name : record.items(field))
        if (used.insert(buildings.named(name)).second)
          record.warn(field, tr("is the building of no room"),
                      suggest(name, listed,
                              tr("Spell it as under \"building\" in the rooms table, or as the names of its "
                                 "rooms start")));
    }
}

int SemesterBuilder::read_seats(const Record& record, Field field) {
  return record.count(field, [] { return tr("Write a number of people, like 30"); }).value_or(0);
}

Ids SemesterBuilder::read_features(const Record& record, Field field) {
  Ids features;
  for (const auto name : record.items(field)) {
    if (field == Field::needs && features_.find(name) == features_.end())
      if (Text hint = suggest(name, features_, {}); !hint.empty())
        record.warn(field, tr("asks for \"{}\", which no room has", name), std::move(hint));
    const auto [entry, is_new] = features_.try_emplace(name, next_id(semester_.features));
    if (is_new) semester_.features.emplace_back(name);
    add_once(features, entry->second);
  }
  return features;
}

bool SemesterBuilder::require_room(const Record& record, std::string_view name, Field field) {
  if (semester_.rooms.empty() || name.empty() || rooms_.find(name) != rooms_.end()) return true;
  record.error(field, name, tr("is not in the rooms table"),
               suggest(name, rooms_, tr("Spell it as in the rooms table, or add it there")));
  return false;
}

/// A stored table may have a column of that name for something else, so nothing in it is an error.
void SemesterBuilder::read_preferred_rooms(const Record& record, Section& section) {
  for (const std::string_view name : record.items(Field::prefers)) {
    const auto known = semester_.rooms.empty() ? rooms_.end() : rooms_.find(name);
    if (known == rooms_.end() && !takes_no_room(name)) {
      record.warn(Field::prefers, tr("has \"{}\", which is not in the rooms table and is left out", name),
                  suggest(name, rooms_, tr("List rooms, the best first, with ; between")));
      continue;
    }
    const std::string room(known == rooms_.end() ? "" : semester_.rooms[known->second].name);
    if (std::ranges::count(section.prefers, room) == 0) section.prefers.push_back(room);
  }
  // "none" alone says that it has no wish.
  if (section.prefers.size() == 1 && section.prefers.front().empty()) section.prefers.clear();
}

void SemesterBuilder::read_room_wishes(const Record& record, Section& section) {
  // What binds nothing may hold any text.
  if (!semester_.rooms.empty() || students_) section.size = read_seats(record, Field::size);
  section.closed = students_ && section.size == 0 && !record.text(Field::size).empty();
  if (!semester_.rooms.empty()) section.needs = read_features(record, Field::needs);
}

}  // namespace horario::detail
