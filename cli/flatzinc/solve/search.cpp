#include "solve/search.hpp"

#include <ostream>

#include "error.hpp"
#include "solve/branching.hpp"
#include "solve/builder.hpp"

namespace horario::flatzinc {
namespace {

engine::Options options_for(const Settings& settings, std::ostream& log) {
  const Deadline& deadline = settings.deadline;
  engine::Options options;
  options.seed = settings.seed;
  options.threads = settings.threads;
  options.stop = deadline.stop;
  if (deadline.limit) options.time_limit = std::max(*deadline.limit - deadline.elapsed(), Seconds(0));
  if (settings.free_search) options.follow = engine::Follow::in_turns;
  if (settings.fixed_search) options.follow = engine::Follow::always;
  if (!settings.verbose) return options;
  options.progress = [&deadline, &log, due = Seconds(1)](const engine::Statistics& statistics) mutable {
    if (deadline.elapsed() < due) return;
    due = deadline.elapsed() + Seconds(1);
    log << "% " << deadline.elapsed().count() << " s: " << statistics.nodes << " nodes, "
        << statistics.failures << " failures, " << statistics.restarts << " restarts\n";
  };
  return options;
}

engine::Result run_engine(const Model& model, const engine::Problem& problem, Variables& variables,
                          const Settings& settings, const std::function<void(const Values&)>& found,
                          std::ostream& log) {
  engine::Options options = options_for(settings, log);
  const auto report = [&](const auto& solution) {
    found([&](Term term) { return variables.value(solution, term); });
  };
  if (model.goal != Goal::satisfy) {
    options.on_better = report;
    const engine::Expression objective = variables.expression(model.objective);
    if (model.goal == Goal::minimise) return engine::minimise(problem, objective, options);
    return engine::maximise(problem, objective, options);
  }
  std::uint64_t wanted =
      settings.count.value_or(settings.all ? std::numeric_limits<std::uint64_t>::max() : 1);
  if (wanted == 1) {
    engine::Result result = engine::solve(problem, options);
    if (result.status == engine::Status::solved) report(result);
    return result;
  }
  const auto visit = [&](engine::Solution solution) {
    report(solution);
    return --wanted > 0;
  };
  return engine::for_each_solution(problem, visit, options);
}

}  // namespace

Outcome search(const Model& model, const Settings& settings, const std::function<void(const Values&)>& found,
               std::ostream& log) {
  engine::Problem problem;
  Builder builder(model, problem);
  builder.build(settings.deadline);
  try {
    add_branching(model, builder.variables(), problem, log);
    const Clock::time_point start = Clock::now();
    const engine::Result result = run_engine(model, problem, builder.variables(), settings, found, log);
    return {result.exhausted, result.statistics, Clock::now() - start};
  } catch (const std::invalid_argument& refusal) {
    throw Error(model.solve_line, refusal.what());
  }
}

}  // namespace horario::flatzinc
