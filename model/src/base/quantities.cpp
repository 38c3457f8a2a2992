#include "base/quantities.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "base/wording.hpp"

namespace horario::detail {
namespace {

using enum Quantity::Trait;
constexpr unsigned either_period = a_day | a_week;
constexpr unsigned either_bound = most | least;

// Translators: Each of these follows "has", as in "Ana Ruiz has 2 changes of building on Monday".
constexpr std::array all_quantities{
    Quantity{"days", "days on campus; teaching days; dias lectivos", a_week | either_bound,
             [](int n) { return tr_n("classes on {} day", "classes on {} days", n); }},
    Quantity{"classes", "", either_period | either_bound | whole,
             [](int n) { return n_classes(static_cast<std::size_t>(n)); }},
    Quantity{"hours", "teaching hours; horas lectivas", timed | either_period | most,
             [](int n) { return tr("{} of class", duration_text(n)); }},
    Quantity{"busy hours", "horas ocupadas", timed | either_period | either_bound,
             [](int n) { return tr("{} of class", duration_text(n)); }},
    Quantity{"hours in a row", "", timed | a_day | most,
             [](int n) { return tr("{} in a row", duration_text(n)); }},
    Quantity{"lunch", "", timed | a_day | least | free_time,
             [](int n) { return tr("{} for lunch", duration_text(n)); }},
    Quantity{"gaps", "", either_period | either_bound | falls | usually_weekly,
             [](int n) { return tr_n("{} gap", "{} gaps", n); }},
    Quantity{"idle hours", "hours of gaps; horas muertas; horas ociosas; horas ahorcadas",
             timed | either_period | either_bound | falls | heeds_absence,
             [](int n) { return tr("{} of idle time", duration_text(n)); }},
    Quantity{"late hours", "hours before the first class; horas tarde; horas de retraso",
             timed | either_period | most | falls | heeds_absence,
             [](int n) { return tr("{} before the first class", duration_text(n)); }},
    Quantity{"hours from first to last",
             "hours on campus; hours of span; horas de jornada; horas de estancia", timed | a_day | most,
             [](int n) { return tr("{} from the first class to the last", duration_text(n)); }},
    Quantity{"hours of rest overnight",
             "hours of rest; horas de descanso nocturno; horas de descanso entre dias",
             timed | a_day | least | free_time,
             [](int n) { return tr("{} of rest since the day before", duration_text(n)); }},
    Quantity{"hours of rest in a cycle", "horas de descanso en ciclo", timed | a_day | least | free_time,
             [](int n) { return tr("{} of rest since the day before", duration_text(n)); }},
    Quantity{"changes of building", "", either_period | most | of_rooms | of_buildings,
             [](int n) { return tr_n("{} change of building", "{} changes of building", n); }},
    Quantity{"changes of room", "", either_period | most | of_rooms,
             [](int n) { return tr_n("{} change of room", "{} changes of room", n); }},
    Quantity{"buildings", "different buildings",
             either_period | most | of_rooms | of_buildings | usually_weekly,
             [](int n) { return tr_n("classes in {} building", "classes in {} buildings", n); }},
    Quantity{"rooms", "different rooms", either_period | most | of_rooms | usually_weekly,
             [](int n) { return tr_n("classes in {} room", "classes in {} rooms", n); }},
    Quantity{"classes at once",
             "classes at the same time; simultaneous classes; clases a la vez; clases simultaneas",
             a_day | most, [](int n) { return tr_n("{} class at once", "{} classes at once", n); }},
};

/// The kinds that say their own bound.
struct NamedBound {
  Rule::Kind kind;
  std::string_view counts;
  bool at_least;
  bool each_day;
};
constexpr std::array<NamedBound, 7> named_bounds{{
    {Rule::Kind::max_days, "days", false, false},
    {Rule::Kind::max_hours_a_day, "hours", false, true},
    {Rule::Kind::max_hours_in_a_row, "hours in a row", false, true},
    {Rule::Kind::lunch, "lunch", true, true},
    {Rule::Kind::min_hours_a_day, "busy hours", true, true},
    {Rule::Kind::max_gaps, "gaps", false, false},
    {Rule::Kind::max_hours_a_week, "hours", false, false},
}};

Bound bound_called(std::string_view counts, bool at_least, bool each_day) {
  const auto* quantity = std::ranges::find(all_quantities, counts, &Quantity::name);
  if (quantity != all_quantities.end()) quantity = &as_bounded(*quantity, at_least);
  if (quantity == all_quantities.end() || !quantity->has(at_least ? least : most) ||
      !quantity->has(each_day ? a_day : a_week))
    throw std::invalid_argument(fmt::format("horario: no rule bounds \"{}\" in that way", counts));
  return {quantity, at_least, each_day};
}

}  // namespace

std::span<const Quantity> quantities() { return all_quantities; }

const Quantity& as_bounded(const Quantity& quantity, bool at_least) {
  if (!at_least || quantity.name != "hours") return quantity;
  return *std::ranges::find(all_quantities, "busy hours", &Quantity::name);
}

Bound bound_of(const Rule& rule) {
  for (const NamedBound& named : named_bounds)
    if (named.kind == rule.kind) return bound_called(named.counts, named.at_least, named.each_day);
  return bound_called(rule.counts, rule.kind == Rule::Kind::at_least, rule.each_day);
}

void set_bound(Rule& rule, const Bound& bound) {
  for (const NamedBound& named : named_bounds)
    if (bound == bound_called(named.counts, named.at_least, named.each_day)) {
      rule.kind = named.kind;
      return;
    }
  rule.kind = bound.at_least ? Rule::Kind::at_least : Rule::Kind::at_most;
  rule.counts = bound.quantity->name;
  rule.each_day = bound.each_day;
}

Text duration_text(int minutes) {
  if (minutes % 60 == 0) return tr_n("{} hour", "{} hours", minutes / 60);
  if (minutes < 60) return tr_n("{} minute", "{} minutes", minutes);
  if (minutes % 30 == 0) return tr("{}½ hours", minutes / 60);
  return tr("{} h {} min", minutes / 60, minutes % 60);
}

}  // namespace horario::detail
