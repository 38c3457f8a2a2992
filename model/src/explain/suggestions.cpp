// Tries a change on the conflict alone, which is cheap, and then on the whole semester.
#include <algorithm>

#include "base/ids.hpp"
#include "base/wording.hpp"
#include "explain/changes.hpp"
#include "explain/excerpt.hpp"
#include "tasks/seats.hpp"

namespace horario::detail {
namespace {

constexpr std::size_t most_suggestions = 5;
constexpr std::size_t tries_of_kind = 12;
constexpr int whole_solves_of_kind = 2;

std::vector<Id> kept_sections(const Semester& semester, const Change& change) {
  std::vector<Id> kept;
  for (Id id = 0; id < semester.sections.size(); ++id)
    if (first_part(semester, id) != change.dropped) kept.push_back(id);
  return kept;
}

/// Empty unless the change clears the conflict.
std::optional<Suggestion> test_change(const Semester& semester, std::span<const Id> cause,
                                      const Change& change, Oracle& oracle) {
  const std::vector<Id> kept = kept_sections(semester, change);
  Semester changed = with_only(semester, kept);
  if (change.apply) change.apply(changed);
  if (!is_placeable(changed)) return std::nullopt;
  if (oracle.status(excerpt(changed, positions_in(kept, cause), Rest::wildcards)) != Status::solved)
    return std::nullopt;
  const CompiledSemester compiled(changed, CompiledSemester::Repeats::merged_if_many, false);
  if (std::vector<Choice> seats; !changed.students.empty() && !find_seats(compiled.demand, seats).empty())
    return suggestion_of(change.text, Status::impossible);
  const Found whole = oracle.ask(compiled.instance);
  if (change.does_less && whole.status == Status::impossible)
    return suggestion_of(change.text, Status::unknown);
  if (!change.reassigned || whole.status != Status::solved) return suggestion_of(change.text, whole.status);
  const Block& block = compiled.block(whole.places[compiled.class_of(*change.reassigned)].time);
  // Translators: A change that ends with "another professor", and a time.
  return suggestion_of(tr("{}, who is free {}", change.text, block_text(block)), whole.status);
}

std::optional<Suggestion> best_of_kind(const Semester& semester, std::span<const Id> cause,
                                       const Changes& changes, Oracle& oracle) {
  std::optional<Suggestion> best;
  int whole_solves = 0;
  for (std::size_t i = 0; i < std::min(changes.size(), tries_of_kind) && !oracle.spent(); ++i) {
    auto suggestion = test_change(semester, cause, changes[i], oracle);
    if (!suggestion) continue;
    if (suggestion->status == Status::solved) return suggestion;
    if (!best) best = std::move(suggestion);
    if (++whole_solves == whole_solves_of_kind) break;
  }
  return best;
}

}  // namespace

std::vector<Suggestion> test_changes(const Semester& semester, std::span<const Id> cause,
                                     std::span<const Changes> kinds, Oracle& oracle) {
  std::vector<Suggestion> suggestions;
  for (const Changes& changes : kinds) {
    if (suggestions.size() == most_suggestions) break;
    // Unlocking is proposed for a time, and again for a room.
    if (auto best = best_of_kind(semester, cause, changes, oracle);
        best && std::ranges::count(suggestions, best->text, &Suggestion::text) == 0)
      suggestions.push_back(std::move(*best));
  }
  std::stable_partition(suggestions.begin(), suggestions.end(),
                        [](const Suggestion& s) { return s.status == Status::solved; });
  return suggestions;
}

}  // namespace horario::detail
