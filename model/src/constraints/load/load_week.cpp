#include "constraints/load/load_week.hpp"

#include <algorithm>

#include "instance/running.hpp"

namespace horario::detail {
namespace {

/// Over the rule's whole scope.
std::vector<LoadWeek::Unit> units_of(const LoadRule& rule, Scope scope) {
  std::vector<LoadWeek::Unit> units;
  units.reserve(scope.size());
  if (!rule.plan) {
    for (Id at = 0; at < scope.size(); ++at) units.push_back({at, 1, at});
    return units;
  }
  Id first = 0;
  for (const Plan::Slot& slot : rule.plan->slots)
    for (const Id offer : slot.offers) {
      const auto size = static_cast<Id>(rule.plan->offer(offer).parts.size());
      units.push_back({first, size, offer});
      first += size;
    }
  return units;
}

/// Adds a unit of the rule's `scope`, unless none of its parts has any of its `days` in the week.
void add_unit(const Instance& instance, const LoadWeek::Unit& unit, Scope scope, std::span<const Days> days,
              LoadWeek& week) {
  if (std::ranges::count(days.subspan(unit.first, unit.size), 0) == unit.size) return;
  week.units.push_back({static_cast<Id>(week.parts.size()), unit.size, unit.offer});
  for (Id at = unit.first; at < unit.first + unit.size; ++at) {
    week.parts.push_back(
        {scope[at], days[at], instance.sitting_of(scope[at].event), static_cast<Id>(week.units.size() - 1)});
    week.scope.push_back(scope[at]);
    week.has_excuses = week.has_excuses || !scope[at].season->excused.empty();
  }
}

bool shares_minutes(const LoadWeek& week) {
  boost::container::small_vector<Event, 64> sittings;
  for (const LoadWeek::Part& part : week.parts) sittings.push_back(part.sitting);
  std::sort(sittings.begin(), sittings.end());
  return std::adjacent_find(sittings.begin(), sittings.end()) != sittings.end();
}

}  // namespace

std::vector<LoadWeek> list_load_weeks(const Instance& instance, const Batch<LoadRule>& rules) {
  std::vector<LoadWeek> weeks;
  weeks.reserve(rules.size());
  for (Id id = 0; id < rules.size(); ++id) {
    const LoadRule& rule = rules[id];
    const Scope scope = rules.scope(id);
    const std::vector<LoadWeek::Unit> units = units_of(rule, scope);
    for_each_real_week(scope, [&](std::span<const Days> days) {
      LoadWeek& week = weeks.emplace_back(LoadWeek{&rule, id});
      week.parts.reserve(scope.size());
      week.scope.reserve(scope.size());
      week.units.reserve(units.size());
      for (const LoadWeek::Unit& unit : units) add_unit(instance, unit, scope, days, week);
      week.shares_minutes = shares_minutes(week);
      week.has_links = rule.plan && rule.plan->has_links();
    });
  }
  return weeks;
}

}  // namespace horario::detail
