// One thread's search for one solution: which technique runs on which part, and for how long.
#pragma once

#include <horario/engine/detail/counting/hidden_groups.hpp>
#include <horario/engine/detail/counting/packer.hpp>
#include <horario/engine/detail/counting/pigeonhole.hpp>
#include <horario/engine/detail/order/choose.hpp>
#include <horario/engine/detail/propagation/precedence.hpp>
#include <horario/engine/detail/search/backtracking.hpp>
#include <horario/engine/detail/search/culprits.hpp>
#include <horario/engine/detail/search/learning.hpp>
#include <horario/engine/detail/search/parts.hpp>
#include <horario/engine/detail/search/repair.hpp>
#include <horario/engine/result.hpp>

namespace horario::engine::detail {

class Solver {
 public:
  /// Works on `result`, adding to its statistics. It simplifies `network`, so no other solver may share that.
  Solver(Network& network, const Options& options, Kernel kernel, Budget& budget, Result& result)
      : network_(network),
        options_(options),
        kernel_(kernel),
        budget_(budget),
        result_(result),
        random_(options.seed),
        inference_(network, kernel, result.statistics),
        store_(inference_.state.store) {}

  void run() {
    result_.values.resize(network_.variables());
    result_.status = solve_parts();
    if (result_.status != Status::solved) result_.values.clear();
  }

 private:
  using Part = Array<Var>;
  struct Task {
    const Part* part;
    std::size_t fewest_waiting;
    bool full;  ///< Repair has no slack to work with there, and Hall sets do the counting.
    std::uint64_t effort = 1;
    unsigned stalls = 0;  ///< The turns since repair last gained.
  };
  static constexpr std::uint64_t revisions_in_turn = 100'000;
  static constexpr unsigned most_stalls = 3;

  /// Gives the unsolved parts ever longer turns, so that a hard part cannot hide an impossible one.
  Status solve_parts() {
    if (store_.first_empty() != no_var) return refuted(Part(1, store_.first_empty()));
    if (!inference_.start(options_.propagation)) return refuted(behind_failure(inference_.state));
    for (Var var = 0; var < network_.variables(); ++var) result_.values[var] = store_.first(var);
    parts_ = independent_parts(network_, store_);
    const bool checked = options_.propagation != Propagation::none;
    std::vector<Array<Var>> cliques;
    if (counts(options_.propagation)) cliques = HiddenGroups(network_, store_).groups;
    if (checked && (store_.mark() != 0 || !cliques.empty())) network_.simplify(store_, cliques);

    // Without forward checking, fixed variables have not been taken out of their neighbours' domains.
    if (options_.order == Order::automatic && checked)
      repair_.emplace(network_, store_, kernel_, random_, result_.statistics);

    Array<Task> tasks;
    for (const Part& part : parts_)
      tasks.push_back(
          {&part, part.size(), counts(options_.propagation) && mostly_full(network_, store_, part)});
    while (!tasks.empty()) {
      for (Task& task : tasks) {
        const Status status = take_turn(task);
        if (status == Status::impossible) return status;
        if (status == Status::solved) task.part = nullptr;
        if (status == Status::unknown && budget_.spent_now(result_.statistics)) return gave_up(*task.part);
      }
      std::size_t left = 0;
      for (const Task& task : tasks)
        if (task.part != nullptr) tasks[left++] = task;
      tasks.resize(left);
    }
    return Status::solved;
  }

  /// Repair, then counting, and then the complete search unless repair has gained.
  Status take_turn(Task& task) {
    const Part& part = *task.part;
    std::uint64_t work = task.effort * revisions_in_turn;
    bool gaining = false;
    const bool repair = repair_ && !task.full;
    if (repair) {
      const std::uint64_t start = result_.statistics.revisions;
      const std::size_t waiting = repair_->run(part, task.effort * (100 + 2 * part.size()), budget_);
      if (waiting == 0) return solved(part, repair_->values);
      gaining = waiting < task.fewest_waiting;
      task.stalls = gaining ? 0 : task.stalls + 1;
      // A revision costs the complete search about four times as much, and its share grows as repair stalls.
      work = (result_.statistics.revisions - start) / 8 << std::min(task.stalls, most_stalls);
      task.fewest_waiting = std::min(task.fewest_waiting, waiting);
    }
    const std::span<const Var> suspects = repair ? repair_->waiting() : part;
    if (const Status status = task.full && task.effort < 64
                                  ? Status::unknown
                                  : pack_groups(part, suspects, gaining ? 1 : 8 * task.effort);
        status != Status::unknown)
      return status;
    if (gaining || budget_.spent_now(result_.statistics)) return Status::unknown;
    task.effort *= 2;
    return search(part, work, repair && task.stalls == 1);
  }

