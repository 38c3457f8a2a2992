// The tables, their columns, and the names that people give them.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "base/strings.hpp"

namespace horario::detail {

// clang-format off
enum class Field : std::uint8_t {
  course, section, professor, program, term, structure, size, needs, weeks, meets_with, days, start, end, room,
  block, terms, from, to, limit, cost, setting, value, rule, amount, time, code, subject, building,
  capacity, features, first_date, last_date, calendar_term,
  // These are found by what an export's columns hold, or by --column.
  dates, part_of_term, section_id, cross_list, status, duration, first_name,
  // These came after the first release, so a stored file may have their headings for something else.
  goes_with, candidates, group, take, student, count, batch, other_building, minutes, date, until,
  tags, prefers, during, room_list,
};
// clang-format on

struct FieldNames {
  std::string_view name;
  std::string_view synonyms;

  /// Whether these plain words are the name or a synonym.
  [[nodiscard]] bool is_called(std::string_view plain) const {
    return plain == name || place_in(synonyms, plain).has_value();
  }
};

/// In the order of Field. Synonyms are plain words, and of two in one header the earlier is taken.
inline constexpr std::array<FieldNames, 55> field_names{{
    {"course",
     "course name; materia; asignatura; curso; nombre de la materia; nombre materia; courses; class; "
     "course title; module; unidad de aprendizaje; title; materias; asignaturas"},
    {"section", "seccion; secc; sec; sect; section number; class section; group; grupo; gpo; crn; nrc"},
    {"professor",
     "professors; profesor; profesora; profesor a; profesores; teacher; teachers; instructor; instructors; "
     "instructor s; instructor name; primary instructor; lecturer; docente; docentes; maestro; catedratico; "
     "prof"},
    {"program", "programs; programme; major; carrera; carreras; programa; licenciatura"},
    {"term", "semester; semestre; cuatrimestre; trimestre"},
    {"structure", "structures; estructura; pattern"},
    {"size", "enrollment; enrolment; enrolled; students; alumnos; inscritos; cupo"},
    {"needs", "necesidades"},
    {"weeks", "semanas"},
    {"meets with", "junto con"},
    {"days", "day; dias; dia; days of week; day of week; meeting days; weekday"},
    {"start",
     "start time; begin; begin time; starts; hora inicio; hora de inicio; hora inicial; inicio; from; desde"},
    {"end", "end time; finish; ends; hora fin; hora de fin; hora final; fin; to; until; hasta"},
    {"room", "classroom; salon; aula; sala; room number"},
    {"block", "block id; bloque"},
    {"terms", "term; semesters; semestres; semestre"},
    {"from", "start; start time; desde; inicio; hora inicio; hora de inicio"},
    {"to", "end; end time; until; hasta; fin; hora fin; hora de fin"},
    {"limit", "limite"},
    {"cost", "costo; coste"},
    {"setting", "ajuste; parametro"},
    {"value", "valor"},
    {"rule", "regla"},
    {"amount", "cantidad"},
    {"time",
     "times; schedule; horario; hora; meeting time; meeting times; days times; days and times; day time; "
     "meeting pattern; hours; horas"},
    {"code",
     "course code; course id; clave; clave materia; clave de la materia; codigo; course number; "
     "catalog number; catalog nbr; catalog; crse; number"},
    {"subject", "subj; subject code; prefix"},
    {"building", "bldg; edificio; edif"},
    {"capacity", "seats; capacidad; cupo; size"},
    {"features", "equipment; caracteristicas; equipo"},
    {"first date", ""},
    {"last date", ""},
    {"calendar term", ""},
    {"dates", ""},
    {"part of term", ""},
    {"section id", ""},
    {"cross list", ""},
    {"status", ""},
    {"duration", ""},
    {"first name", ""},
    {"goes with", "va con"},
    {"candidates", "candidatos"},
    {"group", "grupo"},
    {"take", "elegir"},
    {"student", "student id; alumno; estudiante"},
    {"count", "cantidad"},
    {"batch", ""},
    {"other building", "otro edificio"},
    {"minutes", "minutos"},
    {"date", "fecha"},
    {"until", "hasta"},
    {"tags", "tag; etiquetas; etiqueta"},
    {"prefers", "prefiere"},
    {"during", "durante; days; dias"},
    {"rooms", "room; aulas; salones; aula; salon"},
}};

/// The rows that a title may take above a header.
inline constexpr std::size_t most_title_rows = 30;

/// The names of the tables, and what else their files and sheets are called.
inline constexpr std::array<FieldNames, 12> table_synonyms{{
    {"sections", "secciones; grupos"},
    {"blocks", "bloques"},
    {"windows", "ventanas"},
    {"cohorts", "cohortes"},
    {"unavailable", "unavailability; no disponible; no disponibles; indisponibilidad"},
    {"settings", "ajustes; configuracion"},
    {"rooms", "salones; aulas"},
    {"rules", "reglas"},
    {"students", "alumnos; estudiantes"},
    {"travel", "traslados"},
    {"holidays", "festivos; dias festivos; feriados"},
    {"breaks", "pausas; recesos; recreos"},
}};

/// Whether a semester of an earlier release may have a file or sheet of that name for something else.
[[nodiscard]] inline bool is_added_table(std::string_view table) {
  return place_in("students; travel; holidays; breaks", table).has_value();
}

/// The proper name of the table that a sheet, or a file without its extension, is called after. Empty if
/// none.
[[nodiscard]] inline std::string_view table_named(std::string_view name) {
  const auto plain = plain_words(name);
  for (const auto& table : table_synonyms) {
    if (table.is_called(plain)) return table.name;
  }
  return {};
}

/// The table that `name` names but for a slip of the fingers. Empty if none.
[[nodiscard]] inline std::string_view table_resembling(std::string_view name) {
  if (const auto table = table_named(name); !table.empty()) return table;
  const auto table = std::find_if(table_synonyms.begin(), table_synonyms.end(),
                                  [&](const FieldNames& meant) { return resembles(trim(name), meant.name); });
  return table == table_synonyms.end() ? std::string_view{} : table->name;
}

[[nodiscard]] constexpr std::string_view name_of(Field field) {
  return field_names[static_cast<std::size_t>(field)].name;
}

/// The field of that proper name, or else of that synonym.
[[nodiscard]] inline std::optional<Field> field_called(std::string_view name) {
  const auto plain = plain_words(name);
  std::optional<Field> found;
  for (std::size_t i = 0; i < field_names.size(); ++i) {
    if ((plain == field_names[i].name && (!found || static_cast<Field>(i) < Field::goes_with)) ||
        (!found && place_in(field_names[i].synonyms, plain)))
      found = static_cast<Field>(i);
  }
  return found;
}

class FieldSet {
 public:
  constexpr FieldSet(std::initializer_list<Field> fields) {
    for (const Field field : fields) bits_ |= std::uint64_t{1} << static_cast<unsigned>(field);
  }
  [[nodiscard]] constexpr bool contains(Field field) const {
    return (bits_ >> static_cast<unsigned>(field) & 1U) != 0;
  }

