#include "instance/assignment.hpp"

namespace horario::detail {

Assignment::Assignment(const Instance& source, const Solution& start, Use purpose, std::uint64_t seed,
                       Bias bias)
    : instance(source),
      use(purpose),
      bias_(std::move(bias)),
      split_(source.times.split()),
      random_(seed),
      seats_(source.events),
      openings_(source.events),
      occupants_(source.rooms()),
      stale_(source.rooms(), 1) {
  if (instance.times.tabled() && instance.event_weeks.empty() && !instance.time_sets.empty()) {
    stride_ = instance.time_sets.front().words().size();
    taken_.resize(instance.rooms() * stride_);
  }
  for (const auto& constraints : instance.constraints) {
    Tracker* tracker = trackers_.emplace_back(constraints->track(*this, start)).get();
    if ((tracker->roles & Tracker::blocks_times) != 0) time_trackers_.push_back(tracker);
    if ((tracker->roles & Tracker::blocks_rooms) != 0) room_trackers_.push_back(tracker);
    if ((tracker->roles & Tracker::costs) != 0) cost_trackers_.push_back(tracker);
    if ((tracker->roles & Tracker::follows) != 0) followers_.push_back(tracker);
    if ((tracker->roles & Tracker::decides) != 0) decider_ = tracker;
  }
  if (use == Use::placing) return;

  terms_of_ = Lists<Id>(instance.events, [this](auto add) {
    for (const auto& [event, term] : in_terms_) add(event, term);
  });
  if (!followers_.empty()) {
    followed_.assign(instance.events, no_time);
    is_unfollowed_.resize(instance.events);
    unfollowed_.reserve(instance.events);
  }
  known_.assign(instance.events, -1);
  is_unsaved_.resize(instance.events);
  unsaved_.reserve(instance.events);
  journal_.reserve(instance.events);
  repriced_.reserve(terms_.size());
  for (Event event = 0; event < instance.events; ++event) {
    const Seat seat = seat_for(event, start.places[event]);
    cost_ += cost_of(event, seat);
    place(event, seat);
  }
  for (Id term = 0; term < terms_.size(); ++term) cost_ += terms_[term].price = price(term);
}

std::span<const Opening> Assignment::list_openings(Event event) {
  // Events with the same set of times share a list, which keeps a campus in the cache.
  std::vector<Word> key{event};
  if (!instance.time_sets.empty())
    key.assign(instance.time_sets[event].words().begin(), instance.time_sets[event].words().end());
  const auto [entry, added] = opening_lists_.try_emplace(std::move(key));
  std::vector<Opening>& list = entry->second;
  if (added) {
    list.reserve(instance.count_times(event));
    instance.for_each_time(event, [&](const Option& time) {
      list.push_back({instance.times.hull(time.id), time.id, time.cost});
    });
    shuffle(std::span(list), random_);
  }
  return openings_[event] = list;
}

Seat Assignment::seat_for(Event event, Place place) {
  if (place.time == no_time) return {};
  const std::span<const Opening> all = openings(event);
  const auto time =
      std::find_if(all.begin(), all.end(), [&](const Opening& o) { return o.time == place.time; });
  if (time == all.end()) return {};
  const Seat seat = seat_at(event, static_cast<Id>(time - all.begin()));
  const std::span<const Option> rooms = instance.rooms_of(event);
  const auto room =
      std::find_if(rooms.begin(), rooms.end(), [&](const Option& o) { return o.id == place.room; });
  return room == rooms.end() ? seat : in_room(event, seat, static_cast<Id>(room - rooms.begin()));
}

std::vector<Place> Assignment::places() const {
  std::vector<Place> all;
  all.reserve(seats_.size());
  for (const Seat& seat : seats_) all.push_back(seat.place());
  return all;
}

void Assignment::place(Event event, const Seat& seat) {
  seats_[event] = seat;
  note_change(event);
  if (seat.room >= any_room) return;
  occupants_[seat.room].push_back({seat.span, event});
  occupants_[seat.room].back().span.weeks &= instance.weeks_of(event);
  if (stale_[seat.room] == 0) add_taken(seat.room, seat.time);
}

void Assignment::lift(Event event) {
  if (const Id room = seats_[event].room; room < any_room) {
    std::vector<Occupant>& occupants = occupants_[room];
    *std::find_if(occupants.begin(), occupants.end(),
                  [event](const Occupant& o) { return o.event == event; }) = occupants.back();
    occupants.pop_back();
    stale_[room] = 1;
  }
  seats_[event] = {};
  note_change(event);
}

void Assignment::note_change(Event event) {
  if (!followers_.empty() && std::exchange(is_unfollowed_[event], 1) == 0) unfollowed_.push_back(event);
}

/// Followers are told of changes only when one is priced, since most moves are given up before that.
double Assignment::price(Id term) {
  Tracker& tracker = *terms_[term].tracker;
  for (; (tracker.roles & Tracker::follows) != 0 && !unfollowed_.empty(); unfollowed_.pop_back()) {
    const Event event = unfollowed_.back();
    const Time now = seats_[event].time;
    const Time was = std::exchange(followed_[event], now);
    is_unfollowed_[event] = 0;
    for (Tracker* follower : followers_) {
      if (was != now && was != no_time) follower->follow(event, was, -1);
      if (was != now && now != no_time) follower->follow(event, now, 1);
    }
  }
  return tracker.price(terms_[term].id);
}

void Assignment::add_taken(Id room, Time time) {
  Word* const taken = &taken_[room * stride_];
  const Word* row = instance.times.table().row(time).data();
  for (std::size_t w = 0, words = stride_; w < words; ++w) taken[w] |= row[w];
}

void Assignment::find_taken(Id room) {
  const std::span<const Word> closed = instance.closed[room].words();
  std::fill_n(&taken_[room * stride_], stride_, 0);
  std::copy(closed.begin(), closed.end(), &taken_[room * stride_]);
  for (const Occupant& occupant : occupants_[room]) add_taken(room, seats_[occupant.event].time);
  stale_[room] = 0;
}

bool Assignment::too_close(const Seat& a, const Seat& b) const {
  if ((a.span.weeks & b.span.weeks) == 0) return false;
  if (!split_ && within_gap(a.span, b.span)) return true;
  const int travel = instance.travel_between(a.room, b.room);
  return within_gap(a.span, b.span, travel) && (!split_ || instance.times.overlap(a.time, b.time, travel));
}

double Assignment::cost_of(Event event, const Seat& seat, double most) {
  // With `any_room` the option is the first, which is the cheapest.
  double cost =
      priced() ? openings_[event][seat.opening].cost + instance.rooms_of(event)[seat.room_option].cost : 0;
  if (bias_) cost += bias_(event, seat.place());
  for (Tracker* tracker : cost_trackers_)
    if (cost <= most) cost += tracker->cost_of(event, seat, most - cost);
  return cost;
}

void Assignment::add_term(Tracker& tracker, Id term, Scope scope) {
  for (const Event event : events_of(scope)) in_terms_.emplace_back(event, terms_.size());
  terms_.push_back({&tracker, term});
}

double Assignment::at_stake(Event event) const {
  double stake = 0;
  for (const Id term : terms_of_[event]) stake += terms_[term].price;
  return stake;
}

void Assignment::take(Event event) {
  change_ -= journal_.empty() ? cost_now(event) : cost_of(event, seats_[event]);
  journal_.emplace_back(event, seats_[event]);
  lift(event);
  for (const Id term : terms_of_[event]) {
    if (std::exchange(terms_[term].repricing, true)) continue;
    repriced_.emplace_back(term, 0);
    stake_ += terms_[term].price;
  }
}

bool Assignment::keep(double allowance) {
  // No price is below 0, so the move is given up once those so far are too high.
  double change = change_ - stake_;
  for (auto& [term, now] : repriced_)
    if (change <= allowance) change += now = price(term);
  if (change > allowance) {
    undo();
    return false;
  }
  cost_ += change;
  for (const auto& [term, now] : repriced_) terms_[term].price = now;
  for (const auto& [event, was] : journal_) {
    forget(event);
    for (Tracker* tracker : cost_trackers_) tracker->moved(event);
    if (std::exchange(is_unsaved_[event], 1) == 0) unsaved_.push_back(event);
  }
  end_move();
  return true;
}

void Assignment::undo() {
  for (const auto& [event, was] : journal_) {
    lift(event);
    place(event, was);
  }
  end_move();
}

bool Assignment::move_to(std::span<const Place> places) {
  for (Event event = 0; event < places.size(); ++event)
    if (places[event] != seats_[event].place()) take(event);
  for (const auto& [event, was] : journal_) {
    const Seat seat = seat_for(event, places[event]);
    put(event, seat, cost_of(event, seat));
  }
  return keep(std::numeric_limits<double>::max());
}

void Assignment::end_move() {
  for (const auto& [term, now] : repriced_) terms_[term].repricing = false;
  repriced_.clear();
  journal_.clear();
  change_ = stake_ = 0;
}

void Assignment::save(Solution& solution) {
  for (const Event event : unsaved_) {
    solution.places[event] = seats_[event].place();
    is_unsaved_[event] = 0;
  }
  unsaved_.clear();
  if (decider_ != nullptr) decider_->save(solution);
}

}  // namespace horario::detail