  Status search(const Part& part, std::uint64_t work, bool repaired) {
    const bool learn = options_.order == Order::automatic || options_.order == Order::wdeg;
    if (!order_) {
      order_ = make_ordering(options_.order, inference_.state, random_);
      if (learn) learning_.emplace(inference_, *order_, budget_, random_);
      for (const Part& any : parts_)
        if (learn && options_.propagation != Propagation::none)
          add_precedence(inference_.state, any, learning_->nogoods, learning_->used);
      if (learn) learning_->nogoods.make_room(store_);
      if (!inference_.escalate(options_.propagation)) return refuted(behind_failure(inference_.state));
      if (learn && inference_.slots() != nullptr)
        learning_->beliefs.emplace(network_, store_, *inference_.slots());
    }
    order_->focus(part);
    return learn ? search_learning(part, work, repaired) : search_chronologically(part);
  }

  Status pack_groups(const Part& part, std::span<const Var> suspects, std::uint64_t nodes) {
    if (!counts(options_.propagation)) return Status::unknown;
    const Status status = packer_.run(part, suspects, nodes);
    return status == Status::impossible ? refuted(packer_.overfull) : status;
  }

  Status search_learning(const Part& part, std::uint64_t work, bool repaired) {
    if (repaired) learning_->suggest(part, repair_->values);
    const Status status = learning_->run(part, work);
    if (status == Status::unknown) return status;
    if (status == Status::solved) return solved(part, learning_->saved);
    // Nogoods of the other parts have no share in this proof.
    Array<std::uint8_t> involved = learning_->used;
    for (const Part& other : parts_)
      for (const Var var : other) involved[var] = &other == &part ? involved[var] : 0;
    Part members;
    for (Var var = 0; var < involved.size(); ++var)
      if (involved[var] != 0) members.push_back(var);
    return refuted(hardest_first(std::move(members)));
  }

  Status search_chronologically(const Part& part) {
    if (backtrack(inference_, *order_, part.size(), budget_, [] { return false; }))
      return refuted(with_neighbours(network_, part));
    if (order_->select() != no_var) return Status::unknown;
    return solved(part, {});
  }

  /// Variables fixed in the store take their value from there.
  Status solved(const Part& part, std::span<const Value> values) {
    const bool repaired = repair_ && values.data() == repair_->values.data();
    for (const Var var : part)
      result_.values[var] = !repaired && store_.fixed(var) ? store_.first(var) : values[var];
    return Status::solved;
  }

  /// `members` have no solution within their root domains.
  Status refuted(Part members) {
    add_sources(inference_, learning_ ? &learning_->used : nullptr, members);
    result_.culprits.assign(members.begin(), members.end());
    return Status::impossible;
  }

  Status gave_up(const Part& part) {
    const Part hardest = hardest_first(part);
    result_.culprits.assign(hardest.begin(), hardest.end());
    return Status::unknown;
  }

  [[nodiscard]] Part hardest_first(Part vars) const {
    const auto trouble = [this](Var var) {
      return std::pair((learning_ ? learning_->failures[var] : 0) + (repair_ ? repair_->weight(var) : 0),
                       ~store_.size(var));
    };
    sort_stably(vars, [&](Var a, Var b) { return trouble(a) > trouble(b); });
    return vars;
  }

  Network& network_;
  const Options& options_;
  Kernel kernel_;
  Budget& budget_;
  Result& result_;
  Random random_;
  Inference inference_;
  const Store& store_;
  std::vector<Part> parts_;
  Packer packer_{network_, store_, budget_, result_};
  std::optional<Repair> repair_;
  std::unique_ptr<Ordering> order_;
  std::optional<Learning> learning_;
};

}  // namespace horario::engine::detail
