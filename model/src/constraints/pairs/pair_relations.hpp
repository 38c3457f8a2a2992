// What each relation asks of two events, and how it is stated to the engine and in linear rows.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string>
#include <tuple>

#include "base/day_times.hpp"
#include "constraints/pairs/pair_rules.hpp"
#include "instance/tracker.hpp"

namespace horario::detail {

inline bool nested(std::uint64_t a, std::uint64_t b) { return (a | b) == a || (a | b) == b; }
inline bool compares_rooms(const PairRule& rule) {
  return rule.relation == PairRule::same_room || rule.relation == PairRule::different_room;
}
/// Whether it is about rooms alone, whatever the times.
inline bool about_rooms(const PairRule& rule) { return compares_rooms(rule) && rule.when == PairRule::none; }
inline bool rooms_matter(const PairRule& rule) {
  return compares_rooms(rule) || rule.relation == PairRule::reachable || rule.when == PairRule::other_zone;
}
/// Whether it always forbids an overlap.
inline bool keeps_apart(const PairRule& rule) {
  const PairRule::Relation relation = rule.relation;
  return rule.when == PairRule::none &&
         (relation == PairRule::apart || relation == PairRule::reachable || relation == PairRule::min_gap);
}
/// Whether it is the relation, with no condition.
inline bool is_plainly(const PairRule& rule, PairRule::Relation relation) {
  return rule.relation == relation && rule.when == PairRule::none;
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

/// The same on one day of a rule, which may let its breaks come between.
inline bool adjoins(const PairRule& rule, int day, std::pair<int, int> a, std::pair<int, int> b) {
  if (rule.breaks == nullptr) return adjoins(a, b, rule.amount);
  if (b < a) std::swap(a, b);
  return a.second <= b.first && minutes_besides(*rule.breaks, day, a.second, b.first) <= rule.amount;
}

/// The days on which a meeting of one adjoins a meeting of the other.
template <class Meetings>
unsigned adjoining_days(const PairRule& rule, const Meetings& a, const Meetings& b) {
  unsigned days = 0;
  for (const Meeting& x : a)
    for (const Meeting& y : b)
      for (unsigned rest = x.days & y.days; rest != 0; rest &= rest - 1)
        if (adjoins(rule, std::countr_zero(rest), {x.start, x.end}, {y.start, y.end})) days |= rest & -rest;
  return days;
}

/// Whether they adjoin on all the days of one.
inline bool adjoin(const Times& times, const PairRule& rule, const Seat& a, const Seat& b) {
  const unsigned days = adjoining_days(rule, times.block(a.time), times.block(b.time));
  return days == a.span.days || days == b.span.days;
}

/// The days that lie at most `distance` from one of `days`.
inline unsigned days_near(unsigned days, int distance) {
  for (int step = 0; step < std::min(distance, days_in_week); ++step) days |= days << 1 | days >> 1;
  return days;
}

/// The greatest distance from a day of one to a day of the other.
inline int farthest_days(unsigned a, unsigned b) {
  const auto last = [](unsigned days) { return static_cast<int>(std::bit_width(days)) - 1; };
  return std::max(last(a) - std::countr_zero(b), last(b) - std::countr_zero(a));
}

/// A room that is yet to be chosen breaks nothing, and neither does a blank.
inline bool keeps_rooms(const Instance& instance, const PairRule& rule, Id first, Id second) {
  const auto is_open = [&](Id room) { return room == any_room || instance.is_blank(room); };
  return is_open(first) || is_open(second) || (first == second) == (rule.relation == PairRule::same_room);
}

/// Two events that a rule binds, in the rule's order.
struct Pair {
  Event first;
  Event second;
  Days days;  ///< On which a relation that keeps them apart, or one with a condition, applies.
};

/// For a rule with a condition.
[[nodiscard]] bool keeps_by_meetings(const Instance& instance, const PairRule& rule, Days days,
                                     const Seat& first, const Seat& second);

inline bool keeps(const Instance& instance, const PairRule& rule, const Pair& pair, const Seat& first,
                  const Seat& second) {
  if (rule.teacher != anybody && !(instance.attends(rule.teacher, pair.first, first.time) &&
                                   instance.attends(rule.teacher, pair.second, second.time)))
    return true;
  const Span& a = first.span;
  const Span& b = second.span;
  if (rule.when != PairRule::none)
    return (a.days & b.days & pair.days) == 0 || keeps_by_meetings(instance, rule, pair.days, first, second);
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
      return keeps_rooms(instance, rule, first.room, second.room);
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
      return adjoin(instance.times, rule, first, second);
    case PairRule::min_days_apart:
      return rule.amount == 0 || (days_near(a.days, rule.amount - 1) & b.days) == 0;
    case PairRule::max_days_apart:
      return farthest_days(a.days, b.days) <= rule.amount;
    case PairRule::max_gap:  // It always has a condition.
      return true;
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
      const Days days = keeps_apart(rule) || rule.when != PairRule::none ? clash_days(*a, *b) : every_day;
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
