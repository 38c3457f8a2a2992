// FET's constraints on the week of one teacher or all, and of one set of students or all.
#include <fmt/core.h>

#include <array>

#include "read/fet/rows.hpp"

namespace horario::detail::fet {
namespace {

/// A constraint that is one rule with one number.
struct Simple {
  std::string_view kind;  ///< Without whom it is about, and without a tag or an interval.
  std::string_view amount;
  std::string_view before;
  /// Of hours of the grid, which are `what` hours. If it is null the amount is a count.
  const char* what;
  std::string_view after;
};

constexpr auto simple_rules = std::to_array<Simple>({
    {"MaxDaysPerWeek", "Max_Days_Per_Week", "at most", nullptr, "days"},
    {"MinDaysPerWeek", "Minimum_Days_Per_Week", "at least", nullptr, "days"},
    {"MaxGapsPerWeek", "Max_Gaps", "at most", "idle", "a week"},
    {"MaxGapsPerDay", "Max_Gaps", "at most", "idle", "a day"},
    {"MaxHoursDaily", "Maximum_Hours_Daily", "at most", "", "a day"},
    {"MinHoursDaily", "Minimum_Hours_Daily", "at least", "", "a day"},
    {"MaxHoursContinuously", "Maximum_Hours_Continuously", "at most", "", "in a row"},
    {"MaxSpanPerDay", "Max_Span", "at most", "", "from first to last"},
    {"MaxBuildingChangesPerDay", "Max_Building_Changes_Per_Day", "at most", nullptr,
     "changes of building a day"},
    {"MaxBuildingChangesPerWeek", "Max_Building_Changes_Per_Week", "at most", nullptr,
     "changes of building a week"},
    {"MaxRoomChangesPerDay", "Max_Room_Changes_Per_Day", "at most", nullptr, "changes of room a day"},
    {"MaxRoomChangesPerWeek", "Max_Room_Changes_Per_Week", "at most", nullptr, "changes of room a week"},
    {"MinGapsBetweenBuildingChanges", "Min_Gaps_Between_Building_Changes", "at least", "",
     "between buildings"},
    {"MinGapsBetweenRoomChanges", "Min_Gaps_Between_Room_Changes", "at least", "", "between rooms"},
    {"MinGapsBetweenActivityTag", "MinGaps", "at least", "", "apart"},
});

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

bool take_suffix(std::string_view& text, std::string_view suffix) {
  if (!text.ends_with(suffix)) return false;
  text.remove_suffix(suffix.size());
  return true;
}

class PeopleRule {
 public:
  PeopleRule(Constraint& constraint, Rows& rows)
      : constraint_(constraint), rows_(rows), file_(rows.file), grid_(file_.grid), kind_(constraint.kind) {}

  bool add() {
    if (!take_people()) return false;
    if (take_prefix(kind_, "Interval") || take_suffix(kind_, "InInterval")) take_interval();
    if (take_prefix(kind_, "ActivityTag") || kind_ == "MinGapsBetweenActivityTag")
      take_tag("Activity_Tag; Activity_Tag_Name");

    if (kind_ == "NotAvailableTimes") return add_absence();
    if (kind_ == "EarlyMaxBeginningsAtSecondHour")
      return add_early(constraint_.number("Max_Beginnings_At_Second_Hour"));
    if (kind_ == "Early") return add_early(0);
    if (kind_ == "MinRestingHours") return add_rest();
    if (kind_ == "MinGapsBetweenOrderedPairOfActivityTags") return add_gap_between_tags();
    const auto* simple = std::ranges::find(simple_rules, kind_, &Simple::kind);
    if (simple == simple_rules.end()) return false;
    add_simple(*simple);
    if (kind_ == "MinHoursDaily") add_days_that_may_not_be_empty();
    return true;
  }

 private:
  bool take_people() {
    Who& who = row_.who;
    if (take_prefix(kind_, "Teachers")) {
      who.professors = {"*"};
      binds_ = std::ranges::count(rows_.teaches, true) != 0;
    } else if (take_prefix(kind_, "Teacher")) {
      const Id teacher = file_.teachers.find(constraint_.require("Teacher; Teacher_Name"));
      who.professors = {file_.teachers.shown(teacher)};
      binds_ = rows_.teaches[teacher];
    } else if (take_prefix(kind_, "StudentsSet")) {
      for (const Id cohort :
           file_.cohorts_of_set[file_.sets.find(constraint_.require("Students; Students_Name"))])
        who.programs.push_back(file_.sets.shown(file_.set_of_cohort[cohort]));
      binds_ = !who.programs.empty();
    } else if (take_prefix(kind_, "Students")) {
      who.programs = {"*"};
      binds_ = !file_.set_of_cohort.empty();
    } else {
      return false;
    }
    return true;
  }

