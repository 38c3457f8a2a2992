// Which columns of a 0/1 program say that an event has a time, in one room or in any.
#pragma once

#include <map>

#include "instance/linear_model.hpp"
#include "instance/running.hpp"

namespace horario::detail {

template <class Column>
class PlaceColumns {
 public:
  /// Returns `column`.
  Column add(Event event, Place place, Column column) {
    of_[{event, place.room}].emplace_back(place.time, column);
    return column;
  }

  /// Appends the event's columns in the room, or in `any_room`, whose time is one of `times`.
  void collect(Event event, Id room, const ValueSet& times, std::vector<Column>& columns) const {
    if (const auto found = of_.find({event, room}); found != of_.end())
      for (const auto& [time, column] : found->second)
        if (times.contains(time)) columns.push_back(column);
  }

  /// The weight of each column in the sum of the terms.
  [[nodiscard]] std::map<Column, int> weigh(std::span<const LinearModel::Term> terms) const {
    std::map<Column, int> weights;
    for (const LinearModel::Term& term : terms) {
      std::vector<Column> columns;
      for (const Id room : term.rooms.empty() ? std::vector{any_room} : term.rooms)
        collect(term.event, room, term.times, columns);
      for (const Column column : columns) weights[column] += term.weight;
    }
    return weights;
  }

  /// Calls `visit(events, days)` for each set of the room's possible users that run at once.
  template <class Visit>
  void for_each_contest(const Instance& instance, Id room, Visit visit) const {
    std::vector<Member> users;
    for (Event event = 0; event < instance.events; ++event)
      if (of_.contains({event, room})) instance.add_as_user(event, users);
    for_each_running(users, [&](Scope running, Days days) { visit(events_of(running), days); });
  }

 private:
  std::map<std::pair<Event, Id>, std::vector<std::pair<Time, Column>>> of_;
};

}  // namespace horario::detail
