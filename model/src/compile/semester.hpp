// A semester as an Instance, and back. An event is a class: a section, or all that meet with each other.
#pragma once

#include <horario/model/timetable.hpp>

#include "compile/stand_ins.hpp"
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
  [[nodiscard]] Weeks runs(Id section) const {
    return all_term_ ? all_weeks : runs_.empty() ? semester.sections[section].weeks : runs_[section];
  }
  /// Otherwise the instance may ask more than the semester, or price it a little differently.
  [[nodiscard]] bool faithful() const { return semester.sections.size() == given_; }
  /// The sections of the source that `sections` are, or stand in for.
  [[nodiscard]] std::vector<Id> as_given(std::vector<Id> sections) const;
  [[nodiscard]] std::span<const Id> taught_by(Id professor) const { return taught_[professor]; }

  /// The blocks that its structures, windows, pins and hard unavailability leave to a class.
  [[nodiscard]] ValueSet open_to(Event event) const;
  [[nodiscard]] std::span<const Reliance> reliances(Id section) const;
  /// The room that the section or a section that it meets with is pinned to; empty if none.
  [[nodiscard]] const std::string& pinned_room(Id section) const;
  [[nodiscard]] RoomNeed room_need(Event event) const;
  /// The rooms of the table, or without one those that sections are pinned to.
  [[nodiscard]] std::string_view room_name(Id room) const { return room_names_[room]; }

  [[nodiscard]] Timetable timetable(std::span<const Place> places) const;
  /// Throws std::invalid_argument unless `old` has a placement for each section. Repeats must be merged.
  [[nodiscard]] Homes homes(const Timetable& old) const;
  /// For each class, a number shared by those that differ in name alone.
  [[nodiscard]] std::vector<Id> roles() const;

 private:
  std::unique_ptr<const Semester> tied_;
  std::size_t given_;

 public:
  const Semester& semester;  ///< The source, with its parts tied.

 private:
  struct Term {
    int number;
    ValueSet blocks;
    std::vector<Reliance> reliances;
  };

  std::span<const Block> list_blocks(Repeats repeats);
  void form_classes();
  void index_terms();
  [[nodiscard]] const Term* term_of(Id section) const;
  void add_rooms();
  void add_constraints(bool priced);

  std::vector<Block> own_blocks_;  ///< Filled only if the times are not just the semester's blocks.
  std::vector<Time> time_of_block_;
  std::vector<Time> pins_;
  std::vector<Weeks> runs_;
  bool all_term_ = false;  ///< Spares looking each section up.
  std::vector<Event> class_of_;
  Lists<Id> members_;
  Lists<Id> taught_;
  Lists<Id> absences_;  ///< Hard rows of `unavailable` for each professor, and last those of rooms.
  std::vector<ValueSet> structures_;
  std::vector<Term> terms_;
  std::vector<Id> term_index_;
  std::vector<std::string_view> room_names_;

 public:
  Instance instance;
};

}  // namespace horario::detail
