#include "itc/solve/search.hpp"

#include <future>
#include <horario/engine/detail/search/annealing.hpp>

#include "itc/solve/neighbourhood.hpp"
#include "itc/solve/placing.hpp"

namespace horario::detail::itc {
namespace {

constexpr double steps_for_class = 10'000;
constexpr std::uint64_t patience_for_class = 5'000;

/// An upper bound on the students that a course can take.
std::int64_t places_in(const Problem& problem, const Course& course) {
  std::int64_t total = 0;
  for (const Course::Config& config : course.configs) {
    std::int64_t least = std::numeric_limits<int>::max();
    for (const Course::Subpart& subpart : config) {
      std::int64_t places = 0;
      for (const Id id : subpart) places += problem.classes[id].limit;
      least = std::min(least, places);
    }
    total += least;
  }
  return total;
}

Outcome out_of_places(const Problem& problem, Id course) {
  const auto wants = [course](const Student& student) {
    return std::count(student.courses.begin(), student.courses.end(), course) != 0;
  };
  const std::int64_t demand = std::count_if(problem.students.begin(), problem.students.end(), wants);
  const std::int64_t places = places_in(problem, problem.courses[course]);
  Outcome outcome;
  outcome.status = demand > places ? Status::impossible : Status::unknown;
  outcome.explanation =
      "Course " + problem.courses[course].id + " has " + std::to_string(demand) + " students, but " +
      (demand > places ? "only " + std::to_string(places) + " places."
                       : "the limits of its classes and their parents left some without a place.");
  for (Id id = 0; id < problem.classes.size(); ++id)
    if (problem.classes[id].course == course) outcome.culprits.push_back(id);
  return outcome;
}

/// One thread's search. Only thread 0, the caller's, reports progress.
class Attempt {
 public:
  Attempt(const Problem& problem, const SolveOptions& options, const Run& run, unsigned thread,
          std::stop_token over)
      : options_(options),
        run_(run),
        reports_(thread == 0),
        over_(std::move(over)),
        random_(Random(options.search.seed).next() + thread),
        board_(problem),
        sectioning_(board_) {}

  Outcome solve() && {
    const Problem& problem = board_.problem;
    for (Id id = 0; id < problem.classes.size(); ++id)
      if (board_.openings(id).empty())
        return {Status::impossible,
                {},
                0,
                0,
                "Class " + problem.classes[id].id +
                    " has no time that its distributions allow and at which one of its rooms is available.",
                {id}};
    if (const Id course = sectioning_.enrol_all(); course != none) return out_of_places(problem, course);
    if (place_all()) improve();
    return std::move(outcome_);
  }

 private:
  bool place_all() {
    Placing placing(board_, random_);
    const bool endless = options_.search.time_limit.has_value() && board_.choices().size() > 20;
    const bool placed =
        placing.run(endless ? ~std::uint64_t{0} : patience_for_class * board_.choices().size(), [&] {
          if (placing.steps % 256 != 0) return false;
          if (reports_) run_.report("searching", placing.steps);
          return run_.stopped() || over_.stop_requested();
        });
    outcome_.nodes = placing.steps;
    if (placed) return true;
    outcome_.culprits = placing.hardest(10);
    outcome_.explanation = "The hardest classes to place were";
    for (const Id id : outcome_.culprits)
      outcome_.explanation += (id == outcome_.culprits.front() ? " " : ", ") + board_.problem.classes[id].id;
    outcome_.explanation += '.';
    return false;
  }

  void keep_if_best(Cost cost) {
    if (outcome_.status == Status::solved && cost >= outcome_.cost) return;
    outcome_.status = Status::solved;
    outcome_.cost = cost;
    outcome_.solution = {board_.choices(), sectioning_.enrolments()};
  }

  void improve() {
    Neighbourhood moves(board_, sectioning_);
    keep_if_best(moves.cost());
    if (options_.first || moves.movable() == 0) return;
    const auto start = std::chrono::steady_clock::now();
    const auto time_left = run_.options_for("improving").time_limit;
    const double work = steps_for_class * static_cast<double>(board_.choices().size());
    // Copying every student is dear, so in a large problem the best is looked for only now and then.
    const std::uint64_t interval = 256 * (1 + board_.problem.students.size() / 16);
    const double hot = 1.5 * moves.typical_penalty();
    engine::detail::anneal(moves, hot, std::max(0.2, hot / 300), random_, [&] {
      if (moves.steps % interval == 0) keep_if_best(moves.cost());
      if (reports_)
        run_.report("improving", outcome_.nodes + moves.steps, static_cast<double>(outcome_.cost));
      if (run_.stopped() || moves.cost() == 0) return 1.0;
      // A little time is left for the checker and the files.
      return time_left ? (std::chrono::steady_clock::now() - start) / (0.99 * *time_left)
                       : static_cast<double>(moves.steps) / work;
    });
    keep_if_best(moves.cost());
    outcome_.nodes += moves.steps;
  }

  const SolveOptions& options_;
  const Run& run_;
  bool reports_;
  std::stop_token over_;
  Random random_;
  Board board_;
  Sectioning sectioning_;
  Outcome outcome_;
};

}  // namespace

Outcome search(const Problem& problem, const SolveOptions& options) {
  const Run run(options);
  std::stop_source over;  // Once one thread is done, those still without a solution give up.
  const auto attempt = [&](unsigned thread) {
    Outcome outcome = Attempt(problem, options, run, thread, over.get_token()).solve();
    if (outcome.status != Status::unknown) over.request_stop();
    return outcome;
  };
  std::vector<std::future<Outcome>> others;
  for (unsigned thread = 1; thread < options.search.threads; ++thread)
    others.push_back(std::async(std::launch::async, attempt, thread));
  Outcome best = attempt(0);
  for (std::future<Outcome>& other : others) {
    Outcome outcome = other.get();
    if (outcome.status == Status::solved && (best.status != Status::solved || outcome.cost < best.cost))
      std::swap(best, outcome);
    best.nodes += outcome.nodes;
  }
  return best;
}

}  // namespace horario::detail::itc
