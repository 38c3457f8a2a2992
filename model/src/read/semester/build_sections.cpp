// The sections table, and the courses, sections and professors in it that other tables name.
#include "base/candidates.hpp"
#include "read/cells/rooms.hpp"
#include "read/cells/terms.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {
namespace {

/// The rows of each section, in the order of their first.
std::vector<TableRows> rows_by_section(const Sheet& sheet, Problems& problems) {
  std::vector<TableRows> sections;
  sections.reserve(sheet.rows().size());
  IdByNames known;
  if (sheet.has(Field::section)) known.reserve(sheet.rows().size());
  for (const std::size_t row : sheet.rows()) {
    const auto course = Record(sheet, row, problems).required(Field::course);
    Id id = next_id(sections);
    if (sheet.continues(row) && !sheet.has(Field::section)) --id;
    if (sheet.has(Field::section) && !course.empty())
      id = known.try_emplace({course, sheet.text(row, Field::section)}, id).first->second;
    if (id == sections.size()) sections.emplace_back();
    sections[id].push_back(row);
  }
  return sections;
}

}  // namespace

void SemesterBuilder::add_sections(const Sheet& sheet, bool students) {
  students_ = students;
  if (sheet.rows().empty())
    problems_.errors.push_back(
        problem_at(sheet.file(), 0, "", "", tr("lists no sections"), tr("Add a row for each section")));
  warn_of_lone_terms(sheet);
  PartReader& reader = parts_.emplace(sheet, problems_);
  for (const Room& room : semester_.rooms)
    if (is_room_list(room.name)) reader.keep_whole(room.name);
  if (semester_.rooms.empty() && !sheet.is_lenient()) reader.keep_lists_of_classes();
  const std::vector<TableRows> all = rows_by_section(sheet, problems_);
  semester_.sections.reserve(all.size());
  sections_.reserve(all.size());
  courses_.reserve(all.size());
  for (const TableRows& rows : all) {
    const SectionParts read = reader.read({rows.data(), rows.size()});
    const Id id = next_id(semester_.sections);
    const auto course_name = sheet.text(rows.front(), Field::course);
    auto& [spelling, course] = *courses_.try_emplace(course_name).first;
    course.push_back(id);
    const std::string_view name = sheet.has(Field::section)
                                      ? sheet.text(rows.front(), Field::section)
                                      : numbers_.emplace_back(std::to_string(course.size()));
    sections_.try_emplace({course_name, name}, id);
    add_parts(sheet, read, rows.front());
    for (Section& section : std::span(semester_.sections).subspan(id)) {
      section.course = spelling;
      section.name = name;
      if (semester_.sections.size() > id + 1) section.part_of = id;
    }

    if (rows.size() > 1 || read.overlap) check_rows(sheet, {rows.data(), rows.size()}, read);
    // In an export, a section may have a row for each program that takes it.
    for (const std::size_t row : std::span(rows.data(), sheet.is_export() ? rows.size() : 1))
      for (const auto program : split_list(sheet.text(row, Field::program)))
        open_to(find_cohort(program, sheet.text(sheet.text(row, Field::term).empty() ? rows.front() : row,
                                                Field::term)),
                course, id);
  }
  semester_.professors = reader.people().names();
  if (sheet.has(Field::goes_with)) read_links(sheet);
  if (sheet.is_export() && !sheet.refuses(Field::meets_with)) combine_sections(sheet);
  if (sheet.has(Field::candidates)) check_candidates(sheet);
  warn_of_lone_labels(sheet);
  warn_of_near_names(sheet);
}

