#include "check/heaviest_load.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "check/attendance.hpp"
#include "check/heaviest_times.hpp"

namespace horario::detail {
namespace {

/// The heaviest that one student of a cohort could attend in one real week.
class StudentLoad {
 public:
  /// Raises `heaviest` wherever it can.
  StudentLoad(const Semester& semester, const Rule& rule, const Attendance& attendance, const RealWeek& week,
              HeaviestLoad& heaviest)
      : semester_(semester), rule_(rule), attendance_(attendance), week_(week), heaviest_(heaviest) {
    wholes_.reserve(week.size());
    for (const Ids& course : attendance.courses)
      for (const Id id : course)
        if (const std::vector<Meeting> meetings = meetings_of({&id, 1}); !meetings.empty())
          wholes_[id].assign(meetings.begin(), meetings.end());
  }

  void search(std::size_t nodes_before_prices) {
    if (rule_.kind == Rule::Kind::max_hours_a_week || overlaps_can_add_up())
      extend(attendance_.courses);
    else
      relax(attendance_.courses, nodes_before_prices);
  }

 private:
  [[nodiscard]] std::vector<Meeting> meetings_of(std::span<const Id> sections) const {
    return counted_meetings(semester_, week_, with_their_parts(semester_, sections));
  }
  [[nodiscard]] int excess_of(std::span<const Id> sections) const {
    return excess_of_week(meetings_of(sections), rule_, semester_.weights.passing);
  }

  /// Whether a student could have meetings that overlap, and be the worse off for having both.
  [[nodiscard]] bool overlaps_can_add_up() const {
    for (auto a = wholes_.begin(); a != wholes_.end(); ++a) {
      const Block& block = a->second;
      for (auto meeting = block.begin(); meeting != block.end(); ++meeting)
        if (meets_during({block.begin(), meeting}, *meeting)) return true;
      for (auto b = std::next(a); b != wholes_.end(); ++b) {
        if (!share_a_minute(block, b->second) || attendance_.clash(a->first, b->first)) continue;
        const std::vector<Meeting> both = meetings_of(std::array{a->first, b->first});
        if (block != b->second || weekly_minutes({both.begin(), both.end()}) != weekly_minutes(block))
          return true;
      }
    }
    return false;
  }

  /// Finds the heaviest choice by its times alone. If nobody could attend that, some section of it must go.
  void relax(const std::vector<Ids>& courses, std::size_t nodes_before_prices) {
    if (!tried_.insert(courses).second) return;
    HeaviestLoad load{heaviest_.excess, {}};
    find_heaviest_times(CohortTimes(semester_, rule_, courses, wholes_), nodes_before_prices, load);
    if (load.excess == heaviest_.excess) return;
    const std::vector<Id> obstacle = attendance_.obstacle(load.sections);
    if (obstacle.empty()) {
      heaviest_ = std::move(load);
      return;
    }
    // The first goes. Or else it stays, with only what it allows, and the second goes; and so on.
    std::vector<Ids> left = courses;
    std::vector<Id> staying;
    for (const Id section : obstacle) {
      if (load.excess > heaviest_.excess)
        relax(without(left, [&](Id id) { return id == section; }), nodes_before_prices);
      staying.push_back(section);
      left = open_beside(staying, left);
    }
  }

  /// Takes each section of the first course in turn, and then none, while the rest could still matter.
  void extend(std::vector<Ids> courses) {
    if (const int excess = excess_of(taken_); excess > heaviest_.excess) heaviest_ = {excess, taken_};
    while (!courses.empty() && ceiling(courses) > heaviest_.excess) {
      const Ids course = std::move(courses.front());
      courses.erase(courses.begin());
      for (const Id id : course) {
        taken_.push_back(id);
        if (wholes_.contains(id) && attendance_.obstacle(taken_).empty())
          extend(open_beside(taken_, courses));
        taken_.pop_back();
      }
    }
  }

