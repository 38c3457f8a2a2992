// The rules table. The solver has its own account of these rules, which this one judges.
#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "base/describe.hpp"
#include "base/rule_text.hpp"
#include "check/day_load.hpp"
#include "check/heaviest_load.hpp"
#include "check/rules.hpp"

namespace horario::detail {
namespace {

bool are_one_class(const Schedule& schedule, Id a, Id b) {
  const std::vector<Section>& sections = schedule.semester().sections;
  return a == b || (sections[a].meets_with && sections[a].meets_with == sections[b].meets_with);
}

bool pair_breaks(const Schedule& schedule, const Rule& rule, Id first, Id second) {
  if (!schedule.placed(first) || !schedule.placed(second) || are_one_class(schedule, first, second))
    return false;
  const Block& a = schedule.block(first);
  const Block& b = schedule.block(second);
  const unsigned shared = days_of(a) & days_of(b);
  if (rule.kind == Rule::Kind::same_days) return shared != days_of(a) && shared != days_of(b);
  if (rule.kind == Rule::Kind::different_days) return shared != 0;
  if (rule.kind == Rule::Kind::same_start) return a.front().start != b.front().start;
  if (rule.kind == Rule::Kind::before)
    return std::pair(std::countr_zero(a.front().days), a.front().end) >
           std::pair(std::countr_zero(b.front().days), b.front().start);
  if (schedule.may_share_time(first, second)) return false;
  const int gap = rule.kind == Rule::Kind::min_gap ? rule.amount : 0;
  return std::any_of(a.begin(), a.end(), [&](const Meeting& m) {
    return meets_during(b, {m.days, static_cast<Minute>(m.start - gap), static_cast<Minute>(m.end + gap)});
  });
}

double judge_pairs(const Schedule& schedule, const Rule& rule, Violations& violations) {
  const auto shown = [&](Id id) {
    return fmt::format("{} ({})", section_label(schedule.semester(), id), format_block(schedule.block(id)));
  };
  int broken = 0;
  for (std::size_t i = 0; i < rule.courses.size(); ++i)
    for (std::size_t j = i + 1; j < rule.courses.size(); ++j)
      for (const Id a : rule.courses[i])
        for (const Id b : rule.courses[j]) {
          if (!pair_breaks(schedule, rule, a, b)) continue;
          ++broken;
          if (rule.cost) continue;
          violations.push_back(
              {"rule",
               fmt::format("{} and {} break the rule {}", shown(a), shown(b), cite_rule(rule)),
               {std::min(a, b), std::max(a, b)}});
        }
  return broken * rule.cost.value_or(0);
}

double judge_load(const Schedule& schedule, const Rule& rule, Violations& violations) {
  HeaviestLoad load = heaviest_load(schedule, rule);
  const bool in_days = counts_days(rule);
  if (rule.cost) return *rule.cost * (load.excess / (in_days ? 1.0 : 60.0));
  if (load.excess == 0) return 0;
  std::sort(load.sections.begin(), load.sections.end());
  std::vector<std::string> labels;
  for (const Id id : load.sections) labels.push_back(section_label(schedule.semester(), id));
  violations.push_back(
      {"rule",
       fmt::format("A week of {} breaks the rule {} {} {}", join_list(labels), cite_rule(rule),
                   rule.kind == Rule::Kind::lunch ? "on" : "by",
                   plural(static_cast<std::size_t>(load.excess), in_days ? "day" : "minute")),
       load.sections});
  return 0;
}

}  // namespace

double check_house_rules(const Schedule& schedule, Violations& violations) {
  double cost = 0;
  for (const Rule& rule : schedule.semester().rules)
    cost += rule.kind <= Rule::Kind::min_gap ? judge_pairs(schedule, rule, violations)
                                             : judge_load(schedule, rule, violations);
  return cost;
}

}  // namespace horario::detail
