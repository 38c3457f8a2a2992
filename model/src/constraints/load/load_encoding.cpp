#include "constraints/load/load_encoding.hpp"

#include "constraints/load/load.hpp"
#include "instance/encoding.hpp"

namespace horario::detail {
namespace {

using engine::BoolVar;
using engine::Constraint;
using engine::Expression;
using Interval = Diary::Interval;

/// In a larger problem, which may be posted again for each question, diaries cost more than they save.
constexpr Event most_events_for_loads = 500;

/// Whether no two members overlap at all in a week that can be attended.
bool is_apart_if_attendable(Scope week, const Encoding& encoding) {
  for (auto a = week.begin(); a != week.end(); ++a)
    for (auto b = a + 1; b != week.end(); ++b) {
      const bool would_clash = a->course != b->course && clash_days(*a, *b) == every_day;
      if (!would_clash && a->event != b->event && !encoding.keeps_apart(a->event, b->event, anybody))
        return false;
    }
  return true;
}

void post_lunch(const LoadRule& rule, const Constraint& condition, Diary& diary, int day,
                engine::Problem& problem) {
  engine::Constraints escapes{!condition};
  for (const Interval& lunch : list_lunches(rule, diary.ends(day)))
    escapes.emplace_back(
        !diary.has(day, [&](Interval at) { return at.first < lunch.second && lunch.first < at.second; }));
  if (escapes.size() == 1) escapes.emplace_back(!diary.is_used(day));
  problem.post(any_of(std::move(escapes)));
}

void post_on_diary(const LoadRule& rule, const Constraint& condition, Diary& diary,
                   engine::Problem& problem) {
  if (rule.measure == LoadRule::run_length) return diary.limit_runs(condition, rule.most, rule.gap);
  if (rule.measure == LoadRule::week)
    return problem.post(implies(condition, diary.weekly_minutes() <= rule.most));
  Expression days_used;
  for (int day = 0; day < days_in_week; ++day) {
    if (rule.measure == LoadRule::days) days_used += diary.is_used(day);
    if (rule.measure == LoadRule::minutes) problem.post(implies(condition, diary.minutes(day) <= rule.most));
    if (rule.measure == LoadRule::lunch) post_lunch(rule, condition, diary, day, problem);
  }
  if (rule.measure == LoadRule::days) problem.post(implies(condition, days_used <= rule.most));
}

}  // namespace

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

void post_load(const LoadWeek& week, Encoding& encoding) {
  std::vector<Diary::Entry> entries;
  for (const LoadWeek::Part& part : week.parts)
    if (encoding.present(part.event)) entries.push_back({part.event, part.days});
  post_on_diary(*week.rule, Constraint(true), encoding.diary(std::move(entries), week.rule->teacher),
                encoding.problem);
}

bool post_load(const LoadWeek& week, const Choice& offers, Encoding& encoding) {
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
  const BoolVar attendable = encoding.is_attendable(members);
  post_on_diary(*week.rule, attendable, encoding.diary(std::move(entries), week.rule->teacher),
                encoding.problem);
  return is_certain(attendable);
}

void post_week_rule(const WeekRule& rule, Scope week, Encoding& encoding) {
  engine::Problem& problem = encoding.problem;
  std::vector<Diary::Entry> entries;
  for (const Member& member : week) entries.push_back({member.event, every_day});
  Diary& diary = encoding.diary(std::move(entries), rule.teacher);
  const bool has_choice = rule.weeks.size() > 1;
  const Constraint binds = has_choice ? Constraint(encoding.is_attendable(week)) : Constraint(true);
  const bool apart = has_choice && is_apart_if_attendable(week, encoding);
  Expression gaps;
  for (int day = 0; day < days_in_week; ++day) {
    if (rule.measure == WeekRule::gaps) {
      gaps += diary.gaps(day, rule.passing);
      continue;
    }
    const engine::IntVar minutes = apart ? diary.minutes(day) : diary.busy_minutes(day);
    problem.post(engine::any_of({!binds, !diary.is_used(day), minutes >= rule.amount}));
  }
  if (rule.measure == WeekRule::gaps) problem.post(implies(binds, gaps <= rule.amount));
  if (diary.tells_meetings()) diary.count_meetings();
}

}  // namespace horario::detail
