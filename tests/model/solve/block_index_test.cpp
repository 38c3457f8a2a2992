#include "instance/block_index.hpp"

#include <doctest/doctest.h>

#include "support/random_semester.hpp"

namespace horario::testing {

TEST_CASE("the block index agrees with comparing meetings one by one") {
  const auto meet = [](const Meeting& a, const Meeting& b) {
    return (a.days & b.days) != 0 && a.start < b.end && b.start < a.end;
  };
  for (const unsigned count : {1U, 64U, 65U, 513U})
    for (const int depth : {1, 3}) {
      Dice dice(count);
      const auto any_meeting = [&](int longest) {
        const int start = dice.between(0, 47) * 30;
        return Meeting{static_cast<Days>(dice.between(1, 127)), static_cast<Minute>(start),
                       static_cast<Minute>(std::min(
                           minutes_in_day, start + dice.between(1, longest) * 30 + dice.between(-1, 1)))};
      };
      std::vector<Block> blocks(count);
      for (Block& block : blocks)
        for (int n = dice.between(1, depth); n > 0; --n) block.push_back(any_meeting(4));
      const detail::BlockIndex index(blocks);
      const engine::Conflicts table = index.overlap_table();
      unsigned wrong = 0;
      for (Id a = 0; a < count; a += 1 + count / 64) {
        const Meeting span = any_meeting(40);
        const engine::ValueSet inside = index.within(span);
        const engine::ValueSet touching = index.overlapping(span);
        for (Id b = 0; b < count; ++b) {
          bool overlap = false;
          bool touches = false;
          bool fits = true;
          for (const Meeting& meeting : blocks[b]) {
            for (const Meeting& other : blocks[a]) overlap = overlap || meet(meeting, other);
            touches = touches || meet(meeting, span);
            fits = fits && (meeting.days & ~span.days) == 0 && span.start <= meeting.start &&
                   meeting.end <= span.end;
          }
          wrong += table(a, b) != overlap || touching.contains(b) != touches || inside.contains(b) != fits
                       ? 1U
                       : 0U;
        }
      }
      CHECK(wrong == 0);
    }
}

}  // namespace horario::testing
