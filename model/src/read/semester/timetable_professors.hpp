// The professors that a timetable names: the candidates whom it appoints, and any who are not the semester's.
#pragma once

#include <horario/model/timetable.hpp>

#include "read/semester/professor_names.hpp"
#include "read/sheets/section_parts.hpp"

namespace horario::detail {

class ProfessorColumn {
 public:
  /// `people` are those of the reader of `sheet`.
  ProfessorColumn(const Semester& semester, const Sheet& sheet, People& people, Problems& problems);

  /// Adds the appointments and the typed professors of the section that starts at `first`, which has been
  /// placed as its `rows` were `read`. Each part whose professors are not the semester's draws a warning.
  void read(Id first, std::span<const std::size_t> rows, const SectionParts& read, Timetable& timetable);

 private:
  /// What the rows of one part say of its professors.
  struct Reading {
    std::size_t row = 0;               ///< To cite.
    bool typed = false;                ///< Whether any has a cell of its own for them.
    Ids kept{};                        ///< Those of the semester whom they name.
    std::vector<std::string> added{};  ///< As the semester spells them, if it knows them.
  };

  [[nodiscard]] std::optional<Id> candidate_named(Id id, std::span<const std::size_t> rows,
                                                  const Block& block);
  [[nodiscard]] bool is_about(const Part& part, Id id, const Timetable& timetable) const;
  void add_names(const Part& part, Id id, const Timetable& timetable, Reading& reading);
  void compare(Id id, const SectionParts& read, Timetable& timetable);
  void warn(Id id, std::size_t row, const Ids& own);

  const Semester& semester_;
  const Sheet& sheet_;
  People& people_;
  Problems& problems_;
  ProfessorNames names_;
  bool is_filled_;  ///< A column that is all blank says nothing.
};

}  // namespace horario::detail
