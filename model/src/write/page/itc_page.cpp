// The data of the page of an ITC 2019 solution: a grid for each room.

#include <algorithm>
#include <horario/model/detail/tr.hpp>

#include "base/describe.hpp"
#include "write/itc/solution.hpp"
#include "write/page/page_members.hpp"
#include "write/page/solution_page.hpp"

namespace horario::detail::itc {
namespace {

using Assignments = std::vector<Assignment>;

constexpr int minutes_in_slot = 5;

/// A cell that differs between the solutions gives each of its values in turn.
template <class Cell>
std::string cell_across(const std::vector<Assignments>& all, Id id, Cell cell) {
  std::string first = cell(all.front()[id]);
  if (std::all_of(all.begin(), all.end(), [&](const Assignments& one) { return cell(one[id]) == first; }))
    return first;
  std::string text = first;
  for (const Assignments& one : std::span(all).subspan(1)) text += " / " + cell(one[id]);
  return text;
}

void write_class(JsonWriter& json, const Problem& problem, const std::vector<Assignments>& all, Id id) {
  const Class& taught = problem.classes[id];
  json.object([&] {
    json.member("course", tr("Course {}", problem.courses[taught.course].id));
    json.member("name", tr_for("as a label", "class {}", taught.id));
    json.key("professors").array([] {});
    json.key("cells").array([&] {
      json.value(cell_across(all, id, [](const Assignment& one) {
        return format_weeks(one.span != nullptr ? one.span->weeks : 0, ", ");
      }));
      json.value(
          cell_across(all, id, [](const Assignment& one) { return std::to_string(one.students.size()); }));
      json.value(std::to_string(taught.limit));
    });
  });
}

Text room_label(const Problem& problem, Id room) {
  return room < problem.rooms.size() ? tr("Room {}", problem.rooms[room].id) : tr("No room");
}

/// Classes with no room have the view after the last room's.
Id view_of(const Problem& problem, const Assignment& one) {
  return std::min(one.room, static_cast<Id>(problem.rooms.size()));
}

/// `in_use` marks the views of any solution, so that all have the same.
void write_room_views(JsonWriter& json, const Problem& problem, const Assignments& all,
                      const std::vector<bool>& in_use, const PageViolations& violations) {
  std::vector<std::vector<Id>> held(in_use.size());
  for (Id id = 0; id < all.size(); ++id) held[view_of(problem, all[id])].push_back(id);
  json.key("views").array([&] {
    for (Id room = 0; room < held.size(); ++room)
      if (in_use[room])
        json.object([&] { write_view(json, "room", room_label(problem, room), held[room], violations); });
  });
}

void write_places(JsonWriter& json, const Problem& problem, const Assignments& all,
                  const std::vector<bool>& in_use, const PageViolations& violations) {
  json.key("meetings").array(all, [&](const Assignment& one) {
    json.array([&] {
      if (one.span == nullptr) return;
      write_meeting(json, one.span->days, one.span->start * minutes_in_slot, one.span->end * minutes_in_slot,
                    room_label(problem, one.room).in(json.language()));
    });
  });
  write_room_views(json, problem, all, in_use, violations);
}

}  // namespace

std::string solution_page(const Problem& problem, std::span<const NamedSolution> solutions,
                          const Language& language) {
  std::vector<Assignments> all;
  std::vector<bool> in_use(problem.rooms.size() + 1);
  for (const NamedSolution& named : solutions)
    for (const Assignment& one : all.emplace_back(assignments(problem, *named.solution.data)))
      in_use[view_of(problem, one)] = true;
  const auto write_classes = [&](JsonWriter& json) {
    // The scripts know a semester's column `weeks` by that name, and translate it themselves.
    json.key("columns").values(
        std::array{Text("weeks"), tr_for("column", "students"), tr_for("column", "limit")});
    json.key("sections").array([&] {
      for (Id id = 0; id < problem.classes.size(); ++id) write_class(json, problem, all, id);
    });
  };
  return competition_page(
      problem.name, problem.classes.size(), solutions, write_classes,
      [&](JsonWriter& json, std::size_t i, const PageViolations& violations) {
        write_places(json, problem, all[i], in_use, violations);
      },
      language);
}

}  // namespace horario::detail::itc
