// Tasks that share a resource never ask for more than its capacity. It adds up the parts that tasks must
// cover wherever they start, and keeps the others out of what is full (Schutt et al., 2011).
#pragma once

#include <horario/engine/detail/constraints/linear.hpp>

namespace horario::engine::detail {

class Cumulative final : public Propagator {
 public:
  /// `operands` are the starts, as many durations, as many demands, and the capacity.
  explicit Cumulative(std::span<const Integer> operands)
      : operands_(operands.begin(), operands.end()), count_(operands.size() / 3) {}

  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    static_assert(sizeof(Task) >= 2 * sizeof(Step));
    const std::span<Task> room = domains.ledger().scratch<Task>(2 * count_);
    const std::span<Task> tasks = room.first(count_);
    const std::span<const Step> steps =
        list_steps(domains, tasks, reinterpret_cast<Step*>(room.data() + count_));
    for (std::size_t at = 0; at + 1 < steps.size(); ++at) {
      const auto [time, height] = steps[at];
      if (height <= domains.min(capacity())) continue;
      const Int enough = std::min(height, domains.max(capacity()) + 1);
      const Int middle = time + (steps[at + 1].time - time) / 2;
      because_covered(domains, tasks, {middle, middle}, enough);
      if (!domains.set_min(capacity(), enough)) return false;
    }
    for (const Task& task : tasks)
      if (task.earliest != task.latest && task.length != 0 &&
          !(delay(domains, tasks, steps, task) && advance(domains, tasks, steps, task)))
        return false;
    return true;
  }

 private:
  /// At its least duration and demand. It must cover from its latest start to its earliest end.
  struct Task {
    Int earliest;
    Int latest;
    Int length;
    Int demand;

    [[nodiscard]] bool covers(Int time) const { return latest <= time && time < earliest + length; }
  };
  /// What the tasks must use from `time` until the next step.
  struct Step {
    Int time;
    Int height;
  };

  [[nodiscard]] const Integer& start(std::size_t task) const { return operands_[task]; }
  [[nodiscard]] const Integer& duration(std::size_t task) const { return operands_[count_ + task]; }
  [[nodiscard]] const Integer& demand(std::size_t task) const { return operands_[2 * count_ + task]; }
  [[nodiscard]] const Integer& capacity() const { return operands_.back(); }

  std::span<const Step> list_steps(const Domains& domains, std::span<Task> tasks, Step* steps) const {
    std::size_t changes = 0;
    for (std::size_t at = 0; at < count_; ++at) {
      const Task task = tasks[at] = {domains.min(start(at)), domains.max(start(at)),
                                     domains.min(duration(at)), domains.min(demand(at))};
      if (!task.covers(task.latest)) continue;
      steps[changes++] = {task.latest, task.demand};
      steps[changes++] = {task.earliest + task.length, -task.demand};
    }
    std::sort(steps, steps + changes, [](const Step& a, const Step& b) { return a.time < b.time; });
    std::size_t count = 0;
    Int height = 0;
    for (const Step change : std::span(steps, changes)) {
      height += change.height;
      if (count == 0 || steps[count - 1].time != change.time) ++count;
      steps[count - 1] = {change.time, height};
    }
    return {steps, count};
  }

  /// The reason that tasks use at least `height` throughout `times`, which lie within one step.
  Reason because_covered(Domains& domains, std::span<const Task> tasks, Range times, Int height) const {
    Reason reason = domains.because();
    for (std::size_t at = 0; at < count_ && height > 0; ++at) {
      const Task& task = tasks[at];
      if (task.demand == 0 || !task.covers(times.low)) continue;
      reason.at_most(start(at), times.low).at_least(start(at), times.high + 1 - task.length);
      reason.at_least(duration(at), task.length).at_least(demand(at), task.demand);
      height -= task.demand;
    }
    return reason;
  }

  [[nodiscard]] bool is_full(const Domains& domains, const Step& step, const Task& task) const {
    return step.height + task.demand > domains.max(capacity()) && !task.covers(step.time);
  }

  /// The reason that `task` cannot run at any of `times`.
  Reason because_full(Domains& domains, std::span<const Task> tasks, const Task& task, Range times) const {
    const auto at = static_cast<std::size_t>(&task - tasks.data());
    const Int most = domains.max(capacity());
    Reason reason = because_covered(domains, tasks, times, most + 1 - task.demand);
    reason.at_most(capacity(), most).at_least(duration(at), task.length).at_least(demand(at), task.demand);
    return reason;
  }

  bool delay(Domains& domains, std::span<const Task> tasks, std::span<const Step> steps,
             const Task& task) const {
    const Integer& own = start(static_cast<std::size_t>(&task - tasks.data()));
    Int first = domains.min(own);
    for (std::size_t at = 0; at + 1 < steps.size() && steps[at].time < first + task.length; ++at) {
      const Int end = steps[at + 1].time;
      if (end <= first || !is_full(domains, steps[at], task)) continue;
      const Int hit = std::min(end, first + task.length) - 1;
      because_full(domains, tasks, task, {hit, end - 1}).at_least(own, hit + 1 - task.length);
      if (!domains.set_min(own, end)) return false;
      first = domains.min(own);
    }
    return true;
  }

  bool advance(Domains& domains, std::span<const Task> tasks, std::span<const Step> steps,
               const Task& task) const {
    const Integer& own = start(static_cast<std::size_t>(&task - tasks.data()));
    Int last = domains.max(own);
    for (std::size_t after = steps.size(); after-- > 1 && steps[after].time > last;) {
      const Step& step = steps[after - 1];
      if (step.time >= last + task.length || !is_full(domains, step, task)) continue;
      const Int hit = std::max(step.time, last);
      because_full(domains, tasks, task, {step.time, hit}).at_most(own, hit);
      if (!domains.set_max(own, step.time - task.length)) return false;
      last = domains.max(own);
    }
    return true;
  }

  std::vector<Integer> operands_;
  std::size_t count_;
};

inline void post_cumulative(Blueprint& blueprint, std::span<const Integer> operands) {
  const std::size_t count = operands.size() / 3;
  for (const Integer& amount : operands.subspan(count))
    require_in(blueprint, always, amount, {{0, above_all}});
  Int total = 0;
  for (std::size_t at = 0; at < count; ++at) {
    const Integer& demand = operands[2 * count + at];
    total = plus(total, greatest(blueprint, demand));
    const Boolean takes_time = reify_in(blueprint, operands[count + at], {{1, above_all}});
    post_at_most_zero(blueprint, takes_time,
                      simplified(blueprint, {0, {{1, demand}, {-1, operands.back()}}}));
  }
  blueprint.add_queued(new Cumulative(operands), Blueprint::Pace::slow);
  for (const Integer& start : operands.first(count)) blueprint.wake(start, Trigger::bounds);
  for (const Integer& amount : operands.subspan(count, 2 * count)) blueprint.wake(amount, Trigger::lower);
  blueprint.wake(operands.back(), Trigger::upper);
}

}  // namespace horario::engine::detail
