// How many more classes than the rule allows meet at the busiest minute of a day.
#include "constraints/measures/measures.hpp"

namespace horario::detail {
namespace {

class AtOnceMeasure final : public Measure {
 public:
  constexpr AtOnceMeasure() : Measure({.is_breach = true, .adds_classes = true}) {}

  [[nodiscard]] int amount(const LoadRule& rule, const LoadDay& day) const override {
    int most = 0;
    for (const Lesson& lesson : day.lessons) {
      const auto meets_then = [&](const Lesson& other) {
        return other.start <= lesson.start && lesson.start < other.end;
      };
      most = std::max(most, static_cast<int>(std::ranges::count_if(day.lessons, meets_then)));
    }
    return std::max(0, most - rule.amount);
  }
  [[nodiscard]] Sum state(const LoadRule& rule, Facts& facts, int day) const override {
    Sum crowded;
    for (const int start : facts.starts(day)) {
      const Sum meeting = facts.add_up(
          day, [&](const Facts::Slot& slot) { return slot.start <= start && start < slot.end ? 1 : 0; });
      crowded.emplace_back(1, facts.reaches(meeting, rule.amount + 1));
    }
    return crowded;
  }
};

}  // namespace

const Measure& at_once_measure() {
  static constexpr AtOnceMeasure measure;
  return measure;
}

}  // namespace horario::detail
