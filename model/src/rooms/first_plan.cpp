// Eviction takes turns with a complete search, under growing budgets. The complete one solves for times, then
// for rooms at those times, and when there are none it forbids the overlaps to blame (a logic-based Benders
// cut).
#include "rooms/first_plan.hpp"

#include <horario/engine/solve.hpp>
#include <set>

#include "rooms/shortage.hpp"
#include "rooms/usher.hpp"
#include "solve/encoding.hpp"

namespace horario::detail {
namespace {

using engine::Status;

/// Classes that had no rooms at some times have none at any times that keep their overlaps and closed rooms.
class RoomCut final : public engine::Propagator {
 public:
  RoomCut(const RoomBook& book, std::span<const Var> classes, std::span<const Value> times)
      : overlap_(book.choices().overlap()) {
    for (const Var var : classes) {
      ValueSet no_better = ValueSet::all(book.choices().width());
      for (const Id room : book.suitable(var))
        for (Value value = 0; value < no_better.width() && book.closed(room, times[var]); ++value)
          if (!book.closed(room, value)) no_better.erase(value);
      times_.emplace_back(var, std::move(no_better));
      for (const Var other : classes)
        if (var < other && book.share_a_week(var, other) && overlap_(times[var], times[other]))
          pairs_.emplace_back(var, other);
    }
  }

  [[nodiscard]] bool propagate(engine::Domains& domains, Var /*fixed*/) const override {
    for (const auto& [var, no_better] : times_)
      if (!domains.within(var, no_better)) return true;
    for (const auto& [a, b] : pairs_)
      if (!domains.fixed(a) || !domains.fixed(b) || !overlap_(domains.value(a), domains.value(b)))
        return true;
    return false;
  }

 private:
  const engine::Conflicts& overlap_;
  std::vector<std::pair<Var, ValueSet>> times_;
  std::vector<std::pair<Var, Var>> pairs_;
};

/// For each moment at which a block's first meeting ends, the blocks that hold it.
std::vector<ValueSet> blocks_by_moment(const Choices& choices) {
  std::set<std::vector<Word>> seen;
  std::vector<ValueSet> moments;
  for (Value value = 0; value < choices.width(); ++value) {
    ValueSet blocks = choices.index().overlapping(last_moment(choices.block(value)));
    if (seen.emplace(blocks.words().begin(), blocks.words().end()).second)
      moments.push_back(std::move(blocks));
  }
  return moments;
}

class PlanSearch {
 public:
  PlanSearch(const Choices& choices, const engine::Options& options)
      : choices_(choices), book_(choices), rounds_(options) {}

  First run() && {
    if (const auto shortage = find_shortage(book_)) {
      first_.status = Status::impossible;
      blame(shortage->classes);
    } else {
      search();
    }
    first_.statistics = rounds_.total();
    return std::move(first_);
  }

 private:
  /// Counts of rooms only speed the search, and past this many terms they take too much memory.
  static constexpr std::size_t most_counted = 500'000;

  void search() {
    first_ = find_first_times(choices_, rounds_.next({}));
    rounds_.record(first_.statistics);
    if (first_.status != Status::solved) return;
    first_.status = Status::unknown;
    times_ = std::exchange(first_.values, {});
    for (std::uint64_t budget = 100 + 10 * std::uint64_t{choices_.classes()};; budget *= 2) {
      std::vector<Var> waiting;
      if (auto plan = usher(book_, times_, budget, rounds_, waiting)) return accept(std::move(*plan));
      blame(waiting);
      const std::uint64_t until = rounds_.total().nodes + 4 * budget;
      while (first_.status == Status::unknown && !rounds_.spent() && rounds_.total().nodes < until)
        try_times(4 * budget);
      if (first_.status != Status::unknown || rounds_.spent()) return;
    }
  }

  void accept(Plan plan) {
    first_.status = Status::solved;
    first_.values = std::move(plan.values);
    first_.rooms = std::move(plan.rooms);
    first_.culprits.clear();
  }

