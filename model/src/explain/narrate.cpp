#include "explain/narrate.hpp"

#include <algorithm>

#include "base/candidates.hpp"
#include "base/courses.hpp"
#include "base/describe.hpp"
#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "explain/counts.hpp"
#include "explain/excerpt.hpp"
#include "explain/phrases.hpp"

namespace horario::detail {
namespace {

/// "Optics-1 (row 4): Ana Ruiz, structure A, 2 open blocks"
Text section_line(const CompiledSemester& compiled, Id id) {
  const Semester& semester = compiled.semester;
  const Section& section = semester.sections[id];
  Texts facts = professor_texts(semester, section.professors);
  if (is_vacant(section)) facts.push_back(list_candidates(semester, id));
  if (const Block& pin = class_pin(compiled, id); !pin.empty()) {
    facts.push_back(tr("pinned to {}", block_text(section.pin.empty() ? pin : section.pin)));
  } else {
    Texts structures;
    for (const Id structure : section.structures)
      structures.emplace_back(semester.structures[structure].name);
    if (!structures.empty()) facts.push_back(tr("structure {}", or_list(structures)));
    facts.push_back(
        tr_n("{} open block", "{} open blocks", distinct_blocks(compiled, open_blocks(compiled, id)).size()));
  }
  return combine("{}: {}", cite_section(semester, id), joined(facts, ", "));
}

Texts section_lines(const CompiledSemester& compiled, std::span<const Id> sections) {
  Texts lines;
  for (const Id id : sections) lines.push_back(section_line(compiled, id));
  return lines;
}

Text windows_line(const Semester& semester, const Section& section) {
  Texts windows;
  for (const Window& window : semester.windows)
    if (governs(window, section)) windows.push_back(cite_window(window));
  return tr("Term {} must meet within {}", section.term.value_or(0), or_list(windows));
}

Text cohort_line(const Semester& semester, const Cohort& cohort) {
  const bool has_choice =
      std::any_of(cohort.courses.begin(), cohort.courses.end(), [](const Ids& c) { return c.size() > 1; });
  Texts courses;
  for (const Ids& course : cohort.courses)
    if (const std::string& name = semester.sections[course.front()].course;
        group_of(cohort.electives, name) == no_group)
      courses.emplace_back(name);
  std::size_t taken = courses.size();
  for (const Electives& group : cohort.electives)
    if (std::ranges::any_of(cohort.courses, [&](const Ids& course) {
          const Section& first = semester.sections[course.front()];
          return !is_wildcard(first) && group_of({&group, 1}, first.course) != no_group;
        })) {
      courses.push_back(tr_for("electives of a group", "{} of {}", group.take, group.name));
      taken += group.take;
    }
  Text takes = tr("{} takes {}", cohort_text(cohort),
                  courses.size() > 4 ? tr("{} of these courses", taken) : and_list(courses));
  if (courses.size() == 1) return takes;
  return !cohort.electives.empty() ? tr("{}, and each section must fit such a week", takes)
         : has_choice
             ? tr("{}, and each section must fit a week with one section of every other course", takes)
             : tr("{}, which must not overlap", takes);
}

Text rule_line(const CompiledSemester& part, const BindingRule& reason) {
  const Semester& semester = part.semester;
  switch (reason.kind) {
    case BindingRule::Kind::rule:
      return tr("The rule {}", cite_rule(semester.rules[reason.id]));
    case BindingRule::Kind::unavailable:
      return cite_absence(semester, semester.unavailable[reason.id]);
    case BindingRule::Kind::limit:
      return tr("At most {} of a cohort's courses may rely on the window {}",
                semester.windows[reason.id].limit.value_or(0), cite_window(semester.windows[reason.id]));
    case BindingRule::Kind::windows:
      return windows_line(semester, semester.sections[reason.id]);
    case BindingRule::Kind::travel:
      return tr("A professor or a cohort needs {}", cite_travel(semester.travel[reason.id]));
    case BindingRule::Kind::link:
      return tr("{} goes with {}", section_label(semester, reason.id),
                or_list(section_texts(semester, semester.sections[reason.id].goes_with)));
    case BindingRule::Kind::candidates:
      return tr("{} needs {}, when not teaching another class", section_label(semester, reason.id),
                list_candidates(semester, reason.id));
    case BindingRule::Kind::rooms:
      return tr("Each class needs a room that suits it, and a room holds one class at a time");
    case BindingRule::Kind::room:
      return tr("Room {} holds one class at a time", part.pinned_room(reason.id));
    case BindingRule::Kind::cohort:
      return cohort_line(semester, semester.cohorts[reason.id]);
    case BindingRule::Kind::professor:
      break;
  }
  return tr("{} teaches one class at a time", semester.professors[reason.id]);
}

void add_class_lines(const CompiledSemester& part, std::span<const Id> members, Texts& lines) {
  const Semester& semester = part.semester;
  if (members.size() < 2) return;
  lines.push_back(tr("\"{}\" is one class, with one time and one room: {}.",
                     semester.meets_with[semester.sections[members.front()].meets_with.value_or(0)],
                     cite_rows(semester, members)));
  const auto elsewhere = [&](Id id) {
    return !semester.sections[id].room.empty() && semester.sections[id].room != part.pinned_room(id);
  };
  if (std::none_of(members.begin(), members.end(), elsewhere)) return;
  for (const Id id : members)
    if (!semester.sections[id].room.empty())
      lines.push_back(tr("{} is pinned to room {}.", cite_section(semester, id), semester.sections[id].room));
}

Text conflict_heading(const Explanation& explanation) {
  if (explanation.conflict.size() == 1) return tr("This section cannot be placed:");
  return explanation.minimal
             ? tr("These sections cannot all be placed, though without any one of them the others can:")
             : tr("These sections cannot all be placed. The list may not be minimal, as narrowing it down "
                  "was cut short:");
}

}  // namespace

Text narrate_sections(const CompiledSemester& compiled, const Explanation& explanation) {
  const std::vector<Id>& involved = explanation.involved;
  const Text heading = involved.size() == 1
                           ? tr("{} does not help: the conflict remains with it.",
                                section_label(compiled.semester, involved.front()))
                           : tr("These sections do not help: the conflict remains with them.");
  return joined({paragraph(conflict_heading(explanation), section_lines(compiled, explanation.conflict)),
                 paragraph(heading, section_lines(compiled, involved))},
                "\n\n");
}

Text narrate_binding_rules(const CompiledSemester& part, std::span<const BindingRule> reasons) {
  Texts lines;
  for (const bool groups : {true, false})
    for (const BindingRule& reason : reasons)
      if (reason.keeps_apart() == groups)
        lines.push_back(
            combine("{}: {}.", rule_line(part, reason), cite_rows(part.semester, reason.sections)));
  // The parts of a section have the same line.
  const auto are_same = [](const Text& a, const Text& b) { return a.english() == b.english(); };
  lines.erase(std::unique(lines.begin(), lines.end(), are_same), lines.end());
  for (Event event = 0; event < part.instance.events; ++event)
    add_class_lines(part, part.members(event), lines);
  for (Id id = 0; id < part.semester.sections.size(); id = end_of_parts(part.semester, id))
    if (const Id end = end_of_parts(part.semester, id);
        end != id + 1 && part.semester.sections[end - 1].pin.empty())
      lines.push_back(part.semester.sections[end - 1].own_days
                          ? tr("The meetings of {} are on different days.", cite_section(part.semester, id))
                          : tr("The meetings of {} must not overlap.", cite_section(part.semester, id)));
  if (std::ranges::all_of(reasons, &BindingRule::is_sure))
    return paragraph(tr("The rules that bind:"), lines);
  return paragraph(tr("The rules that bind, and perhaps some that do not:"), lines);
}

Text narrate_briefly(const CompiledSemester& part, std::span<const BindingRule> reasons) {
  constexpr std::size_t most = 4;
  Texts sentences;
  for (const BindingRule& reason : reasons.first(std::min(reasons.size(), most)))
    sentences.push_back(rule_line(part, reason) + ".");
  if (reasons.size() > most)
    sentences.push_back(tr_n("{} more rule binds.", "{} more rules bind.", reasons.size() - most));
  return joined(sentences, " ");
}

Text narrate_suggestions(std::span<const Suggestion> suggestions) {
  const auto list = [&](Status status, const Text& heading) {
    Texts lines;
    for (const Suggestion& suggestion : suggestions)
      if (suggestion.status == status) lines.push_back(suggestion.wording + ".");
    return paragraph(heading, lines);
  };
  return joined({list(Status::solved, tr("Any one of these changes gives a timetable (each was tested):")),
                 list(Status::impossible,
                      tr("Any one of these changes clears this conflict only, and another remains:")),
                 list(Status::unknown, tr("Any one of these changes clears this conflict, but the rest of "
                                          "the semester was not settled:"))},
                "\n\n");
}

Text narrate_hardest(const CompiledSemester& compiled, std::span<const Id> hardest) {
  return paragraph(tr("The sections that were hardest to place:"), section_lines(compiled, hardest));
}

}  // namespace horario::detail
