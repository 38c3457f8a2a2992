// CaDiCaL's models: the 0/1 model of a semester, and a binary CSP, as clauses.
#include "clauses.hpp"
#include "csp_columns.hpp"
#include "solvers.hpp"
#include "zero_one.hpp"

namespace horario::bench {
namespace {

class ClauseWriter : Clauses {
 public:
  ClauseWriter(const ZeroOne& model, CaDiCaL::Solver& solver, std::size_t most_pairwise)
      : Clauses(solver, model.columns, most_pairwise),
        model_(model),
        in_full_group_(model.variables()),
        covers_(model.variables()) {}

  void write() {
    for (const auto& point : model_.points) write_point(point);
    for (Id variable = 0; variable < model_.variables(); ++variable) {
      const std::vector<int> values = literals(model_.columns_of(variable));
      clause(values);
      // Elsewhere a second value is harmless: any of those set will do.
      if (in_full_group_[variable]) at_most_one(values);
    }
    for (const auto& reliance : model_.reliances)
      for (const int column : reliance.columns) implies(column + 1, reliance.course + 1);
    for (const auto& limit : model_.limits) at_most(limit.most, literals(limit.courses));
  }

 private:
  void write_point(const ZeroOne::Point& point) {
    std::vector<int> members;
    for (auto from = point.columns.begin(); from != point.columns.end();) {
      const Id variable = model_.choices[*from].variable;
      const auto to = std::find_if(from, point.columns.end(),
                                   [&](int column) { return model_.choices[column].variable != variable; });
      members.push_back(covers(variable, point.time, {from, to}));
      if (point.taken) in_full_group_[variable] = true;
      from = to;
    }
    at_most_one(members);
    if (point.taken) clause(literals(point.columns));
  }

  /// A literal that holds when `variable` is in session at `time`, shared by all of its groups.
  int covers(Id variable, Id time, std::span<const int> columns) {
    if (columns.size() == 1) return columns.front() + 1;
    std::vector<int>& known = covers_[variable];
    if (known.size() <= time) known.resize(time + 1);
    if (known[time] == 0) {
      known[time] = fresh();
      for (const int column : columns) implies(column + 1, known[time]);
    }
    return known[time];
  }

  const ZeroOne& model_;
  std::vector<bool> in_full_group_;
  std::vector<std::vector<int>> covers_;
};

class CadicalStop : public CaDiCaL::Terminator {
 public:
  explicit CadicalStop(const PeerClock& clock) : clock_(clock) {}
  bool terminate() override { return clock_.expired(); }

 private:
  const PeerClock& clock_;
};

void configure_cadical(CaDiCaL::Solver& solver, Tuning tuning, unsigned seed) {
  solver.set("quiet", 1);
  solver.set("seed", static_cast<int>(seed % 2'000'000'000));
  if (tuning == Tuning::hard) solver.configure("sat");
}

/// The direct encoding has a clause for each forbidden pair. The support encoding has one for each value
/// instead, and so keeps arc consistency, which for a value with one conflict the direct clause does too.
void write_csp(const BinaryCsp& csp, const CspColumns& columns, bool by_support, CaDiCaL::Solver& solver) {
  Clauses clauses(solver, columns.count(), 32);
  for (std::size_t variable = 0; variable < csp.sizes.size(); ++variable) {
    const std::vector<int> values = Clauses::literals(columns.of(variable));
    clauses.clause(values);
    if (by_support) clauses.at_most_one(values);
  }
  columns.for_each_arc([&](const CspColumns::Arc& arc) {
    if (by_support && arc.conflicts.size() > 1) {
      std::vector<int> any = Clauses::literals(arc.supports);
      any.push_back(-arc.column - 1);
      clauses.clause(any);
    } else if (!arc.back) {
      for (const int other : arc.conflicts) clauses.implies(arc.column + 1, -other - 1);
    }
  });
}

/// The answer lists those of the first `columns` that are 1.
template <class Write>
PeerRun solve_clauses(Tuning tuning, PeerClock& clock, unsigned seed, int columns, Write write) {
  CadicalStop stop(clock);
  CaDiCaL::Solver solver;
  configure_cadical(solver, tuning, seed);
  solver.connect_terminator(&stop);
  write(solver);
  PeerRun run;
  run.setup = clock.lap();
  solver.solve();
  run.search = clock.lap();
  if (solver.state() == CaDiCaL::UNSATISFIED) run.status = engine::Status::impossible;
  if (solver.state() != CaDiCaL::SATISFIED) return run;
  for (int column = 0; column < columns; ++column)
    if (solver.val(column + 1) > 0) run.assignment.push_back(column);
  run.status = engine::Status::solved;
  return run;
}

}  // namespace

PeerRun run_cadical(Tuning tuning, const TimesOnly& instance, double time_limit, unsigned seed) {
  PeerClock clock(time_limit);
  const ZeroOne model = make_zero_one(instance);
  if (model.wiped_out) return {engine::Status::impossible, {}, clock.lap(), 0};
  PeerRun run = solve_clauses(tuning, clock, seed, model.columns, [&](CaDiCaL::Solver& solver) {
    ClauseWriter(model, solver, tuning == Tuning::easy ? 8 : 32).write();
  });
  if (run.status == engine::Status::solved) run.assignment = model.assignment(run.assignment);
  return run;
}

PeerRun run_cadical_on_csp(Tuning tuning, const BinaryCsp& csp, double time_limit, unsigned seed) {
  PeerClock clock(time_limit);
  const CspColumns columns(csp);
  PeerRun run = solve_clauses(tuning, clock, seed, columns.count(), [&](CaDiCaL::Solver& solver) {
    write_csp(csp, columns, tuning == Tuning::hard, solver);
  });
  run.assignment = columns.assignment(run.assignment);
  return run;
}

}  // namespace horario::bench
