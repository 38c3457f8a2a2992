// The rules table. The solver has its own account of these rules, which this one judges.
#include <algorithm>

#include "base/day_times.hpp"
#include "base/describe.hpp"
#include "base/rule_text.hpp"
#include "check/pair_rules.hpp"
#include "check/whole_weeks.hpp"

namespace horario::detail {
namespace {

/// "7½ hours of class on Wednesday"
Text tell_amounts(const Bound& bound, const WeekCount& count) {
  const auto text = bound.quantity->text;
  const auto shown = [&](int amount) { return bound.at_least ? tr("only {}", text(amount)) : text(amount); };
  if (!bound.each_day && !bound.quantity->has(Quantity::a_day)) {
    unsigned days = 0;
    for (int day = 0; day < days_in_week; ++day) days |= count.amounts[day] != 0 ? only_day(day) : 0U;
    if (days != 0) return combine("{} ({})", text(count.total), days_text(static_cast<Days>(days)));
  }
  if (!bound.each_day) return tr("{} in a week", shown(count.total));
  Texts days;
  for (int day = 0; day < days_in_week; ++day)
    if (count.adds[day] != 0)
      days.push_back(
          tr_for("an amount and a day", "{} on {}", shown(count.amounts[day]), day_in_sentence(day)));
  return and_list(days);
}

double judge_count(const Schedule& schedule, const Schedule& wholes, const Rule& rule,
                   Violations& violations) {
  const Bound bound = bound_of(rule);
  HeaviestLoad load =
      bound.can_be_mended() ? worst_whole_week(schedule, wholes, rule) : heaviest_load(schedule, rule);
  if (rule.cost) return *rule.cost * (load.excess / static_cast<double>(bound.units_a_cost()));
  if (load.excess == 0) return 0;

  std::ranges::sort(load.sections);
  const Text who = as_text(rule.subject, rule.wording);
  const Text amounts = tell_amounts(bound, load.count);
  const auto has_choice = [](const Ids& course) { return course.size() > 1; };
  Text message = tr("{} has {}, which breaks the rule {}", who, amounts, cite_rule_alone(rule));
  if (!rule.professor && !rule.cohort)
    message = tr("The sections of {} have {}, which breaks the rule {}", who, amounts, cite_rule_alone(rule));
  if (rule.cohort && (!rule.electives.empty() || std::ranges::any_of(rule.courses, has_choice)))
    message = tr("A student of {} who takes {} has {}, which breaks the rule {}", who,
                 and_list(section_texts(schedule.semester(), load.sections)), amounts, cite_rule_alone(rule));
  violations.push_back(violation("rule", message, load.sections));
  return 0;
}

bool breaks_alone(const Schedule& schedule, const Rule& rule, Id id) {
  if (rule.kind == Rule::Kind::in_rooms) {
    const auto is_elsewhere = [&](const Stay& stay) {
      return std::ranges::count(rule.rooms, stay.room) == 0;
    };
    return !schedule.semester().rooms.empty() && !schedule.semester().sections[id].roomless &&
           std::ranges::any_of(schedule.stays(id), is_elsewhere);
  }
  for (const Meeting& meeting : schedule.block(id)) {
    const Minute end =
        rule.kind == Rule::Kind::only_during ? meeting.end : static_cast<Minute>(meeting.start + 1);
    const Meeting bound{meeting.days, meeting.start, end};
    Block inside;
    for_each_piece(bound, rule.during, true, [&](const Meeting& piece) { inside.push_back(piece); });
    if (rule.during.empty() || weekly_minutes(inside) != weekly_minutes({bound})) return true;
  }
  return false;
}

double judge_each(const Schedule& schedule, const Rule& rule, Violations& violations) {
  int broken = 0;
  for (const Ids& course : rule.courses)
    for (const Id id : course) {
      if (!breaks_alone(schedule, rule, id)) continue;
      ++broken;
      if (rule.cost) continue;
      const Text room = schedule.room(id).empty() ? tr("no room") : Text(schedule.room(id));
      const Text place = is_about_rooms(rule) ? room : block_text(schedule.block(id));
      violations.push_back(violation(
          "rule",
          tr("{} ({}) breaks the rule {}", section_label(schedule.semester(), id), place, cite_rule(rule)),
          {id}));
    }
  return broken * rule.cost.value_or(0);
}

}  // namespace

double check_house_rules(const Schedule& schedule, const Schedule& wholes, Violations& violations) {
  double cost = 0;
  for (const Rule& rule : schedule.semester().rules) {
    if (is_count(rule.kind))
      cost += judge_count(schedule, wholes, rule, violations);
    else if (is_about_each(rule.kind))
      cost += judge_each(schedule, rule, violations);
    else
      cost += judge_pairs(schedule, rule, violations);
  }
  return cost;
}

}  // namespace horario::detail
