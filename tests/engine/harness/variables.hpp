// Draws variables with every kind of domain, and every way of keeping one.
#pragma once

#include <numeric>

#include "trial.hpp"

namespace horario::engine::harness {

inline std::vector<Int> interval(Int least, Int count) {
  std::vector<Int> values(count);
  std::iota(values.begin(), values.end(), least);
  return values;
}

/// Up to `count` values, in order. Half are near zero, so that different variables have some in common.
inline std::vector<Int> scattered(Dice& dice, Int count, Int least, Int greatest) {
  std::vector<Int> values;
  for (Int i = 0; i < count; ++i) {
    Int value = dice.between(least, greatest);
    if (dice.chance(50)) value = dice.between(-2, 4);
    if (dice.chance(20)) value = dice.among<Int>({least, greatest, 63, 64, 511, 512});
    values.push_back(std::clamp(value, least, greatest));
  }
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

inline ValueSet set_of(const std::vector<Int>& values, Value width) {
  ValueSet set(width);
  for (const Int value : values) set.insert(static_cast<Value>(value));
  return set;
}

/// A way of keeping a domain whose ends are `span` apart.
inline Kept draw_kept(Dice& dice, double span) {
  if (span > 2000) return dice.among({Kept::automatic, Kept::by_bounds});
  return dice.among({Kept::automatic, Kept::by_values, Kept::by_bounds});
}

inline void declare(Trial& trial, Variable variable, const std::string& text) {
  trial.text += "auto " + name_of(trial.variables.size()) + " = " + text + ";\n";
  trial.variables.push_back(std::move(variable));
}

inline void add_boolean(Trial& trial) {
  const BoolVar boolean = trial.problem.add_boolean();
  declare(trial, {.values = {0, 1}, .number = trial.problem.define(boolean), .boolean = boolean},
          "p.add_boolean()");
}

inline void add_interval(Trial& trial, Int least, Int count) {
  const Kept kept = draw_kept(trial.dice, static_cast<double>(count));
  const Int greatest = least + count - 1;
  declare(trial, {interval(least, count), trial.problem.add_integer(least, greatest, kept)},
          call("p.add_integer", least, greatest, kept));
}

inline void add_listed(Trial& trial, const std::vector<Int>& values, Kept kept) {
  declare(trial, {values, trial.problem.add_integer(values, kept)},
          "p.add_integer(std::vector<Int>" + text_of(values) + ", " + text_of(kept) + ")");
}

inline void add_sparse(Trial& trial, const std::vector<Int>& values) {
  add_listed(trial, values, draw_kept(trial.dice, static_cast<double>(values.back() - values.front())));
}

inline void add_plain(Trial& trial, const std::vector<Int>& values) {
  const Value width = trial.problem.width();
  const Var var = trial.problem.add_variable(set_of(values, width));
  declare(trial, {.values = values, .number = trial.problem.as_integer(var), .plain = true},
          "p.as_integer(p.add_variable(" + call("ValueSet", Int{width}, values) + "))");
}

/// Adds an integer or a Boolean with about `count` values.
inline void add_small(Trial& trial, Int count) {
  Dice& dice = trial.dice;
  switch (dice.below(12)) {
    case 0:
    case 1:
      return add_boolean(trial);
    case 2:
      return add_interval(trial, dice.between(-2, 3), 1 + count % 2);
    case 3:
      return add_interval(trial, dice.among<Int>({-1'000'000'000, -7, 62, 510, 1'000'000'000}), count);
    case 4:
    case 5:
      return add_sparse(trial, scattered(dice, count + 1, -6, 9));
    case 6:
      return add_sparse(trial, scattered(dice, count + 1, -40, 100));
    case 7:
      return add_sparse(trial, scattered(dice, count + 1, -300, 900));
    case 8:
      return add_sparse(trial, scattered(dice, count, dice.among<Int>({0, -1'000'000'000}), 1'000'000'000));
    default:
      return add_interval(trial, dice.between(-3, 1), count);
  }
}

/// Adds a variable of any kind. It has many values only if there is `room` for them.
inline void add_any(Trial& trial, bool room) {
  Dice& dice = trial.dice;
  const Int count = dice.between(3, 5);
  const Value width = trial.problem.width();
  if (width != 0 && dice.chance(50)) return add_plain(trial, scattered(dice, count + 1, 0, width - 1));
  if (!room || dice.chance(96)) return add_small(trial, count);
  const Int least = dice.between(-70, 0);
  add_interval(trial, least, dice.between(60, 140));
}

/// Adds a variable with most of the first `count` values. Several of these compete for the same values.
inline void add_alike(Trial& trial, Int count, Kept kept) {
  std::vector<Int> values = interval(0, count);
  while (values.size() > 2 && trial.dice.chance(35))
    values.erase(values.begin() + trial.dice.between(0, std::ssize(values) - 1));
  if (trial.problem.width() >= count) return add_plain(trial, values);
  add_listed(trial, values, kept);
}

/// A trial with no constraint yet. It gains variables until it has at least `points` points.
inline Trial draw_variables(std::uint64_t seed, std::size_t points) {
  Dice dice(seed);
  const auto width = dice.among<Value>({0, 0, 0, 5, 70, 600});
  const bool alike = dice.chance(35);
  const Int count = dice.among({4, 4, 5, 5, 6, 8});
  const Kept kept = draw_kept(dice, 0);
  Trial trial(dice.seed(), width);
  for (std::size_t reached = 1; reached < points && trial.variables.size() < most_variables;) {
    if (alike)
      add_alike(trial, count, kept);
    else
      add_any(trial, reached * 20 < points);
    reached *= trial.variables.back().values.size();
  }
  return trial;
}

/// A trial whose variables suit tasks: a few windows of time that overlap, and one small amount.
inline Trial draw_windows(std::uint64_t seed, std::size_t /*points*/) {
  Trial trial(seed, 0);
  for (Int left = trial.dice.between(3, 4); left > 0; --left) {
    const Int first = trial.dice.between(0, 3);
    add_interval(trial, first, trial.dice.between(4, 9));
  }
  add_interval(trial, 1, 3);
  return trial;
}

}  // namespace horario::engine::harness
