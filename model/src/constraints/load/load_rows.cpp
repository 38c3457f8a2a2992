#include "constraints/load/load_rows.hpp"

#include <functional>
#include <map>
#include <optional>
#include <set>

#include "base/parts.hpp"
#include "constraints/load/load.hpp"

namespace horario::detail {
namespace {

using Interval = std::pair<int, int>;
/// A way to weigh a meeting by its length.
using Scale = std::function<int(int)>;
/// A weight on each of some scales.
using Totals = boost::container::small_vector<int, 12>;

void keep_heavier(Totals& kept, const Totals& other) {
  kept.resize(other.size());
  for (std::size_t at = 0; at < other.size(); ++at) kept[at] = std::max(kept[at], other[at]);
}

/// The meetings that some events may have on one day.
class DayRows {
 public:
  DayRows(const LoadRule& rule, std::span<const Event> events, int day, const LinearModel& model)
      : rule_(rule), events_(events), width_(model.instance.times.size()) {
    const Times& times = model.instance.times;
    ValueSet open(width_);
    for (const Event event : events) open |= model.times_of(event);
    // Only the first week is counted, where times have weeks of their own.
    (open &= times.overlapping({static_cast<Days>(1 << day), 0, std::numeric_limits<Minute>::max()}, 1))
        .for_each([&](Time time) {
          for (const Meeting& meeting : times.block(time))
            if ((meeting.days >> day & 1) != 0)
              times_of_.try_emplace({meeting.start, meeting.end}, width_).first->second.insert(time);
        });
  }

  [[nodiscard]] bool empty() const { return times_of_.empty(); }

  /// A term for each event, that counts if it has a meeting that passes `test`.
  template <class Test>
  [[nodiscard]] std::vector<LinearModel::Term> any(Test test, std::span<const Event> events = {}) const {
    ValueSet times(width_);
    for (const auto& [interval, some] : times_of_)
      if (test(interval)) times |= some;
    std::vector<LinearModel::Term> terms;
    for (const Event event : events.empty() ? events_ : events) terms.push_back({event, times});
    return terms;
  }

  /// Terms that add up `weight(length)` over the meetings.
  template <class Weigh>
  [[nodiscard]] std::vector<LinearModel::Term> weighed(Weigh weight) const {
    std::vector<LinearModel::Term> terms;
    for (const auto& [amount, times] : by_weight(weight))
      for (const Event event : events_) terms.push_back({event, times, amount});
    return terms;
  }

  /// The times, by the sum of `weight(length)` over their meetings.
  template <class Weigh>
  [[nodiscard]] std::map<int, ValueSet> by_weight(Weigh weight) const {
    std::map<Time, int> sums;
    for (const auto& [interval, times] : times_of_)
      times.for_each(
          [&, length = interval.second - interval.first](Time time) { sums[time] += weight(length); });
    std::map<int, ValueSet> sets;
    for (const auto& [time, sum] : sums)
      if (sum != 0) sets.try_emplace(sum, width_).first->second.insert(time);
    return sets;
  }

  /// On each scale, the most weight that meetings with no overlap can have and keep the rule. It is found by
  /// dynamic programming.
  [[nodiscard]] Totals heaviest(std::span<const Scale> scales) const {
    Totals most(scales.size());
    Beginnings best{{{DayTally{}.end, 0, false}, most}};
    for (const auto& [interval, times] : times_of_) {
      merge_finished(interval.first, best);
      Totals own;
      for (const Scale& scale : scales) own.push_back(scale(interval.second - interval.first));
      for (auto state = best.begin(); state != best.end() && std::get<0>(state->first) <= interval.first;
           ++state) {
        DayTally tally{std::get<0>(state->first), std::get<1>(state->first), 0, std::get<2>(state->first)};
        tally.add(rule_, interval.first, interval.second);
        if (tally.close(rule_) != 0) continue;
        Totals total = state->second;
        for (std::size_t at = 0; at < own.size(); ++at) total[at] += own[at];
        keep_heavier(best[{tally.end, tally.carry, tally.joined && rule_.measure == LoadRule::long_runs}],
                     total);
        keep_heavier(most, total);
      }
    }
    return most;
  }

