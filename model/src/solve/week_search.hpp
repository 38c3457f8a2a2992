// The cohort rule by search, for the few cohorts that witnesses cannot state exactly.
#pragma once

#include <horario/engine/propagator.hpp>

#include "solve/choices.hpp"

namespace horario::detail {

/// Every fixed section is in some week. A course that still has an unfixed section is taken to fit any week.
class WeekSearch final : public engine::Propagator {
 public:
  WeekSearch(const Choices& choices, const Cohort& cohort);

  [[nodiscard]] bool propagate(engine::Domains& domains, Var fixed) const override;

 private:
  struct Option {
    Var var;
    Weeks weeks;
    bool shared;  ///< Its class is in another of the cohort's courses too.
  };
  using Course = std::vector<Option>;

  /// A partial week, as a list on the call stack.
  struct Pick {
    const Course* course;
    const Option* option;
    Value value;
    const Pick* earlier;
  };

  [[nodiscard]] bool fits(const engine::Domains& domains, const Option& option, const Pick* week) const;
  [[nodiscard]] bool completes(const engine::Domains& domains, const Pick& week) const;
  [[nodiscard]] static bool repeats(const engine::Domains& domains, const Course& course,
                                    const Option& option);

  engine::Conflicts overlap_;
  std::vector<Course> courses_;
};

}  // namespace horario::detail
