// With a rooms table, every section that needs one has a room that holds its class and has what it needs.
#include <algorithm>
#include <unordered_map>

#include "base/describe.hpp"
#include "base/ids.hpp"
#include "base/room_wishes.hpp"
#include "check/rules.hpp"

namespace horario::detail {
namespace {

/// What is wrong with `room` for the `sections` of one class, who are `students` in all.
Texts misfits(const Semester& semester, std::span<const Id> sections, std::int64_t students,
              const Room& room) {
  Texts faults;
  if (students > room.capacity)
    faults.push_back(tr_for("room", "holds {} of its {} students", room.capacity, students));
  Ids named;
  for (const Id id : sections)
    for (const Id need : semester.sections[id].needs) {
      if (lists(room.features, need) || lists(named, need)) continue;
      named.push_back(need);
      faults.push_back(tr_for("room", "has no {}", semester.features[need]));
    }
  return faults;
}

}  // namespace

void check_roomless(const Schedule& schedule, Violations& violations) {
  if (schedule.semester().rooms.empty()) return;
  for (Id id = 0; id < schedule.size(); ++id)
    if (schedule.placed(id) && schedule.room(id).empty() && !may_lack_room(schedule.semester().sections[id]))
      violations.push_back(
          violation("room_fit", tr("{} has no room", section_label(schedule.semester(), id)), {id}));
}

double check_room_fit(const Schedule& schedule, Violations& violations) {
  const Semester& semester = schedule.semester();
  if (semester.rooms.empty()) return 0;
  std::unordered_map<std::string_view, const Room*> rooms;
  for (const Room& room : semester.rooms) rooms.emplace(room.name, &room);
  std::vector<std::vector<Id>> labelled(semester.meets_with.size());
  for (Id id = 0; id < schedule.size(); ++id)
    if (const auto label = semester.sections[id].meets_with) labelled[*label].push_back(id);

  std::int64_t empty_seats = 0;
  std::int64_t rooms_passed_over = 0;
  for (Id id = 0; id < schedule.size(); ++id) {
    if (schedule.placed(id)) rooms_passed_over += rank_of_room(semester.sections[id], schedule.room(id));
    if (!schedule.placed(id) || schedule.room(id).empty()) continue;
    const auto label = semester.sections[id].meets_with;
    const auto together = label ? std::span<const Id>(labelled[*label]) : std::span<const Id>(&id, 1);
    std::int64_t students = 0;
    for (const Id member : together) students += semester.sections[member].size;
    const std::size_t before = violations.size();
    for (const Stay& stay : schedule.stays(id)) {
      const auto room = rooms.find(stay.room);
      const auto faults = room == rooms.end() ? Texts{tr_for("room", "is not in the rooms table")}
                                              : misfits(semester, together, students, *room->second);
      if (faults.empty()) continue;
      violations.push_back(violation(
          "room_fit",
          tr("{} meets in {}, which {}", section_label(semester, id), stay.room, and_list(faults)), {id}));
      break;
    }
    if (const auto room = rooms.find(schedule.room(id));
        violations.size() == before && id == together.front() && room != rooms.end())
      empty_seats += room->second->capacity - students;
  }
  return semester.weights.empty_seat * static_cast<double>(empty_seats) +
         semester.weights.room_choice * static_cast<double>(rooms_passed_over);
}

}  // namespace horario::detail
