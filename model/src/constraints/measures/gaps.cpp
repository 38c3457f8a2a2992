// The gaps between the runs of a day.
#include "base/day_times.hpp"
#include "constraints/measures/measures.hpp"
#include "instance/diary.hpp"

namespace horario::detail {
namespace {

class GapsMeasure final : public Measure {
 public:
  constexpr GapsMeasure() : Measure({.trend = may_fall}) {}

  [[nodiscard]] int amount(const LoadRule& rule, const LoadDay& day) const override {
    int gaps = 0;
    for (Minute reach = day.lessons.front().end; const Lesson& lesson : day.lessons) {
      gaps += idle_between(rule.excused, day.number, reach, lesson.start, rule.gap) != 0 ? 1 : 0;
      reach = std::max(reach, lesson.end);
    }
    return gaps;
  }
  /// A gap ends where a meeting starts that no earlier one comes near.
  [[nodiscard]] Sum state(const LoadRule& rule, Facts& facts, int day) const override {
    Sum gaps;
    for (const int start : facts.starts(day)) {
      const Fact starts_now = facts.has(day, [&](const Facts::Slot& slot) { return slot.start == start; });
      const Fact near = facts.has(day, [&](const Facts::Slot& slot) {
        return slot.start < start && idle_between(rule.excused, day, slot.end, start, rule.gap) == 0;
      });
      gaps.emplace_back(1, facts.all({starts_now, facts.is_busy(day, 0, start), !near}));
    }
    return gaps;
  }
  /// A meeting that may overlap others can close a gap at each end, and all that it covers.
  [[nodiscard]] int mend(const LoadRule& rule, int length) const override {
    return rule.exclusive || rule.at_least ? 1 : 2 + length / (rule.gap + 1);
  }

  [[nodiscard]] Shape shape(const LoadRule& rule) const override {
    return rule.at_least || rule.each_day || !rule.excused.empty() ? Shape::general : Shape::gaps;
  }
  void post(const LoadRule& rule, const Posting& to) const override {
    engine::Expression gaps;
    for (int day = 0; day < days_in_week; ++day) gaps += to.diary.gaps(day, rule.gap);
    to.problem.post(implies(to.condition, gaps <= rule.amount));
  }
};

}  // namespace

const Measure& gaps_measure() {
  static constexpr GapsMeasure measure;
  return measure;
}

}  // namespace horario::detail
