#include "constraints/load/worst_load.hpp"

#include <algorithm>

#include "constraints/load/load_ceiling.hpp"
#include "instance/clash.hpp"

namespace horario::detail {

bool WorstLoad::broken(std::span<const LoadItem> items, Days days, const LoadWeek::Unit* unit) {
  const LoadRule& rule = load_.rule;
  const bool by_day = rule.is_by_day();
  if (!by_day) days = every_day;
  if (load_.excess(items, days) == 0) return false;
  worst_ = 0;
  steps_left_ = ~std::uint64_t{0};
  for (unsigned rest = days; rest != 0 && worst_ == 0; rest = by_day ? rest & (rest - 1) : 0) {
    const auto day = static_cast<Days>(by_day ? rest & -rest : rest);
    if (rule.plan) {
      choose(items, day, unit);
    } else if ((worst_ = load_.excess(items, day)) != 0) {
      culprits.clear();
      for (const LoadItem& item : items)
        if ((item.days & day) != 0) culprits.push_back(item);
    }
  }
  return worst_ != 0;
}

int WorstLoad::worst(std::span<const LoadItem> items) {
  const int together = load_.excess(items, every_day);
  if (!load_.rule.plan || together == 0) return together;
  worst_ = 0;
  steps_left_ = 500;
  choose(items, every_day, nullptr);
  return worst_;
}

void WorstLoad::choose(std::span<const LoadItem> items, Days days, const LoadWeek::Unit* unit) {
  const Plan& plan = *load_.rule.plan;  // NOLINT(bugprone-unchecked-optional-access): the callers test it.
  Chooser& chooser = chooser_.emplace(plan);
  chooser.in_order = true;
  chooser.in_part = true;
  chooser.heeds_links = load_.week.has_links;
  days_ = days;
  taken_.clear();
  path_.clear();
  ceilings_.resize(plan.slots.size());
  list_candidates(items);
  if (unit != nullptr) {
    const auto first = std::ranges::find(items, unit, &LoadItem::unit);
    chooser.put(first->part->course, unit->offer);
    take({&*first, unit->size}, 0);
  }
  note_excess();
  if (!pass_over_empty_slots(chooser)) return;
  const auto fits = [this](Id offer) {
    const Candidate* candidate = find(offer);
    return candidate != nullptr && !is_settled(ceilings_[candidate->slot]);
  };
  chooser.search(
      fits, any_offer, [] { return false; }, *this);
}

/// False if all are empty.
bool WorstLoad::pass_over_empty_slots(Chooser& chooser) const {
  Id slot = 0;
  const auto pass_up_to = [&](std::size_t end) {
    for (; slot < end; ++slot)
      if (chooser.chosen[slot] == Chooser::open) chooser.put(slot, Chooser::passed);
  };
  for (const Candidate& candidate : candidates_) {
    if (candidate.barred_by != Candidate::open) continue;
    pass_up_to(candidate.slot);
    slot = candidate.slot + 1;
  }
  if (slot == 0) return false;
  pass_up_to(chooser.chosen.size());
  return true;
}

void WorstLoad::list_candidates(std::span<const LoadItem> items) {
  candidates_.clear();
  for (std::size_t at = 0; at < items.size(); at += items[at].unit->size) {
    const std::span<const LoadItem> own = items.subspan(at, items[at].unit->size);
    if (!matters(own) || repeats(own)) continue;
    const Candidate candidate{own, own.front().part->course, own.front().unit->offer};
    // The items come by slot, but for those of the event that is being tried.
    candidates_.push_back(candidate);
    for (std::size_t i = candidates_.size() - 1; i > 0 && candidates_[i - 1].slot > candidate.slot; --i)
      std::swap(candidates_[i - 1], candidates_[i]);
  }
}

bool WorstLoad::matters(std::span<const LoadItem> items) const {
  const LoadRule& rule = load_.rule;
  for (const LoadItem& item : items) {
    if ((item.days & days_) == 0) continue;
    if (rule.shape() != Shape::lunch || rule.window.end - rule.window.start < rule.amount) return true;
    for (const Meeting& meeting : load_.times.block(item.time))
      if ((meeting.days & item.days & days_) != 0 && meeting.start < rule.window.end &&
          rule.window.start < meeting.end)
        return true;
  }
  return false;
}

/// Whether an offer of the same slot is listed that would do just as well.
bool WorstLoad::repeats(std::span<const LoadItem> items) const {
  if (items.size() > 1 || load_.week.has_links || load_.week.shares_minutes) return false;
  const LoadItem& item = items.front();
  for (auto other = candidates_.rbegin(); other != candidates_.rend() && other->slot == item.part->course;
       ++other)
    if (other->items.size() == 1 && other->items.front().time == item.time &&
        other->items.front().zone == item.zone && other->items.front().part->season == item.part->season)
      return true;
  return false;
}

/// Two offers that overlap in any week of the year cannot both be taken.
bool WorstLoad::rules_out(std::span<const LoadItem> taken, const Candidate& other) {
  if (other.slot == taken.front().part->course) return true;
  for (const LoadItem& a : taken)
    for (const LoadItem& b : other.items) {
      // A second name of a class that is taken adds nothing.
      if (other.items.size() == 1 && a.event() == b.event() && (b.days & ~a.days) == 0) return true;
      const Days days = clash_days(*a.part, *b.part);
      if (days != 0 && load_.times.overlap(a.time, b.time, 0, days)) return true;
    }
  const bool is_bound =
      load_.week.has_links || !load_.rule.plan->quotas.empty();   // NOLINT(*-optional-access)
  return is_bound && !chooser_->allows(other.slot, other.offer);  // NOLINT(*-optional-access)
}

void WorstLoad::take(std::span<const LoadItem> items, Id first_open_slot) {
  for (Candidate& other : candidates_)
    if (other.barred_by == Candidate::open && other.slot >= first_open_slot && rules_out(items, other))
      other.barred_by = path_.size();
  path_.push_back(items.size());
  for (const LoadItem& item : items) taken_.push_back(item);
}

void WorstLoad::note_excess() {
  const int now = load_.excess(view(taken_), days_);
  if (now <= worst_) return;
  worst_ = now;
  culprits = taken_;
}

/// For a hard rule the first breach is enough.
bool WorstLoad::is_settled(int most) const {
  return most <= worst_ || (worst_ > 0 && load_.rule.cost == forbidden);
}

const WorstLoad::Candidate* WorstLoad::find(Id offer) const {
  for (const Candidate& candidate : candidates_)
    if (candidate.barred_by == Candidate::open && candidate.offer == offer) return &candidate;
  return nullptr;
}

bool WorstLoad::enters(Id slot) {
  const auto is_left = [slot](const Candidate& one) {
    return one.barred_by == Candidate::open && one.slot >= slot;
  };
  const auto next = std::ranges::find_if(candidates_, is_left);
  if (next == candidates_.end()) return false;
  // A slot with nothing to offer is passed over.
  if (next->slot != slot) return true;

  LoadItems all = taken_;
  for (auto candidate = next; candidate != candidates_.end(); ++candidate)
    for (const LoadItem& item : is_left(*candidate) ? candidate->items : std::span<const LoadItem>())
      all.push_back(item);
  const int most = ceilings_[slot] = load_ceiling(load_, view(all), days_);
  if (is_settled(most)) return false;
  if (steps_left_ == 0) {
    cut_short = true;
    worst_ = most;
    return false;
  }
  --steps_left_;
  return true;
}

void WorstLoad::takes(Id slot, Id offer) {
  take(find(offer)->items, slot + 1);
  note_excess();
}

void WorstLoad::gives_back() {
  for (std::size_t left = path_.back(); left > 0; --left) taken_.pop_back();
  path_.pop_back();
  for (Candidate& candidate : candidates_)
    if (candidate.barred_by == path_.size()) candidate.barred_by = Candidate::open;
}

}  // namespace horario::detail
