// CaDiCaL's model: the 0/1 model as clauses.
#include <algorithm>
#include <array>
#include <cadical.hpp>
#include <cmath>

#include "solvers.hpp"
#include "zero_one.hpp"

namespace horario::bench {
namespace {

/// Column c is the literal c + 1.
class ClauseWriter {
 public:
  ClauseWriter(const ZeroOne& model, CaDiCaL::Solver& solver, std::size_t most_pairwise)
      : model_(model),
        solver_(solver),
        most_pairwise_(most_pairwise),
        last_(model.columns),
        in_full_group_(model.variables()),
        covers_(model.variables()) {}

  void write() {
    solver_.reserve(model_.columns);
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
  static std::vector<int> literals(std::vector<int> columns) {
    for (int& column : columns) ++column;
    return columns;
  }

  void clause(std::span<const int> any) {
    for (const int literal : any) solver_.add(literal);
    solver_.add(0);
  }

  void implies(int premise, int conclusion) { clause(std::array{-premise, conclusion}); }

  std::vector<int> fresh(std::size_t count) {
    std::vector<int> result(count);
    for (int& literal : result) literal = ++last_;
    return result;
  }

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
      known[time] = ++last_;
      for (const int column : columns) implies(column + 1, last_);
    }
    return known[time];
  }

  /// Pairwise when few; otherwise laid out in a grid, of which at most one row and one column are used.
  void at_most_one(const std::vector<int>& all) {
    if (all.size() <= most_pairwise_) {
      for (std::size_t i = 0; i < all.size(); ++i)
        for (std::size_t j = 0; j < i; ++j) implies(all[i], -all[j]);
      return;
    }
    const auto width = static_cast<std::size_t>(std::ceil(std::sqrt(all.size())));
    const std::vector<int> rows = fresh((all.size() + width - 1) / width);
    const std::vector<int> columns = fresh(width);
    for (std::size_t i = 0; i < all.size(); ++i) {
      implies(all[i], rows[i / width]);
      implies(all[i], columns[i % width]);
    }
    at_most_one(rows);
    at_most_one(columns);
  }

  /// A sequential counter: over[k] holds when more than k of the literals so far do.
  void at_most(int most, const std::vector<int>& all) {
    std::vector<int> before;
    for (const int literal : all) {
      std::vector<int> over = fresh(std::min<std::size_t>(before.size(), most) + 1);
      implies(literal, over[0]);
      for (std::size_t k = 0; k < before.size(); ++k) {
        implies(before[k], over[k]);
        if (k + 1 < over.size()) clause(std::array{-literal, -before[k], over[k + 1]});
      }
      if (std::ssize(over) > most) clause(std::array{-over.back()});
      before = std::move(over);
    }
  }

  const ZeroOne& model_;
  CaDiCaL::Solver& solver_;
  std::size_t most_pairwise_;
  int last_;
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

}  // namespace

PeerRun run_cadical(Tuning tuning, const Instance& instance, double time_limit, unsigned seed) {
  PeerClock clock(time_limit);
  const ZeroOne model = make_zero_one(instance);
  if (model.wiped_out) return {engine::Status::impossible, {}, clock.lap(), 0};
  CadicalStop stop(clock);
  CaDiCaL::Solver solver;
  configure_cadical(solver, tuning, seed);
  solver.connect_terminator(&stop);
  ClauseWriter(model, solver, tuning == Tuning::easy ? 8 : 32).write();
  PeerRun run;
  run.setup = clock.lap();
  solver.solve();
  run.search = clock.lap();
  if (solver.state() == CaDiCaL::UNSATISFIED) run.status = engine::Status::impossible;
  if (solver.state() != CaDiCaL::SATISFIED) return run;
  std::vector<int> ones;
  for (int column = 0; column < model.columns; ++column)
    if (solver.val(column + 1) > 0) ones.push_back(column);
  run.status = engine::Status::solved;
  run.assignment = model.assignment(ones);
  return run;
}

}  // namespace horario::bench
