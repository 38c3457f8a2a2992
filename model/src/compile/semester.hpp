// A semester as an Instance, and back. An event is a class: a section, or all that meet with each other.
#pragma once

#include <horario/model/timetable.hpp>

#include "constraints/agendas/agendas.hpp"
#include "constraints/students/students.hpp"
#include "search/homes.hpp"

namespace horario::detail {

class CompiledSemester {
 public:
  /// The blocks that rely on one limited window.
  struct Reliance {
    Id window;
    ValueSet blocks;
  };
  /// What a class asks of its room.
  struct RoomNeed {
    std::int64_t size = 0;
    std::vector<Id> features;
    std::string_view pin;

    friend auto operator<=>(const RoomNeed&, const RoomNeed&) = default;
  };
  /// Whether blocks with the same meetings become one time. That costs more than a small solve.
  enum class Repeats : std::uint8_t { kept, merged_if_many, merged };

  /// `source` must outlive this. Throws std::invalid_argument if a class has no structure and no time.
  /// Unless it is `priced`, the strain is left out.
  explicit CompiledSemester(const Semester& source, Repeats repeats = Repeats::merged_if_many,
                            bool priced = true);

  [[nodiscard]] Time width() const { return instance.times.size(); }
  [[nodiscard]] const Block& block(Time time) const { return instance.times.block(time); }
  [[nodiscard]] Event class_of(Id section) const { return class_of_[section]; }
  [[nodiscard]] std::span<const Id> members(Event event) const { return members_[event]; }
  [[nodiscard]] std::vector<Id> sections_in(std::span<const Event> events) const;
  /// When the section runs, by its weeks, dates and calendar term.
  [[nodiscard]] const Season* season_of(Id section) const {
    return seasons_.empty() ? &all_term : seasons_[section];
  }
  /// The section as a member of the course at that place in a scope.
  [[nodiscard]] Member member(Id section, Id course) const {
    return {class_of(section), course, season_of(section)};
  }
  /// False only if no section has.
  [[nodiscard]] bool has_parts_or_links() const { return has_parts_or_links_; }

  [[nodiscard]] std::span<const Id> taught_by(Id professor) const { return taught_[professor]; }

  /// The blocks that its structures, windows, pins and hard unavailability leave to a class.
  [[nodiscard]] ValueSet open_to(Event event) const;
  [[nodiscard]] std::span<const Reliance> reliances(Id section) const;
  /// The room that the section or a section that it meets with is pinned to; empty if none.
  [[nodiscard]] const std::string& pinned_room(Id section) const;
  [[nodiscard]] RoomNeed room_need(Event event) const;
  /// The rooms of the table, or without one those that sections are pinned to.
  [[nodiscard]] std::string_view room_name(Id room) const { return room_names_[room]; }

  /// An event with no time is left unplaced. It has no enrolments.
  [[nodiscard]] Timetable timetable(std::span<const Place> places) const;
  /// Throws std::invalid_argument unless `old` has a placement for each section. Repeats must be merged.
  [[nodiscard]] Homes homes(const Timetable& old) const;
  /// For each class, a number shared by those that differ in name alone.
  [[nodiscard]] std::vector<Id> roles() const;

  /// Those who may be appointed to a section.
  [[nodiscard]] std::span<const Id> candidates_of(Id section) const {
    return candidates_.empty() ? std::span<const Id>()
                               : std::span(candidates_[section].data(), candidates_[section].size());
  }
  /// The sections that the professor may be appointed to.
  [[nodiscard]] std::span<const Id> vacancies_of(Id professor) const {
    return candidates_.empty() ? std::span<const Id>() : vacancies_[professor];
  }

  /// What a cohort with these courses chooses among. An offer is numbered as the first part of its section.
  [[nodiscard]] Plan plan_of(const std::vector<Ids>& courses, const std::vector<Electives>& electives) const;
  /// The name of a course of the catalog.
  [[nodiscard]] std::string_view course_name(Id course) const { return course_names_[course]; }

  /// For each request of a student, at least the offers that `old` gives it.
  [[nodiscard]] std::vector<Choice> enrolments(const Timetable& old) const;
  /// Seats as many students as it can, in the sections of `old` where those will do.
  [[nodiscard]] std::vector<Choice> seats_like(const Timetable& old) const;
  [[nodiscard]] std::vector<Enrolment> enrolments(const Solution& solution) const;

  const Semester& semester;

 private:
  struct Term {
    int number;
    ValueSet blocks;
    std::vector<Reliance> reliances;
  };

  std::span<const Block> list_blocks(Repeats repeats);
  void copy_for_candidates();
  /// The time that is `block`, which is no copy, with the candidate at place `pick`.
  [[nodiscard]] Time with_candidate(Time block, std::size_t pick) const {
    return pick == 0 ? block : first_copy_[block] + static_cast<Time>(pick) - 1;
  }
  void add_candidates();
  [[nodiscard]] ValueSet staff(Event event, const ValueSet& blocks) const;
  [[nodiscard]] Home home_of(const Timetable& old, Id section, Place place) const;
  void form_classes();
  void add_seasons();
  void add_excuses();
  void index_terms();
  [[nodiscard]] const Term* term_of(Id section) const;
  void add_rooms();
  void add_travel();
  void list_offers();
  [[nodiscard]] Kind agendas_of(const StrainWeights* strain);
  [[nodiscard]] bool needs_plan(const Cohort& cohort) const;
  void add_students();
  void add_constraints(bool priced);

  std::vector<Ids> candidates_;    ///< Of each section; empty if none is vacant.
  std::vector<Time> first_copy_;   ///< The copies of each time follow each other, up to those of the next.
  std::vector<Block> own_blocks_;  ///< Filled only if the times are not just the semester's blocks.
  std::vector<Time> time_of_block_;
  std::vector<Time> pins_;
  std::vector<const Season*> seasons_;  ///< Of each section; empty if all run all term.
  bool has_parts_or_links_ = false;
  std::vector<Event> class_of_;
  Lists<Id> members_;
  Lists<Id> taught_;
  Lists<Id> vacancies_;
  Lists<Id> closures_;  ///< Hard rows of `unavailable` that list each section.
  Lists<Id> absences_;  ///< Hard rows of `unavailable` for each professor, and last those of rooms.
  std::vector<ValueSet> structures_;
  std::vector<Term> terms_;
  std::vector<Id> term_index_;
  std::vector<std::string_view> room_names_;

  Catalog catalog_;  ///< Empty unless a plan needs it.
  std::vector<std::string_view> course_names_;
  std::vector<std::unique_ptr<PlannedWeeks>> planned_;
  Instance instance_;

 public:
  Demand demand;
  const Instance& instance = instance_;
};

}  // namespace horario::detail
