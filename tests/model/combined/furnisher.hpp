// Small seeded semesters with rooms and house rules together.
#pragma once

#include <algorithm>
#include <horario/model/semester.hpp>
#include <vector>

#include "support/random_semester.hpp"

namespace horario::testing::combined {

/// The first of Rule::Kind. The rest are in model/teaching/any_mix.hpp.
inline constexpr unsigned rule_kinds = 10;
/// Every table numbers its rows from here, so that a message leads back to the row that it cites.
inline constexpr Row first_row = 2;

enum class Subject : std::uint8_t { courses, professor, cohort };

inline Subject subject_of(const Rule& rule) {
  if (rule.cohort) return Subject::cohort;
  return rule.subject.starts_with("Professor") ? Subject::professor : Subject::courses;
}

/// Adds rooms and rules to a semester of times alone.
class Furnisher {
 public:
  explicit Furnisher(unsigned seed)
      : seed_(seed),
        dice_(~seed),
        semester_(random_semester(seed, {.sections = 5,
                                         .sections_of_course = 2,
                                         .blocks = 5,
                                         .feature_percent = seed % 7 < 3 ? 14 : 6})) {}

  Semester make() && {
    add_rooms();
    add_sizes_and_needs();
    if (dice_.chance(15))
      for (Section& section : semester_.sections) section.weeks = dice_.chance(50) ? 0xFF : 0xFF00;
    if (dice_.chance(12))
      semester_.windows = {{1, 2, {0b1111111, 8 * 60, 12 * 60}, std::nullopt},
                           {1, 2, {0b1111111, 8 * 60, 18 * 60}, 1}};
    // The seed takes the first rule through every kind and subject, hard and costed.
    add_rule(seed_ % rule_kinds, seed_ / rule_kinds % 3, seed_ / (3 * rule_kinds) % 2 == 0);
    for (int more = dice_.between(0, 2); more > 0; --more) {
      const Id kind = dice_.below(rule_kinds);
      const Id subject = dice_.below(3);
      add_rule(kind, subject, dice_.chance(35));
    }
    number(semester_.sections);
    number(semester_.rooms);
    number(semester_.unavailable);
    number(semester_.windows);
    number(semester_.rules);
    return std::move(semester_);
  }

 private:
  template <class Table>
  static void number(Table& table) {
    Row row = first_row;
    for (auto& entry : table) entry.row = row++;
  }

  void add_rooms() {
    semester_.features = {"lab", "piano"};
    for (const char* name : {"A", "B", "C"}) {
      Room room{name, semester_.rooms.empty() ? 40 : 10 * dice_.between(2, 4), {}};
      for (const Id feature : {0U, 1U})
        if (dice_.chance(60)) room.features.push_back(feature);
      semester_.rooms.push_back(room);
    }
    if (dice_.chance(65)) semester_.rooms.pop_back();
    if (dice_.chance(50)) semester_.weights.empty_seat = 0.5 * dice_.between(1, 6);
    for (const Room& room : semester_.rooms) {
      if (!dice_.chance(65)) continue;
      Unavailable& row = semester_.unavailable.emplace_back();
      row.room = room.name;
      row.span = semester_.blocks[dice_.below(semester_.blocks.size())].front();
      if (dice_.chance(40)) row.cost = dice_.between(10, 200);
    }
  }

  void add_sizes_and_needs() {
    const Section* previous = nullptr;
    for (Section& section : semester_.sections) {
      section.size = 10 * dice_.between(1, section.meets_with ? 2 : 3);
      if (dice_.chance(20)) section.needs = {dice_.below(2)};
      // Twins can swap, and those that differ in size or needs alone only look as if they could.
      if (previous != nullptr && previous->course == section.course && dice_.chance(60)) {
        section.professors = previous->professors;
        if (dice_.chance(75)) section.size = previous->size;
        if (dice_.chance(75)) section.needs = previous->needs;
      }
      previous = &section;
    }
  }

  void add_rule(unsigned kind, unsigned subject, bool hard) {
    Rule rule;
    rule.kind = static_cast<Rule::Kind>(kind);
    if (rule.kind == Rule::Kind::max_days) {
      rule.amount = dice_.between(1, 2);
    } else if (rule.kind == Rule::Kind::lunch) {
      rule.amount = 30 * dice_.between(2, 3);
      rule.span = {0b1111111, 9 * 60, 11 * 60 + 30};
    } else if (rule.kind >= Rule::Kind::min_gap) {
      rule.amount = 30 * dice_.between(2, 4);
    }
    if (!hard) rule.cost = dice_.between(10, 200);
    if (rule.kind != Rule::Kind::before) {
      if (static_cast<Subject>(subject) == Subject::professor) aim_at_professor(rule);
      if (static_cast<Subject>(subject) == Subject::cohort) aim_at_cohort(rule);
    }
    if (rule.courses.empty()) aim_at_courses(rule);
    semester_.rules.push_back(rule);
  }

  /// The busiest, since a rule on one section seldom binds.
  void aim_at_professor(Rule& rule) const {
    for (Id professor = 0; professor < semester_.professors.size(); ++professor) {
      std::vector<Ids> taught;
      for (Id id = 0; id < semester_.sections.size(); ++id)
        if (std::ranges::count(semester_.sections[id].professors, professor) > 0) taught.push_back({id});
      if (taught.size() <= rule.courses.size()) continue;
      rule.courses = taught;
      rule.subject = semester_.professors[professor];
    }
  }

  void aim_at_cohort(Rule& rule) {
    if (semester_.cohorts.empty()) return;
    rule.cohort = dice_.below(semester_.cohorts.size());
    rule.courses = semester_.cohorts[*rule.cohort].courses;
    rule.subject = semester_.cohorts[*rule.cohort].program + " term 1";
  }

  /// Two or three entries in any order, each a whole course or a single section.
  void aim_at_courses(Rule& rule) {
    std::vector<Ids> entries;
    for (Id id = 0; id < semester_.sections.size(); ++id) {
      if (semester_.sections[id].name == "1" || dice_.chance(35)) entries.emplace_back();
      entries.back().push_back(id);
    }
    for (int left = dice_.between(2, 3); left > 0 && !entries.empty(); --left) {
      const auto entry = entries.begin() + dice_.below(entries.size());
      rule.courses.push_back(*entry);
      entries.erase(entry);
    }
    rule.subject = "some courses";
  }

  unsigned seed_;
  Dice dice_;
  Semester semester_;
};

}  // namespace horario::testing::combined
