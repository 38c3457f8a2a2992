// The rules table: whom each row is about.
#include <numeric>

#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "base/limits.hpp"
#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "base/wording.hpp"
#include "read/cells/spoken_times.hpp"
#include "read/semester/builder.hpp"
#include "read/semester/rule_cells.hpp"

namespace horario::detail {
namespace {

/// Whether the column is filled, and some cell of it passes `test`. Otherwise it is somebody's own column
/// under a name that came later, and is left alone.
template <class Test>
bool reads_column(const Sheet& sheet, Field field, Text fix, Problems& problems, Test test) {
  bool is_filled = false;
  for (const std::size_t row : sheet.rows()) {
    const std::string_view cell = sheet.text(row, field);
    if (!cell.empty() && test(cell)) return true;
    is_filled = is_filled || !cell.empty();
  }
  if (is_filled)
    problems.warnings.push_back(problem_at(sheet.file(), 0, sheet.heading(field), "",
                                           tr("holds nothing that a rule can use, and is left alone"),
                                           std::move(fix)));
  return false;
}

/// The sections that each professor has, or may be appointed to.
std::vector<Ids> sections_of_professors(const Semester& semester) {
  std::vector<Ids> taught(semester.professors.size());
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const Section& section = semester.sections[id];
    for (const Id professor : section.professors) taught[professor].push_back(id);
    for (const Id professor : is_vacant(section) ? section.candidates : Ids())
      taught[professor].push_back(id);
  }
  return taught;
}

/// False, with an error, unless the row names whom its rule needs.
bool names_enough(const Record& record, const RulePhrase& phrase, const Selection& selection) {
  const Rule& rule = phrase.rule;
  const auto names = [&](Field field) { return !record.items(field).empty(); };
  const bool names_people = names(Field::professor) || names(Field::program);
  const bool is_listed = selection.is_listed && selection.entries.size() > 1;
  const auto refuse = [&](Field field, Text reason, Text fix) {
    record.error(field, std::move(reason), std::move(fix));
    return false;
  };
  if (!names_people && selection.name.empty())
    return refuse(Field::rule, tr("is about nobody"), tr("Fill in courses, tags, professor or program"));
  if (names(Field::professor) && names(Field::program))
    return refuse(Field::rule, tr("is about both a professor and a program"),
                  tr("Give each a row of its own"));
  if (names(Field::term) && !names(Field::program))
    return refuse(Field::term, tr("has no program"), tr("Leave it blank, or name a program instead"));
  if (phrase.edge != RulePhrase::Edge::none)
    return !selection.name.empty() || refuse(Field::rule, tr("needs a list of courses"),
                                             tr("Name the courses or the tags that it is about"));
  if (rule.kind == Rule::Kind::back_to_back && !is_about_meetings(rule) &&
      (names_people || !selection.is_listed))
    return refuse(Field::rule, tr("needs a list of courses"),
                  tr("List them instead, or use the rule \"at most N gaps\" with an amount of 0"));
  const bool has_order = rule.kind == Rule::Kind::before || rule.when == Rule::Condition::in_order;
  if (has_order && !is_listed && (names_people || !selection.is_listed))
    return refuse(Field::rule, tr("needs an order"), tr("List the courses instead, the earliest first"));
  if (is_about_pairs(rule.kind) && !names_people && selection.is_listed && !is_listed)
    return refuse(Field::course, tr("has nothing to be compared with"),
                  tr("List two or more courses or sections, like Optics; Algebra or Optics-1; Optics-2"));
  return true;
}

}  // namespace

Selection SemesterBuilder::select_courses(const Record& record) {
  Selection selection{.is_listed = true};
  Texts names;
  std::vector<bool> listed(semester_.sections.size());
  for (const auto name : record.items(Field::course)) {
    const Ids& sections = selection.entries.emplace_back(require_sections(record, Field::course, name));
    if (std::ranges::any_of(sections, [&](Id id) { return listed[id]; }))
      record.error(Field::course, name, tr("repeats a section of this row"), tr("List each section once"));
    for (const Id id : sections) listed[id] = true;
    names.emplace_back(name);
  }
  constexpr std::size_t most_named = 12;
  if (names.size() > most_named) {
    const std::size_t more = names.size() - most_named + 1;
    names.resize(most_named - 1);
    names.push_back(tr("{} more", more));
  }
  selection.name = and_list(std::move(names));
  return selection;
}

