// Writes solutions, the verdict and statistics as MiniZinc reads them.
#pragma once

#include "solve/search.hpp"

namespace horario::flatzinc {

class Report {
 public:
  Report(const Settings& settings, std::ostream& out, std::ostream& log)
      : settings_(settings), out_(out), log_(log) {}

  void start(const Model& model);
  /// Writes the solution, or holds it back if only the best is wanted.
  void add(const Model& model, const Values& values);
  void finish(const Outcome& outcome);

  /// The objective's value in the last solution.
  [[nodiscard]] std::optional<Int> best() const { return best_; }

 private:
  void write_statistics(const Outcome& outcome);

  const Settings& settings_;
  std::ostream& out_;
  std::ostream& log_;
  std::string held_;
  std::uint64_t solutions_ = 0;
  std::optional<Int> best_;
  std::size_t booleans_ = 0;
  std::size_t integers_ = 0;
};

}  // namespace horario::flatzinc
