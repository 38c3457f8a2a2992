// Events that should share one room.
#include "constraints/plain_terms.hpp"

namespace horario::detail {
namespace {

double price_extra_rooms(const RoomChanges& rule, Scope scope, const Assignment& assignment) {
  boost::container::small_vector<Id, 16> rooms;
  for (const Member& member : scope)
    if (const Id room = assignment.seat(member.event).room;
        assignment.placed(member.event) && room < any_room && std::ranges::count(rooms, room) == 0)
      rooms.push_back(room);
  return rooms.empty() ? 0 : rule.cost * static_cast<double>(rooms.size() - 1);
}

}  // namespace

Kind room_changes(Batch<RoomChanges> batch) {
  return std::make_unique<PlainTerms<RoomChanges, price_extra_rooms>>(std::move(batch));
}

}  // namespace horario::detail
