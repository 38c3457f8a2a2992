// A load rule in one real week of the year, or in one of the choices that it has.
#pragma once

#include <vector>

#include "constraints/load/load_rules.hpp"

namespace horario::detail {

/// The most that some events can mend of a week, once they are placed.
struct Slack {
  int a_day = 0;
  int a_week = 0;
  int days = 0;  ///< On how many they can meet.

  void operator+=(const Slack& more) {
    a_day = std::min(a_day + more.a_day, most);
    a_week = std::min(a_week + more.a_week, most);
    days += more.days;
  }

  static constexpr int most = 64 * Measure::boundless;
};

/// Where a further member never makes a week lighter, only the fullest weeks matter.
struct LoadWeek {
  /// A member, as it runs in this week.
  struct Part : Member {
    Days days;      ///< Of this week. A part with none is listed because it may clash with others.
    Event sitting;  ///< The minutes that parts of one sitting share count once.
    Id unit;
  };
  /// What is counted whole or not at all: the parts of an offer, or without a plan one member.
  struct Unit {
    Id first;  ///< Among `parts`.
    Id size;
    Id offer;
    Slack mends{};
  };

  [[nodiscard]] std::span<const Part> parts_of(const Unit& unit) const {
    return {parts.data() + unit.first, unit.size};
  }
  [[nodiscard]] bool has_split_offers() const { return parts.size() != units.size(); }
  /// Whether some part is one sitting with another event.
  [[nodiscard]] bool has_sittings() const {
    return std::ranges::any_of(parts, [](const Part& part) { return part.sitting != part.event; });
  }

  const LoadRule* rule;
  Id number;  ///< Of the rule.
  std::vector<Part> parts{};
  std::vector<Unit> units{};
  std::vector<Member> scope{};  ///< The same members as `parts`.
  bool shares_minutes = false;  ///< Whether two parts are of one sitting.
  bool has_excuses = false;     ///< Whether some parts are pinned to overlap, and may be taken together.
  bool has_links = false;
  bool can_be_mended = rule->can_be_mended();
  bool is_choice = !rule->choices.empty();
};

/// Of each rule in turn. The rules must outlive them.
[[nodiscard]] std::vector<LoadWeek> list_load_weeks(const Instance& instance, const Batch<LoadRule>& rules);

}  // namespace horario::detail
