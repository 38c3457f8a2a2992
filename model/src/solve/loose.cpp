#include "solve/loose.hpp"

#include <algorithm>

#include "solve/member.hpp"
#include "solve/week_search.hpp"

namespace horario::detail {
namespace {

/// A course of several sections, as its witnesses see it.
struct WitnessedCourse {
  const Ids* sections;
  std::vector<Var> classes;  ///< Sorted, without repeats.
  ValueSet blocks;
  Weeks weeks = all_weeks;  ///< Those in which every section runs.
  bool uniform = true;      ///< No section runs in any other week.

  WitnessedCourse(const Choices& choices, const Ids& course) : sections(&course), blocks(choices.width()) {
    const std::vector<Section>& all = choices.semester().sections;
    for (const Id id : course) {
      classes.push_back(choices.class_of(id));
      blocks |= choices.open_to(choices.members(classes.back()));
      weeks &= all[id].weeks;
      uniform = uniform && all[id].weeks == all[course.front()].weeks;
    }
    std::sort(classes.begin(), classes.end());
    classes.erase(std::unique(classes.begin(), classes.end()), classes.end());
  }

  [[nodiscard]] bool holds(Var var) const { return std::binary_search(classes.begin(), classes.end(), var); }
};

/// What all of a cohort's weeks are made of. A witness knows neither its section's class nor its weeks of the
/// term, so where those matter the plan asks less than the rule does.
struct WeekPlan {
  std::vector<Occupant> singles;
  std::vector<WitnessedCourse> witnessed;  ///< They share no class with each other or with `singles`.
  bool exact = true;

  WeekPlan(const Choices& choices, const Cohort& cohort) {
    for (const Ids& course : cohort.courses)
      if (course.size() == 1) singles.push_back(occupant(choices, course.front()));
    for (const Ids& sections : cohort.courses) {
      if (sections.size() == 1) continue;
      WitnessedCourse course(choices, sections);
      const bool apart =
          std::none_of(course.classes.begin(), course.classes.end(), [&](Var var) { return holds(var); });
      exact = exact && apart && course.uniform;
      if (apart && course.weeks != 0) witnessed.push_back(std::move(course));
    }
  }

  [[nodiscard]] bool holds(Var var) const {
    return std::any_of(singles.begin(), singles.end(), [&](const Occupant& s) { return s.var == var; }) ||
           std::any_of(witnessed.begin(), witnessed.end(),
                       [&](const WitnessedCourse& c) { return c.holds(var); });
  }
};

Var add_witness(const WitnessedCourse& course, Encoding& encoding) {
  engine::Problem& problem = encoding.problem;
  const Var witness = problem.add_variable(course.blocks);
  encoding.witnessed.push_back(course.sections);
  std::vector<Var> scope = course.classes;
  scope.push_back(witness);
  problem.add(scope, std::make_shared<Member>(witness, course.classes, problem.width()));
  return witness;
}

void add_week_search(const Choices& choices, const Cohort& cohort, engine::Problem& problem) {
  std::vector<Var> scope;
  for (const Ids& course : cohort.courses)
    for (const Id section : course) scope.push_back(choices.class_of(section));
  problem.add(scope, std::make_shared<WeekSearch>(choices, cohort));
}

}  // namespace

void add_loose_cohort(const Choices& choices, const Cohort& cohort, Encoding& encoding) {
  const GroupSink add_group = [&](std::span<const Var> group) {
    encoding.problem.no_overlap(group, choices.overlap());
  };
  const WeekPlan plan(choices, cohort);
  std::vector<Occupant> week;
  for (const Ids& course : cohort.courses) {
    if (course.size() == 1) continue;
    for (const Id section : course) {
      week = plan.singles;
      week.push_back(occupant(choices, section));
      for (const WitnessedCourse& other : plan.witnessed)
        if (!other.holds(choices.class_of(section)))
          week.push_back({add_witness(other, encoding), other.weeks});
      for_each_group(week, add_group);
    }
  }
  if (!plan.exact) add_week_search(choices, cohort, encoding.problem);
}

}  // namespace horario::detail
