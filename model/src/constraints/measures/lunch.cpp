// The days that lack a free stretch within the hours of lunch.
#include "constraints/load/day_tally.hpp"
#include "constraints/measures/measures.hpp"
#include "instance/diary.hpp"

namespace horario::detail {
namespace {

class LunchMeasure final : public Measure {
 public:
  constexpr LunchMeasure() : Measure({.is_breach = true}) {}

  [[nodiscard]] int amount(const LoadRule& rule, const LoadDay& day) const override {
    return tally_day(rule, day.lessons);
  }
  [[nodiscard]] Sum state(const LoadRule& rule, Facts& facts, int day) const override {
    std::vector<Fact> lacks{facts.has_any(day)};
    for (const auto& [start, end] : list_lunches(rule, facts.ends(day)))
      lacks.push_back(facts.is_busy(day, start, end));
    return {{1, facts.all(lacks)}};
  }

  [[nodiscard]] Shape shape(const LoadRule& /*rule*/) const override { return Shape::lunch; }
  void post(const LoadRule& rule, const Posting& to) const override {
    for (int day = 0; day < days_in_week; ++day) {
      engine::Constraints escapes{!to.condition};
      for (const Diary::Interval& lunch : list_lunches(rule, to.diary.ends(day))) {
        const auto is_in_it = [&](Diary::Interval at) {
          return at.first < lunch.second && lunch.first < at.second;
        };
        escapes.emplace_back(!to.diary.has(day, is_in_it));
      }
      if (escapes.size() == 1) escapes.emplace_back(!to.diary.is_used(day));
      to.problem.post(any_of(std::move(escapes)));
    }
  }
};

}  // namespace

const Measure& lunch_measure() {
  static constexpr LunchMeasure measure;
  return measure;
}

}  // namespace horario::detail
