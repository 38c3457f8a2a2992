#include "instance/assignment.hpp"

namespace horario::detail {

Assignment::Assignment(const Instance& source, const Solution& start, Use purpose, std::uint64_t seed,
                       Bias bias)
    : instance(source),
      use(purpose),
      nearby(source),
      bias_(std::move(bias)),
      split_(source.times.split()),
      random_(seed),
      seats_(source.events),
      openings_(source.events),
      occupants_(source.rooms()),
      stale_(source.rooms(), 1),
      leaving_(source.rooms()) {
  const Times& times = instance.times;
  if (instance.rooms() != 0 && instance.event_weeks.empty() &&
      (times.tabled() || (use != Use::placing && times.size() <= Times::most_tabled))) {
    overlaps_ = times.within_gap_of(0);
    stride_ = words_for(times.size());
    taken_.resize(instance.rooms() * stride_);
  }
  if (use == Use::annealing && instance.tuning.kempe_percent != 0)
    holders_.assign(std::size_t{times.size()} * instance.rooms(), no_var);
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
    followed_.resize(instance.events);
    unfollowed_ = Changed(instance.events);
  }

  unsaved_ = Changed(instance.events);
  journal_.reserve(instance.events);
  repriced_.reserve(terms_.size());
  for (Event event = 0; event < instance.events; ++event) {
    const Seat seat = seat_for(event, start.places[event]);
    cost_ += cost_of(event, seat);
    place(event, seat);
  }
  for (Id term = 0; term < terms_.size(); ++term) {
    terms_[term].floor = forbidden;
    set_price(terms_[term], price(term));
    cost_ += terms_[term].price;
  }
}

/// Most of a week's price is for days that no move can save. So where a move need not be judged exactly, a
/// term is not expected to fall below the least that it has been.
void Assignment::set_price(Term& term, double price) const {
  term.price = price;
  term.floor = use == Use::annealing && price != forbidden ? std::min(term.floor, price) : 0;
}

std::span<const Opening> Assignment::list_openings(Event event) {
  // Events with the same set of times share a list, which keeps a campus in the cache.
  std::vector<Word> key{event};
  if (!instance.time_sets.empty())
    key.assign(instance.time_sets[event].words().begin(), instance.time_sets[event].words().end());
  const auto [entry, added] = opening_lists_.try_emplace(std::move(key));
  std::vector<Opening>& list = entry->second.first;
  std::vector<Id>& positions = entry->second.second;
  if (added) {
    list.reserve(instance.count_times(event));
    instance.for_each_time(event, [&](const Option& time) {
      list.push_back({instance.times.hull(time.id), time.id, time.cost});
    });
    shuffle(std::span(list), random_);
    positions.resize(instance.time_sets.empty() ? 0 : instance.times.size());
    for (Id at = 0; !positions.empty() && at < list.size(); ++at) positions[list[at].time] = at;
  }
  openings_[event] = {list, positions.data(), entry->first.data()};
  return list;
}

Seat Assignment::seat_for(Event event, Place place) {
  if (place.time == no_time) return {};
  const std::span<const Opening> all = openings(event);
  const auto time = instance.time_sets.empty() ? std::ranges::find(all, place.time, &Opening::time)
                    : instance.time_sets[event].contains(place.time)
                        ? all.begin() + opening_at(event, place.time)
                        : all.end();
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
  if (seat.room < any_room) {
    occupants_[seat.room].push_back({seat.span, event});
    occupants_[seat.room].back().span.weeks &= instance.weeks_of(event);
  }
  if (journal_.empty()) settle(event, {});
}

/// Brings the indexes up to date, which wait for a move to be kept.
void Assignment::settle(Event event, Place was) {
  const Place now = seats_[event].place();
  nearby.settle(event, now.time);
  if (was.room < any_room) stale_[was.room] = 1;
  if (now.room < any_room && stale_[now.room] == 0) add_taken(now.room, now.time);
  if (holders_.empty()) return;
  if (holder(was) == event) holders_[std::size_t{was.time} * instance.rooms() + was.room] = no_var;
  if (now.room < any_room) holders_[std::size_t{now.time} * instance.rooms() + now.room] = event;
}

void Assignment::lift(Event event) {
  if (const Id room = seats_[event].room; room < any_room) {
    std::vector<Occupant>& occupants = occupants_[room];
    *std::find_if(occupants.begin(), occupants.end(),
                  [event](const Occupant& o) { return o.event == event; }) = occupants.back();
    occupants.pop_back();
    if (journal_.empty()) stale_[room] = 1;
  }
  seats_[event] = {};
  note_change(event);
}

void Assignment::note_change(Event event) {
  if (!followers_.empty()) unfollowed_.add(event);
}

/// Followers are told of changes only when one is priced, since most moves are given up before that.
double Assignment::price(Id term) {
  Tracker& tracker = *terms_[term].tracker;
  if ((tracker.roles & Tracker::follows) != 0 && !unfollowed_.empty()) tell_followers();
  return tracker.price(terms_[term].id);
}

