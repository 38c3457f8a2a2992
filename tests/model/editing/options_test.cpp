// Options, clearings and locks on any mix of features, against the checker and brute force.
#include <doctest/doctest.h>

#include <map>
#include <set>

#include "base/locks.hpp"
#include "edit/neighbours.hpp"
#include "model/teaching/every_timetable.hpp"

namespace horario::testing::teaching {
namespace {

using Seen = std::map<std::string, int>;

bool same_place(const Timetable& a, const Timetable& b, Id id) {
  return a.placements[id] == b.placements[id] && detail::appointed(a, id) == detail::appointed(b, id);
}

bool keeps_locks(const Semester& semester, const Timetable& old, const Timetable& now,
                 std::span<const Id> apart) {
  for (Id id = 0; id < semester.sections.size(); ++id)
    if (detail::is_locked(semester, old, id) && !same_place(old, now, id) &&
        std::ranges::none_of(apart, [&](Id own) {
          return detail::first_part(semester, own) == detail::first_part(semester, id);
        }))
      return false;
  return true;
}

std::set<std::string> messages_of(const std::vector<Violation>& violations) {
  std::set<std::string> messages;
  for (const Violation& violation : violations) messages.insert(violation.message);
  return messages;
}

void expect_checker_agrees(const Semester& semester, const Timetable& old, const PlaceOption& option) {
  Timetable after = old;
  make_move(semester, option.move, after);
  const Report report = check(semester, after);
  CHECK(messages_of(option.violations) == messages_of(report.violations));
  REQUIRE(option.change.has_value() == report.valid());
  if (report.valid()) {
    const Report before = check(semester, old);
    CHECK(*option.cost_change == doctest::Approx(*report.cost - *before.cost));
    CHECK(*option.strain_change == doctest::Approx(*report.strain - *before.strain));
    CHECK(*option.change == doctest::Approx(report.score(semester.style) - before.score(semester.style)));
  }
  // A place is blocked only if no room would do.
  for (const Room& room : option.valid() ? std::vector<Room>() : semester.rooms) {
    make_move(semester,
              {option.move.section, {option.move.placement.block, room.name}, option.move.professor}, after);
    CHECK_FALSE(check(semester, after).valid());
  }
}

std::optional<std::size_t> fewest_by_brute_force(const EveryTimetable& all, const Timetable& old,
                                                 const Move& move) {
  const std::vector<Id> own = detail::class_with(all.semester, move.section);
  std::optional<std::size_t> fewest;
  for (const auto& [timetable, score] : all.valid) {
    if (timetable.placements[move.section].block != move.placement.block ||
        !keeps_locks(all.semester, old, timetable, own))
      continue;
    std::size_t moves = 0;
    for (Id id = 0; id < all.semester.sections.size(); ++id)
      moves += std::ranges::count(own, id) == 0 && !same_place(old, timetable, id) ? 1 : 0;
    fewest = std::min(fewest.value_or(moves), moves);
  }
  return fewest;
}

Timetable cleared(const Semester& semester, Timetable timetable, const Clearing& clearing) {
  make_move(semester, clearing.own, timetable);
  for (const Move& move : clearing.others) make_move(semester, move, timetable);
  return timetable;
}

void expect_fewest(const EveryTimetable& all, const Timetable& old, const PlaceOption& option, Seen& seen) {
  const std::optional<std::size_t> fewest = fewest_by_brute_force(all, old, option.move);
  ++seen[fewest ? std::to_string(std::min<std::size_t>(*fewest, 2)) + " moves" : "never"];
  for (const Clearing& clearing :
       {*option.clearing, clear_block(all.semester, old, option.move.section, option.move.placement.block)}) {
    REQUIRE(clearing.status == (fewest ? Status::solved : Status::impossible));
    if (!fewest) continue;
    CHECK(clearing.others.size() == *fewest);
    CHECK(clearing.fewest);
    CHECK(clearing.own.placement.block == option.move.placement.block);
    CHECK(check(all.semester, cleared(all.semester, old, clearing)).valid());
  }
}

Timetable some_timetable(const EveryTimetable& all, Dice& dice, int locked_percent) {
  Timetable timetable = all.valid[dice.below(all.valid.size())].timetable;
  for (Id id = 0; id < all.semester.sections.size(); ++id)
    if (dice.chance(locked_percent)) detail::set_lock(all.semester, timetable, id, true);
  return timetable;
}

}  // namespace

TEST_CASE("options: every block is as the checker says, and every clearing as brute force does") {
  Seen seen;
  for (unsigned seed = 0; seed < 240; ++seed) {
    CAPTURE(seed);
    const EveryTimetable all = draw_mix(seed);
    if (all.valid.empty()) continue;
    Dice dice(seed);
    const Timetable old = some_timetable(all, dice, seed % 2 == 0 ? 0 : 15);
    for (Id id = 0; id < all.semester.sections.size(); ++id) {
      CAPTURE(id);
      const std::vector<PlaceOption> options = options_of(all.semester, old, id);
      CHECK(
          std::ranges::is_sorted(options, {}, [](const PlaceOption& o) { return o.change.value_or(1e99); }));
      CHECK(std::ranges::count(options, old.placements[id],
                               [](const PlaceOption& o) { return o.move.placement; }) == 1);
      for (const PlaceOption& option : options) {
        expect_checker_agrees(all.semester, old, option);
        for (const Violation& violation : option.violations) ++seen[violation.kind];
        if (!option.valid()) expect_fewest(all, old, option, seen);
      }
    }
  }
  for (const char* what : {"professor", "cohort", "room", "rule", "travel", "unavailable", "window",
                           "structure", "never", "0 moves", "1 moves", "2 moves"}) {
    CAPTURE(std::string(what));
    CHECK(seen[what] > 0);
  }
}

TEST_CASE("options: in a timetable that is broken elsewhere, a clearing adds no double booking") {
  const std::string datasets = HORARIO_SOURCE_DIR "/datasets/";
  const Semester semester = read_semester(datasets + "spring-2020");
  const Timetable old = read_timetable(semester, datasets + "published/spring-2020-catalog.csv");
  const Report before = check(semester, old);
  int local = 0;
  for (Id id = 0; id < semester.sections.size(); id += 16)
    for (const PlaceOption& option : options_of(semester, old, id)) {
      if (option.valid() || option.clearing->status != Status::solved) continue;
      local += option.clearing->others.size() < 5 ? 1 : 0;
      const Report after = check(semester, cleared(semester, old, *option.clearing));
      CHECK(after.count() <= before.count());
      for (const Violation& violation : after.violations)
        if (violation.kind == "professor") CHECK(messages_of(before.violations).contains(violation.message));
    }
  CHECK(local > 30);
}

TEST_CASE("locks: a solve from a timetable keeps them, or proves that it cannot") {
  Seen seen;
  for (unsigned seed = 0; seed < 240; ++seed) {
    CAPTURE(seed);
    const EveryTimetable all = draw_mix(seed);
    if (all.valid.empty()) continue;
    Dice dice(seed);
    SolveOptions options;
    Timetable& old = options.from.emplace(some_timetable(all, dice, 30));
    const Id id = dice.below(old.placements.size());
    const std::vector<PlaceOption> places = options_of(all.semester, old, id, false);
    make_move(all.semester, places[dice.below(places.size())].move, old);
    const bool possible = std::ranges::any_of(
        all.valid, [&](const Scored& one) { return keeps_locks(all.semester, old, one.timetable, {}); });
    const Answer answer = solve(all.semester, options);
    ++seen[possible ? "kept" : "impossible"];
    REQUIRE(answer.status == (possible ? Status::solved : Status::impossible));
    options.partial = true;
    const Timetable most = solve(all.semester, options).timetable;
    for (const Violation& violation : check(all.semester, most).violations)
      CHECK(violation.kind == "missing");
    if (!possible) continue;
    CHECK(check(all.semester, answer.timetable).valid());
    CHECK(keeps_locks(all.semester, old, answer.timetable, {}));
    CHECK(answer.timetable.locked == old.locked);
  }
  CHECK(seen["kept"] > 50);
  CHECK(seen["impossible"] > 10);
}

TEST_CASE("options: on a campus only the vicinity is searched, and its clearings are valid in the whole") {
  Semester semester;
  semester.style = Style::balanced;
  semester.structures.push_back({"hour", {0, 1, 2, 3, 4, 5}});
  for (int hour = 8; hour < 14; ++hour)
    semester.blocks.push_back({{1, static_cast<Minute>(60 * hour), static_cast<Minute>(60 * hour + 60)}});
  constexpr Id sections = 480;
  semester.professors.resize(sections / 3);
  semester.cohorts.resize(sections / 4);
  for (Id id = 0; id < 84; ++id) semester.rooms.push_back({std::to_string(id), 30, {}});
  for (Id id = 0; id < sections; ++id) {
    Section& section = semester.sections.emplace_back();
    section.course = std::to_string(id);
    section.structures = {0};
    section.professors = {id * 37 % (sections / 3)};
    semester.cohorts[id / 4].courses.push_back({id});
  }
  SolveOptions first;
  first.first = true;
  const Timetable old = solve(semester, first).timetable;
  engine::Options unhurried;
  unhurried.time_limit = std::chrono::hours(1);
  int clearings = 0;
  for (Id id = 0; id < sections; id += 160)
    for (const PlaceOption& option : options_of(semester, old, id)) {
      expect_checker_agrees(semester, old, option);
      if (option.valid() || option.clearing->status != Status::solved) continue;
      ++clearings;
      CHECK(check(semester, cleared(semester, old, *option.clearing)).valid());
      const Clearing best = clear_block(semester, old, id, option.move.placement.block, unhurried);
      CHECK(check(semester, cleared(semester, old, best)).valid());
      CHECK(best.others.size() <= option.clearing->others.size());
      if (option.clearing->fewest) CHECK(best.others.size() == option.clearing->others.size());
    }
  CHECK(clearings > 5);
}

}  // namespace horario::testing::teaching
