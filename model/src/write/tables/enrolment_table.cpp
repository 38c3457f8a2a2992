#include "write/tables/enrolment_table.hpp"

#include "base/describe.hpp"
#include "base/names.hpp"
#include "base/parts.hpp"
#include "write/tables/table_rows.hpp"

namespace horario::detail {

std::vector<int> batch_numbers(const Semester& semester, const Timetable& timetable) {
  IdByName counts;
  std::vector<int> numbers;
  for (const Enrolment& enrolment : timetable.enrolments)
    numbers.push_back(static_cast<int>(++counts[semester.students.at(enrolment.student).name]));
  return numbers;
}

Table enrolment_table(const Semester& semester, const Timetable& timetable, std::span<const int> conflicts) {
  Table table;
  add_table_row(table, {"student", "batch", "count", "course", "section", "meets", "conflicts in the week"});
  const std::vector<int> batches = batch_numbers(semester, timetable);
  for (std::size_t i = 0; i < batches.size(); ++i) {
    const auto& [student, count, sections] = timetable.enrolments[i];
    for (const Id id : sections) {
      Block block;
      for (const Id part : with_their_parts(semester, {&id, 1}))
        for (const Meeting& meeting : timetable.placements[part].block) unite(block, meeting);
      add_table_row(table, {semester.students[student].name, std::to_string(batches[i]),
                            std::to_string(count), semester.sections[id].course, semester.sections[id].name,
                            format_block(block), std::to_string(conflicts[i])});
    }
  }
  return table;
}

}  // namespace horario::detail
