#include "tasks/fewest_conflicts.hpp"

#include <algorithm>
#include <cstdint>

#include "search/eviction.hpp"
#include "search/journal.hpp"

namespace horario::detail {
namespace {

/// In a larger instance, some of the conflicts that annealing leaves are sure to defeat eviction.
constexpr Event most_evicted_again = 2'000;

/// Has eviction look for places with no conflict at all, for `patience` steps. Events that it finds none for
/// go wherever the hard rules allow. Empty if even that fails.
std::vector<Place> evict_conflicts(const Instance& instance, const Solution& solution, std::uint64_t patience,
                                   Run& run) {
  Eviction strict(instance, solution, run.next_seed());
  if (strict.run(patience, run) == 0) return strict.places();
  strict.settle();
  Eviction rest(instance, {strict.places()}, run.next_seed());
  return rest.run(200 + std::uint64_t{instance.events}, run) == 0 ? rest.places() : std::vector<Place>();
}

bool students_have_a_choice(const Instance& instance, const Solution& solution) {
  Assignment assignment(instance, solution, Assignment::Use::sectioning, 0);
  return Journal(assignment).decides();
}

}  // namespace

void lower_conflicts(const Instance& instance, const Annealing& how, Solution& solution, Run& run) {
  if (instance.tuning.conflict == 0 || run.too_late_to_start()) return;
  const auto conflicts_of = [&](const Solution& one) {
    Assignment assignment(instance, one, Assignment::Use::sectioning, 0);
    return Journal(assignment).cost();
  };
  const auto evict = [&](std::uint64_t patience, double share) {
    // An old timetable is not to be thrown about.
    if (how.bias || run.too_late_to_start() || conflicts_of(solution) == 0) return;
    run.allow(share);
    Solution next{evict_conflicts(instance, solution, patience, run), solution.enrolments};
    run.allow(1);
    if (!next.places.empty() && conflicts_of(next) < conflicts_of(solution)) solution = std::move(next);
  };
  run.begin("sectioning");
  // Where students have no choice, this is a colouring, which eviction is far better at.
  const bool choice = students_have_a_choice(instance, solution);
  if (!choice) evict(std::min<std::uint64_t>(200 * std::uint64_t{instance.events}, 100'000), 0.4);
  solution =
      anneal(instance, std::move(solution),
             {run.time_left() ? 0.65 : how.share, how.bias, how.held, Assignment::Use::sectioning}, run);
  if (choice && instance.events <= most_evicted_again) evict(20 * std::uint64_t{instance.events}, 0.2);
}

}  // namespace horario::detail
