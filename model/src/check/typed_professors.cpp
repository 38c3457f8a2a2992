// A timetable that names other professors than its semester does must keep the rules with those too.
#include <algorithm>
#include <set>

#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "base/wording.hpp"
#include "check/rules.hpp"

namespace horario::detail {
namespace {

/// Whether the rule sets some of a professor's sections against others.
bool has_sides(const Rule& rule) { return rule.among && rule.among->size() > 1; }

void add_to_rule(Rule& rule, Id section) {
  if (!has_sides(rule) && (!rule.among || lists(rule.among->front(), section)))
    rule.courses.push_back({section});
  for (std::size_t side = 0; has_sides(rule) && side < rule.courses.size(); ++side)
    if (lists((*rule.among)[side], section)) rule.courses[side].push_back(section);
}

/// Gives a professor who was just added the rules that bind every professor, as the first one has them.
void extend_common_rules(Semester& semester, Id newcomer) {
  std::vector<Rule> added;
  for (const Rule& rule : semester.rules)
    if (rule.of_every_professor && rule.professor == Id{0}) added.push_back(rule);
  for (Rule& rule : added) {
    rule.professor = newcomer;
    rule.courses.assign(has_sides(rule) ? rule.among->size() : 0, {});
    set_words(rule.subject, rule.wording, Text(semester.professors[newcomer]));
    semester.rules.push_back(std::move(rule));
  }
}

/// Adds one whom the semester does not know.
Id professor_called(Semester& semester, const std::string& name) {
  const auto id = static_cast<Id>(std::ranges::find(semester.professors, name) - semester.professors.begin());
  if (id < semester.professors.size()) return id;
  semester.professors.push_back(name);
  extend_common_rules(semester, id);
  return id;
}

/// Gives a section to the professors that are typed for it, and moves it to their rules.
void hand_over(Semester& semester, const TypedProfessors& typed) {
  Ids professors;
  for (const std::string& name : typed.names) professors.push_back(professor_called(semester, name));
  semester.sections.at(typed.section).professors = professors;
  for (Rule& rule : semester.rules) {
    if (!rule.professor) continue;
    for (Ids& course : rule.courses)
      course.erase(std::remove(course.begin(), course.end(), typed.section), course.end());
    if (lists(professors, *rule.professor)) add_to_rule(rule, typed.section);
  }
}

/// The violation, with whom the semester has for those of its sections that were handed over.
Violation with_its_cause(const Violation& found, const Semester& semester, const Timetable& timetable) {
  Texts causes;
  for (const auto& [id, names] : timetable.typed_professors) {
    if (!lists(found.sections, id)) continue;
    const Ids& own = semester.sections[id].professors;
    const std::string label = section_label(semester, id);
    causes.push_back(own.empty()
                         ? tr("in the semester {} has no professor", label)
                         : tr("in the semester {} has {}", label, and_list(professor_texts(semester, own))));
  }
  const Text message = joined({tr("{}, as typed in the timetable", found.wording), and_list(causes)}, "; ");
  return violation(found.kind.c_str(), message, found.sections, found.group);
}

}  // namespace

void check_typed_professors(const Semester& semester, const Timetable& timetable, Report& report) {
  if (timetable.typed_professors.empty()) return;
  const auto appointed = staffed(semester, timetable);
  Semester as_typed = *appointed;
  for (const TypedProfessors& typed : timetable.typed_professors) hand_over(as_typed, typed);
  Timetable times = timetable;
  times.typed_professors.clear();

  std::set<std::pair<std::string, std::vector<Id>>> reported;
  for (const Violation& known : report.violations) reported.emplace(known.kind, known.sections);
  for (const Violation& found : check(as_typed, times).violations)
    if (!reported.contains({found.kind, found.sections}))
      report.violations.push_back(with_its_cause(found, *appointed, timetable));
  if (!report.valid()) report.cost = report.strain = std::nullopt;
}

}  // namespace horario::detail
