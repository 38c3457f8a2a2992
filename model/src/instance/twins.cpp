#include "instance/twins.hpp"

#include <algorithm>

namespace horario::detail {

bool Constraints::treats_alike(Event a, Event b) const {
  const auto is_either = [&](const Member& member) { return member.event == a || member.event == b; };
  bool binds = false;
  for_each_scope([&](const Origin&, Scope scope, bool hard) {
    binds = binds || (hard && std::ranges::any_of(scope, is_either));
  });
  return !binds;
}

bool are_twins(const Instance& instance, Event a, Event b) {
  for (const Event event : {a, b}) {
    const bool has_candidates = !instance.pick_of_time.empty() && !instance.candidates[event].empty();
    const bool shares_sitting =
        instance.sitting_of(event) != event || std::ranges::count(instance.sittings, event) > 1;
    if (has_candidates || shares_sitting) return false;
  }
  return instance.times_of(a) == instance.times_of(b) &&
         std::ranges::equal(instance.rooms_of(a), instance.rooms_of(b), {}, &Option::id, &Option::id) &&
         std::ranges::all_of(instance.constraints,
                             [&](const Kind& kind) { return kind->treats_alike(a, b); });
}

bool has_alike(Scope scope, Event a, Event b) {
  const auto listed = std::ranges::count(scope, a, &Member::event);
  if (listed > 1 || listed != std::ranges::count(scope, b, &Member::event)) return false;
  if (listed == 0) return true;
  const Member& first = *std::ranges::find(scope, a, &Member::event);
  const Member& second = *std::ranges::find(scope, b, &Member::event);
  const auto is_alone = [&](const Member& one) {
    return std::ranges::count(scope, one.course, &Member::course) == 1;
  };
  return first.season == second.season &&
         (first.course == second.course || (is_alone(first) && is_alone(second)));
}

}  // namespace horario::detail
