#include "instance/assignment.hpp"

namespace horario::detail {

Assignment::Assignment(const Instance& source, const Solution& start, Use purpose, std::uint64_t seed,
                       Bias bias)
    : instance(source),
      use(purpose),
      seats_(source.events),
      openings(source, seed),
      rooms(source),
      terms(seats_),
      nearby(source),
      bias_(std::move(bias)) {
  const Times& times = instance.times;
  if (times.tabled() || (use != Use::placing && times.size() <= Times::most_tabled))
    rooms.index_taken_times();
  if (use == Use::annealing && instance.tuning.kempe_percent != 0) rooms.index_holders();
  for (const auto& constraints : instance.constraints) {
    Tracker* tracker = trackers_.emplace_back(constraints->track(*this, start)).get();
    if ((tracker->roles & Tracker::blocks_times) != 0) time_trackers_.push_back(tracker);
    if ((tracker->roles & Tracker::blocks_rooms) != 0) room_trackers_.push_back(tracker);
    if ((tracker->roles & Tracker::costs) != 0) cost_trackers_.push_back(tracker);
    if ((tracker->roles & Tracker::follows) != 0) terms.add_follower(*tracker);
  }
  if (use == Use::placing) return;

  terms.index();
  for (Event event = 0; event < instance.events; ++event) {
    const Seat seat = openings.seat_for(event, start.places[event]);
    cost_at_start_ += cost_of(event, seat);
    place(event, seat);
  }
}

std::vector<Place> Assignment::places() const {
  std::vector<Place> all;
  all.reserve(seats_.size());
  for (const Seat& seat : seats_) all.push_back(seat.place());
  return all;
}

void Assignment::set_seat(Event event, const Seat& seat) {
  rooms.leave(event, seats_[event].room);
  seats_[event] = seat;
  rooms.enter(event, seat);
  terms.note_change(event);
}

void Assignment::place(Event event, const Seat& seat) {
  set_seat(event, seat);
  nearby.settle(event, seat.time);
  rooms.settle(event, {}, seat.place());
}

void Assignment::lift(Event event) {
  rooms.settle(event, seats_[event].place(), {});
  set_seat(event, {});
}

void Assignment::start_move(Event event) {
  nearby.unsettle(event);
  rooms.start_move(event, seats_[event].room);
}

void Assignment::end_move(Event event, const Seat& was) {
  const Place now = seats_[event].place();
  nearby.settle(event, now.time);
  rooms.end_move(event, was.room);
  if (now != was.place()) rooms.settle(event, was.place(), now);
}

std::vector<std::vector<Event>> Assignment::list_rivals() const {
  std::vector<std::vector<Event>> all(instance.events);
  for (Event event = 0; event < instance.events; ++event) {
    for (const auto& tracker : trackers_)
      std::ranges::copy(tracker->rivals(event), std::back_inserter(all[event]));
    sort_unique(all[event]);
  }
  return all;
}

double Assignment::cost_of(Event event, const Seat& seat, double most) {
  double cost = priced() ? openings.cost_of(event, seat) : 0;
  if (bias_) cost += bias_(event, seat.place());
  for (Tracker* tracker : cost_trackers_)
    if (cost <= most) cost += tracker->cost_of(event, seat, most - cost);
  return cost;
}

}  // namespace horario::detail
