// What an explanation claims is tried by brute force.
#include <doctest/doctest.h>

#include <functional>

#include "model/combined/sample.hpp"
#include "support/fewer_sections.hpp"

namespace horario::testing::combined {
namespace {

const Explanation& explanation_of(unsigned seed) {
  static std::map<unsigned, Explanation> known;
  if (!known.contains(seed)) {
    const Answer answer = solve(sample(seed).semester);
    REQUIRE(answer.status == Status::impossible);
    known[seed] = answer.explanation;
  }
  return known[seed];
}

TEST_CASE("combined: a conflict is impossible, and possible without any one of its rows") {
  int for_rules = 0;
  int for_rooms = 0;
  int for_both = 0;
  for (unsigned seed = 0; seed < sample_count; ++seed) {
    const auto& [semester, valid] = sample(seed);
    if (!valid.empty()) continue;
    CAPTURE(seed);
    const Explanation& explanation = explanation_of(seed);
    CAPTURE(explanation.text);
    CHECK(explanation.minimal);
    const Semester conflict = with_only(semester, explanation.conflict);
    CHECK_FALSE(is_solvable(conflict));
    for (Id id = 0; id < conflict.sections.size(); ++id)
      if (const Semester fewer = without_section(conflict, id); every_class_has_blocks(fewer))
        CHECK(is_solvable(fewer));

    const bool by_rules = rules_bind(semester);
    const bool by_rooms = rooms_bind(semester);
    const auto says = [&](const char* words) { return explanation.text.find(words) != std::string::npos; };
    if (by_rules) CHECK(says("(rules, row "));
    if (by_rooms) CHECK((says("room") || says("Room")));
    for_rules += by_rules ? 1 : 0;
    for_rooms += by_rooms ? 1 : 0;
    for_both += by_rules && by_rooms ? 1 : 0;
  }
  CHECK(for_rules > 30);
  CHECK(for_rooms > 30);
  CHECK(for_both > 2);
}

/// A kind of change: how its text begins, what comes before the number of its row, and how to make it.
struct Remedy {
  std::string opening;
  std::string citation;
  std::function<void(Semester&, Id)> apply;
  int least_offered = 1;
};

std::vector<Remedy> remedies() {
  const auto lift_absence = [](Semester& s, Id id) { s.unavailable.erase(s.unavailable.begin() + id); };
  return {{"Drop ", "(row ", [](Semester& s, Id id) { s = without_section(s, id); }, 50},
          {"Lift, or give a cost to, the rule ", "(rules, row ",
           [](Semester& s, Id id) { s.rules.erase(s.rules.begin() + id); }, 30},
          {"Lift the rule that Room ", "(unavailable, row ", lift_absence, 5},
          {"Lift the rule that Professor ", "(unavailable, row ", lift_absence},
          {"Clear the room of ", "(row ", [](Semester& s, Id id) { s.sections[id].room.clear(); }},
          {"Clear the days and times of ", "(row ", [](Semester& s, Id id) { s.sections[id].pin.clear(); }},
          {"Clear the \"meets with\" of ", "(row ",
           [](Semester& s, Id id) { s.sections[id].meets_with.reset(); }}};
}

TEST_CASE("combined: a conflict comes with changes, and they do what they were tested to do") {
  const std::vector<Remedy> kinds = remedies();
  std::map<std::string, int> offered;
  std::map<Status, int> outcomes;
  for (unsigned seed = 0; seed < sample_count; ++seed) {
    if (!sample(seed).valid.empty()) continue;
    CAPTURE(seed);
    const Explanation& explanation = explanation_of(seed);
    CAPTURE(explanation.text);
    // A wider cause may be beyond any single change.
    if (explanation.involved.empty()) CHECK_FALSE(explanation.suggestions.empty());
    for (const Suggestion& suggestion : explanation.suggestions)
      for (const Remedy& remedy : kinds) {
        if (!suggestion.text.starts_with(remedy.opening)) continue;
        CAPTURE(suggestion.text);
        const std::size_t at = suggestion.text.find(remedy.citation);
        REQUIRE(at != std::string::npos);
        Semester changed = sample(seed).semester;
        remedy.apply(
            changed,
            static_cast<Id>(std::stoul(suggestion.text.substr(at + remedy.citation.size())) - first_row));
        CHECK(suggestion.status == (is_solvable(changed) ? Status::solved : Status::impossible));
        ++offered[remedy.opening];
        ++outcomes[suggestion.status];
      }
  }
  for (const Remedy& remedy : kinds) {
    CAPTURE(remedy.opening);
    CHECK(offered[remedy.opening] >= remedy.least_offered);
  }
  CHECK(outcomes[Status::solved] > 100);
  CHECK(outcomes[Status::impossible] > 20);
}

}  // namespace
}  // namespace horario::testing::combined
