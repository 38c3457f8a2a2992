// Every task on any mix of features, against brute force through the checker.
// HORARIO_MIXES sets how many mixes, and HORARIO_FIRST_MIX the first seed.
#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "base/locks.hpp"
#include "compile/semester.hpp"
#include "explain/excerpt.hpp"
#include "instance/twins.hpp"
#include "model/teaching/every_timetable.hpp"
#include "model/teaching/shuffled_rows.hpp"
#include "support/solution_file.hpp"
#include "support/zero_one_program.hpp"

namespace horario::testing::teaching {
namespace {

/// How often each feature was in a semester that put it to the test.
using Tally = std::map<std::string, int>;

void count_features(const Semester& semester, const std::string& verdict, Tally& tally) {
  const auto any = [](const auto& items, auto test) { return std::ranges::any_of(items, test); };
  const auto note = [&](const char* feature, bool present) { tally[verdict + feature] += present ? 1 : 0; };
  note("rooms", !semester.rooms.empty());
  note("travel", !semester.travel.empty());
  note("students", !semester.students.empty());
  note("rules", !semester.rules.empty());
  note("candidates", any(semester.sections, detail::is_vacant));
  note("parts", any(semester.sections, [](const Section& s) { return s.part_of.has_value(); }));
  note("links", any(semester.sections, [](const Section& s) { return !s.goes_with.empty(); }));
  note("classes", any(semester.sections, [](const Section& s) { return s.meets_with.has_value(); }));
  note("dates", any(semester.sections, [](const Section& s) { return detail::is_dated(s.dates); }));
  note("calendar terms", any(semester.sections, [](const Section& s) { return !s.calendar_term.empty(); }));
  note("breaks", !semester.weights.breaks.empty());
  note("wishes for rooms",
       any(semester.sections, [](const Section& s) { return s.roomless || !s.prefers.empty(); }));
  note("conditions", any(semester.rules, detail::is_about_meetings));
  note("rules on rooms", any(semester.rules, detail::is_about_rooms));
  note("rules within times", any(semester.rules, [](const Rule& r) { return !r.during.empty(); }));
  note("electives", any(semester.cohorts, [](const Cohort& c) { return !c.electives.empty(); }));
}

double least_score(const std::vector<Scored>& all) {
  return std::ranges::min_element(all, {}, &Scored::score)->score;
}

void expect_optimum(const Semester& semester, const Answer& answer, double least) {
  REQUIRE(answer.status == Status::solved);
  CHECK(check(semester, answer.timetable).score(semester.style) == doctest::Approx(least).epsilon(1e-9));
  CHECK(answer.optimal);
}

std::size_t moves_between(const Semester& semester, const Timetable& old, const Timetable& now) {
  std::size_t moves = 0;
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const auto had = detail::appointed(old, id);
    if (now.placements[id].block.empty()) continue;
    moves += old.placements[id] != now.placements[id] || (had && had != detail::appointed(now, id)) ? 1 : 0;
  }
  return moves;
}

/// From sections of several valid timetables, some of which have lost their professor.
void expect_fewest_moves(const EveryTimetable& all, unsigned seed) {
  Dice dice(seed);
  Timetable old;
  for (Id id = 0; id < all.semester.sections.size(); ++id) {
    const Timetable& source = all.valid[dice.below(all.valid.size())].timetable;
    old.placements.push_back(source.placements[id]);
    old.enrolments = source.enrolments;
    if (const auto professor = detail::appointed(source, id); professor && dice.chance(70))
      old.appointments.push_back({id, *professor});
  }
  std::map<std::size_t, std::vector<Scored>> by_moves;
  for (const Scored& one : all.valid)
    by_moves[moves_between(all.semester, old, one.timetable)].push_back(one);
  SolveOptions options;
  options.from = old;
  const Answer answer = solve(all.semester, options);
  CHECK(answer.moved.size() == by_moves.begin()->first);
  CHECK(answer.fewest_moves);
  expect_optimum(all.semester, answer, least_score(by_moves.begin()->second));
}

/// Each section anywhere, whatever the rules, and some of them locked there.
Timetable any_timetable_with_locks(const EveryTimetable& all, unsigned seed) {
  const Semester& semester = all.semester;
  Dice dice(seed);
  Timetable old;
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const Section& section = semester.sections[id];
    const std::vector<Placement> placements = candidate_placements(semester, section);
    old.placements.push_back(placements[dice.below(placements.size())]);
    if (!all.valid.empty() && dice.chance(50))
      old.placements[id] = all.valid.front().timetable.placements[id];
    if (detail::is_vacant(section) && dice.chance(70))
      old.appointments.push_back({id, section.candidates[dice.below(section.candidates.size())]});
    if (detail::first_part(semester, id) == id && dice.chance(30)) old.locked.push_back(id);
  }
  return old;
}

/// Whether each locked section is where `old` has it, or is left out.
bool keeps_locks(const Semester& semester, const Timetable& old, const Timetable& now) {
  for (Id id = 0; id < semester.sections.size(); ++id) {
    if (!detail::is_locked(semester, old, id) || now.placements[id].block.empty()) continue;
    const auto had = detail::appointed(old, id);
    if (old.placements[id] != now.placements[id] || (had && had != detail::appointed(now, id))) return false;
  }
  return true;
}

