// A house rule as the solver sees it: a number of breaches, given the blocks of some classes.
#pragma once

#include "solve/choices.hpp"

namespace horario::detail {

[[nodiscard]] constexpr bool binds_pairs(Rule::Kind kind) { return kind <= Rule::Kind::min_gap; }

/// Whether two blocks keep a rule that binds pairs. `a` is of the course that is listed first.
[[nodiscard]] bool keep_rule(const Rule& rule, const Block& a, const Block& b);

/// Placing one more class never lessens the breach, so that of a partial timetable is a lower bound.
class HouseRule {
 public:
  /// A block, or engine::no_value, for each of vars().
  using Placed = boost::container::small_vector<Value, 32>;

  /// Both must outlive this.
  HouseRule(const Choices& choices, const Rule& rule);

  [[nodiscard]] const Rule& rule() const { return *rule_; }
  [[nodiscard]] std::span<const Var> vars() const { return vars_; }
  /// The classes of each two sections that it binds.
  [[nodiscard]] std::span<const std::pair<Var, Var>> pairs() const { return pairs_; }

  /// For a load rule: the days or minutes too many in the worst week. For a hard one, only 0 is exact.
  /// Adds the blocks looked at to `work`.
  [[nodiscard]] int overload(const Placed& placed, std::uint64_t& work) const;
  /// `values` has a block or engine::no_value for every class. Infinite if a hard rule is broken.
  [[nodiscard]] double price(std::span<const Value> values, std::uint64_t& work) const;

 private:
  /// The positions in `vars_` of each course's classes that run in one week of the term.
  using TermWeek = std::vector<std::vector<Id>>;
  class WorstWeek;

  void list_pairs();
  void list_weeks();

  const Choices* choices_;
  const Rule* rule_;
  std::vector<Var> vars_;
  std::vector<std::pair<Var, Var>> pairs_;
  std::vector<TermWeek> weeks_;
};

}  // namespace horario::detail
