// Rules on professors and rooms: they are in one place at a time, and sometimes away.
#include <algorithm>
#include <map>

#include "base/describe.hpp"
#include "check/rules.hpp"

namespace horario::detail {
namespace {

using SectionsByRoom = std::map<std::string_view, std::vector<Id>>;

SectionsByRoom sections_by_room(const Schedule& schedule) {
  SectionsByRoom rooms;
  for (Id section = 0; section < schedule.size(); ++section) {
    if (schedule.placed(section) && !schedule.room(section).empty())
      rooms[schedule.room(section)].push_back(section);
  }
  return rooms;
}

template <class OnClash>
void for_each_clash(const Schedule& schedule, std::span<const Id> sections, OnClash on_clash) {
  for (std::size_t a = 0; a < sections.size(); ++a) {
    for (std::size_t b = a + 1; b < sections.size(); ++b) {
      if (schedule.clash(sections[a], sections[b])) on_clash(sections[a], sections[b]);
    }
  }
}

std::string both_sections_on(const Schedule& schedule, Id a, Id b) {
  return section_label(schedule.semester(), a) + " and " + section_label(schedule.semester(), b) + " on " +
         schedule.shared_time(a, b);
}

std::vector<Id> shared_professors(const Section& a, const Section& b) {
  std::vector<Id> shared;
  for (const Id professor : a.professors) {
    if (std::count(b.professors.begin(), b.professors.end(), professor) > 0) shared.push_back(professor);
  }
  return shared;
}

}  // namespace

void check_professors(const Schedule& schedule, Violations& violations) {
  const Semester& semester = schedule.semester();
  for (Id professor = 0; professor < semester.professors.size(); ++professor) {
    for_each_clash(schedule, schedule.taught_by(professor), [&](Id a, Id b) {
      // A pair is one violation, however many professors it shares.
      const std::vector<Id> shared = shared_professors(semester.sections[a], semester.sections[b]);
      if (shared.front() != professor) return;
      std::vector<std::string> names;
      for (const Id id : shared) names.push_back(semester.professors[id]);
      const char* verb = names.size() == 1 ? " has " : " have ";
      violations.push_back({"professor", join_list(names) + verb + both_sections_on(schedule, a, b), {a, b}});
    });
  }
}

void check_rooms(const Schedule& schedule, Violations& violations) {
  for (const auto& room : sections_by_room(schedule)) {
    for_each_clash(schedule, room.second, [&](Id a, Id b) {
      violations.push_back(
          {"room", "Room " + std::string(room.first) + " has " + both_sections_on(schedule, a, b), {a, b}});
    });
  }
}

double check_unavailable(const Schedule& schedule, Violations& violations) {
  const Semester& semester = schedule.semester();
  if (semester.unavailable.empty()) return 0;
  SectionsByRoom rooms = sections_by_room(schedule);
  std::map<Id, std::vector<std::string>>
      absences;  // A section is one violation, however many rows it breaks.
  double cost = 0;
  for (const Unavailable& row : semester.unavailable) {
    for (const Id section :
         row.professor ? schedule.taught_by(*row.professor) : std::span<const Id>(rooms[row.room])) {
      if (!meets_during(schedule.block(section), row.span)) continue;
      if (row.cost) {
        cost += *row.cost;
      } else {
        const std::string who = row.professor ? semester.professors[*row.professor] : "room " + row.room;
        absences[section].push_back(who + " is unavailable on " + format_meeting(row.span));
      }
    }
  }
  for (const auto& [section, reasons] : absences) {
    violations.push_back({"unavailable",
                          section_label(semester, section) + " meets on " +
                              format_block(schedule.block(section)) + ", but " + join_list(reasons),
                          {section}});
  }
  return cost;
}

WeekLoad professor_week(const Schedule& schedule, Id professor, std::vector<Period>& periods) {
  periods.clear();
  for (const Id section : schedule.taught_by(professor)) add_periods(schedule.block(section), periods);
  std::sort(periods.begin(), periods.end());
  return measure_week(periods, schedule.semester().weights);
}

}  // namespace horario::detail
