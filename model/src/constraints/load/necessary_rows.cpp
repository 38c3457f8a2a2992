// The rows of a load rule that every valid timetable keeps, for counting.
#include <optional>

#include "constraints/load/day_rows.hpp"
#include "constraints/load/day_tally.hpp"
#include "constraints/load/load_rows.hpp"
#include "constraints/load/whole_week_rows.hpp"

namespace horario::detail {
namespace {

using Interval = DayRows::Interval;

/// What one day can hold, on several scales.
void add_day_rows(const LoadRule& rule, const DayRows& rows, bool exclusive, LinearModel& model) {
  const std::set<int> lengths = rows.distinct([](const Interval& at) { return at.second - at.first; });
  const int shortest = std::max(1, *lengths.begin());
  // The first scale counts meetings, for the explanation, and gets no row.
  std::vector<DayRows::Scale> scales{[](int) { return 1; }};
  DayRows::Totals most{rule.amount / shortest};
  for (const int length : lengths) {
    const int unit = std::max(1, length);
    scales.emplace_back([unit](int own) { return own / unit; });
    most.push_back(rule.amount / unit);
  }
  if (lengths.size() > 1) {
    scales.emplace_back(std::identity());
    most.push_back(rule.amount);
    if (exclusive) scales.emplace_back([shortest](int own) { return (own + shortest - 1) / shortest; });
  }
  if (exclusive) most = rows.heaviest(scales);
  for (std::size_t at = 1; at < scales.size(); ++at)
    model.rows.push_back({rule.origin, {}, rows.weighed(scales[at]), most[at], {}, most.front()});
  // A day with no meeting needs no lunch, even if its hours are too short for one.
  if (rule.shape() == Shape::lunch && rule.window.start + rule.amount <= rule.window.end)
    model.rows.push_back(rows.lunch_row({}));
}

/// `exclusive` events never overlap.
void add_implied_rows(const LoadRule& rule, std::span<const Event> events, bool exclusive,
                      LinearModel& model) {
  if (rule.shape() == Shape::days) return add_days_row(rule, events, {}, model);
  if (rule.shape() == Shape::week) {
    const std::map<int, ValueSet> lengths = by_weekly_minutes(events, model);
    for (const auto& entry : lengths) add_week_row(rule, events, std::max(1, entry.first), {}, model);
    if (lengths.size() > 1) add_week_row(rule, events, 1, {}, model);
    return;
  }
  if (!exclusive && rule.shape() != Shape::minutes) return;
  for (int day = 0; day < days_in_week; ++day)
    if (const DayRows rows(rule, events, day, model); !rows.empty())
      add_day_rows(rule, rows, exclusive, model);
}

/// The parts of a group that the rule is sure to count together, if they have their times.
class SureParts {
 public:
  SureParts(const LoadWeek& week, std::span<const Event> group, const LinearModel& model)
      : week_(week), group_(group) {
    if (week.rule->plan) chooser_.emplace(*week.rule->plan).in_part = true;
    for (const Event event : group)
      if (add(model.behind(event), event >= model.instance.events)) events.push_back(event);
  }

  std::vector<Event> events;

 private:
  /// One that has the event, counts it on every day, and has no part outside the group.
  [[nodiscard]] const LoadWeek::Unit* unit_of(Event event, bool alone) const {
    const auto is_it = [&](const LoadWeek::Part& part) {
      return part.event == event && part.days == every_day;
    };
    const auto in_group = [&](const LoadWeek::Part& part) {
      return std::ranges::binary_search(group_, part.event);
    };
    for (const LoadWeek::Unit& unit : week_.units) {
      const std::span<const LoadWeek::Part> parts = week_.parts_of(unit);
      // A part that does not run in the group's week could still clash with another offer.
      const bool whole =
          unit.size == 1 || (!alone && std::ranges::all_of(parts, [&](const LoadWeek::Part& part) {
            return in_group(part) && part.season == parts.front().season;
          }));
      if (whole && std::ranges::any_of(parts, is_it)) return &unit;
    }
    return nullptr;
  }

  /// A stand-in must be counted whichever of the `real` events it stands for.
  bool add(const std::vector<Event>& real, bool stands_in) {
    const LoadWeek::Unit* unit = nullptr;
    for (const Event event : real) {
      const LoadWeek::Unit* own = unit_of(event, stands_in);
      if (own == nullptr || (chooser_ && unit != nullptr && slot_of(*own) != slot_of(*unit))) return false;
      unit = own;
    }
    if (!chooser_) return true;
    const Id slot = slot_of(*unit);
    if (chooser_->chosen[slot] != Chooser::open)
      return !stands_in && unit->size > 1 && chooser_->chosen[slot] == unit->offer;
    if ((stands_in && week_.has_links) || !chooser_->allows(slot, unit->offer)) return false;
    chooser_->put(slot, unit->offer);
    return true;
  }

  [[nodiscard]] Id slot_of(const LoadWeek::Unit& unit) const { return week_.parts[unit.first].course; }

  const LoadWeek& week_;
  std::span<const Event> group_;
  std::optional<Chooser> chooser_;
};

/// No event takes a time that breaks the rule all alone.
void add_lone_rows(const LoadWeek& week, LinearModel& model) {
  const LoadRule& rule = *week.rule;
  if (!rule.each_day) return;
  std::vector<Event> events;
  for (Event event = 0; event < model.events(); ++event)
    if (model.has(event) && !SureParts(week, {&event, 1}, model).events.empty()) events.push_back(event);
  const auto is_too_much = [&](const Interval& interval) {
    DayTally tally;
    tally.add(limit_of(rule), interval.first, interval.second);
    return tally.close(limit_of(rule)) != 0;
  };
  for (int day = 0; day < days_in_week; ++day) {
    std::vector<LinearModel::Term> terms = DayRows(rule, events, day, model).any(is_too_much);
    if (!terms.empty() && !terms.front().times.empty())
      model.rows.push_back({rule.origin, {}, std::move(terms), 0});
  }
}

}  // namespace

void add_necessary_load_rows(const LoadWeek& week, LinearModel& model) {
  const LoadRule& rule = *week.rule;
  if (rule.shape() == Shape::general) return;
  std::set<std::vector<Event>> done;
  for (const LinearModel::Group& group : model.groups) {
    if (!group.rooms.empty() || group.days != every_day) continue;
    const std::vector<Event> events = SureParts(week, group.events, model).events;
    if (events.size() > 1 && done.insert(events).second) add_implied_rows(rule, events, true, model);
  }
  add_lone_rows(week, model);
  if (rule.plan) return;
  std::vector<Event> all;
  std::set<Event> sittings;
  for (const LoadWeek::Part& part : week.parts)
    if (model.has(part.event) && part.days == every_day && sittings.insert(part.sitting).second)
      all.push_back(part.event);
  sort_unique(all);
  if (!done.contains(all)) add_implied_rows(rule, all, false, model);
}

}  // namespace horario::detail
