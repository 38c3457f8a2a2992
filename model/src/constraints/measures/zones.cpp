// The different rooms, or buildings. In a week, each counts on the first day that has it.
#include "base/day_times.hpp"
#include "constraints/measures/measures.hpp"

namespace horario::detail {
namespace {

class ZonesMeasure final : public Measure {
 public:
  constexpr ZonesMeasure() : Measure({}) {}

  [[nodiscard]] int amount(const LoadRule& rule, const LoadDay& day) const override {
    const unsigned earlier_days = rule.each_day ? 0 : only_day(day.number) - 1U;
    int zones = 0;
    for (auto lesson = day.lessons.begin(); lesson != day.lessons.end(); ++lesson) {
      const auto is_there = [&](const Lesson& other) { return other.zone == lesson->zone; };
      const auto was_there = [&](const Lesson& other) {
        return is_there(other) && (other.days & earlier_days) != 0;
      };
      const bool is_new =
          std::none_of(day.lessons.begin(), lesson, is_there) && std::ranges::none_of(day.week, was_there);
      zones += is_new ? 1 : 0;
    }
    return zones;
  }
  [[nodiscard]] Sum state(const LoadRule& rule, Facts& facts, int day) const override {
    std::set<Id> all;
    for (const Facts::Slot& slot : facts.slots(day)) all.insert(slot.zone);
    Sum zones;
    for (const Id zone : all) {
      const auto is_there = [&](const Facts::Slot& slot) { return slot.zone == zone; };
      std::vector<Fact> is_new{facts.has(day, is_there)};
      for (int earlier = 0; earlier < day && !rule.each_day; ++earlier)
        is_new.push_back(!facts.has(earlier, is_there));
      zones.emplace_back(1, facts.all(is_new));
    }
    return zones;
  }
};

}  // namespace

const Measure& zones_measure() {
  static constexpr ZonesMeasure measure;
  return measure;
}

}  // namespace horario::detail
