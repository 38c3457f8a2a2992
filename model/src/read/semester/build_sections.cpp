// The sections table.
#include <fmt/core.h>

#include "read/cells/near_names.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {
namespace {

Id intern_name(std::string_view name, IdByName& ids, std::vector<std::string>& names) {
  const auto [entry, is_new] = ids.try_emplace(name, next_id(names));
  if (is_new) names.emplace_back(name);
  return entry->second;
}

bool is_time_field(Field field) {
  return field == Field::days || field == Field::start || field == Field::end || field == Field::time ||
         field == Field::building;
}

}  // namespace

void SemesterBuilder::add_sections(const Sheet& sheet) {
  if (sheet.rows().empty()) problems_.refuse(sheet.file(), "lists no sections", "Add a row for each section");
  if (sheet.has(Field::term) && !sheet.has(Field::program) && semester_.windows.empty()) {
    problems_.warnings.push_back({sheet.file(), 0, std::string(sheet.heading(Field::term)), "",
                                  "makes no cohort without a program column",
                                  "Add one to keep the courses of a term apart"});
  }
  // No section moves from here on, so its name can be a key.
  semester_.sections.reserve(sheet.rows().size());
  sections_.reserve(sheet.rows().size());
  courses_.reserve(sheet.rows().size());
  std::vector<std::size_t> first_rows;
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const auto course_name = record.required(Field::course);
    if (const auto same = sections_.find({course_name, record.text(Field::section)});
        same != sections_.end() && !course_name.empty()) {
      continue_section(semester_.sections[same->second], sheet, first_rows[same->second], row);
      continue;
    }
    const Id id = next_id(semester_.sections);
    Section& section = semester_.sections.emplace_back(read_section(record));
    auto& [spelling, course] = *courses_.try_emplace(course_name).first;
    section.course = spelling;
    course.push_back(id);
    if (!sheet.has(Field::section)) section.name = std::to_string(course.size());
    sections_.try_emplace({course_name, section.name}, id);
    first_rows.push_back(row);
    for (const auto program : record.items(Field::program)) {
      open_to(find_cohort(program, record.text(Field::term)), course, id);
    }
  }
  warn_of_lone_labels(sheet, first_rows);
  warn_of_near_professors(sheet, first_rows);
  warn_of_stray_cohorts(sheet);
}

Section SemesterBuilder::read_section(const Record& record) {
  Section section;
  section.row = record.number();
  section.name = record.text(Field::section);
  read_room_wishes(record, section);
  section.professors = read_professors(record);
  section.structures = read_structures(record);
  // Only windows need a term to be a number.
  section.term =
      semester_.windows.empty()
          ? parse_count(record.text(Field::term))
          : record.value(Field::term, parse_count, "is not a whole number, so no window can name it",
                         "Write one term, like 3; the cohorts table adds a course to further terms");
  section.weeks = record
                      .value(Field::weeks, parse_weeks, "is not a list of weeks from 1 to 64",
                             "Write weeks like 1-8 or 1; 3; 5-7, or leave it blank for all")
                      .value_or(all_weeks);
  if (const auto label = record.text(Field::meets_with); !label.empty()) {
    section.meets_with = intern_name(label, labels_, semester_.meets_with);
  }
  section.pin = record.meetings();
  return section;
}

Ids SemesterBuilder::read_professors(const Record& record) {
  Ids professors;
  for (const auto name : record.items(Field::professor)) {
    if (!is_nobody(name)) add_once(professors, intern_name(name, professors_, semester_.professors));
  }
  return professors;
}

void SemesterBuilder::continue_section(Section& section, const Sheet& sheet, std::size_t first_row,
                                       std::size_t row) {
  const Record first(sheet, first_row, problems_);
  const Record record(sheet, row, problems_);
  if (!first.has_time() || !record.has_time() || !add_meetings(section.pin, record.meetings())) {
    record.error(Field::section,
                 fmt::format("repeats the section of {} on row {}", section.course, section.row),
                 "Give each section its own name; rows of one section must each hold a different meeting");
    return;
  }
  for (std::size_t column = 0; column < sheet.width(); ++column) {
    const auto field = sheet.field_at(column);
    if (!field || is_time_field(*field)) continue;
    if (record.text(*field).empty() || same_name(record.text(*field), first.text(*field))) continue;
    record.error(
        *field,
        fmt::format("differs from \"{}\" on row {}, the same section", first.text(*field), section.row),
        "Make the rows agree, or give each section its own name");
  }
  source_.later_rows[section.row].push_back(row);
}

void SemesterBuilder::warn_of_lone_labels(const Sheet& sheet, const std::vector<std::size_t>& first_rows) {
  std::vector<int> uses(semester_.meets_with.size());
  for (const Section& section : semester_.sections) {
    if (section.meets_with) ++uses[*section.meets_with];
  }
  for (std::size_t id = 0; id < first_rows.size(); ++id) {
    const auto label = semester_.sections[id].meets_with;
    if (!label || uses[*label] > 1) continue;
    Record(sheet, first_rows[id], problems_)
        .warn(Field::meets_with, "is on no other section",
              "Give the same label to all sections of the class");
  }
}

void SemesterBuilder::warn_of_near_professors(const Sheet& sheet,
                                              const std::vector<std::size_t>& first_rows) {
  const auto& names = semester_.professors;
  std::vector<std::size_t> first_sections(names.size());
  for (std::size_t id = first_rows.size(); id-- > 0;) {
    for (const Id professor : semester_.sections[id].professors) first_sections[professor] = id;
  }
  for (const auto& [later, earlier] : near_duplicates(names)) {
    problems_.warnings.push_back(
        {sheet.file(), semester_.sections[first_sections[later]].row,
         std::string(sheet.heading(Field::professor)), names[later],
         fmt::format("is nearly \"{}\" of row {}, but counts as another person", names[earlier],
                     semester_.sections[first_sections[earlier]].row),
         "Spell them alike if they are one, or their clashes go unseen"});
  }
}

}  // namespace horario::detail
