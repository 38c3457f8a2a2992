#include "explain/seats.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "base/parts.hpp"
#include "explain/changes.hpp"
#include "explain/narrate.hpp"
#include "explain/phrases.hpp"
#include "tasks/seats.hpp"

namespace horario::detail {
namespace {

std::vector<std::string> names_of(const CompiledSemester& compiled, const Shortage& shortage) {
  std::vector<std::string> names;
  for (const Id course : shortage.courses) names.emplace_back(compiled.course_name(course));
  return names;
}

Text count_of_seats(const CompiledSemester& compiled, const Shortage& shortage) {
  const Text names = and_list(verbatim(names_of(compiled, shortage)));
  const Text rows = cite_rows(compiled.semester, sections_short(compiled, shortage), 8);
  if (!shortage.proved())
    return tr_n(
        "No way was found to seat the {} student who asks for {} ({}) in sections that go with each other.",
        "No way was found to seat the {} students who ask for {} ({}) in sections that go with each other.",
        shortage.students, names, rows);
  if (shortage.of_any)
    return tr(
        "The sections of {1} that go with each other can seat at most {2} of the {0} students who ask for "
        "them ({3}).",
        shortage.students, names, shortage.seats, rows);
  const Text demand = tr_n("{} student asks for {}", "{} students ask for {}", shortage.students, names);
  if (shortage.courses.size() == 1)
    return tr_n("{1}, but it has only {0} seat ({2}).", "{1}, but it has only {0} seats ({2}).",
                shortage.seats, demand, rows);
  return tr("{}, but the sections that go with each other can seat only {} of them ({}).", demand,
            shortage.seats, rows);
}

/// Tries the missing seats in one section after another, the smallest first.
std::optional<Suggestion> test_more_seats(const CompiledSemester& compiled, const Shortage& shortage,
                                          Oracle& oracle) {
  constexpr std::size_t most_tries = 6;
  std::vector<Id> sections = sections_short(compiled, shortage);
  std::ranges::stable_sort(sections, {}, [&](Id id) { return compiled.semester.sections[id].size; });
  sections.resize(std::min(sections.size(), most_tries));
  std::optional<Suggestion> best;
  for (const Id id : sections) {
    if (oracle.spent() || (best && best->status == Status::solved)) break;
    Semester changed = compiled.semester;
    const int was = changed.sections[id].size;
    const int size = was + static_cast<int>(shortage.students - shortage.seats);
    if (was == 0 && !changed.sections[id].closed) continue;
    for (Id part = id; part != end_of_parts(changed, id); ++part)
      std::tie(changed.sections[part].size, changed.sections[part].closed) = std::pair(size, false);
    const CompiledSemester again(changed, CompiledSemester::Repeats::merged_if_many, false);
    std::vector<Choice> seats;
    const std::vector<Shortage> left = find_seats(again.demand, seats);
    if (std::ranges::count(left, shortage.courses, &Shortage::courses) != 0) continue;
    const Status status = left.empty()                                   ? oracle.ask(again.instance).status
                          : std::ranges::any_of(left, &Shortage::proved) ? Status::impossible
                                                                         : Status::unknown;
    if (!best || status == Status::solved)
      best = suggestion_of(tr("Raise the size of {} from {} to {}", cite_section(changed, id), was, size),
                           status);
    if (!left.empty()) break;
  }
  return best;
}

}  // namespace

std::vector<Id> sections_short(const CompiledSemester& compiled, const Shortage& shortage) {
  const std::vector<std::string> names = names_of(compiled, shortage);
  std::vector<Id> sections;
  for (Id id = 0; id < compiled.semester.sections.size(); id = end_of_parts(compiled.semester, id))
    if (std::ranges::count(names, compiled.semester.sections[id].course) != 0) sections.push_back(id);
  return sections;
}

Explanation explain_seats(const CompiledSemester& compiled, std::span<const Shortage> shortages, Run& run) {
  Explanation explanation;
  Texts lines;
  for (const Shortage& shortage : shortages.first(std::min(shortages.size(), most_lines)))
    lines.push_back(count_of_seats(compiled, shortage));
  if (shortages.size() > most_lines)
    lines.push_back(tr("So it is with {} more.", shortages.size() - most_lines));
  if (const auto first = std::ranges::find_if(shortages, &Shortage::proved); first != shortages.end()) {
    explanation.conflict = sections_short(compiled, *first);
    const std::uint64_t nodes = 100'000 + 20 * compiled.semester.sections.size();
    Oracle testing(run, "testing changes", nodes, 3 * nodes);
    if (std::optional<Suggestion> tested = test_more_seats(compiled, *first, testing))
      explanation.suggestions.push_back(std::move(*tested));

  } else {
    explanation.hardest = sections_short(compiled, shortages.front());
  }
  set_words(explanation.text, explanation.wording,
            joined({joined(lines, "\n"), narrate_suggestions(explanation.suggestions)}, "\n\n"));
  return explanation;
}

}  // namespace horario::detail
