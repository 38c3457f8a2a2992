// An instance as a problem of the engine: a variable for each time, and for each room that has a choice.
#pragma once

#include <horario/engine/problem.hpp>
#include <horario/engine/propagator.hpp>
#include <map>
#include <set>
#include <tuple>

#include "instance/diary.hpp"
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
  /// Leaves out the pieces of post_pieces() until post_broken() finds that they are needed.
  bool lazy = false;
  /// If it is given, a constraint that only a propagator of the model's own can state is left out, and is
  /// listed here. Another solver can be told all the rest.
  std::set<Origin>* left_out = nullptr;
};

/// The most weeks of one cohort that are stated one by one. It is as many as twelve sections can make.
inline constexpr std::size_t most_small_weeks = 81;

/// Part of a constraint, which is dear to post and may never be in the way.
struct Piece {
  std::function<bool(std::span<const Place>)> is_broken;
  std::function<void()> post;
  bool only_counts = false;  ///< It is mostly on a diary's counts, so it slows each node but little.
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
  [[nodiscard]] bool all_present(Scope scope) const {
    return std::ranges::all_of(scope, [this](const Member& member) { return present(member.event); });
  }
  [[nodiscard]] Event events_present() const { return events_present_; }
  /// Whether it has so few events that a strong encoding costs less than the search that it saves.
  [[nodiscard]] bool is_small() const { return events_present_ <= 48; }
  /// Whether a constraint on `scope` needs posting.
  [[nodiscard]] bool needs(Scope scope) const {
    return std::any_of(scope.begin(), scope.end(), [this](const Member& m) { return active(m.event); });
  }
  [[nodiscard]] bool loose(const Origin& origin) const {
    return options.loose == nullptr ||
           std::binary_search(options.loose->begin(), options.loose->end(), origin);
  }

  /// Call before posting a propagator of the model's own, or a test of many variables. If true, post none.
  [[nodiscard]] bool leaves_out(const Origin& origin) const {
    if (options.left_out != nullptr) options.left_out->insert(origin);
    return options.left_out != nullptr;
  }