  template <class Key>
  [[nodiscard]] std::set<int> distinct(Key key) const {
    std::set<int> keys;
    for (const auto& [interval, times] : times_of_) keys.insert(key(interval));
    return keys;
  }

 private:
  /// The most weight of the day so far, for each end, carry and `joined` of its tally.
  using Beginnings = std::map<std::tuple<int, int, bool>, Totals>;

  /// Once a run is over by `now`, only a lunch depends on when it ended.
  void merge_finished(int now, Beginnings& best) const {
    if (rule_.measure == LoadRule::lunch) return;
    constexpr int long_ago = DayTally{}.end;
    auto state = best.lower_bound({long_ago + 1, 0, false});
    while (state != best.end() && std::get<0>(state->first) + rule_.gap < now) {
      const int carry = rule_.measure == LoadRule::minutes ? std::get<1>(state->first) : 0;
      keep_heavier(best[{long_ago, carry, false}], state->second);
      state = best.erase(state);
    }
  }

  const LoadRule& rule_;
  std::span<const Event> events_;
  Value width_;
  std::map<Interval, ValueSet> times_of_;
};

constexpr auto length_of = [](const Interval& interval) { return interval.second - interval.first; };
constexpr auto as_it_is = [](int length) { return length; };

void add_days_row(const LoadRule& rule, std::span<const Event> events, const std::string& name,
                  LinearModel& model) {
  LinearModel::Row row{rule.origin, name, {}, rule.most};
  for (int day = 0; day < days_in_week; ++day)
    if (const DayRows rows(rule, events, day, model); !rows.empty())
      row.flags.push_back(
          {"y_" + name + '_' + std::to_string(day + 1), rows.any([](const Interval&) { return true; })});
  if (std::ssize(row.flags) > rule.most) model.rows.push_back(std::move(row));
}

/// The times of the events, by their minutes in a week.
std::map<int, ValueSet> by_weekly_minutes(std::span<const Event> events, const LinearModel& model) {
  const Times& times = model.instance.times;
  std::map<int, ValueSet> sets;
  for (const Event event : events)
    model.times_of(event).for_each([&](Time time) {
      sets.try_emplace(weekly_minutes(times.block(time)), times.size()).first->second.insert(time);
    });
  return sets;
}

/// The minutes of the week, in whole `unit`s.
void add_week_row(const LoadRule& rule, std::span<const Event> events, int unit, const std::string& name,
                  LinearModel& model) {
  LinearModel::Row row{rule.origin, name, {}, rule.most / unit};
  for (const auto& [minutes, times] : by_weekly_minutes(events, model))
    for (const Event event : events)
      if (minutes >= unit) row.terms.push_back({event, times, minutes / unit});
  model.rows.push_back(std::move(row));
}

/// What one day can hold, on several scales.
void add_day_rows(const LoadRule& rule, const DayRows& rows, bool exclusive, LinearModel& model) {
  const std::set<int> lengths = rows.distinct(length_of);
  const int shortest = std::max(1, *lengths.begin());
  // The first scale counts meetings, for the explanation, and gets no row.
  std::vector<Scale> scales{[](int) { return 1; }};
  Totals most{rule.most / shortest};
  for (const int length : lengths) {
    const int unit = std::max(1, length);
    scales.emplace_back([unit](int own) { return own / unit; });
    most.push_back(rule.most / unit);
  }
  if (lengths.size() > 1) {
    scales.emplace_back(as_it_is);
    most.push_back(rule.most);
    if (exclusive) scales.emplace_back([shortest](int own) { return (own + shortest - 1) / shortest; });
  }
  if (exclusive) most = rows.heaviest(scales);
  for (std::size_t at = 1; at < scales.size(); ++at)
    model.rows.push_back({rule.origin, {}, rows.weighed(scales[at]), most[at], {}, most.front()});
}

/// `exclusive` events never overlap.
void add_implied_rows(const LoadRule& rule, std::span<const Event> events, bool exclusive,
                      LinearModel& model) {
  if (rule.measure == LoadRule::days) return add_days_row(rule, events, {}, model);
  if (rule.measure == LoadRule::week) {
    const std::map<int, ValueSet> lengths = by_weekly_minutes(events, model);
    for (const auto& entry : lengths) add_week_row(rule, events, std::max(1, entry.first), {}, model);
    if (lengths.size() > 1) add_week_row(rule, events, 1, {}, model);
    return;
  }
  if (rule.measure == LoadRule::breaks || (!exclusive && rule.measure != LoadRule::minutes)) return;
  for (int day = 0; day < days_in_week; ++day)
    if (const DayRows rows(rule, events, day, model); !rows.empty())
      add_day_rows(rule, rows, exclusive, model);
}

/// No event takes a time that breaks the rule all alone.
void add_lone_rows(const LoadRule& rule, std::span<const Event> events, LinearModel& model) {
  if (rule.is_of_week() || rule.measure == LoadRule::breaks) return;
  const auto is_too_much = [&](const Interval& interval) {
    DayTally tally;
    tally.add(rule, interval.first, interval.second);
    return tally.close(rule) != 0;
  };
  for (int day = 0; day < days_in_week; ++day) {
    std::vector<LinearModel::Term> terms = DayRows(rule, events, day, model).any(is_too_much);
    if (!terms.empty() && !terms.front().times.empty())
      model.rows.push_back({rule.origin, {}, std::move(terms), 0});
  }
}

/// Each course adds the most minutes that any of its members has, a step at a time.
LinearModel::Row minutes_row(const LoadRule& rule, const Courses& courses,
                             const std::map<int, ValueSet>& sets, const std::string& name) {
  LinearModel::Row row{rule.origin, name, {}, rule.most};

  for (const Scope course : courses)
    for (auto step = sets.begin(); step != sets.end(); ++step) {
      ValueSet times = step->second;
      for (auto longer = step; longer != sets.end(); ++longer) times |= longer->second;
      const int more = step->first - (step == sets.begin() ? 0 : std::prev(step)->first);
      row.flags.push_back({"y_" + name + '_' + std::to_string(row.flags.size() + 1), {}, {}, more});
      for (const Event event : events_of(course)) row.flags.back().terms.push_back({event, times});
    }
  return row;
}

/// Some of `spoilers` must have no meeting in it, for a lunch or a break to fall there.
void add_one_free(const LoadRule& rule, const DayRows& rows, std::span<const Interval> spoilers,
                  const std::string& name, LinearModel& model) {
  LinearModel::Row row{rule.origin, name, {}, static_cast<int>(spoilers.size()) - 1};
  for (const Interval& span : spoilers)
    row.flags.push_back(
        {"y_" + name + '_' + std::to_string(row.flags.size() + 1),
         rows.any([&](const Interval& m) { return m.first < span.second && span.first < m.second; })});
  model.rows.push_back(std::move(row));
}

/// The rule on one member of each of `courses`, or more than that where a course has several.
void add_sufficient_rows(const LoadRule& rule, Scope scope, const Courses& courses, const std::string& name,
                         LinearModel& model) {
  const std::vector<Event> events = events_of(scope);
  if (rule.measure == LoadRule::days) return add_days_row(rule, events, name, model);
  if (rule.measure == LoadRule::week)
    return courses.empty()
               ? add_week_row(rule, events, 1, name, model)
               : model.rows.push_back(minutes_row(rule, courses, by_weekly_minutes(events, model), name));
  for (int day = 0; day < days_in_week; ++day) {
    const DayRows rows(rule, events, day, model);
    if (rows.empty()) continue;
    const std::string on_day = name + '_' + std::to_string(day + 1);
    std::set<int> ends = rows.distinct([](const Interval& m) { return m.second; });
    if (rule.measure == LoadRule::minutes) {
      model.rows.push_back(courses.empty()
                               ? LinearModel::Row{rule.origin, on_day, rows.weighed(as_it_is), rule.most}
                               : minutes_row(rule, courses, rows.by_weight(as_it_is), on_day));
    } else if (rule.measure == LoadRule::lunch) {
      ends.insert(rule.window.start);
      std::vector<Interval> lunches;
      for (const int start : ends)
        if (start >= rule.window.start && start + rule.most <= rule.window.end)
          lunches.emplace_back(start, start + rule.most);
      add_one_free(rule, rows, lunches, on_day, model);
    } else {
      // A run that starts here must end in time, and it can end only where a meeting does.
      for (const int start : rows.distinct([](const Interval& m) { return m.first; })) {
        std::vector<Interval> breaks{{start, start + 1}};
        for (auto end = ends.upper_bound(start); end != ends.end() && *end <= start + rule.most; ++end)
          breaks.emplace_back(*end, *end + rule.gap + 1);
        if (*ends.rbegin() > start + rule.most)
          add_one_free(rule, rows, breaks, on_day + '_' + std::to_string(start), model);
      }
    }
  }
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

void add_necessary_rows(const LoadWeek& week, LinearModel& model) {
  const LoadRule& rule = *week.rule;
  std::set<std::vector<Event>> done;
  for (const LinearModel::Group& group : model.groups) {
    if (!group.rooms.empty() || group.days != every_day) continue;
    const std::vector<Event> events = SureParts(week, group.events, model).events;
    if (events.size() > 1 && done.insert(events).second) add_implied_rows(rule, events, true, model);
  }
  std::vector<Event> alone;
  for (Event event = 0; event < model.events(); ++event)
    if (model.has(event) && !SureParts(week, {&event, 1}, model).events.empty()) alone.push_back(event);
  add_lone_rows(rule, alone, model);
  if (rule.plan) return;
  std::vector<Event> all;
  std::set<Event> sittings;
  for (const LoadWeek::Part& part : week.parts)
    if (model.has(part.event) && part.days == every_day && sittings.insert(part.sitting).second)
      all.push_back(part.event);
  sort_unique(all);
  if (!done.contains(all)) add_implied_rows(rule, all, false, model);
}

/// The parts that run in the week. The first parts of a slot are one course, its second parts the next, and
/// so on, which lets a student mix the parts of two offers.
std::vector<Member> parts_as_courses(const LoadWeek& week) {
  std::map<std::pair<Id, Id>, std::vector<Member>> courses;
  for (const LoadWeek::Unit& unit : week.units)
    for (Id number = 0; const LoadWeek::Part& part : week.parts_of(unit)) {
      if (part.days != 0) courses[{part.course, number}].push_back(part);
      ++number;
    }
  std::vector<Member> members;
  for (Id course = 0; const auto& [key, parts] : courses) {
    for (const Member& part : parts) members.push_back({part.event, course, part.season});
    ++course;
  }
  return members;
}

/// Whether the rows count more than the rule does.
bool rows_count_more(const LoadWeek& week) {
  const auto is_cut = [](const LoadWeek::Part& part) { return part.days != every_day; };
  const bool has_quotas = week.rule->plan && !week.rule->plan->quotas.empty();
  return has_quotas || week.has_links || week.has_split_offers() || week.has_excuses ||
         std::ranges::any_of(week.parts, is_cut);
}

}  // namespace

void add_load_rows(const LoadWeek& week, const std::string& name, LinearModel& model) {
  if (!model.sufficient) return add_necessary_rows(week, model);
  const LoadRule& rule = *week.rule;
  const std::vector<Member> running = parts_as_courses(week);
  const Courses courses = courses_of(running);
  if (rows_count_more(week)) model.tightened.insert(rule.origin);
  const auto several = [](Scope course) { return course.size() > 1; };
  const auto choice = rule.plan ? std::find_if(courses.begin(), courses.end(), several) : courses.end();
  if (choice == courses.end()) return add_sufficient_rows(rule, running, {}, name, model);
  if (std::any_of(choice + 1, courses.end(), several)) {
    model.tightened.insert(rule.origin);
    return add_sufficient_rows(rule, running, courses, name, model);
  }
  for (const Member& chosen : *choice) {
    std::vector<Member> taken{chosen};
    std::copy_if(running.begin(), running.end(), std::back_inserter(taken),
                 [&](const Member& m) { return m.course != chosen.course; });
    add_sufficient_rows(rule, taken, {}, name + 's' + std::to_string(&chosen - choice->data() + 1), model);
  }
}

}  // namespace horario::detail
