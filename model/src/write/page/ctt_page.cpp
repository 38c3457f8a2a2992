// The data of the page of an ITC 2007 solution: a grid for each curriculum, teacher and room.
#include <horario/model/detail/tr.hpp>

#include "write/page/page_members.hpp"
#include "write/page/solution_page.hpp"

namespace horario::detail::ctt {
namespace {

/// The page draws a period as it does an hour.
constexpr int minutes_in_period = 60;

void write_lectures(JsonWriter& json, const Problem& problem) {
  json.key("week").object([&] {
    json.member("days", problem.days);
    json.member("periods", problem.periods);
  });
  json.key("columns").values(std::array{tr_for("column", "students"), tr_for("column", "least days")});
  json.key("sections").array([&] {
    for (const Course& course : problem.courses)
      for (Id number = 1; number <= course.lectures; ++number)
        json.object([&] {
          json.member("course", course.id);
          json.member("name", std::to_string(number));
          json.key("professors").array([&] { json.value(problem.teachers[course.teacher].id); });
          json.key("cells").values(
              std::array{std::to_string(course.students), std::to_string(course.least_days)});
        });
  });
}

void write_weeks(JsonWriter& json, const Problem& problem, const Solution& solution,
                 const PageViolations& violations) {
  std::vector<std::vector<Id>> held(problem.rooms.size());
  json.key("meetings").array([&] {
    for (Id id = 0; id < problem.course_of.size(); ++id)
      json.array([&] {
        const auto [course, time, room] = solution.lectures[id];
        if (time == none) return;
        const int start = static_cast<int>(time % problem.periods) * minutes_in_period;
        write_meeting(json, static_cast<Days>(1U << time / problem.periods), start, start + minutes_in_period,
                      problem.rooms[room].id);
        held[room].push_back(id);
      });
  });
  const auto view = [&](const char* kind, const std::string& name, const std::vector<Id>& lectures) {
    json.object([&] { write_view(json, kind, Text(name), lectures, violations); });
  };
  json.key("views").array([&] {
    for (const auto& [id, courses] : problem.curricula) view("curriculum", id, problem.lectures_of(courses));
    for (const auto& [id, courses] : problem.teachers) view("teacher", id, problem.lectures_of(courses));
    for (Id room = 0; room < held.size(); ++room) view("room", problem.rooms[room].id, held[room]);
  });
}

}  // namespace

std::string solution_page(const Problem& problem, std::span<const NamedSolution> solutions,
                          const Language& language) {
  return competition_page(
      problem.name, problem.course_of.size(), solutions,
      [&](JsonWriter& json) { write_lectures(json, problem); },
      [&](JsonWriter& json, std::size_t i, const PageViolations& violations) {
        write_weeks(json, problem, *solutions[i].solution.curriculum, violations);
      },
      language);
}

}  // namespace horario::detail::ctt
