// The meetings of a day.
#include "constraints/measures/measures.hpp"

namespace horario::detail {
namespace {

class ClassesMeasure final : public Measure {
 public:
  constexpr ClassesMeasure() : Measure({.adds_classes = true}) {}

  [[nodiscard]] int amount(const LoadRule& /*rule*/, const LoadDay& day) const override {
    return static_cast<int>(day.lessons.size());
  }
  [[nodiscard]] Sum state(const LoadRule& /*rule*/, Facts& facts, int day) const override {
    return facts.add_up(day, [](const Facts::Slot&) { return 1; });
  }
  [[nodiscard]] int mend(const LoadRule& /*rule*/, int /*length*/) const override { return 1; }
};

}  // namespace

const Measure& classes_measure() {
  static constexpr ClassesMeasure measure;
  return measure;
}

}  // namespace horario::detail
