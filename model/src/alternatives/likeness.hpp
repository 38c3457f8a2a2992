// How different two timetables look to a person.
#pragma once

#include "solve/choices.hpp"

namespace horario::detail {

/// Classes are of one kind if swapping their blocks changes only section names. Blocks with the same
/// meetings are one time.
class Likeness {
 public:
  /// For each class, a time; sorted within each kind, so that timetables that look alike are equal.
  using Look = std::vector<Value>;

  explicit Likeness(const Choices& choices);

  [[nodiscard]] Look look(std::span<const Value> values) const;
  /// The fewest sections that must move to make one look like the other.
  [[nodiscard]] std::size_t distance(const Look& a, const Look& b) const;
  /// A choice of those sections: only their kinds mean anything.
  [[nodiscard]] std::vector<Id> differing(const Look& a, const Look& b) const;
  /// How many classes of the kind of `var` are at the time of `value`.
  [[nodiscard]] std::size_t count(const Look& look, Var var, Value value) const;

  [[nodiscard]] const std::vector<std::vector<Var>>& kinds() const { return kinds_; }
  [[nodiscard]] std::size_t sections_in(Var var) const { return choices_.members(var).size(); }
  [[nodiscard]] Value time(Value value) const { return time_of_[value]; }

 private:
  template <class Visit>
  void for_each_unmatched(const Look& a, const Look& b, Visit visit) const;

  const Choices& choices_;
  std::vector<std::vector<Var>> kinds_;
  std::vector<Id> kind_of_;
  std::vector<Value> time_of_;
};

}  // namespace horario::detail
