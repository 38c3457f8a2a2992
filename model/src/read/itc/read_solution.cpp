#include <limits>

#include "read/itc/document.hpp"
#include "read/itc/read.hpp"

namespace horario::detail::itc {
namespace {

Choice choice_in(const Class& taught, std::uint64_t days, int start, Weeks weeks, Id room) {
  Choice choice;
  for (Id i = 0; i < taught.times.size(); ++i) {
    const Span& span = taught.times[i].span;
    if (span.days == days && span.start == start && span.weeks == weeks) choice.time = i;
  }
  for (Id i = 0; i < taught.rooms.size(); ++i)
    if (taught.rooms[i].room == room) choice.room = i;
  return choice;
}

}  // namespace

Solution read_solution(const Problem& problem, const std::string& path, std::vector<InputProblem>* warnings) {
  Document file(path);
  const IdIndex rooms = index_of(IdIndex::Of::rooms, problem.rooms);
  const IdIndex classes = index_of(IdIndex::Of::classes, problem.classes);
  const IdIndex students = index_of(IdIndex::Of::students, problem.students);
  Solution solution{std::vector<Choice>(problem.classes.size()),
                    std::vector<std::vector<Id>>(problem.students.size())};
  std::vector<bool> listed(problem.classes.size());
  Id current = none;
  bool repeats_students = false;

  const auto open_solution = [&](const Tag& tag) {
    if (tag["name"].empty() || tag["name"] == problem.name) return;
    file.refuse(attribute(tag, "name"), tr("is not the name of the problem, \"{}\"", problem.name),
                tr("Give the solution's own problem, or correct the name"));
    file.finish();
  };
  const auto open_class = [&](const Tag& tag) {
    current = file.find(classes, attribute(tag, "id"));
    if (current == none) return;
    if (listed[current])
      file.refuse(attribute(tag, "id"), tr("is a class that is placed twice"), tr("Delete one"));
    listed[current] = true;
    if (tag["days"].empty() && tag["start"].empty() && tag["weeks"].empty()) return;
    const auto days = file.bits(attribute(tag, "days"), problem.days);
    const int start = file.number(attribute(tag, "start"), 0, std::numeric_limits<std::int16_t>::max());
    const Weeks weeks = file.bits(attribute(tag, "weeks"), problem.weeks);
    const Id room = tag["room"].empty() ? none : file.find(rooms, attribute(tag, "room"));
    solution.choices[current] = choice_in(problem.classes[current], days, start, weeks, room);
  };
  const auto enrol = [&](const Tag& tag) {
    const Id student = file.find(students, attribute(tag, "id"));
    if (student == none || current == none) return;
    auto& taken = solution.enrolments[student];
    if (taken.empty() || taken.back() != current) {
      taken.push_back(current);
    } else if (!std::exchange(repeats_students, true)) {
      file.warn(attribute(tag, "id"),
                tr("is listed twice in this class; here and below, a repeated student counts once"),
                tr("Delete the repeats"));
    }
  };
  const std::vector<Element> elements{
      {"", "solution", open_solution}, {"solution", "class", open_class}, {"class", "student", enrol}};
  file.walk(elements);
  auto found = file.finish();
  if (warnings != nullptr) *warnings = std::move(found);
  return solution;
}

}  // namespace horario::detail::itc
