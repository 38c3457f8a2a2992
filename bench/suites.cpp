#include "suites.hpp"

#include <algorithm>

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
}

Registry::Body median_of_seeds(const Case& subject, const Measure& measure, unsigned seeds, double limit) {
  return [=](benchmark::State& state) {
    const std::vector<Measurement> runs = measure_seeds(measure, seeds);
    const Measurement& median = runs[runs.size() / 2];
    state.SetLabel(outcome(median.status, subject.known));
    set_counters(state.counters, median);
    state.counters["sections"] = static_cast<double>(subject.semester().sections.size());
    state.counters["limit"] = limit;
    state.counters["seeds"] = static_cast<double>(runs.size());
    if (runs.back().status != Status::unknown) state.counters["worst"] = runs.back().total;
    return median.total;
  };
}

Registry::Body horario_body(const Case& subject, const engine::Options& options, unsigned seeds,
                            Limits limits) {
  const auto measure = [=](unsigned seed) {
    engine::Options seeded = options;
    seeded.seed = seed;
    return measure_horario(subject, seeded, limits);
  };
  return median_of_seeds(subject, measure, seeds, limits.time_limit);
}

Registry::Body peer_body(const Case& subject, const Peer& peer, unsigned seeds, Limits limits) {
  if (!peer.missing.empty())
    return [why = peer.missing](benchmark::State& state) {
      state.SetLabel("skipped: " + why);
      return 0.0;
    };
  const auto measure = [=](unsigned seed) { return measure_peer(subject, peer, seed, limits); };
  return median_of_seeds(subject, measure, seeds, limits.time_limit);
}

std::string prefix(const std::string& suite, const Case& subject) {
  return suite + "/" + subject.family + "/" + subject.name + "/";
}

void add_strategies(Registry& registry, const Case& subject, const Settings& settings) {
  const Limits limits{settings.strategy_limit, settings.min_time / 10};
  for (const auto& propagation : engine::propagations) {
    for (const auto& order : engine::orders) {
      for (const auto& isa : engine::isas) {
        if (isa.value == engine::Isa::automatic || !engine::supported(isa.value)) continue;
        engine::Options options;
        options.propagation = propagation.value;
        options.order = order.value;
        options.isa = isa.value;
        std::string name = prefix("strategies", subject);
        name.append(propagation.name).append("-").append(order.name).append("-").append(isa.name);
        registry.add(name, horario_body(subject, options, settings.seeds, limits));
      }
    }
  }
}

}  // namespace

void Registry::add(const std::string& name, Body body, benchmark::TimeUnit unit) {
  const auto run = [this, body = std::move(body)](benchmark::State& state) {
    while (state.KeepRunning()) {
      try {
        state.SetIterationTime(body(state));
      } catch (const std::exception& error) {
        ++failures_;
        state.SkipWithError(error.what());
      }
    }
  };
  benchmark::RegisterBenchmark(name.c_str(), run)->Iterations(1)->UseManualTime()->Unit(unit);
}

void add_solver_suites(Registry& registry, const Settings& settings) {
  const std::vector<Case> cases = comparison_cases(settings);
  const std::vector<Peer> others = peers();
  const Limits limits{settings.time_limit, settings.min_time};
  for (const Case& subject : cases) {
    registry.add(prefix("peers", subject) + "horario", horario_body(subject, {}, settings.seeds, limits));
    for (const Peer& peer : others)
      registry.add(prefix("peers", subject) + peer.name,
                   peer_body(subject, peer, settings.peer_seeds, limits));
  }
  for (const Case& subject : cases)
    if (subject.for_strategies) add_strategies(registry, subject, settings);
  for (const Case& subject : scaling_cases(settings.mode))
    registry.add(prefix("scaling", subject) + "horario", horario_body(subject, {}, settings.seeds, limits));
}

}  // namespace horario::bench
