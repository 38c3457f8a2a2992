#include "peer.hpp"

#include "solvers.hpp"

namespace horario::bench {

std::vector<Peer> peers() {
  std::vector<Peer> all;
  using Solver = PeerRun (*)(Tuning, const Instance&, double, unsigned);
  const auto add = [&](const std::string& name, Solver solver, const std::string& missing) {
    all.push_back({name + "-easy", missing, std::bind_front(solver, Tuning::easy)});
    all.push_back({name + "-hard", missing, std::bind_front(solver, Tuning::hard)});
  };
#ifdef HORARIO_HAS_GECODE
  add("gecode", run_gecode, "");
#else
  all.push_back({"gecode", "built without Gecode; install libgecode-dev", {}});
#endif
#ifdef HORARIO_HAS_CADICAL
  add("cadical", run_cadical, "");
#else
  all.push_back({"cadical", "built without CaDiCaL; install libcadical-dev", {}});
#endif
  const std::string no_ortools = missing_python_package("ortools");
  add("cp-sat", run_cp_sat, no_ortools);
  all.push_back({"cp-sat-local", no_ortools, std::bind_front(run_cp_sat, Tuning::local)});
  add("highs", run_highs, missing_python_package("highspy"));
  add("cbc", run_cbc, missing_cbc());
  return all;
}

}  // namespace horario::bench
