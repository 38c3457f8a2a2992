#include "rooms/refine_plan.hpp"

#include <stdexcept>

#include "exact/fewest_moves.hpp"
#include "improve/improve.hpp"
#include "rooms/other_plans.hpp"
#include "rooms/seating.hpp"
#include "rooms/usher.hpp"

namespace horario::detail {
namespace {

Report checked_plan(const RoomBook& book, const Plan& plan) {
  Report report = check(book.choices().semester(), book.timetable(plan));
  if (!report.valid())
    throw std::logic_error("horario: the checker refused the solver's timetable: " +
                           report.violations.front().message);
  return report;
}

Plan polished(const RoomBook& book, const Plan& plan) {
  Seating seating(book, plan);
  seating.polish();
  return seating.plan();
}

Plan annealed(const RoomBook& book, const Plan& plan, Run& run, const Effort& effort, const Bias& bias = {}) {
  return polished(book, improve(book, polished(book, plan), run, effort, bias));
}

std::vector<Id> moved_sections(const Timetable& old, const Timetable& now) {
  std::vector<Id> moved;
  for (Id id = 0; id < old.placements.size(); ++id) {
    const auto& [block, room] = old.placements[id];
    if ((!block.empty() && block != now.placements[id].block) ||
        (!room.empty() && room != now.placements[id].room))
      moved.push_back(id);
  }
  return moved;
}

/// The fewest moves that the times alone demand are a lower bound, and a proof if the rooms add none.
Plan repaired(const RoomBook& plain, Plan plan, const SolveOptions& options, Run& run, Answer& answer) {
  const Choices& choices = plain.choices();
  const Timetable& old = *options.from;
  const Stays stays(choices, old);
  // No saving can pay for a move that costs more than the whole timetable.
  const double price = 2 * checked_plan(plain, plan).cost.value_or(0) + 1000;
  const RoomBook book(choices, &old, price);
  const auto moves = [&](const Plan& some) { return moved_sections(old, book.timetable(some)).size(); };
  const auto offer = [&](Plan other) {
    if (moves(other) <= moves(plan)) plan = std::move(other);
  };

  const FewestMoves fewest = find_fewest_moves(choices, stays, plan.values, run);
  answer.statistics += fewest.statistics;
  const engine::Options search = run.options_for("searching");
  Rounds rounds(search);
  std::vector<Var> waiting;
  if (const auto near =
          usher(book, fewest.values, 1000 + 10 * std::uint64_t{choices.classes()}, rounds, waiting))
    offer(polished(book, *near));
  const std::size_t bound = fewest.proved ? stays.moved(fewest.values).size() : 0;
  if (moves(plan) > 0 && (moves(plan) > bound || !options.first))
    offer(
        annealed(book, plan, run, {}, [&](Var var, Value value) { return price * stays.moves(var, value); }));
  answer.fewest_moves = moves(plan) == bound;
  answer.moved = moved_sections(old, book.timetable(plan));
  return plan;
}

}  // namespace

void refine_plan(const Choices& choices, Plan plan, const SolveOptions& options, Run& run, Answer& answer) {
  const RoomBook book(choices);
  Effort effort;
  // Alternatives need their part of a time limit; the best gets a double one.
  if (options.search.time_limit && options.alternatives > 1) effort.share = 2 / (options.alternatives + 1.0);
  if (options.from)
    plan = repaired(book, std::move(plan), options, run, answer);
  else if (!options.first)
    plan = annealed(book, plan, run, effort);
  answer.timetable = book.timetable(plan);
  answer.report = checked_plan(book, plan);
  add_other_plans(book, plan, options, run, answer);
}

}  // namespace horario::detail
