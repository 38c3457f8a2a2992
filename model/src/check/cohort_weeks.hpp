// The complete weeks of a cohort, found by search because there are far too many to list.
#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "check/calendar.hpp"
#include "check/cohort_plan.hpp"
#include "check/schedule.hpp"

namespace horario::detail {

/// Searches one cohort after another, reusing its memory. Sections with no time are left out.
/// The weights must not be negative.
class CohortWeeks {
 public:
  enum class Goal { any_week, cheapest_week };

  /// A placed section that is open to the cohort.
  struct Member {
    Id section;
    Id course;  ///< Counts the cohort's courses that have a placed section.
    Id option;
  };

  explicit CohortWeeks(const Schedule& schedule);

  void search(const Cohort& cohort, Goal goal);

  /// Null if a week is just one section of each course.
  [[nodiscard]] const CohortPlan* plan() const { return simple_ ? nullptr : &plan_; }

  /// Grouped by course.
  [[nodiscard]] const std::vector<Member>& members() const { return members_; }
  [[nodiscard]] bool stranded(const Member& member) const { return options_[member.option].best == no_week; }
  /// The week found for a member, one section of each course taken; empty if it is stranded.
  [[nodiscard]] std::vector<Id> week_of(const Member& member) const;
  /// The cost of that week after a search for the cheapest.
  [[nodiscard]] double cost_of(const Member& member) const { return options_[member.option].best; }
  /// The mean cost over the members, unless one is stranded.
  [[nodiscard]] std::optional<double> cost() const;

 private:
  static constexpr double no_week = std::numeric_limits<double>::infinity();

  static constexpr Id passed_over = ~Id{0};

  /// The sections of one course that a student cannot tell apart, or none if it is `passed_over`.
  struct Option {
    Id section;
    Id course;
    Id first_period;
    Id last_period;
    WeekLoad load;
    double best = no_week;  ///< The cheapest week seen that holds it.
    double floor = 0;       ///< No week that holds it is cheaper.
    std::size_t week = 0;   ///< Where the best week starts in `weeks_`.
  };

  /// The most that adding options can save on a partial week.
  struct Saving {
    int idle = 0;    ///< In minutes.
    double net = 0;  ///< Their price, less that of the excess that the options bring.
  };

  /// An option that fits the partial week.
  struct Candidate {
    Id option;
    double bound = 0;  ///< No completion through it is cheaper.
    double guess = 0;  ///< What orders the search.
    Saving forgone{};  ///< How much less it saves than the best of its course.
  };

  /// A partial week: as many courses as its depth.
  struct Level {
    std::vector<Period> periods;
    std::vector<Candidate> candidates;  ///< For the other courses, grouped by course.
    std::vector<CohortPlan::Quota> quotas;
  };

  void gather(const Cohort& cohort);
  void add_member(Id section, Id first_option);
  void find_clashes();
  void add_links();
  [[nodiscard]] bool fits_quota(const Level& level, const Option& option) const;
  [[nodiscard]] std::vector<Id> sections_of(std::span<const Id> options) const;
  [[nodiscard]] bool choose(Id depth, Id option);
  void lay_periods(Id depth, Id option);
  void cheapest_first(Id depth, std::span<Candidate> course);
  void settle(Id depth, Id option);
  void extend(Id depth);
  void record();
  [[nodiscard]] bool can_improve(Id depth);
  [[nodiscard]] double least_to_add(const WeekLoad& load, Days new_days, int more_minutes, Saving most) const;
  [[nodiscard]] Saving saving(const WeekLoad& load, const Option& option) const;
  [[nodiscard]] int relief(const Option& option) const;
  [[nodiscard]] std::span<Candidate> course_at(Level& level, std::size_t first) const;
  [[nodiscard]] std::span<Candidate> narrowest_course(Level& level) const;
  [[nodiscard]] std::span<const Period> periods_of(const Option& option) const {
    return {periods_.data() + option.first_period, periods_.data() + option.last_period};
  }

  const Schedule* schedule_;
  Weights weights_;
  Goal goal_ = Goal::any_week;
  bool simple_ = true;
  CohortPlan plan_;
  Id courses_ = 0;
  Id target_ = 0;         ///< The option whose week is being sought.
  bool disjoint_ = true;  ///< No week can hold two sections that share a minute.
  std::vector<Member> members_;
  std::vector<Option> options_;
  std::vector<Period> periods_;
  std::vector<char> clashes_;  ///< Options by options.
  std::vector<Level> levels_;
  std::vector<Id> chosen_;  ///< An option for each course.
  std::vector<Id> weeks_;
  std::vector<Period> gaps_;
};

}  // namespace horario::detail
