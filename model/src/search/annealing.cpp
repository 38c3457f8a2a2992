#include "search/annealing.hpp"

#include <future>

#include "search/moves.hpp"

namespace horario::detail {
namespace {

// The library's exp and log differ in their last bit between processors, and a seed must give one answer.

double portable_log(double x) {
  int exponent = 0;
  const double fraction = std::frexp(x, &exponent);
  const double z = (fraction - 1) / (fraction + 1);
  double sum = 0;
  for (int n = 19; n >= 1; n -= 2) sum = sum * z * z + 1.0 / n;
  return 2 * z * sum + exponent * 0.6931471805599453;
}

double portable_exp(double x) {
  double power = 1 + x / 65536;
  for (int i = 0; i < 16; ++i) power *= power;
  return power;
}

// The temperatures at which students' conflicts alone are lowered, in conflicts.
constexpr double hottest_conflict = 0.3;
constexpr double coldest_conflict = 0.007;

/// One thread's search. Only the caller's thread reports progress.
class Annealer {
 public:
  Annealer(const Instance& instance, Solution start, const Annealing& how, Run& run, bool reports)
      : best(std::move(start)),
        instance_(instance),
        how_(how),
        run_(run),
        reports_(reports),
        random_(Random(run.next_seed()).next()) {
    for (Event event = 0; event < instance.events; ++event)
      if (is_free(instance, how.held, event)) movable_.push_back(event);
    // Drawing the allowance before the move, from Metropolis's distribution, lets a bad move be dropped
    // early.
    for (std::size_t i = 0; i < allowances_.size(); ++i)
      allowances_[i] =
          -portable_log((static_cast<double>(i) + 0.5) / static_cast<double>(allowances_.size()));
  }

  void run() {
    for (bool last = false; !last && cost > 1e-6 && !run_.stopped();) {
      last = done_ >= 1;
      const auto before = run_.time_left();
      Assignment assignment(instance_, best, how_.use, random_.next(), how_.bias);
      if (before) set_up_ = *before - run_.time_left().value_or(*before);
      cost = assignment.cost();
      if (movable_.empty() && !assignment.decides()) return;
      Moves moves(assignment, movable_, random_);
      if (last)
        descend(assignment, moves);
      else
        cool(assignment, moves);
      work_ += static_cast<double>(assignment.work);
    }
  }

  Solution best;
  double cost = forbidden;

 private:
  void cool(Assignment& assignment, Moves& moves) {
    const Tuning& tuning = instance_.tuning;
    const double hot = assignment.priced() ? tuning.hot : hottest_conflict * tuning.conflict;
    const double span =
        portable_log((assignment.priced() ? tuning.cold : coldest_conflict * tuning.conflict) / hot);
    // The weeks that large cohorts are held to go stale, so they are chosen afresh a few times.
    for (const double pause = assignment.exact ? 1 : std::min(1.0, done_ + 0.25); done_ < pause;) {
      take_steps(assignment, moves, hot * portable_exp(span * done_));
      done_ = progress(assignment);
    }
  }

  /// Whatever noise is left at the last temperature goes in a short descent.
  void descend(Assignment& assignment, Moves& moves) {
    const auto late = [&] { return run_.stopped() || run_.time_left().value_or(set_up_) < set_up_; };
    for (std::size_t batch = 0; batch <= movable_.size() && !late(); ++batch)
      take_steps(assignment, moves, 0);
    if (!run_.stopped() && assignment.priced()) moves.polish_rooms();
    note(assignment);
  }

  /// A batch is short however slow its steps are, so that the deadline is kept.
  void take_steps(Assignment& assignment, Moves& moves, double temperature) {
    unsigned steps = 0;
    for (const std::uint64_t last = assignment.work + 100'000; steps < 256 && assignment.work < last;
         ++steps) {
      moves.step(temperature * allowances_[random_.below(allowances_.size())]);
      note(assignment);
    }
    if (!reports_) return;
    run_.steps += steps;
    run_.report(how_.bias || !assignment.priced() ? std::nullopt : std::optional(cost));
  }

  void note(Assignment& assignment) {
    if (assignment.cost() > cost - 1e-6) return;
    cost = assignment.cost();
    assignment.save(best);
  }

  [[nodiscard]] double progress(const Assignment& assignment) const {
    if (run_.stopped() || cost < 1e-6) return 1;
    if (!time_) {
      const std::size_t size = assignment.decides() ? instance_.events : movable_.size();
      return (work_ + static_cast<double>(assignment.work)) / (how_.share * instance_.tuning.work(size));
    }
    // A little is left for the descent and the checker.
    const Run::Seconds usable = 0.99 * how_.share * *time_ - 3 * set_up_;
    return usable.count() <= 0 ? 1 : (*time_ - run_.time_left().value_or(*time_)) / usable;
  }

  const Instance& instance_;
  const Annealing& how_;
  Run& run_;
  bool reports_;
  Random random_;
  std::vector<Event> movable_;
  std::array<double, 1024> allowances_{};
  std::optional<Run::Seconds> time_ = run_.time_left();
  Run::Seconds set_up_{0};
  double work_ = 0;
  double done_ = 0;
};

}  // namespace

bool is_free(const Instance& instance, std::span<const Place> held, Event event) {
  return (instance.count_times(event) > 1 && (held.empty() || held[event].time == no_time)) ||
         (instance.rooms_of(event).size() > 1 && (held.empty() || held[event].room == any_room));
}

Solution anneal(const Instance& instance, Solution start, const Annealing& how, Run& run) {
  if (run.stopped()) return start;
  run.begin("improving");
  std::vector<Annealer> annealers;
  const unsigned threads = std::max(1U, run.options.search.threads);
  annealers.reserve(threads);
  for (unsigned thread = 0; thread < threads; ++thread)
    annealers.emplace_back(instance, start, how, run, thread == 0);
  std::vector<std::future<void>> others;
  for (Annealer& other : std::span(annealers).subspan(1))
    others.push_back(std::async(std::launch::async, [&other] { other.run(); }));
  annealers.front().run();
  for (std::future<void>& other : others) other.get();
  return std::move(std::ranges::min_element(annealers, {}, &Annealer::cost)->best);
}

}  // namespace horario::detail
