// Why a curriculum-based problem has no solution. Lectures are interchangeable, so a conflict is of courses.
#include "compile/curriculum.hpp"

#include "explain/competition.hpp"
#include "explain/phrases.hpp"
#include "tasks/conflict.hpp"

namespace horario::detail::ctt {
namespace {

/// A curriculum or teacher that keeps some courses of a conflict apart, or with no courses the rooms.
struct SharedNeed {
  Text name;
  std::vector<Id> among{};  ///< Positions in the conflict.
};

std::vector<SharedNeed> needs_shared_by(const Problem& problem, std::span<const Id> courses) {
  std::vector<Id> position(problem.courses.size(), none);
  for (Id i = 0; i < courses.size(); ++i) position[courses[i]] = i;
  std::vector<SharedNeed> needs;
  const auto add = [&](Text name, const Group& group) {
    SharedNeed need{std::move(name)};
    for (const Id course : group.courses)
      if (position[course] != none) need.among.push_back(position[course]);
    if (need.among.size() > 1) needs.push_back(std::move(need));
  };
  for (const Group& teacher : problem.teachers)
    add(tr_for("starts a sentence", "Teacher {}", teacher.id), teacher);
  for (const Group& curriculum : problem.curricula)
    add(tr_for("starts a sentence", "Curriculum {}", curriculum.id), curriculum);
  needs.emplace_back();
  return needs;
}

/// Whether the courses can be placed if nothing but `needs` binds one to another.
Status try_courses(const Problem& problem, std::span<const Id> courses, std::span<const SharedNeed> needs,
                   Oracle& oracle) {
  Problem part{"", problem.days, problem.periods, std::vector<Room>(courses.size())};
  part.teachers.resize(courses.size());
  for (const Id id : courses) {
    Course course = problem.courses[id];
    course.teacher = static_cast<Id>(part.courses.size());
    part.add(std::move(course));
  }
  for (const SharedNeed& need : needs) {
    if (need.among.empty()) part.rooms = problem.rooms;
    part.curricula.push_back({"", need.among});
  }
  return oracle.ask(CompiledCurriculum(part).instance).status;
}

/// Such as "7 lectures for 6 open periods".
Text demand_of(const Problem& problem, const std::vector<Id>& courses) {
  std::vector<std::size_t> closed_to(std::size_t{problem.days} * problem.periods);
  for (const Id id : courses)
    for (const Id time : problem.courses[id].closed) ++closed_to[time];
  return tr_for("lectures and periods", "{} for {}", n_lectures(problem.lectures_of(courses).size()),
                tr_n("{} open period", "{} open periods",
                     closed_to.size() - std::ranges::count(closed_to, courses.size())));
}

template <class Things>
Text ids_of(const Things& things, std::span<const Id> some) {
  Texts names;
  for (const Id id : some) names.emplace_back(things[id].id);
  return join_some(std::move(names), most_lines);
}

Text narrate_needs(const Problem& problem, const std::vector<Id>& courses, Oracle& oracle) {
  const std::vector<SharedNeed> needs = needs_shared_by(problem, courses);
  const auto trial = [&](std::span<const Id> ids) {
    std::vector<SharedNeed> kept;
    for (const Id id : ids) kept.push_back(needs[id]);
    return try_courses(problem, courses, kept, oracle);
  };
  const Conflict binding =
      find_conflict(static_cast<Id>(needs.size()), {}, trial, [&] { return oracle.spent(); });
  Texts lines;
  for (const Id id : binding.members) {
    std::vector<Id> own;
    for (const Id position : needs[id].among) own.push_back(courses[position]);
    lines.push_back(
        own.empty()
            ? tr("Rooms: only {}, and {}", problem.rooms.size(), demand_of(problem, courses))
            : tr("{} has {}: {}", needs[id].name, ids_of(problem.courses, own), demand_of(problem, own)));
  }
  return paragraph(binding.minimal ? tr("What binds them:") : tr("What binds them is among these:"), lines);
}

}  // namespace

competition::Answer explain(const Problem& problem, const Found& first, Run& run) {
  competition::Answer answer;
  answer.status = first.status;
  std::vector<Id> courses;
  for (const Event event : first.culprits)
    if (std::ranges::count(courses, problem.course_of[event]) == 0)
      courses.push_back(problem.course_of[event]);
  if (first.status == Status::unknown) {
    courses.resize(std::min(courses.size(), most_hardest));
    answer.culprits = problem.lectures_of(courses);
    if (!courses.empty())
      set_words(answer.explanation, answer.wording,
                tr("The hardest to place were the lectures of {}.", ids_of(problem.courses, courses)));
    return answer;
  }
  Oracle oracle = competition_oracle(run);
  const auto trial = [&](std::span<const Id> some) {
    return try_courses(problem, some, needs_shared_by(problem, some), oracle);
  };
  const auto [members, minimal] =
      find_conflict(static_cast<Id>(problem.courses.size()), courses, trial, [&] { return oracle.spent(); });
  Texts lines;
  for (const Id id : members)
    lines.push_back(tr("Course {}: {}", problem.courses[id].id, demand_of(problem, {id})));
  Text text = paragraph(
      lines.size() == 1 ? tr("This course cannot be placed:")
      : minimal ? tr("These courses cannot all be placed, though without any one of them the others can:")
                : tr("These courses cannot all be placed. The list may not be minimal:"),
      lines);
  if (members.size() > 1 && !oracle.spent()) text += "\n" + narrate_needs(problem, members, oracle);
  set_words(answer.explanation, answer.wording, std::move(text));
  answer.culprits = problem.lectures_of(members);
  answer.minimal = minimal;
  return answer;
}

}  // namespace horario::detail::ctt
