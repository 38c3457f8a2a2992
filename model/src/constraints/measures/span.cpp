// The minutes from the start of the first class of a day to the end of the last.
#include "constraints/measures/measures.hpp"

namespace horario::detail {
namespace {

class SpanMeasure final : public Measure {
 public:
  constexpr SpanMeasure() : Measure({}) {}

  [[nodiscard]] int amount(const LoadRule& /*rule*/, const LoadDay& day) const override {
    return std::ranges::max(day.lessons, {}, &Lesson::end).end - day.lessons.front().start;
  }
  [[nodiscard]] Sum state(const LoadRule& /*rule*/, Facts& facts, int day) const override {
    Sum span;
    for (const Facts::Slot& stretch : facts.stretches(day))
      span.emplace_back(stretch.length(), facts.all({facts.is_busy(day, 0, stretch.end),
                                                     facts.is_busy(day, stretch.start, minutes_in_day)}));
    return span;
  }
};

}  // namespace

const Measure& span_measure() {
  static constexpr SpanMeasure measure;
  return measure;
}

}  // namespace horario::detail
