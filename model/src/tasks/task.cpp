#include "tasks/task.hpp"

#include "tasks/alternatives.hpp"
#include "tasks/fewest_conflicts.hpp"
#include "tasks/fewest_moves.hpp"
#include "tasks/optimum.hpp"
#include "tasks/spare_rooms.hpp"

namespace horario::detail {
namespace {

/// Of a time limit, what goes to finding a good timetable before a second try at a proof.
constexpr double share_before_proof = 0.02;

/// True if the result is proved the cheapest. The smallest cases are, before any annealing.
bool lower_cost(const Instance& instance, Annealing how, Solution& best, Run& run) {
  const Proof proof = seek_optimum(instance, how, best, run);
  if (proof == Proof::optimal) return true;
  const bool timed = run.time_left().has_value();
  if (proof == Proof::unfinished) {
    best =
        anneal(instance, std::move(best), {timed ? share_before_proof : how.share, how.bias, how.held}, run);
    if (seek_optimum(instance, how, best, run) == Proof::optimal) return true;
    if (!timed) return false;
  }
  // Alternatives need their part of a time limit; the best gets a double one.
  if (timed) how.share = 2 / (std::max(1U, run.options.alternatives) + 1.0);
  best = anneal(instance, std::move(best), how, run);
  return false;
}

}  // namespace

Outcome refine(const Task& task, Solution first, Run& run) {
  Outcome outcome{std::move(first)};
  Annealing how;
  FewestMoves fewest;
  if (const Homes* homes = task.homes) {
    fewest = find_fewest_moves(task.instance, *homes, outcome.best.places, run);
    outcome.fewest_moves = fewest.proved;
    // No saving can pay for a move that costs more than the whole timetable.
    const double price = 2 * task.judge(outcome.best) + 1000;
    how.bias = [homes, price](Event event, Place place) { return price * homes->moves(event, place); };
    how.held = fewest.held;
    // Few events can be away at once, however many might be.
    how.share = std::min(
        1.0, 3.0 * (1 + homes->moves(outcome.best.places) + homes->homeless) / (1 + task.instance.events));
  }
  if (!run.options.first) {
    lower_conflicts(task.instance, how, outcome.best, run);
    outcome.optimal =
        lower_cost(task.instance, how, outcome.best, run) && (task.homes == nullptr || fewest.proved);
  }
  // A class that is given a room has moved.
  if (task.homes == nullptr)
    give_out_spare_rooms(task.instance, outcome.best, run.options.first ? forbidden : 0);
  if (!fewest.proved) how.held = {};
  if (run.options.alternatives > 1) add_alternatives(task, how, outcome, run);
  return outcome;
}

}  // namespace horario::detail