  /// At least the excess of what is taken with any choice of `courses`.
  [[nodiscard]] int ceiling(const std::vector<Ids>& courses) const {
    std::vector<Id> all = taken_;
    const std::vector<Meeting> so_far = meetings_of(taken_);
    int minutes = weekly_minutes({so_far.begin(), so_far.end()});
    for (const Ids& course : courses) {
      int most = 0;
      for (const Id id : course)
        if (wholes_.contains(id)) most = std::max(most, weekly_minutes(wholes_.at(id)));
      minutes += most;
      all.insert(all.end(), course.begin(), course.end());
    }
    return rule_.kind == Rule::Kind::max_hours_a_week ? minutes - rule_.amount : excess_of(all);
  }

  template <class Test>
  [[nodiscard]] static std::vector<Ids> without(std::vector<Ids> courses, Test goes) {
    for (Ids& course : courses)
      course.erase(std::remove_if(course.begin(), course.end(), goes), course.end());
    return courses;
  }

  /// Those of `courses` that are `sections`, or that a student who has those could take too.
  [[nodiscard]] std::vector<Ids> open_beside(const std::vector<Id>& sections,
                                             std::vector<Ids> courses) const {
    const auto is_taken = [&](Id id) { return std::ranges::count(sections, id) != 0; };
    for (Ids& course : courses)
      if (const auto taken = std::ranges::find_if(course, is_taken); taken != course.end())
        course = {Id{*taken}};
    return without(std::move(courses), [&](Id id) {
      std::vector<Id> with_it = sections;
      with_it.push_back(id);
      return !is_taken(id) && !attendance_.obstacle(with_it).empty();
    });
  }

  const Semester& semester_;
  const Rule& rule_;
  const Attendance& attendance_;
  const RealWeek& week_;
  HeaviestLoad& heaviest_;
  RealWeek wholes_;  ///< The meetings of all the parts of each section, under its first.
  std::set<std::vector<Ids>> tried_;
  std::vector<Id> taken_;
};

HeaviestLoad heaviest_of_a_student(const Schedule& schedule, const Rule& rule,
                                   std::size_t nodes_before_prices) {
  const Semester& semester = schedule.semester();
  const Attendance attendance(schedule, rule);
  std::vector<Id> firsts;
  for (const Ids& course : attendance.courses) firsts.insert(firsts.end(), course.begin(), course.end());
  const std::vector<Id> parts = with_their_parts(semester, firsts);
  HeaviestLoad heaviest;
  for (const RealWeek& week : fullest_real_weeks(schedule, parts)) {
    const int before = heaviest.excess;
    // No student has more than all the sections, which often keep the rule even so.
    if (excess_of_week(counted_meetings(semester, week, parts), rule, semester.weights.passing) <= before)
      continue;
    StudentLoad(semester, rule, attendance, week, heaviest).search(nodes_before_prices);
    if (heaviest.excess == before) continue;
    heaviest.sections = with_their_parts(semester, heaviest.sections);
    std::erase_if(heaviest.sections, [&](Id id) { return !week.contains(id); });
  }
  return heaviest;
}

HeaviestLoad heaviest_of_all(const Schedule& schedule, const Rule& rule) {
  const Semester& semester = schedule.semester();
  std::vector<Id> placed;
  placed.reserve(rule.courses.size());
  for (const Ids& course : rule.courses)
    std::ranges::copy_if(course, std::back_inserter(placed), [&](Id id) { return schedule.placed(id); });
  HeaviestLoad heaviest;
  for (const RealWeek& week : fullest_real_weeks(schedule, placed)) {
    const int excess =
        excess_of_week(counted_meetings(semester, week, placed), rule, semester.weights.passing);
    if (excess <= heaviest.excess) continue;
    heaviest = {excess, {}};
    for (const auto& entry : week) heaviest.sections.push_back(entry.first);
  }
  return heaviest;
}

}  // namespace

HeaviestLoad heaviest_load(const Schedule& schedule, const Rule& rule, std::size_t nodes_before_prices) {
  return rule.cohort ? heaviest_of_a_student(schedule, rule, nodes_before_prices)
                     : heaviest_of_all(schedule, rule);
}

}  // namespace horario::detail
