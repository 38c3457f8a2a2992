// Solves a semester, or says why it has no timetable.
#include <algorithm>
#include <optional>
#include <vector>

#include "api/answer.hpp"
#include "explain/explain.hpp"
#include "explain/seats.hpp"
#include "tasks/first.hpp"
#include "tasks/seats.hpp"
#include "write/fet/locked_file.hpp"

namespace horario {
namespace {

/// Of a time limit, what the search for a whole timetable may take when a partial one will do, and then what
/// the explanation may take of the rest.
constexpr double share_before_partial = 0.4;
constexpr double share_to_explain = 0.25;
/// What solve_as_fet_accepts() may take.
constexpr double share_while_strict = 0.25;
constexpr std::uint64_t strict_nodes_a_section = 100;

Answer solve_in(detail::Run& run, const Semester& semester, std::span<const Id> locked) {
  const SolveOptions& options = run.options;
  using Repeats = detail::CompiledSemester::Repeats;
  const bool compares = options.from || options.alternatives > 1;
  const detail::CompiledSemester compiled(
      semester, compares || options.partial ? Repeats::merged : Repeats::merged_if_many,
      compares || !options.first);
  if (run.overdue() && !options.partial) return detail::answer_too_late(run);
  std::optional<detail::Homes> homes;
  if (options.from) homes.emplace(compiled.homes(*options.from));

  detail::Solution start;
  std::vector<detail::Shortage> shortages;
  if (!semester.students.empty()) {
    if (options.from) start.enrolments = compiled.enrolments(*options.from);
    shortages = detail::find_seats(compiled.demand, start.enrolments, run);
  }
  if (run.overdue() && !options.partial && shortages.empty()) return detail::answer_too_late(run);
  detail::Found first;
  if (options.partial) run.allow(share_before_partial);
  if (shortages.empty() || options.partial)
    first = detail::find_first(compiled.instance, run, homes ? &*homes : nullptr);
  if (first.status == Status::solved && shortages.empty()) {
    run.allow(1);
    start.places = std::move(first.places);
    return detail::answer_from(compiled, std::move(start), options.from ? &*options.from : nullptr,
                               homes ? &*homes : nullptr, run);
  }

  Answer answer;
  const bool by_seats = std::ranges::any_of(shortages, &detail::Shortage::proved);
  answer.status = by_seats || first.status == Status::impossible ? Status::impossible : Status::unknown;
  answer.statistics = run.statistics;
  if (answer.status == Status::impossible) run.report_impossible();
  if (options.partial) run.allow(share_to_explain);
  if (options.explain)
    answer.explanation = by_seats || (!shortages.empty() && answer.status == Status::unknown)
                             ? detail::explain_seats(compiled, shortages, run)
                             : detail::explain(compiled, first, run);
  return options.partial ? detail::answer_in_part(compiled, first, std::move(answer), locked, run) : answer;
}

/// FET lets a soft rule on students go by chance, once for each subgroup, so it hardly ever accepts a breach.
/// A first timetable, which otherwise ignores costs, is therefore briefly sought with those rules hard.
std::optional<Answer> solve_as_fet_accepts(const Semester& semester, SolveOptions options) {
  const auto is_soft_on_students = [](const Rule& rule) { return rule.cohort && rule.cost; };
  if (!options.first || options.from || options.partial || !detail::is_from_fet(semester) ||
      std::ranges::none_of(semester.rules, is_soft_on_students))
    return std::nullopt;
  Semester strict = semester;
  for (Rule& rule : strict.rules)
    if (is_soft_on_students(rule)) rule.cost.reset();

  const std::uint64_t nodes = strict_nodes_a_section * semester.sections.size();
  options.search.node_limit = std::min(options.search.node_limit.value_or(nodes), nodes);
  options.explain = false;
  options.progress = nullptr;
  detail::Run run(options);
  run.allow(share_while_strict);
  Answer answer = solve_in(run, strict, {});
  answer.first_search = run.first_search();
  if (answer.status != Status::solved) return std::nullopt;
  return answer;
}

}  // namespace

Answer detail::solve_pinned(const Semester& semester, std::span<const Id> locked,
                            const SolveOptions& options) {
  if (options.partial && !options.search.time_limit && !options.search.node_limit) {
    // The search for a whole timetable must end, or there would never be a partial one.
    SolveOptions limited = options;
    limited.search.node_limit = 300'000 + 100 * semester.sections.size();
    return solve_pinned(semester, locked, limited);
  }
  detail::Run run(options);
  run.later_checks = locked.empty() ? 0 : 1;
  if (std::optional<Answer> strict = solve_as_fet_accepts(semester, options)) return std::move(*strict);
  Answer answer = solve_in(run, semester, locked);
  answer.first_search = run.first_search();
  return answer;
}

Answer solve(const Semester& semester, const SolveOptions& options) {
  if (options.from && !options.from->locked.empty())
    return detail::solve_around_locks(semester, *options.from, options);
  return detail::solve_pinned(semester, {}, options);
}

}  // namespace horario
