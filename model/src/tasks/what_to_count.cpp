#include "tasks/what_to_count.hpp"

#include <numeric>

namespace horario::detail {

std::map<Count, Origin> counts_around(const Instance& instance, std::span<const Event> hardest,
                                      std::uint64_t effort) {
  const auto is_hard = [&](const Member& member) { return std::ranges::count(hardest, member.event) != 0; };
  std::map<Count, Origin> counts;
  const auto add = [&](const Origin& origin, Scope scope, bool hard) {
    // Agendas are many, and the engine counts them itself.
    if (!hard || origin.kind == Origin::professor || origin.kind == Origin::cohort || scope.size() < 3 ||
        std::none_of(scope.begin(), scope.end(), is_hard))
      return;
    const std::vector<Event> events = events_of(scope);
    if (origin.kind == Origin::candidates)
      counts.emplace(Count{Breadth::rules, events.size(), events}, origin);
    if (origin.kind == Origin::rooms) counts.emplace(Count{Breadth::own, events.size(), events}, origin);
    counts.emplace(Count{origin.is_of_rooms() ? Breadth::rooms : Breadth::people, events.size(), events},
                   origin);
    if (instance.rooms() != 0 && effort > 1 && events.size() < 16 + 4 * effort)
      counts.emplace(Count{Breadth::all, events.size(), events}, origin);
  };
  for (const auto& constraints : instance.constraints) constraints->for_each_scope(add);
  // In a small instance, what is too much for one person may lie within no other constraint.
  if ((effort > 1 || instance.native()) && is_small(instance)) {
    std::vector<Event> all(instance.events);
    std::iota(all.begin(), all.end(), 0);
    counts.emplace(Count{Breadth::people, all.size(), all}, Origin{Origin::professor, 0});
  }
  return counts;
}

LinearModel model_to_count(const Instance& instance, const Count& what, Origin own) {
  return LinearModel::among(instance, what.events, [breadth = what.breadth, own](const Origin& origin) {
    if (breadth == Breadth::rules) return origin.kind == Origin::rule;
    return breadth == Breadth::all || origin == own ||
           (breadth != Breadth::own && origin.is_of_rooms() == own.is_of_rooms());
  });
}

}  // namespace horario::detail
