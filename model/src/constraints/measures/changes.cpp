// How often a class is in another room, or building, than the one before it.
#include "constraints/measures/measures.hpp"

namespace horario::detail {
namespace {

class ChangesMeasure final : public Measure {
 public:
  constexpr ChangesMeasure() : Measure({}) {}

  [[nodiscard]] int amount(const LoadRule& /*rule*/, const LoadDay& day) const override {
    int changes = 0;
    for (Id zone = day.lessons.front().zone; const Lesson& lesson : day.lessons)
      changes += std::exchange(zone, lesson.zone) != lesson.zone ? 1 : 0;
    return changes;
  }
  [[nodiscard]] Sum state(const LoadRule& /*rule*/, Facts& facts, int day) const override {
    Sum changes;
    std::map<Id, Fact> is_in;  // For each zone, whether the latest class so far is there.
    for (const Facts::Slot& next : facts.slots(day)) {
      const Fact meets = facts.has(day, [&](const Facts::Slot& slot) { return slot == next; });
      is_in.try_emplace(next.zone, facts.any({}));
      std::vector<Fact> elsewhere;
      for (auto& [zone, fact] : is_in) {
        if (zone != next.zone) elsewhere.push_back(fact);
        fact = zone == next.zone ? facts.any({fact, meets}) : facts.all({fact, !meets});
      }
      changes.emplace_back(1, facts.all({meets, facts.any(elsewhere)}));
    }
    return changes;
  }
};

}  // namespace

const Measure& changes_measure() {
  static constexpr ChangesMeasure measure;
  return measure;
}

}  // namespace horario::detail
