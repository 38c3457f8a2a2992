// The minutes of the gaps between classes, but for those that are excused.
#include "base/day_times.hpp"
#include "constraints/measures/measures.hpp"

namespace horario::detail {
namespace {

class IdleMeasure final : public Measure {
 public:
  constexpr IdleMeasure() : Measure({.trend = may_fall}) {}

  [[nodiscard]] int amount(const LoadRule& rule, const LoadDay& day) const override {
    int idle = 0;
    for (Minute reach = day.lessons.front().end; const Lesson& lesson : day.lessons) {
      idle += idle_between(rule.excused, day.number, reach, lesson.start, rule.gap);
      reach = std::max(reach, lesson.end);
    }
    return idle;
  }
  [[nodiscard]] Sum state(const LoadRule& rule, Facts& facts, int day) const override {
    Sum idle;
    for (const Facts::Slot& stretch : facts.stretches(day)) {
      const Fact in_gap =
          facts.all({!facts.is_busy(day, stretch.start, stretch.end), facts.is_busy(day, 0, stretch.start),
                     facts.is_busy(day, stretch.end, minutes_in_day)});
      idle.emplace_back(minutes_besides(rule.excused, day, stretch.start, stretch.end),
                        facts.all({in_gap, !is_passing(rule, facts, day, stretch)}));
    }
    return idle;
  }
  /// It saves its own length, and at each end a gap that is now too short to count.
  [[nodiscard]] int mend(const LoadRule& rule, int length) const override {
    return rule.at_least ? boundless : length + 2 * rule.gap;
  }

 private:
  /// Whether the stretch lies between two meetings that are too near to leave any idle time.
  static Fact is_passing(const LoadRule& rule, Facts& facts, int day, const Facts::Slot& stretch) {
    std::vector<Fact> ways;
    for (const int end : facts.ends(day)) {
      const auto follows_closely = [&](const Facts::Slot& slot) {
        return slot.start >= stretch.end && idle_between(rule.excused, day, end, slot.start, rule.gap) == 0;
      };
      if (end > stretch.start) break;
      ways.push_back(facts.all({facts.has(day, [&](const Facts::Slot& slot) { return slot.end == end; }),
                                facts.has(day, follows_closely)}));
    }
    return facts.any(ways);
  }
};

}  // namespace

const Measure& idle_measure() {
  static constexpr IdleMeasure measure;
  return measure;
}

}  // namespace horario::detail