/// Tags narrow the courses of a row. Without courses, several tags are set against each other as courses
/// would be, and with one tag its sections are.
Selection SemesterBuilder::select_sections(const Record& record, const Rule& rule, bool reads_tags) {
  Selection selection = record.items(Field::course).empty() ? Selection() : select_courses(record);
  const Items tags = reads_tags ? record.items(Field::tags) : Items();
  if (tags.empty()) return selection;
  std::vector<Ids> of_tags;
  std::vector<bool> is_tagged(semester_.sections.size());
  for (const std::string_view tag : tags) {
    const auto known = tags_.find(tag);
    if (known == tags_.end())
      record.error(Field::tags, tag, tr("is the tag of no section"),
                   suggest(tag, tags_, tr("Spell it as in the sections table, or delete the row")));
    for (const Id id : of_tags.emplace_back(known == tags_.end() ? Ids() : known->second))
      is_tagged[id] = true;
  }
  const Text tagged = tr("tag {}", or_list(Texts(tags.begin(), tags.end())));
  if (selection.is_listed) {
    for (Ids& entry : selection.entries)
      entry.erase(std::remove_if(entry.begin(), entry.end(), [&](Id id) { return !is_tagged[id]; }),
                  entry.end());
    selection.name = combine("{} ({})", selection.name, tagged);
    return selection;
  }
  if (tags.size() > 1 && is_about_pairs(rule.kind)) return {std::move(of_tags), true, tagged};
  selection.name = tagged;
  for (Id id = 0; id < is_tagged.size(); ++id) {
    if (!is_tagged[id]) continue;
    const bool goes_on = !selection.entries.empty() &&
                         first_part(semester_, selection.entries.back().front()) == first_part(semester_, id);
    (goes_on ? selection.entries.back() : selection.entries.emplace_back()).push_back(id);
  }
  return selection;
}

void SemesterBuilder::read_rule_rooms(const Record& record, Rule& rule) {
  if (rule.kind != Rule::Kind::in_rooms) {
    if (!record.text(Field::room_list).empty())
      record.warn(Field::room_list, tr("means nothing for the rule \"{}\"", record.text(Field::rule)),
                  tr("Leave it blank"));
    if (is_about_rooms(rule) && semester_.rooms.empty())
      record.warn(Field::rule, tr("binds only rooms that are filled in, since there is no rooms table"),
                  tr("Add one to have rooms assigned"));
    const bool of_buildings = is_count(rule.kind) ? bound_of(rule).quantity->has(Quantity::of_buildings)
                                                  : rule.when == Rule::Condition::other_building;
    if (of_buildings && semester_.travel.empty() &&
        std::ranges::all_of(semester_.rooms, [](const Room& room) { return room.building.empty(); }))
      record.warn(Field::rule, tr("binds nobody, since no room has a building"),
                  tr("Fill in \"building\" in the rooms table"));
    return;
  }
  if (semester_.rooms.empty())
    return record.error(Field::rule, tr("needs a rooms table"), tr("Add one to have rooms assigned"));
  if (record.items(Field::room_list).empty())
    record.error(Field::rule, tr("has no \"{}\"", "rooms"), tr("List the rooms in the column \"rooms\""));
  for (const std::string_view name : record.items(Field::room_list))
    if (require_room(record, name, Field::room_list)) rule.rooms.emplace_back(first_spelling(rooms_, name));
}

