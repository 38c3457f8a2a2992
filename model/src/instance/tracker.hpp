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

/// One kind's view of one Assignment, on one thread. Its constructor sets `roles`, adds its terms to
/// `assignment.terms` if `assignment.priced()`, and allocates all that it will need.
///
/// It reads the seats from the assignment. The events that are placed keep every hard constraint among
/// themselves, and one that is not placed breaks none. A question about an event in a seat must ignore the
/// seat that the event has now. Work that is more than a few steps is added to `assignment.work`.
///
/// A cost is stated in one of two ways, and never in both:
/// - cost_of(), if it is a sum over single events and pairs of them;
/// - a term, which has a scope and is priced again whenever one of its events moves.
class Tracker {
 public:
  /// Each says that some functions are to be called.
  enum Role : std::uint8_t {
    blocks_times = 1,     ///< block_time()
    blocks_rooms = 2,     ///< block_room()
    costs = 4,            ///< cost_of()
    decides = 8,          ///< step() and save(). At most one tracker of an assignment has it.
    follows = 16,         ///< follow()
    foresees_times = 32,  ///< foresee(), for shifts whose rooms are not yet chosen. It needs `follows`.
    foresees_rooms = 64   ///< foresee(), for shifts with their rooms. It needs `follows`.
  };

  virtual ~Tracker() = default;

  /// Adds to `blockers` events whose leaving would let the event have the seat's time, in whichever room.
  /// Those that are listed already may be taken to have left. Returns false as soon as Blockers::add() does,
  /// or if nobody's leaving would help.
  virtual bool block_time(Event /*event*/, const Seat& /*seat*/, Blockers& /*blockers*/) { return true; }
  /// The same for what turns on the seat's room. It follows a block_time() for the same event and time.
  virtual bool block_room(Event /*event*/, const Seat& /*seat*/, Blockers& /*blockers*/) { return true; }
  /// Events that block every time that overlaps their own, on any day. A search uses them to weigh all times
  /// at once. The list need not be complete, and block_time() must still add them.
  [[nodiscard]] virtual std::span<const Event> rivals(Event /*event*/) const { return {}; }

  /// What the event in that seat adds to the cost of the others that are placed: 0 or more. Once the sum is
  /// past `most`, it may return any number that is.
  [[nodiscard]] virtual double cost_of(Event /*event*/, const Seat& /*seat*/, double /*most*/) { return 0; }

  /// The cost now of the term that it added with this id: 0 or more, and `forbidden` if a hard constraint is
  /// broken. While some of the term's events are unplaced, it is at most what any way to place them would
  /// cost. A tracker that may overstate a price clears `assignment.exact`.
  [[nodiscard]] virtual double price(Id /*term*/) { return 0; }
  /// For a tracker that keeps counts of its own. The event takes the place if `change` is 1, and leaves it if
  /// that is -1. It has heard of every change before price() or foresee() is called.
  virtual void follow(Event /*event*/, Place /*place*/, int /*change*/) {}

  // Advice for the annealer. All of it is optional, and the functions above still judge every move.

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

  // For a kind with decisions of its own, such as the sections that students take.

  /// Changes one if that costs at most `allowance`, and returns the change in cost.
  virtual double step(Random& /*random*/, double /*allowance*/) { return 0; }
  /// Writes those that changed since the last call.
  virtual void save(Solution& /*solution*/) {}

  unsigned roles = 0;
};

}  // namespace horario::detail
