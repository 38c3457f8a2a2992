// Agreeing with brute force says nothing of a feature that never changes the answer.
#include <doctest/doctest.h>

#include <functional>
#include <utility>

#include "model/combined/sample.hpp"

namespace horario::testing::combined {
namespace {

/// Takes a feature out of a semester, and says whether it was there.
using Removal = std::function<bool(Semester&)>;

template <class Field>
Removal resetting(Field Section::*field) {
  return [field](Semester& semester) {
    bool present = false;
    for (Section& section : semester.sections) {
      present = present || section.*field != Section{}.*field;
      section.*field = Section{}.*field;
    }
    return present;
  };
}

Removal without_room_hours(bool costed) {
  return [costed](Semester& semester) {
    return std::erase_if(semester.unavailable, [&](const Unavailable& row) {
             return !row.professor && row.cost.has_value() == costed;
           }) > 0;
  };
}

Removal without_rules(bool costed, const std::function<bool(const Rule&)>& chosen) {
  return [costed, chosen](Semester& semester) {
    return std::erase_if(semester.rules, [&](const Rule& rule) {
             return rule.cost.has_value() == costed && chosen(rule);
           }) > 0;
  };
}

bool remove_capacities(Semester& semester) {
  // Equal seats for all would change the cost even where no capacity binds.
  if (semester.weights.empty_seat > 0) return false;
  for (Room& room : semester.rooms) room.capacity = 1000;
  return true;
}

bool remove_limits(Semester& semester) {
  bool present = false;
  for (Window& window : semester.windows) present = std::exchange(window.limit, std::nullopt) || present;
  return present;
}

bool remove_cohorts_with_choices(Semester& semester) {
  if (std::ranges::any_of(semester.rules, [](const Rule& rule) { return rule.cohort.has_value(); }))
    return false;
  return std::erase_if(semester.cohorts, [](const Cohort& cohort) { return has_pairings(cohort.courses); }) >
         0;
}

/// In how many samples the removal changes the number of timetables or their costs. Each try is another
/// brute force, so it counts no further than `enough`.
int times_it_mattered(const Removal& remove, int enough) {
  int count = 0;
  for (unsigned seed = 0; seed < sample_count && count < enough; ++seed) {
    const auto& [semester, valid] = sample(seed);
    Semester without = semester;
    if (!remove(without)) continue;
    const std::vector<Priced> others = RoomSearch(without).find(valid.size() + 1);
    if (!std::ranges::equal(others, valid, {}, &Priced::cost, &Priced::cost)) ++count;
  }
  return count;
}

TEST_CASE("combined: choosing times before rooms finds what plain brute force finds") {
  std::size_t compared = 0;
  for (unsigned seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    const auto& [semester, valid] = sample(seed);
    if (semester.sections.size() > 4) continue;
    CHECK(valid_timetables(semester).size() == valid.size());
    compared += valid.size();
  }
  CHECK(compared > 200);
}

TEST_CASE("combined: every feature of rooms and sections changes the answer of several samples") {
  const std::map<std::string, Removal> removals{
      {"capacities", remove_capacities},
      {"needs", resetting(&Section::needs)},
      {"closed hours", without_room_hours(false)},
      {"costed hours", without_room_hours(true)},
      {"empty seats", [](Semester& semester) { return std::exchange(semester.weights.empty_seat, 0) > 0; }},
      {"pinned rooms", resetting(&Section::room)},
      {"half terms", resetting(&Section::weeks)},
      {"meets with", resetting(&Section::meets_with)},
      {"limits", remove_limits},
      {"cohorts with several sections", remove_cohorts_with_choices}};
  for (const auto& removal : removals) {
    CAPTURE(removal.first);
    CHECK(times_it_mattered(removal.second, 5) == 5);
  }
}

TEST_CASE("combined: every kind of rule, hard and costed, on every subject, changes the answer of a sample") {
  for (const bool costed : {false, true})
    for (unsigned number = 0; number < rule_kinds; ++number)
      for (const Subject subject : {Subject::courses, Subject::professor, Subject::cohort}) {
        const auto kind = static_cast<Rule::Kind>(number);
        // `before` takes courses only, and a professor's sections are apart without any rule.
        if (kind == Rule::Kind::before && subject != Subject::courses) continue;
        if (kind == Rule::Kind::apart && subject == Subject::professor) continue;
        CAPTURE(costed);
        CAPTURE(kind);
        CAPTURE(subject);
        const auto chosen = [&](const Rule& rule) {
          return rule.kind == kind && subject_of(rule) == subject;
        };
        CHECK(times_it_mattered(without_rules(costed, chosen), 1) == 1);
      }
}

}  // namespace
}  // namespace horario::testing::combined
