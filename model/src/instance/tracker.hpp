// How a kind of constraint follows an Assignment: who blocks a placement, and what a move costs.
#pragma once

#include "instance/clash.hpp"

namespace horario::detail {

/// An opening that an event might take, and what is known so far of its cost.
struct Prospect {
  Time time;
  double cost;
};
inline constexpr std::size_t most_prospects = 16;

struct Shift {
  Event event;
  Place from;
  Place to;
};

using Weight = std::uint64_t;

/// The events that must leave for another to take a seat. It gives up once they weigh too much.
class Blockers {
 public:
  static constexpr Weight unlimited = ~Weight{0} >> 1;

  /// Each event weighs 1 until `weights` says otherwise.
  explicit Blockers(Event events) : weights(events, 1), listed_(events) { list_.reserve(events); }

  /// Keeps the first `count`, and from now on gives up at a total of `limit`.
  void rewind(std::size_t count, Weight limit) {
    for (; list_.size() > count; list_.pop_back()) {
      listed_[list_.back()] = 0;
      total_ -= weights[list_.back()];
    }
    if (count == 0) total_ = 0;
    limit_ = limit;
  }
  /// False if the limit is reached.
  [[gnu::always_inline]] bool add(Event event) {
    if (listed_[event] != 0) return true;
    if (total_ + weights[event] >= limit_) return false;
    listed_[event] = 1;
    list_.push_back(event);
    total_ += weights[event];
    return true;
  }

  [[nodiscard]] bool has(Event event) const { return listed_[event] != 0; }
  /// Whether `more` would reach the limit.
  [[nodiscard]] bool full(Weight more = 1) const { return total_ + more >= limit_; }
  [[nodiscard]] Weight total() const { return total_; }
  [[nodiscard]] std::span<const Event> list() const { return list_; }

  std::vector<Weight> weights;

 private:
  std::vector<Event> list_;
  std::vector<std::uint8_t> listed_;
  Weight total_ = 0;
  Weight limit_ = 0;
};

/// Each call ignores the event's present seat, and may ignore those who are listed as leaving.
class Tracker {
 public:
  /// Which of its functions are worth calling.
  enum Role : std::uint8_t {
    blocks_times = 1,
    blocks_rooms = 2,
    costs = 4,
    decides = 8,
    follows = 16,
    foresees_times = 32,
    foresees_rooms = 64
  };

  virtual ~Tracker() = default;

  /// Adds those who block the time, in whichever room. False if they are too many, or nobody's leaving helps.
  virtual bool block_time(Event /*event*/, const Seat& /*seat*/, Blockers& /*blockers*/) { return true; }
  /// The same for the room. It follows a block_time for the same event and time.
  virtual bool block_room(Event /*event*/, const Seat& /*seat*/, Blockers& /*blockers*/) { return true; }
  /// Some who block just the times that overlap their own. It lets a search weigh all times at once.
  [[nodiscard]] virtual std::span<const Event> rivals(Event /*event*/) const { return {}; }

  /// What the event adds to the cost of those placed, apart from terms. It may stop counting past `most`.
  [[nodiscard]] virtual double cost_of(Event /*event*/, const Seat& /*seat*/, double /*most*/) { return 0; }

  /// The event takes the place if `change` is 1, and leaves it if that is -1.
  virtual void follow(Event /*event*/, Place /*place*/, int /*change*/) {}
  /// The cost of a term that it added to the assignment; a lower bound while any of its events is unplaced.
  [[nodiscard]] virtual double price(Id /*term*/) { return 0; }

  // Advice for the annealer.
  /// The change in its terms, if all are placed and these were to move. It is quick, and need not be right.
  [[nodiscard]] virtual double foresee(std::span<const Shift> /*shifts*/) { return 0; }
  /// Whether the term is one that it can survey.
  [[nodiscard]] virtual bool surveys(Id /*term*/) const { return false; }
  /// Adds to each prospect the price that the term would have with the unplaced event there, near enough.
  virtual void survey(Id /*term*/, Event /*event*/, std::span<Prospect> /*prospects*/) {}
  /// Those who are interchangeable with the event and would share its room, itself among them.
  [[nodiscard]] virtual Scope fellows(Event /*event*/) const { return {}; }
  /// Those whom the event is best next to.
  [[nodiscard]] virtual std::span<const Event> companions(Event /*event*/) const { return {}; }
  /// Adds those who would make the seat cost more than `allowance`.
  virtual void add_costly_neighbours(Event /*event*/, const Seat& /*seat*/, double /*allowance*/,
                                     Blockers& /*blockers*/) {}
  /// Adds those who must, or if `soft` would rather, stay in one room with the event.
  virtual void room_mates(Event /*event*/, bool /*soft*/, Blockers& /*blockers*/) {}

  // For a kind with decisions of its own.
  /// Changes one if that costs at most `allowance`, and returns the change in cost.
  virtual double step(Random& /*random*/, double /*allowance*/) { return 0; }
  /// Writes those that changed since the last call.
  virtual void save(Solution& /*solution*/) {}

  unsigned roles = 0;
};

}  // namespace horario::detail
