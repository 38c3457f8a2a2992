// The minutes by which the night before a day is too short.
#include "base/day_times.hpp"
#include "constraints/measures/measures.hpp"

namespace horario::detail {
namespace {

class RestMeasure final : public Measure {
 public:
  /// In a cycle, the days that the rule looks at follow each other, and the first follows the last.
  constexpr explicit RestMeasure(bool cyclic)
      : Measure({.is_breach = true, .looks_back = true}), cyclic_(cyclic) {}

  [[nodiscard]] int amount(const LoadRule& rule, const LoadDay& day) const override {
    const int eve = day_before(rule, day.number);
    int lack = 0;
    for (const Lesson& lesson : day.week)
      if (has_day(lesson.days, eve))
        lack = std::max(lack, earliest_after(rule, lesson.end) - day.lessons.front().start);
    return lack;
  }
  [[nodiscard]] Sum state(const LoadRule& rule, Facts& facts, int day) const override {
    const int eve = day_before(rule, day);
    Sum too_short;
    for (const int end : facts.ends(eve)) {
      const Fact ends_then = facts.has(eve, [&](const Facts::Slot& slot) { return slot.end == end; });
      too_short.emplace_back(1, facts.all({ends_then, facts.is_busy(day, 0, earliest_after(rule, end))}));
    }
    return too_short;
  }

 private:
  /// On the clock of the next day.
  static int earliest_after(const LoadRule& rule, int end) { return end + rule.amount - minutes_in_day; }

  [[nodiscard]] int day_before(const LoadRule& rule, int day) const {
    const Days in_cycle = cyclic_ && !rule.during.empty() ? days_of(rule.during) : every_day;
    do day = (day + days_in_week - 1) % days_in_week;
    while (!has_day(in_cycle, day));
    return day;
  }

  bool cyclic_;
};

}  // namespace

const Measure& rest_measure() {
  static constexpr RestMeasure measure(false);
  return measure;
}

const Measure& cyclic_rest_measure() {
  static constexpr RestMeasure measure(true);
  return measure;
}

}  // namespace horario::detail
