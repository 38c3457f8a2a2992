#include "explain/explain.hpp"

#include <algorithm>
#include <iterator>

#include "explain/cause.hpp"
#include "explain/changes.hpp"
#include "explain/counts.hpp"
#include "explain/excerpt.hpp"
#include "explain/narrate.hpp"
#include "explain/phrases.hpp"
#include "explain/room_counts.hpp"
#include "tasks/what_to_count.hpp"

namespace horario::detail {
namespace {

Explanation explain_unknown(const CompiledSemester& compiled, const Found& first) {
  Explanation explanation;
  explanation.hardest = compiled.sections_in(first.culprits);
  explanation.hardest.resize(std::min(explanation.hardest.size(), most_hardest));
  explanation.wording = narrate_hardest(compiled, explanation.hardest);
  return explanation;
}

/// The count says all that a list of hundreds of sections would, so that is not narrowed down.
Explanation explain_shortage(const CompiledSemester& compiled, const Found& first, Oracle& oracle) {
  Explanation explanation;
  explanation.conflict = compiled.sections_in(first.culprits);
  sort_unique(explanation.conflict);
  const Semester part = excerpt(compiled.semester, explanation.conflict, Rest::deleted);
  explanation.wording = count_rooms(CompiledSemester(part), true, oracle);
  return explanation;
}

/// Nobody expects to wait for a small semester. Its verdict and its explanation share about a second and a
/// half of work, and a stage may take `share` of what is left.
Oracle make_oracle(const Instance& instance, Run& run, std::string_view phase, std::uint64_t each,
                   std::uint64_t in_all, double share) {
  constexpr std::uint64_t patience = 24'000'000;
  constexpr std::uint64_t least = 2'000'000;
  if (!is_small(instance)) return {run, phase, each, in_all};
  const auto left = static_cast<double>(patience - std::min(patience, run.slow_work + run.statistics.nodes));
  const std::uint64_t most = std::max(least, static_cast<std::uint64_t>(share * left));
  return {run, phase, std::min(each, 2 * most / 3), std::min(in_all, most)};
}

Explanation explain_impossible(const CompiledSemester& compiled, const Found& first, Run& run) {
  const Semester& semester = compiled.semester;
  // A part can be harder to prove than the whole, and no solve takes fewer nodes than it has sections.
  const std::uint64_t nodes = 20'000 + 4 * (run.statistics.nodes + semester.sections.size());
  const std::uint64_t slow = 2 * run.slow_work;
  const std::uint64_t each = slow + (compiled.instance.native() ? nodes : 5 * nodes);
  Oracle narrowing =
      make_oracle(compiled.instance, run, "explaining", 5 * nodes + slow, 100 * nodes + 2 * slow, 0.4);
  if (first.short_of_rooms && first.culprits.size() > largest_vague_cause)
    return explain_shortage(compiled, first, narrowing);
  const Conflict cause = find_cause(compiled, first.culprits, narrowing);
  const Conflict conflict = delete_rows(semester, cause, narrowing);

  Explanation explanation;
  explanation.conflict = conflict.members;
  explanation.minimal = conflict.minimal;
  std::set_difference(cause.members.begin(), cause.members.end(), conflict.members.begin(),
                      conflict.members.end(), std::back_inserter(explanation.involved));
  if (!cause.minimal && cause.members.size() > largest_vague_cause) {
    explanation.wording = narrate_sections(compiled, explanation);
    return explanation;
  }

  const Semester part = excerpt(semester, cause.members, Rest::wildcards);
  const CompiledSemester compiled_part(part);
  Oracle proving = make_oracle(compiled.instance, run, "explaining", each, 20 * nodes + slow, 0.6);
  const std::vector<BindingRule> reasons = find_binding_rules(compiled_part, proving);
  const Texts sentences = find_counts(compiled_part, reasons, proving);

  // A count in the whole semester is dear, and only what is not native needs one.
  const std::uint64_t counts = compiled.instance.native() ? 0 : 400'000;
  Oracle testing = make_oracle(compiled.instance, run, "testing changes", each + counts,
                               20 * nodes + slow + 3 * counts, 1);
  explanation.suggestions = test_changes(
      semester, cause.members, propose_changes(semester, cause.members, compiled_part, reasons), testing);
  explanation.wording =
      joined({joined(sentences, "\n"), narrate_sections(compiled, explanation),
              narrate_binding_rules(compiled_part, reasons), narrate_suggestions(explanation.suggestions)},
             "\n\n");
  return explanation;
}

}  // namespace

Explanation explain(const CompiledSemester& compiled, const Found& first, Run& run) {
  Explanation explanation = first.status == Status::impossible ? explain_impossible(compiled, first, run)
                                                               : explain_unknown(compiled, first);
  explanation.text = explanation.wording.english();
  return explanation;
}

}  // namespace horario::detail
