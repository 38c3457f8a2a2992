// The tables, their columns, and the names that people give them.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string_view>

#include "io/strings.hpp"

namespace horario::detail {

// clang-format off
enum class Field : std::uint8_t {
  course, section, professor, program, term, structure, size, needs, weeks, meets_with, days, start, end, room,
  block, terms, from, to, limit, cost, setting, value,
};
// clang-format on

struct FieldNames {
  std::string_view name;
  std::string_view synonyms;
};

/// In the order of Field.
inline constexpr std::array<FieldNames, 22> field_names{{
    {"course", "course name; course code"},
    {"section", "group"},
    {"professor", "professors; teacher; teachers; instructor; instructors; lecturer"},
    {"program", "programs; programme; major"},
    {"term", "semester"},
    {"structure", "structures; pattern"},
    {"size", "enrollment; enrolment"},
    {"needs", ""},
    {"weeks", ""},
    {"meets with", ""},
    {"days", "day"},
    {"start", "start time; begin"},
    {"end", "end time; finish"},
    {"room", "classroom"},
    {"block", "block id"},
    {"terms", "term"},
    {"from", "start; start time"},
    {"to", "end; end time; until"},
    {"limit", ""},
    {"cost", ""},
    {"setting", ""},
    {"value", ""},
}};

/// The names of the tables, and what else their files and sheets are called.
inline constexpr std::array<FieldNames, 8> table_synonyms{{
    {"sections", "secciones; grupos"},
    {"blocks", "bloques"},
    {"windows", "ventanas"},
    {"cohorts", "cohortes"},
    {"unavailable", "unavailability; no disponible; no disponibles; indisponibilidad"},
    {"settings", "ajustes; configuracion"},
    {"rooms", "salones; aulas"},
    {"rules", "reglas"},
}};

/// The proper name of the table that a sheet, or a file without its extension, is called after. Empty if
/// none.
[[nodiscard]] inline std::string_view table_named(std::string_view name) {
  const auto plain = plain_words(name);
  for (const auto& table : table_synonyms) {
    if (plain == table.name || place_in(table.synonyms, plain)) return table.name;
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Field field) {
  return field_names[static_cast<std::size_t>(field)].name;
}

class FieldSet {
 public:
  constexpr FieldSet(std::initializer_list<Field> fields) {
    for (const Field field : fields) bits_ |= 1U << static_cast<unsigned>(field);
  }
  [[nodiscard]] constexpr bool contains(Field field) const {
    return (bits_ >> static_cast<unsigned>(field) & 1U) != 0;
  }

 private:
  std::uint32_t bits_ = 0;
};

struct Schema {
  std::string_view name;
  FieldSet required;
  FieldSet optional;
  bool other_columns = false;  ///< Whether columns of the user's own are expected.
};

namespace schemas {
using enum Field;
inline constexpr Schema sections{
    "sections",
    {course},
    {section, professor, program, term, structure, size, needs, weeks, meets_with, days, start, end, room},
    true};
inline constexpr Schema blocks{"blocks", {structure, days, start, end}, {block}};
inline constexpr Schema windows{"windows", {terms, days, from, to}, {limit}};
inline constexpr Schema cohorts{"cohorts", {program, term, course}, {section}};
inline constexpr Schema unavailable{"unavailable", {days, from, to}, {professor, room, cost}};
inline constexpr Schema settings{"settings", {setting, value}, {}};
inline constexpr Schema timetable{"timetable", {course, days, start, end}, {section, room}, true};
}  // namespace schemas

}  // namespace horario::detail
