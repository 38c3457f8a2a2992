#include "improve/improve.hpp"

#include <future>
#include <horario/engine/detail/search/annealing.hpp>

#include "improve/moves.hpp"

namespace horario::detail {
namespace {

using Clock = std::chrono::steady_clock;

/// About 2 s for a department of 80 classes. It falls quickly below that, and grows slowly above.
double default_work(std::size_t classes) {
  const double departments = static_cast<double>(classes) / 80;
  const double fourth_root = std::sqrt(std::sqrt(departments));
  return 45e6 * (departments < 1 ? departments * departments : fourth_root * std::sqrt(fourth_root));
}

/// What a poor move costs under the semester's weights, in units of the default ones.
double cost_scale(const Semester& semester) {
  const Weights& weights = semester.weights;
  const double scale = (weights.idle + weights.day / 60) / 2 * std::max(1.0, weights.professor);
  return scale > 0 ? scale : 1;
}

struct Outcome {
  Plan plan;
  double change = 0;
  std::uint64_t steps = 0;
};

class Annealer {
 public:
  Annealer(const Choices& choices, const Run& run, const Effort& effort, const Bias& bias,
           const RoomBook* book)
      : choices_(choices),
        book_(book),
        run_(run),
        effort_(effort),
        bias_(bias),
        options_(run.options_for(phase)) {}

  [[nodiscard]] unsigned threads() const { return options_.threads; }

  /// Only thread 0, the caller's, reports progress.
  [[nodiscard]] Outcome run(Plan start, unsigned thread) const {
    Random random(Random(options_.seed).next() + Random(~effort_.seed).next() + thread);
    Outcome outcome{std::move(start)};
    double work_before = 0;
    for (double done = 0; done < 1;) {
      Landscape landscape(choices_, outcome.plan.values);
      Moves moves(choices_, landscape, bias_);
      if (book_ != nullptr) moves.seat(*book_, outcome.plan);
      if (moves.movable() == 0) break;
      // The weeks that large cohorts are held to go stale, so they are chosen afresh a few times.
      const double pause = landscape.exact() ? 1 : done + 0.25;
      const double hot = 45 * cost_scale(choices_.semester());
      const double cold = 6 * cost_scale(choices_.semester());
      engine::detail::anneal(moves, hot * effort_.heat, cold * std::min(1.0, 4 * effort_.heat), random, [&] {
        if (thread == 0) run_.report(phase, outcome.steps + moves.steps(), moves.best_cost());
        done = progress(work_before + static_cast<double>(moves.work()), moves.movable());
        return done < pause ? done : 1;
      });
      // Whatever noise is left at the last temperature goes in a short descent.
      for (std::size_t step = 0;
           step < 200 * moves.movable() && done >= 1 && (step % 256 != 0 || !run_.stopped()); ++step)
        moves.step(random, 0);
      work_before += static_cast<double>(moves.work());
      outcome = {{moves.best(), moves.best_rooms()},
                 outcome.change + moves.best_change(),
                 outcome.steps + moves.steps()};
    }
    return outcome;
  }

 private:
  static constexpr std::string_view phase = "improving";

  [[nodiscard]] double progress(double work, std::size_t classes) const {
    if (run_.stopped()) return 1;
    if (!options_.time_limit) return work / (effort_.share * default_work(classes));
    // A little is left for the descent and the checker.
    return (Clock::now() - start_) / (0.96 * effort_.share * *options_.time_limit);
  }

  const Choices& choices_;
  const RoomBook* book_;  ///< Null if there are no rooms.
  const Run& run_;
  const Effort& effort_;
  const Bias& bias_;
  engine::Options options_;
  Clock::time_point start_ = Clock::now();
};

Plan anneal_plan(const Choices& choices, const RoomBook* book, Plan plan, Run& run, const Effort& effort,
                 const Bias& bias) {
  if (run.stopped() || effort.share <= 0) return plan;
  const Annealer annealer(choices, run, effort, bias, book);
  std::vector<std::future<Outcome>> others;
  for (unsigned thread = 1; thread < annealer.threads(); ++thread)
    others.push_back(
        std::async(std::launch::async, [&annealer, plan, thread] { return annealer.run(plan, thread); }));
  Outcome best = annealer.run(std::move(plan), 0);
  engine::Statistics statistics;
  statistics.nodes = best.steps;
  for (std::future<Outcome>& other : others) {
    Outcome outcome = other.get();
    statistics.nodes += outcome.steps;
    if (outcome.change < best.change) best = std::move(outcome);
  }
  run.count(statistics);
  return std::move(best.plan);
}

}  // namespace

std::vector<Value> improve(const Choices& choices, std::vector<Value> values, Run& run, const Effort& effort,
                           const Bias& bias) {
  return anneal_plan(choices, nullptr, {std::move(values), {}}, run, effort, bias).values;
}

Plan improve(const RoomBook& book, Plan plan, Run& run, const Effort& effort, const Bias& bias) {
  return anneal_plan(book.choices(), &book, std::move(plan), run, effort, bias);
}

}  // namespace horario::detail