  /// no_time unless it is present, and `domains` have fixed it.
  [[nodiscard]] Time fixed_time(const engine::Domains& domains, Event event) const {
    return present(event) && domains.fixed(time_var(event)) ? domains.value(time_var(event)) : no_time;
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

  /// The days for which overlap() gave the table that has these `rows`.
  [[nodiscard]] Days days_of_overlap(const Word* rows) const;

  /// The times that `conflict` on two of the events that are present. It is made once for each `key`.
  [[nodiscard]] const engine::Conflicts& table(const void* key,
                                               const std::function<bool(Time, Time)>& conflict);

  /// No two members overlap on their clash_days().
  void no_overlap(Scope scope);
  /// The same, where each `event` is a variable.
  void no_overlap_of_vars(Scope vars);
  /// A further variable, which stands for the events of `course` when blame is laid.
  Var add_witness(const ValueSet& times, Scope course);
  [[nodiscard]] bool is_witness(Var var) const { return var < witnessed_.size() && !witnessed_[var].empty(); }

  /// Whether two events cannot overlap while `teacher` has both, by what is posted so far.
  [[nodiscard]] bool keeps_apart(Event a, Event b, Id teacher) const;
  /// The pairs of the entries for which that is not known.
  [[nodiscard]] std::vector<std::pair<Event, Event>> may_overlap(std::span<const Diary::Entry> entries,
                                                                 Id teacher) const;
  /// Notes that about each two of the members, which a constraint other than no_overlap() sees to.
  void note_apart(Scope scope, Id teacher);

  /// The times that the event may take here, at the problem's width.
  [[nodiscard]] ValueSet times_of(Event event) const;
  // Facts about events that are present. Each is made once.
  [[nodiscard]] engine::BoolVar takes(Event event, const ValueSet& times);
  /// In one of `rooms`, if there are any.
  [[nodiscard]] engine::BoolVar takes(Event event, const ValueSet& times, std::span<const Id> rooms);
  [[nodiscard]] engine::BoolVar overlaps(Event a, Event b, Days days);
  /// Holds unless two members of different courses overlap. Those that are absent fit with everything.
  [[nodiscard]] engine::BoolVar is_attendable(Scope week);
  /// An event may be listed several times, and then counts on the days of each.
  [[nodiscard]] Diary& diary(std::vector<Diary::Entry> entries, Id teacher);

  /// `holds(time_of)` must be true of the times of the members, which must all be present.
  template <class Holds>
  void require(const Origin& origin, Scope scope, Holds holds) {
    if (leaves_out(origin)) return;
    problem.require(time_vars(scope), [events = events_of(scope), holds](std::span<const Value> times) {
      return holds(
          [&](Event event) { return times[std::ranges::lower_bound(events, event) - events.begin()]; });
    });
  }

  /// Posts the pieces of one constraint, unless the encoding is lazy.
  void post_pieces(std::vector<Piece> pieces);
  /// Posts some pieces of each constraint that `places` break, the broken ones first. False if they break
  /// none, and so keep every constraint.
  bool post_broken(std::span<const Place> places);
  /// Adds constraints that follow from those posted so far, and that let the search count classes which are
  /// alike instead of trying their orders, and every piece that only counts. They slow each node, so they are
  /// for a small problem that is hard.
  void add_counts();
  /// Keeps the times of twins in order. Some valid timetables are lost, but never all.
  void order_twins();

  void hint(std::span<const Place> places);
  /// An absent event has no place.
  [[nodiscard]] std::vector<Place> read(std::span<const Value> values) const;
  /// The events behind `culprits`, in their order. Witnesses count only if asked for. Those who share a diary
  /// with one come last, since what is fixed from the start is in no reason.
  [[nodiscard]] std::vector<Event> blame(std::span<const Var> culprits, bool witnesses = true) const;

  const Instance& instance;
  const EncodeOptions options;
  engine::Problem problem;
  /// What slow propagators add to a node, in the units of Run::slow_work. Those who post them raise it.
  std::uint64_t work_a_node = 0;
  /// Each posts which of a cohort's weeks must be attendable. add_counts() calls them if a rule has asked.
  std::vector<std::function<void()>> week_covers;

 private:
  struct Waiting {
    std::vector<Piece> pieces;
    std::size_t posted = 0;
  };

  void add_times();
  void add_rooms();
  void add_group(std::span<const Var> vars, Days days);
  /// Those that are kept apart on every day, the largest first, but for any that lies within another.
  [[nodiscard]] std::vector<std::pair<std::vector<Diary::Entry>, Id>> largest_groups() const;
  void note_group(std::span<const Var> vars, Id teacher);

  engine::Conflicts overlap_;
  std::map<Days, engine::Conflicts> overlap_on_;  ///< For those who share only part of a week.
  std::map<const void*, engine::Conflicts> tables_;
  std::vector<Waiting> waiting_;
  Event events_present_ = 0;
  std::vector<Var> time_vars_;
  std::vector<Var> room_vars_;
  std::vector<Scope> witnessed_;
  /// For each time variable, the groups that keep it apart from others on every day. Each has a teacher.
  std::vector<Ids> groups_of_;
  std::vector<Id> teacher_of_group_;
  std::map<std::pair<Event, std::vector<Word>>, engine::BoolVar> takes_;
  using Overlap = std::tuple<Event, Event, Days>;
  std::map<Overlap, engine::BoolVar> overlaps_;
  /// By the overlaps that would spoil the week.
  std::map<std::vector<Overlap>, engine::BoolVar> attendable_;
  std::map<std::pair<std::vector<Diary::Entry>, Id>, Diary> diaries_;
};

}  // namespace horario::detail