/// All leave before any arrives, so that no follower sees two in one place who never were.
void Assignment::tell_followers() {
  for (const int change : {-1, 1})
    for (const Event event : unfollowed_.list()) {
      const Place now = seats_[event].place();
      if (const Place place = change < 0 ? followed_[event] : now;
          now != followed_[event] && place.time != no_time)
        for (Tracker* follower : followers_) follower->follow(event, place, change);
    }
  unfollowed_.drain([this](Event event) { followed_[event] = seats_[event].place(); });
}

void Assignment::add_taken(Id room, Time time) {
  Word* const taken = &taken_[room * stride_];
  const Word* row = overlaps_->row(time).data();
  for (std::size_t w = 0, words = stride_; w < words; ++w) taken[w] |= row[w];
}

void Assignment::find_taken(Id room) {
  const std::span<const Word> closed = instance.closed[room].words();
  std::fill_n(&taken_[room * stride_], stride_, 0);
  std::copy_n(closed.begin(), std::min(closed.size(), stride_), &taken_[room * stride_]);
  for (const Occupant& occupant : occupants_[room])
    if (!is_taken(occupant.event)) add_taken(room, seats_[occupant.event].time);
  stale_[room] = 0;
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

bool Assignment::too_close(const Seat& a, const Seat& b) const {
  if ((a.span.weeks & b.span.weeks) == 0) return false;
  if (!split_ && within_gap(a.span, b.span)) return true;
  const int travel = instance.travel_between(a.room, b.room);
  return within_gap(a.span, b.span, travel) && (!split_ || instance.times.overlap(a.time, b.time, travel));
}

double Assignment::cost_of(Event event, const Seat& seat, double most) {
  // With `any_room` the option is the first, which is the cheapest.
  double cost =
      priced() ? openings_[event].list[seat.opening].cost + instance.rooms_of(event)[seat.room_option].cost
               : 0;
  if (bias_) cost += bias_(event, seat.place());
  for (Tracker* tracker : cost_trackers_)
    if (cost <= most) cost += tracker->cost_of(event, seat, most - cost);
  return cost;
}

void Assignment::add_term(Tracker& tracker, Id term, Scope scope) {
  for (const Event event : events_of(scope)) in_terms_.emplace_back(event, terms_.size());
  terms_.push_back({&tracker, term, tracker.surveys(term)});
}

double Assignment::at_stake(Event event) const {
  double stake = 0;
  for (const Id term : terms_of_[event]) stake += terms_[term].price - terms_[term].floor;
  return stake;
}

void Assignment::take(Event event) {
  change_ -= cost_now(event);
  nearby.unsettle(event);
  if (seats_[event].room < any_room) ++leaving_[seats_[event].room];
  journal_.emplace_back(event, seats_[event]);
  lift(event);
  for (const Id term : terms_of_[event]) {
    if (std::exchange(terms_[term].repricing, true)) continue;
    repriced_.emplace_back(term, 0);
    stake_ += terms_[term].price - terms_[term].floor;
  }
}

std::span<Prospect> Assignment::survey(Event event, std::span<Prospect> prospects, double allowance) {
  double most = spare(allowance);
  for (const Id id : terms_of_[event]) {
    const Term& term = terms_[id];
    if (prospects.empty() || !term.surveyed) continue;
    term.tracker->survey(term.id, event, prospects);
    most += term.floor;
    std::size_t kept = 0;
    for (const Prospect prospect : prospects) {
      prospects[kept] = prospect;
      kept += prospect.cost <= most ? 1 : 0;
    }
    prospects = prospects.first(kept);
  }
  return prospects;
}

bool Assignment::claim_rooms() {
  return claims_ == nullptr || std::ranges::all_of(journal_, [this](const auto& entry) {
           const Seat& seat = seats_[entry.first];
           return seat.room >= any_room || claims_->claim(seat.room, seat.span);
         });
}

bool Assignment::keep(double allowance) {
  const bool trespasses = !event_owners_.empty() && !std::ranges::all_of(journal_, [this](const auto& entry) {
    return owns(entry.first);
  });
  double change = change_ - stake_;
  // Pricing stops once the move is likely to cost too much.
  for (auto& [term, now] : repriced_)
    if (!trespasses && change <= allowance) change += (now = price(term)) - terms_[term].floor;
  if (trespasses || change > allowance || !claim_rooms()) {
    undo();
    return false;
  }
  cost_ += change;
  for (const auto& [term, now] : repriced_) set_price(terms_[term], now);
  for (const auto& [event, was] : journal_) {
    settle(event, was.place());
    if (claims_ != nullptr && was.room < any_room) claims_->release(was.room, occupants_[was.room]);
    unsaved_.add(event);
  }
  end_move();
  return true;
}

void Assignment::undo() {
  for (const auto& [event, was] : journal_) {
    lift(event);
    place(event, was);
    nearby.settle(event, was.time);
  }
  end_move();
}

bool Assignment::move_to(std::span<const Place> places) {
  confine(0, {}, nullptr);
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
  for (const auto& [event, was] : journal_)
    if (was.room < any_room) leaving_[was.room] = 0;
  journal_.clear();
  change_ = stake_ = 0;
}

void Assignment::save(Solution& solution) {
  unsaved_.drain([&](Event event) { solution.places[event] = seats_[event].place(); });
  if (decider_ != nullptr) decider_->save(solution);
}

}  // namespace horario::detail
