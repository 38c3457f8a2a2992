// Every measure, by the name that base/quantities.cpp gives it.
#pragma once

#include <string_view>

#include "constraints/load/load_rules.hpp"

namespace horario::detail {

const Measure& days_measure();
const Measure& classes_measure();
const Measure& minutes_measure();
const Measure& busy_measure();
const Measure& run_length_measure();
const Measure& long_runs_measure();
const Measure& lunch_measure();
const Measure& gaps_measure();
const Measure& idle_measure();
const Measure& late_measure();
const Measure& span_measure();
const Measure& rest_measure();
const Measure& cyclic_rest_measure();
const Measure& changes_measure();
const Measure& zones_measure();
const Measure& at_once_measure();

[[nodiscard]] inline const Measure& measure_called(std::string_view name) {
  using Named = std::pair<std::string_view, const Measure& (*)()>;
  constexpr auto all = std::to_array<Named>({
      {"days", days_measure},
      {"classes", classes_measure},
      {"hours", minutes_measure},
      {"busy hours", busy_measure},
      {"hours in a row", run_length_measure},
      {"lunch", lunch_measure},
      {"gaps", gaps_measure},
      {"idle hours", idle_measure},
      {"late hours", late_measure},
      {"hours from first to last", span_measure},
      {"hours of rest overnight", rest_measure},
      {"hours of rest in a cycle", cyclic_rest_measure},
      {"changes of building", changes_measure},
      {"changes of room", changes_measure},
      {"buildings", zones_measure},
      {"rooms", zones_measure},
      {"classes at once", at_once_measure},
  });
  return all.at(static_cast<std::size_t>(std::ranges::find(all, name, &Named::first) - all.begin())).second();
}

}  // namespace horario::detail
