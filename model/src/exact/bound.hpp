// A lower bound on the cost of a partial timetable, which is the cost itself once every class is placed.
#pragma once

#include <array>
#include <limits>

#include "rules/house_rule.hpp"
#include "solve/choices.hpp"

namespace horario::detail {

inline constexpr double unreachable = std::numeric_limits<double>::infinity();

/// A term of the cost is a cohort, a professor or a house rule, numbered in that order.
class CostBound {
 public:
  /// `effort` is how many weeks, whole or partial, may be looked at. After that every bound is `unreachable`.
  CostBound(const Choices& choices, std::vector<Value> values, std::uint64_t effort);

  /// Lets `var` be unplaced, as long as it will take a block of `domain`.
  void allow(Var var, const ValueSet& domain);
  /// `value` is engine::no_value to unplace it.
  void place(Var var, Value value) { values_[var] = value; }

  /// `unreachable` if a section of a cohort is sure to be stranded, or a hard house rule is broken.
  [[nodiscard]] double of_term(Id term);
  /// What the costed rows of `unavailable` charge a class for a block.
  [[nodiscard]] double of_block(Var var, Value value) const;

  void spend(std::uint64_t effort) { effort_ -= std::min(effort_, effort); }
  [[nodiscard]] bool spent() const { return effort_ == 0; }

 private:
  /// The best that an unplaced class can do for a week.
  struct Prospect {
    std::array<double, 1U << days_in_week> days;  ///< For each set of days in use, their least price with it.
    int filled = 0;                               ///< The most idle minutes that it can save.
  };

  [[nodiscard]] double price_of_days(unsigned days) const;
  [[nodiscard]] double of_week(std::span<const Id> sections);
  [[nodiscard]] bool fits(Id section) const;
  [[nodiscard]] double of_rule(std::size_t rule);
  void visit_weeks(const Cohort& cohort);

  const Choices& choices_;
  const Weights& weights_;
  std::vector<Value> values_;
  std::uint64_t effort_;
  std::vector<Prospect> prospects_;
  std::vector<Id> prospect_of_;
  std::vector<Id> week_;
  std::vector<double> cheapest_;  ///< For each section, among the weeks of the cohort at hand.
  std::vector<Meeting> meetings_;
  std::vector<HouseRule> rules_;
};

}  // namespace horario::detail
