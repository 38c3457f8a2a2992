// One task against each other that it may not overlap. A Boolean for each two says which goes first.
#pragma once

#include <horario/engine/detail/past.hpp>
#include <horario/engine/detail/posting/sum.hpp>

namespace horario::engine::detail {

class TaskOrder final : public LazyPropagator {
 public:
  struct Task {
    Integer start;
    Integer duration;
  };
  struct Rival {
    Task task;
    Boolean is_later;
  };

  TaskOrder(const Task& own, std::vector<Rival> rivals) : own_(own), rivals_(std::move(rivals)) {}

  /// It is woken by its own task, and when a rival comes to be later. The rival's propagator sees to the
  /// rest.
  void subscribe(Blueprint& blueprint) const {
    blueprint.wake(own_.start, Trigger::bounds);
    blueprint.wake(own_.duration, Trigger::lower);
    for (const Rival& rival : rivals_) {
      blueprint.wake(rival.is_later);
      blueprint.join_last_scope(rival.task.start.var);
      blueprint.join_last_scope(rival.task.duration.var);
    }
  }

  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    for (Word at = 0; const Rival& rival : rivals_) {
      if (!keep_order(domains, own_, rival.task, rival.is_later, at++)) return false;
      if (!keep_order(domains, rival.task, own_, !rival.is_later, at++)) return false;
    }
    return true;
  }

  void explain(const Past& past, Word note, Loss loss, Reason& reason) const override {
    const Word order = note / steps;
    const Rival& rival = rivals_[order / 2];
    const bool own_first = order % 2 == 0;
    const Task& first = own_first ? own_ : rival.task;
    const Task& second = own_first ? rival.task : own_;
    const Int length = past.min(first.duration);
    reason.at_least(first.duration, length);
    if (note % steps != refuses) reason.holds(own_first ? rival.is_later : !rival.is_later);

    // If the first started this late, it would run past a start of the second that is `length` - 1 later.
    Int start = past.min(first.start);
    if (note % steps == delays) start = second.start.offset + loss.greatest + 1 - length;
    if (note % steps == advances) start = first.start.offset + loss.least;
    if (note % steps != advances) reason.at_least(first.start, start);
    if (note % steps != delays) reason.at_most(second.start, start + length - 1);
  }

  [[nodiscard]] std::size_t explaining_work(std::size_t /*variables*/) const override { return 4; }

 private:
  /// What it does about one order of two tasks. A note has the order's number and one of these.
  enum Step : std::uint8_t { refuses, delays, advances, steps };

  /// If `holds`, `first` ends by the time that `second` starts.
  [[gnu::always_inline]] static bool keep_order(Domains& domains, const Task& first, const Task& second,
                                                const Boolean& holds, Word order) {
    if (domains.fails(holds)) return true;
    const Int length = domains.min(first.duration);
    const Int earliest_end = domains.min(first.start) + length;
    const Int latest_end = domains.max(second.start);
    if (earliest_end > latest_end) {
      domains.explain_later(order * steps + refuses);
      return domains.make_true(!holds);
    }
    if (!domains.holds(holds)) return true;
    if (domains.min(second.start) < earliest_end) {
      domains.explain_later(order * steps + delays);
      if (!domains.set_min(second.start, earliest_end)) return false;
    }
    if (domains.max(first.start) <= latest_end - length) return true;
    domains.explain_later(order * steps + advances);
    return domains.set_max(first.start, latest_end - length);
  }

  Task own_;
  std::vector<Rival> rivals_;
};

}  // namespace horario::engine::detail
