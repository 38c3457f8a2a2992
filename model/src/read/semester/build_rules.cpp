// The rules table.
#include <cmath>
#include <map>
#include <numeric>

#include "base/candidates.hpp"
#include "base/courses.hpp"
#include "base/limits.hpp"
#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "base/wording.hpp"
#include "read/cells/clock.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {
namespace {

std::optional<Rule::Kind> parse_rule_kind(std::string_view text) {
  for (std::size_t i = 0; i < rule_names.size(); ++i)
    if (plain_words(text) == plain_words(rule_names[i])) return static_cast<Rule::Kind>(i);
  return std::nullopt;
}

/// Whether the cell is filled and wanted. An error if it is only one of these.
bool rule_cell(const Record& record, Field field, bool wanted, const Text& what) {
  const bool filled = !record.text(field).empty();
  if (wanted && !filled)
    record.error(Field::rule, tr("has no \"{}\"", name_of(field)),
                 tr("Write {} in the column \"{}\"", what, name_of(field)));
  if (filled && !wanted)
    record.error(field, tr("means nothing for the rule \"{}\"", record.text(Field::rule)),
                 tr("Leave it blank"));
  return wanted && filled;
}

void read_rule_amount(const Record& record, Rule& rule) {
  const bool days = rule.kind == Rule::Kind::max_days;
  const bool hours = is_in_hours(rule.kind);
  const bool gaps = rule.kind == Rule::Kind::max_gaps;
  const bool weekly = rule.kind == Rule::Kind::max_hours_a_week;
  // Translators: These follow "Write", and a place follows them.
  const Text what = days     ? tr("a number of days from 1 to 7")
                    : gaps   ? tr("a number of gaps a week, like 0 or 2,")
                    : weekly ? tr("a number of hours up to 168, like 12 or 7.5,")
                    : hours  ? tr("a number of hours up to 24, like 4 or 4.5,")
                             : tr("a number of minutes from 1 to 1440");
  if (!rule_cell(record, Field::amount, rule.kind == Rule::Kind::min_gap || !is_about_pairs(rule.kind), what))
    return;
  const double amount = parse_amount(record.text(Field::amount)).value_or(-1) * (hours ? 60 : 1);
  if (amount < (gaps || weekly ? 0 : 1) ||
      amount > (days     ? days_in_week
                : weekly ? days_in_week * minutes_in_day
                         : minutes_in_day) ||
      (!hours && amount != std::floor(amount)))
    return record.error(Field::amount, tr("is no amount for this rule"), tr("Write {} here", what));
  rule.amount = static_cast<int>(std::lround(amount));
}

/// At least the number of ways to make a week of the cohort, times apart.
double most_weeks_of(const Semester& semester, const Cohort& cohort) {
  double weeks = 1;
  std::vector<std::vector<double>> ways(cohort.electives.size(), {1});  // To take 0, 1, 2... of each group.
  for (const Ids& course : cohort.courses) {
    // Where each section goes with one other, only those that share one are a choice.
    std::map<Ids, double> choices;
    for (const Id id : course) ++choices[semester.sections[id].goes_with];
    const auto follows = [&](const auto& choice) {
      return choice.first.size() == 1 &&
             std::ranges::any_of(cohort.courses,
                                 [&](const Ids& c) { return lists(c, choice.first.front()); }) &&
             semester.sections[choice.first.front()].goes_with.empty();
    };
    const double count =
        std::ranges::all_of(choices, follows)
            ? std::ranges::max_element(choices, {}, [](const auto& c) { return c.second; })->second
            : static_cast<double>(course.size());
    const Id group = group_of(cohort.electives, semester.sections[course.front()].course);
    if (group == no_group) {
      weeks *= count;
      continue;
    }
    ways[group].push_back(0);
    for (std::size_t taken = ways[group].size(); taken-- > 1;)
      ways[group][taken] += count * ways[group][taken - 1];
  }
  for (Id group = 0; group < ways.size(); ++group)
    weeks *=
        ways[group][std::min<std::size_t>(std::max(0, cohort.electives[group].take), ways[group].size() - 1)];
  return weeks;
}

std::optional<Minute> parse_lunch_time(std::string_view text) {
  const auto clock = parse_clock(text);
  // "2:00" is surely not meant as the night, but that would be a guess.
  if (!clock || (clock->half == ClockReading::Half::open && clock->minute < 7 * 60)) return std::nullopt;
  return static_cast<Minute>(clock->minute);
}

void read_lunch_span(const Record& record, Rule& rule) {
  const auto time = [&](Field field) -> std::optional<Minute> {
    if (!rule_cell(record, field, rule.kind == Rule::Kind::lunch, tr("a time like 13:00")))
      return std::nullopt;
    return record.value(field, parse_lunch_time, [] {
      return CellFault{tr("is not a clear time of day"), tr("Write it like 14:00 or 2 pm")};
    });
  };
  const auto from = time(Field::from);
  const auto to = time(Field::to);
  if (!from || !to) return;
  rule.span = {every_day, *from, *to};
  if (*to - *from < std::max(1, rule.amount))
    record.error(Field::to, tr("leaves no room for the break"), tr("Make it later, or the amount smaller"));
}

}  // namespace

