// One person's week as variables of the engine: how many meetings each day has, and which. The variables do
// not say whose meetings those are, so what the search learns about one class holds for every class like it.
#pragma once

#include <horario/engine/problem.hpp>
#include <map>
#include <optional>
#include <vector>

#include "instance/instance.hpp"

namespace horario::detail {

class Encoding;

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

  /// It counts only the times at which `teacher` has the event.
  Diary(Encoding& encoding, std::vector<Entry> entries, Id teacher);

  /// The meetings that the day may have, in order.
  [[nodiscard]] std::vector<Interval> intervals(int day) const;

  [[nodiscard]] engine::BoolVar is_used(int day);
  /// The minutes of the day's meetings. Two that overlap both count.
  [[nodiscard]] engine::IntVar minutes(int day);
  /// The minutes in which the day has any meeting.
  [[nodiscard]] engine::IntVar busy_minutes(int day);
  /// `interval` must be one of the day's.
  [[nodiscard]] engine::BoolVar meets(int day, Interval interval);
  /// Whether the day has a meeting whose interval passes `test`.
  [[nodiscard]] engine::BoolVar has(int day, const std::function<bool(Interval)>& test);

  /// Holds if no two of its meetings overlap, though perhaps not only then. It may be the constant false.
  [[nodiscard]] engine::BoolVar is_apart();
  /// Whether any rule has asked which meetings a day has.
  [[nodiscard]] bool tells_meetings() const;
  /// Ties all the meetings of each day to its counts, which a rule needs if it can ask for more of them.
  void count_meetings();

 private:
  struct Day {
    /// For each interval, the entries that may meet then, and the times at which they do.
    std::map<Interval, std::vector<std::pair<Event, ValueSet>>> takers;
    std::map<Interval, engine::BoolVar> meets;
    std::map<std::vector<Interval>, engine::BoolVar> meets_any;
    std::map<int, engine::IntVar> count_of_length;
    std::optional<engine::IntVar> minutes;
    std::optional<engine::IntVar> busy_minutes;
  };
  /// The day and the length of each meeting of a time, in order.
  using Pattern = std::vector<std::pair<int, int>>;

  /// Calls `visit(day, interval)` for each meeting that counts.
  template <class Visit>
  void for_each_meeting(const Entry& entry, Time time, Visit visit) const;
  [[nodiscard]] std::map<Pattern, engine::IntVar> count_patterns();
  void count_lengths();
  /// The least and the most that the meetings of the week can weigh.
  [[nodiscard]] std::pair<int, int> weekly_range(const std::function<int(int)>& weight_of_length) const;

  Encoding& encoding_;
  engine::Problem& problem_;
  std::vector<Entry> entries_;
  Id teacher_;
  std::array<Day, days_in_week> days_;
  bool lengths_counted_ = false;
  bool meetings_counted_ = false;
  std::optional<engine::BoolVar> apart_;
};

}  // namespace horario::detail
