#include "write/tables/enrolment_table.hpp"

#include "base/names.hpp"
#include "base/parts.hpp"
#include "base/wording.hpp"
#include "write/tables/table_rows.hpp"
#include "write/tables/translated_list.hpp"

namespace horario::detail {

std::vector<int> batch_numbers(const Semester& semester, const Timetable& timetable) {
  IdByName counts;
  std::vector<int> numbers;
  for (const Enrolment& enrolment : timetable.enrolments)
    numbers.push_back(static_cast<int>(++counts[semester.students.at(enrolment.student).name]));
  return numbers;
}

Table enrolment_table(const Semester& semester, const Timetable& timetable, std::span<const int> conflicts,
                      const Language& language) {
  Table table;
  std::vector<std::string> header;
  for (const Field field : {Field::student, Field::batch, Field::count, Field::course, Field::section})
    header.push_back(heading_in(language, field));
  for (const Text& heading : {tr_for("heading", "meets"), tr_for("heading", "conflicts in the week")})
    header.push_back(heading.in(language));
  add_table_row(table, header);
  const std::vector<int> batches = batch_numbers(semester, timetable);
  for (std::size_t i = 0; i < batches.size(); ++i) {
    const auto& [student, count, sections] = timetable.enrolments[i];
    for (const Id id : sections) {
      Block block;
      for (const Id part : with_their_parts(semester, {&id, 1}))
        for (const Meeting& meeting : timetable.placements[part].block) unite(block, meeting);
      add_table_row(table, {semester.students[student].name, std::to_string(batches[i]),
                            std::to_string(count), semester.sections[id].course, semester.sections[id].name,
                            block_text(block).in(language), std::to_string(conflicts[i])});
    }
  }
  return table;
}

}  // namespace horario::detail
