#include <horario/model/read.hpp>
#include <horario/model/solve.hpp>
#include <stdexcept>

#include "alternatives/alternatives.hpp"
#include "exact/fewest_moves.hpp"
#include "exact/optimum.hpp"
#include "explain/explain.hpp"
#include "improve/improve.hpp"
#include "rooms/refine_plan.hpp"
#include "solve/first.hpp"
#include "solve/run.hpp"

namespace horario {
namespace detail {
namespace {

/// The phases that follow the first timetable.
class Refinement {
 public:
  Refinement(const Choices& choices, const SolveOptions& options, Run& run, std::vector<Value> values)
      : choices_(choices), options_(options), run_(run), values_(std::move(values)) {}

  void fill(Answer& answer) && {
    if (options_.from) {
      repair(*options_.from, answer);
    } else if (!options_.first) {
      answer.optimal = lower_cost(all_openings(choices_), 1);
    }
    answer.timetable = choices_.timetable(values_);
    answer.report = checked(answer.timetable);
    if (stays_) answer.moved = stays_->moved(values_);
    add_alternatives(choices_, values_, options_, run_, bias_, answer);
  }

 private:
  /// Of a time limit, what goes to finding a good timetable before a second try at a proof.
  static constexpr double share_before_proof = 0.02;

  [[nodiscard]] Report checked(const Timetable& timetable) const {
    Report report = check(choices_.semester(), timetable);
    if (!report.valid())
      throw std::logic_error("horario: the checker refused the solver's timetable: " +
                             report.violations.front().message);
    return report;
  }

  void repair(const Timetable& old, Answer& answer) {
    const Stays& stays = stays_.emplace(choices_, old);
    FewestMoves fewest = find_fewest_moves(choices_, stays, std::move(values_), run_);
    values_ = std::move(fewest.values);
    answer.statistics += fewest.statistics;
    answer.fewest_moves = fewest.proved;
    if (options_.first && fewest.proved) return;
    // No saving can pay for a move that costs more than the whole timetable.
    const double price = 2 * checked(choices_.timetable(values_)).cost.value_or(0) + 1000;
    bias_ = [&stays, price](Var var, Value value) { return price * stays.moves(var, value); };
    if (fewest.proved)
      answer.optimal = lower_cost(fewest.openings, share_for(fewest.openings));
    else
      anneal(1, 0);  // Even with `first`, as it is now the best hope of fewer moves.
  }

  /// The default effort is for a whole semester, and is wasted where few classes can move.
  [[nodiscard]] double share_for(const Openings& openings) const {
    if (options_.search.time_limit) return 1;
    const auto free =
        std::count_if(openings.begin(), openings.end(), [](const auto& o) { return o.size() > 1; });
    return std::min(1.0, 4 * static_cast<double>(free) / std::max(1U, choices_.classes()));
  }

  /// True if the result is proved the cheapest. The smallest cases are, before any annealing.
  bool lower_cost(const Openings& openings, double share) {
    const auto prove = [&] { return seek_optimum(choices_, openings, bias_, values_, run_); };
    const Proof proof = prove();
    if (proof == Proof::optimal) return true;
    if (proof == Proof::unfinished) {
      const bool timed = options_.search.time_limit.has_value();
      anneal(timed ? share_before_proof : share, 0);
      if (prove() == Proof::optimal) return true;
      if (timed) anneal(share, 1);
    } else {
      anneal(share, 0);
    }
    return false;
  }

  void anneal(double share, std::uint64_t seed) {
    if (run_.stopped()) return;
    Effort effort;
    effort.share = share;
    // Alternatives need their part of a time limit; the best gets a double one.
    if (options_.search.time_limit && options_.alternatives > 1)
      effort.share *= 2 / (options_.alternatives + 1.0);
    effort.seed = seed;
    values_ = improve(choices_, std::move(values_), run_, effort, bias_);
  }

  const Choices& choices_;
  const SolveOptions& options_;
  Run& run_;
  std::vector<Value> values_;
  std::optional<Stays> stays_;
  Bias bias_;
};

}  // namespace
}  // namespace detail

Answer solve(const Semester& semester, const SolveOptions& options) {
  if (!semester.rooms.empty() && options.from && options.alternatives > 1)
    throw InputError({{"--alternatives", 0, "", "", "cannot be used with --from when there is a rooms table",
                       "Leave one of the two out"}});
  detail::Run run(options);
  const detail::Choices choices(semester);
  detail::First first = detail::find_first(choices, run.options_for("searching"));
  run.count(first.statistics);
  Answer answer;
  answer.status = first.status;
  answer.statistics = first.statistics;
  if (first.status == Status::solved && !semester.rooms.empty())
    detail::refine_plan(choices, {std::move(first.values), std::move(first.rooms)}, options, run, answer);
  else if (first.status == Status::solved)
    detail::Refinement(choices, options, run, std::move(first.values)).fill(answer);
  else if (options.explain)
    answer.explanation = detail::explain(choices, first, run);
  return answer;
}

}  // namespace horario
