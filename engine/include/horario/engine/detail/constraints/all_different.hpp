// No two variables are equal. Those that store their values alike form a group, which is the fastest.
#pragma once

#include <horario/engine/detail/constraints/hall_intervals.hpp>

namespace horario::engine::detail {

/// Forward checking, for variables with offsets or many values.
class AllDifferent final : public Propagator {
 public:
  explicit AllDifferent(std::vector<Integer> items) : items_(std::move(items)) {}

  [[nodiscard]] bool propagate(Domains& domains, Var fixed) const override {
    for (const Integer& item : items_) {
      if (item.var != fixed) continue;
      const Int value = domains.value(item);
      domains.because().equal(item, value);
      for (const Integer& other : items_)
        if (&other != &item && !domains.remove(other, value)) return false;
    }
    return true;
  }

 private:
  std::vector<Integer> items_;
};

/// Takes the values of the fixed ones from the others, and returns those.
inline std::vector<Integer> drop_fixed(Blueprint& blueprint, std::span<const Integer> operands) {
  std::vector<Integer> open;
  open.reserve(operands.size());
  for (const Integer& x : operands) {
    if (!is_fixed(blueprint, x)) {
      open.push_back(x);
      continue;
    }
    const Int value = least(blueprint, x);
    for (const Integer& other : operands)
      if (&other != &x) Clause(blueprint).add_outside(other, {value, value}).post();
  }
  return open;
}

/// In a permutation every value is taken.
inline void post_all_taken(Blueprint& blueprint, std::span<const Integer> items, Range span) {
  for (Int value = span.low; value <= span.high; ++value) {
    Clause taken(blueprint);
    for (const Integer& x : items) taken.add_inside(x, {value, value});
    taken.post();
  }
}

inline void post_all_different(Blueprint& blueprint, std::span<const Integer> operands) {
  const std::vector<Integer> items = drop_fixed(blueprint, operands);
  if (items.size() < 2) return;
  std::vector<Var> vars;
  std::vector<std::pair<Int, Int>> views;
  vars.reserve(items.size());
  views.reserve(items.size());
  Range span{above_all, below_all};
  bool alike = true;
  bool any_by_bounds = false;
  bool any_by_values = false;
  for (const Integer& x : items) {
    vars.push_back(x.var);
    views.emplace_back(x.var, x.offset);
    span = {std::min(span.low, least(blueprint, x)), std::max(span.high, greatest(blueprint, x))};
    alike = alike && blueprint.is_usual(x.var) && x.offset == items.front().offset;
    any_by_bounds = any_by_bounds || x.by_bounds();
    any_by_values = any_by_values || !x.by_bounds();
  }
  std::sort(views.begin(), views.end());
  if (std::adjacent_find(views.begin(), views.end()) != views.end()) return contradict(blueprint);
  if (alike) return blueprint.add_group(vars, blueprint.equality());

  const Int spare = span.high - span.low + 1 - static_cast<Int>(items.size());
  if (spare < 0) return contradict(blueprint);
  if (any_by_bounds) {
    blueprint.add_queued(new HallIntervals(items), Blueprint::Pace::slow);
    for (const Integer& x : items) blueprint.wake(x, Trigger::bounds);
  }
  if (any_by_values) {
    blueprint.general = true;
    blueprint.add_custom(share<Propagator>(new AllDifferent(items)), vars, Blueprint::Pace::when_fixed);
  }
  constexpr std::size_t longest_with_clauses = 128;
  if (spare == 0 && !any_by_bounds && items.size() <= longest_with_clauses)
    post_all_taken(blueprint, items, span);
}

}  // namespace horario::engine::detail
