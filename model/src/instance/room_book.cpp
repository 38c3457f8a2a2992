#include "instance/room_book.hpp"

#include <algorithm>

namespace horario::detail {

RoomBook::RoomBook(const Instance& instance)
    : instance_(instance),
      occupants_(instance.rooms()),
      moving_(instance.events),
      leaving_(instance.rooms()),
      stale_(instance.rooms(), 1) {}

void RoomBook::index_taken_times() {
  // With seasons, whether a time is taken depends on who asks.
  if (instance_.rooms() == 0 || instance_.has_seasons()) return;
  overlaps_ = instance_.times.within_gap_of(0);
  stride_ = words_for(instance_.times.size());
  taken_.resize(instance_.rooms() * stride_);
}

void RoomBook::index_holders() {
  holders_.assign(std::size_t{instance_.times.size()} * instance_.rooms(), no_var);
}

void RoomBook::leave(Event event, Id room) {
  if (room >= any_room) return;
  std::vector<Occupant>& occupants = occupants_[room];
  *std::ranges::find(occupants, event, &Occupant::event) = occupants.back();
  occupants.pop_back();
}

void RoomBook::settle(Event event, Place was, Place now) {
  if (was.room < any_room) stale_[was.room] = 1;
  if (now.room < any_room && stale_[now.room] == 0) add_taken(now.room, now.time);
  if (holders_.empty()) return;
  if (holder(was) == event) holders_[cell_of(was)] = no_var;
  if (now.room < any_room) holders_[cell_of(now)] = event;
}

void RoomBook::add_taken(Id room, Time time) {
  Word* const taken = &taken_[room * stride_];
  const Word* row = overlaps_->row(time).data();
  for (std::size_t w = 0, words = stride_; w < words; ++w) taken[w] |= row[w];
}

void RoomBook::find_taken(Id room) {
  const std::span<const Word> closed = instance_.closed[room].words();
  std::fill_n(&taken_[room * stride_], stride_, 0);
  std::copy_n(closed.begin(), std::min(closed.size(), stride_), &taken_[room * stride_]);
  for (const Occupant& occupant : occupants_[room])
    if (moving_[occupant.event] == 0) add_taken(room, occupant.time);
  stale_[room] = 0;
}

}  // namespace horario::detail
