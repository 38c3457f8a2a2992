#include "constraints/load/facts.hpp"

#include "base/day_times.hpp"
#include "constraints/load/load_rules.hpp"

namespace horario::detail {
namespace {

constexpr Fact truth{};

Sum one_for_each(const std::vector<Fact>& facts) {
  Sum sum;
  for (const Fact fact : facts) sum.emplace_back(1, fact);
  return sum;
}

/// The rooms of an event by zone. For a rule with no zones, it is one empty list.
std::map<Id, std::vector<Id>> rooms_by_zone(const Instance& instance, const LoadRule& rule, Event event) {
  if (rule.zones == nullptr) return {{no_zone, {}}};
  std::map<Id, std::vector<Id>> rooms;
  for (const Option& room : instance.rooms_of(event))
    if (const Id zone = zone_of(*rule.zones, room.id); zone != no_zone) rooms[zone].push_back(room.id);
  return rooms;
}

}  // namespace

Facts::Facts(const Instance& instance, const LoadRule& rule, std::span<const Entry> entries) {
  for (const Entry& entry : entries) add_entry(instance, rule, entry);
  kept_ = state(rule);
}

void Facts::add_entry(const Instance& instance, const LoadRule& rule, const Entry& entry) {
  std::map<std::tuple<int, int, int>, ValueSet> times_with;  // By day, start and end.
  ValueSet attended(entry.times.width());
  entry.times.for_each([&](Time time) {
    if (!instance.attends(rule.teacher, entry.event, time)) return;
    attended.insert(time);
    for (const Meeting& meeting : instance.times.block(time))
      for_each_piece(meeting, rule.during, rule.clips, [&](const Meeting& piece) {
        for (int day = 0; day < days_in_week; ++day)
          if (has_day(piece.days & entry.days, day))
            times_with.try_emplace({day, piece.start, piece.end}, attended.width())
                .first->second.insert(time);
      });
  });
  attended_.push_back(attended == entry.times ? truth : add_node({entry.event, attended}));
  for (const auto& [zone, rooms] : rooms_by_zone(instance, rule, entry.event))
    for (const auto& [when, times] : times_with) {
      const auto [day, start, end] = when;
      takers_[day][{start, zone, end}].push_back(add_node({entry.event, times, rooms}));
    }
}

Fact Facts::state(const LoadRule& rule) {
  // `in_use` is whether there is any meeting, since without one nothing is too little.
  const auto keeps_bound = [&](const Sum& sum, Fact in_use) {
    if (rule.measure->is_breach) return !reaches(sum, 1);
    return rule.at_least ? any({!in_use, reaches(sum, rule.amount)}) : !reaches(sum, rule.amount + 1);
  };
  std::vector<Fact> days_kept;
  Sum week;
  for (int day = 0; day < days_in_week; ++day) {
    if (takers_[day].empty()) continue;
    const Sum today = rule.measure->state(rule, *this, day);
    if (rule.each_day) days_kept.push_back(keeps_bound(today, has_any(day)));
    week.insert(week.end(), today.begin(), today.end());
  }
  return rule.each_day ? all(days_kept) : keeps_bound(week, any(attended_));
}

Fact Facts::add_node(Node node) {
  nodes_.push_back(std::move(node));
  return {static_cast<Id>(nodes_.size() - 1)};
}

std::vector<Facts::Slot> Facts::slots(int day) const {
  std::vector<Slot> all;
  for (const auto& entry : takers_[day]) all.push_back(entry.first);
  return all;
}

std::set<int> Facts::starts(int day) const {
  std::set<int> all;
  for (const auto& entry : takers_[day]) all.insert(entry.first.start);
  return all;
}

std::set<int> Facts::ends(int day) const {
  std::set<int> all;
  for (const auto& entry : takers_[day]) all.insert(entry.first.end);
  return all;
}

std::vector<Facts::Slot> Facts::stretches(int day) const {
  std::set<int> edges = starts(day);
  edges.merge(ends(day));
  std::vector<Slot> all;
  for (auto edge = edges.begin(); edge != edges.end() && std::next(edge) != edges.end(); ++edge)
    all.push_back({*edge, no_zone, *std::next(edge)});
  return all;
}

Fact Facts::has(int day, const Test& test) {
  std::vector<Fact> ways;
  for (const auto& [slot, takers] : takers_[day])
    if (test(slot)) ways.push_back(any(takers));
  return any(ways);
}

Fact Facts::has_any(int day) {
  return has(day, [](const Slot&) { return true; });
}

Fact Facts::is_busy(int day, int start, int end) {
  return has(day, [&](const Slot& slot) { return slot.start < end && start < slot.end; });
}

Sum Facts::add_up(int day, const std::function<int(const Slot&)>& weight) {
  Sum sum;
  for (const auto& [slot, takers] : takers_[day])
    for (const Fact taker : takers) sum.emplace_back(weight(slot), taker);
  return sum;
}

/// What is known already makes no node, and neither does a sum that has one.
Fact Facts::reaches(const Sum& sum, int least) {
  std::map<Fact, int> weights;
  for (const auto& [weight, fact] : sum) {
    if (fact == truth) least -= weight;
    if (fact.node != truth.node && weight != 0) weights[fact] += weight;
  }
  Sum open;
  int most = 0;
  for (const auto& [fact, weight] : weights) {
    open.emplace_back(weight, fact);
    most += weight;
  }
  if (least <= 0) return truth;
  if (least > most) return !truth;
  if (open.size() == 1) return open.front().second;
  const auto [known, added] = sums_.try_emplace({open, least});
  if (added) known->second = add_node({.sum = open, .least = least}).node;
  return {known->second};
}

Fact Facts::all(const std::vector<Fact>& facts) {
  return reaches(one_for_each(facts), static_cast<int>(facts.size()));
}

Fact Facts::any(const std::vector<Fact>& facts) { return reaches(one_for_each(facts), 1); }

std::vector<bool> Facts::needed() const {
  std::vector<bool> is_needed(nodes_.size());
  is_needed[kept_.node] = true;
  for (std::size_t node = nodes_.size(); node-- > 0;)
    for (const auto& term : nodes_[node].sum)
      if (is_needed[node]) is_needed[term.second.node] = true;
  return is_needed;
}

}  // namespace horario::detail
