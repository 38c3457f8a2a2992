// Any rule that the language can say, with an amount that some small timetables keep and others do not.
#pragma once

#include <array>

#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "support/random_semester.hpp"

namespace horario::testing::teaching {

/// Around the hours of one or two blocks, so that some meetings lie within them and some across their edge.
inline Block any_times(const Semester& semester, Dice& dice) {
  Block times;
  for (int left = dice.between(1, 2); left > 0; --left) {
    const Meeting& near = semester.blocks[dice.below(semester.blocks.size())].front();
    detail::unite(times, {dice.chance(50) ? near.days : detail::every_day,
                          static_cast<Minute>(near.start + 30 * dice.between(-3, 1)),
                          static_cast<Minute>(near.end + 60 * dice.between(0, 2))});
  }
  return times;
}

/// A new quantity is drawn without any change here.
inline Rule any_count(const Semester& semester, Dice& dice) {
  using detail::Quantity;
  const Quantity& quantity = detail::quantities()[dice.below(detail::quantities().size())];
  const bool at_least = !quantity.has(Quantity::most) || (quantity.has(Quantity::least) && dice.chance(45));
  const bool each_day = !quantity.has(Quantity::a_week) || (quantity.has(Quantity::a_day) && dice.chance(50));
  Rule rule;
  detail::set_bound(rule, {&quantity, at_least, each_day});
  rule.span = {detail::every_day, 9 * 60, 12 * 60};
  rule.amount = dice.between(0, 2) + (at_least ? 1 : 0);
  if (quantity.has(Quantity::of_rooms) || quantity.has(Quantity::falls)) rule.amount = dice.between(0, 1);
  if (quantity.has(Quantity::timed))
    rule.amount = 30 * dice.between(quantity.has(Quantity::falls) ? 0 : 2, 5);
  if (quantity.name.find("rest") != std::string_view::npos) rule.amount = 60 * dice.between(20, 25);
  if (dice.chance(35) || quantity.name == "late hours") rule.during = any_times(semester, dice);
  return rule;
}

inline Rule any_relation(Dice& dice) {
  using enum Rule::Kind;
  constexpr std::array kinds{apart,          same_days,      different_days, same_start, before,
                             min_gap,        back_to_back,   back_to_back,   same_room,  max_gap,
                             min_days_apart, max_days_apart, before};
  Rule rule;
  rule.kind = kinds[dice.below(kinds.size())];
  rule.across_breaks = rule.kind == back_to_back && dice.chance(60);
  const bool is_new = rule.kind >= min_days_apart || rule.across_breaks;
  if (!is_new || dice.chance(25)) rule.when = static_cast<Rule::Condition>(dice.between(1, 5));
  rule.amount = rule.kind == min_days_apart || rule.kind == max_days_apart ? dice.between(0, 2)
                                                                           : 35 * dice.between(0, 3);
  return rule;
}

inline Rule any_rule(const Semester& semester, Dice& dice) {
  if (dice.chance(55)) return any_count(semester, dice);
  if (dice.chance(70)) return any_relation(dice);
  Rule rule;
  rule.kind =
      std::array{Rule::Kind::only_during, Rule::Kind::starts_during, Rule::Kind::in_rooms}[dice.below(3)];
  if (rule.kind == Rule::Kind::in_rooms)
    rule.rooms = {dice.chance(50) ? "A" : "B"};
  else
    rule.during = any_times(semester, dice);
  return rule;
}

}  // namespace horario::testing::teaching