/// A partial timetable keeps as many locks as it can, then places most, and then moves fewest.
void expect_most_placed_from(const EveryTimetable& all, const Timetable& old) {
  const auto merit = [&](const Timetable& timetable) {
    const auto is_placed = [&](Id id) { return !timetable.placements[id].block.empty(); };
    return std::pair(std::ranges::count_if(old.locked, is_placed), all.count_placed(timetable));
  };
  SolveOptions options;
  options.from = old;
  options.partial = true;
  const Answer answer = solve(all.semester, options);
  REQUIRE(answer.partial);
  const Report report = check(all.semester, answer.timetable);
  CHECK(std::ranges::count(report.violations, "missing", &Violation::kind) == std::ssize(report.violations));
  CHECK(keeps_locks(all.semester, old, answer.timetable));

  const auto both_or_neither = [](const Placement& a, const Placement& b) {
    return a.block.empty() == b.block.empty();
  };
  std::pair<std::ptrdiff_t, std::size_t> best{};
  std::size_t fewest_moves = all.semester.sections.size();
  for (const Timetable& other : all.partial_timetables()) {
    if (!keeps_locks(all.semester, old, other)) continue;
    best = std::max(best, merit(other));
    if (std::ranges::equal(other.placements, answer.timetable.placements, both_or_neither))
      fewest_moves = std::min(fewest_moves, moves_between(all.semester, old, other));
  }
  CHECK(merit(answer.timetable).first == best.first);
  CHECK(merit(answer.timetable).second == best.second);
  CHECK(answer.most_placed);
  CHECK(moves_between(all.semester, old, answer.timetable) == fewest_moves);
  CHECK(answer.fewest_moves);
}

void expect_proof(const Semester& semester, const SolveOptions& options, const Answer& answer, Tally& tally) {
  const std::optional<std::string> proof = proof_to_lp(semester, options, answer);
  REQUIRE(proof);
  CHECK(ZeroOneProgram(proof.value_or("")).solutions(1).empty());
  ++tally["proofs"];
}

/// A proof must not be infeasible by a fault of its own.
void expect_no_false_proof(const Semester& semester) {
  Answer claim;
  claim.status = Status::impossible;
  const std::optional<std::string> proof = proof_to_lp(semester, {}, claim);
  if (proof) CHECK(!ZeroOneProgram(*proof).solutions(1).empty());
}

void expect_locks_to_hold(const EveryTimetable& all, unsigned seed, Tally& tally) {
  const Timetable old = any_timetable_with_locks(all, seed);
  std::map<std::size_t, std::vector<Scored>> by_moves;
  for (const Scored& one : all.valid)
    if (keeps_locks(all.semester, old, one.timetable))
      by_moves[moves_between(all.semester, old, one.timetable)].push_back(one);
  SolveOptions options;
  options.from = old;
  const Answer answer = solve(all.semester, options);
  ++tally[by_moves.empty() ? "impossible with locks" : "solved with locks"];
  if (by_moves.empty()) {
    REQUIRE(answer.status == Status::impossible);
    expect_proof(all.semester, options, answer, tally);
    return expect_most_placed_from(all, old);
  }
  expect_optimum(all.semester, answer, least_score(by_moves.begin()->second));
  CHECK(keeps_locks(all.semester, old, answer.timetable));
  CHECK(moves_between(all.semester, old, answer.timetable) == by_moves.begin()->first);
  CHECK(answer.fewest_moves);
}

void expect_the_same_in_any_order(const EveryTimetable& all, unsigned seed) {
  const Semester shuffled = with_shuffled_rows(all.semester, seed);
  const Answer answer = solve(shuffled);
  if (all.valid.empty())
    CHECK(answer.status == Status::impossible);
  else
    expect_optimum(shuffled, answer, least_score(all.valid));
}

void expect_alternatives(const EveryTimetable& all, Tally& tally) {
  SolveOptions options;
  options.alternatives = 3;
  const Answer answer = solve(all.semester, options);
  tally["alternatives"] += answer.alternatives.empty() ? 0 : 1;
  for (const Alternative& other : answer.alternatives) {
    REQUIRE(check(all.semester, other.timetable).valid());
    CHECK(moves_between(all.semester, answer.timetable, other.timetable) != 0);
    CHECK(other.report.score(all.semester.style) > answer.report.score(all.semester.style) - 1e-6);
  }
}

void expect_most_placed(const EveryTimetable& all) {
  SolveOptions options;
  options.partial = true;
  const Answer answer = solve(all.semester, options);
  REQUIRE(answer.partial);
  const Report report = check(all.semester, answer.timetable);
  CHECK(std::ranges::count(report.violations, "missing", &Violation::kind) == std::ssize(report.violations));
  CHECK(report.coverage.value().timed == all.most_placed);
  CHECK(answer.unplaced.size() == report.coverage.value().sections - all.most_placed);
  CHECK(answer.most_placed);
  for (const Unplaced& one : answer.unplaced) CHECK(!one.reason.empty());
}

