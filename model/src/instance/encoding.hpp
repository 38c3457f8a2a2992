// An instance as a problem of the engine: a variable for each time, and for each room that has a choice.
#pragma once

#include <horario/engine/problem.hpp>
#include <horario/engine/propagator.hpp>
#include <map>

#include <atomic>
#include <functional>
#include "instance/instance.hpp"

namespace horario::detail {

enum class Presence : std::uint8_t {
  absent,   ///< It has no variable, and fits with everything.
  settled,  ///< It will be held where it breaks nothing with the others that are settled.
  active,
};

struct EncodeOptions {
  std::span<const Presence> presence{};  ///< Empty if all are active.
  std::span<const Place> held{};         ///< A time or room for some events; may be empty.
  /// Leaves out the choice of rooms and the kinds that are not native, so a solution may not be valid.
  bool native_only = false;
  /// Without this every valid timetable is a solution. With it, only for these constraints, in order: the
  /// others may ask more than they must, where that is much cheaper.
  const std::vector<Origin>* loose = nullptr;
  std::uint64_t deal = 0;  ///< Varies what more they ask.
};

class Encoding {
 public:
  Encoding(const Instance& source, const EncodeOptions& how);

  /// no_var if the event is absent.
  [[nodiscard]] Var time_var(Event event) const { return time_vars_.empty() ? event : time_vars_[event]; }
  /// no_var unless it has a choice.
  [[nodiscard]] Var room_var(Event event) const { return room_vars_.empty() ? no_var : room_vars_[event]; }

  [[nodiscard]] bool present(Event event) const { return time_var(event) != no_var; }
  [[nodiscard]] bool active(Event event) const {
    return options.presence.empty() || options.presence[event] == Presence::active;
  }
  /// Whether a constraint on `scope` needs posting.
  [[nodiscard]] bool needs(Scope scope) const {
    return std::any_of(scope.begin(), scope.end(), [this](const Member& m) { return active(m.event); });
  }
  [[nodiscard]] bool loose(const Origin& origin) const {
    return options.loose == nullptr ||
           std::binary_search(options.loose->begin(), options.loose->end(), origin);
  }

  /// no_time unless it is present, and `domains` have fixed it.
  [[nodiscard]] Time fixed_time(const engine::Domains& domains, Event event) const {
    return present(event) && domains.fixed(time_var(event)) ? domains.value(time_var(event)) : no_time;
  }
  /// Propagates a test of the members' times, `holds(time_of)`: it removes those of the last to be fixed that
  /// fail.
  template <class Holds>
  [[nodiscard]] bool narrow_last(engine::Domains& domains, Scope scope, Holds holds) const {
    const auto time_of = [&](Event event) { return fixed_time(domains, event); };
    if (!holds(time_of)) return false;
    Event last = no_var;
    for (const Member& member : scope)
      if (time_of(member.event) == no_time && member.event != last &&
          std::exchange(last, member.event) != no_var)
        return true;
    if (last == no_var || !present(last)) return true;
    bool alive = true;
    domains.for_each(time_var(last), [&](Time time) {
      if (alive && !holds([&](Event event) { return event == last ? time : time_of(event); }))
        alive = domains.remove(time_var(last), time);
    });
    return alive;
  }
  /// As far as `domains` have fixed it.
  [[nodiscard]] Place known(const engine::Domains& domains, Event event) const {
    if (fixed_time(domains, event) == no_time) return {no_time, any_room};
    const Var room = room_var(event);
    return {domains.value(time_var(event)), instance.rooms_of(event).size() == 1
                                                ? instance.rooms_of(event).front().id
                                            : room != no_var && domains.fixed(room) ? domains.value(room)
                                                                                    : any_room};
  }
  /// Those of the members that are present.
  [[nodiscard]] std::vector<Var> time_vars(Scope scope) const {
    std::vector<Var> vars;
    for (const Event event : events_of(scope))
      if (present(event)) vars.push_back(time_var(event));
    return vars;
  }

  /// The same values, at the problem's width.
  [[nodiscard]] ValueSet widen(const ValueSet& values) const {
    return values.width() == problem.width() ? values : ValueSet::from_words(problem.width(), values.words());
  }
  /// For each time, those that overlap it on one of `days`. It lasts as long as the encoding.
  [[nodiscard]] const engine::Conflicts& overlap(Days days = every_day);

  /// No two members overlap on their clash_days().
  void no_overlap(Scope scope);
  /// The same, where each `event` is a variable.
  void no_overlap_of_vars(Scope vars);
  /// A further variable, which stands for the events of `course` when blame is laid.
  Var add_witness(const ValueSet& times, Scope course);

  /// The engine looks at the clock only between nodes, and one node may wake a slow propagator thousands of
  /// times. Such a propagator fails at once if this holds, and then the search proves nothing.
  [[nodiscard]] bool gives_up() const {
    if (is_stopped && is_stopped()) gave_up_ = true;
    return gave_up_;
  }
  [[nodiscard]] bool gave_up() const { return gave_up_; }

  void hint(std::span<const Place> places);
  /// An absent event has no place.
  [[nodiscard]] std::vector<Place> read(std::span<const Value> values) const;
  /// The events behind `culprits`, in their order. Witnesses count only if asked for.
  [[nodiscard]] std::vector<Event> blame(std::span<const Var> culprits, bool witnesses = true) const;

  const Instance& instance;
  const EncodeOptions options;
  engine::Problem problem;
  /// What slow propagators add to a node, in the units of Run::slow_work. Those who post them raise it.
  std::uint64_t work_a_node = 0;
  std::function<bool()> is_stopped;  ///< Set by the Run that searches it. Any thread may call it.

 private:
  void add_times();
  void add_rooms();

  engine::Conflicts overlap_;
  std::map<Days, engine::Conflicts> overlap_on_;  ///< For those who share only part of a week.
  mutable std::atomic<bool> gave_up_ = false;
  std::vector<Var> time_vars_;
  std::vector<Var> room_vars_;
  std::vector<Scope> witnessed_;
};

}  // namespace horario::detail
