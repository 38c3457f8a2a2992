#include "write/itc/solution.hpp"

#include <fmt/core.h>

#include "base/itc_spelling.hpp"

namespace horario::detail::itc {
namespace {

/// White space is escaped too, since a parser would turn it into plain spaces.
std::string xml_value(std::string_view text) {
  std::string value = "\"";
  for (const char c : text) {
    if (std::string_view("<>&\"\t\n\r").find(c) == std::string_view::npos) {
      value += c;
    } else {
      value += fmt::format("&#{};", static_cast<int>(c));
    }
  }
  return value + '"';
}

}  // namespace

std::vector<Assignment> assignments(const Problem& problem, const Solution& solution) {
  std::vector<Assignment> all(problem.classes.size());
  for (Id id = 0; id < all.size(); ++id) {
    const auto [time, room] = solution.choices[id];
    if (time != none) all[id].span = &problem.classes[id].times[time].span;
    if (room != none) all[id].room = problem.classes[id].rooms[room].room;
  }
  for (Id student = 0; student < problem.students.size(); ++student)
    for (const Id id : solution.enrolments[student]) all[id].students.push_back(student);
  return all;
}

std::string solution_text(const Problem& problem, const Solution& solution) {
  std::string xml =
      fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<solution name={} technique=\"Horario\">\n",
                  xml_value(problem.name));
  Id id = 0;
  for (const auto& [span, room, students] : assignments(problem, solution)) {
    xml += "  <class id=" + xml_value(problem.classes[id++].id);
    if (span != nullptr)
      xml += fmt::format(R"( days="{}" start="{}" weeks="{}")", bit_text(span->days, problem.days),
                         span->start, bit_text(span->weeks, problem.weeks));
    if (room != none) xml += " room=" + xml_value(problem.rooms[room].id);
    xml += students.empty() ? "/>\n" : ">\n";
    for (const Id student : students)
      xml += "    <student id=" + xml_value(problem.students[student].id) + "/>\n";
    if (!students.empty()) xml += "  </class>\n";
  }
  return xml + "</solution>\n";
}

}  // namespace horario::detail::itc

namespace horario::detail::ctt {

std::string solution_text(const Problem& problem, const Solution& solution) {
  std::string text;
  for (const auto& [course, time, room] : solution.lectures)
    if (time != none)
      text += fmt::format("{} {} {} {}\n", problem.courses[course].id, problem.rooms[room].id,
                          time / problem.periods, time % problem.periods);
  return text;
}

}  // namespace horario::detail::ctt
