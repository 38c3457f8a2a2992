#include "search/territories.hpp"

#include <numeric>

namespace horario::detail {
namespace {

std::vector<Id> shuffled_ids(std::size_t count, Random& random) {
  std::vector<Id> ids(count);
  std::iota(ids.begin(), ids.end(), 0);
  shuffle(std::span(ids), random);
  return ids;
}

}  // namespace

Territories::Territories(const Instance& instance, Id threads, Random& random)
    : event_owners(instance.events), threads_(threads) {
  std::vector<std::vector<Event>> scopes;
  for (const auto& constraints : instance.constraints)
    constraints->for_each_scope([&](const Origin& origin, Scope scope, bool hard) {
      // Rooms are claimed as they are entered, and a cost on all events together changes little in one round.
      if (origin.kind != Origin::room && origin.kind != Origin::rooms &&
          (hard || scope.size() < instance.events))
        scopes.push_back(events_of(scope));
    });
  scopes_ = Lists<Event>(scopes.size(), [&](auto add) {
    for (Id id = 0; id < scopes.size(); ++id)
      for (const Event event : scopes[id]) add(id, event);
  });
  scopes_of_ = Lists<Id>(instance.events, [&](auto add) {
    for (Id id = 0; id < scopes.size(); ++id)
      for (const Event event : scopes[id]) add(event, id);
  });
  find_communities(random);
}

/// Label propagation, on scopes and on whole communities in turn.
void Territories::find_communities(Random& random) {
  constexpr int passes = 8;
  for (Id id = 0; id < scopes_.size(); ++id) {
    community_of_.push_back(id);
    sizes_.push_back(scopes_[id].size());
  }
  full_ = std::reduce(sizes_.begin(), sizes_.end()) /
          std::max<std::size_t>(8 * std::size_t{threads_}, scopes_of_.size() / 160);
  votes_.resize(scopes_.size());
  for (int pass = 0; pass < passes; ++pass) {
    for (const Id id : shuffled_ids(scopes_.size(), random)) join_neighbours({&id, 1}, false);
    const Lists<Id> members(scopes_.size(), [this](auto add) {
      for (Id id = 0; id < scopes_.size(); ++id) add(community_of_[id], id);
    });
    const std::vector<std::size_t> before = sizes_;
    for (const Id community : shuffled_ids(pass + 1 < passes ? members.size() : 0, random))
      if (!members[community].empty() && sizes_[community] == before[community])
        join_neighbours(members[community], true);
  }
}

/// The scopes, which are of one community, join the one that they have most events in common with, unless
/// that is full. `whole` says that they are all of theirs; then size tells against the one to join.
void Territories::join_neighbours(std::span<const Id> scopes, bool whole) {
  const Id own = community_of_[scopes.front()];
  const std::size_t size = whole ? sizes_[own] : scopes_[scopes.front()].size();
  const auto for_each_neighbour = [&](auto visit) {
    for (const Id id : scopes)
      for (const Event event : scopes_[id])
        for (const Id other : scopes_of_[event].first(std::min<std::size_t>(scopes_of_[event].size(), 16)))
          if (whole ? community_of_[other] != own : other != id) visit(community_of_[other]);
  };
  const auto pull = [&](Id community) {
    return votes_[community] / std::sqrt(whole ? 1.0 + static_cast<double>(sizes_[community]) : 1);
  };
  sizes_[own] -= size;
  for_each_neighbour([&](Id community) { ++votes_[community]; });
  Id best = own;
  for_each_neighbour([&](Id community) {
    if (sizes_[community] + size <= full_ && pull(community) > pull(best)) best = community;
  });
  for_each_neighbour([&](Id community) { votes_[community] = 0; });
  sizes_[best] += size;
  for (const Id id : scopes) community_of_[id] = best;
}

std::size_t Territories::deal(Random& random) {
  std::vector<std::size_t> loads(threads_);
  std::vector<Id> owners(sizes_.size());
  for (const Id community : shuffled_ids(sizes_.size(), random)) {
    owners[community] = static_cast<Id>(std::ranges::min_element(loads) - loads.begin());
    loads[owners[community]] += sizes_[community];
  }
  for (Event event = 0; event < event_owners.size(); ++event) {
    const std::span<const Id> scopes = scopes_of_[event];
    const Id owner = scopes.empty() ? random.below(threads_) : owners[community_of_[scopes.front()]];
    const bool inside =
        std::ranges::all_of(scopes, [&](Id id) { return owners[community_of_[id]] == owner; });
    event_owners[event] = inside ? owner : nobody;
  }
  return event_owners.size() - std::ranges::count(event_owners, nobody);
}

}  // namespace horario::detail
