// One person's week as variables of the engine: how many meetings each day has, and which. The variables do
// not say whose meetings those are, so what the search learns about one class holds for every class like it.
#pragma once

#include <horario/engine/problem.hpp>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "instance/instance.hpp"

namespace horario::detail {

class Encoding;

/// Whether it came out as the constant true.
[[nodiscard]] inline bool is_certain(const engine::BoolVar& fact) { return fact.detail.is_true(); }

/// Each variable is made when it is first asked for.
class Diary {
 public:
  /// An event that is present, and the days on which its meetings count.
  struct Entry {
    Event event;
    Days days;

    friend auto operator<=>(const Entry&, const Entry&) = default;
  };
  /// The start and the end of a meeting.
  using Interval = std::pair<int, int>;
  /// A way to weigh a meeting by its length.
  using Scale = std::function<int(int)>;

  /// It counts only the times at which `teacher` has the event.
  Diary(Encoding& encoding, std::vector<Entry> entries, Id teacher);

  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }
  /// The meetings that the day may have, in order.
  [[nodiscard]] std::vector<Interval> intervals(int day) const;
  /// The minutes at which one of them starts, or ends.
  [[nodiscard]] std::set<int> starts(int day) const;
  [[nodiscard]] std::set<int> ends(int day) const;

  [[nodiscard]] engine::BoolVar is_used(int day);
  /// The minutes of the day's meetings. Two that overlap both count.
  [[nodiscard]] engine::IntVar minutes(int day);
  /// The same, of all days.
  [[nodiscard]] engine::IntVar weekly_minutes();
  /// The minutes in which the day has any meeting.
  [[nodiscard]] engine::IntVar busy_minutes(int day);
  /// `interval` must be one of the day's.
  [[nodiscard]] engine::BoolVar meets(int day, Interval interval);
  /// Whether the day has a meeting whose interval passes `test`.
  [[nodiscard]] engine::BoolVar has(int day, const std::function<bool(Interval)>& test);
  /// The same as is_used(), but tied to the meetings and not to the counts.
  [[nodiscard]] engine::BoolVar has_any(int day);

  // Meetings are in one run if at most `passing` minutes part them. All calls must give the same number.
  [[nodiscard]] engine::IntVar gaps(int day, int passing);
  /// If `condition` holds, no run lasts more than `longest` minutes.
  void limit_runs(const engine::Constraint& condition, int longest, int passing);

  /// Holds if no two of its meetings overlap, though perhaps not only then. It may be the constant false.
  [[nodiscard]] engine::BoolVar is_apart();
  /// Whether any rule has asked which meetings a day has.
  [[nodiscard]] bool tells_meetings() const;
  /// Ties all the meetings of each day to its counts, which a rule needs if it can ask for more of them.
  void count_meetings();
  /// Ties the gaps, if a rule has asked for them, to the counts and to the limits on runs so far. It adds
  /// only what follows anyway, and must come after count_meetings().
  void count_runs();

 private:
  struct Day {
    /// For each interval, the entries that may meet then, and the times at which they do.
    std::map<Interval, std::vector<std::pair<Event, ValueSet>>> takers;
    std::map<Interval, engine::BoolVar> meets;
    std::map<std::vector<Interval>, engine::BoolVar> meets_any;
    std::map<int, engine::IntVar> count_of_length;
    std::optional<engine::IntVar> minutes;
    std::optional<engine::IntVar> busy_minutes;
    std::optional<engine::IntVar> gaps;
  };
  /// The day and the length of each meeting of a time, in order.
  using Pattern = std::vector<std::pair<int, int>>;

  /// Calls `visit(day, interval)` for each meeting that counts.
  template <class Visit>
  void for_each_meeting(const Entry& entry, Time time, Visit visit) const;
  [[nodiscard]] std::map<Pattern, engine::IntVar> count_patterns();
  void count_lengths();
  /// What the meetings of the entry weigh at `time`.
  [[nodiscard]] int weight_of(const Entry& entry, Time time, const Scale& scale) const;
  /// The least and the most that the meetings of the week can weigh.
  [[nodiscard]] std::pair<int, int> weekly_range(const Scale& scale) const;
  void need_runs(const engine::Constraint& condition, int longest, int passing, const Scale& scale);

  Encoding& encoding_;
  engine::Problem& problem_;
  std::vector<Entry> entries_;
  Id teacher_;
  std::array<Day, days_in_week> days_;
  bool lengths_counted_ = false;
  bool meetings_counted_ = false;
  std::optional<engine::IntVar> weekly_minutes_;
  std::optional<engine::BoolVar> apart_;
  std::optional<int> passing_;  ///< Once a rule has asked for the gaps.
  /// The conditions and the lengths that count_runs() has yet to use. The clock is a limit too.
  std::vector<std::pair<engine::Constraint, int>> uncounted_limits_{
      {engine::Constraint(true), minutes_in_day}};
};

}  // namespace horario::detail