  void blame(std::span<const Var> classes) {
    first_.culprits.clear();
    for (const Var var : classes)
      if (var < choices_.classes())
        for (const Id section : choices_.members(var)) first_.culprits.push_back(section);
  }

  engine::Result solve(const engine::Problem& problem, std::uint64_t nodes) {
    engine::Result result = engine::solve(problem, rounds_.next(nodes));
    // Setting up is work too, so that budgets run out even where every answer takes no node.
    result.statistics.nodes = std::max<std::uint64_t>(result.statistics.nodes, choices_.classes());
    rounds_.record(result.statistics);
    return result;
  }

  [[nodiscard]] engine::Problem encode_times() const {
    engine::Problem problem = encode_complete(choices_).problem;
    for (Var var = 0; var < choices_.classes(); ++var) {
      ValueSet shut = choices_.open_to(choices_.members(var));
      if (!(shut -= book_.open_to(var)).empty()) problem.at_most(0, std::span(&var, 1), shut);
    }
    const std::vector<ValueSet> moments = blocks_by_moment(choices_);
    std::size_t counted = 0;
    for_each_pool(book_, [&](std::span<const Id> rooms, std::span<const Var> classes) {
      if (rooms.size() == 1) return problem.no_overlap(classes, choices_.overlap());
      if (counted + classes.size() * moments.size() > most_counted) return;
      counted += classes.size() * moments.size();
      for (const ValueSet& blocks : moments)
        problem.at_most(static_cast<std::uint32_t>(rooms.size()), classes, blocks);
    });
    return problem;
  }

  /// A variable for each class, whose value is its room at `times_`.
  [[nodiscard]] engine::Problem encode_rooms() const {
    engine::Problem problem(book_.rooms());
    std::set<std::pair<int, Minute>> starts;
    for (Var var = 0; var < choices_.classes(); ++var) {
      ValueSet rooms = book_.demand(var).weeks == 0 ? ValueSet(book_.rooms(), {0}) : ValueSet(book_.rooms());
      for (const Id room : book_.suitable(var))
        if (!book_.closed(room, times_[var])) rooms.insert(room);
      problem.add_variable(rooms);
      for (const Meeting& meeting : choices_.block(times_[var]))
        for (int day = 0; day < 7; ++day)
          if ((meeting.days >> day & 1) != 0) starts.emplace(day, meeting.start);
    }
    // Two classes that overlap are both meeting when the later one starts.
    for (const auto& [day, start] : starts) {
      const ValueSet blocks =
          choices_.index().overlapping({static_cast<Days>(1 << day), start, static_cast<Minute>(start + 1)});
      std::vector<Occupant> present;
      for (Var var = 0; var < choices_.classes(); ++var)
        if (blocks.contains(times_[var])) present.push_back({var, book_.demand(var).weeks});
      for_each_group(present, [&](std::span<const Var> group) { problem.all_different(group); });
    }
    return problem;
  }

  void try_times(std::uint64_t nodes) {
    if (!problem_) problem_ = encode_times();
    engine::Result times = solve(*problem_, nodes);
    if (times.status == Status::impossible) {
      first_.status = Status::impossible;
      blame(times.culprits);
    }
    if (times.status != Status::solved) return;
    times_ = std::move(times.values);
    times_.resize(choices_.classes());
    engine::Result rooms = solve(encode_rooms(), nodes);
    if (rooms.status == Status::solved) return accept({times_, std::move(rooms.values)});
    if (rooms.status == Status::impossible)
      problem_->add(rooms.culprits, std::make_shared<RoomCut>(book_, rooms.culprits, times_));
  }

  const Choices& choices_;
  RoomBook book_;
  Rounds rounds_;
  std::vector<Value> times_;                ///< The latest that are valid but for rooms.
  std::optional<engine::Problem> problem_;  ///< Of times, with the cuts so far.
  First first_;
};

}  // namespace

First find_first_plan(const Choices& choices, const engine::Options& options) {
  return PlanSearch(choices, options).run();
}

}  // namespace horario::detail
