// What a rule counts in one day. The tracker, the engine's constraints and the linear rows all follow from
// it.
#pragma once

#include <horario/engine/problem.hpp>
#include <span>

#include "constraints/load/facts.hpp"

namespace horario::detail {

class Diary;

/// A meeting that a rule sees.
struct Lesson {
  Weeks weeks;
  Minute start;
  Minute end;
  Days days;
  Id zone;  ///< Its room or its building, if the rule has `zones`. It is no_zone until it has one.

  friend bool operator==(const Lesson&, const Lesson&) = default;
};

/// Both lists are in the order of their starts, and then of their zones.
struct LoadDay {
  int number;
  std::span<const Lesson> lessons;  ///< Never empty. They may overlap.
  std::span<const Lesson> week;
};

/// The commonest rules have quicker bounds and stronger constraints than a measure alone gives. Their rows in
/// a program must also stay as they are, since a stored solution is known by them.
enum class Shape : std::uint8_t {
  general,
  days,        ///< At most so many in a week.
  minutes,     ///< At most so many in a day.
  week,        ///< At most so many minutes in a week.
  run_length,  ///< No run is longer.
  long_runs,   ///< No run of several meetings is longer.
  lunch,       ///< Each day has one.
  short_days,  ///< At least so many minutes in a day.
  gaps,        ///< At most so many in a week.
};

/// Where a rule with a shape is posted.
struct Posting {
  engine::Problem& problem;
  Diary& diary;
  engine::Constraint condition;  ///< The rule need hold only if this does.
  bool apart;                    ///< Whether no two meetings then overlap.
};

/// To add one, derive from this in a file of constraints/measures. It needs only amount() and state().
class Measure {
 public:
  enum Trend : std::uint8_t {
    grows,         ///< A further meeting never lowers the sum over the days.
    stays_broken,  ///< It may, but never to 0.
    may_fall,
  };
  struct Traits {
    Trend trend = grows;
    bool is_breach = false;  ///< Its amount is how far the day goes beyond the rule, and not what is bounded.
    bool looks_back = false;    ///< A day's amount depends on other days, even for a rule on each day.
    bool adds_classes = false;  ///< Two classes at once count twice.
  };
  /// More than any week can amount to.
  static constexpr int boundless = days_in_week * minutes_in_day;

  constexpr explicit Measure(Traits traits)
      : trend(traits.trend),
        is_breach(traits.is_breach),
        looks_back(traits.looks_back),
        adds_classes(traits.adds_classes) {}
  Measure(const Measure&) = delete;
  Measure& operator=(const Measure&) = delete;

  /// What the day amounts to. A week amounts to the sum of its days.
  [[nodiscard]] virtual int amount(const LoadRule& rule, const LoadDay& day) const = 0;
  /// The same as a sum of facts. If it `is_breach`, the two need only agree on whether it is 0.
  [[nodiscard]] virtual Sum state(const LoadRule& rule, Facts& facts, int day) const = 0;

  /// The most that one further meeting of this length can mend. A closer figure lets a search see sooner
  /// that a week is lost.
  [[nodiscard]] virtual int mend(const LoadRule& /*rule*/, int /*length*/) const { return boundless; }

  /// Of a rule that looks at all times.
  [[nodiscard]] virtual Shape shape(const LoadRule& /*rule*/) const { return Shape::general; }
  /// States a rule that has a shape on a diary, in place of state().
  virtual void post(const LoadRule& /*rule*/, const Posting& /*to*/) const {}

  const Trend trend;
  const bool is_breach;
  const bool looks_back;
  const bool adds_classes;

 protected:
  ~Measure() = default;
};

}  // namespace horario::detail