 private:
  std::uint64_t bits_ = 0;
};

struct Schema {
  std::string_view name;
  FieldSet required;
  FieldSet optional;
  bool other_columns = false;  ///< Whether columns of the user's own are expected.
  bool may_be_export = false;

  [[nodiscard]] constexpr bool takes(Field field) const {
    return required.contains(field) || optional.contains(field);
  }
};

[[nodiscard]] inline std::vector<Field> fields_of(const Schema& schema) {
  std::vector<Field> fields;
  for (std::size_t i = 0; i < field_names.size(); ++i) {
    if (schema.takes(static_cast<Field>(i))) fields.push_back(static_cast<Field>(i));
  }
  return fields;
}

namespace schemas {
using enum Field;
inline constexpr Schema sections{
    "sections",
    {course},
    {section,    professor,  program,    term,          structure,  size,         needs,      weeks,
     meets_with, days,       start,      end,           room,       time,         code,       subject,
     building,   first_date, last_date,  calendar_term, dates,      part_of_term, section_id, cross_list,
     status,     duration,   first_name, goes_with,     candidates, tags,         prefers},
    true,
    true};
inline constexpr Schema rooms{"rooms", {room, capacity}, {features, building}, true};
inline constexpr Schema blocks{"blocks", {structure, days, start, end}, {block, time}};
inline constexpr Schema windows{"windows", {terms, days, from, to}, {limit, time}};
inline constexpr Schema cohorts{"cohorts", {program, term, course}, {section, code, subject, group, take}};
inline constexpr Schema unavailable{
    "unavailable", {days, from, to}, {professor, room, cost, time, building, program, term, course}};
inline constexpr Schema rules{
    "rules", {rule}, {course, professor, program, term, amount, from, to, cost, tags, during, room_list}};
inline constexpr Schema settings{"settings", {setting, value}, {}};
inline constexpr Schema students{"students", {student, course}, {count, code, subject}, true};
inline constexpr Schema travel{"travel", {building, other_building, minutes}, {}};
inline constexpr Schema holidays{"holidays", {date}, {until}, true};
inline constexpr Schema breaks{"breaks", {days, from, to}, {time}, true};
inline constexpr Schema enrolments{"enrolments", {student, course, section}, {count, batch}, true};
inline constexpr Schema timetable{
    "timetable",
    {course, days, start, end},
    {section, room, time, code, subject, building, professor, structure, weeks, meets_with, first_date,
     last_date, calendar_term, dates, part_of_term, section_id, status, duration, first_name},
    true,
    true};
}  // namespace schemas

}  // namespace horario::detail
