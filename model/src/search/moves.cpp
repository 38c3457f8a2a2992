#include "search/moves.hpp"

namespace horario::detail {
namespace {

// In percent, tuned on the 2020 semesters, a generated campus and the competition's instances.
constexpr unsigned chance_of_decision = 25;
constexpr unsigned chance_to_avoid = 50;
constexpr unsigned chance_to_trade = 10;
constexpr unsigned chance_of_beside = 70;
constexpr unsigned chance_of_vacated = 70;
constexpr std::size_t most_traded = 24;
/// Proposing a move takes about as long as laying this many times on a week.
constexpr std::uint64_t step_work = 8;

}  // namespace

Moves::Moves(Assignment& assignment, std::span<const Event> movable, Random& random)
    : assignment_(assignment),
      instance_(assignment.instance),
      movable_(movable),
      random_(random),
      listed_(instance_.events),
      nobody_(instance_.events),
      companions_(instance_.events) {
  nobody_.rewind(0, 1);
  traded_.reserve(most_traded + 1);
  for (const auto& tracker : assignment.trackers())
    for (Event event = 0; event < instance_.events; ++event)
      if (companions_[event].empty()) companions_[event] = tracker->companions(event);
}

void Moves::step(double allowance) {
  assignment_.work += step_work;
  if (assignment_.decides() && (movable_.empty() || random_.below(100) < chance_of_decision))
    return assignment_.step_decision(random_, allowance);
  const Event event = movable_[random_.below(movable_.size())];
  if (!assignment_.priced() && random_.below(100) < chance_to_avoid) return avoid_conflicts(event, allowance);
  if (random_.below(100) < instance_.tuning.displace_percent) return displace(event, allowance);
  if (instance_.rooms_of(event).size() > 1 && random_.below(100) < chance_to_trade)
    return trade_rooms(event, allowance);
  relocate(event, allowance);
}

/// The first opening that passes `test`, from a random one on.
template <class Test>
std::optional<Seat> Moves::find_seat(Event event, Test test) {
  const std::span<const Opening> openings = assignment_.openings(event);
  const auto count = static_cast<Id>(openings.size());
  for (Id left = count, at = random_.below(count); left != 0; --left, at = at + 1 == count ? 0 : at + 1)
    if (Seat seat{openings[at].span, openings[at].time, any_room, at}; test(seat)) return seat;
  return {};
}

/// Most good moves put an event right before or after another of the same people. Null for the other moves.
const Seat* Moves::companion_of(Event event) {
  const std::span<const Event> companions = companions_[event];
  if (companions.empty() || random_.below(100) >= chance_of_beside) return nullptr;
  return &assignment_.seat(companions[random_.below(companions.size())]);
}

bool Moves::time_is_free(Event event, const Seat& seat) {
  return assignment_.block_time(event, seat, nobody_);
}

/// Gives the seat a free room that costs at most `most`: often the usual one, or else a cheap one.
bool Moves::find_room(Event event, Seat& seat, const Seat& usual, double most) {
  const auto take = [&](Id option) {
    seat = assignment_.in_room(event, seat, option);
    return (seat.room == usual.room || !assignment_.surely_taken(seat.room, seat.time)) &&
           assignment_.block_room(event, seat, nobody_);
  };
  const std::span<const Option> rooms = instance_.rooms_of(event);
  if (rooms.size() == 1) return take(0);
  const auto count =
      static_cast<Id>(std::partition_point(rooms.begin(), rooms.end(),
                                           [most](const Option& room) { return room.cost <= most; }) -
                      rooms.begin());
  if (usual.room_option < count && random_.below(2) == 0 && take(usual.room_option)) return true;
  const Id start = random_.below(2) == 0 ? 0 : random_.below(count);
  for (Id i = 0; i < count; ++i)
    if (take(start + i - (start + i < count ? 0 : count))) return true;
  return false;
}

/// False if the move would then cost too much.
bool Moves::put(Event event, const Seat& seat, double allowance) {
  const double most = assignment_.spare(allowance);
  // The 1 keeps rounding from passing a count that was cut short.
  const double cost = assignment_.cost_of(event, seat, most + 1);
  if (cost > most) return false;
  assignment_.put(event, seat, cost);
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
  assignment_.take(event);
  assignment_.put(event, *seat, cost);
  if (assignment_.keep(forbidden)) assignment_.remember(event, cost);
}

void Moves::relocate(Event event, double allowance) {
  const Seat old = assignment_.seat(event);
  const std::span<const Opening> openings = assignment_.openings(event);
  const double most = assignment_.cost_now(event) + assignment_.at_stake(event) + allowance;
  const auto suits = [&](const Seat& seat) {
    return openings[seat.opening].cost <= most && time_is_free(event, seat);
  };
  std::optional<Seat> seat;
  if (const Seat* companion = companion_of(event))
    seat = find_seat(event,
                     [&](const Seat& s) { return beside(s, *companion) && s.time != old.time && suits(s); });
  if (!seat && !suits(seat.emplace(assignment_.seat_at(event, random_.below(openings.size()))))) return;
  if (!find_room(event, *seat, old, most - openings[seat->opening].cost) || seat->place() == old.place())
    return;
  const double cost = assignment_.cost_of(event, *seat, most + 1);
  if (cost > most) return;
  assignment_.take(event);
  assignment_.put(event, *seat, cost);
  if (assignment_.keep(allowance)) assignment_.remember(event, cost);
}

void Moves::displace(Event event, double allowance) {
  const Seat old = assignment_.seat(event);
  const std::span<const Opening> openings = assignment_.openings(event);
  const std::span<const Option> rooms = instance_.rooms_of(event);
  const bool has_companions = !companions_[event].empty();
  Seat seat = assignment_.seat_at(event, random_.below(openings.size()));
  if (rooms.size() > 1 && random_.below(has_companions ? 16 : 4) == 0)
    seat = old;
  else if (const Seat* companion = companion_of(event))
    seat = find_seat(event, [&](const Seat& other) { return beside(other, *companion); }).value_or(seat);
  const Id room = rooms.size() == 1 ? 0 : std::min(random_.below(rooms.size()), random_.below(rooms.size()));
  seat = assignment_.in_room(event, seat, room);
  // The displaced seldom gain, so a move that is poor in itself is not worth their search.
  const double most =
      assignment_.cost_now(event) + assignment_.at_stake(event) + 2 * allowance - openings[seat.opening].cost;
  if (seat.place() == old.place() || rooms[has_companions ? 0 : room].cost > most) return;

  // Rules can tie many events together, so now and then a move may be large.
  listed_.rewind(0, random_.below(32) == 0 ? 12 : has_companions ? 3 : 5);
  if (!assignment_.block_time(event, seat, listed_)) return;
  if (has_companions && seat.time != old.time && !find_room(event, seat, old, most))
    seat = assignment_.in_room(event, seat, room);
  if (!assignment_.block_room(event, seat, listed_)) return;
  if (listed_.list().empty() || random_.below(4) == 0) {
    listed_.rewind(listed_.list().size(), 3);
    for (const auto& tracker : assignment_.trackers()) tracker->resent(event, seat, allowance, listed_);
  }
  // Even with nobody in the way, changing places with a companion keeps the shape of their weeks.
  for (const Event other : companions_[event])
    if (listed_.list().empty() && assignment_.overlap(seat, assignment_.seat(other)) && random_.below(2) == 0)
      listed_.add(other);

  assignment_.take(event);
  for (const Event other : listed_.list()) assignment_.take(other);
  bool seated = put(event, seat, allowance);
  for (const auto& [other, was] : assignment_.taken().subspan(1))
    seated = seated && reseat(other, was, old, allowance);
  if (seated)
    assignment_.keep(allowance);
  else
    assignment_.undo();
}

/// Tries the time that was vacated and the event's own, then one near the first or a companion, and then any.
bool Moves::reseat(Event event, const Seat& old, const Seat& vacated, double allowance) {
  const std::span<const Opening> openings = assignment_.openings(event);
  const double most = assignment_.spare(allowance);
  const auto settle = [&](Seat& seat) {
    return openings[seat.opening].cost <= most && time_is_free(event, seat) &&
           find_room(event, seat, old, most - openings[seat.opening].cost) && seat.place() != old.place() &&
           put(event, seat, allowance);
  };
  const auto any = [&](auto wanted) {
    return find_seat(event, [&](Seat& s) { return wanted(s) && settle(s); }).has_value();
  };
  const bool has_companions = !companions_[event].empty();
  if ((!has_companions || random_.below(100) < chance_of_vacated) && any([&](const Seat& seat) {
        return (seat.span.start == vacated.span.start && seat.span.days == vacated.span.days) ||
               seat.time == old.time;
      }))
    return true;
  if (has_companions && random_.below(100) < chance_of_vacated) {
    if (any([&](const Seat& seat) { return within_gap(seat.span, vacated.span); })) return true;
  } else if (const Seat* companion = companion_of(event)) {
    if (any([&](const Seat& seat) { return beside(seat, *companion); })) return true;
  }
  return any([](const Seat&) { return true; });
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
  const bool heed_wishes = random_.below(2) == 0;
  while (traded_.size() < listed_.list().size()) {
    const Event next = listed_.list()[traded_.size()];
    const Seat& was = assignment_.seat(next);
    const std::span<const Option> rooms = instance_.rooms_of(next);
    const auto room = std::ranges::find(rooms, was.room == from ? to : from, &Option::id);
    if (room == rooms.end() || instance_.is_closed(room->id, was.time) || listed_.full()) return;
    traded_.push_back(assignment_.in_room(next, was, static_cast<Id>(room - rooms.begin())));
    dearer += room->cost - rooms[was.room_option].cost;
    assignment_.all_occupants(next, traded_.back(), [this](Event other) { return listed_.add(other); });
    for (const auto& tracker : assignment_.trackers()) tracker->room_mates(next, heed_wishes, listed_);
  }
  if (dearer > allowance + assignment_.cost_now(event)) return;
  for (const Event next : listed_.list()) assignment_.take(next);
  for (std::size_t i = 0; i < traded_.size(); ++i)
    if (const Event next = listed_.list()[i]; !time_is_free(next, traded_[i]) ||
                                              !assignment_.block_room(next, traded_[i], nobody_) ||
                                              !put(next, traded_[i], allowance))
      return assignment_.undo();
  assignment_.keep(allowance);
}

void Moves::polish_rooms() {
  for (double before = forbidden; assignment_.cost() < before;) {
    before = assignment_.cost();
    for (const Event event : movable_)
      for (Id option = 0; option < instance_.rooms_of(event).size(); ++option) {
        const Seat seat = assignment_.in_room(event, assignment_.seat(event), option);
        if (instance_.rooms_of(event)[option].cost >= assignment_.cost_now(event)) break;
        if (assignment_.surely_taken(seat.room, seat.time) ||
            assignment_.cost_of(event, seat) >= assignment_.cost_now(event) || !time_is_free(event, seat) ||
            !assignment_.block_room(event, seat, nobody_))
          continue;
        assignment_.take(event);
        assignment_.put(event, seat, assignment_.cost_of(event, seat));
        assignment_.keep(0);
      }
  }
}

}  // namespace horario::detail
