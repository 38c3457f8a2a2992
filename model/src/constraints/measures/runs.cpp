// Runs that last too long. A run is one meeting, or several with short gaps between them.
#include "constraints/load/day_tally.hpp"
#include "constraints/measures/measures.hpp"
#include "instance/diary.hpp"

namespace horario::detail {
namespace {

/// It is the minutes by which they are too long or, as the competition has it, the number of such runs that
/// have several meetings.
class RunsMeasure final : public Measure {
 public:
  constexpr explicit RunsMeasure(Shape shape)
      : Measure({.trend = shape == Shape::long_runs ? stays_broken : grows, .is_breach = true}),
        shape_(shape) {}

  [[nodiscard]] int amount(const LoadRule& rule, const LoadDay& day) const override {
    return tally_day(rule, day.lessons);
  }
  /// A run that lasts too long has passed every point at which it could have ended. It is of `run_length`.
  [[nodiscard]] Sum state(const LoadRule& rule, Facts& facts, int day) const override {
    const std::set<int> ends = facts.ends(day);
    Sum too_long;
    for (const int start : facts.starts(day)) {
      std::vector<Fact> goes_on{facts.has(day, [&](const Facts::Slot& slot) { return slot.start == start; })};
      for (auto end = ends.upper_bound(start); end != ends.end() && *end <= start + rule.amount; ++end)
        goes_on.push_back(facts.is_busy(day, *end, *end + rule.gap + 1));
      too_long.emplace_back(1, facts.all(goes_on));
    }
    return too_long;
  }

  [[nodiscard]] Shape shape(const LoadRule& /*rule*/) const override { return shape_; }
  void post(const LoadRule& rule, const Posting& to) const override {
    to.diary.limit_runs(to.condition, rule.amount, rule.gap);
  }

 private:
  Shape shape_;
};

}  // namespace

const Measure& run_length_measure() {
  static constexpr RunsMeasure measure(Shape::run_length);
  return measure;
}

const Measure& long_runs_measure() {
  static constexpr RunsMeasure measure(Shape::long_runs);
  return measure;
}

}  // namespace horario::detail
