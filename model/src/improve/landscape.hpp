// A valid timetable and its cost, kept up to date as classes move.
#pragma once

#include <optional>

#include "improve/agendas.hpp"
#include "rules/rule_book.hpp"

namespace horario::detail {

struct Move {
  Var var;
  Value value;
};

class Landscape {
 public:
  /// `start` must be valid.
  Landscape(const Choices& choices, std::span<const Value> start);

  /// Whether costs are the checker's. Otherwise they may be higher, and valid timetables may be refused.
  [[nodiscard]] bool exact() const { return agendas_.exact; }
  [[nodiscard]] double cost() const { return cost_; }
  [[nodiscard]] std::span<const Value> values() const { return values_; }
  [[nodiscard]] const ValueSet& open_to(Var var) const { return open_[var]; }
  /// The classes that `var` may never overlap, however weeks are formed.
  [[nodiscard]] std::span<const Var> rivals(Var var) const { return rivals_[var]; }
  /// The classes that share a professor or a cohort with it.
  [[nodiscard]] std::span<const Var> companions(Var var) const { return companions_[var]; }
  [[nodiscard]] const RuleBook& rules() const { return rules_; }
  /// A measure of the time spent pricing, which is the same on every machine.
  [[nodiscard]] std::uint64_t work() const { return pricer_.work + rules_.work(); }

  /// Starts again from any assignment of open blocks. Returns its cost; if it breaks a rule, returns nothing,
  /// and only another reset may follow.
  std::optional<double> reset(std::span<const Value> values);

  /// Makes all of `moves`, each of a different class to an open block, if the result is valid and costs at
  /// most `allowance` more.
  bool apply(std::span<const Move> moves, double allowance);

 private:
  struct Limit {
    std::uint32_t most;
    std::vector<engine::Use> uses;
  };
  struct Penalty {
    ValueSet blocks;
    double cost;
  };

  void link_classes();
  void add_limits();
  void add_penalties();
  [[nodiscard]] bool fits(Var var) const;
  [[nodiscard]] double penalty(Var var) const;
  [[nodiscard]] double reprice(std::span<const Move> moves, double allowance);

  const Choices& choices_;
  Agendas agendas_;
  AgendaPricer pricer_;
  RuleBook rules_;
  std::vector<Value> values_;
  std::vector<ValueSet> open_;
  std::vector<double> prices_;  ///< Of each agenda.
  double cost_ = 0;
  Lists<Id> agendas_of_;
  Lists<Var> rivals_;
  Lists<Var> companions_;
  std::vector<Limit> limits_;
  Lists<std::pair<Id, Id>> uses_of_;  ///< A limit, and one of its uses.
  std::vector<Penalty> penalties_;
  Lists<Id> penalties_of_;
  std::vector<Value> before_;
  std::vector<std::pair<Id, double>> repriced_;
};

}  // namespace horario::detail
