// The rows of a load rule that only valid timetables keep, for a program.
#include "constraints/load/day_rows.hpp"
#include "constraints/load/load_rows.hpp"
#include "constraints/load/whole_week_rows.hpp"

namespace horario::detail {
namespace {

using Interval = DayRows::Interval;

/// Each course adds the most minutes that any of its members has, a step at a time.
LinearModel::Row minutes_row(const LoadRule& rule, const Courses& courses,
                             const std::map<int, ValueSet>& sets, const std::string& name) {
  LinearModel::Row row{rule.origin, name, {}, rule.amount};
  for (const Scope course : courses)
    for (auto step = sets.begin(); step != sets.end(); ++step) {
      ValueSet times = step->second;
      for (auto longer = step; longer != sets.end(); ++longer) times |= longer->second;
      const int more = step->first - (step == sets.begin() ? 0 : std::prev(step)->first);
      row.flags.push_back({"y_" + name + '_' + std::to_string(row.flags.size() + 1), {}, {}, more});
      for (const Event event : events_of(course)) row.flags.back().terms.push_back({event, times});
    }
  return row;
}

/// The rule on one member of each of `courses`, or more than that where a course has several.
void add_sufficient_rows(const LoadRule& rule, Scope scope, const Courses& courses, const std::string& name,
                         LinearModel& model) {
  const std::vector<Event> events = events_of(scope);
  if (rule.shape() == Shape::days) return add_days_row(rule, events, name, model);
  if (rule.shape() == Shape::week)
    return courses.empty()
               ? add_week_row(rule, events, 1, name, model)
               : model.rows.push_back(minutes_row(rule, courses, by_weekly_minutes(events, model), name));
  for (int day = 0; day < days_in_week; ++day) {
    const DayRows rows(rule, events, day, model);
    if (rows.empty()) continue;
    const std::string on_day = name + '_' + std::to_string(day + 1);
    if (rule.shape() == Shape::minutes) {
      model.rows.push_back(
          courses.empty() ? LinearModel::Row{rule.origin, on_day, rows.weighed(std::identity()), rule.amount}
                          : minutes_row(rule, courses, rows.by_weight(std::identity()), on_day));
    } else if (rule.shape() == Shape::lunch) {
      model.rows.push_back(rows.lunch_row(on_day));
    } else {
      const std::set<int> ends = rows.distinct([](const Interval& m) { return m.second; });
      // A run that starts here must end in time, and it can end only where a meeting does.
      for (const int start : rows.distinct([](const Interval& m) { return m.first; })) {
        std::vector<Interval> breaks{{start, start + 1}};
        for (auto end = ends.upper_bound(start); end != ends.end() && *end <= start + rule.amount; ++end)
          breaks.emplace_back(*end, *end + rule.gap + 1);
        if (*ends.rbegin() > start + rule.amount)
          model.rows.push_back(rows.one_free(breaks, on_day + '_' + std::to_string(start)));
      }
    }
  }
}

/// The parts that run in the week. The first parts of a slot are one course, its second parts the next, and
/// so on, which lets a student mix the parts of two offers.
std::vector<Member> parts_as_courses(const LoadWeek& week) {
  std::map<std::pair<Id, Id>, std::vector<Member>> courses;
  for (const LoadWeek::Unit& unit : week.units)
    for (Id number = 0; const LoadWeek::Part& part : week.parts_of(unit)) {
      if (part.days != 0) courses[{part.course, number}].push_back(part);
      ++number;
    }
  std::vector<Member> members;
  for (Id course = 0; const auto& [key, parts] : courses) {
    for (const Member& part : parts) members.push_back({part.event, course, part.season});
    ++course;
  }
  return members;
}

/// Whether the rows count more than the rule does.
bool rows_count_more(const LoadWeek& week) {
  const auto is_cut = [](const LoadWeek::Part& part) { return part.days != every_day; };
  const bool has_quotas = week.rule->plan && !week.rule->plan->quotas.empty();
  return has_quotas || week.has_links || week.has_split_offers() || week.has_excuses ||
         std::ranges::any_of(week.parts, is_cut);
}

}  // namespace

void add_sufficient_load_rows(const LoadWeek& week, const std::string& name, LinearModel& model) {
  const LoadRule& rule = *week.rule;
  if (rule.shape() == Shape::general) return add_general_rows(week, name, model);
  const std::vector<Member> running = parts_as_courses(week);
  const Courses courses = courses_of(running);
  if (rows_count_more(week)) model.tightened.insert(rule.origin);
  const auto several = [](Scope course) { return course.size() > 1; };
  const auto choice = rule.plan ? std::find_if(courses.begin(), courses.end(), several) : courses.end();
  if (choice == courses.end()) return add_sufficient_rows(rule, running, {}, name, model);
  if (std::any_of(choice + 1, courses.end(), several)) {
    model.tightened.insert(rule.origin);
    return add_sufficient_rows(rule, running, courses, name, model);
  }
  for (const Member& chosen : *choice) {
    std::vector<Member> taken{chosen};
    std::copy_if(running.begin(), running.end(), std::back_inserter(taken),
                 [&](const Member& m) { return m.course != chosen.course; });
    add_sufficient_rows(rule, taken, {}, name + 's' + std::to_string(&chosen - choice->data() + 1), model);
  }
}

}  // namespace horario::detail
