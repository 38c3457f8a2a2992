// FET's constraints on the times of some activities.
#include <fmt/core.h>

#include <array>

#include "base/strings.hpp"
#include "read/fet/rows.hpp"

namespace horario::detail::fet {
namespace {

constexpr std::string_view listed = "Activity_Id";
constexpr std::string_view two = "First_Activity_Id; Second_Activity_Id; Third_Activity_Id";

/// The constraints that say no more than some rules on the activities that they list.
constexpr auto plain_rules = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"ActivitiesNotOverlapping", "apart"},
    {"ActivitiesSameStartingDay", "same days"},
    {"ActivitiesSameStartingHour", "same start"},
    {"ActivitiesSameStartingTime", "same days; same start"},
    {"ActivitiesSameRoomIfConsecutive", "same room when back to back"},
    {"TwoActivitiesOrdered", "before"},
    {"TwoActivitiesOrderedIfSameDay", "before when on the same day"},
    {"TwoActivitiesGrouped", "back to back across breaks"},
    {"TwoActivitiesConsecutive", "back to back across breaks; before"},
    {"ThreeActivitiesGrouped", "same days; apart; no idle hours"},
});

class ActivityRule {
 public:
  ActivityRule(Constraint& constraint, Rows& rows)
      : constraint_(constraint), rows_(rows), file_(rows.file), kind_(constraint.kind) {}

  bool add() {
    for (const auto& [kind, rules] : plain_rules)
      if (kind == kind_) return add_plain(rules);
    if (kind_ == "BasicCompulsoryTime" || kind_ == "BasicCompulsorySpace") return true;
    if (kind_ == "BreakTimes" && constraint_.is_hard()) return add_breaks();
    if (kind_ == "MinDaysBetweenActivities") return add_days_between();
    if (kind_ == "MaxDaysBetweenActivities")
      return add_on_pairs(days_apart("at most", constraint_.number("MaxDays")));
    if (kind_ == "MinGapsBetweenActivities") return add_on_pairs(hours_apart("at least", "MinGaps"));
    if (kind_ == "MaxGapsBetweenActivities") return add_on_pairs(hours_apart("at most", "MaxGaps"));
    if (kind_ == "TwoSetsOfActivitiesOrdered") return add_ordered_sets();
    if (kind_ == "ActivityTagsNotOverlapping") return add_tags_apart();
    if (kind_ == "ActivityPreferredStartingTime" || kind_ == "ActivityPreferredDay") return add_one_time();
    if (is_of_some("PreferredStartingTimes")) return add_times("starts during", constraint_.times());
    if (is_of_some("PreferredTimeSlots")) return add_times("only during", constraint_.times());
    return add_edge_of_day() || add_count();
  }

 private:
  /// Whether it is that constraint, on one activity or on those that pass a filter.
  [[nodiscard]] bool is_of_some(std::string_view rest) const {
    return kind_.ends_with(rest) &&
           place_in("Activity; Activities; Subactivities", kind_.substr(0, kind_.size() - rest.size()));
  }

  Filtered some() {
    if (!kind_.starts_with("Activity")) return filter_activities(constraint_, rows_);
    const std::vector<Id> own = constraint_.activities();
    return {own, rows_.who_are(own)};
  }

  static std::string days_apart(std::string_view bound, int days) {
    return fmt::format("{} {} {} apart", bound, std::min(days, days_in_week), days == 1 ? "day" : "days");
  }
  std::string hours_apart(std::string_view bound, std::string_view amount) {
    const int hours = std::min(constraint_.number(amount), static_cast<int>(file_.grid.hours.size()));
    return hours == 0 && bound == "at least" ? "" : fmt::format("{} {} apart", bound, rows_.hours(hours));
  }

  bool add_on_pairs(std::string rule) {
    const std::vector<Id> activities = constraint_.activities();
    rows_.spend(activities.size() * activities.size());
    if (activities.size() > 1 && !rule.empty())
      rows_.add_rule(constraint_, {std::move(rule), rows_.who_are(activities)});
    return true;
  }

  bool add_plain(std::string_view rules) {
    const bool is_numbered = kind_.starts_with("T");
    std::vector<Id> activities;
    for (const std::string_view name : split_list(is_numbered ? two : listed))
      std::ranges::copy(constraint_.activities(name), std::back_inserter(activities));
    // One that names two or three is void if any of them is switched off.
    if (activities.size() < (kind_.starts_with("Three") ? 3 : 2)) return true;
    rows_.spend(activities.size() * activities.size());
    for (const std::string_view rule : split_list(rules))
      rows_.add_rule(constraint_, {std::string(rule), rows_.who_are(activities)});
    return true;
  }

  bool add_breaks() {
    rows_.add_breaks(constraint_.times());
    return true;
  }

