#include "constraints/load/load_encoding.hpp"

#include <set>

#include "instance/encoding.hpp"

namespace horario::detail {
namespace {

using engine::BoolVar;
using engine::Constraint;
using engine::Expression;
using Interval = Diary::Interval;

/// The most weeks of one cohort that get a diary each. It is as many as twelve sections can make.
constexpr std::size_t most_diaries = 81;
/// One that counts gaps is ten times as large.
constexpr std::size_t most_diaries_with_gaps = 12;
/// In a larger problem the diaries of all cohorts' weeks would take longer to post than to search without.
constexpr Event most_events_for_weeks = 48;
/// The same goes for the diaries of load rules, in a problem that is posted again for each question.
constexpr Event most_events_for_loads = 500;

/// Holds unless two members of different courses clash.
BoolVar is_attendable(Scope week, Encoding& encoding) {
  engine::Constraints none;
  for (auto a = week.begin(); a != week.end(); ++a)
    for (auto b = a + 1; b != week.end(); ++b)
      if (const Days days = clash_days(*a, *b); a->course != b->course && days != 0)
        none.emplace_back(!encoding.overlaps(a->event, b->event, days));
  return encoding.problem.reify(all_of(std::move(none)));
}

/// Whether that leaves no two of them to overlap at all.
bool is_apart_if_attendable(Scope week, const Encoding& encoding) {
  for (auto a = week.begin(); a != week.end(); ++a)
    for (auto b = a + 1; b != week.end(); ++b) {
      const bool would_clash = a->course != b->course && clash_days(*a, *b) == every_day;
      if (!would_clash && a->event != b->event && !encoding.keeps_apart(a->event, b->event, anybody))
        return false;
    }
  return true;
}

/// A run that is still going on after `most` minutes has passed every point at which it could have ended.
void post_run_lengths(const LoadRule& rule, const Constraint& condition, Diary& diary, int day,
                      engine::Problem& problem) {
  std::set<int> starts;
  std::set<int> ends;
  for (const auto& [start, end] : diary.intervals(day)) {
    starts.insert(start);
    ends.insert(end);
  }
  for (const int start : starts) {
    if (*ends.rbegin() <= start + rule.most) break;
    engine::Constraints escapes{!condition, !diary.has(day, [&](Interval at) { return at.first == start; })};
    for (auto end = ends.upper_bound(start); end != ends.end() && *end <= start + rule.most; ++end)
      escapes.emplace_back(
          !diary.has(day, [&](Interval at) { return at.first <= *end + rule.gap && at.second > *end; }));
    problem.post(any_of(std::move(escapes)));
  }
}

/// Lunch can start when its hours do, or when a meeting ends.
void post_lunch(const LoadRule& rule, const Constraint& condition, Diary& diary, int day,
                engine::Problem& problem) {
  std::set<int> starts{rule.window.start};
  for (const Interval& interval : diary.intervals(day)) starts.insert(interval.second);
  engine::Constraints escapes{!condition};
  for (const int start : starts)
    if (start >= rule.window.start && start + rule.most <= rule.window.end)
      escapes.emplace_back(
          !diary.has(day, [&](Interval at) { return at.first < start + rule.most && start < at.second; }));
  if (escapes.size() == 1) escapes.emplace_back(!diary.is_used(day));
  problem.post(any_of(std::move(escapes)));
}

void post_on_diary(const LoadRule& rule, const Constraint& condition, Diary& diary,
                   engine::Problem& problem) {
  Expression total;
  for (int day = 0; day < days_in_week; ++day) {
    if (rule.measure == LoadRule::days) total += diary.is_used(day);
    if (rule.measure == LoadRule::week) total += diary.minutes(day);
    if (rule.measure == LoadRule::minutes) problem.post(implies(condition, diary.minutes(day) <= rule.most));
    if (rule.measure == LoadRule::run_length) post_run_lengths(rule, condition, diary, day, problem);
    if (rule.measure == LoadRule::lunch) post_lunch(rule, condition, diary, day, problem);
  }
  if (rule.is_of_week()) problem.post(implies(condition, total <= rule.most));
}

bool suits_diary(const LoadWeek& week, const Encoding& encoding) {
  const LoadRule& rule = *week.rule;
  if (rule.weeks != 1 || rule.measure == LoadRule::breaks || rule.measure == LoadRule::long_runs)
    return false;
  if (encoding.instance.times.have_weeks() || encoding.events_present() > most_events_for_loads) return false;
  const bool adds_minutes = rule.measure == LoadRule::minutes || rule.measure == LoadRule::week;
  return !adds_minutes || std::ranges::all_of(week.parts, [](const LoadWeek::Part& part) {
    return part.sitting == part.event;
  });
}

/// Posts the rule on the units of `offers`, for when a student can attend them all. Returns whether that is
/// known to be so.
bool post_on_choice(const LoadWeek& week, const Choice& offers, Encoding& encoding) {
  std::vector<Diary::Entry> entries;
  std::vector<Member> members;
  for (const LoadWeek::Unit& unit : week.units) {
    const auto is_present = [&](const LoadWeek::Part& part) { return encoding.present(part.event); };
    if (!lists(offers, unit.offer) || !std::ranges::all_of(week.parts_of(unit), is_present)) continue;
    for (const LoadWeek::Part& part : week.parts_of(unit)) {
      entries.push_back({part.event, part.days});
      members.push_back(part);
    }
  }
  const BoolVar attendable = is_attendable(members, encoding);
  post_on_diary(*week.rule, attendable, encoding.diary(std::move(entries), week.rule->teacher),
                encoding.problem);
  return encoding.is_certain(attendable);
}

/// A gap ends where a meeting starts that no earlier one comes near.
Expression count_gaps(const WeekRule& rule, Diary& diary, int day) {
  std::set<int> starts;
  for (const Interval& interval : diary.intervals(day)) starts.insert(interval.first);
  Expression gaps;
  for (const int start : starts) {
    const BoolVar starts_now = diary.has(day, [&](Interval at) { return at.first == start; });
    const BoolVar earlier = diary.has(day, [&](Interval at) { return at.first < start; });
    const BoolVar near =
        diary.has(day, [&](Interval at) { return at.first < start && start <= at.second + rule.passing; });
    gaps += engine::all_of({starts_now, earlier, !near});
  }
  return gaps;
}

}  // namespace

bool post_load(const LoadWeek& week, Encoding& encoding) {
  const LoadRule& rule = *week.rule;
  if (!suits_diary(week, encoding)) return false;
  if (!rule.plan) {
    std::vector<Diary::Entry> entries;
    for (const LoadWeek::Part& part : week.parts)
      if (encoding.present(part.event)) entries.push_back({part.event, part.days});
    post_on_diary(rule, Constraint(true), encoding.diary(std::move(entries), rule.teacher), encoding.problem);
    return true;
  }
  const std::size_t most = encoding.events_present() <= most_events_for_weeks ? most_diaries : 1;
  const std::vector<Choice> choices = list_weeks(*rule.plan, most).value_or(std::vector<Choice>());
  bool whole = false;
  for (const Choice& offers : choices) {
    const bool certain = post_on_choice(week, offers, encoding);
    // Otherwise a student could take part of a week that has a clash, or an offer that is in none.
    whole = certain && std::ranges::all_of(
                           week.units, [&](const LoadWeek::Unit& unit) { return lists(offers, unit.offer); });
  }
  return whole;
}

bool gets_diary(const WeekRule& rule, std::size_t week, const Encoding& encoding) {
  if (rule.weeks.size() == 1) return true;
  if (encoding.events_present() > most_events_for_weeks) return false;
  const std::size_t most = rule.measure == WeekRule::gaps ? most_diaries_with_gaps : most_diaries;
  // Weeks are listed in order, so an odd step takes each section in its turn.
  return rule.weeks.size() <= most || week % (rule.weeks.size() / most | 1) == 0;
}

void post_week_rule(const WeekRule& rule, Scope week, Encoding& encoding) {
  engine::Problem& problem = encoding.problem;
  std::vector<Diary::Entry> entries;
  for (const Member& member : week) entries.push_back({member.event, every_day});
  Diary& diary = encoding.diary(std::move(entries), rule.teacher);
  const bool has_choice = rule.weeks.size() > 1;
  const Constraint binds = has_choice ? Constraint(is_attendable(week, encoding)) : Constraint(true);
  Expression gaps;
  for (int day = 0; day < days_in_week; ++day) {
    if (rule.measure == WeekRule::gaps) {
      gaps += problem.define(count_gaps(rule, diary, day));
      continue;
    }
    const bool apart = has_choice && is_apart_if_attendable(week, encoding);
    const engine::IntVar minutes = apart ? diary.minutes(day) : diary.busy_minutes(day);
    problem.post(engine::any_of({!binds, !diary.is_used(day), minutes >= rule.amount}));
  }
  if (rule.measure == WeekRule::gaps) problem.post(implies(binds, gaps <= rule.amount));
  if (diary.tells_meetings()) diary.count_meetings();
}

}  // namespace horario::detail
