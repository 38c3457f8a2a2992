#include "read/semester/rule_subjects.hpp"

#include <map>
#include <numeric>

#include "base/courses.hpp"
#include "base/ids.hpp"
#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "base/wording.hpp"

namespace horario::detail {
namespace {

template <class Test>
Ids sections_where(const std::vector<Ids>& courses, Test test) {
  Ids found;
  for (const Ids& course : courses) std::ranges::copy_if(course, std::back_inserter(found), test);
  return found;
}

}  // namespace

RuleSubjects::RuleSubjects(Semester& semester, const RulePhrase& phrase, const Selection& selection)
    : semester_(semester), phrase_(phrase), selection_(selection) {
  if (selection.name.empty()) return;
  const Ids all = sections_where(selection.entries, [](Id) { return true; });
  selected_.resize(semester.sections.size());
  for (const Id id : all) selected_[id] = true;

  std::vector<Ids> among = has_sides() ? selection.entries : std::vector{all};
  if (phrase.edge != RulePhrase::Edge::none) {
    among = {all, Ids(semester.sections.size())};
    std::iota(among.back().begin(), among.back().end(), Id{0});
    if (phrase.edge == RulePhrase::Edge::last) std::swap(among.front(), among.back());
  }
  among_ = std::make_shared<std::vector<Ids>>(std::move(among));
}

bool RuleSubjects::has_sides() const {
  return is_about_pairs(phrase_.rule.kind) && selection_.is_listed && selection_.entries.size() > 1;
}

void RuleSubjects::add_for_sections() {
  Rule rule = phrase_.rule;
  set_words(rule.subject, rule.wording, selection_.name);
  rule.courses = selection_.entries;
  if (rule.kind != Rule::Kind::back_to_back || is_about_meetings(rule))
    return semester_.rules.push_back(std::move(rule));
  // No three can each be next to both others, so each is next to the one listed after it.
  for (std::size_t i = 1; i < selection_.entries.size(); ++i) {
    rule.courses = {selection_.entries[i - 1], selection_.entries[i]};
    semester_.rules.push_back(rule);
  }
}

void RuleSubjects::add_for_professor(Id professor, const Ids& taught, bool as_everyone) {
  Rule rule = phrase_.rule;
  rule.professor = professor;
  rule.of_every_professor = as_everyone;
  rule.among = among_;
  std::vector<Ids> own;
  for (const Id id : taught) own.push_back({id});
  add(std::move(rule), Text(semester_.professors[professor]), own);
}

void RuleSubjects::add_for_cohort(Id id) {
  const Cohort& cohort = semester_.cohorts[id];
  Rule rule = phrase_.rule;
  rule.cohort = id;
  rule.electives = cohort.electives;
  std::vector<Ids> own = cohort.courses;
  for (Ids& course : own) {
    if (is_count(rule.kind)) break;
    const std::vector<Id> parts = with_their_parts(semester_, {course.data(), course.size()});
    course.assign(parts.begin(), parts.end());
  }
  add(std::move(rule), cohort_text(cohort), own);
}

void RuleSubjects::add(Rule rule, Text subject, const std::vector<Ids>& own) {
  set_words(rule.subject, rule.wording, std::move(subject));
  if (!selection_.name.empty()) rule.name = spelled_name(rule) + ": " + selection_.name.english();
  if (phrase_.edge != RulePhrase::Edge::none && rule.cohort) return add_edges(std::move(rule), own);
  if (among_ && among_->size() > 1) {
    for (const Ids& side : *among_)
      rule.courses.push_back(sections_where(own, [&](Id id) { return lists(side, id); }));
  } else {
    for (const Ids& course : own)
      if (Ids kept = sections_where({course}, [this](Id id) { return selects(id); }); !kept.empty())
        rule.courses.push_back(std::move(kept));
  }
  // A professor keeps a rule with no section, since a timetable may give them one.
  if (rule.professor || !rule.courses.empty()) semester_.rules.push_back(std::move(rule));
}

/// Nobody takes two sections of one course, so each course is set against the others alone.
void RuleSubjects::add_edges(Rule rule, const std::vector<Ids>& own) {
  for (const Ids& course : own) {
    const Ids marked = sections_where({course}, [this](Id id) { return selects(id); });
    if (marked.empty()) continue;
    rule.courses = {marked, sections_where(own, [&](Id id) { return !lists(course, id); })};
    if (phrase_.edge == RulePhrase::Edge::last) std::swap(rule.courses.front(), rule.courses.back());
    semester_.rules.push_back(rule);
  }
}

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

}  // namespace horario::detail
