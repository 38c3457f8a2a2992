// A rule on two sections with parts, for the engine: as clauses on a Diary of each.
#include <map>
#include <set>

#include "constraints/pairs/on_days.hpp"
#include "constraints/pairs/pair_relations.hpp"
#include "instance/encoding.hpp"

namespace horario::detail {
namespace {

using engine::Constraint;
using Interval = Diary::Interval;

/// Whether it has a meeting that starts on an earlier day, or before `minute`.
Constraint starts_before(Diary& diary, int day, int minute) {
  engine::Constraints ways{diary.has(day, [&](Interval at) { return at.first < minute; })};
  for (int earlier = 0; earlier < day; ++earlier) ways.emplace_back(diary.has_any(earlier));
  return any_of(std::move(ways));
}

Constraint is_empty(Diary& diary) {
  return !starts_before(diary, days_in_week - 1, std::numeric_limits<int>::max());
}

OnDays days_used(Diary& diary) {
  OnDays used;
  for (int day = 0; day < days_in_week; ++day) used[day] = diary.has_any(day);
  return used;
}

Constraint are_back_to_back(Diary& a, Diary& b, const PairRule& rule, engine::Problem& problem) {
  OnDays adjoin;
  for (int day = 0; day < days_in_week; ++day) {
    engine::Constraints ways;
    for (const Interval& own : a.intervals(day))
      ways.push_back(a.meets(day, own) &&
                     b.has(day, [&](Interval other) { return adjoins(rule, day, own, other); }));
    adjoin[day] = problem.reify(any_of(std::move(ways)));
  }
  return lie_within(days_used(a), adjoin) || lie_within(days_used(b), adjoin);
}

/// Nothing of `b` starts before the first meeting of `a` is over.
Constraint comes_before(Diary& a, Diary& b) {
  engine::Constraints all;
  for (int day = 0; day < days_in_week; ++day)
    for (const Interval& own : a.intervals(day))
      all.push_back(engine::any_of(
          {!a.meets(day, own), starts_before(a, day, own.first), !starts_before(b, day, own.second)}));
  return all_of(std::move(all));
}

/// For each minute of the clock, whether the first meeting of the week starts then.
std::map<int, engine::Constraints> first_starts(Diary& diary) {
  std::map<int, engine::Constraints> ways;
  for (int day = 0; day < days_in_week; ++day)
    for (const Interval& own : diary.intervals(day))
      ways[own.first].push_back(diary.meets(day, own) && !starts_before(diary, day, own.first));
  return ways;
}

Constraint have_same_start(Diary& a, Diary& b) {
  std::map<int, engine::Constraints> of_a = first_starts(a);
  std::map<int, engine::Constraints> of_b = first_starts(b);
  std::set<int> minutes;
  for (const auto* ways : {&of_a, &of_b})
    for (const auto& entry : *ways) minutes.insert(entry.first);
  engine::Constraints all;
  for (const int minute : minutes) all.push_back(iff(any_of(of_a[minute]), any_of(of_b[minute])));
  return engine::any_of({is_empty(a), is_empty(b), all_of(std::move(all))});
}

}  // namespace

bool post_joint_pair(const PairRule& rule, Scope scope, Encoding& encoding) {
  std::array<std::vector<Diary::Entry>, 2> sides;
  for (const Member& member : scope) sides[member.course].push_back({member.event, every_day});
  // Of two parts that start together, the one that is listed first counts, and a diary cannot tell which.
  if (rule.relation == PairRule::before && !encoding.may_overlap(sides[0], rule.teacher).empty())
    return false;
  Diary& a = encoding.diary(sides[0], rule.teacher);
  Diary& b = encoding.diary(sides[1], rule.teacher);
  engine::Problem& problem = encoding.problem;
  if (rule.relation == PairRule::same_days) problem.post(have_same_days(days_used(a), days_used(b)));
  if (rule.relation == PairRule::same_start) problem.post(have_same_start(a, b));
  if (rule.relation == PairRule::before) problem.post(comes_before(a, b));
  if (rule.relation == PairRule::back_to_back) problem.post(are_back_to_back(a, b, rule, problem));
  return true;
}

}  // namespace horario::detail
