#include "explain/least_lost.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <span>
#include <utility>
#include <vector>

#include "search/counting.hpp"

namespace horario::detail {

void LeastLost::add(std::span<const Id> sections, std::size_t classes) {
  std::map<Id, std::set<Event>> events;
  for (const Id id : sections) events[units_.of_section[id]].insert(compiled_.class_of(id));
  std::vector<std::size_t> sizes;
  std::vector<std::size_t> weights;
  for (const auto& [unit, own] : events) {
    sizes.push_back(own.size());
    weights.push_back(units_.weights[unit]);
  }
  // No fewer units hold so many classes than the largest do, and none weigh less than the lightest.
  std::sort(sizes.rbegin(), sizes.rend());
  std::sort(weights.begin(), weights.end());
  Loss loss{0, units_.of_sections(sections)};
  for (std::size_t i = 0, gone = 0; gone < classes && i < sizes.size(); gone += sizes[i++])
    loss.sections += weights[i];
  if (loss.sections != 0) losses_.push_back(std::move(loss));
}

void LeastLost::count_around(const std::vector<bool>& out, Run& run) {
  const Instance& instance = compiled_.instance;
  const auto is_out = [&](const Member& member) {
    return out[units_.of_section[compiled_.members(member.event).front()]];
  };
  const auto any = [](const Origin&) { return true; };
  const auto but_rooms = [](const Origin& origin) { return origin.kind != Origin::rooms; };
  const auto only_rules = [](const Origin& origin) { return origin.kind == Origin::rule; };
  std::vector<std::pair<std::vector<Event>, LinearModel::Wanted>> sets;
  for (const auto& constraints : instance.constraints)
    constraints->for_each_scope([&](const Origin& origin, Scope scope, bool hard) {
      if (!hard || std::ranges::none_of(scope, is_out)) return;
      if (origin.kind == Origin::candidates) sets.emplace_back(events_of(scope), only_rules);
      if (origin.is_of_rooms())
        sets.emplace_back(events_of(scope), [origin](const Origin& other) { return other == origin; });
      else
        sets.emplace_back(events_of(scope), but_rooms);
    });
  std::ranges::stable_sort(sets, {}, [](const auto& set) { return set.first.size(); });
  // Setting a count up takes time in proportion to the whole instance.
  sets.resize(std::min<std::size_t>(sets.size(), 20'000'000 / (instance.events + 5'000)));
  std::vector<Event>& all = sets.emplace_back(std::vector<Event>(instance.events), any).first;
  std::iota(all.begin(), all.end(), 0);

  const std::uint64_t last = run.slow_work + 60'000'000;
  for (auto& [events, wanted] : sets) {
    if (run.stopped() || run.slow_work > last || bound() == units_.weight_of(out)) return;
    // One that has no time may get one when another is left out.
    std::erase_if(events, [&](Event event) { return instance.count_times(event) == 0; });
    const LinearModel model = LinearModel::among(instance, events, wanted);
    const Excess excess = count_excess(model, 200'000'000, run);
    add(compiled_.sections_in(excess.events), excess.count);
  }
}

/// Greedily, the largest losses first, and again the smallest sets first.
std::size_t LeastLost::bound() const {
  std::vector<const Loss*> order;
  for (const Loss& loss : losses_) order.push_back(&loss);
  std::size_t best = 0;
  for (const bool by_loss : {false, true}) {
    std::ranges::stable_sort(order, [&](const Loss* a, const Loss* b) {
      return by_loss ? a->sections > b->sections
                     : a->units.size() * b->sections < b->units.size() * a->sections;
    });
    std::vector<bool> used(units_.weights.size());
    std::size_t sum = 0;
    for (const Loss* loss : order) {
      if (std::ranges::any_of(loss->units, [&](Id unit) { return used[unit]; })) continue;
      for (const Id unit : loss->units) used[unit] = true;
      sum += loss->sections;
    }
    best = std::max(best, sum);
  }
  return best;
}

}  // namespace horario::detail
