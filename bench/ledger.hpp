// What the solvers have so far answered on one instance: for cross-checks, and for the later peers' limits.
#pragma once

#include <horario/engine/options.hpp>
#include <string>

namespace horario::bench {

class Ledger {
 public:
  explicit Ledger(engine::Status listed);

  /// A `solved` must have been checked. Throws std::runtime_error if the list or an earlier answer differs.
  void enter(const std::string& solver, engine::Status status);

  void peer_settled(double seconds);
  /// Only the fastest peer is compared with Horario, so a later one need only show that it is not that.
  [[nodiscard]] double peer_limit(double time_limit) const;

 private:
  engine::Status status_;
  std::string source_ = "the instance is listed as";
  std::optional<double> fastest_peer_;
};

}  // namespace horario::bench
