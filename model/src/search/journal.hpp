// The move that is being tried on an Assignment, and the cost of the moves that were kept.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "instance/assignment.hpp"
#include "search/ownership.hpp"

namespace horario::detail {

/// A move takes some events out, puts each in a seat that nobody blocks, and is then kept or undone.
class Journal {
 public:
  /// Every event of `assignment` is placed. From now on it changes only through this.
  explicit Journal(Assignment& assignment);

  /// The cost plus bias, as of the last move that was kept.
  [[nodiscard]] double cost() const { return cost_; }
  /// The most that the terms on the event are likely to fall.
  [[nodiscard]] double at_stake(Event event) const;

  void take(Event event);
  /// `cost` is what Assignment::cost_of() gives for the seat.
  void put(Event event, const Seat& seat, double cost) {
    change_ += cost;
    assignment_.set_seat(event, seat);
  }
  /// Keeps the move if it is valid and costs at most `allowance`, and otherwise undoes it.
  bool keep(double allowance);
  void undo();
  /// One move to other places, which must be free of blockers. False if a term forbids them. It ends any
  /// sharing with other threads.
  bool move_to(std::span<const Place> places);

  /// The events of the move, each with the seat that it had.
  [[nodiscard]] std::span<const std::pair<Event, Seat>> taken() const { return taken_; }
  [[nodiscard]] bool is_taken(Event event) const {
    return std::ranges::count(taken_, event, &std::pair<Event, Seat>::first) != 0;
  }
  /// The most that the events still out may cost, if the move is to cost at most `allowance`.
  [[nodiscard]] double spare(double allowance) const { return allowance - change_ + stake_; }

  /// Whether a survey tells enough of the event's terms to choose by.
  [[nodiscard]] bool can_survey(Event event) const {
    const std::span<const Id> terms = assignment_.terms.of(event);
    const auto is_surveyed = [this](Id term) { return assignment_.terms.is_surveyed(term); };
    return 2 * std::ranges::count_if(terms, is_surveyed) > std::ssize(terms);
  }
  /// Has the terms on an event that is out price its prospects. Returns those that the move can afford.
  [[nodiscard]] std::span<Prospect> survey(Event event, std::span<Prospect> prospects, double allowance);

  /// Whether some kind has decisions of its own that could change.
  [[nodiscard]] bool decides() const { return decider_ != nullptr; }
  void step_decision(Random& random, double allowance) { cost_ += decider_->step(random, allowance); }
  /// Brings `solution`, which is the start or was last saved to, up to the last move kept.
  void save(Solution& solution);

  /// A move is kept only if it takes events that are owned, and can claim their rooms.
  Ownership ownership;

 private:
  struct Price {
    double now = 0;
    double floor = forbidden;  ///< It is not expected to fall below this.
    bool repricing = false;
  };

  void set_price(Id term, double price);
  [[nodiscard]] bool owns_all() const;
  [[nodiscard]] bool claim_rooms() const;
  void end_move();

  Assignment& assignment_;
  Tracker* decider_ = nullptr;
  double cost_;
  std::vector<Price> prices_;  ///< For each term.
  Changed unsaved_;

  std::vector<std::pair<Event, Seat>> taken_;
  std::vector<std::pair<Id, double>> repriced_;  ///< The terms on those events, and their new prices.
  double change_ = 0;                            ///< In the cost so far, apart from terms.
  double stake_ = 0;                             ///< The most that those terms are likely to fall.
};

}  // namespace horario::detail
