#include "search/kempe.hpp"

namespace horario::detail {
namespace {

// In percent.
constexpr unsigned chance_to_stay = 10;  ///< And change only the room.
constexpr unsigned chance_to_keep_rooms = 30;
constexpr unsigned chance_to_push = 40;
constexpr unsigned chance_of_long_chain = 25;
constexpr std::size_t short_chain = 3;
constexpr std::size_t long_chain = 16;

}  // namespace

Kempe::Kempe(Assignment& assignment, Random& random)
    : assignment_(assignment),
      instance_(assignment.instance),
      random_(random),
      fellows_(instance_.events),
      room_costs_(instance_.room_lists.size() * instance_.rooms(), HUGE_VALF),
      listed_(instance_.events) {
  for (const std::vector<Event>& rivals : assignment.list_rivals()) rivals_.emplace_back(rivals);
  for (Event event = 0; event < instance_.events; ++event) {
    for (const auto& tracker : assignment.trackers())
      if (fellows_[event].empty()) fellows_[event] = tracker->fellows(event);
  }

  for (std::size_t list = 1; list < instance_.room_lists.size(); ++list)
    for (const Option& room : instance_.room_lists[list])
      room_costs_[list * instance_.rooms() + room.id] = static_cast<float>(room.cost);
  shifts_.reserve(instance_.events);
}

std::span<const Shift> Kempe::propose(Event event, double allowance) {
  const Time from = assignment_.seat(event).time;
  const std::span<const Opening> openings = assignment_.openings.of(event);
  const bool stays = random_.below(100) < chance_to_stay;
  const Time to = stays ? from : openings[random_.below(openings.size())].time;
  // To change places with a fellow is to change nothing.
  for (const Member& fellow : stays ? Scope() : fellows_[event])
    if (assignment_.seat(fellow.event).time == to) return {};
  ++proposals_;
  shifts_.clear();
  longest_ = random_.below(100) < chance_of_long_chain ? long_chain : short_chain;
  add(event, to);
  const bool keep_rooms = !stays && random_.below(100) < chance_to_keep_rooms;
  if (!stays && !chain(from, to, keep_rooms)) return {};
  assignment_.work += 2 * shifts_.size();
  double change = stays ? 0 : assignment_.terms.foresee(shifts_, Tracker::foresees_times);
  if (keep_rooms) return change <= allowance ? shifts_ : std::span<const Shift>();

  // Rooms seldom win back more than the first event pays for its own, and one change of room.
  if (change > allowance + 1 + room_cost(event, shifts_.front().from.room) || !find_rooms()) return {};
  for (const auto& [moved, was, now] : shifts_)
    change += room_cost(moved, now.room) - room_cost(moved, was.room);
  const bool pays = shifts_.front().from != shifts_.front().to &&
                    change + assignment_.terms.foresee(shifts_, Tracker::foresees_rooms) <= allowance;
  return pays ? shifts_ : std::span<const Shift>();
}

/// False if the event cannot take the time, or the chain is too long.
bool Kempe::add(Event event, Time time) {
  if (std::exchange(listed_[event], proposals_) == proposals_) return true;
  const Place place = assignment_.seat(event).place();
  shifts_.push_back({event, place, {time, place.room}});
  return shifts_.size() <= longest_ && instance_.time_sets[event].contains(time);
}

/// With `keep_rooms`, whoever is in the room that an event would keep joins the chain too.
bool Kempe::chain(Time one, Time other, bool keep_rooms) {
  for (std::size_t i = 0; i < shifts_.size(); ++i) {
    const Event event = shifts_[i].event;
    const Place to = shifts_[i].to;
    const Time back = to.time == one ? other : one;
    if (!assignment_.nearby.all_of(rivals_[event], to.time, [&](Event rival, const auto&) {
          return assignment_.seat(rival).time != to.time || add(rival, back);
        }))
      return false;
    if (const Event holder = keep_rooms ? assignment_.rooms.holder(to) : no_var;
        holder != no_var && !add(holder, back))
      return false;
  }
  return true;
}

/// Once the chain has moved, as far as it has its rooms.
bool Kempe::is_vacant(Place place) const {
  const Event holder = assignment_.rooms.holder(place);
  return (holder == no_var || listed_[holder] == proposals_) &&
         std::ranges::count(shifts_, place, &Shift::to) == 0;
}

/// A cheap one, as a rule; any_room if there is none.
Id Kempe::vacant_room(Event event, Time time) {
  const std::span<const Option> rooms = instance_.rooms_of(event);
  const auto count = static_cast<Id>(rooms.size());
  const Id start = random_.below(100) < 50 ? 0 : random_.below(count);
  for (Id i = 0; i < count; ++i)
    if (const Id room = rooms[i <= start ? start - i : i].id; is_vacant({time, room})) return room;
  return any_room;
}

/// Each would have a fellow's room, and may send whoever is there to a vacant one.
bool Kempe::find_rooms() {
  for (Shift& shift : shifts_) shift.to.room = shift.to.room == no_room ? no_room : any_room;
  for (std::size_t i = 0, movers = shifts_.size(); i < shifts_.size(); ++i) {
    const auto [event, from, to] = shifts_[i];
    if (to.room == no_room) continue;
    const Scope fellows = fellows_[event];
    Place wanted{to.time, fellows.empty()
                              ? from.room
                              : assignment_.seat(fellows[random_.below(fellows.size())].event).room};
    if (wanted == from && i < movers) {
      const std::span<const Option> rooms = instance_.rooms_of(event);
      wanted.room = rooms[std::min(random_.below(rooms.size()), random_.below(rooms.size()))].id;
    }
    if (!is_vacant(wanted)) {
      const Event holder = assignment_.rooms.holder(wanted);
      if (i < movers && std::ranges::count(shifts_, wanted, &Shift::to) == 0 &&
          (from.time == to.time || random_.below(100) < chance_to_push)) {
        listed_[holder] = proposals_;
        shifts_.push_back({holder, wanted, {to.time, any_room}});
      } else if ((wanted.room = vacant_room(event, to.time)) == any_room) {
        return false;
      }
    }
    shifts_[i].to = wanted;
  }
  return true;
}

}  // namespace horario::detail
