#include "search/annealing.hpp"

#include <atomic>
#include <future>

#include "search/moves.hpp"
#include "search/territories.hpp"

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

/// Runs `job(i)` for each i below `count` at once, the first on this thread.
void in_parallel(std::size_t count, const std::function<void(std::size_t)>& job) {
  std::vector<std::future<void>> others;
  for (std::size_t i = 1; i < count; ++i) others.push_back(std::async(std::launch::async, job, i));
  job(0);
  for (std::future<void>& other : others) other.get();
}

/// Counts itself for as long as it lives.
struct Counted {
  explicit Counted(std::atomic<std::size_t>& total) : count(total) { ++count; }
  ~Counted() { --count; }
  std::atomic<std::size_t>& count;
};

/// One thread's copy of the timetable.
struct Worker {
  Worker(const Instance& instance, const Solution& start, const Annealing& how,
         std::span<const Event> movable, std::uint64_t seed)
      : random(seed),
        assignment(instance, start, how.use, random.next(), how.bias),
        journal(assignment),
        moves(assignment, journal, movable, random) {}

  Random random;
  Assignment assignment;
  Journal journal;
  Moves moves;
  std::uint64_t steps = 0;
};

/// One search. With territories, several threads work on it in rounds.
class Annealer {
 public:
  /// Only the one that runs on the caller's thread `reports` progress.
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

  /// Puts a large instance in an order that suits the cache, and takes on further threads if it is loose
  /// enough that most events get an owner. Returns whether it did that.
  bool share_out(unsigned threads) {
    if (movable_.size() < (threads == 1 ? Moves::cached_events : least_shared * threads) ||
        !best.enrolments.empty() || instance_.tuning.kempe_percent != 0)
      return false;
    Territories territories(instance_, threads, random_);
    std::ranges::stable_sort(movable_, {}, [&](Event event) { return territories.community_of(event); });
    if (threads == 1 || 2 * territories.deal(random_) < instance_.events) return false;
    territories_ = std::move(territories);
    workers_.resize(threads);
    return true;
  }

  void run() {
    for (bool last = false; !last && cost > 1e-6 && !run_.stopped();) {
      last = done_ >= 1;
      if (!workers_.front() || !lead().exact || cost < lead_journal().cost() - 1e-6) start_from_best();
      if (movable_.empty() && !lead_journal().decides()) return;
      if (last)
        descend();
      else
        cool();
    }
  }

  Solution best;
  double cost = forbidden;

 private:
  static constexpr std::size_t least_shared = 200;  ///< Events for each thread.
  /// For each event. Those on the borders stand still for a round, so rounds are short.
  static constexpr unsigned steps_in_round = 2;

  [[nodiscard]] Assignment& lead() const { return workers_.front()->assignment; }
  [[nodiscard]] Journal& lead_journal() const { return workers_.front()->journal; }

  void start_from_best() {
    const auto before = run_.time_left();
    work_before_ = work();
    const std::uint64_t seed = random_.next();
    in_parallel(workers_.size(), [&](std::size_t i) {
      workers_[i] = nullptr;
      workers_[i] = std::make_unique<Worker>(instance_, best, how_, movable_, Random(seed + i).next());
    });
    if (before) set_up_ = *before - run_.time_left().value_or(*before);
    cost = lead_journal().cost();
    if (territories_) merged_ = best.places;
  }

  void cool() {
    const Tuning& tuning = instance_.tuning;
    const double hot = lead().priced() ? tuning.hot : hottest_conflict * tuning.conflict;
    const double span =
        portable_log((lead().priced() ? tuning.cold : coldest_conflict * tuning.conflict) / hot);
    // The weeks that large cohorts are held to go stale, so they are chosen afresh a few times.
    for (const double pause = lead().exact ? 1 : std::min(1.0, done_ + 0.25); done_ < pause;
         done_ = progress())
      advance(hot * portable_exp(span * done_ * (tuning.lingers && lead().priced() ? std::sqrt(done_) : 1)));
  }

