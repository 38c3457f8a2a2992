// Load rules on a cohort, against a judge that lists every choice.
#include <doctest/doctest.h>

#include <algorithm>
#include <chrono>
#include <horario/model/check.hpp>
#include <random>
#include <utility>

#include "check/heaviest_load.hpp"
#include "model/io/scratch.hpp"

namespace horario::test {
namespace {

constexpr std::array load_kinds{Rule::Kind::max_days, Rule::Kind::max_hours_a_day,
                                Rule::Kind::max_hours_in_a_row, Rule::Kind::lunch};

struct Pattern {
  Days days;
  int minutes;
};

/// One cohort, whose sections are pinned at random, and a rule on it.
struct LoadCase {
  LoadCase(unsigned seed, int courses, int sections, const std::vector<Pattern>& patterns, int step,
           int hours)
      : random(seed) {
    rule.cohort = 0;
    for (int course = 0; course < courses; ++course) {
      rule.courses.emplace_back();
      for (int i = 0; i < sections; ++i) {
        const auto [days, minutes] = patterns[below(std::ssize(patterns))];
        const int start = 8 * 60 + step * below(hours * 60 / step);
        rule.courses.back().push_back(static_cast<Id>(semester.sections.size()));
        semester.sections.emplace_back().pin = {
            {days, static_cast<Minute>(start), static_cast<Minute>(start + minutes)}};
      }
    }
  }

  int below(std::ptrdiff_t count) { return static_cast<int>(random() % count); }
  [[nodiscard]] detail::HeaviestLoad heaviest(std::size_t nodes_before_prices = 50) const {
    return detail::heaviest_load(detail::Schedule(semester), rule, nodes_before_prices);
  }

