// Load rules on dated sections with parts and links, against a judge that walks the calendar date by date.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <bit>
#include <span>
#include <string>
#include <vector>

#include "check/heaviest_load.hpp"
#include "support/random_semester.hpp"

namespace horario::testing::dated_load {
namespace {

constexpr int first_monday = 22'523;  // 1 September 2031.
constexpr int weeks_of_term = 4;
constexpr int hours_of_day = 6;

/// For each date of the term, a bit for each hour from 09:00.
using Calendar = std::array<unsigned, std::size_t{7} * weeks_of_term>;

/// A cohort's courses, whose sections take whole hours on a few days.
class DatedCase {
 public:
  explicit DatedCase(unsigned seed) : dice_(seed) {
    rule.cohort = 0;
    for (int course = dice_.between(2, 4); course > 0; --course) {
      rule.courses.emplace_back();
      for (int left = dice_.between(1, 3); left > 0; --left) add_section("Course " + std::to_string(course));
    }
    for (const Id lab : dice_.chance(40) ? rule.courses[0] : Ids())
      semester.sections[lab].goes_with = {rule.courses[1][dice_.below(rule.courses[1].size())]};
    using enum Rule::Kind;
    rule.kind = std::array{max_days, max_hours_a_day, max_hours_in_a_row, max_hours_a_week}[seed % 4];
    rule.amount = rule.kind == max_days ? dice_.between(1, 3) : 60 * dice_.between(1, 4);
  }

  /// Of the heaviest choice that adds sections of `course` and later ones to `taken`.
  [[nodiscard]] int heaviest(std::size_t course, const std::vector<Id>& taken) const {
    if (course == rule.courses.size()) return excess_of(taken);
    int most = heaviest(course + 1, taken);
    for (const Id id : rule.courses[course]) {
      std::vector<Id> more = taken;
      more.push_back(id);
      most = std::max(most, heaviest(course + 1, more));
    }
    return most;
  }

  Semester semester;
  Rule rule;

 private:
  void add_section(const std::string& course) {
    const auto first = static_cast<Id>(semester.sections.size());
    rule.courses.back().push_back(first);
    const int parts = dice_.chance(35) ? 2 : 1;
    for (int part = 0; part < parts; ++part) {
      Section& section = semester.sections.emplace_back();
      section.course = course;
      if (parts > 1) section.part_of = first;
      // The parts of a section keep to different halves of the day.
      const int hour = 9 + (parts > 1 ? 3 * part + dice_.between(0, 2) : dice_.between(0, hours_of_day - 1));
      section.pin = {{static_cast<Days>(dice_.between(1, 15)), static_cast<Minute>(60 * hour),
                      static_cast<Minute>(60 * hour + 60)}};
      const int start = first_monday + dice_.between(0, 13);
      if (dice_.chance(75)) section.dates = {start, start + dice_.between(0, 13)};
    }
  }

  [[nodiscard]] Calendar calendar_of(Id first) const {
    Calendar calendar{};
    for (Id id = 0; id < semester.sections.size(); ++id) {
      const Section& part = semester.sections[id];
      for (int day = 0; part.part_of.value_or(id) == first && day < std::ssize(calendar); ++day)
        if (part.dates.first <= first_monday + day && first_monday + day <= part.dates.last &&
            (part.pin[0].days >> day % 7 & 1) != 0)
          calendar[day] |= 1U << (part.pin[0].start / 60 - 9);
    }
    return calendar;
  }

  [[nodiscard]] bool breaks_a_link(const std::vector<Id>& taken) const {
    for (const Id lab : taken)
      for (const Id need : semester.sections[lab].goes_with)
        for (const Id other : taken)
          if (other != need && semester.sections[other].course == semester.sections[need].course) return true;
    return false;
  }

  [[nodiscard]] int excess_of_week(std::span<const unsigned> days) const {
    const int most_hours = rule.amount / 60;
    int used = 0;
    int hours = 0;
    int past_days = 0;
    int past_runs = 0;
    for (const unsigned day : days) {
      used += day != 0 ? 1 : 0;
      hours += std::popcount(day);
      past_days += std::max(0, std::popcount(day) - most_hours);
      for (int hour = 0, run = 0; hour < hours_of_day; ++hour) {
        run = (day >> hour & 1) != 0 ? run + 1 : 0;
        past_runs += run > most_hours ? 1 : 0;
      }
    }
    if (rule.kind == Rule::Kind::max_days) return used - rule.amount;
    if (rule.kind == Rule::Kind::max_hours_a_week) return 60 * (hours - most_hours);
    return 60 * (rule.kind == Rule::Kind::max_hours_a_day ? past_days : past_runs);
  }

  /// 0 if no student could attend them all.
  [[nodiscard]] int excess_of(const std::vector<Id>& taken) const {
    if (breaks_a_link(taken)) return 0;
    Calendar all{};
    for (const Id id : taken) {
      const Calendar own = calendar_of(id);
      for (std::size_t day = 0; day < all.size(); ++day) {
        if ((all[day] & own[day]) != 0) return 0;
        all[day] |= own[day];
      }
    }
    int most = 0;
    for (std::size_t monday = 0; monday < all.size(); monday += 7)
      most = std::max(most, excess_of_week(std::span(all).subspan(monday, 7)));
    return most;
  }

  Dice dice_;
};

TEST_CASE("the heaviest load of dated sections is that of the worst week that a student could attend") {
  std::array<int, 4> broken{};
  for (unsigned seed = 0; seed < 1200; ++seed) {
    CAPTURE(seed);
    const DatedCase one(seed);
    const int excess = detail::heaviest_load(detail::Schedule(one.semester), one.rule).excess;
    REQUIRE(excess == one.heaviest(0, {}));
    broken[seed % 4] += excess > 0 ? 1 : 0;
  }
  for (const int count : broken) CHECK((count > 30 && count < 295));
}

}  // namespace
}  // namespace horario::testing::dated_load
