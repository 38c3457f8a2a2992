#include "search/moves.hpp"

namespace horario::detail {
namespace {

// In percent, tuned on the 2020 semesters, a generated campus and the competitions' instances.
constexpr unsigned chance_of_decision = 25;
constexpr unsigned chance_to_avoid = 50;
constexpr unsigned chance_of_best = 20;
constexpr unsigned chance_to_trade = 10;
constexpr unsigned chance_of_beside = 90;
/// Proposing a move takes about as long as laying this many times on a week.
constexpr std::uint64_t step_work = 8;

}  // namespace

Moves::Moves(Assignment& assignment, Journal& journal, std::span<const Event> movable, Random& random)
    : assignment_(assignment),
      journal_(journal),
      instance_(assignment.instance),
      movable_(movable),
      random_(random),
      listed_(instance_.events),
      nobody_(instance_.events),
      companions_(instance_.events) {
  nobody_.rewind(0, 1);
  traded_.reserve(most_traded + 1);
  if (instance_.tuning.kempe_percent != 0) kempe_.emplace(assignment, random);
  for (const auto& tracker : assignment.trackers())
    for (Event event = 0; event < instance_.events; ++event)
      if (companions_[event].empty()) companions_[event] = tracker->companions(event);
  if (std::ranges::all_of(companions_, &std::span<const Event>::empty)) return;

  near_ = instance_.times.within_gap_of(instance_.tuning.beside);
  rivals_ = as_lists(assignment.list_rivals());
  wanted_.resize(words_for(instance_.times.size()));
  prospects_.resize(instance_.times.size());
}

void Moves::start_with(std::span<const Event> movable, unsigned steps) {
  movable_ = movable;
  starts_ = 0;
  steps_to_pass_ = steps;
}

void Moves::step(double allowance) {
  assignment_.work += step_work;
  if (journal_.decides() && (movable_.empty() || chance(chance_of_decision)))
    return journal_.step_decision(random_, allowance);
  const Event event = next_event();
  if (kempe_ && chance(instance_.tuning.kempe_percent))
    return follow_chain(kempe_->propose(event, allowance), allowance);
  if (!assignment_.priced() && chance(chance_to_avoid)) return avoid_conflicts(event, allowance);
  if (journal_.can_survey(event) && has_companions(event) && chance(chance_of_best))
    return move_to_best(event, allowance);
  if (chance(instance_.tuning.displace_percent)) return displace(event, allowance);
  if (instance_.rooms_of(event).size() > 1 && chance(has_companions(event) ? 2 : chance_to_trade))
    return trade_rooms(event, allowance);
  relocate(event, allowance);
}

Event Moves::next_event() {
  constexpr std::size_t window = 64;
  if (instance_.events < cached_events) return movable_[random_.below(movable_.size())];
  return movable_[(++starts_ / steps_to_pass_ + random_.below(window)) % movable_.size()];
}

/// Most good moves put an event right before or after another of the same people. Nothing for the other
/// moves. With `free`, it is another time that nobody blocks.
std::optional<Seat> Moves::beside_companion(Event event, bool free) {
  if (!has_companions(event) || !chance(chance_of_beside)) return {};
  const Time anchor = assignment_.seat(companions_[event][random_.below(companions_[event].size())]).time;
  const Word* const open = assignment_.openings.as_set(event).data();
  const Word* const near = near_->row(anchor).data();
  const Word* const overlapping = instance_.times.table().row(anchor).data();
  for (std::size_t w = 0, words = wanted_.size(); w < words; ++w)
    wanted_[w] = open[w] & near[w] & ~overlapping[w];
  std::size_t count = 0;
  for_each_bit(wanted_.data(), static_cast<Id>(wanted_.size()),
               [&](Time time) { prospects_[count++].time = time; });
  while (count != 0) {
    Prospect& drawn = prospects_[random_.below(count)];
    const Seat seat =
        assignment_.openings.seat_at(event, assignment_.openings.position_of(event, drawn.time));
    if (!free || (seat.time != assignment_.seat(event).time && time_is_free(event, seat))) return seat;
    drawn = prospects_[--count];
  }
  return {};
}

/// False if the move would then cost too much.
bool Moves::put(Event event, const Seat& seat, double allowance) {
  const double most = journal_.spare(allowance);
  // The 1 keeps rounding from passing a count that was cut short.
  const double cost = assignment_.cost_of(event, seat, most + 1);
  if (cost > most) return false;
  journal_.put(event, seat, cost);
  return true;
}

/// Where only conflicts cost, a time is priced in less than it takes to find it a room, so all are tried.
void Moves::avoid_conflicts(Event event, double allowance) {
  const Seat old = assignment_.seat(event);
  const double most = assignment_.cost_now(event) + allowance;
  double cost = 0;
  const std::optional<Seat> seat = find_seat(event, [&](Seat& next) {
    return next.time != old.time && assignment_.cost_of(event, next, most) <= most &&
           time_is_free(event, next) && find_room(event, next, old, forbidden) &&
           (cost = assignment_.cost_of(event, next, most)) <= most;
  });
  if (!seat) return;
  journal_.take(event);
  journal_.put(event, *seat, cost);
  journal_.keep(forbidden);
}

void Moves::relocate(Event event, double allowance) {
  const Seat old = assignment_.seat(event);
  const std::span<const Opening> openings = assignment_.openings.of(event);
  std::optional<Seat> seat = beside_companion(event, true);
  if (!seat &&
      !time_is_free(event, seat.emplace(assignment_.openings.seat_at(event, random_.below(openings.size())))))
    return;
  const double most = assignment_.cost_now(event) + journal_.at_stake(event) + allowance;
  if (openings[seat->opening].cost > most ||
      !find_room(event, *seat, old, most - openings[seat->opening].cost) || seat->place() == old.place())
    return;
  const double cost = assignment_.cost_of(event, *seat, most + 1);
  if (cost > most) return;
  journal_.take(event);
  journal_.put(event, *seat, cost);
  journal_.keep(allowance);
}

void Moves::move_to_best(Event event, double allowance) {
  const Seat old = assignment_.seat(event);
  journal_.take(event);
  if (reseat_at_best(event, old, allowance))
    journal_.keep(allowance);
  else
    journal_.undo();
}

void Moves::displace(Event event, double allowance) {
  const Seat old = assignment_.seat(event);
  const std::span<const Opening> openings = assignment_.openings.of(event);
  const std::span<const Option> rooms = instance_.rooms_of(event);
  const bool accompanied = has_companions(event);
  Seat seat = assignment_.openings.seat_at(event, random_.below(openings.size()));
  seat =
      rooms.size() > 1 && chance(accompanied ? 6 : 25) ? old : beside_companion(event, false).value_or(seat);
  const Id room = rooms.size() == 1 ? 0 : std::min(random_.below(rooms.size()), random_.below(rooms.size()));
  seat = assignment_.openings.in_room(event, seat, room);
  // The displaced seldom gain, so a move that is poor in itself is not worth their search.
  const double most =
      assignment_.cost_now(event) + journal_.at_stake(event) + 2 * allowance - openings[seat.opening].cost;
  if (seat.place() == old.place() || rooms[accompanied ? 0 : room].cost > most) return;

  // Rules can tie many events together, so now and then a move may be large.
  listed_.rewind(0, chance(3) ? 12 : accompanied ? 3 : 5);
  if (!assignment_.block_time(event, seat, listed_)) return;
  if (accompanied && seat.time != old.time && !find_room(event, seat, old, most))
    seat = assignment_.openings.in_room(event, seat, room);
  if (!block_room(event, seat, listed_)) return;
  if (listed_.list().empty() || chance(25)) {
    listed_.rewind(listed_.list().size(), 3);
    for (const auto& tracker : assignment_.trackers())
      tracker->add_costly_neighbours(event, seat, allowance, listed_);
  }
  // Even with nobody in the way, changing places with a companion keeps the shape of their weeks.
  for (const Event other : companions_[event])
    if (listed_.list().empty() && assignment_.overlap(seat, assignment_.seat(other)) && chance(50))
      listed_.add(other);
  if (!std::ranges::all_of(listed_.list(), [this](Event other) { return journal_.ownership.owns(other); }))
    return;

  journal_.take(event);
  for (const Event other : listed_.list()) journal_.take(other);
  bool seated = put(event, seat, allowance);
  for (std::size_t next = 1; seated && next < journal_.taken().size(); ++next) {
    const auto [other, was] = journal_.taken()[next];
    if (!accompanied) {
      seated = reseat(other, was, old, allowance) || push_aside(other, was, allowance);
    } else if (!journal_.can_survey(other)) {
      seated = reseat(other, was, old, allowance);
    } else {
      // One that was only in the way of the room keeps its time if it can.
      Seat own = was;
      seated = (instance_.rooms_of(other).size() > 1 && time_is_free(other, own) &&
                find_room(other, own, was, journal_.spare(allowance)) && own.room != was.room &&
                put(other, own, allowance)) ||
               reseat_at_best(other, was, allowance);
    }
  }
  if (seated)
    journal_.keep(allowance);
  else
    journal_.undo();
}

/// The chain is only advice, so every kind still judges it.
void Moves::follow_chain(std::span<const Shift> shifts, double allowance) {
  if (shifts.empty()) return;
  assignment_.work += step_work * shifts.size();
  for (const Shift& shift : shifts) journal_.take(shift.event);
  for (const auto& [event, from, to] : shifts)
    if (const Seat seat = assignment_.openings.seat_for(event, to);
        seat.place() != to || !time_is_free(event, seat) || !block_room(event, seat, nobody_) ||
        !put(event, seat, forbidden))
      return journal_.undo();
  journal_.keep(allowance);
}

}  // namespace horario::detail