  /// Whatever its weight, FET puts no three of them on one day, and with its flag two only back to back.
  bool add_days_between() {
    const int days = constraint_.number("MinDays");
    const bool must_adjoin = constraint_.flag("Consecutive_If_Same_Day; Adjacent_If_Broken");
    add_on_pairs(days == 0 ? "" : days_apart("at least", days));
    const std::vector<Id> activities = constraint_.activities();
    if (constraint_.is_hard() || days == 0) return true;
    const Who who = rows_.who_are(activities);
    if (activities.size() > 1 && must_adjoin)
      rows_.add_rule(constraint_, {.rule = "back to back when on the same day", .who = who, .is_hard = true});
    if (activities.size() > 2)
      rows_.add_rule(constraint_, {.rule = "at most 2 classes a day", .who = who, .is_hard = true});
    return true;
  }

  bool add_ordered_sets() {
    const auto set = [&](std::string_view name) {
      std::vector<Id> ids;
      for (const Element* id : constraint_.require(name).all(listed))
        if (const std::optional<Id> found = file_.find_activity(*id)) ids.push_back(*found);
      return ids;
    };
    const std::vector<Id> later = set("Second_Activities_Ids_Set");
    for (const Id first : set("First_Activities_Ids_Set"))
      for (const Id second : later)
        rows_.add_rule(constraint_, {"before", rows_.who_are(std::array{first, second})});
    return true;
  }

  bool add_tags_apart() {
    Who who;
    for (const Element* name : constraint_.all("Activity_Tag"))
      if (const Id tag = file_.tags.find(*name); rows_.is_used[tag])
        who.tags.push_back(file_.tags.shown(tag));
    if (who.tags.size() > 1) rows_.add_rule(constraint_, {"apart", who});
    return true;
  }

  /// It may name only a day, or only an hour.
  bool add_one_time() {
    const Grid& grid = file_.grid;
    const Element* day = constraint_.find("Day; Preferred_Day");
    const Element* hour = constraint_.find("Hour; Preferred_Hour");
    const Id first = hour == nullptr ? 0 : grid.hours.find(*hour);
    Meeting times = grid.each_day(first, hour == nullptr ? grid.hours.size() : first + 1);
    if (day != nullptr) times.days = grid.meeting_at({grid.days.find(*day), 0}, 1).days;
    const auto is_its_lock = [&](Id id) { return file_.activities[id].time_lock == &constraint_.element; };
    return std::ranges::any_of(constraint_.activities(), is_its_lock) || add_times("starts during", {times});
  }

  bool add_times(std::string_view rule, const Block& times) {
    const auto [activities, who] = some();
    if (activities.empty()) return true;
    rows_.add_rule(constraint_, {.rule = std::string(times.empty() ? "no classes" : rule),
                                 .who = who,
                                 .during = times,
                                 .binds_each_alone = true});
    return true;
  }

  bool add_edge_of_day() {
    for (const bool ends : {false, true})
      for (const bool of_students : {false, true}) {
        const std::string edge = ends ? "End" : "Begin";
        const std::string day = of_students ? "StudentsDay" : "TeachersDay";
        if (kind_ != "Activities" + edge + day && kind_ != "Activity" + edge + "s" + day) continue;
        auto [activities, who] = some();
        const auto has_people = [&](Id id) {
          return !(of_students ? file_.activities[id].cohorts : file_.activities[id].teachers).empty();
        };
        (of_students ? who.programs : who.professors) = {"*"};
        if (std::ranges::any_of(activities, has_people))
          rows_.add_rule(
              constraint_,
              {.rule = ends ? "last of the day" : "first of the day", .who = who, .binds_each_alone = true});
        return true;
      }
    return false;
  }

  /// Of what some activities have within some times.
  bool add_count() {
    const int slots = static_cast<int>(file_.grid.days.size() * file_.grid.hours.size());
    const auto count = [&](std::string_view name) { return std::min(constraint_.number(name), 10'000); };
    RuleRow row;
    if (kind_ == "ActivitiesOccupyMaxTimeSlotsFromSelection") {
      row.rule = "at most " +
                 rows_.hours(std::min(slots, count("Max_Number_of_Occupied_Time_Slots")), "busy") + " a week";
      row.minutes_a_weight = file_.grid.period;
    } else if (kind_ == "ActivitiesOccupyMinTimeSlotsFromSelection") {
      const int least = count("Min_Number_of_Occupied_Time_Slots");
      if (least > slots) throw Unstated{tr("asks for more than the days and hours hold")};
      row.rule = "at least " + rows_.hours(least, "busy") + " a week";
      row.minutes_a_weight = file_.grid.period;
    } else if (kind_ == "MaxTotalActivitiesFromSetInSelectedTimeSlots") {
      row.rule = fmt::format("at most {} classes a week", count("Max_Total_Number_of_Activities"));
    } else if (kind_ == "ActivitiesMaxSimultaneousInSelectedTimeSlots") {
      row.rule = fmt::format("at most {} classes at once", count("Max_Number_of_Simultaneous_Activities"));
    } else {
      return false;
    }
    row.who = rows_.who_are(constraint_.activities());
    row.during = constraint_.times();
    if (!row.who.courses.empty() && !row.during.empty()) rows_.add_rule(constraint_, row);
    return true;
  }

  Constraint& constraint_;
  Rows& rows_;
  const File& file_;
  std::string_view kind_;
};

}  // namespace

bool add_rule_on_activities(Constraint& constraint, Rows& rows) {
  return ActivityRule(constraint, rows).add();
}

}  // namespace horario::detail::fet
