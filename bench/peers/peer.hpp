// Another solver, given the same problem as Horario.
#pragma once

#include <functional>
#include <horario/engine/options.hpp>
#include <string>

#include "../binary_csp.hpp"
#include "../classic/runs.hpp"
#include "../times_only.hpp"
#include "program.hpp"

namespace horario::bench {

/// Times are CPU seconds, and leave out process start-up and anything done in Python.
struct PeerRun {
  engine::Status status = engine::Status::unknown;
  Assignment assignment;  ///< When solved. Of a Program, it lists the columns that are 1.
  double setup = 0;
  double search = 0;
};

/// On one thread. It must return soon after `time_limit` seconds.
template <class Statement>
using PeerSolver = std::function<PeerRun(const Statement&, double time_limit, unsigned seed)>;

struct Peer {
  std::string name;
  std::string missing;  ///< Why it cannot run here; empty if it can.
  // One is empty if the peer has no model of that kind of problem.
  PeerSolver<TimesOnly> on_times{};
  PeerSolver<Program> on_program{};
  PeerSolver<BinaryCsp> on_csp{};
  std::function<classic::Run(const classic::Instance&, double time_limit)> on_classic{};
};

[[nodiscard]] std::vector<Peer> peers();

}  // namespace horario::bench
