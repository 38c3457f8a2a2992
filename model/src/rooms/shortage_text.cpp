// A shortage of rooms, in words.
#include <fmt/core.h>

#include <algorithm>

#include "base/describe.hpp"
#include "explain/phrases.hpp"
#include "rooms/shortage.hpp"

namespace horario::detail {
namespace {

std::string list_rooms(const Semester& semester, std::span<const Id> rooms) {
  constexpr std::size_t most_named = 6;
  std::vector<std::string> names;
  for (const Id id : rooms.first(std::min(rooms.size(), most_named)))
    names.push_back(semester.rooms[id].name);
  if (rooms.size() > most_named) names.push_back(fmt::format("{} more", rooms.size() - most_named));
  return fmt::format("{} ({})", plural(rooms.size(), "room"), join_list(names));
}

std::string narrate_misfit(const RoomBook& book, Var var) {
  const Semester& semester = book.choices().semester();
  const RoomBook::Demand& demand = book.demand(var);
  const std::span<const Id> members = book.choices().members(var);
  const std::string& pin = book.choices().room(members.front());
  std::vector<std::string> words;
  for (const Id id : members) words.push_back(cite_section(semester, id));
  const std::string who = (members.size() > 1 ? "The class of " : "") + join_list(words);
  words.clear();
  for (const Id need : demand.needs) words.push_back(semester.features[need]);
  const Room* largest = nullptr;
  for (const Room& room : semester.rooms) {
    const auto has = [&](Id need) {
      return std::count(room.features.begin(), room.features.end(), need) != 0;
    };
    if ((pin.empty() || pin == room.name) && std::all_of(demand.needs.begin(), demand.needs.end(), has) &&
        (largest == nullptr || room.capacity > largest->capacity))
      largest = &room;
  }
  if (largest == nullptr && pin.empty())
    return fmt::format("{} needs a room with {}, and there is none.\n", who, join_list(words));
  if (largest == nullptr)
    return fmt::format("{} is pinned to {}, but needs a listed room{}.\n", who, pin,
                       words.empty() ? "" : " with " + join_list(words));
  const std::string which = !pin.empty()
                                ? "its pinned room"
                                : "the largest room" + (words.empty() ? "" : " with " + join_list(words));
  return fmt::format("{} has {} students, but {}, {}{}, holds {}.\n", who, demand.size, which, largest->name,
                     cite_table("rooms", largest->row), largest->capacity);
}

std::string narrate_options(const RoomBook& book) {
  constexpr Var most_lines = 40;
  const Semester& semester = book.choices().semester();
  std::string text = "The suitable rooms are not free at the times that are left to these sections:\n";
  std::vector<bool> wanted(book.rooms());
  for (Var var = 0; var < std::min(book.choices().classes(), most_lines); ++var) {
    if (book.demand(var).weeks == 0) continue;
    text += fmt::format("  {} fits {}\n", cite_section(semester, book.choices().members(var).front()),
                        list_rooms(semester, book.suitable(var)));
    for (const Id room : book.suitable(var)) wanted[room] = true;
  }
  for (const Unavailable& row : semester.unavailable)
    for (Id room = 0; room < book.rooms() && !row.cost && !row.professor; ++room)
      if (wanted[room] && semester.rooms[room].name == row.room)
        text += "  " + cite_absence(semester, row) + '\n';
  return text;
}

}  // namespace

std::string narrate_shortage(const Choices& part) {
  const RoomBook book(part);
  const std::optional<Shortage> shortage = find_shortage(book);
  if (shortage && shortage->rooms.empty()) return narrate_misfit(book, shortage->classes.front());
  if (!shortage || shortage->turns == 0) return narrate_options(book);
  return fmt::format(
      "{} classes fit only {}, and at the times open to them a room holds at most {}: {} in all.\n",
      shortage->classes.size(), list_rooms(part.semester(), shortage->rooms),
      plural(shortage->turns, "class", "classes"), shortage->turns * shortage->rooms.size());
}

}  // namespace horario::detail
