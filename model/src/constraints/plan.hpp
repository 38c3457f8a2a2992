// What one person chooses among: an offer of each course, or of some of a group, as far as offers go
// together.
#pragma once

#include <algorithm>
#include <boost/container/flat_set.hpp>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "base/ids.hpp"
#include "instance/instance.hpp"

namespace horario::detail {

/// A section, as those who take it see it.
struct Offer {
  Id course = 0;
  boost::container::small_vector<Member, 1>
      parts;    ///< They are all attended, and never clash with each other.
  Ids needs{};  ///< Whoever takes it and a course of one of these takes one of these.
  int seats = 0;
  bool may_overlap = false;  ///< Whether its parts may.

  /// A wildcard stands for sections that are left out of the question, and need be in no week.
  [[nodiscard]] bool is_wildcard() const { return parts.front().is_wildcard(); }
};
using Catalog = std::vector<Offer>;

struct Plan {
  static constexpr Id required = ~Id{0};
  static constexpr Id no_course = ~Id{0};

  struct Slot {
    Id course;
    std::vector<Id> offers;
    Id group = required;
  };
  /// How many slots of a group are filled, and how many are passed over.
  struct Quota {
    int take = 0;
    int pass = 0;
  };

  const Catalog* catalog = nullptr;
  std::vector<Slot> slots{};
  boost::container::small_vector<Quota, 2> quotas{};

  [[nodiscard]] const Offer& offer(Id id) const { return (*catalog)[id]; }
  /// The parts of the offers, each offer as a course.
  [[nodiscard]] std::vector<Member> members(std::span<const Id> offers) const;
  /// The parts of all its offers, in order, each slot as a course.
  [[nodiscard]] std::vector<Member> all_parts() const;
  /// Whether some offer goes only with certain others.
  [[nodiscard]] bool has_links() const;
  /// Whether its weeks stay the same if two events change places.
  [[nodiscard]] bool treats_alike(Event a, Event b) const;
};

struct AnyOffer {
  bool operator()(Id /*offer*/) const { return true; }
};
inline constexpr AnyOffer any_offer;

/// Follows a Chooser's search, and may cut it short. This one does neither.
struct NoWatcher {
  /// Whether the choice so far is worth going on with, at this slot.
  static bool enters(Id /*slot*/) { return true; }
  /// The offer has been put in the slot.
  static void takes(Id /*slot*/, Id /*offer*/) {}
  /// The offer that was last taken is given back.
  static void gives_back() {}
};

/// The one search of a student's week. It backtracks over the slots of a plan.
class Chooser {
 public:
  static constexpr Id open = ~Id{0};
  static constexpr Id passed = open - 1;

  explicit Chooser(const Plan& plan) : chosen(plan.slots.size(), open), plan_(plan), quotas_(plan.quotas) {}

  /// Whether the quotas and the links allow the offer, or `passed`, in a slot that is open.
  [[nodiscard]] bool allows(Id slot, Id offer);
  void put(Id slot, Id offer) { count(slot, chosen[slot] = offer, -1); }
  void clear(Id slot) { count(slot, std::exchange(chosen[slot], open), 1); }

  /// Whether `test` holds for each two parts, one of the offer and one of another that is chosen.
  template <class Test>
  [[nodiscard]] bool all_pairs(Id offer, Test test) const {
    for (const Id other : chosen)
      for (const Member& a : other < passed && other != offer ? plan_.offer(other).parts : no_parts_)
        for (const Member& b : plan_.offer(offer).parts)
          if (!test(a, b)) return false;
    return true;
  }

