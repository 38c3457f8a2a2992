#include "instance/linear_model.hpp"

#include <bit>
#include <map>

#include "instance/running.hpp"

namespace horario::detail {

std::vector<Moment> list_moments(const Times& times, const ValueSet& starters, int gap) {
  std::vector<std::array<int, 3>> starts;
  starters.for_each([&](Time time) {
    for (const Meeting& meeting : times.block(time))
      for (int day = 0; day < days_in_week; ++day)
        if ((meeting.days >> day & 1) != 0)
          starts.push_back({std::countr_zero(times.weeks(time)), day, meeting.start});
  });
  sort_unique(starts);
  std::vector<Moment> moments;
  moments.reserve(starts.size());
  for (const auto& [week, day, start] : starts) {
    const Meeting span{static_cast<Days>(1 << day), static_cast<Minute>(start - gap),
                       static_cast<Minute>(start + 1)};
    moments.push_back({day, start, times.overlapping(span, Weeks{1} << week % 64)});
  }
  return moments;
}

std::vector<Moment> moments_on(Days days, std::vector<Moment> moments) {
  std::erase_if(moments, [days](const Moment& moment) { return (days >> moment.day & 1) == 0; });
  return moments;
}

std::vector<Moment> maximal_moments(std::span<const Moment> moments, const ValueSet& open) {
  const auto implies = [](const Moment& whole, const Moment& part) {
    return std::equal(part.times.words().begin(), part.times.words().end(), whole.times.words().begin(),
                      [](Word some, Word all) { return (some & ~all) == 0; });
  };
  std::vector<Moment> kept;
  for (Moment moment : moments) {
    moment.times &= open;
    if (std::any_of(kept.rbegin(), kept.rend(), [&](const Moment& other) { return implies(other, moment); }))
      continue;
    std::erase_if(kept, [&](const Moment& other) { return implies(moment, other); });
    kept.push_back(std::move(moment));
  }
  return kept;
}

LinearModel LinearModel::among(const Instance& source, std::span<const Event> events, Wanted wanted) {
  std::vector<bool> focus(source.events);
  for (const Event event : events) focus[event] = true;
  LinearModel model(source, std::move(focus), std::move(wanted));
  model.build();
  return model;
}

void LinearModel::no_overlap(const Origin& origin, Scope scope, int gap, const std::vector<Id>& rooms) {
  const auto add = [&](Scope running, Days days) {
    std::vector<Event> events = events_of(running);
    std::erase_if(events, [this](Event event) { return !has(event); });
    if (events.size() > 1) groups.push_back({origin, std::move(events), gap, rooms, days});
  };
  if (instance.plain)
    add(scope, every_day);
  else
    for_each_running(scope, add);
}

int LinearModel::capacity_of(const Group& group, const ValueSet& times) const {
  const auto is_usable = [&](Id room) {
    const ValueSet& closed = instance.closed[room];
    return closed.empty() || !(ValueSet(times) -= closed).empty();
  };
  return group.rooms.empty() ? 1 : static_cast<int>(std::ranges::count_if(group.rooms, is_usable));
}

void LinearModel::narrow_rows(std::size_t first, Id teacher) {
  std::map<Event, ValueSet> known;
  const auto narrow = [&](Row& row, Term& term) {
    if (std::ranges::none_of(behind(term.event),
                             [&](Event real) { return instance.is_candidate(teacher, real); }))
      return;
    const auto [entry, added] = known.try_emplace(term.event, instance.times.size());
    if (added && term.event < instance.events) entry->second = instance.times_with(teacher, term.event);
    term.times &= entry->second;
    row.a_day = -1;
  };
  for (Row& row : std::span(rows).subspan(teacher == anybody ? rows.size() : first)) {
    for (Term& term : row.terms) narrow(row, term);
    for (Flag& flag : row.flags)
      for (Term& term : flag.terms) narrow(row, term);
  }
}

Event LinearModel::add_stand_in(Scope course) {
  stand_ins_.push_back(course);
  return events() - 1;
}

std::vector<Event> LinearModel::behind(Event event) const {
  return event < instance.events ? std::vector{event} : events_of(stand_ins_[event - instance.events]);
}

ValueSet LinearModel::times_of(Event event) const {
  ValueSet times(instance.times.size());
  for (const Event real : behind(event)) times |= instance.times_of(real);
  return times;
}

}  // namespace horario::detail
