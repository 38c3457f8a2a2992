#include "instance/running.hpp"

#include <algorithm>
#include <cstdint>
#include <set>
#include <utility>
#include <vector>

namespace horario::detail {
namespace {

/// Some members, by their positions in the scope, in order.
using Positions = std::vector<Id>;

/// Calls `visit(some)` for each largest set of `among` that has one numbered week in common.
template <class Visit>
void for_each_fullest_week(Scope scope, const Positions& among, Visit visit) {
  Weeks starts = 0;
  Weeks ends = 0;
  for (const Id at : among) {
    const Weeks weeks = scope[at].season->weeks;
    starts |= weeks & ~(weeks << 1);
    ends |= weeks & ~(weeks >> 1);
  }
  // Those running at once are most numerous just before one ends, if another has begun since.
  Positions running;
  bool grown = false;
  Weeks seen = 0;  // Those with the same members as one that was visited, as odd weeks are.
  for (Weeks week = 1; week != 0; week <<= 1) {
    grown = grown || (starts & week) != 0;
    if ((ends & week) == 0 || !std::exchange(grown, false) || (seen & week) != 0) continue;
    running.clear();
    Weeks alike = all_weeks;
    for (const Id at : among) {
      const Weeks weeks = scope[at].season->weeks;
      alike &= (weeks & week) != 0 ? weeks : ~weeks;
      if ((weeks & week) != 0) running.push_back(at);
    }
    seen |= alike;
    visit(running);
  }
}

/// Calls `visit(some)` for each largest set of members that only their dates could keep apart. A member that
/// has a term and no dates runs with those of its term, and with those of none. All the others run together.
template <class Visit>
void for_each_term_and_week(Scope scope, Visit visit) {
  std::set<Id> terms;
  bool any_dated_term = false;
  for (const Member& member : scope) {
    const Season& season = *member.season;
    if (season.term == Season::no_term) continue;
    if (is_dated(season.dates))
      any_dated_term = true;
    else
      terms.insert(season.term);
  }
  const auto visit_those = [&](auto runs) {
    Positions among;
    for (Id at = 0; at < scope.size(); ++at)
      if (const Season& season = *scope[at].season; season.term == Season::no_term || runs(season))
        among.push_back(at);
    for_each_fullest_week(scope, among, visit);
  };
  if (terms.empty() || any_dated_term)
    visit_those([](const Season& season) { return is_dated(season.dates); });
  for (const Id term : terms) visit_those([term](const Season& season) { return season.term == term; });
}

/// Dates are days since 1 January 1970, which was a Thursday. Monday is weekday 0.
std::int64_t monday_of(std::int64_t date) { return date - (date % 7 + 10) % 7; }

/// The days of the week that starts at `monday` which fall within `dates`.
Days days_in(DateRange dates, std::int64_t monday) {
  unsigned days = 0;
  for (int day = 0; day < days_in_week; ++day)
    if (dates.first <= monday + day && monday + day <= dates.last) days |= 1U << day;
  return static_cast<Days>(days);
}

/// A member has more of a week than of the one before only if it starts in one of the two.
std::set<std::int64_t> fullest_mondays(Scope scope, const Positions& among) {
  std::set<std::int64_t> mondays;
  for (const Id at : among) {
    const std::int64_t monday = monday_of(scope[at].season->dates.first);
    mondays.insert({monday, monday + days_in_week});
  }
  return mondays;
}

DateRange common_dates(Scope scope, const Positions& among) {
  DateRange common;
  for (const Id at : among) common = shared_dates(common, scope[at].season->dates);
  return common;
}

/// Adds the largest sets of `among` that have a date on one `day` of the week in common.
void add_sets_on(int day, Scope scope, const Positions& among, std::set<Positions>& sets) {
  struct Stretch {
    std::int64_t first;
    std::int64_t last;
    Id at;
  };
  std::vector<Stretch> stretches;
  for (const Id at : among) {
    const DateRange dates = scope[at].season->dates;
    std::int64_t first = monday_of(dates.first) + day;
    if (first < dates.first) first += days_in_week;
    if (first <= dates.last) stretches.push_back({first, dates.last, at});
  }
  std::ranges::stable_sort(stretches, {}, &Stretch::first);

  // As with weeks, a set is largest just before one of its members ends.
  std::vector<Stretch> running;
  const auto add_running = [&] {
    Positions set;
    for (const Stretch& stretch : running) set.push_back(stretch.at);
    std::ranges::sort(set);
    sets.insert(std::move(set));
  };
  for (const Stretch& next : stretches) {
    const auto is_over = [&](const Stretch& other) { return other.last < next.first; };
    if (std::ranges::any_of(running, is_over)) add_running();
    std::erase_if(running, is_over);
    running.push_back(next);
  }
  if (!running.empty()) add_running();
}

/// Calls `visit(some)` for sets of `members` in which none excuses another. Every other pair is in one.
template <class Visit>
void for_each_without_excuses(const std::vector<Member>& members, Visit visit) {
  const auto has_excuses = [](const Member& member) { return !member.season->excused.empty(); };
  if (std::ranges::none_of(members, has_excuses)) return visit(members);

  // Those with excuses are dealt into teams, so that no two of one team excuse each other.
  std::vector<Member> others;
  std::vector<std::vector<Member>> teams;
  for (const Member& member : members) {
    if (!has_excuses(member)) {
      others.push_back(member);
      continue;
    }
    const auto is_excused = [&](const Member& other) { return member.season->excuses(*other.season); };
    auto team =
        std::ranges::find_if(teams, [&](const auto& one) { return std::ranges::none_of(one, is_excused); });
    if (team == teams.end()) team = teams.emplace(team);
    team->push_back(member);
  }
  for (auto team = teams.begin(); team != teams.end(); ++team) {
    std::vector<Member> whole = others;
    whole.insert(whole.end(), team->begin(), team->end());
    visit(whole);
    // That leaves the pairs across teams.
    for (auto earlier = teams.begin(); earlier != team; ++earlier)
      for (const Member& member : *team) {
        std::vector<Member> across = *earlier;
        std::erase_if(across, [&](const Member& other) { return member.season->excuses(*other.season); });
        across.push_back(member);
        if (across.size() > 1) visit(across);
      }
  }
}

/// Whether each member runs in `more` on every day on which it does in `less`.
bool includes_week(const std::vector<Days>& more, const std::vector<Days>& less) {
  return std::ranges::equal(more, less, [](Days all, Days some) { return (some & ~all) == 0; });
}

/// The usual case, which needs no search. It is false of no members at all.
bool run_all_term(Scope scope) {
  return !scope.empty() &&
         std::ranges::all_of(scope, [](const Member& member) { return member.season == &all_term; });
}

}  // namespace

void for_each_running(Scope scope, const std::function<void(Scope, Days)>& visit) {
  if (run_all_term(scope)) return visit(scope, every_day);
  std::vector<Member> members;
  const auto visit_set = [&](const Positions& set) {
    members.clear();
    for (const Id at : set) members.push_back(scope[at]);
    const Days days = days_within(common_dates(scope, set));
    for_each_without_excuses(members, [&](Scope some) { visit(some, days); });
  };
  for_each_term_and_week(scope, [&](const Positions& among) {
    if (days_within(common_dates(scope, among)) == every_day) return visit_set(among);
    std::set<Positions> sets;
    for (int day = 0; day < days_in_week; ++day) add_sets_on(day, scope, among, sets);
    std::ranges::for_each(sets, visit_set);
  });
}

void for_each_real_week(Scope scope, const std::function<void(std::span<const Days>)>& visit) {
  if (run_all_term(scope)) return visit(std::vector(scope.size(), every_day));
  std::vector<std::vector<Days>> weeks;
  for_each_term_and_week(scope, [&](const Positions& among) {
    for (const std::int64_t monday : fullest_mondays(scope, among)) {
      std::vector<Days> week(scope.size());
      for (const Id at : among) week[at] = days_in(scope[at].season->dates, monday);
      if (std::ranges::any_of(weeks, [&](const auto& other) { return includes_week(other, week); })) continue;
      std::erase_if(weeks, [&](const auto& other) { return includes_week(week, other); });
      weeks.push_back(std::move(week));
    }
  });
  for (const std::vector<Days>& week : weeks) visit(week);
}

std::optional<Season> common_season(Scope scope) {
  const Season& first = *scope.front().season;
  Season common{.term = first.term};
  for (const Member& member : scope) {
    const Season& season = *member.season;
    // A term keeps a member without dates from more than it does one with dates.
    const bool same_term = season.term == first.term && (season.term == Season::no_term ||
                                                         is_dated(season.dates) == is_dated(first.dates));
    if (!same_term || !season.excused.empty()) return std::nullopt;
    common.weeks &= season.weeks;
    common.dates = shared_dates(common.dates, season.dates);
  }
  if (shared_days(common, common) == 0) return std::nullopt;
  return common;
}

}  // namespace horario::detail
