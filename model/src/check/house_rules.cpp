// The rules table. The solver has its own account of these rules, which this one judges.
#include <algorithm>
#include <bit>

#include "base/describe.hpp"
#include "base/rule_text.hpp"
#include "base/ruled_sections.hpp"
#include "check/day_load.hpp"
#include "check/heaviest_load.hpp"
#include "check/rules.hpp"
#include "check/whole_weeks.hpp"

namespace horario::detail {
namespace {

bool are_one_class(const Schedule& schedule, Id a, Id b) {
  const std::vector<Section>& sections = schedule.semester().sections;
  return a == b || (sections[a].meets_with && sections[a].meets_with == sections[b].meets_with);
}

/// On all the days of one of them, a meeting of either starts as a meeting of the other is just over.
bool are_back_to_back(const Block& a, const Block& b, int passing) {
  unsigned adjacent = 0;
  for (const Meeting& x : a)
    for (const Meeting& y : b)
      if (const int gap = std::max(x.start - y.end, y.start - x.end); gap >= 0 && gap <= passing)
        adjacent |= x.days & y.days;
  return adjacent == days_of(a) || adjacent == days_of(b);
}

bool differ_in_rooms(const Schedule& schedule, Id a, Id b) {
  for (const Stay& x : schedule.stays(a))
    for (const Stay& y : schedule.stays(b))
      if (!x.room.empty() && !y.room.empty() && x.room != y.room) return true;
  return false;
}

/// The meetings of some parts of a section, the first of the week first. Empty unless all have a time.
Block meetings_of(const Schedule& schedule, const Ids& parts) {
  Block all;
  for (const Id id : parts) {
    if (!schedule.placed(id)) return {};
    all.insert(all.end(), schedule.block(id).begin(), schedule.block(id).end());
  }
  if (parts.size() > 1)
    std::stable_sort(all.begin(), all.end(), [](const Meeting& a, const Meeting& b) {
      return std::pair(std::countr_zero(a.days), a.start) < std::pair(std::countr_zero(b.days), b.start);
    });
  return all;
}

bool pair_breaks(const Schedule& schedule, const Rule& rule, const Ids& one, const Ids& other) {
  for (const Id first : one)
    for (const Id second : other)
      if (are_one_class(schedule, first, second)) return false;
  const Block a = meetings_of(schedule, one);
  const Block b = meetings_of(schedule, other);
  if (a.empty() || b.empty()) return false;
  // The kinds that ask for more than meetings have one part a side.
  const Id first = one.front();
  const Id second = other.front();
  const unsigned shared = days_of(a) & days_of(b);
  if (rule.kind == Rule::Kind::back_to_back)
    return !are_back_to_back(a, b, schedule.semester().weights.passing);
  if (rule.kind == Rule::Kind::same_room) return differ_in_rooms(schedule, first, second);
  if (rule.kind == Rule::Kind::same_days) return shared != days_of(a) && shared != days_of(b);
  if (rule.kind == Rule::Kind::different_days) return shared != 0;
  if (rule.kind == Rule::Kind::same_start) return a.front().start != b.front().start;
  if (rule.kind == Rule::Kind::before)
    return std::pair(std::countr_zero(a.front().days), a.front().end) >
           std::pair(std::countr_zero(b.front().days), b.front().start);
  if (schedule.may_share_time(first, second)) return false;
  const int gap = rule.kind == Rule::Kind::min_gap ? rule.amount : 0;
  return std::any_of(a.begin(), a.end(), [&](const Meeting& m) {
    return meets_during(b, {static_cast<Days>(m.days & schedule.days_in_common(first, second)),
                            static_cast<Minute>(m.start - gap), static_cast<Minute>(m.end + gap)});
  });
}

double judge_pairs(const Schedule& schedule, const Rule& rule, Violations& violations) {
  const auto shown = [&](const Ids& parts) {
    return combine("{} ({})", section_label(schedule.semester(), parts.front()),
                   rule.kind == Rule::Kind::same_room ? Text(schedule.room(parts.front()))
                                                      : block_text(meetings_of(schedule, parts)));
  };
  const std::vector<RuledSection> all = ruled_sections(schedule.semester(), rule);
  std::vector<std::span<const RuledSection>> courses;
  for (auto begin = all.begin(), end = begin; begin != all.end(); begin = end) {
    while (end != all.end() && end->course == begin->course) ++end;
    courses.emplace_back(begin, end);
  }
  int broken = 0;
  for (std::size_t i = 0; i < courses.size(); ++i)
    for (std::size_t j = i + 1; j < courses.size(); ++j)
      for (const RuledSection& a : courses[i])
        for (const RuledSection& b : courses[j]) {
          if (!pair_breaks(schedule, rule, a.parts, b.parts)) continue;
          ++broken;
          if (rule.cost) continue;
          std::vector<Id> sections(a.parts.begin(), a.parts.end());
          sections.insert(sections.end(), b.parts.begin(), b.parts.end());
          std::sort(sections.begin(), sections.end());
          violations.push_back(violation(
              "rule", tr("{} and {} break the rule {}", shown(a.parts), shown(b.parts), cite_rule(rule)),
              std::move(sections)));
        }
  return broken * rule.cost.value_or(0);
}

double judge_load(const Schedule& schedule, const Rule& rule, HeaviestLoad load, Violations& violations) {
  if (rule.cost) return *rule.cost * (load.excess / (is_in_hours(rule.kind) ? 60.0 : 1.0));
  if (load.excess == 0) return 0;
  std::sort(load.sections.begin(), load.sections.end());
  const Text excess = rule.kind == Rule::Kind::lunch ? tr_n("on {} day", "on {} days", load.excess)
                      : is_in_hours(rule.kind)       ? tr_n("by {} minute", "by {} minutes", load.excess)
                      : counts_days(rule)            ? tr_n("by {} day", "by {} days", load.excess)
                                                     : tr_n("by {} gap", "by {} gaps", load.excess);
  violations.push_back(
      violation("rule",
                tr("A week of {} breaks the rule {} {}",
                   and_list(section_texts(schedule.semester(), load.sections)), cite_rule(rule), excess),
                load.sections));
  return 0;
}

}  // namespace

double check_house_rules(const Schedule& schedule, const Schedule& wholes, Violations& violations) {
  double cost = 0;
  for (const Rule& rule : schedule.semester().rules)
    cost += is_about_pairs(rule.kind)
                ? judge_pairs(schedule, rule, violations)
                : judge_load(schedule, rule,
                             is_about_whole_weeks(rule.kind) ? worst_whole_week(schedule, wholes, rule)
                                                             : heaviest_load(schedule, rule),
                             violations);
  return cost;
}

}  // namespace horario::detail
