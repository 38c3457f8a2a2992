// Small seeded semesters with any mix of every feature.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/candidates.hpp"
#include "base/rule_text.hpp"
#include "model/teaching/any_rule.hpp"
#include "support/random_semester.hpp"

namespace horario::testing::teaching {

/// The course of the sections that only fill the calendar. They have nobody in common with the others.
inline constexpr std::string_view bystander = "Bystander";

/// Adds to a semester of times alone. Each feature turns up by its own chance.
class Mixer {
 public:
  explicit Mixer(unsigned seed)
      : dice_(~seed),
        semester_(random_semester(
            seed,
            {.sections = 5, .sections_of_course = 2, .blocks = 4, .professors = 3, .feature_percent = 7})) {}

  /// Without `whole_language` its rules are only of the kinds that have names of their own.
  Semester make(bool whole_language = true) && {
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
    if (dice_.chance(35)) add_dates();
    if (dice_.chance(15)) add_calendar_terms();
    if (dice_.chance(10)) add_cross_list();
    if (dice_.chance(10)) add_classmate();
    if (semester_.sections.back().part_of && dice_.chance(50)) add_rule(true);
    while (semester_.rules.size() < 3 && dice_.chance(55)) add_rule();
    if (semester_.rooms.empty() && dice_.chance(4)) add_bystanders();
    if (whole_language && dice_.chance(75)) add_from_whole_language();
    return std::move(semester_);
  }

 private:
  static constexpr int first_monday = 22'523;  // 1 September 2031.

  [[nodiscard]] Id size() const { return static_cast<Id>(semester_.sections.size()); }
  const Ids& any_course() { return courses_[dice_.below(courses_.size())]; }
  const Block& any_block() { return semester_.blocks[dice_.below(semester_.blocks.size())]; }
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
    part.pin = !first.pin.empty() && dice_.chance(50) ? any_block() : Block{};
    part.structures = {dice_.below(2)};
    if (dice_.chance(30)) part.professors = {dice_.below(3)};
    semester_.sections.push_back(part);
  }

  /// Ranges start on any weekday, and two often share less than a week.
  void add_dates() {
    for (Section& section : semester_.sections) {
      if (!dice_.chance(75)) continue;
      const int first = first_monday + dice_.between(0, 15);
      const int length = dice_.chance(25) ? dice_.between(0, 5) : dice_.between(6, 11);
      section.dates = {first, first + length};
      if (dice_.chance(10)) section.dates.first = DateRange{}.first;
      if (dice_.chance(10)) section.dates.last = DateRange{}.last;
    }
  }

  void add_calendar_terms() {
    for (Section& section : semester_.sections)
      if (dice_.chance(75)) section.calendar_term = dice_.chance(50) ? "Fall 2031" : "Spring 2032";
  }

  /// Pinned sections of one cross-list may overlap.
  void add_cross_list() {
    for (int left = dice_.between(2, 3); left > 0; --left) {
      Section& section = semester_.sections[dice_.below(size())];
      section.cross_list = 0;
      if (!section.own_days && dice_.chance(85)) section.pin = any_block();
    }
  }

  /// Two sections of one class, whose structures and windows may differ.
  void add_classmate() {
    const auto label = static_cast<Id>(semester_.meets_with.size());
    semester_.meets_with.emplace_back("classmates");
    for (int left = 2; left > 0; --left) semester_.sections[any_course().front()].meets_with = label;
  }

  /// More date ranges than a word has bits, before, among and after the others.
  void add_bystanders() {
    const auto professor = static_cast<Id>(semester_.professors.size());
    semester_.professors.emplace_back("Professor of bystanders");
    for (int week = -35; week < 35; ++week) {
      Section& section = semester_.sections.emplace_back();
      section.course = bystander;
      section.name = std::to_string(week + 36);
      section.professors = {professor};
      section.pin = {{0b1000000, 9 * 60, 10 * 60}};
      section.dates = {first_monday + 7 * week, first_monday + 7 * week + 6};
    }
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
    aim(rule, rule.kind == before || rule.kind == back_to_back ? 0 : dice_.below(3));
  }

  void add_from_whole_language() {
    if (dice_.chance(25)) add_break();
    if (semester_.rules.size() > 1) semester_.rules.pop_back();
    for (int left = dice_.between(1, 2); left > 0; --left) {
      Rule rule = any_rule(semester_, dice_);
      rule.cost = any_cost();
      if (detail::is_about_rooms(rule) && semester_.rooms.empty() && size() < 10) give_rooms();
      aim(rule, dice_.below(3));
    }
    if (!semester_.rooms.empty()) add_room_wishes();
  }

  void add_break() {
    const Minute start = static_cast<Minute>(any_block().front().end + (dice_.chance(70) ? 0 : 10));
    const Meeting span{static_cast<Days>(dice_.chance(70) ? detail::every_day : 1), start,
                       static_cast<Minute>(start + 60)};
    semester_.weights.breaks = {span};
    if (dice_.chance(50)) return;
    Unavailable& closed =
        semester_.unavailable.emplace_back(Unavailable{std::nullopt, "", span, {}, 0, "everyone"});
    for (Id id = 0; id < size(); ++id) closed.sections.push_back(id);
  }

  /// A table if it can be small, and otherwise pins.
  void give_rooms() {
    const auto has_room = [](const Section& section) { return !section.room.empty(); };
    if (std::ranges::none_of(semester_.sections, has_room) && semester_.students.empty() && dice_.chance(70))
      return add_rooms();
    semester_.travel.push_back({"A", "B", 0});
    for (Section& section : semester_.sections)
      if (section.room.empty() && !section.meets_with && dice_.chance(80))
        section.room = dice_.chance(50) ? "A" : "B";
  }

  void add_room_wishes() {
    semester_.rooms[0].building = "North";
    if (dice_.chance(85)) semester_.rooms[1].building = dice_.chance(85) ? "South" : "north";
    const std::vector<std::vector<std::string>> wishes{{"A"}, {"B", "A"}, {"B", ""}, {"", "A"}};
    for (Section& section : semester_.sections) {
      section.roomless = dice_.chance(15);
      if (dice_.chance(25)) section.prefers = wishes[dice_.below(wishes.size())];
    }
  }

  /// At some courses, a professor or a cohort.
  void aim(Rule& rule, Id subject) {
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
    rule.subject = "a course";  // So that the times which close_a_time() closes are the cohort's own.
    for (const Ids& course : semester_.cohorts[*rule.cohort].courses)
      rule.courses.push_back(detail::is_count(rule.kind) ? course : with_parts(course));
  }

  Dice dice_;
  Semester semester_;
  std::vector<Ids> courses_;
};

}  // namespace horario::testing::teaching
