#include "tasks/spare_rooms.hpp"

#include "search/journal.hpp"

namespace horario::detail {

void give_out_spare_rooms(const Instance& instance, Solution& solution, double allowance) {
  const auto has_blank = [&](const Place& place) { return instance.is_blank(place.room); };
  if (std::ranges::none_of(solution.places, has_blank)) return;
  Assignment assignment(instance, solution, Assignment::Use::proving, 0);
  Journal journal(assignment);
  Blockers nobody(instance.events);
  nobody.rewind(0, 1);
  for (Event event = 0; event < instance.events; ++event) {
    const Seat old = assignment.seat(event);
    // The rooms that it likes as well are listed before its blank.
    for (Id option = 0; instance.is_blank(old.room) && option < old.room_option; ++option) {
      const Seat seat = assignment.openings.in_room(event, old, option);
      if (!assignment.block_time(event, seat, nobody) || !assignment.block_room(event, seat, nobody))
        continue;
      journal.take(event);
      journal.put(event, seat, assignment.cost_of(event, seat));
      if (journal.keep(allowance)) break;
    }
  }
  journal.save(solution);
}

}  // namespace horario::detail
