#include "peer.hpp"

#include "csp_columns.hpp"
#include "solvers.hpp"
#include "zero_one.hpp"

namespace horario::bench {
namespace {

std::string setting_name(const std::string& solver, Tuning tuning) {
  return solver + "-" + tuning_names.at(static_cast<std::size_t>(tuning));
}

/// Every kind of problem can be put as a 0/1 program.
Peer program_peer(const std::string& name, const std::string& missing, const PeerSolver<Program>& solve) {
  const auto on_times = [solve](const TimesOnly& instance, double time_limit, unsigned seed) -> PeerRun {
    PeerClock clock(time_limit);
    const ZeroOne model = make_zero_one(instance);
    if (model.wiped_out) return {engine::Status::impossible, {}, clock.lap(), 0};
    PeerRun run = solve(model.program(), time_limit, seed);
    if (run.status == engine::Status::solved) run.assignment = model.assignment(run.assignment);
    return run;
  };
  const auto on_csp = [solve](const BinaryCsp& csp, double time_limit, unsigned seed) {
    const CspColumns columns(csp);
    PeerRun run = solve(columns.program(), time_limit, seed);
    run.assignment = columns.assignment(run.assignment);
    return run;
  };
  return {name, missing, on_times, solve, on_csp};
}

}  // namespace

std::vector<Peer> peers() {
  constexpr std::array both{Tuning::easy, Tuning::hard};
  std::vector<Peer> all;
#ifdef HORARIO_HAS_GECODE
  for (const Tuning tuning : both)
    all.push_back({setting_name("gecode", tuning), "", std::bind_front(run_gecode, tuning)});
  all.back().on_classic = classic::run_gecode;  // Each puzzle has one search, so one setting runs them.
#else
  for (const Tuning tuning : both)
    all.push_back({setting_name("gecode", tuning), "built without Gecode; install libgecode-dev"});
#endif
#ifdef HORARIO_HAS_CADICAL
  for (const Tuning tuning : both)
    all.push_back({setting_name("cadical", tuning), "", std::bind_front(run_cadical, tuning), nullptr,
                   std::bind_front(run_cadical_on_csp, tuning)});
#else
  for (const Tuning tuning : both)
    all.push_back({setting_name("cadical", tuning), "built without CaDiCaL; install libcadical-dev"});
#endif
  const auto add = [&](const std::string& name, auto solver, const std::string& missing,
                       const auto& tunings) {
    for (const Tuning tuning : tunings)
      all.push_back(program_peer(setting_name(name, tuning), missing, std::bind_front(solver, tuning)));
  };
  add("cp-sat", run_cp_sat, missing_python_package("ortools"),
      std::array{Tuning::easy, Tuning::hard, Tuning::local, Tuning::linear});
  add("highs", run_highs, missing_python_package("highspy"), both);
  add("cbc", run_cbc, missing_cbc(), both);
  return all;
}

}  // namespace horario::bench
