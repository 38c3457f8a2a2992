// The rooms of the annealer's moves.
#include "search/moves.hpp"

namespace horario::detail {

/// Gives the seat a free room that costs at most `most`: often the usual one, or else a cheap one.
bool Moves::find_room(Event event, Seat& seat, const Seat& usual, double most) {
  const std::span<const Option> rooms = instance_.rooms_of(event);
  const auto take = [&](Id option) {
    seat.room = rooms[seat.room_option = option].id;
    return (seat.room == usual.room || !assignment_.rooms.surely_taken(seat.room, seat.time)) &&
           block_room(event, seat, nobody_);
  };
  if (rooms.size() == 1) return take(0);
  const auto count =
      static_cast<Id>(std::ranges::upper_bound(rooms, most, {}, &Option::cost) - rooms.begin());
  if (usual.room_option < count && chance(50) && take(usual.room_option)) return true;
  const Id start = chance(50) ? 0 : random_.below(count);
  for (Id i = 0; i < count; ++i)
    if (take(start + i - (start + i < count ? 0 : count))) return true;
  return false;
}

/// A Kempe chain between two rooms. It moves events that must share a room, which no single move can.
void Moves::trade_rooms(Event event, double allowance) {
  const Id from = assignment_.seat(event).room;
  const Id to = instance_.rooms_of(event)[random_.below(instance_.rooms_of(event).size())].id;
  if (to == from) return;
  listed_.rewind(0, most_traded + 2);
  listed_.add(event);
  traded_.clear();
  double dearer = 0;
  const bool heed_wishes = chance(50);
  while (traded_.size() < listed_.list().size()) {
    const Event next = listed_.list()[traded_.size()];
    const Seat& was = assignment_.seat(next);
    const std::span<const Option> rooms = instance_.rooms_of(next);
    const auto room = std::ranges::find(rooms, was.room == from ? to : from, &Option::id);
    if (room == rooms.end() || instance_.is_closed(room->id, was.time) || listed_.full()) return;
    traded_.push_back(assignment_.openings.in_room(next, was, static_cast<Id>(room - rooms.begin())));
    dearer += room->cost - rooms[was.room_option].cost;
    assignment_.rooms.all_occupants(next, traded_.back(), [this](Event other) { return listed_.add(other); });
    for (const auto& tracker : assignment_.trackers()) tracker->room_mates(next, heed_wishes, listed_);
  }
  if (dearer > allowance + assignment_.cost_now(event)) return;
  for (const Event next : listed_.list()) journal_.take(next);
  for (std::size_t i = 0; i < traded_.size(); ++i)
    if (const Event next = listed_.list()[i]; !time_is_free(next, traded_[i]) ||
                                              !block_room(next, traded_[i], nobody_) ||
                                              !put(next, traded_[i], allowance))
      return journal_.undo();
  journal_.keep(allowance);
}

void Moves::polish_rooms() {
  for (double before = forbidden; journal_.cost() < before;) {
    before = journal_.cost();
    for (const Event event : movable_)
      for (Id option = 0; option < instance_.rooms_of(event).size(); ++option) {
        const Seat seat = assignment_.openings.in_room(event, assignment_.seat(event), option);
        if (instance_.rooms_of(event)[option].cost >= assignment_.cost_now(event)) break;
        if (assignment_.rooms.surely_taken(seat.room, seat.time) ||
            assignment_.cost_of(event, seat) >= assignment_.cost_now(event) || !time_is_free(event, seat) ||
            !block_room(event, seat, nobody_))
          continue;
        journal_.take(event);
        journal_.put(event, seat, assignment_.cost_of(event, seat));
        journal_.keep(0);
      }
  }
}

}  // namespace horario::detail
