#include "compile/curriculum.hpp"

#include <map>
#include <numeric>
#include <set>

#include "constraints/kinds.hpp"
#include "constraints/pairs/pair_rules.hpp"

namespace horario::detail::ctt {
namespace {

Times list_periods(const Problem& problem) {
  std::vector<Block> blocks;
  for (Id day = 0; day < problem.days; ++day)
    for (Id period = 0; period < problem.periods; ++period)
      blocks.push_back({Meeting{static_cast<Days>(1U << day), static_cast<Minute>(period),
                                static_cast<Minute>(period + 1)}});
  return {std::move(blocks), {}, static_cast<int>(problem.periods)};
}

/// The more curricula a lecture is in, the more one move can cost, and the sooner it is frozen in place.
double hottest(const Problem& problem) {
  double memberships = 0;
  for (const auto& curriculum : problem.curricula)
    for (const Id course : curriculum.courses) memberships += problem.courses[course].lectures;
  return 0.7 * isolated_lecture_cost *
         std::max(2.0, memberships / static_cast<double>(std::max<std::size_t>(problem.course_of.size(), 1)));
}

}  // namespace

CompiledCurriculum::CompiledCurriculum(const Problem& source)
    : problem(source), instance_(list_periods(source)) {
  instance_.events = static_cast<Event>(problem.course_of.size());
  instance_.tuning = {.hot = hottest(problem),
                      .cold = 0.1,
                      .work = [](std::size_t lectures) { return 500'000 * static_cast<double>(lectures); },
                      .kempe_percent = 97};
  (void)instance_.times.table();
  add_options();
  add_rules();
}

void CompiledCurriculum::add_options() {
  std::vector<Member> users;
  for (Event event = 0; event < instance_.events; ++event) {
    ValueSet& open = instance_.time_sets.emplace_back(ValueSet::all(instance_.times.size()));
    for (const Time time : problem.courses[problem.course_of[event]].closed) open.erase(time);
    instance_.room_list_of.push_back(1 + problem.course_of[event]);
    users.push_back({event, event});
  }
  instance_.closed.assign(problem.rooms.size(), ValueSet(0));
  std::vector<Id> by_size(problem.rooms.size());
  std::iota(by_size.begin(), by_size.end(), 0);
  std::ranges::stable_sort(by_size, {}, [this](Id room) { return problem.rooms[room].seats; });
  instance_.room_lists = Lists<Option>(1 + problem.courses.size(), [&](auto add) {
    add(0, Option{no_room});
    for (Id list = 1; const Course& course : problem.courses) {
      std::vector<Option> rooms;
      for (const Id room : by_size)
        rooms.push_back({room, std::max<double>(0, course.students - problem.rooms[room].seats)});
      std::ranges::stable_sort(rooms, {}, &Option::cost);
      for (const Option& room : rooms) add(list, room);
      ++list;
    }
  });
  if (!users.empty()) instance_.constraints.push_back(room_use(instance_, std::move(users)));
}

void CompiledCurriculum::add_rules() {
  const auto add = [](auto& batch, const auto& head, const std::vector<Event>& events) {
    if (!events.empty()) batch.add(head);
    for (const Event event : events) batch.add_member({event, event - events.front()});
  };
  Batch<PairRule> pairs;
  std::set<std::vector<Event>> kept_apart;
  const auto keep_apart = [&](Origin origin, const std::vector<Event>& events) {
    if (events.size() > 1 && kept_apart.insert(events).second)
      add(pairs, PairRule{origin, PairRule::apart, 0, forbidden}, events);
  };
  // Curricula with the same lectures are one term.
  std::map<std::vector<Event>, Isolation> distinct;
  for (Id id = 0; id < problem.curricula.size(); ++id) {
    std::vector<Event> events = problem.lectures_of(problem.curricula[id].courses);
    sort_unique(events);
    keep_apart({Origin::cohort, id}, events);
    distinct.try_emplace(events, Isolation{{Origin::cohort, id}, 0}).first->second.cost +=
        isolated_lecture_cost;
  }
  for (Id id = 0; id < problem.teachers.size(); ++id)
    keep_apart({Origin::professor, id}, problem.lectures_of(problem.teachers[id].courses));
  Batch<Isolation> curricula;
  for (const auto& [events, head] : distinct) add(curricula, head, events);
  Batch<Variety> days;
  Batch<Variety> rooms;
  for (Id id = 0; id < problem.courses.size(); ++id) {
    const std::vector<Event> events = problem.lectures_of({id});
    keep_apart({Origin::course, id}, events);
    if (const int least = problem.courses[id].least_days; least > 1)
      add(days, Variety{{Origin::course, id}, least, missing_day_cost}, events);
    if (events.size() > 1) add(rooms, Variety{{Origin::course, id}, 1, 1}, events);
  }
  instance_.constraints.push_back(pair_rules(std::move(pairs)));
  instance_.constraints.push_back(variety(Variety::days, std::move(days)));
  instance_.constraints.push_back(isolation(std::move(curricula)));
  instance_.constraints.push_back(variety(Variety::rooms, std::move(rooms)));
}

Solution CompiledCurriculum::solution(const detail::Solution& solution, const Solution* like) const {
  std::vector<Lecture> lectures;
  for (Event event = 0; event < instance_.events; ++event)
    lectures.push_back({problem.course_of[event], solution.places[event].time, solution.places[event].room});
  std::ranges::sort(lectures);
  // The second pass matters only if `like` has a course twice at one time, in two rooms.
  for (const bool same_room : {false, true})
    for (Event event = 0; like != nullptr && event < instance_.events; ++event) {
      const Lecture& model = like->lectures[event];
      const Course& course = problem.courses[model.course];
      for (Lecture& twin : std::span(lectures).subspan(course.first, course.lectures))
        if (same_room ? twin == model : twin.time == model.time) std::swap(twin, lectures[event]);
    }
  return {std::move(lectures)};
}

Homes CompiledCurriculum::homes(const Solution& old) const {
  std::vector<std::vector<Place>> places(problem.courses.size());
  for (const auto& [course, time, room] : old.lectures)
    if (time != none) places[course].push_back({time, room});
  // Twins may be numbered in any order, so one home each loses nothing. If the course had some too many, any
  // may be the ones to go, so a lecture also has the next so many.
  std::vector<Home> wanted;
  for (Event event = 0; event < instance_.events; ++event) {
    const Course& course = problem.courses[problem.course_of[event]];
    const std::vector<Place>& own = places[problem.course_of[event]];
    const std::size_t first = event - course.first;
    const std::size_t last = first + own.size() - std::min<std::size_t>(own.size(), course.lectures);
    for (std::size_t i = first; i <= last && i < own.size(); ++i) wanted.push_back({event, own[i]});
  }
  return {instance_, wanted};
}

std::vector<Id> CompiledCurriculum::moved(const Solution& old, const Solution& now) {
  const std::set<Lecture> before(old.lectures.begin(), old.lectures.end());
  std::vector<Id> ids;
  for (Id id = 0; id < now.lectures.size(); ++id)
    if (!before.contains(now.lectures[id])) ids.push_back(id);
  return ids;
}

}  // namespace horario::detail::ctt
