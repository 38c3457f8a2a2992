#include "compile/semester_counts.hpp"

#include "base/rule_text.hpp"
#include "base/ruled_sections.hpp"
#include "constraints/measures/measures.hpp"

namespace horario::detail {
namespace {

/// Whether each student of the rule's cohort has all the rule's sections, so that there is no choice to
/// search. In an excerpt the rule may have lost alternatives that its cohort still has.
bool is_all_attended(const CompiledSemester& compiled, const Rule& rule) {
  const Semester& semester = compiled.semester;
  const auto is_alone = [&](const Ids& course) {
    return course.size() == 1 && !semester.sections[course.front()].part_of &&
           semester.sections[course.front()].goes_with.empty();
  };
  const auto has_them = [&](const Cohort& cohort) {
    auto next = rule.courses.begin();
    for (const Ids& course : cohort.courses) next += next != rule.courses.end() && *next == course ? 1 : 0;
    return next == rule.courses.end() && cohort.electives.empty();
  };
  if (!rule.electives.empty() || !std::ranges::all_of(rule.courses, is_alone)) return false;
  // An excerpt numbers its cohorts anew, but any that has them all will do.
  const Id own = rule.cohort.value_or(0);
  return (own < semester.cohorts.size() && has_them(semester.cohorts[own])) ||
         std::ranges::any_of(semester.cohorts, has_them);
}

/// Whether one person has all the members, all term.
bool is_exclusive(const CompiledSemester& compiled, const Rule& rule, Scope members) {
  if (!std::ranges::all_of(members, [](const Member& member) { return member.season == &all_term; }))
    return false;
  if (!rule.professor) return rule.cohort && is_all_attended(compiled, rule);
  const auto is_theirs = [&, professor = *rule.professor](Id id) {
    const Section& section = compiled.semester.sections[id];
    return lists(section.professors, professor) || lists(section.candidates, professor);
  };
  return std::ranges::all_of(rule.courses,
                             [&](const Ids& course) { return std::ranges::all_of(course, is_theirs); });
}

/// Gives the rule what a student chooses among, and returns its scope. That is empty if nobody has a week.
std::vector<Member> add_choices(const CompiledSemester& compiled, const Rule& rule, LoadRule& load) {
  if (!load.can_be_mended()) {
    load.plan = compiled.plan_of(whole_sections_of(compiled.semester, rule), rule.electives);
    return load.plan->all_parts();
  }
  const Plan plan = compiled.plan_of(rule.courses, rule.electives);
  std::vector<Member> all;
  for (const Choice& week : list_weeks(plan, ~std::size_t{0}).value_or(std::vector<Choice>()))
    std::ranges::copy(load.choices.emplace_back(plan.members({week.data(), week.size()})),
                      std::back_inserter(all));
  // An only week that has a clash breaks its cohort anyway.
  if (load.choices.size() == 1) load.choices.clear();
  if (load.choices.empty()) return all;
  std::vector<Member> scope;
  for (const Event event : events_of(all)) scope.push_back({event, event});
  return scope;
}

}  // namespace

void add_count_rule(const CompiledSemester& compiled, LoadRule load, std::vector<Member> members,
                    Batch<LoadRule>& batch) {
  const Semester& semester = compiled.semester;
  const Rule& rule = semester.rules[load.origin.id];
  const Bound bound = bound_of(rule);
  load.measure = &measure_called(bound.quantity->name);
  load.amount = rule.amount;
  load.each_day = bound.each_day;
  load.at_least = bound.at_least && !load.measure->is_breach;
  load.gap = semester.weights.passing;
  load.window = rule.span;
  load.divisor = bound.units_a_cost();
  load.during = rule.during;
  load.clips = bound.quantity->clips();
  load.excused = excused_times(semester, rule);
  load.exclusive = load.can_be_mended() && is_exclusive(compiled, rule, members);
  if (rule.cohort && !is_all_attended(compiled, rule)) {
    members = add_choices(compiled, rule, load);
    if (members.empty() && load.can_be_mended()) return;
  }
  batch.add(load);
  for (const Member& member : members) batch.add_member(member);
}

}  // namespace horario::detail
