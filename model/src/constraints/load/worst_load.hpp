// The worst that a load rule is broken in one week: by all its members, or by what one student could attend.
#pragma once

#include <optional>

#include "constraints/load/load.hpp"

namespace horario::detail {

/// For a rule that no further event can mend.
class WorstLoad {
 public:
  /// `work` grows by the meetings looked at.
  WorstLoad(const Times& times, const LoadWeek& week, std::uint64_t& work) : load_(times, week, work) {}

  /// Whether the rule is broken on one of `days`. If so, `culprits` are enough to break it. With a `unit`,
  /// only a breach that it has a part in need be found.
  [[nodiscard]] bool broken(std::span<const LoadItem> items, Days days, const LoadWeek::Unit* unit);
  /// The excess of the worst choice. If that takes too long it sets `cut_short`, and gives an upper bound.
  [[nodiscard]] int worst(std::span<const LoadItem> items);

  /// For all the items together.
  [[nodiscard]] const Load& all() const { return load_; }

  LoadItems culprits;
  bool cut_short = false;

  // The Chooser calls these, which make its search a branch and bound.
  bool enters(Id slot);
  void takes(Id slot, Id offer);
  void gives_back();

 private:
  /// An offer that has all its times, and could add to a breach.
  struct Candidate {
    static constexpr std::size_t open = ~std::size_t{0};

    std::span<const LoadItem> items;
    Id slot;
    Id offer;
    std::size_t barred_by = open;  ///< The position in `path_` of the offer that rules it out.
  };

  void choose(std::span<const LoadItem> items, Days days, const LoadWeek::Unit* unit);
  [[nodiscard]] bool pass_over_empty_slots(Chooser& chooser) const;
  void list_candidates(std::span<const LoadItem> items);
  [[nodiscard]] bool matters(std::span<const LoadItem> items) const;
  [[nodiscard]] bool repeats(std::span<const LoadItem> items) const;
  [[nodiscard]] bool rules_out(std::span<const LoadItem> taken, const Candidate& other);
  void take(std::span<const LoadItem> items, Id first_open_slot);
  void note_excess();
  [[nodiscard]] bool is_settled(int most) const;
  [[nodiscard]] const Candidate* find(Id offer) const;

  Load load_;
  std::optional<Chooser> chooser_;
  Days days_ = every_day;
  boost::container::small_vector<Candidate, 64> candidates_;  ///< By slot.
  LoadItems taken_;
  boost::container::small_vector<std::size_t, 16> path_;  ///< For each offer taken, how many items it has.
  boost::container::small_vector<int, 16> ceilings_;      ///< For each slot, as it was last entered.
  int worst_ = 0;
  std::uint64_t steps_left_ = 0;
};

}  // namespace horario::detail
