// Small seeded semesters with any mix of every feature.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <vector>

#include "base/candidates.hpp"
#include "base/rule_text.hpp"
#include "support/random_semester.hpp"

namespace horario::testing::teaching {

/// Adds to a semester of times alone. Each feature turns up by its own chance.
class Mixer {
 public:
  explicit Mixer(unsigned seed)
      : dice_(~seed),
        semester_(random_semester(
            seed,
            {.sections = 5, .sections_of_course = 2, .blocks = 4, .professors = 3, .feature_percent = 7})) {}

  Semester make() && {
    // Sections come in the order of their courses, and the last may get a further part.
    for (Id id = 0; id < size(); ++id) {
      if (semester_.sections[id].name == "1") courses_.emplace_back();
      courses_.back().push_back(id);
    }
    semester_.style = dice_.chance(60) ? Style::balanced : Style::compact;
    if (dice_.chance(50)) shorten_blocks();
    if (dice_.chance(35)) add_rooms();
    if (dice_.chance(35)) add_candidates();
    if (dice_.chance(25)) add_part();
    if (dice_.chance(35)) add_links();
    if (dice_.chance(40)) add_electives();
    if (dice_.chance(25)) add_travel();
    if (dice_.chance(30)) add_students();
    if (dice_.chance(20)) close_a_time();
    for (Id id = 0; id < size() && dice_.chance(10); ++id)
      semester_.sections[id].weeks = (all_weeks / 3) << dice_.below(2);
    if (semester_.sections.back().part_of && dice_.chance(50)) add_rule(true);
    while (semester_.rules.size() < 3 && dice_.chance(55)) add_rule();
    return std::move(semester_);
  }

 private:
  [[nodiscard]] Id size() const { return static_cast<Id>(semester_.sections.size()); }
  const Ids& any_course() { return courses_[dice_.below(courses_.size())]; }
  [[nodiscard]] const std::string& name_of(const Ids& course) const {
    return semester_.sections[course.front()].course;
  }
  std::optional<double> any_cost() {
    return dice_.chance(60) ? std::nullopt : std::optional<double>(dice_.between(10, 200));
  }

  [[nodiscard]] Ids with_parts(Ids sections) const {
    if (semester_.sections.back().part_of && detail::lists(sections, size() - 2))
      sections.push_back(size() - 1);
    return sections;
  }

  /// Hours that follow each other, where gaps, travel and being back to back decide most.
  void shorten_blocks() {
    for (Id id = 0; id < semester_.blocks.size(); ++id) {
      const auto start = static_cast<Minute>(9 * 60 + 60 * id);
      semester_.blocks[id] = {{static_cast<Days>(dice_.chance(70) ? 1 : dice_.between(2, 3)), start,
                               static_cast<Minute>(start + (dice_.chance(50) ? 50 : 60))}};
    }
  }

  void add_rooms() {
    semester_.features = {"kiln"};
    semester_.rooms = {{"A", 3, {0}}, {"B", dice_.between(2, 4), {}}};
    if (dice_.chance(30)) semester_.weights.empty_seat = 5;
    for (Section& section : semester_.sections) {
      section.size = dice_.between(0, 2);
      if (dice_.chance(25)) section.needs = {0};
    }
  }

  void add_candidates() {
    for (Section& section : semester_.sections) {
      if (!dice_.chance(45)) continue;
      const Id first = dice_.below(3);
      section.candidates = {first, (first + 1) % 3};
      if (dice_.chance(10)) section.candidates.pop_back();
      if (dice_.chance(80)) section.professors.clear();
    }
  }

  void add_part() {
    Section& first = semester_.sections.back();
    first.part_of = size() - 1;
    first.own_days = first.pin.empty() && dice_.chance(50);
    Section part = first;
    part.meets_with.reset();
    part.pin.clear();
    part.structures = {dice_.below(2)};
    if (dice_.chance(30)) part.professors = {dice_.below(3)};
    semester_.sections.push_back(part);
  }

  void add_links() {
    for (int left = dice_.between(1, 3); left > 0; --left) {
      const Ids& labs = any_course();
      const Ids& lectures = any_course();
      if (&labs == &lectures) continue;
      for (Id i = 0; i < labs.size(); ++i) {
        Ids& needs = semester_.sections[labs[i]].goes_with;
        const Id other = lectures[dice_.chance(80) ? i % lectures.size() : dice_.below(lectures.size())];
        if (dice_.chance(85) && !detail::lists(needs, other)) needs.push_back(other);
      }
    }
  }

