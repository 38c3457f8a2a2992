// The engine's search alone, with its lazy pieces and its counts, against brute force through the checker.
#include <doctest/doctest.h>

#include <horario/model/solve.hpp>
#include <set>

#include "compile/semester.hpp"
#include "search/backtracking.hpp"
#include "search/counting.hpp"
#include "support/brute_force.hpp"
#include "support/dice.hpp"

namespace horario::testing::complete_search {
namespace {

using detail::Encoding;
using detail::Event;
using detail::Place;

Rule draw_rule(Rule::Kind kind, const Semester& semester, Dice& dice) {
  Rule rule;
  rule.kind = kind;
  rule.amount = 60 * dice.between(2, 3);
  if (kind == Rule::Kind::max_gaps) rule.amount = dice.between(0, 1);
  if (kind == Rule::Kind::lunch) rule.amount = 60;
  if (kind == Rule::Kind::same_days || kind == Rule::Kind::different_days) rule.amount = 0;
  rule.span = {0b1111111, 9 * 60, 11 * 60};
  if (dice.chance(60)) {
    rule.cohort = 0;
    rule.courses = semester.cohorts[0].courses;
    return rule;
  }
  rule.professor = 0;
  for (Id id = 0; id < semester.sections.size(); ++id)
    if (semester.sections[id].professors.front() == 0) rule.courses.push_back({id});
  return rule;
}

/// Five sections on two short days. Most have one professor, and a cohort chooses among them.
Semester crowded_semester(Dice& dice) {
  Semester semester;
  semester.structures = {{"short", {}}, {"long", {}}};
  const auto add_block = [&](Id structure, Days day, int hour, int minutes) {
    semester.structures[structure].blocks.push_back(static_cast<Id>(semester.blocks.size()));
    semester.blocks.push_back(
        {Meeting{day, static_cast<Minute>(60 * hour), static_cast<Minute>(60 * hour + minutes)}});
  };
  for (const int hour : {8, 9, 10, 11}) add_block(0, 1, hour, 50);
  for (const int hour : {8, 9, 10}) add_block(0, 2, hour, 50);
  for (const int hour : {8, 10}) add_block(1, 1, hour, 110);
  add_block(1, 2, 9, 100);
  add_block(1, 3, 12, 50);
  semester.professors = {"Ana", "Bruno"};
  std::vector<Ids>& courses = semester.cohorts.emplace_back().courses;
  for (Id id = 0; id < 5; ++id) {
    if (id == 0 || dice.chance(60)) courses.emplace_back();
    courses.back().push_back(id);
    Section& section = semester.sections.emplace_back();
    section.course = std::to_string(courses.size());
    section.name = std::to_string(courses.back().size());
    section.structures = {dice.chance(70) ? 0U : 1U};
    section.professors = {id == 0 || dice.chance(85) ? 0U : 1U};
  }
  return semester;
}

std::set<std::vector<detail::Time>> list_solutions(Encoding& encoding, bool& posted) {
  std::vector<std::vector<Place>> all;
  const SolveOptions options;
  detail::Run(options).enumerate(encoding, {}, [&](std::span<const engine::Value> values) {
    all.push_back(encoding.read(values));
    return true;
  });
  std::set<std::vector<detail::Time>> distinct;
  posted = false;
  for (const std::vector<Place>& places : all) {
    posted = encoding.post_broken(places) || posted;
    std::vector<detail::Time> times;
    times.reserve(places.size());
    for (const Place& place : places) times.push_back(place.time);
    distinct.insert(std::move(times));
  }
  return distinct;
}

TEST_CASE("complete search: with its pieces and its counts, it has just the valid timetables") {
  using enum Rule::Kind;
  int needed_pieces = 0;
  int had_twins = 0;
  int refuted_by_counting = 0;
  std::array<int, 2> verdicts{};
  for (unsigned seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    Semester semester = crowded_semester(dice);
    const std::vector<Timetable> candidates = valid_timetables(semester);
    for (const Rule::Kind kind : {max_hours_in_a_row, max_gaps, lunch, max_hours_a_day, min_hours_a_day})
      if (dice.chance(kind == max_hours_in_a_row || kind == max_gaps ? 70 : 20))
        semester.rules.push_back(draw_rule(kind, semester, dice));
    for (const Rule::Kind kind : {same_days, different_days})
      if (dice.chance(kind == same_days ? 30 : 10)) semester.rules.push_back(draw_rule(kind, semester, dice));
    const auto valid = static_cast<std::size_t>(std::ranges::count_if(
        candidates, [&](const Timetable& one) { return check(semester, one).valid(); }));
    ++verdicts[valid == 0 ? 0 : 1];

    const detail::CompiledSemester compiled(semester);
    Encoding encoding(compiled.instance, {.lazy = true});
    bool posted = false;
    std::size_t found = list_solutions(encoding, posted).size();
    needed_pieces += posted ? 1 : 0;
    encoding.add_counts();
    while (posted) found = list_solutions(encoding, posted).size();
    CHECK(found == valid);
    encoding.add_counts();
    CHECK(list_solutions(encoding, posted).size() == valid);

    encoding.order_twins();
    const std::size_t ordered = list_solutions(encoding, posted).size();
    CHECK((ordered == 0) == (valid == 0));
    had_twins += ordered < valid ? 1 : 0;

    const SolveOptions options;
    detail::Run run(options);
    const std::vector<Event> events{0, 1, 2, 3, 4};
    detail::SearchAmong search(compiled.instance, events);
    const detail::Found first = search.solve({}, run, 1'000'000, 0);
    CHECK(first.status == (valid == 0 ? Status::impossible : Status::solved));

    const auto rows = detail::LinearModel::among(compiled.instance, events, [](const auto&) { return true; });
    const bool is_refuted = count_rows(rows, 100'000'000, run).status == Status::impossible;
    CHECK((!is_refuted || valid == 0));
    refuted_by_counting += is_refuted ? 1 : 0;
  }
  CHECK(needed_pieces > 20);
  CHECK(had_twins > 10);
  CHECK(refuted_by_counting > 10);
  CHECK(std::min(verdicts[0], verdicts[1]) > 10);
}

}  // namespace
}  // namespace horario::testing::complete_search
