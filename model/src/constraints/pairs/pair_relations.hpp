// What each relation asks of two events, and how it is stated to the engine and in linear rows.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string>
#include <tuple>

#include "constraints/pairs/pair_rules.hpp"
#include "instance/tracker.hpp"

namespace horario::detail {

inline bool nested(std::uint64_t a, std::uint64_t b) { return (a | b) == a || (a | b) == b; }
inline bool about_rooms(PairRule::Relation relation) {
  return relation == PairRule::same_room || relation == PairRule::different_room;
}
inline bool keeps_apart(PairRule::Relation relation) {
  return relation == PairRule::apart || relation == PairRule::reachable || relation == PairRule::min_gap;
}

inline Span first_meeting(const Times& times, const Seat& seat) {
  if (!times.split()) return seat.span;
  const Meeting& first = times.block(seat.time).front();
  return {seat.span.weeks, first.start, first.end, first.days};
}

/// By first week, then by first day, then by the clock.
inline bool precedes(const Span& a, const Span& b) {
  return std::tuple(std::countr_zero(a.weeks), std::countr_zero(a.days), a.end) <=
         std::tuple(std::countr_zero(b.weeks), std::countr_zero(b.days), b.start);
}

/// Whether one of two intervals starts within `gap` of the end of the other.
inline bool adjoins(std::pair<int, int> a, std::pair<int, int> b, int gap) {
  return (a.second <= b.first && b.first <= a.second + gap) ||
         (b.second <= a.first && a.first <= b.second + gap);
}

/// The days on which a meeting of either starts within `gap` of the end of the other's.
template <class Meetings>
unsigned adjoining_days(const Meetings& a, const Meetings& b, int gap) {
  unsigned days = 0;
  for (const Meeting& x : a)
    for (const Meeting& y : b)
      if (adjoins({x.start, x.end}, {y.start, y.end}, gap)) days |= x.days & y.days;
  return days;
}

/// Whether they adjoin on all the days of one.
inline bool adjoin(const Times& times, const Seat& a, const Seat& b, int gap) {
  const unsigned days = adjoining_days(times.block(a.time), times.block(b.time), gap);
  return days == a.span.days || days == b.span.days;
}

/// Two events that a rule binds, in the rule's order.
struct Pair {
  Event first;
  Event second;
  Days days;  ///< On which a relation that keeps them apart applies.
};

/// A room that is yet to be chosen breaks nothing.
inline bool keeps(const Instance& instance, const PairRule& rule, const Pair& pair, const Seat& first,
                  const Seat& second) {
  if (rule.teacher != anybody && !(instance.attends(rule.teacher, pair.first, first.time) &&
                                   instance.attends(rule.teacher, pair.second, second.time)))
    return true;
  const Span& a = first.span;
  const Span& b = second.span;
  const auto close = [&](int gap) { return come_within(gap, instance.times, first, second, pair.days); };
  switch (rule.relation) {
    case PairRule::same_start:
      return first_meeting(instance.times, first).start == first_meeting(instance.times, second).start;
    case PairRule::same_time:
      return (a.start <= b.start && b.end <= a.end) || (b.start <= a.start && a.end <= b.end);
    case PairRule::different_time:
      return a.end <= b.start || b.end <= a.start;
    case PairRule::same_days:
      return nested(a.days, b.days);
    case PairRule::different_days:
      return (a.days & b.days) == 0;
    case PairRule::same_weeks:
      return nested(a.weeks, b.weeks);
    case PairRule::different_weeks:
      return (a.weeks & b.weeks) == 0;
    case PairRule::same_room:
    case PairRule::different_room:
      return first.room == any_room || second.room == any_room ||
             (first.room == second.room) == (rule.relation == PairRule::same_room);
    case PairRule::overlap:
      return close(0);
    case PairRule::reachable:
      return !clash(instance, first, second, pair.days);
    case PairRule::before:
      return precedes(first_meeting(instance.times, first), first_meeting(instance.times, second));
    case PairRule::work_day:
      return (a.days & b.days) == 0 || (a.weeks & b.weeks) == 0 ||
             std::max(a.end, b.end) - std::min(a.start, b.start) <= rule.amount;
    case PairRule::back_to_back:
      return adjoin(instance.times, first, second, rule.amount);
    case PairRule::same_teacher:
      return instance.teacher_of(pair.first, first.time) == instance.teacher_of(pair.second, second.time);
    case PairRule::apart:
    case PairRule::min_gap:
      break;
  }
  return !close(rule.amount);
}

/// Calls `visit(pair)` for each pair that the rule binds.
template <class Visit>
void for_each_pair(const PairRule& rule, Scope scope, Visit visit) {
  for (auto a = scope.begin(); a != scope.end(); ++a)
    for (auto b = a + 1; b != scope.end(); ++b) {
      if (a->course == b->course || a->event == b->event) continue;
      const Days days = keeps_apart(rule.relation) ? clash_days(*a, *b) : every_day;
      if (days != 0) visit(Pair{a->event, b->event, days});
    }
}

/// What every week asks of each two of its events.
inline constexpr PairRule within_reach{{}, PairRule::reachable, 0, forbidden};

/// `rule` must outlive the encoding.
void post_pairs(const PairRule& rule, Scope scope, Encoding& encoding);

/// For a rule of joint_pairs() whose members are all present. False if it could not state it.
[[nodiscard]] bool post_joint_pair(const PairRule& rule, Scope scope, Encoding& encoding);

/// `name` sets the rows apart from all others.
void add_pair_rows(const PairRule& rule, Scope scope, const std::string& name, LinearModel& model);

/// What `within_reach` asks beyond no overlap. Only a sufficient model has such rows.
void add_travel_rows(const Origin& origin, Scope scope, const std::string& name, LinearModel& model);

}  // namespace horario::detail