void expect_conflict(const Semester& semester, const Explanation& why) {
  REQUIRE(!why.conflict.empty());
  CHECK(!why.text.empty());
  Semester alone = detail::with_only(semester, why.conflict);
  if (why.text.find(" ask") == std::string::npos) alone.students.clear();
  EveryTimetable all(alone);
  all.search();
  CHECK(all.valid.empty());
}

/// Students are no part of the program.
void expect_program(const EveryTimetable& all, test::Scratch& scratch, Tally& tally) {
  if (!all.semester.students.empty() || all.valid.size() > 30) return;
  const std::string lp = to_lp(all.semester);
  const std::vector<std::string> files = ZeroOneProgram(lp).solutions(200);
  for (const std::string& file : files)
    REQUIRE(check(all.semester, read_solution_text(all.semester, file, scratch)).valid());
  const bool complete = lp.find("No other pairing") != std::string::npos;
  if (complete) CHECK(files.size() >= all.valid.size());
  tally["complete programs"] += complete && !files.empty() ? 1 : 0;
}

/// Every valid timetable stays valid if twins exchange their places.
void expect_true_twins(const EveryTimetable& all, Tally& tally) {
  const detail::CompiledSemester compiled(all.semester);
  for (detail::Event a = 0; a < compiled.instance.events; ++a)
    for (detail::Event b = 0; b < a; ++b) {
      if (!are_twins(compiled.instance, a, b)) continue;
      ++tally["twins"];
      for (const Scored& one : all.valid) {
        Timetable swapped = one.timetable;
        for (const Id id : compiled.members(a))
          swapped.placements[id] = one.timetable.placements[compiled.members(b).front()];
        for (const Id id : compiled.members(b))
          swapped.placements[id] = one.timetable.placements[compiled.members(a).front()];
        REQUIRE(check(all.semester, swapped).valid());
      }
    }
}

unsigned number_in(const char* variable, unsigned otherwise) {
  const char* const text = std::getenv(variable);  // NOLINT(concurrency-mt-unsafe)
  return text != nullptr ? static_cast<unsigned>(std::stoul(text)) : otherwise;
}

void expect_every_task(const EveryTimetable& all, unsigned seed, test::Scratch& scratch, Tally& tally) {
  count_features(all.semester, all.valid.empty() ? "impossible with " : "solved with ", tally);
  tally["more than 64 date ranges"] += all.semester.sections.size() > 64 ? 1 : 0;
  const Answer answer = solve(all.semester);
  CHECK(answer.status == (all.valid.empty() ? Status::impossible : Status::solved));
  expect_program(all, scratch, tally);
  expect_locks_to_hold(all, seed, tally);
  expect_the_same_in_any_order(all, seed);
  if (answer.status == Status::impossible) {
    expect_conflict(all.semester, answer.explanation);
    expect_proof(all.semester, {}, answer, tally);
    expect_most_placed(all);
  } else if (!all.valid.empty()) {
    expect_optimum(all.semester, answer, least_score(all.valid));
    expect_fewest_moves(all, seed);
    expect_no_false_proof(all.semester);
    expect_true_twins(all, tally);
    if (seed % 4 == 1) expect_alternatives(all, tally);
  }
}

TEST_CASE("any mix: status, optimum, fewest moves and most sections placed are those of brute force") {
  const unsigned first = number_in("HORARIO_FIRST_MIX", 0);
  const unsigned count = number_in("HORARIO_MIXES", 400);
  test::Scratch scratch;
  Tally tally;
  for (unsigned seed = first; seed < first + count; ++seed) {
    CAPTURE(seed);
    CHECK_NOTHROW(expect_every_task(draw_mix(seed), seed, scratch, tally));
  }
  for (const auto& entry : tally) {
    CAPTURE(entry.first);
    CHECK(entry.second > static_cast<int>(count / 100));
  }
}

TEST_CASE("any mix: each quantity and each kind of rule is drawn, both hard and costed") {
  std::set<std::pair<std::string_view, bool>> drawn;
  for (unsigned seed = 0; seed < 1'000; ++seed)
    for (const Rule& rule : Mixer(seed).make().rules)
      drawn.emplace(detail::is_count(rule.kind) ? detail::bound_of(rule).quantity->name
                                                : detail::rule_names[static_cast<std::size_t>(rule.kind)],
                    rule.cost.has_value());
  std::size_t kinds = detail::quantities().size();
  for (std::size_t kind = 0; kind < detail::rule_names.size(); ++kind)
    kinds += detail::is_count(static_cast<Rule::Kind>(kind)) ? 0 : 1;
  CHECK(drawn.size() == 2 * kinds);
}

TEST_CASE("any mix: rare ones, with a locked candidate, a later pinned part, or two meetings on a day") {
  test::Scratch scratch;
  Tally tally;
  for (const unsigned seed : {1392U, 1613U, 2002U, 7649U}) {
    CAPTURE(seed);
    expect_every_task(draw_mix(seed, false), seed, scratch, tally);
  }
}

}  // namespace
}  // namespace horario::testing::teaching
