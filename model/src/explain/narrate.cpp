#include "explain/narrate.hpp"

#include <fmt/core.h>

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

using Lines = std::vector<std::string>;

std::string paragraph(std::string_view heading, const Lines& lines) {
  if (lines.empty()) return {};
  std::string text = fmt::format("\n{}\n", heading);
  for (std::size_t i = 0; i < std::min(lines.size(), most_lines); ++i) text += "  " + lines[i] + '\n';
  if (lines.size() > most_lines) text += fmt::format("  and {} more\n", lines.size() - most_lines);
  return text;
}

/// "Optics-1 (row 4): Ana Ruiz, structure A, 2 open blocks"
std::string section_line(const CompiledSemester& compiled, Id id) {
  const Semester& semester = compiled.semester;
  const Section& section = semester.sections[id];
  std::string line = cite_section(semester, id) + ": ";
  for (const Id professor : section.professors) line += semester.professors[professor] + ", ";
  if (is_vacant(section)) line += list_candidates(semester, id) + ", ";
  if (const Block& pin = class_pin(compiled, id); !pin.empty())
    return line + "pinned to " + format_block(section.pin.empty() ? pin : section.pin);
  Lines structures;
  for (const Id structure : section.structures) structures.push_back(semester.structures[structure].name);
  if (!structures.empty()) line += "structure " + join_list(structures, "or") + ", ";
  return line + plural(distinct_blocks(compiled, open_blocks(compiled, id)).size(), "open block");
}

Lines section_lines(const CompiledSemester& compiled, std::span<const Id> sections) {
  Lines lines;
  for (const Id id : sections) lines.push_back(section_line(compiled, id));
  return lines;
}

std::string windows_line(const Semester& semester, const Section& section) {
  Lines windows;
  for (const Window& window : semester.windows)
    if (governs(window, section)) windows.push_back(cite_window(window));
  return fmt::format("Term {} must meet within {}", section.term.value_or(0), join_list(windows, "or"));
}

std::string cohort_line(const Semester& semester, const Cohort& cohort) {
  const bool has_choice =
      std::any_of(cohort.courses.begin(), cohort.courses.end(), [](const Ids& c) { return c.size() > 1; });
  Lines courses;
  for (const Ids& course : cohort.courses)
    if (const std::string& name = semester.sections[course.front()].course;
        group_of(cohort.electives, name) == no_group)
      courses.push_back(name);
  for (const Electives& group : cohort.electives)
    if (std::ranges::any_of(cohort.courses, [&](const Ids& course) {
          const Section& first = semester.sections[course.front()];
          return !is_wildcard(first) && group_of({&group, 1}, first.course) != no_group;
        }))
      courses.push_back(fmt::format("{} of {}", group.take, group.name));
  const std::string what =
      courses.size() > 4 ? std::to_string(courses.size()) + " of these courses" : join_list(courses);
  if (courses.size() == 1) return fmt::format("{} takes {}", cohort_label(cohort), what);
  return fmt::format("{} takes {}, {}", cohort_label(cohort), what,
                     !cohort.electives.empty() ? "and each section must fit such a week"
                     : has_choice ? "and each section must fit a week with one section of every other course"
                                  : "which must not overlap");
}

std::string rule_line(const CompiledSemester& part, const BindingRule& reason) {
  const Semester& semester = part.semester;
  switch (reason.kind) {
    case BindingRule::Kind::rule:
      return "The rule " + cite_rule(semester.rules[reason.id]);
    case BindingRule::Kind::unavailable:
      return cite_absence(semester, semester.unavailable[reason.id]);
    case BindingRule::Kind::limit:
      return fmt::format("At most {} of a cohort's courses may rely on the window {}",
                         semester.windows[reason.id].limit.value_or(0),
                         cite_window(semester.windows[reason.id]));
    case BindingRule::Kind::windows:
      return windows_line(semester, semester.sections[reason.id]);
    case BindingRule::Kind::travel:
      return "A professor or a cohort needs " + cite_travel(semester.travel[reason.id]);
    case BindingRule::Kind::link: {
      Lines labels;
      for (const Id id : semester.sections[reason.id].goes_with)
        labels.push_back(section_label(semester, id));
      return fmt::format("{} goes with {}", section_label(semester, reason.id), join_list(labels, "or"));
    }
    case BindingRule::Kind::candidates:
      return fmt::format("{} needs {}, when not teaching another class", section_label(semester, reason.id),
                         list_candidates(semester, reason.id));
    case BindingRule::Kind::rooms:
      return "Each class needs a room that suits it, and a room holds one class at a time";
    case BindingRule::Kind::room:
      return fmt::format("Room {} holds one class at a time", part.pinned_room(reason.id));
    case BindingRule::Kind::cohort:
      return cohort_line(semester, semester.cohorts[reason.id]);
    case BindingRule::Kind::professor:
      break;
  }
  return semester.professors[reason.id] + " teaches one class at a time";
}

