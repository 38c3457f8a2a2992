// An old timetable as wishes: each class would like to stay where its sections were.
#pragma once

#include "exact/parts.hpp"

namespace horario::detail {

/// A class has several stays if its sections were at different times, and none if no old time is open to it.
struct Stay {
  Var var;
  ValueSet blocks;  ///< The open blocks with the old time; more than one only if the semester repeats it.
  std::uint32_t sections = 0;  ///< Those that move if the class takes another block.
};

class Stays {
 public:
  /// Both must outlive this. Throws std::invalid_argument unless `old` has a placement for each section.
  Stays(const Choices& choices, const Timetable& old);

  [[nodiscard]] const Timetable& old() const { return old_; }
  [[nodiscard]] const Openings& openings() const { return openings_; }
  [[nodiscard]] Id size() const { return static_cast<Id>(stays_.size()); }
  [[nodiscard]] const Stay& operator[](Id stay) const { return stays_[stay]; }
  [[nodiscard]] std::span<const Id> of_class(Var var) const { return of_class_[var]; }

  /// The sections that move, leaving out those that move in every timetable.
  [[nodiscard]] std::uint32_t moves(Var var, Value value) const;
  [[nodiscard]] std::uint32_t moves(std::span<const Value> values) const;
  /// Every section that had a time or room, and now has another.
  [[nodiscard]] std::vector<Id> moved(std::span<const Value> values) const;

  /// What is open to each class when the stays `kept` are granted.
  [[nodiscard]] Openings openings_with(std::span<const Id> kept) const;

 private:
  [[nodiscard]] bool changes_room(Id section) const;
  void add_stays(Var var);

  const Choices& choices_;
  const Timetable& old_;
  Openings openings_;
  std::vector<Stay> stays_;
  Lists<Id> of_class_;
};

}  // namespace horario::detail
