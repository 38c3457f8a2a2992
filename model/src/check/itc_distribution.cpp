#include "check/itc_distribution.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>

namespace horario::detail::itc {
namespace {

bool has_bit(std::uint64_t set, int bit) { return (set >> bit & 1) != 0; }
bool one_holds_other(std::uint64_t a, std::uint64_t b) { return (a & ~b) == 0 || (b & ~a) == 0; }
std::uint64_t first_of(std::uint64_t set) { return set & (~set + 1); }

int travel_between(const Problem& problem, const Placed& a, const Placed& b) {
  return a.room == none || b.room == none ? 0 : problem.travel[a.room * problem.rooms.size() + b.room];
}

struct Stretch {
  int start;
  int end;
  int classes;
};

/// `day` is sorted by start.
std::vector<Stretch> stretches_of(const std::vector<Placed>& day, int gap) {
  std::vector<Stretch> stretches;
  for (const Placed& next : day) {
    if (stretches.empty() || next.start - stretches.back().end > gap)
      stretches.push_back({next.start, next.end, 0});
    stretches.back().end = std::max(stretches.back().end, next.end);
    ++stretches.back().classes;
  }
  return stretches;
}

std::int64_t excess_of_day(const Distribution& distribution, const std::vector<Placed>& day) {
  if (distribution.type == Type::max_day_load) {
    std::int64_t slots = 0;
    for (const Placed& one : day) slots += one.end - one.start;
    return std::max<std::int64_t>(0, slots - distribution.first);
  }
  const auto stretches = stretches_of(day, distribution.second);
  if (distribution.type == Type::max_breaks)
    return std::max<std::int64_t>(0, std::ssize(stretches) - (distribution.first + 1));
  return std::count_if(stretches.begin(), stretches.end(), [&](const Stretch& stretch) {
    return stretch.classes >= 2 && stretch.end - stretch.start > distribution.first;
  });
}

std::int64_t excess_of_term(const Problem& problem, const Distribution& distribution,
                            std::vector<Placed> members) {
  std::sort(members.begin(), members.end(),
            [](const Placed& a, const Placed& b) { return a.start < b.start; });
  std::int64_t excess = 0;
  std::vector<Placed> today;
  for (int week = 0; week < problem.weeks; ++week) {
    for (int day = 0; day < problem.days; ++day) {
      today.clear();
      for (const Placed& one : members)
        if (has_bit(one.weeks, week) && has_bit(one.days, day)) today.push_back(one);
      excess += excess_of_day(distribution, today);
    }
  }
  return excess;
}

Breach breach_of_pairs(const Problem& problem, const Distribution& distribution,
                       const std::vector<Placed>& members) {
  Breach breach;
  std::vector<bool> failing(members.size());
  for (std::size_t a = 0; a < members.size(); ++a) {
    for (std::size_t b = a + 1; b < members.size(); ++b) {
      if (pair_holds(problem, distribution.type, distribution.first, members[a], members[b])) continue;
      ++breach.amount;
      failing[a] = failing[b] = true;
    }
    if (failing[a]) breach.classes.push_back(members[a].id);
  }
  breach.penalty = breach.amount * distribution.penalty;
  return breach;
}

}  // namespace

bool pair_holds(const Problem& problem, Type type, int parameter, const Placed& a, const Placed& b) {
  const bool share_day = (a.days & b.days) != 0;
  const bool share_week = (a.weeks & b.weeks) != 0;
  const bool met = share_day && share_week;
  const int between = std::max(a.start, b.start) - std::min(a.end, b.end);  // Negative if they share a slot.
  const int whole = std::max(a.end, b.end) - std::min(a.start, b.start);
  switch (type) {
    case Type::same_start:
      return a.start == b.start;
    case Type::same_time:
      return whole == std::max(a.end - a.start, b.end - b.start);
    case Type::different_time:
      return between >= 0;
    case Type::same_days:
      return one_holds_other(a.days, b.days);
    case Type::different_days:
      return !share_day;
    case Type::same_weeks:
      return one_holds_other(a.weeks, b.weeks);
    case Type::different_weeks:
      return !share_week;
    case Type::same_room:
      return a.room == b.room;
    case Type::different_room:
      return a.room != b.room;
    case Type::overlap:
      return met && between < 0;
    case Type::not_overlap:
      return !met || between >= 0;
    case Type::same_attendees:
      return !met || between >= travel_between(problem, a, b);
    case Type::precedence:
      if (first_of(a.weeks) != first_of(b.weeks)) return first_of(a.weeks) < first_of(b.weeks);
      if (first_of(a.days) != first_of(b.days)) return first_of(a.days) < first_of(b.days);
      return a.end <= b.start;
    case Type::work_day:
      return !met || whole <= parameter;
    case Type::min_gap:
      return !met || between >= parameter;
    default:
      throw std::logic_error("this distribution is not about pairs");
  }
}

Breach breach_of(const Problem& problem, const Distribution& distribution,
                 const std::vector<Placed>& members) {
  if (distribution.type < Type::max_days) return breach_of_pairs(problem, distribution, members);
  Breach breach;
  std::uint64_t days = 0;
  for (const Placed& one : members) {
    breach.classes.push_back(one.id);
    days |= one.days;
  }
  if (distribution.type == Type::max_days) {
    breach.amount = std::max(0, std::popcount(days) - distribution.first);
    breach.penalty = breach.amount * distribution.penalty;
  } else {
    breach.amount = excess_of_term(problem, distribution, members);
    breach.penalty = breach.amount * distribution.penalty / problem.weeks;
  }
  return breach;
}

}  // namespace horario::detail::itc
