#include "suites.hpp"

#include <algorithm>

#include "cases.hpp"
#include "measure.hpp"

namespace horario::bench {
namespace {

using engine::Status;
using Measure = std::function<Measurement(unsigned seed)>;

/// Quickest first. A time-out is last, and no further seed is tried after it.
std::vector<Measurement> measure_seeds(const Measure& measure, unsigned seeds) {
  std::vector<Measurement> runs;
  for (unsigned seed = 0; seed < seeds && (runs.empty() || runs.back().status != Status::unknown); ++seed)
    runs.push_back(measure(seed));
  std::sort(runs.begin(), runs.end(), [](const Measurement& a, const Measurement& b) {
    return std::pair(a.status == Status::unknown, a.total) < std::pair(b.status == Status::unknown, b.total);
  });
  return runs;
}

const char* outcome(Status status, Status known) {
  if (status == Status::unknown) return "timeout";
  if (status == Status::solved) return "solved";
  return known == Status::impossible ? "impossible" : "impossible, unverified";
}

void set_counters(benchmark::UserCounters& counters, const Measurement& run) {
  counters["setup"] = run.setup;
  counters["search"] = run.total - run.setup;
  if (run.peak_bytes) counters["peak_bytes"] = *run.peak_bytes;
  if (!run.statistics) return;
  counters["nodes"] = static_cast<double>(run.statistics->nodes);
  counters["failures"] = static_cast<double>(run.statistics->failures);
  counters["revisions"] = static_cast<double>(run.statistics->revisions);
  counters["solutions"] = static_cast<double>(run.statistics->solutions);
}

/// Reports the median of the seeds, and returns it.
Measurement report_seeds(benchmark::State& state, const Case& one, const Measure& measure, unsigned seeds,
                         double limit) {
  const std::vector<Measurement> runs = measure_seeds(measure, seeds);
  const Measurement& median = runs[runs.size() / 2];
  state.SetLabel(outcome(median.status, one.known));
  set_counters(state.counters, median);
  state.counters["sections"] = static_cast<double>(one.subject()->size());
  state.counters["limit"] = limit;
  state.counters["seeds"] = static_cast<double>(runs.size());
  if (runs.back().status != Status::unknown) state.counters["worst"] = runs.back().total;
  return median;
}

/// A case, and the ledger that all of its benchmarks share.
struct Contest {
  explicit Contest(Case source) : one(std::move(source)), ledger(std::make_shared<Ledger>(one.known)) {}

  [[nodiscard]] std::string name(const std::string& suite, const std::string& solver) const {
    return suite + "/" + one.family + "/" + one.name + "/" + solver;
  }

  Case one;
  std::shared_ptr<Ledger> ledger;
};

Registry::Body horario_body(const Contest& contest, const engine::Options& options, unsigned seeds,
                            Limits limits) {
  return [=](benchmark::State& state) {
    const auto measure = [&](unsigned seed) {
      engine::Options seeded = options;
      seeded.seed = seed;
      return measure_horario(*contest.one.subject(), *contest.ledger, seeded, limits);
    };
    return report_seeds(state, contest.one, measure, seeds, limits.time_limit).total;
  };
}

Registry::Body peer_body(const Contest& contest, const Peer& peer, const Settings& settings) {
  return [=](benchmark::State& state) {
    if (!peer.missing.empty()) {
      state.SetLabel("skipped: " + peer.missing);
      return 0.0;
    }
    const double limit =
        settings.full_limits ? settings.time_limit : contest.ledger->peer_limit(settings.time_limit);
    const auto measure = [&](unsigned seed) {
      return measure_peer(*contest.one.subject(), *contest.ledger, peer, seed, {limit, settings.min_time});
    };
    try {
      const Measurement median = report_seeds(state, contest.one, measure, settings.peer_seeds, limit);
      if (median.status != Status::unknown) contest.ledger->peer_settled(median.total);
      return median.total;
    } catch (const NotApplicable& why) {
      state.SetLabel(std::string("not applicable: ") + why.what());
      return 0.0;
    }
  };
}

void add_count(Registry& registry, Case one, const Settings& settings) {
  one.subject = [counting = one.counting] { return counting; };
  one.known = Status::unknown;
  const Contest contest(std::move(one));
  registry.add(contest.name("counts", "horario"),
               horario_body(contest, {}, settings.seeds, {settings.time_limit, settings.min_time}));
}

void add_strategies(Registry& registry, const Contest& contest, const Settings& settings) {
  const Limits limits{settings.strategy_limit, settings.min_time / 10};
  std::vector<engine::Choice<engine::Isa>> isas;  // The widest is last.
  std::ranges::copy_if(engine::isas, std::back_inserter(isas), [](const auto& isa) {
    return isa.value != engine::Isa::automatic && engine::supported(isa.value);
  });
  for (const auto& propagation : engine::propagations) {
    for (const auto& order : engine::orders) {
      const bool usual =
          propagation.value == engine::Propagation::automatic && order.value == engine::Order::automatic;
      for (const auto& isa : std::span(isas).last(usual || settings.all_isas ? isas.size() : 1)) {
        engine::Options options;
        options.propagation = propagation.value;
        options.order = order.value;
        options.isa = isa.value;
        std::string name(propagation.name);
        name.append("-").append(order.name).append("-").append(isa.name);
        registry.add(contest.name("strategies", name),
                     horario_body(contest, options, settings.strategy_seeds, limits));
      }
    }
  }
}

}  // namespace

void add_solver_suites(Registry& registry, const Settings& settings) {
  std::vector<Contest> contests;
  for (Case& one : comparison_cases(settings)) contests.emplace_back(std::move(one));
  const std::vector<Peer> others = peers();
  const Limits limits{settings.time_limit, settings.min_time};
  for (const Contest& contest : contests) {
    registry.add(contest.name("peers", "horario"), horario_body(contest, {}, settings.seeds, limits));
    for (const Peer& peer : lineup(contest.one.kind, others, settings.all_peers))
      registry.add(contest.name("peers", peer.name), peer_body(contest, peer, settings));
  }
  for (const Contest& contest : contests)
    if (contest.one.counting) add_count(registry, contest.one, settings);
  for (const Contest& contest : contests)
    if (contest.one.for_strategies) add_strategies(registry, contest, settings);
  for (Case& one : scaling_cases(settings)) {
    const Contest contest(std::move(one));
    registry.add(contest.name("scaling", "horario"), horario_body(contest, {}, settings.seeds, limits));
  }
}

}  // namespace horario::bench
