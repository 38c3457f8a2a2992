// Builds a semester around a planted timetable, so that its being solvable rests on the checker alone.
#pragma once

#include <algorithm>
#include <horario/model.hpp>
#include <string>
#include <vector>

namespace horario::testing::stuck {

inline constexpr int hour = 60;
inline constexpr int half_hour = 30;
inline constexpr Row first_row = 2;

inline Meeting meeting(Days days, int start, int length) {
  return {days, static_cast<Minute>(start), static_cast<Minute>(start + length)};
}

/// Monday is day 0.
inline Days on_day(int day) { return static_cast<Days>(1 << day); }

inline std::vector<Days> single_days(int count) {
  std::vector<Days> days;
  for (int day = 0; day < count; ++day) days.push_back(on_day(day));
  return days;
}

struct Draft {
  Semester semester;
  Timetable planted;

  /// Blocks of `length` minutes on each pattern, starting every `step` in the `span` minutes from `open`.
  Id add_structure(const std::vector<Days>& patterns, int length, int open, int span, int step = half_hour) {
    std::vector<Block>& blocks = semester.blocks;
    Structure structure{"S" + std::to_string(semester.structures.size() + 1), {}};
    for (const Days days : patterns)
      for (int start = open; start + length <= open + span; start += step) {
        const Block block{meeting(days, start, length)};
        const auto id = static_cast<Id>(std::ranges::find(blocks, block) - blocks.begin());
        if (id == blocks.size()) blocks.push_back(block);
        structure.blocks.push_back(id);
      }
    semester.structures.push_back(structure);
    return static_cast<Id>(semester.structures.size() - 1);
  }

  Id add_professor() {
    semester.professors.push_back("Professor " + std::to_string(semester.professors.size() + 1));
    return static_cast<Id>(semester.professors.size() - 1);
  }

  Id add_cohort() {
    semester.cohorts.push_back({"Program " + std::to_string(semester.cohorts.size() + 1), "1", {}});
    return static_cast<Id>(semester.cohorts.size() - 1);
  }

  void add_room(const std::string& name, int capacity, const Ids& features = {}) {
    semester.rooms.push_back({name, capacity, features, static_cast<Row>(first_row + semester.rooms.size())});
  }

  Id add_section(Section section, const Placement& placement) {
    section.row = static_cast<Row>(first_row + semester.sections.size());
    semester.sections.push_back(std::move(section));
    planted.placements.push_back(placement);
    return static_cast<Id>(semester.sections.size() - 1);
  }

  void add_professor_rule(Rule rule, Id professor) {
    rule.subject = semester.professors[professor];
    for (Id id = 0; id < semester.sections.size(); ++id)
      if (std::ranges::count(semester.sections[id].professors, professor) > 0) rule.courses.push_back({id});
    add_rule(std::move(rule));
  }

  void add_cohort_rule(Rule rule, Id cohort) {
    rule.subject = semester.cohorts[cohort].program + " term 1";
    rule.cohort = cohort;
    rule.courses = semester.cohorts[cohort].courses;
    add_rule(std::move(rule));
  }

 private:
  void add_rule(Rule rule) {
    rule.row = static_cast<Row>(first_row + semester.rules.size());
    if (!rule.courses.empty()) semester.rules.push_back(std::move(rule));
  }
};

/// A hard rule that is about nobody yet.
inline Rule hard_rule(Rule::Kind kind, int amount = 0) {
  Rule rule;
  rule.kind = kind;
  rule.amount = amount;
  return rule;
}

inline Rule lunch_rule(int minutes, int from, int to) {
  Rule rule = hard_rule(Rule::Kind::lunch, minutes);
  rule.span = meeting(0b1111111, from, to - from);
  return rule;
}

/// Nodes and not seconds, so that a verdict is the same on any machine and under any load.
inline Answer solve_within_budget(const Semester& semester) {
  SolveOptions options;
  options.first = true;
  options.search.node_limit = 200'000;
  return solve(semester, options);
}

}  // namespace horario::testing::stuck
