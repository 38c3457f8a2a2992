// New seats for the events that a move has taken out. Each returns false if the move can afford none.
#include "search/moves.hpp"

namespace horario::detail {

/// Tries the time that was vacated and the event's own, and then any.
bool Moves::reseat(Event event, const Seat& old, const Seat& vacated, double allowance) {
  const std::span<const Opening> openings = assignment_.openings.of(event);
  const double most = journal_.spare(allowance);
  const auto settle = [&](Seat& seat) {
    // Students rule out more times than rooms do.
    return openings[seat.opening].cost <= most && time_is_free(event, seat) &&
           (!journal_.decides() || assignment_.cost_of(event, seat, most + 1) <= most) &&
           find_room(event, seat, old, most - openings[seat.opening].cost) && seat.place() != old.place() &&
           put(event, seat, allowance);
  };
  const auto is_likely = [&](const Seat& seat) {
    return (seat.span.start == vacated.span.start && seat.span.days == vacated.span.days) ||
           seat.time == old.time;
  };
  return find_seat(event, [&](Seat& seat) { return is_likely(seat) && settle(seat); }) ||
         find_seat(event, settle);
}

/// Surveys some of the other times that are free of rivals, and takes the cheapest.
bool Moves::reseat_at_best(Event event, const Seat& old, double allowance) {
  std::ranges::copy(assignment_.openings.as_set(event), wanted_.begin());
  wanted_[old.time / 64] &= ~bit(old.time);
  for (const Event rival : rivals_[event])
    if (const Time time = assignment_.seat(rival).time; time != no_time) {
      const Word* const row = instance_.times.table().row(time).data();
      for (std::size_t w = 0, words = wanted_.size(); w < words; ++w) wanted_[w] &= ~row[w];
    }
  std::size_t count = 0;
  for_each_bit(wanted_.data(), static_cast<Id>(wanted_.size()), [&](Time time) {
    prospects_[count++] = {time, 0};
  });
  for (; count > most_prospects; --count) prospects_[random_.below(count)] = prospects_[count - 1];
  for (std::span<Prospect> left = journal_.survey(event, std::span(prospects_).first(count), allowance);
       !left.empty(); left = left.first(left.size() - 1)) {
    std::swap(left[random_.below(left.size())], left.front());  // Ties go to the first.
    Prospect& best = *std::ranges::min_element(left, {}, &Prospect::cost);
    Seat seat = assignment_.openings.seat_at(event, assignment_.openings.position_of(event, best.time));
    if (time_is_free(event, seat) && find_room(event, seat, old, journal_.spare(allowance)) &&
        put(event, seat, allowance))
      return true;
    best = left.back();
  }
  return false;
}

/// An ejection chain: the event takes the seat of a single other, who must find one in turn.
bool Moves::push_aside(Event event, const Seat& old, double allowance) {
  constexpr std::size_t longest_chain = 4;
  constexpr Id rooms_tried = 4;
  if (journal_.taken().size() >= longest_chain) return false;
  const std::span<const Option> rooms = instance_.rooms_of(event);
  const double most = journal_.spare(allowance);
  const std::optional<Seat> seat = find_seat(event, [&](Seat& next) {
    const double left = most - assignment_.openings.of(event)[next.opening].cost;
    listed_.rewind(0, 2);
    if (left < 0 || !assignment_.block_time(event, next, listed_) ||
        assignment_.cost_of(event, next, most + 1) > most)
      return false;
    const auto count =
        static_cast<Id>(std::ranges::upper_bound(rooms, left, {}, &Option::cost) - rooms.begin());
    const std::size_t listed = listed_.list().size();
    for (Id tried = 0, start = random_.below(count); tried < std::min(count, rooms_tried); ++tried) {
      next = assignment_.openings.in_room(event, next, (start + tried) % count);
      listed_.rewind(listed, 2);
      if (next.place() != old.place() && block_room(event, next, listed_) && !listed_.list().empty() &&
          !journal_.is_taken(listed_.list().front()))
        return true;
    }
    return false;
  });
  if (!seat) return false;
  journal_.take(listed_.list().front());
  return put(event, *seat, allowance);
}

}  // namespace horario::detail
