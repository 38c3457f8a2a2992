// Horario's search on each puzzle.
#include <optional>

#include "horario_models.hpp"
#include "runs.hpp"

namespace horario::bench::classic {
namespace {

using namespace for_horario;

struct Plan {
  Variables variables;
  std::optional<Pick> pick{};  ///< Without one, the engine branches as it likes.
  Take take = Take::least;
  Order order = Order::automatic;  ///< Under Order::input it learns nothing.
  Propagation propagation = Propagation::fc;
};

Plan plan(Problem& problem, const Instance& instance) {
  switch (instance.puzzle) {
    case Puzzle::sudoku:
      return {sudoku(problem, instance.clues), Pick::input, Take::lower_half, Order::input,
              Propagation::automatic};
    case Puzzle::money:
      return {money(problem), Pick::fewest_values, Take::median, Order::input};
    case Puzzle::all_queens:
      return {queens(problem, instance.size), Pick::fewest_values, Take::least, Order::input};
    case Puzzle::queens:
      return {queens(problem, instance.size), Pick::fewest_values, Take::median, Order::input};
    case Puzzle::magic_square:
      return {magic_square(problem, instance.size), Pick::weighted, Take::random};
    case Puzzle::golomb:
      return {.variables = golomb(problem, instance.size), .order = Order::input};
    case Puzzle::job_shop:
      break;
  }
  return {job_shop(problem, instance), Pick::fewest_values, Take::least};
}

Run search(Problem& problem, const Instance& instance, const Plan& chosen, Options options) {
  if (chosen.pick) problem.branch(chosen.variables, *chosen.pick, chosen.take);
  options.order = chosen.order;
  options.propagation = chosen.propagation;

  Result result;
  if (instance.counts())
    result = count_solutions(problem, options);
  else if (instance.minimises())
    result = minimise(problem, chosen.variables.back(), options);
  else
    result = solve(problem, options);

  Run run{result.exhausted, {{}, result.statistics.solutions}, result.statistics};
  if (result.status != Status::solved) return run;
  if (!instance.counts() && !instance.minimises()) run.finished = true;
  for (const IntVar variable : chosen.variables)
    run.answer.values.push_back(static_cast<int>(result[variable]));
  return run;
}

}  // namespace

Run run_horario(const Instance& instance, const Options& options) {
  Problem problem;
  return search(problem, instance, plan(problem, instance), options);
}

std::size_t set_up_horario(const Instance& instance) {
  Problem problem;
  return plan(problem, instance).variables.size();
}

}  // namespace horario::bench::classic
