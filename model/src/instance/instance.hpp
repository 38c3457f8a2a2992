// What every format compiles to, and all that any algorithm knows.
#pragma once

#include <cmath>
#include <list>
#include <memory>

#include "instance/constraints.hpp"
#include "instance/scope.hpp"
#include "instance/times.hpp"
#include "instance/zones.hpp"

namespace horario::detail {

/// The cost of breaking a hard constraint.
inline constexpr double forbidden = HUGE_VAL;

/// A time or a room that an event may take.
struct Option {
  Id id;
  double cost = 0;
};

/// How a format's costs are best annealed.
struct Tuning {
  double hot = 1;
  double cold = 1;
  double (*work)(std::size_t movable) = nullptr;  ///< The default effort.
  unsigned displace_percent = 0;                  ///< Of moves, those that may push other events aside.
  int beside = 0;                                 ///< Two events with a smaller gap are next to each other.
  bool lingers = false;                           ///< Whether it cools slowly at first.
  unsigned kempe_percent = 0;  ///< Of moves, the Kempe chains. They need times that are periods.
  double conflict = 0;         ///< What one of a student's costs, if they are to be lowered before all else.
};

/// Only its compiler can change it, and all others get it as const. It never moves, since its constraints
/// refer to it.
struct Instance {
  explicit Instance(Times all) : times(std::move(all)) {}
  Instance(const Instance&) = delete;
  Instance& operator=(const Instance&) = delete;

  Times times;
  Event events = 0;

  // The times of each event: as a set if none costs more than another, or else as a list.
  std::vector<ValueSet> time_sets;
  Lists<Option> time_lists;

  /// Cheapest first. The first list is for events that need no room.
  Lists<Option> room_lists;
  std::vector<Id> room_list_of;  ///< Empty if no event needs a room.
  /// For each room, the times at which it cannot be used, in a set of any width.
  std::vector<ValueSet> closed;
  /// The rooms from this one on are blanks. Each stands for no room, for one event that may go without.
  Id first_blank = any_room;
  std::list<Zones> zonings;          ///< Those that its rules point to.
  std::vector<std::int16_t> travel;  ///< Rooms by rooms; may be empty.
  int farthest = 0;
  /// Where a professor is to be chosen, a block is listed once for each candidate, so that a time says who
  /// teaches too. Both are empty if there is no such event.
  Lists<Id> candidates;
  std::vector<Id> pick_of_time;  ///< A place among an event's candidates.

  std::vector<Id> sections;  ///< How many of the input's each event stands for; empty if `plain`.
  Seasons seasons;
  /// For each event, the seasons in which it takes up its room. It is empty if all run all term.
  Lists<const Season*> seasons_of;
  /// For each event, the first of those that it is one sitting with: pinned events that may overlap, and
  /// whose shared minutes count once in a load. It is empty if each is a sitting of its own.
  std::vector<Event> sittings;
  /// Every member of every scope runs all term, and no scope holds an event twice.
  bool plain = true;

  boost::container::small_vector<Kind, 8> constraints;
  Tuning tuning;

  [[nodiscard]] bool native() const {
    return std::all_of(constraints.begin(), constraints.end(), std::mem_fn(&Constraints::native));
  }
  [[nodiscard]] bool tightens() const {
    return std::any_of(constraints.begin(), constraints.end(), std::mem_fn(&Constraints::tightens));
  }

  [[nodiscard]] Id rooms() const { return static_cast<Id>(closed.size()); }
  [[nodiscard]] bool is_blank(Id room) const { return room >= first_blank && room < any_room; }
  [[nodiscard]] Id sections_in(Event event) const { return sections.empty() ? 1 : sections[event]; }
  [[nodiscard]] bool has_seasons() const { return seasons_of.size() != 0; }
  [[nodiscard]] Event sitting_of(Event event) const { return sittings.empty() ? event : sittings[event]; }
  /// The event as a user of its room: a member for each of its seasons. A wildcard has none.
  void add_as_user(Event event, std::vector<Member>& users) const {
    if (!has_seasons()) return users.push_back({event, event});
    for (const Season* season : seasons_of[event]) users.push_back({event, event, season});
  }
  /// The weekdays on which two events may not overlap in one room.
  [[nodiscard]] Days room_clash_days(Event a, Event b) const {
    if (!has_seasons()) return every_day;
    unsigned days = 0;
    for (const Season* first : seasons_of[a])
      for (const Season* second : seasons_of[b]) days |= clash_days(*first, *second);
    return static_cast<Days>(days);
  }
  [[nodiscard]] bool is_closed(Id room, Time time) const {
    return room < rooms() && closed[room].contains(time);
  }
  [[nodiscard]] int travel_between(Id a, Id b) const {
    return travel.empty() || std::max(a, b) >= any_room ? 0 : travel[std::size_t{a} * rooms() + b];
  }

  /// Whether `teacher` is one of the event's candidates, so that its time says if they have it.
  [[nodiscard]] bool is_candidate(Id teacher, Event event) const {
    return teacher != anybody && !pick_of_time.empty() && std::ranges::count(candidates[event], teacher) != 0;
  }
  [[nodiscard]] Id teacher_of(Event event, Time time) const { return candidates[event][pick_of_time[time]]; }
  [[nodiscard]] bool attends(Id teacher, Event event, Time time) const {
    return !is_candidate(teacher, event) || teacher_of(event, time) == teacher;
  }
  [[nodiscard]] ValueSet times_with(Id teacher, Event event) const {
    ValueSet set(times.size());
    for_each_time(event, [&](const Option& time) {
      if (attends(teacher, event, time.id)) set.insert(time.id);
    });
    return set;
  }
  [[nodiscard]] std::span<const Option> rooms_of(Event event) const {
    static constexpr Option none{no_room};
    return room_list_of.empty() ? std::span(&none, 1) : room_lists[room_list_of[event]];
  }

  template <class Visit>
  void for_each_time(Event event, Visit visit) const {
    if (!time_sets.empty()) return time_sets[event].for_each([&](Time time) { visit(Option{time}); });
    for (const Option& option : time_lists[event]) visit(option);
  }
  [[nodiscard]] std::size_t count_times(Event event) const {
    return time_sets.empty() ? time_lists[event].size() : time_sets[event].size();
  }
  [[nodiscard]] ValueSet times_of(Event event) const {
    if (!time_sets.empty()) return time_sets[event];
    ValueSet set(times.size());
    for (const Option& option : time_lists[event]) set.insert(option.id);
    return set;
  }
};

}  // namespace horario::detail