  void add_electives() {
    for (Cohort& cohort : semester_.cohorts) {
      std::vector<Electives> groups{{"Workshops", 1, {}}, {"Seminars", 1, {}}};
      for (const Ids& course : cohort.courses)
        if (dice_.chance(80)) groups[dice_.chance(80) ? 0 : 1].courses.push_back(name_of(course));
      for (Electives& group : groups) {
        if (group.courses.empty()) continue;
        group.take = dice_.between(1, std::max(2, static_cast<int>(group.courses.size()) - 1));
        cohort.electives.push_back(group);
      }
    }
  }

  void add_travel() {
    semester_.travel = {{"A", "B", dice_.chance(70) ? 20 : 75}};
    for (Section& section : semester_.sections)
      if (semester_.rooms.empty() && !section.meets_with && dice_.chance(80))
        section.room = dice_.chance(50) ? "A" : "B";
  }

  void add_students() {
    semester_.weights.student_conflict = dice_.chance(50) ? 1000 : 90;
    for (int left = 3; left > 0;) {
      Student student{"Student " + std::to_string(left), {}, dice_.between(1, std::min(2, left))};
      for (const Ids& course : courses_)
        if (dice_.chance(70)) student.courses.push_back(name_of(course));
      left -= student.count + dice_.between(0, 1);
      semester_.students.push_back(student);
    }
    for (const Ids& course : courses_)
      for (const Id id : course) {
        const int seats = dice_.chance(40) ? 0 : dice_.between(1, 2) + (course.size() == 1 ? 1 : 0);
        for (const Id part : with_parts({id})) semester_.sections[part].size = seats;
      }
  }

  void close_a_time() {
    const Ids sections = with_parts(any_course());
    const Meeting span = semester_.blocks[dice_.below(semester_.blocks.size())].front();
    semester_.unavailable.push_back(
        {std::nullopt, "", span, any_cost(), 0, "a course", {sections.begin(), sections.end()}});
  }

  void add_rule(bool joining_parts = false) {
    using enum Rule::Kind;
    Rule rule;
    // Half are of the five kinds that other samples lack.
    rule.kind = static_cast<Rule::Kind>(dice_.chance(50) ? dice_.between(10, 14) : dice_.between(0, 9));
    if (joining_parts) rule.kind = std::array{same_days, same_start, before, back_to_back}[dice_.below(4)];
    rule.cost = any_cost();
    rule.amount = rule.kind == max_days   ? 1
                  : rule.kind == max_gaps ? dice_.between(0, 1)
                                          : 30 * dice_.between(2, rule.kind == max_hours_a_week ? 8 : 4);
    rule.span = {0b1111111, 9 * 60, 12 * 60};
    const Id subject = rule.kind == before || rule.kind == back_to_back ? 0 : dice_.below(3);
    if (subject == 1) aim_at_professor(rule);
    if (subject == 2 && !semester_.cohorts.empty()) aim_at_cohort(rule);
    for (Id course = 0; subject == 0 && course < courses_.size(); ++course)
      if (dice_.chance(60)) rule.courses.push_back(with_parts(courses_[course]));
    if (!rule.courses.empty()) semester_.rules.push_back(rule);
  }

  void aim_at_professor(Rule& rule) {
    const Id professor = dice_.below(3);
    rule.professor = professor;
    for (Id id = 0; id < size(); ++id)
      if (const Section& section = semester_.sections[id];
          detail::lists(section.professors, professor) ||
          (detail::is_vacant(section) && detail::lists(section.candidates, professor)))
        rule.courses.push_back({id});
  }

  /// As the reader does.
  void aim_at_cohort(Rule& rule) {
    rule.cohort = dice_.below(semester_.cohorts.size());
    rule.electives = semester_.cohorts[*rule.cohort].electives;
    for (const Ids& course : semester_.cohorts[*rule.cohort].courses) {
      rule.courses.push_back(detail::is_about_pairs(rule.kind) ? with_parts(course) : course);
      if (!detail::is_about_pairs(rule.kind) && !detail::is_about_whole_weeks(rule.kind) &&
          with_parts(course) != course)
        rule.courses.push_back({size() - 1});
    }
  }

  Dice dice_;
  Semester semester_;
  std::vector<Ids> courses_;
};

}  // namespace horario::testing::teaching
