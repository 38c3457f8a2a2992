#include "base/rule_text.hpp"

#include <fmt/core.h>

#include "base/day_times.hpp"
#include "base/describe.hpp"
#include "base/parts.hpp"
#include "base/wording.hpp"

namespace horario::detail {
namespace {

std::string spell_out(const Rule& rule) {
  std::string name(rule_names[static_cast<std::size_t>(rule.kind)]);
  if (rule.kind == Rule::Kind::at_most || rule.kind == Rule::Kind::at_least) {
    const Quantity& quantity = *bound_of(rule).quantity;
    name += " " + rule.counts;
    if (quantity.has(Quantity::a_day) && quantity.has(Quantity::a_week))
      name += rule.each_day ? " a day" : " a week";
  }
  if (const std::size_t at = name.find('N'); at != std::string::npos) {
    const double unit = is_count(rule.kind) ? bound_of(rule).units_a_cost() : 1;
    name.replace(at, 1, fmt::format("{:g}", rule.amount / unit));
  }
  if (rule.across_breaks) name += " across breaks";
  if (rule.when != Rule::Condition::none)
    name.append(" when ").append(condition_names[static_cast<std::size_t>(rule.when)]);
  return name;
}

/// A name is what the user typed, and so is never translated.
Text name_in_full(const Rule& rule) {
  if (!rule.name.empty()) return Text(rule.name);
  const std::string name = spell_out(rule);
  if (rule.kind == Rule::Kind::min_gap || rule.kind == Rule::Kind::max_gap)
    return tr_for("rule", "{} of {} minutes", name, rule.amount);
  if (rule.kind == Rule::Kind::lunch)
    return tr_for("rule", "{} of {} minutes within {}–{}", name, rule.amount, format_time(rule.span.start),
                  format_time(rule.span.end));
  return Text(name);
}

/// With its times or rooms, if they are few enough to read.
Text quoted(const Rule& rule) {
  constexpr std::size_t most_shown = 4;
  Text name = combine("\"{}\"", name_in_full(rule));
  if (!rule.during.empty() && rule.during.size() <= most_shown)
    return combine("{} [{}]", name, block_text(rule.during));
  if (!rule.rooms.empty() && rule.rooms.size() <= most_shown)
    return combine("{} [{}]", name, joined(verbatim(rule.rooms), "; "));
  return name;
}

Text cite_place(const Rule& rule) {
  return rule.place.empty() ? cite_table("rules", rule.row) : combine(" ({})", rule.place);
}

/// Adds all that `times` lack.
void add_the_rest(const Block& times, Block& block) {
  for (int day = 0; day < days_in_week; ++day) {
    Block today;
    std::ranges::copy_if(times, std::back_inserter(today),
                         [&](const Meeting& time) { return has_day(time.days, day); });
    std::ranges::sort(today, {}, &Meeting::start);
    today.push_back({0, minutes_in_day, minutes_in_day});
    for (Minute reach = 0; const Meeting& time : today) {
      if (reach < time.start) unite(block, {only_day(day), reach, time.start});
      reach = time.end;
    }
  }
}

}  // namespace

bool is_about_rooms(const Rule& rule) {
  if (is_count(rule.kind)) return bound_of(rule).quantity->has(Quantity::of_rooms);
  return rule.kind == Rule::Kind::same_room || rule.kind == Rule::Kind::in_rooms ||
         rule.when >= Rule::Condition::other_building;
}

Block excused_times(const Semester& semester, const Rule& rule) {
  const Quantity& quantity = *bound_of(rule).quantity;
  if (!quantity.has(Quantity::falls)) return {};
  Block excused = semester.weights.breaks;
  if (!rule.during.empty()) add_the_rest(rule.during, excused);
  if (!quantity.has(Quantity::heeds_absence)) return excused;
  for (const Unavailable& row : semester.unavailable) {
    const bool is_theirs =
        rule.professor ? row.professor == rule.professor : rule.cohort && row.subject == rule.subject;
    // An explanation lifts a row by giving it a cost of 0, which must not make any time idle.
    if (is_theirs && row.cost.value_or(0) == 0) unite(excused, row.span);
  }
  return excused;
}

std::string spelled_name(const Rule& rule) { return name_in_full(rule).english(); }

Text cite_rule_alone(const Rule& rule) { return quoted(rule) + cite_place(rule); }

Text cite_rule(const Rule& rule) {
  return tr_for("rule", "{} for {}", quoted(rule), as_text(rule.subject, rule.wording)) + cite_place(rule);
}

}  // namespace horario::detail
