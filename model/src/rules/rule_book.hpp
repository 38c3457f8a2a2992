// The prices of all the house rules, kept up to date as classes move.
#pragma once

#include "rules/house_rule.hpp"

namespace horario::detail {

class RuleBook {
 public:
  /// A hard rule between a class and another.
  struct Tie {
    const Rule* rule;
    Var other;
    bool leads;  ///< Whether the class is listed before the other.
  };

  explicit RuleBook(const Choices& choices);

  [[nodiscard]] bool empty() const { return rules_.empty(); }
  [[nodiscard]] std::span<const Tie> ties(Var var) const { return ties_[var]; }
  [[nodiscard]] std::uint64_t work() const { return work_; }

  /// Returns the price of all the rules; infinite if a hard one is broken.
  double reset(std::span<const Value> values);

  /// Starts to price a move.
  void begin() { repriced_.clear(); }
  /// The change in the rules on `var` that were not yet repriced for this move.
  [[nodiscard]] double reprice(Var var, std::span<const Value> values);
  /// The move was made.
  void commit() {
    for (const auto& [id, price] : repriced_) prices_[id] = price;
  }

 private:
  std::vector<HouseRule> rules_;
  std::vector<double> prices_;
  Lists<Id> rules_of_;
  Lists<Tie> ties_;
  std::vector<std::pair<Id, double>> repriced_;
  std::uint64_t work_ = 0;
};

}  // namespace horario::detail
