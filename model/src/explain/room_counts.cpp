#include "explain/room_counts.hpp"

#include <fmt/core.h>

#include "base/describe.hpp"
#include "explain/counts.hpp"
#include "explain/phrases.hpp"

namespace horario::detail {
namespace {

std::string list_rooms(const Semester& semester, std::span<const Id> rooms) {
  std::vector<std::string> names;
  for (const Id id : rooms) names.push_back(semester.rooms[id].name);
  return fmt::format("{} ({})", plural(rooms.size(), "room"), join_some(std::move(names)));
}

/// Empty if some room suits the class.
std::string narrate_misfit(const CompiledSemester& part, Event event) {
  const Semester& semester = part.semester;
  const auto [size, features, pin] = part.room_need(event);
  std::vector<std::string> words;
  for (const Id id : part.members(event)) words.push_back(cite_section(semester, id));
  const std::string who = (words.size() > 1 ? "The class of " : "") + join_list(words);
  const std::string with = with_features(semester, features);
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
    return fmt::format("{} needs a room{}, and there is none.", who, with);
  if (largest == nullptr)
    return fmt::format("{} is pinned to {}, but needs a listed room{}.", who, pin, with);
  if (largest->capacity >= size) return {};
  return fmt::format("{} has {} students, but {}, {}{}, holds {}.", who, size,
                     pin.empty() ? "the largest room" + with : "its pinned room", largest->name,
                     cite_table("rooms", largest->row), largest->capacity);
}

}  // namespace

std::string count_rooms(const CompiledSemester& part, bool alone, Oracle& oracle) {
  const Semester& semester = part.semester;
  std::vector<Id> all;
  std::vector<std::pair<std::vector<Id>, std::vector<Id>>>
      kinds;  // Some rooms, and the sections that fit just those.
  std::size_t classes = 0;
  ValueSet open(part.width());
  Weeks common = all_weeks;
  for (Event event = 0; event < part.instance.events; ++event) {
    if (part.instance.weeks_of(event) == 0) continue;
    if (std::string misfit = narrate_misfit(part, event); !misfit.empty()) return misfit;
    std::vector<Id> rooms;
    for (const Option& room : part.instance.rooms_of(event))
      if (rooms.push_back(room.id); std::ranges::count(all, room.id) == 0) all.push_back(room.id);
    auto kind = std::ranges::find_if(kinds, [&](const auto& other) { return other.first == rooms; });
    if (kind == kinds.end()) kind = kinds.insert(kind, {rooms, {}});
    kind->second.push_back(part.members(event).front());
    ++classes;
    open |= part.instance.time_sets[event];
    common &= part.instance.weeks_of(event);
  }
  std::string text = "The suitable rooms are not free at the times that are left to these sections:";
  if (alone && classes > 1) {
    const std::size_t each = (classes - 1) / all.size();
    const bool even = each * all.size() == classes - 1 && common != 0 &&
                      !fit_together(part, std::vector(each + 1, open), oracle);
    text = fmt::format(
        "{} classes fit only {}, and at the times open to them {}.", classes, list_rooms(semester, all),
        even
            ? fmt::format("a room holds at most {}: {} in all", plural(each, "class", "classes"), classes - 1)
            : fmt::format("there is space for at most {}", classes - 1));
    if (kinds.size() == 1) return text;
  }
  for (const auto& [rooms, sections] : std::span(kinds).first(std::min(kinds.size(), most_lines)))
    text += fmt::format("\n  {} {}",
                        sections.size() == 1 ? cite_section(semester, sections.front()) + " fits"
                                             : fmt::format("{} classes ({}) fit", sections.size(),
                                                           cite_rows(semester, sections, 8)),
                        list_rooms(semester, rooms));
  return text;
}

}  // namespace horario::detail
