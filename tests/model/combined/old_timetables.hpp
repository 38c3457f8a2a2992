// Timetables to start from, and what brute force says of moving away from them.
#pragma once

#include "model/combined/sample.hpp"
#include "support/moves.hpp"

namespace horario::testing::combined {

enum class Past : std::uint8_t { valid, careless, roomless, patchy };
inline constexpr Past pasts[] = {Past::valid, Past::careless, Past::roomless, Past::patchy};

/// The sample must have a timetable.
inline Timetable old_timetable(unsigned seed, Past past) {
  const auto& [semester, valid] = sample(seed);
  Dice dice(4 * seed + static_cast<unsigned>(past));
  Timetable old = valid[dice.below(valid.size())].timetable;
  if (past == Past::valid) return old;
  for (auto& [block, room] : old.placements) {
    if (dice.chance(50)) block = semester.blocks[dice.below(semester.blocks.size())];
    if (dice.chance(8)) block = random_block(dice);
    // "C" is not in every rooms table.
    if (dice.chance(50)) room = std::string(1, "AABBC"[dice.below(5)]);
    if (past == Past::roomless || (past == Past::patchy && dice.chance(35))) room.clear();
    if (past == Past::patchy && dice.chance(35)) block.clear();
  }
  return old;
}

/// Those of `all` that move the fewest sections of `old`.
inline std::vector<Priced> nearest_to(const Timetable& old, const std::vector<Priced>& all) {
  std::vector<Priced> nearest;
  std::size_t fewest = old.placements.size();
  for (const Priced& one : all) {
    const std::size_t moves = moved_between(old, one.timetable).size();
    if (moves < fewest) nearest.clear();
    fewest = std::min(fewest, moves);
    if (moves == fewest) nearest.push_back(one);
  }
  return nearest;
}

}  // namespace horario::testing::combined
