// The days that have a meeting.
#include "constraints/measures/measures.hpp"
#include "instance/diary.hpp"

namespace horario::detail {
namespace {

class DaysMeasure final : public Measure {
 public:
  constexpr DaysMeasure() : Measure({}) {}

  [[nodiscard]] int amount(const LoadRule& /*rule*/, const LoadDay& /*day*/) const override { return 1; }
  [[nodiscard]] Sum state(const LoadRule& /*rule*/, Facts& facts, int day) const override {
    return {{1, facts.has_any(day)}};
  }
  [[nodiscard]] int mend(const LoadRule& /*rule*/, int /*length*/) const override { return 1; }

  [[nodiscard]] Shape shape(const LoadRule& rule) const override {
    return rule.at_least ? Shape::general : Shape::days;
  }
  void post(const LoadRule& rule, const Posting& to) const override {
    engine::Expression used;
    for (int day = 0; day < days_in_week; ++day) used += to.diary.is_used(day);
    to.problem.post(implies(to.condition, used <= rule.amount));
  }
};

}  // namespace

const Measure& days_measure() {
  static constexpr DaysMeasure measure;
  return measure;
}

}  // namespace horario::detail