  /// It ends before its last hour, or with the day if it names none.
  void take_interval() {
    const Id first = grid_.hours.find(constraint_.require("Interval_Start_Hour"));
    const Element* last = constraint_.find("Interval_End_Hour");
    const Id end = last == nullptr ? grid_.hours.size() : grid_.hours.find(*last);
    row_.during = {grid_.each_day(first, end)};
    binds_ = binds_ && first < end;
  }

  void take_tag(std::string_view names) {
    const Id tag = file_.tags.find(constraint_.require(names));
    row_.who.tags.push_back(file_.tags.shown(tag));
    binds_ = binds_ && rows_.is_used[tag];
  }

  bool add_row(std::string rule, bool is_in_hours) {
    row_.rule = std::move(rule);
    row_.minutes_a_weight = is_in_hours ? grid_.period : 60;
    if (binds_) rows_.add_rule(constraint_, row_);
    return true;
  }

  /// An amount that no week of the grid can pass is cut to one that still says the same.
  void add_simple(const Simple& simple) {
    const bool is_of_week = simple.kind.ends_with("PerWeek");
    const auto days = static_cast<int>(grid_.days.size());
    const auto hours = static_cast<int>(grid_.hours.size());
    const int most = simple.after == "days" ? days_in_week : is_of_week ? days * hours : hours;
    const int typed = constraint_.number(simple.amount);
    const bool is_least = simple.before == "at least";
    if (is_least && typed > most && !simple.kind.starts_with("MinGaps"))
      throw Unstated{tr("asks for more than the days and hours hold")};
    const int amount = std::min(typed, most);
    if (is_least && amount == 0) return;
    const std::string number =
        simple.what == nullptr ? std::to_string(amount) : rows_.hours(amount, simple.what);
    add_row(fmt::format("{} {} {}", simple.before, number, simple.after),
            simple.what != nullptr && !simple.kind.starts_with("MinGaps"));
  }

  /// Our rule on hours a day spares a day with no class, and students may be allowed none.
  void add_days_that_may_not_be_empty() {
    const bool by_default = !row_.who.professors.empty();
    int days = constraint_.flag("Allow_Empty_Days", by_default) ? 0 : static_cast<int>(grid_.days.size());
    if (constraint_.find("Minimum_Days_With_Tag") != nullptr)
      days = constraint_.number("Minimum_Days_With_Tag");
    if (days != 0) add_row(fmt::format("at least {} days", std::min(days, days_in_week)), false);
  }

  bool add_absence() {
    const bool of_teacher = !row_.who.professors.empty();
    const Block times = constraint_.times();
    if (!binds_) return true;
    rows_.add_unavailable(constraint_, of_teacher ? "professor" : "program",
                          of_teacher ? row_.who.professors : row_.who.programs, times);
    return true;
  }

  /// A day starts with the first hour that is open, or on so many days with the second.
  bool add_early(int days) {
    row_.during = {grid_.each_day(0, grid_.hours.size())};
    if (days != 0) add_row(fmt::format("at most {} a day", rows_.hours(1, "late")), true);
    return add_row(fmt::format("at most {} a week",
                               rows_.hours(std::min<int>(days, static_cast<int>(grid_.days.size())), "late")),
                   true);
  }

  /// FET counts only the hours of its grid, and so not the night itself.
  bool add_rest() {
    const int hours =
        std::min(constraint_.number("Minimum_Resting_Hours"), static_cast<int>(grid_.hours.size()));
    const int night = minutes_in_day - static_cast<int>(grid_.hours.size()) * grid_.period;
    const int minutes = night + hours * grid_.period;
    const bool is_circular = constraint_.flag("Circular", true);
    const bool fills_week = grid_.days.size() == days_in_week;
    if (fills_week && !is_circular)
      throw Unstated{tr("leaves out the night from the last day of seven to the first")};
    const bool is_cycle = is_circular && !fills_week;
    if (is_cycle) row_.during = {grid_.each_day(0, grid_.hours.size())};
    const std::string amount =
        minutes % 60 == 0 ? fmt::format("{} hours", minutes / 60) : fmt::format("{} minutes", minutes);
    return add_row(fmt::format("at least {} of rest {}", amount, is_cycle ? "in a cycle" : "overnight"),
                   true);
  }

  bool add_gap_between_tags() {
    take_tag("First_Activity_Tag");
    take_tag("Second_Activity_Tag");
    Cells& tags = row_.who.tags;
    if (tags.front() == tags.back()) tags.pop_back();
    const int hours = std::min(constraint_.number("MinGaps"), static_cast<int>(grid_.hours.size()));
    return add_row(
        fmt::format("at least {} apart{}", rows_.hours(hours), tags.size() > 1 ? " when in this order" : ""),
        false);
  }

  Constraint& constraint_;
  Rows& rows_;
  const File& file_;
  const Grid& grid_;
  std::string_view kind_;  ///< What is left of the constraint's.
  RuleRow row_;
  bool binds_ = false;  ///< Whether anybody that it is about has an activity.
};

}  // namespace

bool add_rule_on_people(Constraint& constraint, Rows& rows) { return PeopleRule(constraint, rows).add(); }

}  // namespace horario::detail::fet