  /// Fills the open slots in each way with offers that `fit`, until `done()`, and then leaves them open
  /// again. Those that are `liked` come first, and each slot starts at its `turn`. False if it never was
  /// done.
  template <class Fit, class Liked, class Done, class Watcher = NoWatcher>
  bool search(const Fit& fit, const Liked& liked, const Done& done, Watcher&& watcher = {}) {
    const Id slot = next_slot(fit);
    if (slot == open) return done();
    if (!watcher.enters(slot)) return false;
    const auto try_offer = [&](Id offer) {
      if (steps == 0 || (offer != passed && !fit(offer)) || !allows(slot, offer)) return false;
      --steps;
      put(slot, offer);
      if (offer != passed) watcher.takes(slot, offer);
      const bool found = search(fit, liked, done, watcher);
      if (offer != passed) watcher.gives_back();
      clear(slot);
      return found;
    };
    const std::vector<Id>& offers = plan_.slots[slot].offers;
    const auto try_all = [&](bool wanted) {
      if (!wanted && std::is_same_v<Liked, AnyOffer>) return false;
      for (std::size_t i = 0, at = offers.empty() ? 0 : turn % offers.size(); i < offers.size(); ++i, ++at)
        if (const Id offer = offers[at < offers.size() ? at : at - offers.size()];
            liked(offer) == wanted && try_offer(offer))
          return true;
      return false;
    };
    return try_all(true) || try_offer(passed) || try_all(false);
  }

  /// The first way to fill the open slots; empty if there is none.
  template <class Fit, class Liked>
  [[nodiscard]] Choice find(const Fit& fit, const Liked& liked) {
    Choice found;
    search(fit, liked, [&] {
      found = taken();
      return true;
    });
    return found;
  }

  /// The offers that are chosen.
  [[nodiscard]] Choice taken() const;

  boost::container::small_vector<Id, 16> chosen;  ///< For each slot.
  std::uint64_t steps = ~std::uint64_t{0};        ///< It gives up once these are used.
  std::size_t turn = 0;
  bool in_order = false;  ///< Otherwise the slot with the fewest offers that fit is filled first.
  /// Whether a choice may be part of a week. Any slot may then be passed over, and might yet be filled.
  bool in_part = false;
  bool heeds_links = true;  ///< It is quicker without, for a plan that is known to have none.

 private:
  void count(Id slot, Id offer, int change) {
    if (const Id group = plan_.slots[slot].group; group != Plan::required)
      (offer == passed ? quotas_[group].pass : quotas_[group].take) += change;
  }
  [[nodiscard]] bool may_get_needs(Id offer) const;

  template <class Fit>
  Id next_slot(const Fit& fit) {
    const auto first = static_cast<Id>(std::find(chosen.begin(), chosen.end(), open) - chosen.begin());
    if (first == chosen.size()) return open;
    if (in_order || chosen.size() <= 2 || plan_.slots[first].offers.size() == 1) return first;
    std::pair<Id, Id> fewest{open, first};
    for (Id slot = first; slot < chosen.size() && fewest.first > 1; ++slot) {
      if (chosen[slot] != open) continue;
      Id left = allows(slot, passed) ? 1 : 0;
      for (const Id offer : plan_.slots[slot].offers)
        if (left < fewest.first && fit(offer) && allows(slot, offer)) ++left;
      fewest = std::min(fewest, {left, slot});
    }
    return fewest.second;
  }

  const Plan& plan_;
  boost::container::small_vector<Plan::Quota, 2> quotas_;
  const boost::container::small_vector<Member, 1> no_parts_;
};

inline constexpr auto any_pair = [](const Member&, const Member&) { return true; };

/// Every week of the plan, times apart, in order; nothing if they are more than `most`.
[[nodiscard]] std::optional<std::vector<Choice>> list_weeks(const Plan& plan, std::size_t most);

/// Finds weeks for the offers of a plan, each with as many as it can that are in none yet.
class WeekCover {
 public:
  /// Whether two parts may be in one week.
  using Compatible = std::function<bool(const Member&, const Member&)>;

  /// Each `deal` starts at other offers.
  explicit WeekCover(const Plan& plan, std::uint64_t deal = 0) : plan_(plan), deal_(deal) {}

  /// Goes through the offers that are in no week yet, with `steps` for each. Returns those that are left so.
  std::vector<Id> extend(const Compatible& compatible, std::uint64_t steps = ~std::uint64_t{0});
  /// Finds weeks in which no two events that have only one time overlap, and failing that any.
  std::vector<Id> deal(const Instance& instance);

  std::vector<Choice> weeks;

 private:
  const Plan& plan_;
  std::uint64_t deal_;
  boost::container::flat_set<Id> covered_;
};

}  // namespace horario::detail
