#include "explain/room_counts.hpp"

#include "explain/counts.hpp"
#include "explain/phrases.hpp"

namespace horario::detail {
namespace {

Text list_rooms(const Semester& semester, std::span<const Id> rooms) {
  Texts names;
  for (const Id id : rooms) names.emplace_back(semester.rooms[id].name);
  return combine("{} ({})", n_rooms(rooms.size()), join_some(std::move(names)));
}

/// Empty if some room suits the class.
Text narrate_misfit(const CompiledSemester& part, Event event) {
  const Semester& semester = part.semester;
  const auto [size, features, pin] = part.room_need(event);
  Texts words;
  for (const Id id : part.members(event)) words.push_back(cite_section(semester, id));
  const Text who = words.size() > 1 ? tr("The class of {}", and_list(words)) : words.front();
  const Text with = with_features(semester, features);
  const Room* largest = nullptr;
  for (const Room& room : semester.rooms) {
    const auto has = [&](Id need) {
      return std::count(room.features.begin(), room.features.end(), need) != 0;
    };
    if ((pin.empty() || pin == room.name) && std::ranges::all_of(features, has) &&
        (largest == nullptr || room.capacity > largest->capacity))
      largest = &room;
  }
  if (largest == nullptr && pin.empty())
    // Translators: Here and below, "room{}" may go on " with a projector".
    return tr("{} needs a room{}, and there is none.", who, with);
  if (largest == nullptr) return tr("{} is pinned to {}, but needs a listed room{}.", who, pin, with);
  if (largest->capacity >= size) return {};
  return tr("{} has {} students, but {}, {}{}, holds {}.", who, size,
            pin.empty() ? tr("the largest room{}", with) : tr("its pinned room"), largest->name,
            cite_table("rooms", largest->row), largest->capacity);
}

}  // namespace

Text count_rooms(const CompiledSemester& part, bool alone, Oracle& oracle) {
  const Semester& semester = part.semester;
  std::vector<Id> all;
  // Some rooms, and the sections that fit just those.
  std::vector<std::pair<std::vector<Id>, std::vector<Id>>> kinds;
  std::size_t classes = 0;
  ValueSet open(part.width());
  std::vector<Id> users;
  for (Event event = 0; event < part.instance.events; ++event) {
    if (part.season_of(part.members(event).front()) == &wildcard) continue;
    const Id first_room = part.instance.rooms_of(event).front().id;
    const auto is_blank = [&](const Option& room) { return part.instance.is_blank(room.id); };
    const auto is_roomless = [&](Id id) { return semester.sections[id].roomless; };
    if (std::ranges::any_of(part.instance.rooms_of(event), is_blank) ||
        (first_room == no_room && std::ranges::all_of(part.members(event), is_roomless)))
      continue;
    if (Text misfit = narrate_misfit(part, event); !misfit.empty()) return misfit;
    if (first_room == no_room)
      return tr("No room that the rules leave to {} suits it.",
                cite_section(semester, part.members(event).front()));
    std::vector<Id> rooms;
    for (const Option& room : part.instance.rooms_of(event))
      if (rooms.push_back(room.id); std::ranges::count(all, room.id) == 0) all.push_back(room.id);
    auto kind = std::ranges::find_if(kinds, [&](const auto& other) { return other.first == rooms; });
    if (kind == kinds.end()) kind = kinds.insert(kind, {rooms, {}});
    kind->second.push_back(part.members(event).front());
    ++classes;
    open |= part.instance.time_sets[event];
    users.push_back(part.members(event).front());
  }
  if (classes == 0) return {};
  Text text = tr("The suitable rooms are not free at the times that are left to these sections:");
  if (alone && classes > 1) {
    const std::size_t each = (classes - 1) / all.size();
    const bool even = each * all.size() == classes - 1 && run_together(part, users) &&
                      !fit_together(part, std::vector(each + 1, open), oracle);
    text = tr("{} classes fit only {}, and at the times open to them {}.", classes, list_rooms(semester, all),
              even ? tr("a room holds at most {}: {} in all", n_classes(each), classes - 1)
                   : tr("there is space for at most {}", classes - 1));
    if (kinds.size() == 1) return text;
  }
  for (const auto& [rooms, sections] : std::span(kinds).first(std::min(kinds.size(), most_lines)))
    text += "\n  " +
            (sections.size() == 1
                 ? tr("{} fits {}", cite_section(semester, sections.front()), list_rooms(semester, rooms))
                 : tr("{} classes ({}) fit {}", sections.size(), cite_rows(semester, sections, 8),
                      list_rooms(semester, rooms)));
  return text;
}

}  // namespace horario::detail
