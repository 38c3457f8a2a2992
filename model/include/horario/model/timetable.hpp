#pragma once

#include <horario/model/detail/bindings.hpp>
#include <horario/model/semester.hpp>
#include <string>
#include <vector>

namespace horario {

/// When and where one section meets.
struct Placement {
  Block block;  ///< Empty if the section is not placed.
  std::string room;

  friend bool operator==(const Placement&, const Placement&) = default;
};

/// A row of a timetable file that names no section of the semester, or places one a second time.
struct Extra {
  std::string course;
  std::string section;
  Row row = 0;
};

/// A meeting, or some of its days, that is not in the room of its section's placement.
struct OtherRoom {
  Id section = 0;
  Meeting meeting;
  std::string room;
};

/// The candidate who teaches a section.
struct Appointment {
  Id section = 0;
  Id professor = 0;
  friend bool operator==(const Appointment&, const Appointment&) = default;
};

/// Some of the students of one Student, who all take the same sections.
struct Enrolment {
  Id student = 0;
  int count = 1;
  std::vector<Id> sections;
  friend bool operator==(const Enrolment&, const Enrolment&) = default;
};

/// Whom a timetable file names for a section, where they are not the semester's professors.
struct TypedProfessors {
  Id section = 0;
  std::vector<std::string> names;  ///< As the semester spells them, if it knows them.
};

struct Timetable {
  std::vector<Placement> placements;  ///< One for each of the semester's sections, in their order.
  std::vector<Extra> extras;
  std::vector<OtherRoom> other_rooms{};     ///< In the order of their sections.
  std::vector<Appointment> appointments{};  ///< The same.
  std::vector<Enrolment> enrolments{};
  /// Sorted; of a section with parts, the first. A solve `from` this timetable does not move them.
  std::vector<Id> locked{};
  /// `check` holds the timetable to the rules with these professors too. What is solved, edited or written
  /// has the semester's.
  std::vector<TypedProfessors> typed_professors{};

  static constexpr std::tuple bound_members{&Timetable::placements,  &Timetable::extras,
                                            &Timetable::other_rooms, &Timetable::appointments,
                                            &Timetable::enrolments,  &Timetable::locked};
};

}  // namespace horario
