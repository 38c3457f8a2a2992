// The rules table. The solver has its own account of these rules, which this one judges.
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <set>

#include "base/describe.hpp"
#include "base/rule_text.hpp"
#include "check/rules.hpp"

namespace horario::detail {
namespace {

bool are_one_class(const Schedule& schedule, Id a, Id b) {
  const std::vector<Section>& sections = schedule.semester().sections;
  return a == b || (sections[a].meets_with && sections[a].meets_with == sections[b].meets_with);
}

unsigned days_used(const Block& block) {
  unsigned days = 0;
  for (const Meeting& meeting : block) days |= meeting.days;
  return days;
}

bool pair_breaks(const Schedule& schedule, const Rule& rule, Id first, Id second) {
  if (!schedule.placed(first) || !schedule.placed(second) || are_one_class(schedule, first, second))
    return false;
  const Block& a = schedule.block(first);
  const Block& b = schedule.block(second);
  const unsigned shared = days_used(a) & days_used(b);
  if (rule.kind == Rule::Kind::same_days) return shared != days_used(a) && shared != days_used(b);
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

/// `day` is sorted by start.
int excess_of_day(const std::vector<Meeting>& day, const Rule& rule, int passing) {
  if (rule.kind == Rule::Kind::lunch) {
    const auto free_at = [&](int start) {
      return start >= rule.span.start && start + rule.amount <= rule.span.end &&
             std::none_of(day.begin(), day.end(),
                          [&](const Meeting& m) { return m.start < start + rule.amount && start < m.end; });
    };
    const auto free_after = [&](const Meeting& m) { return free_at(m.end); };
    return free_at(rule.span.start) || std::any_of(day.begin(), day.end(), free_after) ? 0 : 1;
  }
  int minutes = 0;
  if (rule.kind == Rule::Kind::max_hours_a_day) {
    for (const Meeting& meeting : day) minutes += meeting.end - meeting.start;
    return std::max(0, minutes - rule.amount);
  }
  for (std::size_t i = 0; i < day.size();) {
    Meeting run = day[i];
    for (++i; i < day.size() && day[i].start - run.end <= passing; ++i)
      run.end = std::max(run.end, day[i].end);
    minutes += std::max(0, run.end - run.start - rule.amount);
  }
  return minutes;
}

/// The sections, all running in one week of the term, that go furthest beyond a load rule.
class HeaviestLoad {
 public:
  HeaviestLoad(const Schedule& schedule, const Rule& rule) : schedule_(schedule), rule_(rule) {
    std::set<std::vector<Ids>> weeks;
    for (Weeks week = 1; week != 0; week <<= 1) {
      std::vector<Ids> running;
      for (const Ids& course : rule.courses) {
        running.emplace_back();
        for (const Id id : course)
          if (schedule.placed(id) && (schedule.semester().sections[id].weeks & week) != 0)
            running.back().push_back(id);
      }
      weeks.insert(std::move(running));
    }
    for (const std::vector<Ids>& running : weeks) choose(running, {});
  }

  int excess = 0;
  std::vector<Id> sections;

 private:
  void choose(std::span<const Ids> courses, std::vector<Id> taken) {
    std::vector<Id> all = taken;
    for (const Ids& course : courses) all.insert(all.end(), course.begin(), course.end());
    const int most = excess_of(all);
    if (most <= excess) return;
    if (!rule_.cohort || courses.empty()) {
      excess = most;
      sections = std::move(all);
      return;
    }
    for (const Id id : courses.front()) {
      if (std::any_of(taken.begin(), taken.end(), [&](Id other) { return schedule_.clash(id, other); }))
        continue;
      taken.push_back(id);
      choose(courses.subspan(1), taken);
      taken.pop_back();
    }
    choose(courses.subspan(1), taken);
  }

  [[nodiscard]] int excess_of(const std::vector<Id>& ids) const {
    std::vector<Meeting> meetings;
    for (auto id = ids.begin(); id != ids.end(); ++id)
      if (std::none_of(ids.begin(), id, [&](Id other) { return are_one_class(schedule_, *id, other); }))
        meetings.insert(meetings.end(), schedule_.block(*id).begin(), schedule_.block(*id).end());
    std::sort(meetings.begin(), meetings.end(),
              [](const auto& a, const auto& b) { return a.start < b.start; });
    const bool counts_days = rule_.kind == Rule::Kind::max_days;
    int sum = 0;
    for (int weekday = 0; weekday < days_in_week; ++weekday) {
      std::vector<Meeting> day;
      for (const Meeting& meeting : meetings)
        if ((meeting.days >> weekday & 1) != 0) day.push_back(meeting);
      if (!day.empty())
        sum += counts_days ? 1 : excess_of_day(day, rule_, schedule_.semester().weights.passing);
    }
    return counts_days ? std::max(0, sum - rule_.amount) : sum;
  }

  const Schedule& schedule_;
  const Rule& rule_;
};

double judge_load(const Schedule& schedule, const Rule& rule, Violations& violations) {
  HeaviestLoad load(schedule, rule);
  const bool in_days = rule.kind == Rule::Kind::max_days || rule.kind == Rule::Kind::lunch;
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
