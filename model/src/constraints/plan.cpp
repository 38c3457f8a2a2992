#include "constraints/plan.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "instance/clash.hpp"
#include "instance/twins.hpp"

namespace horario::detail {

std::vector<Member> Plan::members(std::span<const Id> offers) const {
  std::vector<Member> all;
  for (Id course = 0; course < offers.size(); ++course)
    for (const Member& part : offer(offers[course]).parts) all.push_back({part.event, course, part.season});
  return all;
}

std::vector<Member> Plan::all_parts() const {
  std::vector<Member> all;
  for (Id slot = 0; slot < slots.size(); ++slot)
    for (const Id id : slots[slot].offers)
      for (const Member& part : offer(id).parts) all.push_back({part.event, slot, part.season});
  return all;
}

bool Plan::has_links() const {
  return std::ranges::any_of(slots, [this](const Slot& slot) {
    return std::ranges::any_of(slot.offers, [this](Id id) { return !offer(id).needs.empty(); });
  });
}

bool Chooser::may_get_needs(Id offer) const {
  bool bound = false;
  for (const Id need : plan_.offer(offer).needs)
    for (Id slot = 0; slot < chosen.size(); ++slot) {
      if (plan_.slots[slot].course != plan_.offer(need).course) continue;
      if (chosen[slot] == need || chosen[slot] == open || (in_part && chosen[slot] == passed)) return true;
      bound = true;
    }
  return !bound;
}

bool Chooser::allows(Id slot, Id offer) {
  if (in_part && offer == passed) return true;
  const Plan::Slot& own = plan_.slots[slot];
  if (own.group == Plan::required
          ? offer == passed
          : (offer == passed ? quotas_[own.group].pass : quotas_[own.group].take) == 0)
    return false;
  if (!heeds_links) return true;
  const auto is_here = [&](Id need) { return plan_.offer(need).course == own.course; };
  const auto is_content = [&](Id other) {
    return other >= passed || (other != offer && std::ranges::none_of(plan_.offer(other).needs, is_here)) ||
           may_get_needs(other);
  };
  chosen[slot] = offer;
  const bool allowed = std::all_of(chosen.begin(), chosen.end(), is_content);
  chosen[slot] = open;
  return allowed;
}

Choice Chooser::taken() const {
  Choice offers;
  for (const Id offer : chosen)
    if (offer < passed) offers.push_back(offer);
  return offers;
}

bool Plan::treats_alike(Event a, Event b) const {
  if (!has_alike(all_parts(), a, b)) return false;
  const auto is_either = [&](const Member& part) { return part.event == a || part.event == b; };
  std::vector<const Slot*> own;
  std::vector<Id> linked_courses;
  for (const Slot& slot : slots)
    for (const Id id : slot.offers) {
      for (const Id need : offer(id).needs) linked_courses.push_back(offer(need).course);
      if (std::ranges::none_of(offer(id).parts, is_either)) continue;
      if (offer(id).parts.size() > 1 || !offer(id).needs.empty()) return false;
      own.push_back(&slot);
    }
  return std::ranges::all_of(own, [&](const Slot* slot) {
    return slot->group == own.front()->group && std::ranges::count(linked_courses, slot->course) == 0;
  });
}

std::optional<std::vector<Choice>> list_weeks(const Plan& plan, std::size_t most) {
  std::vector<Choice> weeks;
  Chooser chooser(plan);
  chooser.in_order = true;
  if (chooser.search(any_offer, any_offer, [&] {
        weeks.push_back(chooser.taken());
        return weeks.size() > most;
      }))
    return std::nullopt;
  std::sort(weeks.begin(), weeks.end());
  return weeks;
}

std::vector<Id> WeekCover::extend(const Compatible& compatible, std::uint64_t steps) {
  std::vector<Id> left;
  Chooser chooser(plan_);
  const auto fits = [&](Id offer) { return chooser.all_pairs(offer, compatible); };
  // In a further deal only some are liked, or it would pair the same offers again.
  const auto is_new = [&](Id offer) {
    return !covered_.contains(offer) &&
           (deal_ == 0 || Random(deal_ * 0x10001 + offer + weeks.size()).below(2) == 0);
  };
  // From the last slot, where the choices are, so that the first weeks cover the others too.
  for (auto slot = static_cast<Id>(plan_.slots.size()); slot-- > 0;)
    for (const Id offer : plan_.slots[slot].offers) {
      if (covered_.contains(offer) || plan_.offer(offer).is_wildcard()) continue;
      Choice week;
      if (chooser.allows(slot, offer)) {
        chooser.steps = steps;
        chooser.turn = weeks.size() + deal_ % 1'000;
        chooser.put(slot, offer);
        week = chooser.find(fits, is_new);
        chooser.clear(slot);
      }
      covered_.insert(week.begin(), week.end());
      if (week.empty()) left.push_back(offer);
      if (!week.empty()) weeks.push_back(std::move(week));
    }
  return left;
}

std::vector<Id> WeekCover::deal(const Instance& instance) {
  const auto pin_of = [&](Event event) {
    Place place{no_time, any_room};
    if (instance.count_times(event) == 1)
      instance.for_each_time(event, [&](const Option& time) { place.time = time.id; });
    return place;
  };
  extend([&](const Member& a, const Member& b) { return !clash(instance, a, b, pin_of); }, 200);
  return extend(any_pair);
}

}  // namespace horario::detail