void add_class_lines(const CompiledSemester& part, std::span<const Id> members, Lines& lines) {
  const Semester& semester = part.semester;
  if (members.size() < 2) return;
  lines.push_back(fmt::format("\"{}\" is one class, with one time and one room: {}.",
                              semester.meets_with[semester.sections[members.front()].meets_with.value_or(0)],
                              cite_rows(semester, members)));
  const auto elsewhere = [&](Id id) {
    return !semester.sections[id].room.empty() && semester.sections[id].room != part.pinned_room(id);
  };
  if (std::none_of(members.begin(), members.end(), elsewhere)) return;
  for (const Id id : members)
    if (!semester.sections[id].room.empty())
      lines.push_back(
          fmt::format("{} is pinned to room {}.", cite_section(semester, id), semester.sections[id].room));
}

std::string_view conflict_heading(const Explanation& explanation) {
  if (explanation.conflict.size() == 1) return "This section cannot be placed:";
  return explanation.minimal
             ? "These sections cannot all be placed, though without any one of them the others can:"
             : "These sections cannot all be placed. The list may not be minimal, as narrowing it down was "
               "cut short:";
}

}  // namespace

std::string narrate_sections(const CompiledSemester& compiled, const Explanation& explanation) {
  const std::vector<Id>& involved = explanation.involved;
  const std::string heading = involved.size() == 1
                                  ? section_label(compiled.semester, involved.front()) +
                                        " does not help: the conflict remains with it."
                                  : "These sections do not help: the conflict remains with them.";
  return paragraph(conflict_heading(explanation), section_lines(compiled, explanation.conflict)) +
         paragraph(heading, section_lines(compiled, involved));
}

std::string narrate_binding_rules(const CompiledSemester& part, std::span<const BindingRule> reasons) {
  Lines lines;
  for (const bool groups : {true, false})
    for (const BindingRule& reason : reasons)
      if (reason.keeps_apart() == groups)
        lines.push_back(
            fmt::format("{}: {}.", rule_line(part, reason), cite_rows(part.semester, reason.sections)));
  for (Event event = 0; event < part.instance.events; ++event)
    add_class_lines(part, part.members(event), lines);
  for (Id id = 0; id < part.semester.sections.size(); id = end_of_parts(part.semester, id))
    if (const Id end = end_of_parts(part.semester, id);
        end != id + 1 && part.semester.sections[end - 1].pin.empty())
      lines.push_back(fmt::format(
          "The meetings of {} {}.", cite_section(part.semester, id),
          part.semester.sections[end - 1].own_days ? "are on different days" : "must not overlap"));
  return paragraph("The rules that bind:", lines);
}

std::string narrate_briefly(const CompiledSemester& part, std::span<const BindingRule> reasons) {
  Lines lines;
  for (const BindingRule& reason : reasons) lines.push_back(rule_line(part, reason));
  constexpr std::size_t most = 4;
  std::string text;
  for (std::size_t i = 0; i < std::min(lines.size(), most); ++i) text += lines[i] + ". ";
  if (lines.size() > most) text += plural(lines.size() - most, "more rule binds", "more rules bind") + ". ";
  return text;
}

std::string narrate_suggestions(std::span<const Suggestion> suggestions) {
  const auto list = [&](Status status, std::string_view heading) {
    Lines lines;
    for (const Suggestion& suggestion : suggestions)
      if (suggestion.status == status) lines.push_back(suggestion.text + '.');
    return paragraph(heading, lines);
  };
  return list(Status::solved, "Any one of these changes gives a timetable (each was tested):") +
         list(Status::impossible,
              "Any one of these changes clears this conflict only, and another remains:") +
         list(Status::unknown,
              "Any one of these changes clears this conflict, but the rest of the semester was not settled:");
}

std::string narrate_hardest(const CompiledSemester& compiled, std::span<const Id> hardest) {
  return paragraph("The sections that were hardest to place:", section_lines(compiled, hardest));
}

}  // namespace horario::detail
