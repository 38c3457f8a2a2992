#include "read/semester/enrolment_rows.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "base/names.hpp"
#include "base/parts.hpp"
#include "read/files/load.hpp"
#include "read/sheets/record.hpp"

namespace horario::detail {
namespace {

/// Rows with one student, count and batch are one enrolment, until a course comes again.
class EnrolmentReader {
 public:
  explicit EnrolmentReader(const Semester& semester) : semester_(semester) {
    for (Id id = 0; id < semester.sections.size(); id = end_of_parts(semester, id))
      sections_.try_emplace({semester.sections[id].course, semester.sections[id].name}, id);
    for (Id id = 0; id < semester.students.size(); ++id) students_[semester.students[id].name].push_back(id);
  }

  void add(const Record& record) {
    const auto student = students_.find(record.required(Field::student));
    const auto section = sections_.find({record.required(Field::course), record.text(Field::section)});
    const int count =
        record.count(Field::count, [] { return tr("Write a number of students, like 30"); }).value_or(1);
    if (student == students_.end())
      return record.warn(Field::student, tr("is not in the students table, and is left out"),
                         tr("Spell it as it is there, or delete the row"));
    if (section == sections_.end())
      return record.warn(Field::section,
                         tr("is no section of {}, and is left out", record.text(Field::course)),
                         tr("Name one from the sections table, or delete the row"));
    if (count == 0) return;
    const auto [entry, is_new] =
        open_.try_emplace({student->second.front(), count, record.text(Field::batch)}, 0);
    const auto is_same_course = [&](Id other) {
      return semester_.sections[other].course == semester_.sections[section->second].course;
    };
    if (is_new || (count < asking(student->second) &&
                   std::ranges::any_of(all_[entry->second].sections, is_same_course))) {
      entry->second = all_.size();
      all_.push_back({student->second.front(), count, {}});
    }
    all_[entry->second].sections.push_back(section->second);
  }

  /// Of several groups with one name, each enrolment goes to the first that asks for its courses and has
  /// room.
  std::vector<Enrolment> finish() && {
    std::vector<std::int64_t> listed(semester_.students.size());
    for (Enrolment& enrolment : all_) {
      const Ids& namesakes = students_.find(semester_.students[enrolment.student].name)->second;
      const auto fits = std::ranges::find_if(namesakes, [&](Id id) {
        const Student& student = semester_.students[id];
        return listed[id] + enrolment.count <= student.count &&
               std::ranges::all_of(enrolment.sections, [&](Id section) {
                 return std::ranges::count(student.courses, semester_.sections[section].course) != 0;
               });
      });
      if (fits != namesakes.end()) enrolment.student = *fits;
      listed[enrolment.student] += enrolment.count;
      std::sort(enrolment.sections.begin(), enrolment.sections.end());
    }
    return std::move(all_);
  }

 private:
  [[nodiscard]] std::int64_t asking(const Ids& namesakes) const {
    std::int64_t count = 0;
    for (const Id id : namesakes) count += semester_.students[id].count;
    return count;
  }

  const Semester& semester_;
  IdByNames sections_;
  IdsByName students_;
  std::map<std::tuple<Id, int, std::string_view>, std::size_t> open_;
  std::vector<Enrolment> all_;
};

}  // namespace

std::optional<std::vector<Enrolment>> read_enrolments(const Semester& semester, const std::string& path,
                                                      std::vector<InputProblem>& warnings) {
  Problems problems;
  std::optional<Table> table = load_further_table(path, problems, schemas::enrolments.name);
  const auto sheet =
      table && table->rows() > 1
          ? Sheet::find_header(std::move(*table), combine("{}, {}", path, schemas::enrolments.name),
                               schemas::enrolments, problems)
          : std::nullopt;
  problems.throw_errors();
  if (!sheet) return std::nullopt;
  EnrolmentReader reader(semester);
  for (const std::size_t row : sheet->rows()) reader.add(Record(*sheet, row, problems));
  problems.throw_errors();
  warnings = std::move(problems.warnings);
  return std::move(reader).finish();
}

}  // namespace horario::detail
