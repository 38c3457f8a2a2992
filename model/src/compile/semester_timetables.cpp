// Timetables of a semester, to and from places.
#include <map>
#include <stdexcept>

#include "base/courses.hpp"
#include "compile/semester.hpp"

namespace horario::detail {

Timetable CompiledSemester::timetable(std::span<const Place> places) const {
  Timetable result;
  result.placements.reserve(class_of_.size());
  for (Id id = 0; id < class_of_.size(); ++id) {
    const auto [time, room] = places[class_of_[id]];
    result.placements.push_back(
        {time == no_time ? Block() : block(time), std::string(room < any_room ? room_name(room) : "")});
    if (time != no_time && !candidates_of(id).empty())
      result.appointments.push_back({id, instance_.teacher_of(class_of_[id], time)});
  }

  return result;
}

Homes CompiledSemester::homes(const Timetable& old) const {
  if (old.placements.size() != semester.sections.size())
    throw std::invalid_argument("horario: `from` needs one placement for each section of the semester");
  std::map<Block, Time> times{{Block(), no_time}};
  for (Time time = 0; time < width(); ++time) times.emplace(block(time), time);
  std::map<std::string_view, Id> rooms{{"", any_room}};
  for (Id room = 0; room < instance_.rooms(); ++room) rooms.emplace(room_name(room), room);
  // Parts of a section that are one class move as one.
  const auto repeats_part = [&](Id id) {
    const Section& part = semester.sections[id];
    const auto is_it = [&](Id other) {
      return other < id && semester.sections[other].part_of == part.part_of &&
             old.placements[other] == old.placements[id];
    };
    return part.part_of && std::ranges::any_of(members(class_of(id)), is_it);
  };
  std::vector<Home> wanted;
  for (Event event = 0; event < instance_.events; ++event)
    for (const Id section : members(event)) {
      if (repeats_part(section)) continue;
      // A class that is given no room does not move by losing one.
      const auto time = times.find(old.placements[section].block);
      const auto room =
          rooms.find(instance_.rooms_of(event).front().id == no_room ? std::string_view()
                                                                     : old.placements[section].room);
      if (time == times.end() || room == rooms.end()) continue;
      Place place{time->second, room->second};
      // One that may go without a room is at home with none.
      for (const Option& option : instance_.rooms_of(event))
        if (place.room == any_room && instance_.is_blank(option.id)) place.room = option.id;
      wanted.push_back(home_of(old, section, place));
    }
  return {instance_, wanted};
}

std::vector<Id> CompiledSemester::roles() const {
  using List = std::vector<Id>;
  std::vector<List> ties(semester.sections.size());
  Id next = 0;
  const auto tie = [&](const Ids& sections, Id mark) {
    for (const Id section : sections) ties[section].push_back(mark);
  };
  for (const Cohort& cohort : semester.cohorts)
    for (const Ids& course : cohort.courses) tie(course, next++);
  for (const Rule& rule : semester.rules) {
    // A rule treats alike the sections that it lists singly, unless their order matters.
    const Id singles = next++;
    const bool has_order = rule.kind == Rule::Kind::before || rule.when == Rule::Condition::in_order;
    for (const Ids& course : rule.courses) tie(course, course.size() == 1 && !has_order ? singles : next++);
  }
  std::map<std::pair<bool, std::vector<std::string>>, Ids> with_wishes;
  for (Id id = 0; id < ties.size(); ++id)
    if (const Section& section = semester.sections[id]; section.roomless || !section.prefers.empty())
      with_wishes[{section.roomless, section.prefers}].push_back(id);
  for (const auto& entry : with_wishes) tie(entry.second, next++);
  for (const Unavailable& row : semester.unavailable) tie({row.sections.begin(), row.sections.end()}, next++);
  // What goes with another section, or is part of one, has no twin.
  for (Id id = 0; id < ties.size(); ++id) {
    if (semester.sections[id].part_of || !semester.sections[id].goes_with.empty()) tie({id}, next++);
    tie(semester.sections[id].goes_with, next++);
  }
  const auto sorted = [](const auto& ids) {
    List list(ids.begin(), ids.end());
    std::sort(list.begin(), list.end());
    return list;
  };
  const auto number = [](auto& known, auto key) {
    return known.try_emplace(std::move(key), static_cast<Id>(known.size())).first->second;
  };
  std::map<
      std::tuple<std::string_view, std::array<List, 5>, std::optional<int>, Id, Block, std::string_view, int>,
      Id>
      of_sections;
  std::map<const Season*, Id> of_seasons;
  std::map<List, Id> of_classes;
  List roles;
  for (Event event = 0; event < instance_.events; ++event) {
    List own;
    for (const Id id : members(event)) {
      const Section& s = semester.sections[id];
      const bool rooms = !semester.rooms.empty();
      const std::array lists{sorted(s.professors), sorted(s.candidates), sorted(s.structures), ties[id],
                             rooms ? sorted(s.needs) : List()};
      own.push_back(number(of_sections,
                           decltype(of_sections)::key_type(s.course, lists, s.term,
                                                           number(of_seasons, season_of(id)), s.pin, s.room,
                                                           !semester.students.empty() ? seats_of(s)
                                                           : rooms                    ? s.size
                                                                                      : 0)));
    }
    roles.push_back(number(of_classes, sorted(own)));
  }
  return roles;
}

}  // namespace horario::detail
