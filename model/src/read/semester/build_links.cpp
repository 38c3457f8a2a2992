// What ties sections to others: `goes with`, and candidates that a class must share.
#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/candidates.hpp"
#include "base/parts.hpp"
#include "base/wording.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {

void SemesterBuilder::read_links(const Sheet& sheet) {
  const auto items_of = [&](Id id) {
    const std::string_view cell = sheet.text(first_rows_[id], Field::goes_with);
    return is_unset(cell) ? Items() : split_list(cell);
  };
  // A stored semester may have such a column for notes.
  std::optional<Id> filled;
  bool meant = false;
  for (Id id = 0; id < first_rows_.size() && !meant; ++id)
    for (const auto name : items_of(id)) {
      const auto is_like = [&](const auto& course) {
        return resembles(trim(name.substr(0, name.rfind('-'))), course.first);
      };
      meant = meant || !find_course_or_section(name).empty() ||
              (!filled && std::ranges::any_of(courses_, is_like));
      filled = filled.value_or(id);
    }
  if (filled && !meant)
    Record(sheet, first_rows_[*filled], problems_)
        .warn(Field::goes_with, tr("names no section, nor does any other row, so this column is left alone"),
              tr("To tie sections, write one like Optics-1"));
  for (Id id = 0; id < first_rows_.size() && meant; ++id) {
    const Record record(sheet, first_rows_[id], problems_);
    Section& section = semester_.sections[first_part(semester_, id)];
    for (const auto name : id != 0 && first_rows_[id] == first_rows_[id - 1] ? Items() : items_of(id)) {
      const Ids named = require_sections(record, Field::goes_with, name);
      if (!named.empty() && semester_.sections[named.front()].course == section.course)
        record.error(Field::goes_with, name,
                     tr("is of the same course, of which a student takes one section"),
                     tr("Give a lab or tutorial a course of its own, like \"{} Lab\"", section.course));
      for (const Id other : named) add_once(section.goes_with, first_part(semester_, other));
    }
  }
}

void SemesterBuilder::warn_of_idle_links() {
  const std::vector<Section>& sections = semester_.sections;
  if (!source_.sections || !source_.sections->has(Field::goes_with)) return;
  std::vector<bool> told(sections.size());
  const auto look = [&](Id id, const auto& takes, const auto& who) {
    const Ids& needs = sections[id].goes_with;
    if (needs.empty() || told[id] ||
        std::ranges::any_of(needs, [&](Id other) { return takes(sections[other].course); }))
      return;
    told[id] = true;
    Record(*source_.sections, first_rows_[id], problems_)
        .warn(Field::goes_with, tr("does not bind {}, who may take this section but not that course", who()),
              tr("Add the course for them, unless that is meant"));
  };
  for (const Cohort& cohort : semester_.cohorts) {
    const auto takes = [&](const std::string& name) {
      return std::ranges::any_of(cohort.courses,
                                 [&](const Ids& course) { return sections[course.front()].course == name; });
    };
    for (const Ids& course : cohort.courses)
      for (const Id id : course) look(id, takes, [&] { return cohort_text(cohort); });
  }
  for (const Student& student : semester_.students)
    for (const std::string& course : student.courses)
      look(
          courses_.find(course)->second.front(),
          [&](const std::string& name) { return std::ranges::count(student.courses, name) != 0; },
          [&] { return student.name; });
}

void SemesterBuilder::check_candidates(const Sheet& sheet) {
  const std::vector<Ids> open = open_candidates(semester_);
  for (Id id = 0; id < open.size(); ++id)
    if (open[id].empty() && is_vacant(semester_.sections[id]))
      Record(sheet, first_rows_[id], problems_)
          .error(Field::candidates, tr("has nobody in common with the other sections of its class"),
                 tr("List the same candidates for all, or for only one of them"));
}

}  // namespace horario::detail
