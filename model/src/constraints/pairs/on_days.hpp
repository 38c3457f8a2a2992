// A set of days as Booleans of the engine.
#pragma once

#include <array>
#include <horario/engine/constraints.hpp>

#include "instance/times.hpp"

namespace horario::detail {

using OnDays = std::array<engine::BoolVar, days_in_week>;

[[nodiscard]] inline engine::Constraint lie_within(const OnDays& some, const OnDays& all) {
  engine::Constraints days;
  for (int day = 0; day < days_in_week; ++day) days.push_back(implies(some[day], all[day]));
  return all_of(std::move(days));
}

[[nodiscard]] inline engine::Constraint have_same_days(const OnDays& a, const OnDays& b) {
  return lie_within(a, b) || lie_within(b, a);
}

}  // namespace horario::detail
