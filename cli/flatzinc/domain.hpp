// A set of integers, as FlatZinc writes one: a range or a list.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace horario::flatzinc {

using Int = std::int64_t;

/// The largest number that the engine takes.
inline constexpr Int largest = Int{1} << 60;
/// Stands for a missing bound. A bound that is further out than this counts as missing too.
inline constexpr Int unbounded = 2 * largest;

struct Domain {
  Int least = -unbounded;
  Int greatest = unbounded;
  std::vector<Int> listed{};  ///< The values in order, if there are gaps between them. Otherwise empty.

  [[nodiscard]] static Domain of(std::vector<Int> values);

  [[nodiscard]] bool empty() const { return least > greatest; }
  [[nodiscard]] bool bounded() const { return least > -unbounded && greatest < unbounded; }
  /// How many integers lie from the least to the greatest, gaps included.
  [[nodiscard]] Int span() const { return greatest - least + 1; }
  [[nodiscard]] Int size() const;
  /// How far from zero a value may be.
  [[nodiscard]] Int magnitude() const { return std::max(-least, greatest); }
  [[nodiscard]] bool contains(Int value) const;
  /// Every value. The caller makes sure that they are few enough.
  [[nodiscard]] std::vector<Int> values() const;
  [[nodiscard]] Domain shifted(Int offset) const;
  void intersect(const Domain& other);
};

}  // namespace horario::flatzinc
