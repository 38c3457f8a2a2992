// The rows of a load rule that has no shape, from the facts of its measure.
#include "constraints/load/load_rows.hpp"

namespace horario::detail {

void add_general_rows(const LoadWeek& week, const std::string& name, LinearModel& model) {
  const LoadRule& rule = *week.rule;
  // The facts cannot tell that two events are one sitting. To be safe, a bound from above counts both and
  // one from below only the first.
  const bool miscounts = rule.measure->adds_classes && week.has_sittings();
  std::map<Event, unsigned> days_of;
  std::map<Event, Event> first_of_sitting;
  for (const LoadWeek::Part& part : week.parts) {
    const bool is_first = first_of_sitting.try_emplace(part.sitting, part.event).first->second == part.event;
    if (is_first || !miscounts || !rule.at_least) days_of[part.event] |= part.days;
  }
  std::vector<Facts::Entry> entries;
  for (const auto& [event, days] : days_of)
    entries.push_back({event, static_cast<Days>(days), model.times_of(event)});
  add_fact_rows(Facts(model.instance, rule, entries), rule.origin, name, model);
  // The rows bind all the offers of a plan together, and a choice even if its members clash.
  if (miscounts || rule.plan || week.is_choice) model.tightened.insert(rule.origin);
}

}  // namespace horario::detail