void SemesterBuilder::add_parts(const Sheet& sheet, const SectionParts& read, std::size_t first_row) {
  const Id first = next_id(semester_.sections);
  for (const Part& part : read.parts) {
    const Record record(sheet, part.rows.front(), problems_);
    const Ids terms = read_sum(record);
    const Ids structures =
        terms.empty() ? read_structures(record, part.block.empty() && !record.has_time()) : Ids();
    semester_.sections.emplace_back(read_part(sheet, part, first_row)).structures = structures;
    for (std::size_t term = 0; term < terms.size(); ++term) {
      if (term != 0) semester_.sections.push_back(Section(semester_.sections.back()));
      semester_.sections.back().structures = {terms[term]};
      semester_.sections.back().own_days = true;
    }
    const std::size_t tagged_row = record.text(Field::tags).empty() ? first_row : part.rows.front();
    for (const std::string_view tag : split_list(sheet.text(tagged_row, Field::tags)))
      for (Id id = next_id(first_rows_); id < semester_.sections.size(); ++id)
        if (Ids& tagged = tags_[tag]; tagged.empty() || tagged.back() < id) tagged.push_back(id);
    first_rows_.resize(semester_.sections.size(), part.rows.front());
    if (part.rows.size() > 1)
      source_.rows_of_parts[{record.number(), next_id(semester_.sections) - 1 - first}].assign(
          part.rows.begin(), part.rows.end());
  }
}

Section SemesterBuilder::read_part(const Sheet& sheet, const Part& part, std::size_t first_row) {
  const Record record(sheet, part.rows.front(), problems_);
  const Record first(sheet, first_row, problems_);
  // What is wrong with the first row is said once.
  Problems ignored;
  const Record shared(sheet, first_row, part.rows.front() == first_row ? problems_ : ignored);
  Section section;
  section.row = record.number();
  if (require_room(record, part.room)) section.room = first_spelling(rooms_, part.room);
  read_room_wishes(record.text(Field::needs).empty() ? shared : record, section);
  // A later row that leaves one of these blank repeats the first.
  const auto filled = [&](Field field) { return record.text(field).empty() ? shared : record; };
  section.roomless = part.room.empty() && takes_no_room(filled(Field::room).text(Field::room));
  if (sheet.has(Field::prefers)) read_preferred_rooms(filled(Field::prefers), section);
  section.professors = part.professors;
  if (sheet.has(Field::candidates)) {
    // A later row that names nobody repeats the first.
    const bool blank = record.text(Field::candidates).empty() && record.text(Field::professor).empty();
    section.candidates = parts_->people().read((blank ? first : record).text(Field::candidates));
  }
  // Only windows need a term to be a number.
  section.term = semester_.windows.empty()
                     ? parse_term(first.text(Field::term))
                     : shared.value(Field::term, parse_term, [] {
                         return CellFault{
                             tr("is not a whole number, so no window can name it"),
                             tr("Write one term, like 3; the cohorts table adds a course to further terms")};
                       });
  section.weeks = part.weeks;
  section.dates = part.dates;
  section.calendar_term = first.text(Field::calendar_term);
  if (const auto label = record.text(Field::meets_with); !label.empty()) {
    const auto [entry, is_new] = labels_.try_emplace(label, next_id(semester_.meets_with));
    if (is_new) semester_.meets_with.emplace_back(label);
    section.meets_with = entry->second;
  }
  section.pin = part.block;
  return section;
}

