// Which rooms suit each class, when they are closed, and what they cost.
#pragma once

#include "solve/choices.hpp"

namespace horario::detail {

inline constexpr Id no_room = ~Id{0};

/// A block and a room for each class.
struct Plan {
  std::vector<Value> values;
  std::vector<Id> rooms;
};

class RoomBook {
 public:
  /// What the sections of a class ask together.
  struct Demand {
    std::int64_t size = 0;
    Ids needs;
    Weeks weeks = 0;  ///< A class of no weeks takes no room.
    Id kind = 0;      ///< Classes of one kind suit the same rooms.
    Id old_room = no_room;
  };

  /// Both must outlive this. A section that leaves its room in `old`, but not its time, costs `move_price`.
  explicit RoomBook(const Choices& choices, const Timetable* old = nullptr, double move_price = 0);

  [[nodiscard]] const Choices& choices() const { return choices_; }
  [[nodiscard]] Id rooms() const { return static_cast<Id>(closed_.size()); }
  [[nodiscard]] const Demand& demand(Var var) const { return demands_[var]; }
  /// For each kind, its rooms, the smallest and barest first.
  [[nodiscard]] const std::vector<std::vector<Id>>& kinds() const { return kinds_; }
  [[nodiscard]] std::span<const Id> suitable(Var var) const { return kinds_[demands_[var].kind]; }
  [[nodiscard]] bool closed(Id room, Value value) const { return closed_[room].contains(value); }
  /// The blocks that the class's own rules leave, and at which some suitable room is open.
  [[nodiscard]] const ValueSet& open_to(Var var) const { return open_[var]; }
  [[nodiscard]] bool share_a_week(Var a, Var b) const { return (demands_[a].weeks & demands_[b].weeks) != 0; }

  /// Whether any room can cost more than another.
  [[nodiscard]] bool priced() const { return priced_; }
  /// What a Landscape leaves out: empty seats, the costed hours of a room that is not pinned, and moves.
  [[nodiscard]] double cost(Var var, Value value, Id room) const;

  /// Whether `value` is the old time of the class.
  [[nodiscard]] bool stays(Var var, Value value) const {
    return old_ != nullptr && old_->placements[choices_.members(var).front()].block == choices_.block(value);
  }

  [[nodiscard]] Timetable timetable(const Plan& plan) const;

 private:
  void add_absences();
  void add_demands();
  void find_old_rooms();

  const Choices& choices_;
  const Timetable* old_;
  double move_price_;
  bool priced_;
  std::vector<ValueSet> closed_;
  std::vector<std::vector<std::pair<ValueSet, double>>> charges_;
  std::vector<Demand> demands_;
  std::vector<std::vector<Id>> kinds_;
  std::vector<ValueSet> open_;
};

}  // namespace horario::detail
