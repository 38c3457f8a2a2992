// Alternatives differ in their times. Rooms decide which times are possible, and what they cost.
#include <doctest/doctest.h>

#include <set>

#include "model/combined/old_timetables.hpp"
#include "support/renamings.hpp"

namespace horario::testing::combined {
namespace {

/// For each section, the number of its block.
using Times = std::vector<std::size_t>;

/// Tells timetables apart by their times, with or without regard to swaps.
class Onlooker {
 public:
  explicit Onlooker(const Semester& semester) : renamings_(renamings_of(semester)) {}

  Times times(const Timetable& timetable) {
    Times result;
    for (const Placement& placement : timetable.placements)
      result.push_back(numbers_.try_emplace(placement.block, numbers_.size()).first->second);
    return result;
  }

  /// Equal for two timetables exactly when they are the same alternative.
  [[nodiscard]] Times look(const Times& own) const {
    Times least = own;
    for (const std::vector<Id>& name : renamings_) {
      Times renamed;
      for (const Id id : name) renamed.push_back(own[id]);
      least = std::min(least, renamed);
    }
    return least;
  }

 private:
  std::vector<std::vector<Id>> renamings_;
  std::map<Block, std::size_t> numbers_;
};

/// In how many lists each thing had a part.
struct Listings {
  int several = 0;
  int swaps = 0;
  int rooms_alone = 0;
  int dearer_rooms = 0;
};

/// `eligible` are the timetables that may be offered: all, or those with the fewest moves.
void expect_full_list(const Semester& semester, const std::vector<Priced>& eligible, SolveOptions options,
                      Listings& listings) {
  Onlooker onlooker(semester);
  std::map<Times, double> cheapest;
  bool dearer_rooms = false;
  for (const auto& [timetable, cost] : eligible) {
    double& least = cheapest.try_emplace(onlooker.times(timetable), cost).first->second;
    dearer_rooms = dearer_rooms || cost != least;
    least = std::min(least, cost);
  }
  std::set<Times> looks;
  for (const auto& entry : cheapest) looks.insert(onlooker.look(entry.first));
  options.alternatives = 100;
  if (looks.size() > options.alternatives) return;

  const Answer answer = solve(semester, options);
  REQUIRE(answer.status == Status::solved);
  std::vector<Alternative> offered{{answer.timetable, answer.report, ""}};
  offered.insert(offered.end(), answer.alternatives.begin(), answer.alternatives.end());
  std::set<Times> seen;
  double before = 0;
  for (const Alternative& alternative : offered) {
    const Report report = check(semester, alternative.timetable);
    REQUIRE(report.valid());
    CHECK(report.cost == alternative.report.cost);
    const double cost = report.cost.value();
    CHECK(cost >= before - 1e-5);
    before = cost;
    if (options.from)
      REQUIRE(moved_between(*options.from, alternative.timetable).size() ==
              moved_between(*options.from, eligible.front().timetable).size());
    const Times times = onlooker.times(alternative.timetable);
    CHECK(seen.insert(onlooker.look(times)).second);
    if (!options.first) CHECK(cost == doctest::Approx(cheapest.at(times)).epsilon(1e-9));
  }
  CHECK(offered.size() == looks.size());
  REQUIRE(answer.no_more_alternatives);
  if (!options.first)
    CHECK(answer.report.cost.value() == doctest::Approx(least_cost(eligible)).epsilon(1e-9));

  options.alternatives = 2;
  const Answer two = solve(semester, options);
  CHECK(two.alternatives.size() == (looks.size() > 1 ? 1 : 0));
  CHECK(two.no_more_alternatives == (looks.size() <= 2));

  listings.several += looks.size() > 2 ? 1 : 0;
  listings.swaps += looks.size() < cheapest.size() ? 1 : 0;
  listings.rooms_alone += cheapest.size() < eligible.size() ? 1 : 0;
  listings.dearer_rooms += dearer_rooms ? 1 : 0;
}

TEST_CASE("combined: all alternatives are listed, each with the cheapest rooms for its times") {
  Listings listings;
  for (unsigned seed = 0; seed < sample_count; ++seed) {
    CAPTURE(seed);
    const auto& [semester, valid] = sample(seed);
    SolveOptions options;
    options.first = seed % 7 == 0;
    if (!valid.empty()) expect_full_list(semester, valid, options, listings);
  }
  CHECK(listings.several > 100);
  CHECK(listings.swaps > 10);
  CHECK(listings.rooms_alone > 100);
  CHECK(listings.dearer_rooms > 50);
}

TEST_CASE("combined: from an old timetable, the alternatives are all those with the fewest moves") {
  Listings listings;
  for (unsigned seed = 0; seed < sample_count; ++seed) {
    CAPTURE(seed);
    const auto& [semester, valid] = sample(seed);
    if (valid.empty()) continue;
    const Past past = pasts[seed % std::size(pasts)];
    CAPTURE(past);
    SolveOptions options;
    options.first = seed % 7 == 0;
    options.from = old_timetable(seed, past);
    expect_full_list(semester, nearest_to(*options.from, valid), options, listings);
  }
  CHECK(listings.several > 20);
  CHECK(listings.swaps > 1);
  CHECK(listings.rooms_alone > 50);
  CHECK(listings.dearer_rooms > 20);
}

}  // namespace
}  // namespace horario::testing::combined
