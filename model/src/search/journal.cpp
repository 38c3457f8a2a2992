#include "search/journal.hpp"

#include <algorithm>
#include <limits>

namespace horario::detail {

Journal::Journal(Assignment& assignment)
    : assignment_(assignment),
      cost_(assignment.cost_at_start()),
      prices_(assignment.terms.size()),
      unsaved_(assignment.instance.events) {
  for (const auto& tracker : assignment.trackers())
    if ((tracker->roles & Tracker::decides) != 0) decider_ = tracker.get();
  taken_.reserve(assignment.instance.events);
  repriced_.reserve(prices_.size());
  for (Id term = 0; term < prices_.size(); ++term) {
    set_price(term, assignment.terms.price(term));
    cost_ += prices_[term].now;
  }
}

/// Most of a week's price is for days that no move can save. So where a move need not be judged exactly, a
/// term is not expected to fall below the least that it has been.
void Journal::set_price(Id term, double price) {
  const bool guesses = assignment_.use == Assignment::Use::annealing && price != forbidden;
  prices_[term].now = price;
  prices_[term].floor = guesses ? std::min(prices_[term].floor, price) : 0;
}

double Journal::at_stake(Event event) const {
  double stake = 0;
  for (const Id term : assignment_.terms.of(event)) stake += prices_[term].now - prices_[term].floor;
  return stake;
}

void Journal::take(Event event) {
  change_ -= assignment_.cost_now(event);
  taken_.emplace_back(event, assignment_.seat(event));
  assignment_.start_move(event);
  assignment_.set_seat(event, {});
  for (const Id term : assignment_.terms.of(event)) {
    if (std::exchange(prices_[term].repricing, true)) continue;
    repriced_.emplace_back(term, 0);
    stake_ += prices_[term].now - prices_[term].floor;
  }
}

std::span<Prospect> Journal::survey(Event event, std::span<Prospect> prospects, double allowance) {
  double most = spare(allowance);
  for (const Id term : assignment_.terms.of(event)) {
    if (prospects.empty() || !assignment_.terms.is_surveyed(term)) continue;
    assignment_.terms.survey(term, event, prospects);
    most += prices_[term].floor;
    std::size_t kept = 0;
    for (const Prospect prospect : prospects) {
      prospects[kept] = prospect;
      kept += prospect.cost <= most ? 1 : 0;
    }
    prospects = prospects.first(kept);
  }
  return prospects;
}

bool Journal::owns_all() const {
  return !ownership.is_shared() ||
         std::ranges::all_of(taken_, [this](const auto& entry) { return ownership.owns(entry.first); });
}

bool Journal::claim_rooms() const {
  return !ownership.is_shared() || std::ranges::all_of(taken_, [this](const auto& entry) {
    const Seat& seat = assignment_.seat(entry.first);
    return seat.room >= any_room || ownership.claims->claim(seat.room, seat.span);
  });
}

bool Journal::keep(double allowance) {
  const bool owned = owns_all();
  double change = change_ - stake_;
  for (auto& [term, price] : repriced_) {
    // Pricing stops once the move is likely to cost too much.
    if (!owned || change > allowance) break;
    price = assignment_.terms.price(term);
    change += price - prices_[term].floor;
  }
  if (!owned || change > allowance || !claim_rooms()) {
    undo();
    return false;
  }
  cost_ += change;
  for (const auto& [term, price] : repriced_) set_price(term, price);
  for (const auto& [event, was] : taken_) {
    if (ownership.is_shared() && was.room < any_room)
      ownership.claims->release(was.room, assignment_.rooms.occupants(was.room));
    unsaved_.add(event);
  }
  end_move();
  return true;
}

void Journal::undo() {
  for (const auto& [event, was] : taken_) assignment_.set_seat(event, was);
  end_move();
}

bool Journal::move_to(std::span<const Place> places) {
  ownership = {};
  for (Event event = 0; event < places.size(); ++event)
    if (places[event] != assignment_.seat(event).place()) take(event);
  for (const auto& [event, was] : taken_) {
    const Seat seat = assignment_.openings.seat_for(event, places[event]);
    put(event, seat, assignment_.cost_of(event, seat));
  }
  return keep(std::numeric_limits<double>::max());
}

void Journal::end_move() {
  for (const auto& [term, price] : repriced_) prices_[term].repricing = false;
  for (const auto& [event, was] : taken_) assignment_.end_move(event, was);
  repriced_.clear();
  taken_.clear();
  change_ = 0;
  stake_ = 0;
}

void Journal::save(Solution& solution) {
  unsaved_.drain([&](Event event) { solution.places[event] = assignment_.seat(event).place(); });
  if (decider_ != nullptr) decider_->save(solution);
}

}  // namespace horario::detail
