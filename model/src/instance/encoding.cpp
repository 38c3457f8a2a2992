#include "instance/encoding.hpp"

#include "base/ids.hpp"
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
  events_present_ = problem.variables();
  if (options.lazy || (!options.native_only && !instance.native())) groups_of_.resize(events_present_);
  if (!options.native_only && instance.rooms() > 1) add_rooms();
  for (const auto& constraints : instance.constraints) constraints->post(*this);
}

void Encoding::add_times() {
  if (options.presence.empty())
    problem.reserve(instance.events);
  else
    time_vars_.assign(instance.events, no_var);
  const bool as_they_are =
      options.held.empty() && !instance.time_sets.empty() && problem.width() == instance.times.size();
  for (Event event = 0; event < instance.events; ++event) {
    if (!options.presence.empty()) {
      if (options.presence[event] == Presence::absent) continue;
      time_vars_[event] = problem.variables();
    }
    if (as_they_are)
      problem.add_variable(instance.time_sets[event]);
    else
      problem.add_variable(times_of(event));
  }
}

ValueSet Encoding::times_of(Event event) const {
  if (options.held.empty() || options.held[event].time == no_time) return widen(instance.times_of(event));
  return ValueSet(problem.width(), {options.held[event].time});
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
  // A strategy that chose all the rooms first would put every class in the same one.
  for (Event event = 0; event < instance.events; ++event)
    if (room_var(event) != no_var) problem.follow(room_var(event), time_var(event));
}

const engine::Conflicts& Encoding::overlap(Days days) {
  if (days == every_day) return overlap_;
  if (!overlap_on_.contains(days))
    overlap_on_.emplace(days, widened_table(instance.times.within_gap_of(0, days), problem.width()));
  return overlap_on_.at(days);
}

Days Encoding::days_of_overlap(const Word* rows) const {
  for (const auto& [days, table] : overlap_on_)
    if (table.row(0).data() == rows) return days;
  return every_day;
}

const engine::Conflicts& Encoding::table(const void* key, const std::function<bool(Time, Time)>& conflict) {
  if (tables_.contains(key)) return tables_.at(key);
  ValueSet open(problem.width());
  for (Event event = 0; event < instance.events; ++event)
    if (present(event)) open |= times_of(event);
  const auto among_open = [&](Time a, Time b) {
    return open.contains(a) && open.contains(b) && conflict(a, b);
  };
  return tables_.try_emplace(key, problem.width(), among_open).first->second;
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
      if (running.size() > 1) add_group(events_of(running), days);
    });
  boost::container::small_vector<Var, 64> group(vars.size(), boost::container::default_init);
  std::transform(vars.begin(), vars.end(), group.begin(), [](const Member& member) { return member.event; });
  add_group({group.data(), group.size()}, every_day);
}

void Encoding::add_group(std::span<const Var> vars, Days days) {
  problem.no_overlap(vars, overlap(days));
  if (days == every_day && !groups_of_.empty()) note_group(vars, anybody);
}

void Encoding::note_group(std::span<const Var> vars, Id teacher) {
  for (const Var var : vars)
    if (var < groups_of_.size()) groups_of_[var].push_back(static_cast<Id>(teacher_of_group_.size()));
  teacher_of_group_.push_back(teacher);
}

void Encoding::note_apart(Scope scope, Id teacher) {
  const auto runs_all_term = [](const Member& member) { return member.season == &all_term; };
  if (std::ranges::all_of(scope, runs_all_term) && courses_of(scope).size() == scope.size())
    note_group(time_vars(scope), teacher);
}

bool Encoding::keeps_apart(Event a, Event b, Id teacher) const {
  return std::ranges::any_of(groups_of_[time_var(a)], [&](Id group) {
    const Id own = teacher_of_group_[group];
    return (own == anybody || own == teacher) && lists(groups_of_[time_var(b)], group);
  });
}

std::vector<std::pair<Event, Event>> Encoding::may_overlap(std::span<const Diary::Entry> entries,
                                                           Id teacher) const {
  std::vector<std::pair<Event, Event>> pairs;
  for (auto a = entries.begin(); a != entries.end(); ++a)
    for (auto b = a + 1; b != entries.end(); ++b)
      if (!keeps_apart(a->event, b->event, teacher)) pairs.emplace_back(a->event, b->event);
  return pairs;
}

