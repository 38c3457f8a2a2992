// Finds Hall sets among up to 64 members and 64 slots: k members that have only k slots between them.
#pragma once

#include <array>
#include <horario/engine/detail/bits.hpp>

namespace horario::engine::detail {

/// Each search calls `found(victims, members, slots)`: `members` fill `slots`, so `victims` must give those
/// up. It stops, and returns false, as soon as `found` does. An overfull set shows as a victim with nothing
/// else.
class HallSets {
 public:
  using Matching = std::array<std::uint8_t, word_bits>;  ///< A slot for each member.

  std::array<Word, word_bits> open;  ///< The slots of each member; the caller fills this in.

  /// For a group with exactly as many members as slots: a slot that only one member can take must go to it.
  template <class Found>
  [[nodiscard]] bool find_lone_takers(Word members, Word slots, Found found) const {
    Word once = 0;
    Word twice = 0;
    for_each_bit(&members, 1, [&](std::uint32_t member) {
      twice |= once & open[member];
      once |= open[member];
    });
    if (once != slots)
      return found(lowest(members), members ^ lowest(members), slots ^ lowest(slots & ~once));
    for (Word rest = members; rest != 0; rest &= rest - 1) {
      const Word mine = open[lowest_bit(rest)];
      const Word alone = lowest(mine & ~twice);
      if (alone != 0 && alone != mine && !found(lowest(rest), members ^ lowest(rest), slots ^ alone))
        return false;
    }
    return true;
  }

  /// Every Hall set that prunes, by matching and reachability (Régin, 1994) on bit masks.
  /// `matching` is the group's last. Most of it still holds, even after backtracking.
  template <class Found>
  [[nodiscard]] bool find_all(Word members, Matching& matching, Found found) {
    taken_ = 0;
    Word unmatched = 0;
    for_each_bit(&members, 1, [&](std::uint32_t member) {
      if ((open[member] & ~taken_ & bit(matching[member])) == 0) return void(unmatched |= bit(member));
      taken_ |= bit(matching[member]);
      holder_[matching[member]] = static_cast<std::uint8_t>(member);
    });
    for (Word rest = unmatched; rest != 0; rest &= rest - 1)
      if (const Word full = augment(lowest_bit(rest), matching); full != 0)
        return found(lowest(rest), holders(full), full);
    // Slots that lead to a free one are in no Hall set.
    Word tight = taken_;
    for (Word before = 0; before != tight;) {
      before = tight;
      for_each_bit(&before, 1, [&](std::uint32_t slot) {
        tight &= (open[holder_[slot]] & ~tight) != 0 ? ~bit(slot) : tight;
      });
    }
    // Each slot's closure is a Hall set. Slots of one component share theirs, so visit one of each.
    for (Word rest = tight; rest != 0;) {
      const Word slots = reach_from(lowest(rest));
      rest &= ~reaching(lowest(rest), slots);
      const Word inside = holders(slots);
      Word victims = 0;
      const Word outside = members & ~inside;
      for_each_bit(&outside, 1,
                   [&](std::uint32_t member) { victims |= (open[member] & slots) != 0 ? bit(member) : 0; });
      if (victims == 0) continue;
      for_each_bit(&victims, 1, [&](std::uint32_t member) { open[member] &= ~slots; });
      if (!found(victims, inside, slots)) return false;
    }
    return true;
  }

 private:
  static Word lowest(Word set) { return set & (~set + 1); }

  [[nodiscard]] Word holders(Word slots) const {
    Word members = 0;
    for_each_bit(&slots, 1, [&](std::uint32_t slot) { members |= bit(holder_[slot]); });
    return members;
  }

  [[nodiscard]] Word reach_from(Word reached) const {
    for (Word done = 0; done != reached;) {
      const Word next = lowest(reached & ~done);
      done |= next;
      reached |= open[holder_[lowest_bit(next)]];
    }
    return reached;
  }

  [[nodiscard]] Word reaching(Word target, Word among) const {
    for (Word before = 0; before != target && target != among;) {
      before = target;
      const Word rest = among & ~target;
      for_each_bit(&rest, 1, [&](std::uint32_t slot) {
        target |= (open[holder_[slot]] & target) != 0 ? bit(slot) : 0;
      });
    }
    return target;
  }

  /// Matches `member` along a shortest alternating path. Returns 0, or else the taken slots that hem it in.
  Word augment(std::uint32_t member, Matching& matching) {
    Word seen = 0;
    Word expanded = 0;
    std::uint32_t from = member;
    while ((open[from] & ~taken_) == 0) {
      const Word fresh = open[from] & ~seen;
      for_each_bit(&fresh, 1,
                   [&](std::uint32_t slot) { wanted_by_[slot] = static_cast<std::uint8_t>(from); });
      seen |= fresh;
      if (seen == expanded) return seen;
      const Word next = lowest(seen & ~expanded);
      expanded |= next;
      from = holder_[lowest_bit(next)];
    }
    auto slot = static_cast<std::uint8_t>(lowest_bit(open[from] & ~taken_));
    taken_ |= bit(slot);
    for (;; from = wanted_by_[slot]) {
      holder_[slot] = static_cast<std::uint8_t>(from);
      slot = std::exchange(matching[from], slot);
      if (from == member) return 0;
    }
  }

  Word taken_ = 0;
  std::array<std::uint8_t, word_bits> holder_{};     ///< Of each taken slot.
  std::array<std::uint8_t, word_bits> wanted_by_{};  ///< The member before each slot on the path.
};

}  // namespace horario::engine::detail
