#include "instance/openings.hpp"

#include <algorithm>
#include <utility>

namespace horario::detail {

void Openings::list(Event event) {
  const bool has_sets = !instance_.time_sets.empty();
  std::vector<Word> key{event};
  if (has_sets)
    key.assign(instance_.time_sets[event].words().begin(), instance_.time_sets[event].words().end());
  const auto [entry, added] = shared_.try_emplace(std::move(key));
  Shared& shared = entry->second;
  if (added) {
    shared.list.reserve(instance_.count_times(event));
    instance_.for_each_time(event, [&](const Option& time) {
      shared.list.push_back({instance_.times.hull(time.id), time.id, time.cost});
    });
    shuffle(std::span(shared.list), random_);
    if (has_sets) shared.positions.resize(instance_.times.size());
    for (Id at = 0; has_sets && at < shared.list.size(); ++at) shared.positions[shared.list[at].time] = at;
  }
  of_event_[event] = {shared.list, shared.positions.data(), entry->first.data()};
}

Seat Openings::seat_for(Event event, Place place) {
  if (place.time == no_time) return {};
  const std::span<const Opening> all = of(event);
  auto position = static_cast<Id>(all.size());
  if (instance_.time_sets.empty())
    position = static_cast<Id>(std::ranges::find(all, place.time, &Opening::time) - all.begin());
  else if (instance_.time_sets[event].contains(place.time))
    position = position_of(event, place.time);
  if (position == all.size()) return {};

  const Seat seat = seat_at(event, position);
  const std::span<const Option> rooms = instance_.rooms_of(event);
  const auto room =
      std::find_if(rooms.begin(), rooms.end(), [&](const Option& one) { return one.id == place.room; });
  return room == rooms.end() ? seat : in_room(event, seat, static_cast<Id>(room - rooms.begin()));
}

}  // namespace horario::detail
