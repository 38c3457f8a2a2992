#include "explain/explain.hpp"

#include <algorithm>
#include <iterator>

#include "explain/changes.hpp"
#include "explain/core.hpp"
#include "explain/counts.hpp"
#include "explain/excerpt.hpp"
#include "explain/narrate.hpp"
#include "rooms/shortage.hpp"

namespace horario::detail {
namespace {

constexpr std::size_t most_hardest = 10;
/// A larger cause that is not minimal is too vague for its rules and remedies to mean anything.
constexpr std::size_t largest_vague_cause = 100;

Explanation explain_unknown(const Choices& choices, const First& first) {
  Explanation explanation;
  explanation.hardest = first.culprits;
  explanation.hardest.resize(std::min(first.culprits.size(), most_hardest));
  explanation.text = narrate_hardest(choices, explanation.hardest);
  return explanation;
}

Explanation explain_impossible(const Choices& choices, const First& first, Run& run) {
  const Semester& semester = choices.semester();
  // A part can be harder to prove than the whole, and no solve takes fewer nodes than it has sections.
  const std::uint64_t nodes = 20'000 + 4 * (first.statistics.nodes + semester.sections.size());
  Oracle narrowing(run, "explaining", 5 * nodes, 100 * nodes);
  const Core cause = find_cause(choices, first.culprits, narrowing);
  const Core conflict = delete_rows(semester, cause, narrowing);

  Explanation explanation;
  explanation.conflict = conflict.sections;
  explanation.minimal = conflict.minimal;
  std::set_difference(cause.sections.begin(), cause.sections.end(), conflict.sections.begin(),
                      conflict.sections.end(), std::back_inserter(explanation.involved));
  if (!cause.minimal && cause.sections.size() > largest_vague_cause) {
    explanation.text = narrate_sections(choices, explanation);
    return explanation;
  }

  Semester part = excerpt(semester, cause.sections, Rest::wildcards);
  const Choices part_choices(part);
  Oracle proving(run, "explaining", nodes, 20 * nodes);
  if (!part.rooms.empty()) {
    std::vector<Room> rooms = std::exchange(part.rooms, {});
    if (const Status times = proving.ask(part_choices).status; times != Status::impossible) {
      part.rooms = std::move(rooms);
      if (times == Status::solved) explanation.text = narrate_shortage(part_choices);
      explanation.text += narrate_sections(choices, explanation);
      return explanation;
    }
  }
  const std::vector<Bond> bonds = find_bonds(part_choices, proving);
  for (const std::string& count : find_counts(part_choices, bonds, proving)) explanation.text += count + '\n';

  Oracle testing(run, "testing changes", nodes, 20 * nodes);
  explanation.suggestions =
      test_changes(semester, cause.sections, propose_changes(semester, cause.sections, part, bonds), testing);
  explanation.text += narrate_sections(choices, explanation) + narrate_bonds(part_choices, bonds) +
                      narrate_suggestions(explanation.suggestions);
  return explanation;
}

}  // namespace

Explanation explain(const Choices& choices, const First& first, Run& run) {
  Explanation explanation = first.status == Status::impossible ? explain_impossible(choices, first, run)
                                                               : explain_unknown(choices, first);
  std::string& text = explanation.text;
  if (text.starts_with('\n')) text.erase(0, 1);
  if (text.ends_with('\n')) text.pop_back();
  return explanation;
}

}  // namespace horario::detail
