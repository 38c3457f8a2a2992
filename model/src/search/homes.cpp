#include "search/homes.hpp"

namespace horario::detail {

Homes::Homes(const Instance& instance, std::span<const Home> wanted)
    : guide(instance.events, {no_time, any_room}) {
  for (Event event = 0; event < instance.events; ++event) homeless += instance.sections_in(event);
  for (Home home : wanted) {
    if (!home.alike.empty())
      (home.alike &= instance.times_of(home.event)).for_each([&](Time open) { home.place.time = open; });
    const auto [time, room] = home.place;
    const std::span<const Option> rooms = instance.rooms_of(home.event);
    if ((time != no_time && !instance.times_of(home.event).contains(time)) ||
        instance.is_closed(room, time) ||
        (room != any_room && std::ranges::find(rooms, room, &Option::id) == rooms.end()))
      continue;
    if (rooms.size() == 1) home.place.room = any_room;
    homeless -= time != no_time ? 1 : 0;
    guide[home.event] = home.place;
    if (!list.empty() && list.back().event == home.event && list.back().place == home.place &&
        list.back().alike == home.alike)
      ++list.back().sections;
    else
      list.push_back(home);
  }
  of_event = Lists<Id>(instance.events, [this](auto add) {
    for (Id id = 0; id < list.size(); ++id) add(list[id].event, id);
  });
}

std::uint32_t Homes::moves(std::span<const Place> places) const {
  std::uint32_t count = 0;
  for (const Home& home : list) count += home.is(places[home.event]) ? 0 : home.sections;
  return count;
}

}  // namespace horario::detail
