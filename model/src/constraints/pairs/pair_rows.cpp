// A hard rule on pairs, as linear rows.
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "constraints/pairs/pair_relations.hpp"
#include "instance/linear_model.hpp"
#include "instance/running.hpp"

namespace horario::detail {
namespace {

using RoomSets = std::vector<std::vector<Id>>;

/// The rooms of an event in sets that the rule cannot tell apart; one empty set if it is not about rooms.
RoomSets rooms_told_apart(const Instance& instance, const PairRule& rule, Event event) {
  if (!rooms_matter(rule)) return {{}};
  std::map<std::vector<int>, std::vector<Id>> sets;
  for (const Option& room : instance.rooms_of(event)) {
    std::vector<int> key{compares_rooms(rule) ? static_cast<int>(room.id) : 0};
    if (rule.zones != nullptr) key.push_back(static_cast<int>(zone_of(*rule.zones, room.id)));
    for (Id other = 0; other < instance.rooms(); ++other)
      key.push_back(instance.travel_between(room.id, other));
    sets[key].push_back(room.id);
  }
  RoomSets all;
  for (auto& [key, rooms] : sets) all.push_back(std::move(rooms));
  return all;
}

/// For each place of one event: not that, or none that it rules out for the other.
void add_places_ruled_out(const PairRule& rule, const Pair& pair, const std::string& name,
                          LinearModel& model) {
  const Event a = pair.first;
  const Event b = pair.second;
  const Instance& instance = model.instance;
  const Times& times = instance.times;
  const auto seat_in = [&](Time time, const std::vector<Id>& rooms) {
    return seat_of(times, {time, rooms.empty() ? any_room : rooms.front()});
  };
  const RoomSets of_b = rooms_told_apart(instance, rule, b);
  std::size_t count = 0;
  for (const std::vector<Id>& here : rooms_told_apart(instance, rule, a)) {
    const std::string stem = name + (here.empty() ? "" : 'r' + std::to_string(++count) + '_');
    // Where times do not matter, one row does for all.
    ValueSet left = instance.times_of(a);
    instance.for_each_time(a, [&](const Option& mine) {
      if (!left.contains(mine.id) || !instance.attends(rule.teacher, a, mine.id)) return;
      const ValueSet own =
          about_rooms(rule) ? instance.times_with(rule.teacher, a) : ValueSet(times.size(), {mine.id});
      left -= own;
      LinearModel::Row row{rule.origin, stem + std::to_string(mine.id + 1), {{a, own, 1, here}}, 1};
      for (const std::vector<Id>& there : of_b) {
        ValueSet ruled_out(times.size());
        instance.for_each_time(b, [&](const Option& theirs) {
          // Whoever has to travel is kept from overlaps by other rows.
          if (!keeps(instance, rule, pair, seat_in(mine.id, here), seat_in(theirs.id, there)) &&
              (rule.relation != PairRule::reachable || !times.overlap(mine.id, theirs.id, 0, pair.days)))
            ruled_out.insert(theirs.id);
        });
        if (!ruled_out.empty()) row.terms.push_back({b, ruled_out, 1, there});
      }
      if (row.terms.size() > 1) model.rows.push_back(std::move(row));
    });
  }
}

/// At each moment the rule's professor has at most one of the events.
void add_moments_of_teacher(const PairRule& rule, Scope running, Days days, const std::string& name,
                            LinearModel& model) {
  std::vector<std::pair<Event, ValueSet>> taught;
  ValueSet open(model.instance.times.size());
  for (const Event event : events_of(running))
    if (model.has(event))
      open |= taught.emplace_back(event, model.instance.times_with(rule.teacher, event)).second;
  if (taught.size() < 2) return;
  for (std::size_t count = 0; const Moment& moment : maximal_moments(
                                  moments_on(days, list_moments(model.instance.times, open)), open)) {
    LinearModel::Row& row =
        model.rows.emplace_back(LinearModel::Row{rule.origin, name + std::to_string(++count), {}, 1});
    for (auto [event, times] : taught) row.terms.push_back({event, times &= moment.times});
  }
}

/// If one of `events` has some days, none has days that neither hold those nor lie within them.
void add_same_days(const PairRule& rule, std::span<const Event> events, LinearModel& model) {
  const Times& times = model.instance.times;
  std::map<Days, ValueSet> times_on;
  for (const Event event : events)
    model.times_of(event).for_each(
        [&](Time time) { times_on.try_emplace(times.days(time), times.size()).first->second.insert(time); });
  const auto any_takes = [&](const ValueSet& some) {
    LinearModel::Flag flag;
    for (const Event event : events) flag.terms.push_back({event, some});
    return flag;
  };
  for (const auto& [days, own] : times_on) {
    ValueSet ruled_out(times.size());
    for (const auto& [other_days, others] : times_on)
      if (days < other_days && !nested(days, other_days)) ruled_out |= others;
    if (!ruled_out.empty())
      model.rows.push_back({rule.origin, {}, {}, 1, {any_takes(own), any_takes(ruled_out)}});
  }
}

/// One member of each course: no two share a moment, or a day, if that is what the rule keeps them from.
void add_clique(const PairRule& rule, Scope scope, LinearModel& model) {
  if (rule.when != PairRule::none) return;
  std::vector<Member> clique;
  for (const Member& member : scope)
    if (model.has(member.event) && !model.instance.is_candidate(rule.teacher, member.event) &&
        (clique.empty() || clique.back().course != member.course))
      clique.push_back(member);
  if (keeps_apart(rule)) model.no_overlap(rule.origin, clique, rule.amount);
  if (rule.relation == PairRule::same_days) add_same_days(rule, events_of(clique), model);
  const bool on_own_days = rule.relation == PairRule::different_days ||
                           (rule.relation == PairRule::min_days_apart && rule.amount > 0);
  for (int day = 0; day < days_in_week && on_own_days; ++day) {
    const ValueSet times = model.instance.times.on_day(day);
    LinearModel::Row& row = model.rows.emplace_back(LinearModel::Row{rule.origin, {}, {}, 1, {}, 1});
    for (const Event event : events_of(clique)) row.terms.push_back({event, times});
  }
}

}  // namespace

void add_pair_rows(const PairRule& rule, Scope scope, const std::string& name, LinearModel& model) {
  std::size_t count = 0;
  const auto next_name = [&] { return name + '_' + std::to_string(++count) + '_'; };
  if (rule.teacher != anybody && is_plainly(rule, PairRule::apart))
    for_each_running(scope, [&](Scope running, Days days) {
      add_moments_of_teacher(rule, running, days, next_name(), model);
    });
  else if (model.sufficient)
    for_each_pair(rule, scope,
                  [&](const Pair& pair) { add_places_ruled_out(rule, pair, next_name(), model); });
  else
    add_clique(rule, scope, model);
}

void add_travel_rows(const Origin& origin, Scope scope, const std::string& name, LinearModel& model) {
  if (model.sufficient && model.instance.farthest != 0)
    add_pair_rows({origin, PairRule::reachable, 0, forbidden}, scope, name, model);
}

}  // namespace horario::detail
