// Asks the engine whether some classes can all stay where they were, under any pairing.
#pragma once

#include "exact/hitting_set.hpp"
#include "exact/stays.hpp"
#include "solve/encoding.hpp"
#include "solve/run.hpp"

namespace horario::detail {

struct Trial {
  engine::Status status = engine::Status::unknown;
  std::vector<Value> values;
  std::vector<Var> classes;  ///< The culprits, most troublesome first.
  Core stays;                ///< Those of the culprits that were kept. When impossible, they cannot all be.
};

class Trials {
 public:
  /// `faults` are the violations of the old timetable.
  Trials(const Choices& choices, const Stays& stays, std::span<const Violation> faults, Run& run);

  /// Looks for a timetable that grants every stay of `kept`.
  [[nodiscard]] Trial whole(std::span<const Id> kept);
  /// Holds only the rules that `classes` are under, so only `impossible` says anything of the semester.
  [[nodiscard]] Trial around(std::span<const Var> classes, std::span<const Id> kept);
  /// Drops from an impossible trial each stay that it is still impossible without.
  [[nodiscard]] Core shrink(Trial trial);

  [[nodiscard]] bool spent() const { return work_left_ == 0 || run_.stopped(); }
  [[nodiscard]] const engine::Statistics& statistics() const { return statistics_; }

 private:
  [[nodiscard]] Encoding encode_around(const std::vector<bool>& focus, std::span<const Id> kept) const;
  [[nodiscard]] Trial attempt(const std::vector<bool>& focus, std::span<const Id> kept, std::uint64_t nodes);
  void blame(const Encoding& encoding, std::span<const Var> culprits, std::span<const Id> kept,
             Trial& trial) const;

  const Choices& choices_;
  const Stays& stays_;
  Run& run_;
  std::vector<bool> suspect_;  ///< The classes that may break a rule even if all stay.
  std::uint64_t work_left_;
  engine::Statistics statistics_;
};

}  // namespace horario::detail