void SemesterBuilder::add_course_rule(const Record& record, Rule rule) {
  Texts names;
  std::vector<bool> listed(semester_.sections.size());
  for (const auto name : record.items(Field::course)) {
    const Ids& sections = rule.courses.emplace_back(require_sections(record, Field::course, name));
    if (std::any_of(sections.begin(), sections.end(), [&](Id id) { return listed[id]; }))
      record.error(Field::course, name, tr("repeats a section of this row"), tr("List each section once"));
    for (const Id id : sections) listed[id] = true;
    names.emplace_back(name);
  }
  if (names.size() < 2 && is_about_pairs(rule.kind))
    record.error(Field::course, tr("has nothing to be compared with"),
                 tr("List two or more courses or sections, like Optics; Algebra or Optics-1; Optics-2"));
  set_words(rule.subject, rule.wording, and_list(std::move(names)));
  if (rule.kind != Rule::Kind::back_to_back) return semester_.rules.push_back(std::move(rule));
  // No three can each be next to both others, so each is next to the one listed after it.
  const std::vector<Ids> chain = std::move(rule.courses);
  for (std::size_t i = 1; i < chain.size(); ++i) {
    rule.courses = {chain[i - 1], chain[i]};
    semester_.rules.push_back(rule);
  }
}

void SemesterBuilder::add_professor_rules(const Record& record, Rule rule) {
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
    rule.of_every_professor = true;
    named.resize(semester_.professors.size());
    std::iota(named.begin(), named.end(), Id{0});
    if (named.empty())
      record.warn(Field::professor, tr("binds nobody, since no section has a professor"),
                  tr("Name some, or delete the row"));
  }
  std::vector<Ids> taught(semester_.professors.size());
  for (Id id = 0; id < semester_.sections.size(); ++id) {
    const Section& section = semester_.sections[id];
    for (const Id professor : section.professors) taught[professor].push_back(id);
    for (const Id professor : is_vacant(section) ? section.candidates : Ids())
      taught[professor].push_back(id);
  }
  for (const Id professor : named) {
    rule.professor = professor;
    set_words(rule.subject, rule.wording, Text(semester_.professors[professor]));
    rule.courses.clear();
    for (const Id id : taught[professor]) rule.courses.push_back({id});
    semester_.rules.push_back(rule);
  }
}

void SemesterBuilder::add_cohort_rules(const Record& record, Rule rule) {
  for (const Id id : find_cohorts(record)) {
    const Cohort& cohort = semester_.cohorts[id];
    rule.cohort = id;
    set_words(rule.subject, rule.wording, cohort_text(cohort));
    rule.electives = cohort.electives;
    rule.courses = cohort.courses;
    if (is_about_pairs(rule.kind)) {
      for (Ids& course : rule.courses) course = with_all_parts(course);
    } else if (is_about_whole_weeks(rule.kind) && most_weeks_of(semester_, cohort) > limits::ruled_weeks) {
      record.error(Field::program,
                   tr("lets {} choose among more than {} weeks, and this rule judges each", rule.wording,
                      limits::ruled_weeks),
                   tr("Open fewer sections to it in the cohorts table, or leave it out of the rule"));
    }
    semester_.rules.push_back(rule);
  }
}

void SemesterBuilder::add_rules(const Sheet& sheet) {
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    if (record.required(Field::rule).empty()) continue;
    const auto kind = parse_rule_kind(record.text(Field::rule));
    if (!kind) {
      record.error(Field::rule, tr("is no rule"),
                   tr("Write {}; N stays a letter, and its number goes under \"amount\"",
                      or_list(Texts(rule_names.begin(), rule_names.end()))));
      continue;
    }
    Rule rule;
    rule.kind = *kind;
    rule.row = record.number();
    rule.cost = record.value(Field::cost, parse_amount, [] {
      return CellFault{tr("is not a number of 0 or more"),
                       tr("Write a cost like 100, or leave it blank for a hard rule")};
    });
    read_rule_amount(record, rule);
    read_lunch_span(record, rule);
    if (rule.kind == Rule::Kind::same_room && semester_.rooms.empty())
      record.warn(Field::rule, tr("binds only rooms that are filled in, since there is no rooms table"),
                  tr("Add one to have rooms assigned"));
    const auto names = [&](Field field) { return record.items(field).empty() ? 0 : 1; };
    if (names(Field::course) + names(Field::professor) + names(Field::program) != 1) {
      record.error(Field::rule, tr("must be about one of courses, a professor and a program"),
                   tr("Fill in exactly one of those columns"));
    } else if (names(Field::term) > names(Field::program)) {
      record.error(Field::term, tr("has no program"), tr("Leave it blank, or name a program instead"));
    } else if (names(Field::course) != 0) {
      add_course_rule(record, std::move(rule));
    } else if (rule.kind == Rule::Kind::back_to_back) {
      record.error(Field::rule, tr("needs a list of courses"),
                   tr("List them instead, or use the rule \"at most N gaps\" with an amount of 0"));
    } else if (rule.kind == Rule::Kind::before) {
      record.error(Field::rule, tr("needs an order"), tr("List the courses instead, the earliest first"));
    } else if (names(Field::professor) != 0) {
      add_professor_rules(record, std::move(rule));
    } else {
      add_cohort_rules(record, std::move(rule));
    }
  }
}

}  // namespace horario::detail
