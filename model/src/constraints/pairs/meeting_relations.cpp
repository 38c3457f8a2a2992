// A rule on pairs that has a condition, and so binds two meetings on one day.
#include "constraints/pairs/pair_relations.hpp"

namespace horario::detail {
namespace {

bool meets_condition(const PairRule& rule, const Meeting& a, const Meeting& b) {
  if (rule.when == PairRule::adjoining) return adjoins({a.start, a.end}, {b.start, b.end}, rule.passing);
  return rule.when != PairRule::in_order || a.end <= b.start;
}

bool keeps_times(const PairRule& rule, int day, const Meeting& a, const Meeting& b) {
  const int gap = std::max(a.start - b.end, b.start - a.end);
  switch (rule.relation) {
    case PairRule::apart:
    case PairRule::min_gap:
      return gap >= rule.amount;
    case PairRule::max_gap:
      return gap <= rule.amount;
    case PairRule::same_start:
      return a.start == b.start;
    case PairRule::before:
      return a.end <= b.start;
    case PairRule::back_to_back:
      return adjoins(rule, day, {a.start, a.end}, {b.start, b.end});
    case PairRule::min_days_apart:
      return rule.amount == 0;
    case PairRule::same_days:
    case PairRule::max_days_apart:
      return true;
    default:
      return false;
  }
}

}  // namespace

bool keeps_by_meetings(const Instance& instance, const PairRule& rule, Days days, const Seat& first,
                       const Seat& second) {
  if (rule.when == PairRule::other_zone && !in_other_zones(*rule.zones, first.room, second.room)) return true;
  if (compares_rooms(rule) && keeps_rooms(instance, rule, first.room, second.room)) return true;
  for (const Meeting& a : instance.times.block(first.time))
    for (const Meeting& b : instance.times.block(second.time)) {
      if (!meets_condition(rule, a, b)) continue;
      for (unsigned rest = a.days & b.days & days; rest != 0; rest &= rest - 1)
        if (!keeps_times(rule, std::countr_zero(rest), a, b)) return false;
    }
  return true;
}

}  // namespace horario::detail
