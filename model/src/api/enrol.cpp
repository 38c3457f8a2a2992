// Students are given sections of a timetable whose times are settled.
#include <horario/model/read.hpp>
#include <limits>
#include <set>
#include <span>
#include <string>
#include <vector>

#include <stop_token>
#include "api/enrol.hpp"
#include "base/parts.hpp"
#include "check/pins.hpp"
#include "compile/semester.hpp"
#include "explain/excerpt.hpp"
#include "search/annealing.hpp"

namespace horario {
namespace {

/// Puts the room of each section in the table, where it holds anything. Those with none share one.
void open_rooms(Semester& part) {
  std::set<std::string> names;
  for (const Room& room : part.rooms) names.insert(room.name);
  for (Section& section : part.sections) {
    if (section.room.empty()) section.room = std::string(1, '\0');
    if (names.insert(section.room).second) part.rooms.push_back({section.room, 0, {}});
  }
  for (Room& room : part.rooms) room.capacity = std::numeric_limits<int>::max();
}

/// The `placed` sections pinned where they are, with no rule that they could break. Rooms matter only to
/// travel.
Semester held_in_place(const Semester& semester, const Timetable& timetable, std::span<const Id> placed) {
  Semester part = detail::with_only(semester, placed);
  part.cohorts.clear();
  part.rules.clear();
  part.unavailable.clear();
  std::vector<const Placement*> of_class(semester.meets_with.size());
  for (Id id = 0; id < placed.size(); ++id) {
    Section& section = part.sections[id];
    const Placement& placement = timetable.placements[placed[id]];
    section.pin = placement.block;
    section.room = semester.travel.empty() ? "" : placement.room;
    section.professors = section.candidates = section.needs = {};
    if (!section.meets_with) continue;
    const Placement*& first = of_class[*section.meets_with];
    if (first == nullptr) first = &placement;
    if (*first != placement) section.meets_with.reset();
  }
  if (semester.travel.empty())
    part.rooms.clear();
  else
    open_rooms(part);
  return part;
}

}  // namespace

void detail::enrol_within(std::optional<std::chrono::duration<double>> limit, const Semester& semester,
                          Timetable& timetable) {
  const auto start = std::chrono::steady_clock::now();
  timetable.enrolments.clear();
  if (semester.students.empty()) return;
  std::vector<Id> placed;
  for (Id id = 0; id < semester.sections.size(); ++id)
    if (!timetable.placements.at(id).block.empty()) placed.push_back(id);
  if (placed.empty()) return;
  const Semester part = held_in_place(semester, timetable, placed);
  const detail::CompiledSemester compiled(part, detail::CompiledSemester::Repeats::merged, false);
  const detail::Instance& instance = compiled.instance;
  detail::Solution solution;
  for (detail::Event event = 0; event < instance.events; ++event)
    instance.for_each_time(event, [&](const detail::Option& time) {
      solution.places.push_back({time.id, instance.rooms_of(event).front().id});
    });
  solution.enrolments = compiled.seats_like({});

  // A time limit of the run's own would be used up, however soon the usual work is done.
  std::stop_source late;
  const auto watch_clock = [&](const Progress& /*progress*/) {
    if (limit && std::chrono::steady_clock::now() - start > *limit) late.request_stop();
  };
  SolveOptions options;
  options.search.stop = late.get_token();
  options.progress = watch_clock;
  watch_clock({});
  detail::Run run(options);
  const double work = 100'000 + 500 * static_cast<double>(solution.enrolments.size());
  solution = detail::anneal(
      instance, std::move(solution),
      {work / instance.tuning.work(instance.events), {}, {}, detail::Assignment::Use::sectioning}, run);
  timetable.enrolments = compiled.enrolments(solution);
  for (Enrolment& enrolment : timetable.enrolments)
    for (Id& id : enrolment.sections) id = detail::first_part(semester, placed[id]);
}

void enrol(const Semester& semester, Timetable& timetable) {
  detail::enrol_within(std::nullopt, semester, timetable);
}

Timetable pinned_timetable(const Semester& semester) {
  Timetable timetable;
  timetable.placements.reserve(semester.sections.size());
  for (const Section& section : semester.sections)
    timetable.placements.push_back({section.pin, section.room});
  if (semester.students.empty()) return timetable;
  // A section with no time of its own meets when its class does.
  Timetable joined = timetable;
  std::vector<const Block*> of_class(semester.meets_with.size());
  for (const Section& section : semester.sections)
    if (section.meets_with && !section.pin.empty()) of_class[*section.meets_with] = &section.pin;
  for (Id id = 0; id < semester.sections.size(); ++id)
    if (const auto label = semester.sections[id].meets_with;
        label && of_class[*label] != nullptr && semester.sections[id].pin.empty())
      joined.placements[id].block = *of_class[*label];
  enrol(semester, joined);
  timetable.enrolments = std::move(joined.enrolments);
  return timetable;
}

Report check(const Semester& semester) {
  return detail::check_pins(
      semester, semester.students.empty() ? std::vector<Enrolment>() : pinned_timetable(semester).enrolments);
}

}  // namespace horario
