#include "constraints/load/load_week.hpp"

#include <algorithm>
#include <bit>

#include "base/day_times.hpp"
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

/// The most that the event can mend at any of its times.
Slack mends_of(const Instance& instance, const LoadRule& rule, Event event) {
  Slack most;
  instance.for_each_time(event, [&](const Option& time) {
    Slack own{.days = std::popcount(instance.times.days(time.id))};
    const int weeks = std::popcount(instance.times.weeks(time.id) & rule.weeks);
    for (const Meeting& meeting : instance.times.block(time.id))
      for_each_piece(meeting, rule.during, rule.clips, [&](const Meeting& piece) {
        const int mend = rule.measure->mend(rule, piece.end - piece.start);
        own += {mend, mend * std::popcount(piece.days) * weeks, 0};
      });
    most = {std::max(most.a_day, own.a_day), std::max(most.a_week, own.a_week),
            std::max(most.days, own.days)};
  });
  return most;
}

/// `days` has those of each member of `scope`.
LoadWeek week_of(const Instance& instance, const Batch<LoadRule>& rules, Id id, Scope scope,
                 std::span<const Days> days) {
  const LoadRule& rule = rules[id];
  LoadWeek week{&rule, id};
  week.parts.reserve(scope.size());
  week.scope.reserve(scope.size());
  week.units.reserve(scope.size());
  for (const LoadWeek::Unit& unit : units_of(rule, scope)) add_unit(instance, unit, scope, days, week);
  week.shares_minutes = shares_minutes(week);
  week.has_links = rule.plan && rule.plan->has_links();
  if (!week.can_be_mended || week.is_choice) return week;
  for (LoadWeek::Unit& unit : week.units) unit.mends = mends_of(instance, rule, week.parts[unit.first].event);
  return week;
}

}  // namespace

std::vector<LoadWeek> list_load_weeks(const Instance& instance, const Batch<LoadRule>& rules) {
  std::vector<LoadWeek> weeks;
  weeks.reserve(rules.size());
  for (Id id = 0; id < rules.size(); ++id) {
    const auto add = [&](Scope scope, std::span<const Days> days) {
      weeks.push_back(week_of(instance, rules, id, scope, days));
    };
    const auto add_pattern = [&](Scope scope) { add(scope, std::vector(scope.size(), every_day)); };
    const LoadRule& rule = rules[id];
    if (!rule.can_be_mended())
      for_each_real_week(rules.scope(id), [&](std::span<const Days> days) { add(rules.scope(id), days); });
    else if (rule.choices.empty())
      add_pattern(rules.scope(id));
    for (const std::vector<Member>& choice : rule.choices) add_pattern(choice);
  }
  return weeks;
}

}  // namespace horario::detail
