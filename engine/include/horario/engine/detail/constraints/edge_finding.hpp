// Tasks that do not overlap, as a whole: if a task does not fit in a window with those that must lie there,
// it comes after all of them (Carlier and Pinson, 1989). This is the quadratic algorithm of Nuijten, 1994.
#pragma once

#include <horario/engine/detail/posting/sum.hpp>

namespace horario::engine::detail {

class EdgeFinding final : public Propagator {
 public:
  EdgeFinding(std::span<const Integer> starts, std::span<const Integer> durations)
      : starts_(starts.begin(), starts.end()), durations_(durations.begin(), durations.end()) {}

  /// The second pass has time run backwards.
  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    return pass(domains, false) && pass(domains, true);
  }

 private:
  /// A task at its least duration.
  struct Task {
    Int release;   ///< The earliest start.
    Int deadline;  ///< The latest end.
    Int length;
    std::uint32_t index;
    /// Of the window's tasks from this one on: their total length, and when they end at the earliest.
    Int load;
    Int end;
    Int end_from;  ///< The release of the first of those that make it so late.
  };
  /// The tasks that must lie between `from` and `until`.
  struct Window {
    std::span<const Task> tasks;
    Int from;
    Int until;
    bool backwards;
  };

  bool pass(Domains& domains, bool backwards) const {
    const std::span<Task> room = domains.ledger().scratch<Task>(starts_.size());
    std::size_t count = 0;
    for (std::uint32_t index = 0; index < starts_.size(); ++index) {
      const Int length = domains.min(durations_[index]);
      if (length == 0) continue;
      const Int first = domains.min(starts_[index]);
      const Int last = domains.max(starts_[index]) + length;
      room[count++] = {backwards ? -last : first, backwards ? -first : last, length, index, 0, 0, 0};
    }
    const std::span<Task> tasks = room.first(count);
    std::sort(tasks.data(), tasks.data() + count, [](const Task& a, const Task& b) {
      return a.release != b.release ? a.release < b.release : a.index < b.index;
    });
    // A window that lasts until all of the tasks could be over has room for any of them.
    Int all_over = below_all;
    for (const Task& task : tasks) all_over = std::max(all_over, task.release) + task.length;
    for (const Task& task : tasks)
      if (task.deadline < all_over && !sweep(domains, tasks, task.deadline, backwards)) return false;
    return true;
  }

  bool sweep(Domains& domains, std::span<Task> tasks, Int until, bool backwards) const {
    Int load = 0;
    Int end = below_all;
    Int end_from = 0;
    Int longest = 0;  // Of the tasks that may end later.
    for (std::size_t at = tasks.size(); at-- != 0;) {
      Task& task = tasks[at];
      if (task.deadline <= until) {
        load += task.length;
        if (task.release + load > end) end_from = task.release;
        end = std::max(end, task.release + load);
      } else {
        longest = std::max(longest, task.length);
      }
      if (end > until) {
        because_inside(domains, {tasks, end_from, end - 1, backwards}, until, end_from);
        return false;
      }
      task.load = load;
      task.end = end;
      task.end_from = end_from;
    }
    if (end + longest <= until) return true;
    // Of the window's tasks so far, the one from which it is fullest.
    const Task* fullest = nullptr;
    for (const Task& task : tasks) {
      if (task.deadline <= until) {
        if (fullest == nullptr || task.release + task.load > fullest->release + fullest->load)
          fullest = &task;
        continue;
      }
      const Task* from = &task;
      if (fullest != nullptr && fullest->release + fullest->load + task.length > until) from = fullest;
      if (from->release + from->load + task.length <= until || from->end <= task.release) continue;
      const Window window{tasks, from->release, from->release + from->load + task.length - 1, backwards};
      if (!push(domains, window, until, task, *from)) return false;
    }
    return true;
  }

  /// Puts `task` after the tasks from `from` on whose deadline is `until` or sooner.
  bool push(Domains& domains, const Window& window, Int until, const Task& task, const Task& from) const {
    const Term start = start_of(task, window.backwards);
    const Int shift = window.backwards ? task.length : 0;
    if (start.min(domains) - shift >= from.end) return true;
    Reason reason = because_inside(domains, window, until, from.end_from);
    start.at_least(reason, window.from + shift);
    reason.at_least(durations_[task.index], task.length);
    return start.set_min(domains, from.end + shift);
  }

  /// Backwards, a task starts at this less its length.
  [[nodiscard]] Term start_of(const Task& task, bool backwards) const {
    return {backwards ? -1 : 1, starts_[task.index]};
  }

  /// The window may be longer than `until`, which picks the tasks. Those released from `later` on are said to
  /// be.
  Reason because_inside(Domains& domains, const Window& window, Int until, Int later) const {
    Reason reason = domains.because();
    for (const Task& task : window.tasks) {
      if (task.release < window.from || task.deadline > until) continue;
      const Term start = start_of(task, window.backwards);
      const Int shift = window.backwards ? task.length : 0;
      start.at_least(reason, (task.release >= later ? later : window.from) + shift);
      start.at_most(reason, window.until - task.length + shift);
      reason.at_least(durations_[task.index], task.length);
    }
    return reason;
  }

  std::vector<Integer> starts_;
  std::vector<Integer> durations_;
};

inline void post_edge_finding(Blueprint& blueprint, std::span<const Integer> starts,
                              std::span<const Integer> durations) {
  Int total = 0;
  for (const Integer& duration : durations) total = plus(total, greatest(blueprint, duration));
  blueprint.add_queued(new EdgeFinding(starts, durations), Blueprint::Pace::slow);
  for (const Integer& start : starts) blueprint.wake(start, Trigger::bounds);
  for (const Integer& duration : durations) blueprint.wake(duration, Trigger::lower);
}

}  // namespace horario::engine::detail
