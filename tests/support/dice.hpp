// Seeded random choices, for property tests.
#pragma once

#include <horario/model/semester.hpp>
#include <random>

namespace horario::testing {

/// Gives the same numbers with every standard library, which the standard distributions do not.
class Dice {
 public:
  explicit Dice(unsigned seed) : bits_(seed) {}
  Id below(std::size_t count) { return static_cast<Id>(bits_() % count); }
  int between(int low, int high) { return low + static_cast<int>(below(static_cast<Id>(high - low + 1))); }
  bool chance(int percent) { return between(0, 99) < percent; }

 private:
  std::mt19937 bits_;
};

}  // namespace horario::testing
