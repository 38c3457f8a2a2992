#include "hard_rows.hpp"

#include <map>

#include "cliques.hpp"

namespace horario::bench {
namespace {

using detail::LinearModel;
using LinearRows = std::vector<LinearModel::Row>;

/// The peers keep a group apart on every day, which asks more of classes that share only some.
bool is_of_some_days(const LinearModel::Group& group) { return group.days != detail::every_day; }

/// What every valid timetable satisfies under one kind of constraint, on the instance's own events.
LinearModel implied_by(const detail::Constraints& kind, const detail::Instance& instance) {
  LinearModel model(instance, std::vector<bool>(instance.events, true),
                    [](const detail::Origin&) { return true; });
  kind.linearise(model);
  const auto stands_in = [&](detail::Event event) { return event >= instance.events; };
  const auto any_stands_in = [&](const auto& sum) {
    return std::ranges::any_of(sum.terms, stands_in, &LinearModel::Term::event);
  };
  std::erase_if(model.groups, is_of_some_days);
  for (LinearModel::Group& group : model.groups) std::erase_if(group.events, stands_in);
  std::erase_if(model.rows, [&](const LinearModel::Row& row) {
    return any_stands_in(row) || std::ranges::any_of(row.flags, any_stands_in);
  });
  return model;
}

/// For each rule that keeps classes apart, a row for each day or moment that holds at most one of them.
std::map<detail::Origin, LinearRows> clique_rows(const LinearModel& implied) {
  std::map<detail::Origin, LinearRows> cliques;
  for (const LinearModel::Row& row : implied.rows)
    if (row.name.empty()) cliques[row.origin].push_back(row);
  for (const LinearModel::Group& group : implied.groups) {
    engine::ValueSet open(implied.instance.times.size());
    for (const detail::Event event : group.events) open |= implied.times_of(event);
    for (const detail::Moment& moment :
         detail::maximal_moments(detail::list_moments(implied.instance.times, open, group.gap), open)) {
      LinearModel::Row& row = cliques[group.origin].emplace_back(LinearModel::Row{group.origin, {}, {}, 1});
      for (const detail::Event event : group.events) row.terms.push_back({event, moment.times});
    }
  }
  return cliques;
}

/// Whether the cliques rule out all that a row on one place of a class and the places of another does.
bool follows_from(const LinearModel::Row& row, const LinearRows& cliques) {
  if (row.terms.size() != 2) return false;
  engine::ValueSet left = row.terms[1].times;
  for (const LinearModel::Row& clique : cliques) {
    const auto mine = std::ranges::find(clique.terms, row.terms[0].event, &LinearModel::Term::event);
    const auto theirs = std::ranges::find(clique.terms, row.terms[1].event, &LinearModel::Term::event);
    if (mine == clique.terms.end() || theirs == clique.terms.end()) continue;
    if (engine::ValueSet outside = row.terms[0].times; (outside -= mine->times).empty())
      left -= theirs->times;
  }
  return left.empty();
}

/// Rules on pairs come as a row for each pair and time, which is large and has a weak relaxation.
void replace_pairs_by_cliques(const detail::Constraints& kind, LinearModel& model) {
  if (model.rows.empty() || !model.rows.front().name.starts_with("pair_")) return;
  auto cliques = clique_rows(implied_by(kind, model.instance));
  std::erase_if(model.rows, [&](const auto& row) { return follows_from(row, cliques[row.origin]); });
  for (auto& [origin, rows] : cliques) std::ranges::move(rows, std::back_inserter(model.rows));
}

}  // namespace

HardRows hard_rows(const detail::Instance& instance, Strictness strictness) {
  HardRows hard;
  const auto take = [&](LinearModel model) {
    for (LinearModel::Group& group : model.groups) hard.groups.push_back(std::move(group.events));
    std::ranges::move(model.rows, std::back_inserter(hard.rows));
  };
  for (const auto& kind : instance.constraints) {
    LinearModel model(instance);
    kind->linearise(model);
    replace_pairs_by_cliques(*kind, model);
    const bool tightened = !model.tightened.empty() || std::ranges::any_of(model.groups, is_of_some_days);
    hard.exact = hard.exact && !tightened;
    if (tightened && strictness == Strictness::necessary)
      take(implied_by(*kind, instance));
    else
      take(std::move(model));
  }
  hard.groups = merged_cliques(std::move(hard.groups), instance.events);
  return hard;
}

}  // namespace horario::bench
