// What a rule can count, and how it is spoken of. The solver's measures and the checker's go by these names.
#pragma once

#include <cstdint>
#include <horario/model/semester.hpp>
#include <span>
#include <string_view>

namespace horario::detail {

struct Quantity {
  enum Trait : std::uint16_t {
    timed = 1,            ///< It is a time: typed in hours, kept in minutes, and costed by the hour.
    a_day = 2,            ///< A rule may bound it for each day.
    a_week = 4,           ///< A rule may bound it for the week.
    most = 8,             ///< A rule may say "at most".
    least = 16,           ///< A rule may say "at least".
    falls = 32,           ///< A further class can lower it.
    free_time = 64,       ///< It is time off, so "at least" is the bound that a further class can only break.
    of_rooms = 128,       ///< It depends on the rooms.
    of_buildings = 256,   ///< It depends on their buildings.
    heeds_absence = 512,  ///< It leaves out the times at which the person is unavailable.
    usually_weekly = 1024,  ///< A rule that names no period is about the week.
    whole = 2048,  ///< Within given times it counts whole meetings, and not just their minutes there.
  };

  std::string_view name;
  std::string_view synonyms;  ///< In English and Spanish, with `;` between.
  unsigned traits;
  Text (*text)(int amount);  ///< What someone has, as in "Ana has 2 idle hours".

  [[nodiscard]] bool has(Trait trait) const { return (traits & trait) != 0; }
  [[nodiscard]] bool clips() const { return !has(whole) && !has(of_rooms); }
};

[[nodiscard]] std::span<const Quantity> quantities();

/// The quantity that such a bound is on. Two classes at once may be too many hours, but they cannot make up
/// for too few.
[[nodiscard]] const Quantity& as_bounded(const Quantity& quantity, bool at_least);

/// A rule that counts, in one form whatever its kind.
struct Bound {
  const Quantity* quantity;
  bool at_least;
  bool each_day;

  [[nodiscard]] bool counts(std::string_view name) const { return quantity->name == name; }
  /// Whether a further class may mend a breach, so that only whole weeks can be judged.
  [[nodiscard]] bool can_be_mended() const {
    return !quantity->has(Quantity::free_time) && (at_least || quantity->has(Quantity::falls));
  }
  /// A breach costs for each so many of its units.
  [[nodiscard]] int units_a_cost() const {
    return quantity->has(Quantity::timed) && !counts("lunch") ? 60 : 1;
  }

  friend bool operator==(const Bound&, const Bound&) = default;
};

[[nodiscard]] constexpr bool is_count(Rule::Kind kind) {
  using enum Rule::Kind;
  return (kind >= max_days && kind <= lunch) || (kind >= min_hours_a_day && kind <= at_least);
}

/// Of a rule that is_count(). Throws std::invalid_argument if it asks for what its quantity does not allow.
[[nodiscard]] Bound bound_of(const Rule& rule);
/// Gives the rule the kind that has this bound: one of its own if there is one.
void set_bound(Rule& rule, const Bound& bound);

/// "90 minutes" or "7.5 hours"
[[nodiscard]] Text duration_text(int minutes);

}  // namespace horario::detail
