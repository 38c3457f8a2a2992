// Small seeded semesters of times, pins, cohorts and windows, for property tests. Rooms tables and rules are
// added by model/combined/furnisher.hpp, and all the rest by model/teaching/any_mix.hpp.
#pragma once

#include <algorithm>
#include <horario/model/timetable.hpp>
#include <string>

#include "support/dice.hpp"

namespace horario::testing {

/// Upper limits, and how often each feature turns up. The defaults suit `valid_timetables`.
struct SemesterShape {
  int sections = 6;
  int sections_of_course = 3;
  int blocks = 5;
  int professors = 4;
  int cohorts = 2;
  int feature_percent = 15;  ///< For pins, rooms, half terms, `meets with` and the like; 0 for none.
};

/// Times are few and close together, so that overlaps, touching ends and short gaps are all common.
inline Meeting random_meeting(Dice& dice) {
  constexpr Days patterns[] = {0b1, 0b1, 0b10, 0b101, 0b11, 0b100, 0b100000};
  constexpr int lengths[] = {45, 50, 60, 60, 75, 200};
  const int start = 8 * 60 + 30 * dice.between(0, 9);
  return {patterns[dice.below(std::size(patterns))], static_cast<Minute>(start),
          static_cast<Minute>(start + lengths[dice.below(std::size(lengths))])};
}

inline Block random_block(Dice& dice) {
  Block block{random_meeting(dice)};
  if (!dice.chance(20)) return block;
  Meeting second = random_meeting(dice);
  block[0].days &= 0b11;
  second.days = 0b100;
  if (block[0].days == 0) block[0].days = 0b1;
  if (second.start != block[0].start) block.push_back(second);
  return block;
}

/// Builds one semester, table by table.
class SemesterMaker {
 public:
  SemesterMaker(unsigned seed, const SemesterShape& shape) : dice_(seed), shape_(shape) {}

  Semester make() && {
    add_blocks();
    for (int i = 1; i <= shape_.professors; ++i)
      semester_.professors.push_back("Professor " + std::to_string(i));
    add_courses();
    add_classes();
    for (int i = dice_.between(1, shape_.cohorts); i > 0; --i) add_cohort();
    add_windows();
    while (semester_.unavailable.size() < 3 && feature(2)) add_unavailable();
    return std::move(semester_);
  }

 private:
  bool feature(int times = 1) { return dice_.chance(shape_.feature_percent * times); }
  std::string any_room() { return dice_.chance(50) ? "A" : "B"; }

  void add_blocks() {
    std::vector<Block>& blocks = semester_.blocks;
    const auto count = static_cast<std::size_t>(dice_.between((shape_.blocks + 1) / 2, shape_.blocks));
    while (blocks.size() < count) {
      const Block block = random_block(dice_);
      if (std::find(blocks.begin(), blocks.end(), block) == blocks.end()) blocks.push_back(block);
    }
    for (const char* name : {"1", "2"}) {
      Structure structure{name, {}};
      for (Id block = 0; block < count; ++block) {
        if (dice_.chance(80)) structure.blocks.push_back(block);
      }
      if (structure.blocks.empty()) structure.blocks.push_back(dice_.below(count));
      semester_.structures.push_back(structure);
    }
  }

  void add_courses() {
    for (int left = dice_.between((shape_.sections + 1) / 2, shape_.sections); left > 0;) {
      const int count = dice_.between(1, std::min(left, shape_.sections_of_course));
      Section section;
      section.course = "Course " + std::to_string(courses_.size() + 1);
      section.structures = {dice_.below(2)};
      if (feature()) section.structures = {0, 1};
      if (dice_.chance(90)) section.term = dice_.between(1, 2);
      courses_.emplace_back();
      for (int i = 1; i <= count; ++i, --left) {
        section.name = std::to_string(i);
        add_section(section);
      }
    }
  }

  void add_section(Section section) {
    const std::size_t professors = semester_.professors.size();
    if (professors > 0 && dice_.chance(75)) {
      section.professors = {dice_.below(professors)};
      const Id second = dice_.below(professors);
      if (feature() && second != section.professors[0]) section.professors.push_back(second);
    }
    if (feature()) section.weeks = dice_.chance(50) ? 0xFF : 0xFF00;
    if (feature())
      section.pin =
          dice_.chance(50) ? random_block(dice_) : semester_.blocks[dice_.below(semester_.blocks.size())];
    if (!section.pin.empty() && dice_.chance(50)) section.structures.clear();
    if (feature()) section.room = any_room();
    courses_.back().push_back(static_cast<Id>(semester_.sections.size()));
    semester_.sections.push_back(std::move(section));
  }

  /// Any sections may meet with each other: of one course, of one cohort, or unrelated.
  void add_classes() {
    for (Id label = 0; label < 2 && feature(2); ++label) {
      semester_.meets_with.push_back("class " + std::to_string(label + 1));
      for (int i = dice_.between(2, 3); i > 0; --i) {
        semester_.sections[dice_.below(semester_.sections.size())].meets_with = label;
      }
    }
  }

  void add_cohort() {
    Cohort cohort{"Program " + std::to_string(semester_.cohorts.size() + 1), "1", {}};
    for (Ids open : courses_) {
      if (open.size() > 1 && feature()) open.erase(open.begin() + dice_.below(open.size()));
      if (dice_.chance(75)) cohort.courses.push_back(open);
    }
    if (!cohort.courses.empty()) semester_.cohorts.push_back(std::move(cohort));
  }

  void add_windows() {
    if (!feature(3)) return;
    const auto noon = static_cast<Minute>(60 * dice_.between(11, 14));
    const int last_term = dice_.between(1, 2);
    if (dice_.chance(40)) semester_.windows.push_back({1, 2, {0b111, 9 * 60, 15 * 60}, dice_.between(0, 2)});
    semester_.windows.push_back({1, last_term, {0b1111111, 8 * 60, noon}, std::nullopt});
    if (dice_.chance(70))
      semester_.windows.push_back({1, last_term, {0b1111111, 9 * 60, 18 * 60}, dice_.between(1, 2)});
  }

  void add_unavailable() {
    Unavailable row;
    row.span = random_meeting(dice_);
    if (semester_.professors.empty() || dice_.chance(25)) {
      row.room = any_room();
    } else {
      row.professor = dice_.below(semester_.professors.size());
    }
    if (dice_.chance(50)) row.cost = dice_.between(1, 50);
    semester_.unavailable.push_back(row);
  }

  Dice dice_;
  SemesterShape shape_;
  Semester semester_;
  std::vector<Ids> courses_;
};

/// Every section has a pin or a structure. The semester may well be impossible.
inline Semester random_semester(unsigned seed, const SemesterShape& shape = {}) {
  return SemesterMaker(seed, shape).make();
}

}  // namespace horario::testing
