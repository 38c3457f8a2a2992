#include "exact/trials.hpp"

#include <algorithm>
#include <horario/engine/solve.hpp>

#include "rules/encode_rules.hpp"
#include "solve/loose.hpp"

namespace horario::detail {
namespace {

constexpr std::uint64_t base_work = 3'000'000;
constexpr std::uint64_t work_for_class = 300;
constexpr std::uint64_t nodes_for_whole = 20'000;
constexpr std::uint64_t nodes_around = 2'000;

void add_any_pairing(const Choices& choices, const Cohort& cohort, const GroupSink& sink,
                     Encoding& encoding) {
  std::vector<Id> week;
  for (const Ids& course : cohort.courses) {
    if (course.size() > 1) return add_loose_cohort(choices, cohort, encoding);
    week.push_back(course.front());
  }
  for_each_group(choices, week, sink);
}

}  // namespace

Trials::Trials(const Choices& choices, const Stays& stays, std::span<const Violation> faults, Run& run)
    : choices_(choices),
      stays_(stays),
      run_(run),
      suspect_(choices.classes()),
      work_left_(base_work + work_for_class * choices.classes()) {
  for (const Violation& fault : faults)
    for (const Id section : fault.sections) suspect_[choices.class_of(section)] = true;
  // A section can be carried to another time by the class that it meets with.
  for (Var var = 0; var < choices.classes(); ++var)
    if (choices.members(var).size() > 1) suspect_[var] = true;
}

/// Where every class stays and none broke a rule, there is nothing to encode.
Trial Trials::whole(std::span<const Id> kept) {
  std::vector<bool> focus(choices_.classes(), true);
  for (const Id id : kept) focus[stays_[id].var] = suspect_[stays_[id].var];
  return attempt(focus, kept, nodes_for_whole + 20 * std::uint64_t{choices_.classes()});
}

Trial Trials::around(std::span<const Var> classes, std::span<const Id> kept) {
  std::vector<bool> focus(choices_.classes());
  for (const Var var : classes) focus[var] = true;
  return attempt(focus, kept, nodes_around);
}

Core Trials::shrink(Trial trial) {
  Core needed;
  while (!spent()) {
    const auto untested = std::find_if(trial.stays.rbegin(), trial.stays.rend(), [&](Id id) {
      return std::count(needed.begin(), needed.end(), id) == 0;
    });
    if (untested == trial.stays.rend() || trial.stays.size() == 1) break;
    Core rest = trial.stays;
    std::erase(rest, *untested);
    if (Trial smaller = around(trial.classes, rest); smaller.status == engine::Status::impossible)
      trial = std::move(smaller);
    else
      needed.push_back(*untested);
  }
  return std::move(trial.stays);
}

Encoding Trials::encode_around(const std::vector<bool>& focus, std::span<const Id> kept) const {
  Encoding encoding{engine::Problem(choices_.width()), {}};
  engine::Problem& problem = encoding.problem;
  problem.reserve(choices_.classes());
  for (const ValueSet& domain : stays_.openings_with(kept)) problem.add_variable(domain);
  const GroupSink add_group = [&](std::span<const Var> group) {
    problem.no_overlap(group, choices_.overlap());
  };
  for_each_resource_group(choices_, [&](std::span<const Var> group) {
    if (std::any_of(group.begin(), group.end(), [&](Var var) { return focus[var]; })) add_group(group);
  });
  const auto in_focus = [&](const Ids& course) {
    return std::any_of(course.begin(), course.end(), [&](Id id) { return focus[choices_.class_of(id)]; });
  };
  for (const Cohort& cohort : choices_.semester().cohorts)
    if (std::any_of(cohort.courses.begin(), cohort.courses.end(), in_focus))
      add_any_pairing(choices_, cohort, add_group, encoding);
  for_each_limit(choices_, [&](std::uint32_t limit, std::vector<engine::Use> uses) {
    if (std::any_of(uses.begin(), uses.end(), [&](const engine::Use& use) { return focus[use.var]; }))
      problem.at_most(limit, std::move(uses));
  });
  encode_rules(choices_, problem, focus);
  return encoding;
}

Trial Trials::attempt(const std::vector<bool>& focus, std::span<const Id> kept, std::uint64_t nodes) {
  if (spent()) return {};
  const Encoding encoding = encode_around(focus, kept);
  engine::Options options = run_.options_for("repairing");
  options.propagation = engine::Propagation::automatic;
  options.order = engine::Order::automatic;
  options.threads = 1;
  options.node_limit = nodes + 2 * std::uint64_t{encoding.problem.variables()};
  engine::Result result = engine::solve(encoding.problem, options);
  work_left_ -= std::min(work_left_, result.statistics.nodes + encoding.problem.variables());
  statistics_ += result.statistics;
  run_.count(result.statistics);
  run_.report("repairing");
  Trial trial{result.status, std::move(result.values), {}, {}};
  if (trial.status == engine::Status::solved)
    trial.values.resize(choices_.classes());
  else
    blame(encoding, result.culprits, kept, trial);
  return trial;
}

/// A witness stands for every section of its course.
void Trials::blame(const Encoding& encoding, std::span<const Var> culprits, std::span<const Id> kept,
                   Trial& trial) const {
  std::vector<bool> granted(stays_.size());
  for (const Id id : kept) granted[id] = true;
  std::vector<bool> named(choices_.classes());
  const auto name = [&](Var var) {
    if (named[var]) return;
    named[var] = true;
    trial.classes.push_back(var);
    for (const Id id : stays_.of_class(var))
      if (granted[id]) trial.stays.push_back(id);
  };
  for (const Var var : culprits) {
    if (var < choices_.classes())
      name(var);
    else
      for (const Id section : *encoding.witnessed[var - choices_.classes()]) name(choices_.class_of(section));
  }
}

}  // namespace horario::detail
