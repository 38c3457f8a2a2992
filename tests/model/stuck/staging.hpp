// Makes a whole semester of a family's courses: gives them people and rooms, and hides them among others.
#pragma once

#include "model/stuck/families.hpp"

namespace horario::testing::stuck {

/// Who has the courses and the rules. With two sections a course the count still holds, since it holds for
/// any one complete week.
enum class Bearer : std::uint8_t { nobody, professor, cohort, cohort_with_choices };

struct Staging {
  Bearer bearer = Bearer::nobody;
  bool hidden = false;      ///< Among 30 easy sections, which share people and rooms with the crowd.
  bool with_rooms = false;  ///< Gives rooms that are no obstacle to a crowd that has none of its own.
};

class Stager {
 public:
  Stager(const Crowd& crowd, const Staging& staging)
      : crowd_(crowd), staging_(staging), draft_(crowd.draft) {}

  /// The planted timetable is valid without the extra section, and leaves that one unplaced.
  Draft make(bool with_extra) && {
    add_rooms();
    if (staging_.bearer != Bearer::nobody)
      bearer_ = staging_.bearer == Bearer::professor ? draft_.add_professor() : draft_.add_cohort();
    if (staging_.hidden) add_easy_people();
    if (staging_.hidden) add_easy_sections(0, easy_sections / 2);
    for (const Crowd::Course& course : crowd_.fitting)
      add_course(course, staging_.bearer == Bearer::cohort_with_choices ? 2 : 1);
    if (with_extra) {
      add_course(crowd_.extra, 1);
      draft_.planted.placements.back() = {};
    }
    if (staging_.hidden) add_easy_sections(easy_sections / 2, easy_sections);
    for (const Rule& rule : crowd_.rules) {
      if (staging_.bearer == Bearer::professor) {
        draft_.add_professor_rule(rule, bearer_);
      } else {
        draft_.add_cohort_rule(rule, bearer_);
      }
    }
    return std::move(draft_);
  }

 private:
  static constexpr int easy_sections = 30;
  static constexpr int easy_hours = 10;
  static constexpr int sunday = 6;

  [[nodiscard]] std::string room_name(const char* kind, int index) const {
    return staging_.with_rooms || !crowd_.halls.empty() ? kind + std::to_string(index + 1) : "";
  }

  /// The crowd is too large for a seminar room.
  void add_rooms() {
    std::vector<Ids> halls = crowd_.halls;
    if (halls.empty() && staging_.with_rooms) halls.resize(2);
    if (halls.empty()) return;
    int index = 0;
    for (const Ids& features : halls) draft_.add_room(room_name("Hall ", index++), 40, features);
    if (!staging_.hidden) return;
    for (int i = 0; i < easy_sections / easy_hours; ++i) draft_.add_room(room_name("Seminar ", i), 15);
  }

  void add_easy_people() {
    easy_structure_ = draft_.add_structure(single_days(days_in_week), 50, morning, easy_hours * hour, hour);
    for (int i = 0; i < easy_sections / 3; ++i) easy_professors_.push_back(draft_.add_professor());
    for (int i = 0; i < easy_sections / 5; ++i) easy_cohorts_.push_back(draft_.add_cohort());
  }

  /// They are planted on Sunday, which no crowd uses, so they are never part of a minimal conflict.
  void add_easy_sections(int from, int to) {
    for (int i = from; i < to; ++i) {
      Section section;
      section.course = "Easy " + std::to_string(i + 1);
      section.name = "1";
      section.professors = {easy_professors_[i / 3]};
      section.structures = {easy_structure_};
      section.size = 10;
      const Block time{meeting(on_day(sunday), morning + hour * (i % easy_hours), 50)};
      const Id id = draft_.add_section(section, {time, room_name("Seminar ", i / easy_hours)});
      draft_.semester.cohorts[easy_cohorts_[i / 5]].courses.push_back({id});
    }
  }

  void add_course(const Crowd::Course& course, int sections) {
    const std::size_t index = courses_++;
    Section section;
    section.course = "Crowded " + std::to_string(index + 1);
    section.structures = {course.structure};
    section.size = 30;
    section.needs = course.needs;
    Ids ids;
    for (int i = 0; i < sections; ++i) {
      section.name = std::to_string(i + 1);
      if (staging_.bearer == Bearer::professor) {
        section.professors = {bearer_};
      } else {
        const bool shared = i == 0 && index < easy_professors_.size();
        section.professors = {shared ? easy_professors_[index] : draft_.add_professor()};
      }
      ids.push_back(draft_.add_section(section, {{course.time}, room_name("Hall ", course.room + i)}));
    }
    if (staging_.bearer >= Bearer::cohort) draft_.semester.cohorts[bearer_].courses.push_back(ids);
    if (index < easy_cohorts_.size()) draft_.semester.cohorts[easy_cohorts_[index]].courses.push_back(ids);
  }

  const Crowd& crowd_;
  Staging staging_;
  Draft draft_;
  Id bearer_ = 0;
  Id easy_structure_ = 0;
  std::vector<Id> easy_professors_;
  std::vector<Id> easy_cohorts_;
  std::size_t courses_ = 0;
};

}  // namespace horario::testing::stuck
