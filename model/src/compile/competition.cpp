#include "compile/competition.hpp"

#include "constraints/kinds.hpp"
#include "constraints/measures/measures.hpp"
#include "constraints/pairs/pair_rules.hpp"

namespace horario::detail::itc {
namespace {

Meeting meeting_of(const Span& span) { return {span.days, span.start, span.end}; }
double priced(std::int64_t weight, int penalty) { return static_cast<double>(weight * penalty); }

/// It starts where a typical broken preference of the dearest kind is often accepted, and ends where even the
/// cheapest seldom is.
Tuning tuning_for(const Problem& problem) {
  const double conflict = priced(problem.weights.student, problem.students.empty() ? 0 : 1);
  // Students come in groups, so one clash costs several conflicts.
  double typical = std::max(1.0, 3 * conflict);
  double least = conflict > 0 ? conflict : forbidden;
  std::array<std::pair<double, double>, 3> sums{};
  const auto add = [&](std::size_t kind, std::int64_t weight, const auto& items) {
    for (const auto& item : items) {
      const double cost = priced(weight, item.penalty);
      sums[kind].first += cost;
      sums[kind].second += item.penalty > 0 ? 1 : 0;
      if (cost > 0) least = std::min(least, cost);
    }
  };
  for (const Class& entry : problem.classes) {
    add(0, problem.weights.time, entry.times);
    add(1, problem.weights.room, entry.rooms);
  }
  add(2, problem.weights.distribution, problem.distributions);
  for (const auto& [sum, count] : sums) typical = std::max(typical, sum / std::max(count, 1.0));
  return {0.8 * typical, std::max(0.15 * std::min(least, typical), typical / 375),
          [](std::size_t classes) { return 80'000 * static_cast<double>(classes); }, 25};
}

}  // namespace

CompiledProblem::CompiledProblem(const Problem& source) : problem(source), instance_(list_times()) {
  instance_.events = static_cast<Event>(problem.classes.size());
  instance_.tuning = tuning_for(problem);
  instance_.travel = problem.travel;
  instance_.farthest = problem.travel.empty() ? 0 : std::ranges::max(problem.travel);
  for (const Room& room : problem.rooms) {
    ValueSet& closed = instance_.closed.emplace_back(room.unavailable.empty() ? 0 : instance_.times.size());
    for (const Span& away : room.unavailable)
      closed |= instance_.times.overlapping(meeting_of(away), away.weeks);
  }
  add_options();
  add_distributions();
  if (!problem.students.empty()) add_students();
}

Times CompiledProblem::list_times() {
  std::vector<Block> blocks;
  std::vector<Weeks> weeks;
  int day_length = 0;
  for (const Class& entry : problem.classes)
    for (const TimeChoice& time : entry.times) {
      if (!times_.try_emplace(time.span, static_cast<Time>(blocks.size())).second) continue;
      blocks.push_back({meeting_of(time.span)});
      weeks.push_back(time.span.weeks);
      day_length = std::max<int>(day_length, time.span.end);
    }
  return {std::move(blocks), std::move(weeks), day_length};
}

void CompiledProblem::add_options() {
  std::vector<std::vector<Option>> times(instance_.events);
  std::vector<std::vector<Option>> rooms{{{no_room}}};
  std::vector<Member> users;
  for (Event event = 0; event < instance_.events; ++event) {
    const Class& entry = problem.classes[event];
    std::vector<Option> own;
    for (const RoomChoice& room : entry.rooms)
      own.push_back({room.room, priced(problem.weights.room, room.penalty)});
    std::ranges::stable_sort(own, {}, &Option::cost);
    for (const TimeChoice& time : entry.times)
      times[event].push_back({times_.at(time.span), priced(problem.weights.time, time.penalty)});
    std::erase_if(times[event], [&](const Option& time) {
      return std::ranges::all_of(own,
                                 [&](const Option& room) { return instance_.is_closed(room.id, time.id); });
    });
    const bool needs_room = !own.empty() && own.front().id != none;
    instance_.room_list_of.push_back(needs_room ? static_cast<Id>(rooms.size()) : 0);
    if (!needs_room) continue;
    rooms.push_back(std::move(own));
    users.push_back({event, event});
  }
  instance_.time_lists = as_lists(times);
  instance_.room_lists = as_lists(rooms);
  if (!users.empty()) instance_.constraints.push_back(room_use(instance_, std::move(users)));
}

void CompiledProblem::add_distributions() {
  // The relations are in the order of Type, and these follow them.
  const std::array measures{&days_measure(), &minutes_measure(), &gaps_measure(), &long_runs_measure()};
  static_assert(static_cast<int>(PairRule::min_gap) == static_cast<int>(Type::min_gap));
  Batch<PairRule> pairs;
  Batch<LoadRule> loads;
  for (Id id = 0; id < problem.distributions.size(); ++id) {
    const auto& [type, first, second, required, penalty, classes] = problem.distributions[id];
    const double cost = required ? forbidden : priced(problem.weights.distribution, penalty);
    const auto add = [&, &members = classes](auto& batch) {
      for (Id course = 0; course < members.size(); ++course) batch.add_member({members[course], course});
    };
    if (cost == 0) continue;
    if (type < Type::max_days) {
      pairs.add({{Origin::rule, id},
                 static_cast<PairRule::Relation>(type),
                 type >= Type::work_day ? first : 0,
                 cost});
      add(pairs);
    } else {
      loads.add(
          {.origin = {Origin::rule, id},
           .measure = measures[static_cast<std::size_t>(type) - static_cast<std::size_t>(Type::max_days)],
           .amount = first,
           .each_day = type != Type::max_days,
           .gap = second,
           .weeks = all_weeks >> (64 - problem.weeks),
           .cost = required ? forbidden : penalty,
           .divisor = type == Type::max_days ? 1 : problem.weeks,
           .scale = priced(problem.weights.distribution, 1)});
      add(loads);
    }
  }
  if (pairs.size() != 0) instance_.constraints.push_back(pair_rules(std::move(pairs)));
  if (loads.size() != 0) instance_.constraints.push_back(load_rules(instance_, std::move(loads)));
}

void CompiledProblem::add_students() {
  for (Event event = 0; event < instance_.events; ++event) {
    const Class& entry = problem.classes[event];
    catalog_.push_back({0, {{event, 0}}, entry.parent == none ? Ids() : Ids{entry.parent}, entry.limit});
  }
  demand.catalog = &catalog_;
  for (Id subparts = 0; const Course& course : problem.courses) {
    std::vector<Plan>& plans = demand.courses.emplace_back();
    for (const auto& config : course.configs) {
      Plan& plan = plans.emplace_back(Plan{&catalog_});
      for (const std::vector<Id>& subpart : config) {
        for (const Id id : subpart) catalog_[id].course = subparts;
        plan.slots.push_back({subparts++, subpart});
      }
    }
  }
  for (const Student& student : problem.students) demand.students.push_back(student.courses);
  demand.conflict = priced(problem.weights.student, 1);
  instance_.constraints.push_back(students(demand));
}

Solution CompiledProblem::solution(const detail::Solution& solution, const Solution* /*like*/) const {
  Solution result;
  for (Event event = 0; event < instance_.events; ++event) {
    const Class& entry = problem.classes[event];
    const auto time =
        std::ranges::find(entry.times, instance_.times.hull(solution.places[event].time), &TimeChoice::span);
    const auto room = std::ranges::find(entry.rooms, solution.places[event].room, &RoomChoice::room);
    result.choices.push_back(
        {static_cast<Id>(time - entry.times.begin()), static_cast<Id>(room - entry.rooms.begin())});
  }
  for (auto events = solution.enrolments.begin(); const Student& student : problem.students) {
    std::vector<Id>& classes = result.enrolments.emplace_back();
    for (const auto end = events + std::ssize(student.courses); events != end; ++events)
      classes.insert(classes.end(), events->begin(), events->end());
  }
  return result;
}

Homes CompiledProblem::homes(const Solution& old) const {
  std::vector<Home> wanted;
  for (Event event = 0; event < instance_.events; ++event)
    if (const auto [time, room] = old.choices[event]; time != none && room != none)
      wanted.push_back(
          {event,
           {times_.at(problem.classes[event].times[time].span), problem.classes[event].rooms[room].room}});
  return {instance_, wanted};
}

std::vector<Id> CompiledProblem::moved(const Solution& old, const Solution& now) {
  std::vector<Id> ids;
  for (Id id = 0; id < now.choices.size(); ++id)
    if (old.choices[id] != now.choices[id]) ids.push_back(id);
  return ids;
}

std::vector<detail::Choice> CompiledProblem::enrolments(const Solution& old) const {
  std::vector<detail::Choice> all;
  for (Id student = 0; student < problem.students.size(); ++student)
    for (const Id course : problem.students[student].courses)
      std::ranges::copy_if(old.enrolments[student], std::back_inserter(all.emplace_back()),
                           [&](Id id) { return problem.classes[id].course == course; });
  return all;
}

}  // namespace horario::detail::itc