  /// Whatever noise is left at the last temperature goes in a short descent.
  void descend() {
    const auto late = [&] { return run_.stopped() || run_.time_left().value_or(set_up_) < set_up_; };
    const double last = work() + std::min(0.02 * work(), 8'000.0 * static_cast<double>(movable_.size() + 1));
    do advance(0);
    while (work() < last && !late());
    if (territories_) {
      lead_journal().move_to(merged_);
      workers_.front()->moves.start_with(movable_, steps_in_round);
    }
    if (!run_.stopped() && lead().priced()) workers_.front()->moves.polish_rooms();
    note();
  }

  void advance(double temperature) {
    if (territories_)
      take_round(temperature);
    else
      take_steps(*workers_.front(), temperature);
    if (!reports_) return;
    for (const auto& worker : workers_) run_.steps += std::exchange(worker->steps, 0);
    run_.report(how_.bias || !lead().priced() ? std::nullopt : std::optional(cost));
  }

  /// Each thread catches up with the others' moves, and then makes its own in a fresh territory.
  void take_round(double temperature) {
    territories_->deal(random_);
    const std::vector<Place> start = merged_;
    RoomClaims::Board board = RoomClaims::empty_board(instance_.rooms());
    std::atomic<std::size_t> busy = 0;
    in_parallel(workers_.size(), [&](std::size_t i) {
      Worker& worker = *workers_[i];
      std::vector<Event> own;
      for (const Event event : movable_)
        if (territories_->event_owners[event] == i)
          own.insert(own.end(), territories_->on_border(event) ? 2 : 1, event);
      worker.journal.move_to(start);
      if (i == 0) note();
      RoomClaims claims(board);
      worker.journal.ownership = {static_cast<Id>(i), territories_->event_owners, &claims};
      worker.moves.start_with(own, steps_in_round);
      {
        const Counted at_work(busy);
        while (worker.steps < steps_in_round * own.size() && !run_.stopped()) take_steps(worker, temperature);
      }
      // More moves are better than waiting for the others.
      while (busy != 0 && !own.empty() && !run_.stopped()) take_steps(worker, temperature);
      ++worker.assignment.work;  // Even an idle round brings the end nearer.
      for (Event event = 0; event < instance_.events; ++event)
        if (territories_->event_owners[event] == i) merged_[event] = worker.assignment.seat(event).place();
    });
  }

  /// A batch is short however slow its steps are, so that the deadline is kept.
  void take_steps(Worker& worker, double temperature) {
    unsigned steps = 0;
    for (const std::uint64_t last = worker.assignment.work + 100'000;
         steps < 256 && worker.assignment.work < last; ++steps) {
      worker.moves.step(temperature * allowances_[worker.random.below(allowances_.size())]);
      if (&worker == workers_.front().get()) note();
    }
    worker.steps += steps;
  }

  void note() {
    if (lead_journal().cost() > cost - 1e-6) return;
    cost = lead_journal().cost();
    lead_journal().save(best);
  }

  [[nodiscard]] double work() const {
    double sum = work_before_;
    for (const auto& worker : workers_) sum += worker ? static_cast<double>(worker->assignment.work) : 0;
    return sum;
  }

  [[nodiscard]] double progress() const {
    if (run_.stopped() || cost < 1e-6) return 1;
    if (!time_)
      return work() / (how_.share *
                       instance_.tuning.work(lead_journal().decides() ? instance_.events : movable_.size()));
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
  std::vector<std::unique_ptr<Worker>> workers_ = std::vector<std::unique_ptr<Worker>>(1);
  std::optional<Territories> territories_;
  std::vector<Place> merged_;  ///< With territories, the moves of all threads up to the last round.
  std::array<double, 1024> allowances_{};
  std::optional<Run::Seconds> time_ = run_.time_left();
  Run::Seconds set_up_{0};
  double work_before_ = 0;
  double done_ = 0;
};

}  // namespace

bool is_free(const Instance& instance, std::span<const Place> held, Event event) {
  return (instance.count_times(event) > 1 && (held.empty() || held[event].time == no_time)) ||
         (instance.rooms_of(event).size() > 1 && (held.empty() || held[event].room == any_room));
}

Solution anneal(const Instance& instance, Solution start, const Annealing& how, Run& run) {
  if (run.too_late_to_start()) return start;
  run.begin("improving");
  std::vector<Annealer> annealers;
  const unsigned threads = std::max(1U, run.options.search.threads);
  annealers.reserve(threads);
  // Where the threads cannot share one search, they race.
  if (!annealers.emplace_back(instance, start, how, run, true).share_out(threads))
    while (annealers.size() < threads) annealers.emplace_back(instance, start, how, run, false);
  in_parallel(annealers.size(), [&](std::size_t i) { annealers[i].run(); });

  return std::move(std::ranges::min_element(annealers, {}, &Annealer::cost)->best);
}

}  // namespace horario::detail