void SemesterBuilder::add_professor_rules(const Record& record, std::span<const Ids> taught,
                                          RuleSubjects& subjects) {
  std::vector<Id> named;
  bool everyone = false;
  for (const auto name : record.items(Field::professor)) {
    if (name == every_one && std::ranges::count(semester_.professors, name) == 0) {
      everyone = true;
    } else {
      for (const Id professor : find_professors(record, name)) named.push_back(professor);
    }
  }
  if (everyone) {
    named.resize(semester_.professors.size());
    std::iota(named.begin(), named.end(), Id{0});
    if (named.empty())
      record.warn(Field::professor, tr("binds nobody, since no section has a professor"),
                  tr("Name some, or delete the row"));
  }
  for (const Id professor : named) subjects.add_for_professor(professor, taught[professor], everyone);
}

void SemesterBuilder::add_cohort_rules(const Record& record, const Rule& rule, RuleSubjects& subjects) {
  for (const Id id : find_cohorts(record)) {
    const Cohort& cohort = semester_.cohorts[id];
    if (is_about_whole_weeks(rule) && most_weeks_of(semester_, cohort) > limits::ruled_weeks)
      record.error(Field::program,
                   tr("lets {} choose among more than {} weeks, and this rule judges each",
                      cohort_text(cohort), limits::ruled_weeks),
                   tr("Open fewer sections to it in the cohorts table, or leave it out of the rule"));
    subjects.add_for_cohort(id);
  }
}

/// What a student could attend is counted in whole sections.
void SemesterBuilder::require_whole_sections(const Record& record, const Selection& selection) {
  for (const Ids& entry : selection.entries)
    for (const Id id : entry) {
      const auto is_selected = [&](Id part) { return lists(entry, part); };
      if (std::ranges::all_of(with_all_parts({first_part(semester_, id)}), is_selected)) continue;
      return record.error(
          Field::tags,
          tr("is on only some rows of {}, and a cohort counts whole sections", section_label(semester_, id)),
          tr("Tag all its rows, or make the tagged part a course of its own"));
    }
}

void SemesterBuilder::add_rules(const Sheet& sheet) {
  const bool reads_during =
      reads_column(sheet, Field::during, tr("Write times like Fri, after 18:00 or Mon Wed 08:00-12:00"),
                   problems_, [](std::string_view cell) { return parse_spoken_times(cell).has_value(); });
  const bool reads_tags =
      reads_column(sheet, Field::tags, tr("Give the sections table a column \"tags\""), problems_,
                   [this](std::string_view) { return tags_.begin() != tags_.end(); });
  const std::vector<Ids> taught = sections_of_professors(semester_);
  RulePhrases phrases;
  for (std::size_t members = 0; const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    if (record.required(Field::rule).empty()) continue;
    RulePhrase phrase = phrases.read(record.text(Field::rule));
    if (!phrase.fix.empty()) {
      record.error(Field::rule, tr("is no rule"), phrase.fix);
      continue;
    }
    read_rule_cells(record, reads_during, phrase);
    read_rule_rooms(record, phrase.rule);
    const Selection selection = select_sections(record, phrase.rule, reads_tags);
    if (!names_enough(record, phrase, selection)) continue;

    const std::size_t first = semester_.rules.size();
    RuleSubjects subjects(semester_, phrase, selection);
    if (!record.items(Field::professor).empty()) {
      add_professor_rules(record, taught, subjects);
    } else if (!record.items(Field::program).empty()) {
      if (is_count(phrase.rule.kind)) require_whole_sections(record, selection);
      add_cohort_rules(record, phrase.rule, subjects);
    } else if (phrase.edge == RulePhrase::Edge::none) {
      subjects.add_for_sections();
    } else {
      for (Id cohort = 0; cohort < semester_.cohorts.size(); ++cohort) subjects.add_for_cohort(cohort);
      if (semester_.rules.size() == first)
        record.warn(Field::rule, tr("binds nobody, since no cohort takes these sections"),
                    tr("Name a professor, or delete the row"));
    }
    for (const Rule& rule : std::span(semester_.rules).subspan(first)) members += 8 + rule.courses.size();
    if (members > limits::ruled_sections)
      return record.error(
          Field::rule, tr("brings the sections that the rules bind to more than {}", limits::ruled_sections),
          tr("Delete some rules, or name fewer people in them"));
  }
}

}  // namespace horario::detail
