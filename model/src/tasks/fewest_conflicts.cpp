#include "tasks/fewest_conflicts.hpp"
#include <algorithm>
#include <cstdint>
#include "search/eviction.hpp"

namespace horario::detail {
namespace {

double price_of_conflicts(const Instance& instance, const Solution& solution) {
  return Assignment(instance, solution, Assignment::Use::sectioning, 0).cost();
}

/// Has eviction look for places with no conflict at all. Those that it cannot find one for go wherever the
/// hard rules allow, and that is kept if it is better.
void evict_conflicts(const Instance& instance, Solution& solution, Run& run) {
  const std::uint64_t events = instance.events;
  Eviction strict(instance, solution, run.next_seed());
  if (strict.run(std::min<std::uint64_t>(200 * events, 100'000), run) == 0) {
    solution.places = strict.places();
    return;
  }
  strict.settle();
  strict.run(events, run);
  Eviction rest(instance, {strict.places()}, run.next_seed());
  if (rest.run(200 + events, run) != 0) return;
  Solution next{rest.places(), solution.enrolments};
  if (price_of_conflicts(instance, next) < price_of_conflicts(instance, solution)) solution = std::move(next);
}

}  // namespace

void lower_conflicts(const Instance& instance, const Annealing& how, Solution& solution, Run& run) {
  if (instance.tuning.conflict == 0 || run.stopped() || price_of_conflicts(instance, solution) == 0) return;
  run.begin("sectioning");
  run.allow(0.25);
  // An old timetable is not to be thrown about.
  if (!how.bias) evict_conflicts(instance, solution, run);
  run.allow(1);
  solution =
      anneal(instance, std::move(solution),
             {run.time_left() ? 1.0 / 3 : how.share, how.bias, how.held, Assignment::Use::sectioning}, run);
}

}  // namespace horario::detail
