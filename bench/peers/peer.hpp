// Another solver, given the same problem as Horario.
#pragma once

#include <functional>
#include <horario/engine/options.hpp>
#include <string>

#include "../instance.hpp"

namespace horario::bench {

/// Times are CPU seconds, and leave out process start-up and anything done in Python.
struct PeerRun {
  engine::Status status = engine::Status::unknown;
  Assignment assignment;  ///< When solved.
  double setup = 0;
  double search = 0;
};

struct Peer {
  std::string name;
  std::string missing;  ///< Why it cannot run here; empty if it can.
  /// On one thread. It must return soon after `time_limit` seconds.
  std::function<PeerRun(const Instance&, double time_limit, unsigned seed)> run;
};

[[nodiscard]] std::vector<Peer> peers();

}  // namespace horario::bench
