// The minutes of class. Two meetings that overlap both count.
#include "constraints/measures/measures.hpp"
#include "instance/diary.hpp"

namespace horario::detail {
namespace {

class MinutesMeasure final : public Measure {
 public:
  constexpr MinutesMeasure() : Measure({.adds_classes = true}) {}

  [[nodiscard]] int amount(const LoadRule& /*rule*/, const LoadDay& day) const override {
    int minutes = 0;
    for (const Lesson& lesson : day.lessons) minutes += lesson.end - lesson.start;
    return minutes;
  }
  [[nodiscard]] Sum state(const LoadRule& /*rule*/, Facts& facts, int day) const override {
    return facts.add_up(day, &Facts::Slot::length);
  }

  [[nodiscard]] Shape shape(const LoadRule& rule) const override {
    return rule.each_day ? Shape::minutes : Shape::week;
  }
  void post(const LoadRule& rule, const Posting& to) const override {
    if (!rule.each_day)
      return to.problem.post(implies(to.condition, to.diary.weekly_minutes() <= rule.amount));
    for (int day = 0; day < days_in_week; ++day)
      to.problem.post(implies(to.condition, to.diary.minutes(day) <= rule.amount));
  }
};

}  // namespace

const Measure& minutes_measure() {
  static constexpr MinutesMeasure measure;
  return measure;
}

}  // namespace horario::detail
