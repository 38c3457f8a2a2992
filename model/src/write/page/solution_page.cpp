// The data of a solution's page, in the form that docs/page.md gives: a grid for each room.
#include "write/page/solution_page.hpp"

#include <bit>
#include <horario/model/reports.hpp>

#include "check/itc_check.hpp"
#include "write/itc/solution.hpp"
#include "write/json/json_text.hpp"
#include "write/page/page.hpp"

namespace horario::detail::itc {
namespace {

constexpr int minutes_in_slot = 5;

/// Such as "1-7, 9".
std::string week_ranges(Weeks weeks) {
  std::string text;
  while (weeks != 0) {
    const int before = std::countr_zero(weeks);
    const int last = before + std::countr_one(weeks >> before);
    text += fmt::format("{}{}", text.empty() ? "" : ", ", before + 1);
    if (last > before + 1) text += fmt::format("-{}", last);
    weeks = last == 64 ? 0 : weeks >> last << last;
  }
  return text;
}

std::string room_label(const Problem& problem, Id room) {
  return json_string(room == none ? "No room" : "Room " + problem.rooms[room].id);
}

std::string room_views(const Problem& problem, const std::vector<Assignment>& all) {
  const auto roomless = static_cast<Id>(problem.rooms.size());
  std::vector<std::vector<Id>> held(roomless + 1);
  for (Id id = 0; id < all.size(); ++id) held[std::min(all[id].room, roomless)].push_back(id);
  std::vector<std::string> views;
  for (Id room = 0; room <= roomless; ++room) {
    if (held[room].empty()) continue;
    views.push_back(fmt::format(R"({{"kind":"room","name":{},"sections":{}}})",
                                room_label(problem, room == roomless ? none : room),
                                json_integers(held[room])));
  }
  return json_array(views);
}

}  // namespace

std::string solution_page(const Problem& problem, const Solution& solution) {
  const auto all = assignments(problem, solution);
  const competition::Report report = check(problem, solution);
  Id id = 0;
  const auto section = [&](const Assignment& one) {
    const Class& taught = problem.classes[id++];
    return fmt::format(
        R"({{"course":{},"name":{},"professors":[],"cells":["{}","{}","{}"]}})",
        json_string("Course " + problem.courses[taught.course].id), json_string("class " + taught.id),
        one.span != nullptr ? week_ranges(one.span->weeks) : "", one.students.size(), taught.limit);
  };
  const auto meetings = [&](const Assignment& one) -> std::string {
    if (one.span == nullptr) return "[]";
    return fmt::format("[[{},{},{},{}]]", one.span->days, one.span->start * minutes_in_slot,
                       one.span->end * minutes_in_slot, room_label(problem, one.room));
  };
  const auto violation = [](const Violation& one) {
    return fmt::format(R"({{"kind":{},"message":{},"sections":{}}})", json_string(one.kind),
                       json_string(one.message), json_integers(one.sections));
  };
  return render_page(fmt::format(
      R"({{"title":{},"columns":["weeks","students","limit"],"sections":{},"timetables":[{{"name":"","note":{},)"
      R"("cost":{},"untakeable":null,"totals":{{}},"violations":{},"meetings":{},"views":{}}}]}})",
      json_string(problem.name), json_array(all, section), json_string(competition::parts_to_text(report)),
      report.cost ? std::to_string(*report.cost) : "null", json_array(report.violations, violation),
      json_array(all, meetings), room_views(problem, all)));
}

}  // namespace horario::detail::itc
