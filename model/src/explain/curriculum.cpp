// Why a curriculum-based problem has no solution. Lectures are interchangeable, so a conflict is of courses.
#include "compile/curriculum.hpp"

#include <fmt/core.h>

#include "base/describe.hpp"
#include "explain/competition.hpp"
#include "explain/phrases.hpp"
#include "tasks/conflict.hpp"

namespace horario::detail::ctt {
namespace {

/// A curriculum or teacher that keeps some courses of a conflict apart, or with no courses the rooms.
struct Bond {
  std::string name;
  std::vector<Id> among{};  ///< Positions in the conflict.
};

std::vector<Bond> bonds_on(const Problem& problem, std::span<const Id> courses) {
  std::vector<Id> position(problem.courses.size(), none);
  for (Id i = 0; i < courses.size(); ++i) position[courses[i]] = i;
  std::vector<Bond> bonds;
  const auto add = [&](const char* kind, const Group& group) {
    Bond bond{kind + group.id};
    for (const Id course : group.courses)
      if (position[course] != none) bond.among.push_back(position[course]);
    if (bond.among.size() > 1) bonds.push_back(std::move(bond));
  };
  for (const Group& teacher : problem.teachers) add("Teacher ", teacher);
  for (const Group& curriculum : problem.curricula) add("Curriculum ", curriculum);
  bonds.emplace_back();
  return bonds;
}

/// Whether the courses can be placed if nothing but `bonds` binds one to another.
Status try_courses(const Problem& problem, std::span<const Id> courses, std::span<const Bond> bonds,
                   Oracle& oracle) {
  Problem part{"", problem.days, problem.periods, std::vector<Room>(courses.size())};
  part.teachers.resize(courses.size());
  for (const Id id : courses) {
    Course course = problem.courses[id];
    course.teacher = static_cast<Id>(part.courses.size());
    part.add(std::move(course));
  }
  for (const Bond& bond : bonds) {
    if (bond.among.empty()) part.rooms = problem.rooms;
    part.curricula.push_back({"", bond.among});
  }
  return oracle.ask(CompiledCurriculum(part).instance).status;
}

/// Such as "7 lectures for 6 open periods".
std::string demand_of(const Problem& problem, const std::vector<Id>& courses) {
  std::vector<std::size_t> closed_to(std::size_t{problem.days} * problem.periods);
  for (const Id id : courses)
    for (const Id time : problem.courses[id].closed) ++closed_to[time];
  return fmt::format("{} for {}", plural(problem.lectures_of(courses).size(), "lecture"),
                     plural(closed_to.size() - std::ranges::count(closed_to, courses.size()), "open period"));
}

template <class Things>
std::string ids_of(const Things& things, std::span<const Id> some) {
  std::vector<std::string> names;
  for (const Id id : some) names.push_back(things[id].id);
  return join_some(std::move(names), most_lines);
}

std::string narrate_bonds(const Problem& problem, const std::vector<Id>& courses, Oracle& oracle) {
  const std::vector<Bond> bonds = bonds_on(problem, courses);
  const auto trial = [&](std::span<const Id> ids) {
    std::vector<Bond> kept;
    for (const Id id : ids) kept.push_back(bonds[id]);
    return try_courses(problem, courses, kept, oracle);
  };
  const Conflict binding =
      find_conflict(static_cast<Id>(bonds.size()), {}, trial, [&] { return oracle.spent(); });
  std::string text = binding.minimal ? "\nWhat binds them:" : "\nWhat binds them is among these:";
  for (const Id id : std::span(binding.members).first(std::min(binding.members.size(), most_lines))) {
    std::vector<Id> own;
    for (const Id position : bonds[id].among) own.push_back(courses[position]);
    text += own.empty()
                ? fmt::format("\n  Rooms: only {}, and {}", problem.rooms.size(), demand_of(problem, courses))
                : fmt::format("\n  {} has {}: {}", bonds[id].name, ids_of(problem.courses, own),
                              demand_of(problem, own));
  }
  return text + more_lines(binding.members.size());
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
      answer.explanation =
          "The hardest to place were the lectures of " + ids_of(problem.courses, courses) + '.';
    return answer;
  }
  Oracle oracle = competition_oracle(run);
  const auto trial = [&](std::span<const Id> some) {
    return try_courses(problem, some, bonds_on(problem, some), oracle);
  };
  const auto [members, minimal] = shrink(std::move(courses), trial, [&] { return oracle.spent(); });
  answer.explanation = conflict_heading(members.size(), minimal, "course", "courses");
  for (const Id id : std::span(members).first(std::min(members.size(), most_lines)))
    answer.explanation += fmt::format("\n  Course {}: {}", problem.courses[id].id, demand_of(problem, {id}));
  answer.explanation += more_lines(members.size());
  if (members.size() > 1 && !oracle.spent()) answer.explanation += narrate_bonds(problem, members, oracle);
  answer.culprits = problem.lectures_of(members);
  answer.minimal = minimal;
  return answer;
}

}  // namespace horario::detail::ctt
