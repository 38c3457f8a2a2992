#include "edit/carry_over.hpp"

#include <horario/model/check.hpp>
#include <horario/model/solve.hpp>

#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "base/locks.hpp"
#include "base/names.hpp"

namespace horario::detail {
namespace {

/// The id that each part of each section has now, by its old id.
using NewIds = std::vector<std::optional<Id>>;

NewIds match_sections(const Semester& before, const Semester& now) {
  IdByNames first_parts;
  for (Id id = 0; id < now.sections.size(); ++id)
    first_parts.try_emplace({now.sections[id].course, now.sections[id].name}, id);
  NewIds ids(before.sections.size());
  for (Id old = 0; old < ids.size(); ++old) {
    const auto found = first_parts.find({before.sections[old].course, before.sections[old].name});
    if (found == first_parts.end()) continue;
    const Id part = found->second + (old - first_part(before, old));
    if (part < end_of_parts(now, found->second)) ids[old] = part;
  }
  return ids;
}

/// The user has not moved a section that is at its pin, or has no time, so a new pin takes it along.
Placement carried_place(const Section& before, Placement place, const Section& now) {
  if (!now.pin.empty() && place.block == before.pin) place.block = now.pin;
  if (!now.room.empty() && place.room == before.room) place.room = now.room;
  return place;
}

/// A room may have been respelt in its table.
void respell_rooms(const Semester& now, Timetable& timetable) {
  IdByName listed;
  for (const Room& room : now.rooms) listed.try_emplace(room.name);
  const auto respell = [&](std::string& name) {
    if (const auto found = listed.find(name); found != listed.end()) name = found->first;
  };
  for (Placement& place : timetable.placements) respell(place.room);
  for (OtherRoom& other : timetable.other_rooms) respell(other.room);
}

/// An appointment ends if its professor is no longer a candidate.
std::vector<Appointment> carried_appointments(const Semester& before, const Timetable& timetable,
                                              const Semester& now, const NewIds& ids) {
  std::vector<Appointment> kept;
  for (const auto& [old, professor] : timetable.appointments) {
    const std::optional<Id> id = ids[old];
    if (!id || !is_vacant(now.sections[*id])) continue;
    for (const Id candidate : now.sections[*id].candidates)
      if (same_name(now.professors[candidate], before.professors[professor]))
        kept.push_back({*id, candidate});
  }
  std::ranges::sort(kept, {}, &Appointment::section);
  return kept;
}

/// Nothing if the students or their requests have changed, or one of their sections is gone.
std::optional<std::vector<Enrolment>> carried_enrolments(const Semester& before, std::vector<Enrolment> all,
                                                         const Semester& now, const NewIds& ids) {
  const auto is_same = [](const Student& a, const Student& b) {
    return a.name == b.name && a.count == b.count && a.courses == b.courses;
  };
  if (!std::ranges::equal(before.students, now.students, is_same)) return std::nullopt;
  for (Enrolment& enrolment : all) {
    for (Id& section : enrolment.sections) {
      const std::optional<Id> id = ids[section];
      if (!id) return std::nullopt;
      section = *id;
    }
  }
  return all;
}

/// Students keep their sections, unless new ones break fewer rules. False if they get new ones.
bool keep_or_enrol(const Semester& now, Timetable& timetable, std::optional<std::vector<Enrolment>> old) {
  enrol(now, timetable);
  if (!old) return false;
  Timetable kept = timetable;
  kept.enrolments = std::move(*old);
  if (check(now, kept).violations.size() > check(now, timetable).violations.size()) return false;
  timetable = std::move(kept);
  return true;
}

}  // namespace

CarriedOver carry_over(const Semester& before, const Timetable& timetable, const Semester& now) {
  const NewIds ids = match_sections(before, now);
  CarriedOver carried;
  Timetable& next = carried.timetable;
  for (const Section& section : now.sections) next.placements.push_back({section.pin, section.room});
  for (Id old = 0; old < ids.size(); ++old) {
    const Placement& place = timetable.placements[old];
    if (const std::optional<Id> id = ids[old]) {
      next.placements[*id] = carried_place(before.sections[old], place, now.sections[*id]);
      if (is_locked(before, timetable, old)) set_lock(now, next, *id, true);
    } else if (!place.block.empty()) {
      carried.dropped.push_back(section_label(before, old));
    }
  }
  // The parts of a section share its label.
  carried.dropped.erase(std::unique(carried.dropped.begin(), carried.dropped.end()), carried.dropped.end());
  for (const OtherRoom& other : timetable.other_rooms) {
    const std::optional<Id> id = ids[other.section];
    if (id && next.placements[*id] == timetable.placements[other.section])
      next.other_rooms.push_back({*id, other.meeting, other.room});
  }
  std::ranges::stable_sort(next.other_rooms, {}, &OtherRoom::section);
  respell_rooms(now, next);
  next.appointments = carried_appointments(before, timetable, now, ids);
  if (!now.students.empty())
    carried.enrolled_anew =
        !keep_or_enrol(now, next, carried_enrolments(before, timetable.enrolments, now, ids));
  return carried;
}

}  // namespace horario::detail
