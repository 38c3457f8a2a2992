// Which members of a scope run at once.
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "instance/scope.hpp"

namespace horario::detail {

/// Calls `visit(running, days)` for sets of members of which every two may not overlap on `days`. Between
/// them, the sets hold each two members on each of their clash_days().
void for_each_running(Scope scope, const std::function<void(Scope, Days)>& visit);

/// Calls `visit(days)` for the real weeks of the year, from Monday to Sunday. `days` has, for each member,
/// the days of that week on which it runs. A week is left out if another has all that it has.
void for_each_real_week(Scope scope, const std::function<void(std::span<const Days>)>& visit);

/// A season that clashes with another only where every member's does; nothing if there is none.
[[nodiscard]] std::optional<Season> common_season(Scope scope);

}  // namespace horario::detail
