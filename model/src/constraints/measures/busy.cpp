// The minutes in which there is any class.
#include "constraints/measures/measures.hpp"
#include "instance/diary.hpp"

namespace horario::detail {
namespace {

class BusyMeasure final : public Measure {
 public:
  constexpr BusyMeasure() : Measure({}) {}

  [[nodiscard]] int amount(const LoadRule& /*rule*/, const LoadDay& day) const override {
    int minutes = 0;
    for (Minute reach = 0; const Lesson& lesson : day.lessons) {
      minutes += std::max(0, lesson.end - std::max(reach, lesson.start));
      reach = std::max(reach, lesson.end);
    }
    return minutes;
  }
  [[nodiscard]] Sum state(const LoadRule& /*rule*/, Facts& facts, int day) const override {
    Sum minutes;
    for (const Facts::Slot& stretch : facts.stretches(day))
      minutes.emplace_back(stretch.length(), facts.is_busy(day, stretch.start, stretch.end));
    return minutes;
  }
  [[nodiscard]] int mend(const LoadRule& /*rule*/, int length) const override { return length; }

  [[nodiscard]] Shape shape(const LoadRule& rule) const override {
    return rule.at_least && rule.each_day ? Shape::short_days : Shape::general;
  }
  void post(const LoadRule& rule, const Posting& to) const override {
    for (int day = 0; day < days_in_week; ++day) {
      const engine::IntVar minutes = to.apart ? to.diary.minutes(day) : to.diary.busy_minutes(day);
      to.problem.post(engine::any_of({!to.condition, !to.diary.is_used(day), minutes >= rule.amount}));
    }
  }
};

}  // namespace

const Measure& busy_measure() {
  static constexpr BusyMeasure measure;
  return measure;
}

}  // namespace horario::detail
