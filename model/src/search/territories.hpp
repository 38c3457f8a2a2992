// Shares out an instance among threads, so that their moves cannot clash: no constraint has events that two
// of them may move. Rooms are left to RoomClaims.
#pragma once

#include "instance/instance.hpp"

namespace horario::detail {

class Territories {
 public:
  static constexpr Id nobody = ~Id{0};

  /// Finds communities of constraints that share many events, as a department's do.
  Territories(const Instance& instance, Id threads, Random& random);

  /// Deals the communities afresh. Returns how many events have an owner.
  std::size_t deal(Random& random);

  /// Events of one community share most of their data.
  [[nodiscard]] Id community_of(Event event) const {
    return scopes_of_[event].empty() ? nobody : community_of_[scopes_of_[event].back()];
  }

  /// Such an event has no owner in half of the deals or more.
  [[nodiscard]] bool on_border(Event event) const {
    return std::ranges::any_of(scopes_of_[event],
                               [&](Id id) { return community_of_[id] != community_of(event); });
  }

  std::vector<Id> event_owners;  ///< `nobody` for those with constraints in several territories.

 private:
  void find_communities(Random& random);
  void join_neighbours(std::span<const Id> scopes, bool whole);

  Id threads_;
  Lists<Event> scopes_;
  Lists<Id> scopes_of_;
  std::vector<Id> community_of_;    ///< Each scope.
  std::vector<std::size_t> sizes_;  ///< The members in each community's scopes.
  std::size_t full_ = 0;
  std::vector<Id> votes_;  ///< For each community; all 0 between uses.
};

}  // namespace horario::detail