engine::BoolVar Encoding::takes(Event event, const ValueSet& times) {
  const auto [entry, added] = takes_.try_emplace({event, {times.words().begin(), times.words().end()}});
  if (added) entry->second = problem.reify(in(time_var(event), times));
  return entry->second;
}

engine::BoolVar Encoding::takes(Event event, const ValueSet& times, std::span<const Id> rooms) {
  const engine::BoolVar in_time = takes(event, widen(times));
  if (rooms.empty()) return in_time;
  if (room_var(event) == no_var) {
    const bool in_room = std::ranges::count(rooms, instance.rooms_of(event).front().id) != 0;
    return in_room ? in_time : problem.reify(engine::Constraint(false));
  }
  ValueSet some(problem.width());
  for (const Id room : rooms) some.insert(room);
  return problem.reify(in_time && in(room_var(event), some));
}

engine::BoolVar Encoding::overlaps(Event a, Event b, Days days) {
  const auto [entry, added] = overlaps_.try_emplace({std::min(a, b), std::max(a, b), days});
  if (!added) return entry->second;
  const engine::BoolVar fact = entry->second = problem.add_boolean();
  const engine::Conflicts& table = overlap(days);
  times_of(a).for_each([&](Time time) {
    const engine::Constraint elsewhen = !in(time_var(a), ValueSet(problem.width(), {time}));
    const engine::Constraint meeting =
        in(time_var(b), ValueSet::from_words(problem.width(), table.row(time)));
    problem.post(engine::any_of({elsewhen, !meeting, fact}));
    problem.post(engine::any_of({elsewhen, meeting, !fact}));
  });
  return fact;
}

engine::BoolVar Encoding::is_attendable(Scope week) {
  std::vector<Overlap> spoilers;
  for (const Member& a : week)
    for (const Member& b : week) {
      if (a.event >= b.event || a.course == b.course || !present(a.event) || !present(b.event)) continue;
      if (const Days days = clash_days(a, b); days != 0 && !keeps_apart(a.event, b.event, anybody))
        spoilers.emplace_back(a.event, b.event, days);
    }
  sort_unique(spoilers);
  if (attendable_.contains(spoilers)) return attendable_.at(spoilers);
  engine::Constraints none;
  for (const auto& [a, b, days] : spoilers) none.emplace_back(!overlaps(a, b, days));
  return attendable_[spoilers] = problem.reify(all_of(std::move(none)));
}

Diary& Encoding::diary(std::vector<Diary::Entry> entries, Id teacher) {
  std::map<Event, Days> days_of;
  for (const auto& [event, days] : entries)
    if (days != 0) days_of[event] |= days;
  entries.clear();
  for (const auto& [event, days] : days_of) entries.push_back({event, days});
  return diaries_.try_emplace({entries, teacher}, *this, entries, teacher).first->second;
}

Var Encoding::add_witness(const ValueSet& times, Scope course) {
  const Var witness = problem.add_variable(times);
  witnessed_.resize(witness + 1);
  witnessed_[witness] = course;
  return witness;
}

void Encoding::post_pieces(std::vector<Piece> pieces) {
  if (options.lazy) return waiting_.push_back({std::move(pieces)});
  for (const Piece& piece : pieces) piece.post();
}

bool Encoding::post_broken(std::span<const Place> places) {
  bool any = false;
  for (auto& [pieces, posted] : waiting_) {
    const auto is_broken = [&](const Piece& piece) { return piece.is_broken(places); };
    if (std::stable_partition(pieces.begin(), pieces.end(), is_broken) == pieces.begin()) continue;
    any = true;
    // A constraint that keeps being broken gets ever more at once, so that the rounds are few.
    const std::size_t count = std::min(pieces.size(), 1 + posted / 2);
    for (const Piece& piece : std::span(pieces).first(count)) piece.post();
    pieces.erase(pieces.begin(), pieces.begin() + static_cast<std::ptrdiff_t>(count));
    posted += count;
  }
  return any;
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
    else if (witnesses && is_witness(var))
      for (const Member& member : witnessed_[var]) name(member.event);
  }
  const std::vector<bool> blamed = named;
  const auto is_blamed = [&](const Diary::Entry& entry) { return blamed[entry.event]; };
  const bool none_blamed = events.empty();
  for (const auto& [key, diary] : diaries_)
    if (none_blamed || std::ranges::any_of(key.first, is_blamed))
      for (const Diary::Entry& entry : key.first) name(entry.event);
  return events;
}

}  // namespace horario::detail
