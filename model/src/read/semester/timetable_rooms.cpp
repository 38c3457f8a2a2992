#include "read/semester/timetable_rooms.hpp"

#include "base/describe.hpp"
#include "base/parts.hpp"
#include "read/cells/rooms.hpp"
#include "read/semester/leading_zeros.hpp"
#include "read/sheets/record.hpp"

namespace horario::detail {

IdByName rooms_of(const Semester& semester) {
  IdByName rooms;
  for (const Room& listed : semester.rooms) rooms.try_emplace(listed.name);
  for (const Section& section : semester.sections) rooms.try_emplace(section.room);
  for (const Unavailable& away : semester.unavailable) rooms.try_emplace(away.room);
  for (const Section& section : semester.sections)
    if (semester.rooms.empty() && is_room_list(section.room))
      for (const std::string_view member : split_rooms(section.room)) rooms.try_emplace(member);
  return rooms;
}

void warn_of_second_rooms(const Semester& semester, Id first, const SectionParts& read, const Sheet& sheet,
                          const Timetable& timetable, Problems& problems) {
  if (read.parts.size() == 1) return;
  IdByName given;
  for (Id id = first, end = end_of_parts(semester, first); id != end; ++id)
    for (const Stay& stay : stays_of(timetable, id)) given.try_emplace(stay.room);
  for (const Part& part : read.parts) {
    if (part.block.empty() || part.room.empty() || !given.try_emplace(part.room).second) continue;
    Record(sheet, part.rows.front(), problems)
        .warn(Field::room,
              tr("gives {} a second room at one time, so {} is neither checked nor kept",
                 section_label(semester, first), part.room),
              tr("To hold several rooms, list them in the semester"));
  }
}

void restore_zeros_of_rooms(const Semester& semester, const Sheet& sheet, Timetable& timetable,
                            Problems& problems) {
  IdByNames known;
  for (const auto& room : rooms_of(semester)) known.try_emplace({room.first, {}});
  std::vector<TypedName> typed;
  for (const std::size_t row : sheet.rows())
    for (const Sitting& sitting : sheet.time(row).sittings)
      for (const std::string_view room : split_list(sitting.rooms)) typed.push_back({{room, {}}, row});
  const Respellings respellings = match_leading_zeros(known, typed, sheet, Field::room, problems);
  if (respellings.begin() == respellings.end()) return;
  const auto restore = [&](std::string& room) {
    if (const auto found = respellings.find({room, {}}); found != respellings.end())
      room = found->second.first;
  };
  for (Placement& placement : timetable.placements) restore(placement.room);
  for (OtherRoom& other : timetable.other_rooms) restore(other.room);
}

}  // namespace horario::detail
