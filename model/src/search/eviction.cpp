#include "search/eviction.hpp"

#include <numeric>

namespace horario::detail {
namespace {

/// Well above what one eviction adds, so that early accidents count for little.
constexpr Weight base_weight = 1024;
constexpr Weight weight_gained = 16;
constexpr Weight weight_at_home = 1024;
// Among hundreds of rooms, the best shift is not worth the search for it.
constexpr std::size_t most_links = 24;
constexpr std::uint64_t most_work_on_shifts = 2'000;

}  // namespace

Eviction::Eviction(const Instance& instance, const Solution& guide, std::uint64_t seed, const Homes* homes)
    : assignment_(instance, guide, Assignment::Use::placing, seed),
      instance_(instance),
      homes_(homes),
      random_(~seed),
      blockers_(instance.events),
      gained_(instance.events),
      troubles_(instance.events),
      tabus_(instance.events),
      rival_weights_(instance.times.tabled() && !instance.time_sets.empty() ? instance.times.size() : 0),
      reached_(instance.rooms()) {
  waiting_.reserve(instance.events);
  links_.reserve(instance.rooms() + 1);
  away_.reserve(homes != nullptr ? instance.events : 0);
  // Those who have a room in mind come first, lest another take it.
  for (const bool any : {false, true})
    for (Event event = 0; event < instance.events; ++event)
      if ((guide.places[event].room == any_room) == any &&
          !take_if_free(event, assignment_.openings.seat_for(event, guide.places[event])) &&
          instance.count_times(event) != 0)
        waiting_.push_back(event);
}

std::size_t Eviction::run(std::uint64_t patience, Run& run) {
  std::size_t fewest = waiting_.size();
  for (std::uint64_t idle = 0; !waiting_.empty() && idle < patience && !run.spent();) {
    assignment_.work = 0;
    step();
    // A slow step counts for several, or it would starve the searches that take turns with this one.
    idle += 1 + assignment_.work / 4'096;
    run.slow_work += assignment_.work / 2;
    if (++run.statistics.nodes % 64 == 0) run.report();
    if (waiting_.size() < fewest) idle = 0;
    fewest = std::min(fewest, waiting_.size());
  }
  return fewest;
}

void Eviction::settle(std::span<const Event> locked) {
  settling_ = true;
  locked_.assign(instance_.events, false);
  for (const Event event : locked) locked_[event] = true;
  std::fill(gained_.begin(), gained_.end(), 0);
  for (Event event = 0; event < instance_.events; ++event) blockers_.weights[event] = weight_of(event);
  for (const Event event : std::exchange(waiting_, {})) {
    const auto count = static_cast<Id>(assignment_.openings.of(event).size());
    bool seated = false;
    for (Id at = 0; at < count && !seated; ++at)
      seated = take_if_free(event, assignment_.openings.seat_at(event, at));
    if (!seated) waiting_.push_back(event);
  }
  waiting_.reserve(instance_.events);
  for (const Event event : locked)
    if (std::erase(waiting_, event) != 0) seat(event);
}

Weight Eviction::weight_of(Event event) const {
  if (!settling_) return base_weight + gained_[event];
  return base_weight * instance_.sections_in(event) * (locked_[event] ? instance_.events : 1);
}

void Eviction::step() {
  // Weights fade, so that a trouble that is over is forgotten.
  if (++steps_ % (instance_.events / 2 + 50) == 0)
    for (Event event = 0; event < instance_.events; ++event) {
      blockers_.weights[event] -= assignment_.placed(event) ? gained_[event] / 8 : 0;
      gained_[event] -= gained_[event] / 8;
    }
  std::size_t next = random_.below(waiting_.size());
  for (int draw = 0; draw < 3; ++draw)
    if (const std::size_t other = random_.below(waiting_.size());
        gained_[waiting_[other]] > gained_[waiting_[next]])
      next = other;
  const Event event = std::exchange(waiting_[next], waiting_.back());
  waiting_.pop_back();
  seat(event);
}

/// The event is no longer among those that wait, but may come to wait again.
void Eviction::seat(Event event) {
  if (homes_ != nullptr && take_if_free(event, assignment_.openings.seat_for(event, homes_->guide[event])))
    return;

  const std::size_t before = waiting_.size();
  const Attempt plan = choose(event);
  if (settling_ && plan.weight > weight_of(event)) return waiting_.push_back(event);
  for (const auto& [other, seat] : plan.shifts) lift(other);
  force(event, plan.seat);
  for (const auto& [other, seat] : plan.shifts) force(other, seat);
  keep_within_limit(event);
  const std::size_t victims = settling_ ? 0 : waiting_.size() - before;
  gained_[event] += weight_gained * victims;
  blockers_.weights[event] += weight_gained * victims;
  troubles_[event] += victims != 0 ? 1 : 0;
}

/// Sets `rival_weights_` to what the event's rivals weigh at each time, and returns an opening where that is
/// least.
Id Eviction::weigh_rivals(Event event) {
  const std::span<const Opening> openings = assignment_.openings.of(event);
  const Id start = random_.below(openings.size());
  if (rival_weights_.empty()) return start;
  std::fill(rival_weights_.begin(), rival_weights_.end(), 0);
  const engine::Conflicts& overlap = instance_.times.table();
  for (const auto& tracker : assignment_.trackers())
    for (const Event rival : tracker->rivals(event)) {
      if (!assignment_.placed(rival)) continue;
      const std::span<const Word> row = overlap.row(assignment_.seat(rival).time);
      for_each_bit(row.data(), words_for(overlap.width()),
                   [sums = rival_weights_.data(), weight = blockers_.weights[rival]](Time time) {
                     sums[time] += weight;
                   });
    }
  Id lightest = start;
  for (Id at = start + 1, end = start + static_cast<Id>(openings.size()); at != end; ++at)
    if (const Id next = at - (at < openings.size() ? 0 : end - start);
        rival_weights_[openings[next].time] < rival_weights_[openings[lightest].time])
      lightest = next;
  return lightest;
}

/// Looks for a free seat, and then for the lightest victims.
Eviction::Attempt Eviction::choose(Event event) {
  const std::span<const Opening> openings = assignment_.openings.of(event);
  const auto count = static_cast<Id>(openings.size());
  const Id start = weigh_rivals(event);
  const auto try_times = [&](Attempt& best, auto try_seat, bool heed_tabu) {
    assignment_.work += count / 4;
    for (Id i = 0; i < count && best.weight != 0; ++i) {
      const Id at = start + i - (start + i < count ? 0 : count);
      if (!rival_weights_.empty() && rival_weights_[openings[at].time] >= best.weight) continue;
      const Seat seat = assignment_.openings.seat_at(event, at);
      blockers_.rewind(0, best.weight);
      assignment_.work += 4;
      if (!(heed_tabu && is_tabu(event, seat)) && assignment_.block_time(event, seat, blockers_))
        (this->*try_seat)(event, seat, best);
    }
  };
  if (const Event away = most_moves_ ? lightest_away(event) : event; away != event)
    weight_of_move_ = blockers_.weights[away];
  const Seat any = assignment_.openings.seat_at(event, random_.below(count));
  Attempt best{1, assignment_.openings.in_room(event, any, random_.below(instance_.rooms_of(event).size()))};
  try_times(best, &Eviction::try_rooms, false);
  // Two linked events can evict each other for ever if every way out evicts a third as well. But a seat taken
  // at random does much harm among many rivals.
  if (best.weight == 0 ||
      (!settling_ && random_.below(100) == 0 &&
       (rival_weights_.empty() ||
        rival_weights_[any.time] < 2 * rival_weights_[openings[start].time] + base_weight)))
    return best;
  best.weight = Blockers::unlimited;
  const bool shifts = instance_.rooms_of(event).size() > 1 && !assignment_.rooms_are_ruled() && !most_moves_;
  try_times(best, shifts ? &Eviction::try_shifts : &Eviction::try_rooms, true);
  return best;
}

/// Victims of the time are listed already.
void Eviction::try_rooms(Event event, const Seat& seat, Attempt& best) {
  const std::size_t listed = blockers_.list().size();
  const std::span<const Option> options = instance_.rooms_of(event);
  const auto rooms = static_cast<Id>(options.size());
  // A free room should be the cheapest, but among victims chance breaks ties.
  const bool free = best.weight == 1;
  const Id start = free ? 0 : random_.below(rooms);
  for (Id i = 0; i < rooms; ++i) {
    if (free && assignment_.rooms.surely_taken(options[i].id, seat.time)) continue;
    const Seat next = assignment_.openings.in_room(event, seat, start + i - (start + i < rooms ? 0 : rooms));
    blockers_.rewind(listed, best.weight);
    if (blockers_.total() >= best.weight) return;
    assignment_.work += 2;
    if (!assignment_.block_room(event, next, blockers_)) continue;
    const Weight weight = blockers_.total() + move_weight(event, next);
    if (weight < best.weight && (weight == 0 || !is_tabu(event, next))) best = {weight, next};
  }
}

/// Searches breadth first for an augmenting path: the event takes the room of another, which takes that of a
/// third, and so on. If the path ends in no free room, its lightest event is a victim.
void Eviction::try_shifts(Event event, const Seat& seat, Attempt& best) {
  if (best.weight != Blockers::unlimited && assignment_.work > most_work_on_shifts) return;
  ++searches_;
  links_.assign(1, {event, 0, 0});
  const auto seat_of = [&](Id link, Id option) {
    return assignment_.openings.in_room(links_[link].event,
                                        link == 0 ? seat : assignment_.seat(links_[link].event), option);
  };
  for (Id link = 0; link < std::min(links_.size(), most_links); ++link)
    for (Id option = 0; option < instance_.rooms_of(links_[link].event).size(); ++option) {
      const Seat next = seat_of(link, option);
      if (reached_[next.room] == searches_ || instance_.is_closed(next.room, next.time)) continue;
      reached_[next.room] = searches_;
      assignment_.work += 2;
      Weight weight = blockers_.total();
      Event occupant = no_var;
      int occupants = 0;
      assignment_.rooms.all_occupants(links_[link].event, next, [&](Event other) {
        if (blockers_.has(other)) return true;
        weight += blockers_.weights[occupant = other];
        return ++occupants == 1 || weight < best.weight;
      });
      if (occupants == 1) links_.push_back({occupant, link, option});
      if (weight >= best.weight) continue;
      best = {weight, next};
      for (Id at = link; at != 0; at = links_[at].from)
        best.shifts.emplace_back(links_[at].event,
                                 std::exchange(best.seat, seat_of(links_[at].from, links_[at].room_option)));
      if (occupants == 0) return;
    }
}

/// What it weighs to be away from home, once the listed victims have left.
Weight Eviction::move_weight(Event event, const Seat& seat) const {
  const std::uint32_t own = most_moves_ ? homes_->moves(event, seat.place()) : 0;
  if (own == 0) return 0;
  std::uint32_t moves = moves_ + own;
  for (const Event victim : blockers_.list())
    moves -= homes_->moves(victim, assignment_.seat(victim).place());
  return moves > most_moves_ ? weight_of_move_ : 0;
}

/// A victim may not return to its time for a few steps, or to its room if it has no other time.
bool Eviction::is_tabu(Event event, const Seat& seat) {
  const auto& [place, until] = tabus_[event];
  return steps_ < until && place.time == seat.time &&
         (assignment_.openings.of(event).size() > 1 || place.room == seat.room);
}

bool Eviction::take_if_free(Event event, const Seat& seat) {
  blockers_.rewind(0, 1);
  if (seat.time == no_time || !assignment_.block_time(event, seat, blockers_)) return false;
  Attempt best{1, seat};
  if (seat.room == any_room) try_rooms(event, seat, best);
  if (seat.room == any_room ? best.weight != 0 : !assignment_.block_room(event, seat, blockers_))
    return false;
  place(event, best.seat);
  keep_within_limit(event);
  return true;
}

/// Evicts whoever is in the way. If that cannot help, the event waits again.
void Eviction::force(Event event, const Seat& seat) {
  blockers_.rewind(0, Blockers::unlimited);
  if (!assignment_.block_time(event, seat, blockers_) || !assignment_.block_room(event, seat, blockers_))
    return waiting_.push_back(event);
  for (const Event victim : blockers_.list()) evict(victim);
  blockers_.rewind(0, 0);
  place(event, seat);
}

void Eviction::place(Event event, const Seat& seat) {
  assignment_.place(event, seat);
  blockers_.weights[event] = weight_of(event);
  if (homes_ == nullptr || homes_->of_event[event].empty()) return;
  const std::uint32_t moves = homes_->moves(event, seat.place());
  moves_ += moves;
  if (moves != 0) away_.push_back(event);
  if (moves == 0 && !most_moves_) blockers_.weights[event] += weight_at_home;
}

void Eviction::lift(Event event) {
  if (homes_ != nullptr && std::erase(away_, event) != 0)
    moves_ -= homes_->moves(event, assignment_.seat(event).place());
  assignment_.lift(event);
}

void Eviction::evict(Event event) {
  tabus_[event] = {assignment_.seat(event).place(), steps_ + 2 + random_.below(10)};
  lift(event);
  waiting_.push_back(event);
}

/// `except` itself, if no other is away.
Event Eviction::lightest_away(Event except) const {
  Event lightest = except;
  for (const Event event : away_)
    if (event != except && (lightest == except || blockers_.weights[event] < blockers_.weights[lightest]))
      lightest = event;
  return lightest;
}

void Eviction::keep_within_limit(Event except) {
  while (most_moves_ && moves_ > *most_moves_) evict(lightest_away(except));
}

void Eviction::limit_moves(std::uint32_t most) {
  most_moves_ = most;
  keep_within_limit(no_var);
}

std::vector<Event> Eviction::hardest() const {
  std::vector<Event> events(instance_.events);
  std::iota(events.begin(), events.end(), 0);
  std::sort(events.begin(), events.end(), [this](Event a, Event b) {
    return std::tuple(troubles_[b], assignment_.placed(a), a) <
           std::tuple(troubles_[a], assignment_.placed(b), b);
  });
  return events;
}

}  // namespace horario::detail
