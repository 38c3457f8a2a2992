// The students table.
#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "read/semester/builder.hpp"

namespace horario::detail {

/// Rows with one name and count are the same people, so a student may have a row for each course.
void SemesterBuilder::add_students(const Sheet& sheet) {
  IdsByName known;
  known.reserve(sheet.rows().size());
  std::vector<Student>& students = semester_.students;
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const std::string_view name = record.required(Field::student);
    const int count =
        record
            .count(Field::count,
                   [] { return tr("Write a number of students like 30, or leave it blank for one"); })
            .value_or(1);
    const Items courses = split_list(record.required(Field::course));
    if (name.empty() || count == 0) continue;
    Ids& namesakes = known[name];
    auto id = std::ranges::find(namesakes, count, [&](Id other) { return students[other].count; });
    if (id == namesakes.end()) {
      if (!namesakes.empty())
        record.warn(Field::student,
                    tr("has another count in row {}, so these are taken as further students",
                       students[namesakes.front()].row),
                    tr("Give each group a name of its own, and list all its courses"));
      id = namesakes.insert(id, next_id(students));
      students.push_back({std::string(name), {}, count, record.number()});
    }
    for (const auto item : courses) {
      const auto course = courses_.find(item);
      if (course == courses_.end()) {
        record.error(Field::course, item, tr("is no course of the sections table"),
                     find_course_or_section(item).empty()
                         ? suggest(item, courses_, tr("Spell it as it is there, with ; between courses"))
                         : tr("Name the course, and not one of its sections"));
      } else if (const std::string& spelt = semester_.sections[course->second.front()].course;
                 std::ranges::count(students[*id].courses, spelt) == 0) {
        students[*id].courses.push_back(spelt);
      } else {
        record.warn(Field::course, tr("asks for {} a second time under this name", spelt),
                    tr("It counts once; if these are other students, give them another name"));
      }
    }
  }
}

}  // namespace horario::detail