void SemesterBuilder::check_rows(const Sheet& sheet, std::span<const std::size_t> rows,
                                 const SectionParts& read) {
  const Record first(sheet, rows.front(), problems_);
  const std::string_view course = first.text(Field::course);
  const auto repeats = [&] { return tr("repeats the section of {} on row {}", course, first.number()); };
  const auto complain = [&](std::size_t row, Text reason, bool is_error) {
    const Record record(sheet, row, problems_);
    if (is_error)
      return record.error(
          Field::section, std::move(reason),
          tr("Give each section its own name; rows of one section must each hold a different meeting"));
    record.warn(Field::section, std::move(reason),
                tr("The rows are taken as one section; if they are two, give each its own name"));
  };
  if (read.repeat) complain(*read.repeat, repeats(), !sheet.is_export());
  if (read.overlap)
    complain(
        *read.overlap,
        sheet.is_export() ? tr("overlaps the section of {} on row {}", course, first.number()) : repeats(),
        !sheet.is_export() || purpose_ == Purpose::solve);
  // A row that names its course but has no key may as well be a section that awaits one.
  for (const std::size_t row : rows)
    if (sheet.continues(row) && !trim(sheet.table().at(row, sheet.column_of(Field::course))).empty())
      complain(row,
               tr("has no key of its own, and continues the section of {} on row {}", course, first.number()),
               false);
  if (sheet.is_export()) return;
  for (const std::size_t row : rows.subspan(1)) {
    const Record record(sheet, row, problems_);
    for (const Field field : {Field::program, Field::term, Field::size, Field::calendar_term}) {
      if (record.text(field).empty() || same_name(record.text(field), first.text(field))) continue;
      record.error(field,
                   tr("differs from \"{}\" on row {}, the same section", first.text(field), first.number()),
                   tr("Make the rows agree, or give each section its own name"));
    }
  }
  // More often a copied row whose name was not changed, than one section with two professors.
  const auto& parts = read.parts;
  if (parts.size() == 2 && parts[0].block.empty() && parts[0].weeks == parts[1].weeks &&
      parts[0].dates == parts[1].dates && parts[0].professors != parts[1].professors &&
      first.text(Field::structure) == sheet.text(rows[1], Field::structure))
    complain(rows[1], tr("is a further meeting of the section of {} on row {}", course, first.number()),
             false);
}

void SemesterBuilder::warn_of_lone_terms(const Sheet& sheet) {
  if (!sheet.has(Field::term) || sheet.has(Field::program) || !semester_.windows.empty() ||
      sheet.rows().empty() || is_calendar_term(sheet.text(sheet.rows().front(), Field::term)))
    return;
  const std::string_view heading = sheet.heading(Field::term);
  problems_.warnings.push_back(problem_at(sheet.file(), 0, heading, "",
                                          tr("makes no cohort without a program column"),
                                          tr("Add one to keep the courses of a term apart; if the terms "
                                             "follow one another, add --column \"calendar term={}\"",
                                             heading)));
}

void SemesterBuilder::warn_of_lone_labels(const Sheet& sheet) {
  std::vector<int> uses(semester_.meets_with.size());
  for (const Section& section : semester_.sections) {
    if (section.meets_with) ++uses[*section.meets_with];
  }
  for (std::size_t id = 0; id < first_rows_.size(); ++id) {
    const auto label = semester_.sections[id].meets_with;
    if (!label || uses[*label] > 1) continue;
    Record(sheet, first_rows_[id], problems_)
        .warn(Field::meets_with, tr("is on no other section"),
              tr("Give the same label to all sections of the class"));
  }
}

Ids SemesterBuilder::find_course_or_section(std::string_view name) const {
  if (const auto course = courses_.find(name); course != courses_.end()) return course->second;
  for (std::size_t dash = name.find('-'); dash != name.npos; dash = name.find('-', dash + 1)) {
    const auto section = sections_.find({trim(name.substr(0, dash)), trim(name.substr(dash + 1))});
    if (section != sections_.end()) return {section->second};
  }
  return {};
}

Ids SemesterBuilder::require_sections(const Record& record, Field field, std::string_view name) {
  Ids sections = with_all_parts(find_course_or_section(name));
  if (sections.empty())
    record.error(
        field, name, tr("is no course or section of the sections table"),
        suggest(name, courses_, tr("Write a course like Optics or a section like Optics-1, with ; between")));
  return sections;
}

Ids SemesterBuilder::find_professors(const Record& record, std::string_view name) {
  if (!parts_) return {};
  Ids found = parts_->people().find(name);
  if (!found.empty()) return found;
  IdByName known;
  for (const std::string& professor : semester_.professors) known.try_emplace(professor);
  record.error(Field::professor, name, tr("teaches no section"),
               suggest(name, known, tr("Spell the name as in the sections table, or delete the row")));
  return found;
}

}  // namespace horario::detail
