// The program has two sets of rows. Those that counting uses follow from the rules, and let a solver see a
// shortage at once. The others state each rule exactly, so that nothing slips through.
#include "lp/proof.hpp"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include "explain/excerpt.hpp"
#include "explain/oracle.hpp"
#include "lp/forbidden_times.hpp"
#include "lp/program.hpp"
#include "search/counting.hpp"

namespace horario::detail {
namespace {

/// The most columns of times and rooms.
constexpr std::size_t most_places = 500'000;

/// `cause`, with all the sections that meet with one of them.
std::vector<Id> with_classmates(const Semester& semester, std::span<const Id> cause) {
  std::set<Id> labels;
  for (const Id id : cause)
    if (const std::optional<Id> label = semester.sections[id].meets_with) labels.insert(*label);
  std::vector<Id> all(cause.begin(), cause.end());
  for (Id id = 0; id < semester.sections.size(); ++id)
    if (const std::optional<Id> label = semester.sections[id].meets_with; label && labels.contains(*label))
      all.push_back(id);
  sort_unique(all);
  return all;
}

std::size_t count_places(const Instance& instance) {
  std::size_t places = 0;
  for (Event event = 0; event < instance.events; ++event)
    places += instance.count_times(event) * instance.rooms_of(event).size();
  return places;
}

LinearModel implied_model(const Instance& instance) {
  LinearModel model(instance, std::vector(instance.events, true), [](const Origin&) { return true; });
  model.build();
  return model;
}

/// A group of a program holds one event at a time. One that has a gap or rooms needs a row for each moment.
void spell_out_groups(LinearModel& model) {
  for (LinearModel::Group& group : std::exchange(model.groups, {})) {
    ValueSet open(model.instance.times.size());
    for (const Event event : group.events) open |= model.times_of(event);
    for (Moment& moment : moments_on(group.days, list_moments(model.instance.times, open, group.gap))) {
      moment.times &= open;
      const int capacity = model.capacity_of(group, moment.times);
      if (capacity >= std::ssize(group.events)) continue;
      LinearModel::Row& row = model.rows.emplace_back(LinearModel::Row{group.origin, {}, {}, capacity});
      for (const Event event : group.events) row.terms.push_back({event, moment.times});
    }
  }
}

void name_rows(LinearModel& model) {
  for (std::size_t count = 0; LinearModel::Row & row : model.rows) {
    row.name = "implied_" + std::to_string(++count);
    for (std::size_t flags = 0; LinearModel::Flag & flag : row.flags)
      flag.name = "y_" + row.name + '_' + std::to_string(++flags);
  }
}

/// Whether the program is sure to be infeasible, though it states the `unstated` constraints only in part.
bool is_infeasible_without(const std::set<Origin>& unstated, const CompiledSemester& part) {
  const SolveOptions options;
  Run run(options);
  if (count_rows(implied_model(part.instance), 2'000'000'000, run).status == Status::impossible) return true;
  Semester looser = part.semester;
  for (const Origin& origin : unstated)
    (origin.kind == Origin::rule ? looser.rules[origin.id].courses : looser.cohorts[origin.id].courses)
        .clear();
  constexpr std::uint64_t nodes = 20'000'000;
  return Oracle(run, "proving", nodes, nodes).refutes(looser);
}

}  // namespace

std::optional<std::string> proof_of_conflict(const Semester& semester, std::span<const Id> cause) {
  const Semester part = excerpt(semester, with_classmates(semester, cause), Rest::wildcards);
  const CompiledSemester compiled(part, CompiledSemester::Repeats::merged, false);
  if (count_places(compiled.instance) > most_places) return std::nullopt;

  LinearModel model = implied_model(compiled.instance);
  spell_out_groups(model);
  name_rows(model);

  LinearModel exact(compiled.instance);
  exact.chooses_weeks = true;
  exact.build();
  const auto is_exact = [&](const auto& item) { return !exact.tightened.contains(item.origin); };
  std::ranges::copy_if(exact.groups, std::back_inserter(model.groups), is_exact);
  std::ranges::copy_if(exact.rows, std::back_inserter(model.rows), is_exact);
  std::set<Origin> unstated;
  for (const Origin& origin : exact.tightened)
    if (origin.kind != Origin::rule || !forbid_breaking_times(compiled, origin.id, model))
      unstated.insert(origin);
  if (!unstated.empty() && !is_infeasible_without(unstated, compiled)) return std::nullopt;

  const IntegerProgram program = integer_program(compiled, std::move(model));
  std::vector<std::string> preamble{
      "A conflict as a 0/1 program, from Horario. It asks no more of these sections than the semester",
      "does, so if it is infeasible there is no timetable."};
  std::ranges::move(lp_legend(compiled, program), std::back_inserter(preamble));
  return lp_text(preamble, program);
}

}  // namespace horario::detail
