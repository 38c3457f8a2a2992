#include "explain/competition.hpp"

#include "base/itc_spelling.hpp"
#include "explain/oracle.hpp"
#include "explain/phrases.hpp"
#include "tasks/conflict.hpp"

namespace horario::detail {

Oracle competition_oracle(Run& run) {
  const std::uint64_t nodes = 200'000 + 2 * (run.statistics.nodes + run.slow_work);
  return {run, "explaining", nodes, run.options.explain ? 10'000'000 + 4 * nodes : 0};
}

}  // namespace horario::detail

namespace horario::detail::itc {
namespace {

/// Some classes and the required distributions on them, as a problem that asks no more of them than the
/// whole.
Problem some_classes(const Problem& problem, std::span<const Id> classes) {
  Problem part{{}, problem.days, problem.weeks, {}, problem.rooms, problem.travel, {}, {}, {}, {}};
  std::vector<Id> position(problem.classes.size(), none);
  for (const Id id : classes) {
    position[id] = static_cast<Id>(part.classes.size());
    part.classes.push_back(problem.classes[id]);
  }
  for (const Distribution& whole : problem.distributions) {
    if (!whole.required || std::ranges::none_of(whole.classes, [&](Id id) { return position[id] != none; }))
      continue;
    Distribution& kept = part.distributions.emplace_back(whole);
    for (Id& id : kept.classes) id = position[id];
    const auto left_out = static_cast<int>(std::erase(kept.classes, none));
    // A class that is left out might have closed a break.
    if (kept.type == Type::max_breaks) kept.first += left_out;
    kept.penalty =
        static_cast<int>(&whole - problem.distributions.data());  // A required one has no use for it.
  }
  return part;
}

Text name_classes(const Problem& problem, std::span<const Id> classes) {
  Texts names;
  for (const Id id : classes) names.emplace_back(problem.classes[id].id);
  return tr_n("class {1}", "classes {1}", classes.size(), join_some(std::move(names), 40));
}

Text name_rooms(const Problem& problem, std::span<const Class> classes) {
  std::vector<Id> rooms;
  for (const Class& entry : classes)
    for (const RoomChoice& room : entry.rooms) rooms.push_back(room.room);
  sort_unique(rooms);
  std::erase(rooms, none);
  Texts names;
  for (const Id room : rooms) names.emplace_back(problem.rooms[room].id);
  return rooms.empty() ? tr_for("in a sentence", "no room")
                       : tr_n("room {1}", "rooms {1}", rooms.size(), join_some(std::move(names)));
}

/// The distributions without which `part` would have a solution, or else its rooms.
Text narrate_binding(const Problem& problem, const Problem& part, Oracle& oracle) {
  const auto trial = [&](std::span<const Id> kept) {
    Problem looser = part;
    looser.distributions.clear();
    for (const Id id : kept) looser.distributions.push_back(part.distributions[id]);
    return oracle.ask(CompiledProblem(looser).instance).status;
  };
  if (trial({}) == Status::impossible)
    return part.classes.size() == 1
               ? tr("It has no time at which one of its rooms is available.")
               : tr("They fit only {}, where there is space for at most {} at their times.",
                    name_rooms(part, part.classes), part.classes.size() - 1);
  Text text = tr("The required distributions that bind, beside the rooms:");
  for (const Id id : find_conflict(static_cast<Id>(part.distributions.size()), {}, trial, [&] {
                       return oracle.spent();
                     }).members) {
    const Distribution& kept = part.distributions[id];
    text += "\n  " + tr("{} on {} (distribution {})", type_text(problem.distributions[kept.penalty]),
                        name_classes(part, kept.classes), kept.penalty + 1);
  }
  return text;
}

}  // namespace

competition::Answer explain(const Problem& problem, const Found& first, Run& run) {
  competition::Answer answer;
  answer.status = first.status;
  if (first.status == Status::unknown) {
    answer.culprits = first.culprits;
    answer.culprits.resize(std::min(first.culprits.size(), most_hardest));
    if (!answer.culprits.empty())
      set_words(answer.explanation, answer.wording,
                tr("The hardest to place were {}.", name_classes(problem, answer.culprits)));
    return answer;
  }
  Oracle oracle = competition_oracle(run);
  const auto trial = [&](std::span<const Id> classes) {
    return oracle.ask(CompiledProblem(some_classes(problem, classes)).instance).status;
  };
  Conflict conflict = find_conflict(static_cast<Id>(problem.classes.size()), first.culprits, trial,
                                    [&] { return oracle.spent(); });
  const Problem part = some_classes(problem, conflict.members);
  Texts lines;
  for (const Class& entry : part.classes)
    lines.push_back(tr("Class {} of course {}: {}, {}", entry.id, problem.courses[entry.course].id,
                       tr_n("{} time", "{} times", entry.times.size()), name_rooms(problem, {&entry, 1})));
  Text text =
      paragraph(lines.size() == 1 ? tr("This class cannot be placed:")
                : conflict.minimal
                    ? tr("These classes cannot all be placed, though without any one of them the others can:")
                    : tr("These classes cannot all be placed. The list may not be minimal:"),
                lines);
  if (!oracle.spent()) text += "\n" + narrate_binding(problem, part, oracle);
  set_words(answer.explanation, answer.wording, std::move(text));
  answer.culprits = std::move(conflict.members);
  answer.minimal = conflict.minimal;
  return answer;
}

competition::Answer explain_places(const Problem& problem, const Shortage& shortage) {
  const Id course = shortage.request_course;

  competition::Answer answer;
  answer.status = shortage.proved() ? Status::impossible : Status::unknown;
  const std::string& name = problem.courses[course].id;
  set_words(answer.explanation, answer.wording,
            shortage.proved() ? tr("Course {} has {} students, but only {} places.", name, shortage.students,
                                   shortage.seats)
                              : tr("Course {} has {} students, but the limits of its classes and their "
                                   "parents left some without a place.",
                                   name, shortage.students));
  for (Id id = 0; id < problem.classes.size(); ++id)
    if (problem.classes[id].course == course) answer.culprits.push_back(id);
  return answer;
}

}  // namespace horario::detail::itc
