// The hard constraints as linear rows on "event e takes time t", for counting proofs and for .lp files.
#pragma once

#include <set>
#include <string>

#include "instance/instance.hpp"

namespace horario::detail {

/// A minute of the term, and the times that are meeting in it.
struct Moment {
  int day;
  int minute;
  ValueSet times;
};

/// Two times come within `gap` just if both, made that much longer, hold the start of one of them. These are
/// the moments at which one of `starters` starts.
[[nodiscard]] std::vector<Moment> list_moments(const Times& times, const ValueSet& starters, int gap = 0);
/// Those of `moments` that fall on `days`.
[[nodiscard]] std::vector<Moment> moments_on(Days days, std::vector<Moment> moments);
/// Among `open` times, the moments that no other one implies; of equal ones, the first.
[[nodiscard]] std::vector<Moment> maximal_moments(std::span<const Moment> moments, const ValueSet& open);

class LinearModel {
 public:
  /// Counts `weight` if the event takes one of the times.
  struct Term {
    Event event;
    ValueSet times;
    int weight = 1;
    std::vector<Id> rooms{};  ///< If there are any, it must take one of them too. Counting has no such terms.
  };
  /// A binary that is 1 if any of its terms counts. Flags with one name are one.
  struct Flag {
    std::string name;
    std::vector<Term> terms;
    std::vector<std::string> term_names{};  ///< May be empty.
    int weight = 1;
  };
  /// Its terms and flags add up to at most `bound`.
  struct Row {
    Origin origin;
    std::string name;
    std::vector<Term> terms;
    int bound;
    std::vector<Flag> flags{};
    int a_day = -1;  ///< For the explanation: the most of its events that one day can hold, if that is known.
  };
  /// At each moment of `days` at most one of the events meets or, if there are `rooms`, one for each that is
  /// open.
  struct Group {
    Origin origin;
    std::vector<Event> events;
    int gap = 0;
    std::vector<Id> rooms{};
    Days days = every_day;
  };

  using Wanted = std::function<bool(const Origin&)>;

  /// Of the whole instance, with rows that only valid timetables satisfy.
  explicit LinearModel(const Instance& source) : instance(source), sufficient(true) {}
  /// Of the `wanted` constraints on the events in `focus`, with rows that all valid timetables satisfy.
  LinearModel(const Instance& source, std::vector<bool> focus, Wanted wanted)
      : instance(source), sufficient(false), focus_(std::move(focus)), wanted_(std::move(wanted)) {}
  /// The same, already built.
  [[nodiscard]] static LinearModel among(const Instance& source, std::span<const Event> events,
                                         Wanted wanted);

  void build() {
    for (const auto& constraints : instance.constraints) constraints->linearise(*this);
  }

  [[nodiscard]] bool has(Event event) const {
    return sufficient || event >= instance.events || focus_[event];
  }
  [[nodiscard]] bool needs(const Origin& origin, Scope scope) const {
    const auto in_focus = [this](const Member& member) { return has(member.event); };
    return sufficient || (wanted_(origin) && std::count_if(scope.begin(), scope.end(), in_focus) > 1);
  }
  /// Adds a group for each set of members that run at once.
  void no_overlap(const Origin& origin, Scope scope, int gap = 0, const std::vector<Id>& rooms = {});

  /// How many events of the group a moment holds, if they meet in it at `times`.
  [[nodiscard]] int capacity_of(const Group& group, const ValueSet& times) const;

  /// Makes the rows from `first` on count an event only when `teacher` has it.
  void narrow_rows(std::size_t first, Id teacher);
  /// A further event, at the time of some event of `course`. It is numbered after the instance's own.
  Event add_stand_in(Scope course);
  [[nodiscard]] Event events() const { return instance.events + static_cast<Event>(stand_ins_.size()); }
  /// The events of the instance that `event` is, or stands for.
  [[nodiscard]] std::vector<Event> behind(Event event) const;
  [[nodiscard]] ValueSet times_of(Event event) const;

  const Instance& instance;
  const bool sufficient;  ///< Every solution is valid, as an .lp file needs. Otherwise it is for counting.

  /// Whether an agenda with a choice leaves it to the solver which offers go together. That is exact, but
  /// large.
  bool chooses_weeks = false;
  std::set<Origin> tightened;  ///< The constraints whose rows some valid timetable may break.
  std::vector<Group> groups;
  std::vector<Row> rows;

 private:
  std::vector<bool> focus_;
  Wanted wanted_;
  std::vector<Scope> stand_ins_;
};

}  // namespace horario::detail
