// Random moves on an Assignment, each judged by the checker.
#pragma once

#include <doctest/doctest.h>

#include <horario/model/check.hpp>

#include "compile/semester.hpp"
#include "search/journal.hpp"
#include "support/dice.hpp"
#include "tasks/first.hpp"

namespace horario::testing {

struct RandomWalk {
  int steps;
  std::size_t most_moves;  ///< In one step.
  Id longest_skip;         ///< From one class that moves to the next.
  unsigned made = 0;
  unsigned refused = 0;

  /// Requires that just the valid steps are made, at the checker's score. An impossible semester is skipped.
  void run(const Semester& semester, unsigned seed) {
    const detail::CompiledSemester compiled(semester);
    const SolveOptions options;
    detail::Run search(options);
    const detail::Found first = detail::find_first(compiled.instance, search);
    if (first.status != Status::solved) return;
    detail::Assignment assignment(compiled.instance, {first.places}, detail::Assignment::Use::proving, seed);
    detail::Journal journal(assignment);
    Dice dice(seed);
    for (int step = 0; step < steps; ++step) {
      std::vector<detail::Place> places = assignment.places();
      const double before = journal.cost();
      for (Id event = dice.below(places.size()); event < places.size() && journal.taken().size() < most_moves;
           event += 1 + dice.below(longest_skip)) {
        const auto rooms = compiled.instance.rooms_of(event);
        const auto openings = assignment.openings.of(event);
        places[event] = {openings[dice.below(openings.size())].time, rooms[dice.below(rooms.size())].id};
        journal.take(event);
      }
      const Report report = check(semester, compiled.timetable(places));
      REQUIRE(put_back(assignment, journal, places) == report.valid());
      REQUIRE(journal.cost() == doctest::Approx(report.valid() ? report.score(semester.style) : before));
      ++(report.valid() ? made : refused);
    }
  }

  static bool put_back(detail::Assignment& assignment, detail::Journal& journal,
                       const std::vector<detail::Place>& places) {
    detail::Blockers nobody(assignment.instance.events);
    nobody.rewind(0, 1);
    for (const auto& [event, was] : journal.taken()) {
      const detail::Seat seat = assignment.openings.seat_for(event, places[event]);
      if (!assignment.block_time(event, seat, nobody) || !assignment.block_room(event, seat, nobody)) {
        journal.undo();
        return false;
      }
      journal.put(event, seat, assignment.cost_of(event, seat));
    }
    return journal.keep(1e9);
  }
};

}  // namespace horario::testing
