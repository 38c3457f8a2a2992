// A lower bound on the sections that every timetable leaves out.
#pragma once

#include <span>
#include <vector>

#include "explain/units.hpp"
#include "search/run.hpp"

namespace horario::detail {

/// Sets of units, each of which loses so many sections whatever becomes of the others.
class LeastLost {
 public:
  LeastLost(const CompiledSemester& compiled, const Units& units) : compiled_(compiled), units_(units) {}

  /// Counts within the constraints on the units that are `out`, and within the whole instance.
  void count_around(const std::vector<bool>& out, Run& run);
  /// These cannot all be placed, even with wildcards for the rest.
  void add_core(std::span<const Id> sections) { add(sections, 1); }

  /// By sets that share no unit.
  [[nodiscard]] std::size_t bound() const;

 private:
  struct Loss {
    std::size_t sections;
    std::vector<Id> units;
  };

  /// So many `classes` among those of the sections must go.
  void add(std::span<const Id> sections, std::size_t classes);

  const CompiledSemester& compiled_;
  const Units& units_;
  std::vector<Loss> losses_;
};

}  // namespace horario::detail