  std::mt19937 random;
  Semester semester;
  Rule rule;
};

/// Five minutes at a time, straight from docs/house-rules.md. -1 if no student could take them all.
int naive_excess(const LoadCase& one, const std::vector<Id>& taken) {
  const Rule& rule = one.rule;
  std::array<std::array<bool, minutes_in_day / 5>, days_in_week> busy{};
  std::vector<std::optional<Id>> labels;
  Weeks weeks = all_weeks;
  for (const Id id : taken) {
    const Section& section = one.semester.sections[id];
    weeks &= section.weeks;
    if (section.meets_with && std::count(labels.begin(), labels.end(), section.meets_with) > 0) continue;
    labels.push_back(section.meets_with);
    for (const auto& [days, start, end] : section.pin)
      for (int day = 0; day < days_in_week; ++day)
        for (int minute = start; (days >> day & 1) != 0 && minute < end; minute += 5)
          if (std::exchange(busy[day][minute / 5], true)) return -1;
  }
  if (weeks == 0) return -1;
  int sum = 0;
  for (const auto& day : busy) {
    const int minutes = 5 * static_cast<int>(std::count(day.begin(), day.end(), true));
    if (minutes == 0) continue;
    int run_start = 0;
    int idle = minutes_in_day;
    int free = 0;
    int longest_free = 0;
    int past_runs = 0;
    for (int minute = 0; minute < minutes_in_day; minute += 5) {
      const bool in_class = day[minute / 5];
      free = !in_class && minute >= rule.span.start && minute < rule.span.end ? free + 5 : 0;
      longest_free = std::max(longest_free, free);
      if (in_class && idle > one.semester.weights.passing) run_start = minute;
      if (in_class)
        past_runs += std::clamp(minute + 5 - run_start - rule.amount, 0, run_start == minute ? 5 : idle + 5);
      idle = in_class ? 0 : idle + 5;
    }
    if (rule.kind == Rule::Kind::max_days) ++sum;
    if (rule.kind == Rule::Kind::max_hours_a_day) sum += std::max(0, minutes - rule.amount);
    if (rule.kind == Rule::Kind::max_hours_in_a_row) sum += past_runs;
    if (rule.kind == Rule::Kind::lunch) sum += longest_free < rule.amount ? 1 : 0;
  }
  return rule.kind == Rule::Kind::max_days ? std::max(0, sum - rule.amount) : sum;
}

int naive_heaviest(const LoadCase& one, std::size_t course = 0, std::vector<Id> taken = {}) {
  int most = naive_excess(one, taken);
  for (; most >= 0 && course < one.rule.courses.size(); ++course) {
    for (const Id id : one.rule.courses[course]) {
      taken.push_back(id);
      most = std::max(most, naive_heaviest(one, course + 1, taken));
      taken.pop_back();
    }
  }
  return most;
}

/// Half terms, shared classes, sections with no time, and blocks whose meetings differ or share a day.
void add_oddities(LoadCase& one) {
  std::vector<Section>& sections = one.semester.sections;
  for (Section& section : sections) {
    if (one.below(6) == 0) section.weeks = one.below(2) == 0 ? 0xff : 0xff0;
    if (one.below(6) == 0) section.pin.push_back({16, 10 * 60, 11 * 60});
    if (one.below(6) == 0) section.pin.push_back({section.pin.front().days, 15 * 60, 16 * 60});
    if (one.below(12) == 0) section.pin.clear();
  }
  Section& first = sections[one.below(std::ssize(sections))];
  Section& second = sections[one.below(std::ssize(sections))];
  one.semester.meets_with = {"together"};
  first.meets_with = second.meets_with = 0;
  second.pin = first.pin;
}

TEST_CASE("the heaviest load of a cohort is that of its worst choice") {
  const std::vector<Pattern> patterns{{0b101, 75}, {0b1010, 75}, {0b111, 50}, {1, 120},
                                      {2, 30},     {0b1001, 60}, {64, 45}};
  std::array<int, 4> broken{};
  constexpr unsigned seeds = 1200;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    CAPTURE(seed);
    LoadCase one(seed, 2 + seed % 5, 1 + seed % 3, patterns, seed % 7 < 3 ? 15 : 60, 5);
    if (one.below(2) == 0) add_oddities(one);
    one.semester.weights.passing = 15 * one.below(3);
    one.rule.kind = load_kinds[seed % 4];
    one.rule.amount = one.rule.kind == Rule::Kind::max_days ? 1 + one.below(5) : 20 + 11 * one.below(16);
    one.rule.span = {0b1111111, 9 * 60, static_cast<Minute>(12 * 60 + 30 * one.below(4))};
    const auto [excess, sections, count] = one.heaviest();
    REQUIRE(excess == naive_heaviest(one));
    CHECK(excess == naive_excess(one, sections));
    CHECK(one.heaviest(0).excess == excess);
    broken[seed % 4] += excess > 0 ? 1 : 0;
  }
  for (const int count : broken) CHECK((count > 50 && count < 290));
}

TEST_CASE("a load rule is read however many choices its cohort has") {
  Scratch scratch;
  std::ostringstream sections;
  sections << "course,program,term,days,start,end\n";
  for (int course = 0; course < 12; ++course)
    for (int hour = 10; hour < 22; ++hour)
      sections << "C" << course << ",P,1,Mon," << hour << ":00," << hour << ":50\n";
  scratch.write("sections.csv", sections.str());
  scratch.write("rules.csv", "rule,program,amount\nat most N hours a day,P,9\n");
  const Report report = check(read_semester(scratch.folder()));
  REQUIRE(report.violations.size() == 1);
  CHECK(report.violations[0].message.find("has 10 hours of class on Monday") != std::string::npos);
}

TEST_CASE("twelve courses of twelve sections are judged without listing their choices") {
  const std::vector<std::vector<Pattern>> families{
      {{0b101, 75}, {0b1010, 75}},
      {{0b10101, 50}, {0b1010, 75}},
      {{0b10101, 50}, {0b101, 75}, {0b1010, 75}, {1, 150}, {2, 150}, {4, 150}, {8, 150}, {16, 150}}};
  const std::array<std::array<int, 2>, 4> amounts{{{3, 5}, {240, 900}, {180, 900}, {60, 5}}};
  const auto start = std::chrono::steady_clock::now();
  for (const auto& patterns : families) {
    for (const int step : {30, 90}) {
      LoadCase one(step, 12, 12, patterns, step, 12);
      one.rule.span = {0b1111111, 12 * 60, 15 * 60};
      for (std::size_t kind = 0; kind < load_kinds.size(); ++kind) {
        one.rule.kind = load_kinds[kind];
        for (const int amount : amounts[kind]) {
          one.rule.amount = amount;
          const auto [excess, sections, count] = one.heaviest();
          CHECK(excess == naive_excess(one, sections));
          if (amount == amounts[kind].front()) CHECK(excess > 0);
        }
      }
    }
  }
  // Listing would take years, so this leaves room for sanitizers and a busy machine.
  CHECK(std::chrono::steady_clock::now() - start < std::chrono::seconds(30));
}

}  // namespace
}  // namespace horario::test
