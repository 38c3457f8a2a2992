#include "check/heaviest_load.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "check/heaviest_choice.hpp"
#include "check/heaviest_times.hpp"

namespace horario::detail {
namespace {

/// The kinds that find_heaviest_times() has bounds for.
bool has_bounds(const Rule& rule) {
  return rule.kind >= Rule::Kind::max_days && rule.kind <= Rule::Kind::lunch && rule.during.empty();
}

/// The heaviest that one student of a cohort could attend in one real week, by the times of the sections.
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

  /// False if their times alone cannot tell.
  [[nodiscard]] bool search(std::size_t nodes_before_prices) {
    if (overlaps_can_add_up()) return false;
    relax(attendance_.courses, nodes_before_prices);
    return true;
  }

 private:
  [[nodiscard]] std::vector<Meeting> meetings_of(std::span<const Id> sections) const {
    return counted_meetings(semester_, week_, with_their_parts(semester_, sections));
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
      left = attendance_.open_beside(staying, left);
    }
  }

  const Semester& semester_;
  const Rule& rule_;
  const Attendance& attendance_;
  const RealWeek& week_;
  HeaviestLoad& heaviest_;
  RealWeek wholes_;  ///< The meetings of all the parts of each section, under its first.
  std::set<std::vector<Ids>> tried_;
};

HeaviestLoad heaviest_of_a_student(const Schedule& schedule, const Rule& rule,
                                   std::size_t nodes_before_prices) {
  const Semester& semester = schedule.semester();
  const Attendance attendance(schedule, rule);
  std::vector<Id> firsts;
  for (const Ids& course : attendance.courses) firsts.insert(firsts.end(), course.begin(), course.end());
  const std::vector<Id> parts = with_their_parts(semester, firsts);
  const WeekCounter counter(semester, rule);
  HeaviestLoad heaviest;
  for (const RealWeek& week : fullest_real_weeks(schedule, parts)) {
    const int before = heaviest.excess;
    // No student has more than all the sections, which often keep the rule even so.
    if (counter.count(schedule, week, parts).excess <= before) continue;
    if (!has_bounds(rule) ||
        !StudentLoad(semester, rule, attendance, week, heaviest).search(nodes_before_prices))
      find_heaviest_choice(schedule, counter, attendance, week, heaviest);
    if (heaviest.excess == before) continue;
    heaviest.sections = with_their_parts(semester, heaviest.sections);
    std::erase_if(heaviest.sections, [&](Id id) { return !week.contains(id); });
    heaviest.count = counter.count(schedule, week, heaviest.sections);
  }
  return heaviest;
}

HeaviestLoad heaviest_of_all(const Schedule& schedule, const Rule& rule) {
  const Semester& semester = schedule.semester();
  std::vector<Id> placed;
  placed.reserve(rule.courses.size());
  for (const Ids& course : rule.courses)
    std::ranges::copy_if(course, std::back_inserter(placed), [&](Id id) { return schedule.placed(id); });
  const WeekCounter counter(semester, rule);
  HeaviestLoad heaviest;
  for (const RealWeek& week : fullest_real_weeks(schedule, placed)) {
    const WeekCount count = counter.count(schedule, week, placed);
    if (count.excess <= heaviest.excess) continue;
    heaviest = {count.excess, {}, count};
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
