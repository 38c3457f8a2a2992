// The minutes before the first class of a day, but for those that are excused.
#include "base/day_times.hpp"
#include "constraints/measures/measures.hpp"

namespace horario::detail {
namespace {

class LateMeasure final : public Measure {
 public:
  constexpr LateMeasure() : Measure({.trend = may_fall}) {}

  [[nodiscard]] int amount(const LoadRule& rule, const LoadDay& day) const override {
    return minutes_besides(rule.excused, day.number, 0, day.lessons.front().start);
  }
  [[nodiscard]] Sum state(const LoadRule& rule, Facts& facts, int day) const override {
    Sum late;
    for (int earlier = 0; const int start : facts.starts(day)) {
      const Fact is_first_or_later = facts.all({facts.has_any(day), !facts.is_busy(day, 0, start)});
      late.emplace_back(minutes_besides(rule.excused, day, earlier, start), is_first_or_later);
      earlier = start;
    }
    return late;
  }
};

}  // namespace

const Measure& late_measure() {
  static constexpr LateMeasure measure;
  return measure;
}

}  // namespace horario::detail
