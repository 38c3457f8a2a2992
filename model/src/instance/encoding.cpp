#include "instance/encoding.hpp"

#include "instance/running.hpp"

namespace horario::detail {
namespace {

engine::Conflicts widened_table(const engine::Conflicts& table, Value width) {
  if (table.width() == width) return table;
  return engine::Conflicts::from_symmetric_rows(width, [&](Value value, std::span<Word> row) {
    std::fill(row.begin(), row.end(), 0);
    if (value < table.width()) std::copy(table.row(value).begin(), table.row(value).end(), row.begin());
  });
}

}  // namespace

Encoding::Encoding(const Instance& source, const EncodeOptions& how)
    : instance(source),
      options(how),
      problem(std::max(source.times.size(), how.native_only ? 0 : source.rooms())),
      overlap_(widened_table(source.times.table(), problem.width())) {
  add_times();
  if (!options.native_only && instance.rooms() > 1) add_rooms();
  for (const auto& constraints : instance.constraints) constraints->post(*this);
}

void Encoding::add_times() {
  if (options.presence.empty())
    problem.reserve(instance.events);
  else
    time_vars_.assign(instance.events, no_var);
  const bool as_they_are = !instance.time_sets.empty() && problem.width() == instance.times.size();
  for (Event event = 0; event < instance.events; ++event) {
    if (!options.presence.empty()) {
      if (options.presence[event] == Presence::absent) continue;
      time_vars_[event] = problem.variables();
    }
    if (!options.held.empty() && options.held[event].time != no_time)
      problem.add_variable(ValueSet(problem.width(), {options.held[event].time}));
    else if (as_they_are)
      problem.add_variable(instance.time_sets[event]);
    else
      problem.add_variable(widen(instance.times_of(event)));
  }
}

void Encoding::add_rooms() {
  room_vars_.assign(instance.events, no_var);
  for (Event event = 0; event < instance.events; ++event) {
    if (!present(event) || instance.rooms_of(event).size() < 2) continue;
    ValueSet rooms(problem.width());
    if (!options.held.empty() && options.held[event].room < any_room)
      rooms.insert(options.held[event].room);
    else
      for (const Option& room : instance.rooms_of(event)) rooms.insert(room.id);
    room_vars_[event] = problem.add_variable(rooms);
  }
}

const engine::Conflicts& Encoding::overlap(Days days) {
  if (days == every_day) return overlap_;
  if (!overlap_on_.contains(days))
    overlap_on_.emplace(days, widened_table(instance.times.within_gap_of(0, days), problem.width()));
  return overlap_on_.at(days);
}

void Encoding::no_overlap(Scope scope) {
  if (time_vars_.empty()) return no_overlap_of_vars(scope);
  boost::container::small_vector<Member, 32> vars;
  for (const Member& member : scope)
    if (present(member.event)) vars.push_back({time_var(member.event), 0, member.season});
  no_overlap_of_vars({vars.data(), vars.size()});
}

void Encoding::no_overlap_of_vars(Scope vars) {
  if (vars.size() < 2) return;
  if (!instance.plain)
    return for_each_running(vars, [this](Scope running, Days days) {
      problem.no_overlap(events_of(running), running.size() > 1 ? overlap(days) : overlap_);
    });
  boost::container::small_vector<Var, 64> group(vars.size(), boost::container::default_init);
  std::transform(vars.begin(), vars.end(), group.begin(), [](const Member& member) { return member.event; });
  problem.no_overlap({group.data(), group.size()}, overlap_);
}

Var Encoding::add_witness(const ValueSet& times, Scope course) {
  const Var witness = problem.add_variable(times);
  witnessed_.resize(witness + 1);
  witnessed_[witness] = course;
  return witness;
}

void Encoding::hint(std::span<const Place> places) {
  for (Event event = 0; event < places.size(); ++event) {
    if (present(event) && places[event].time != no_time) problem.hint(time_var(event), places[event].time);
    if (room_var(event) != no_var && places[event].room < any_room)
      problem.hint(room_var(event), places[event].room);
  }
}

std::vector<Place> Encoding::read(std::span<const Value> values) const {
  std::vector<Place> places(instance.events);
  for (Event event = 0; event < instance.events; ++event) {
    if (!present(event)) continue;
    const std::span<const Option> rooms = instance.rooms_of(event);
    places[event] = {values[time_var(event)], rooms.size() == 1 ? rooms.front().id : any_room};
    if (room_var(event) != no_var) places[event].room = values[room_var(event)];
  }
  return places;
}

std::vector<Event> Encoding::blame(std::span<const Var> culprits, bool witnesses) const {
  std::vector<Event> owner(problem.variables(), no_var);
  for (Event event = 0; event < instance.events; ++event)
    for (const Var var : {time_var(event), room_var(event)})
      if (var != no_var) owner[var] = event;
  std::vector<Event> events;
  std::vector<bool> named(instance.events);
  const auto name = [&](Event event) {
    if (!named[event]) events.push_back(event);
    named[event] = true;
  };
  for (const Var var : culprits) {
    if (owner[var] != no_var)
      name(owner[var]);
    else if (witnesses)
      for (const Member& member : witnessed_[var]) name(member.event);
  }
  return events;
}

}  // namespace horario::detail
