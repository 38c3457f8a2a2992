// Who is in which room, kept up to date as classes come and go.
#pragma once

#include <optional>

#include "rooms/room_book.hpp"

namespace horario::detail {

class Seating {
 public:
  /// Nobody is seated yet.
  explicit Seating(const RoomBook& book);
  Seating(const RoomBook& book, const Plan& plan);

  [[nodiscard]] const Plan& plan() const { return plan_; }

  void seat(Var var, Value value, Id room, std::uint64_t weight = 1);
  void unseat(Var var);

  /// Visits the classes that keep `var` out of `room` at `value`.
  template <class Visit>
  void for_each_blocker(Var var, Value value, Id room, Visit visit) const {
    for (const Var other : occupants_[room])
      if (book_.share_a_week(var, other) && book_.choices().overlap()(value, plan_.values[other]))
        visit(other);
  }
  /// The weight of those classes.
  [[nodiscard]] std::uint64_t crowd(Var var, Value value, Id room) const {
    std::uint64_t sum = load_[std::size_t{value} * book_.rooms() + room];
    if (sum == 0 || book_.choices().plain()) return sum;
    sum = 0;
    for_each_blocker(var, value, room, [&](Var other) { sum += weights_[other]; });
    return sum;
  }
  [[nodiscard]] bool free(Var var, Value value, Id room) const {
    return crowd(var, value, room) == 0 && !book_.closed(room, value);
  }
  /// The cheapest free room for a class that is not seated, `usual` among equals; no_room if there is none.
  [[nodiscard]] Id best_room(Var var, Value value, Id usual) const;

  /// A change is `lift` for each class, `settle` for each, and then `undo` or `commit`.
  void lift(Var var);
  [[nodiscard]] bool settle(std::size_t lifted, Value value);
  [[nodiscard]] double change() const { return change_; }
  void undo();
  void commit();

  /// Moves classes to cheaper rooms at the same times, until none can.
  void polish();

 private:
  struct Seat {
    Var var;
    Value value;
    Id room;
  };

  void add_load(Var var, std::uint64_t weight);

  const RoomBook& book_;
  Plan plan_;
  std::vector<std::vector<Var>> occupants_;
  std::vector<std::uint64_t> weights_;
  std::vector<std::uint64_t> load_;  ///< Blocks by rooms: the weight of the occupants that overlap the block.
  std::vector<Seat> lifted_;
  double change_ = 0;
};

}  // namespace horario::detail
