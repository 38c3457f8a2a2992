// No two variables are equal, by their bounds: if some fill an interval, the others must keep out of it
// (Puget, 1998). Taken in the order of their greatest values, each is given the least value that is free.
#pragma once

#include <horario/engine/detail/posting/sum.hpp>

namespace horario::engine::detail {

class HallIntervals final : public Propagator {
 public:
  explicit HallIntervals(std::vector<Integer> items) : items_(std::move(items)) {}

  /// The second pass is on the negated values.
  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    return raise_minima(domains, 1) && raise_minima(domains, -1);
  }

 private:
  struct Item {
    Int low;
    Int high;
    std::size_t index;
  };

  bool raise_minima(Domains& domains, Int sign) const {
    static_assert(sizeof(Range) <= sizeof(Item));
    const std::size_t count = items_.size();
    const std::span<Item> room = domains.ledger().scratch<Item>(3 * count);
    const std::span<Item> items = room.first(count);
    for (std::size_t index = 0; index < count; ++index) {
      const Term term{sign, items_[index]};
      insert_in_order(items.first(index + 1), {term.min(domains), term.max(domains), index});
    }
    // Both lists are in order. A block is values that are given out, with a free one on either side.
    std::span<Range> blocks(reinterpret_cast<Range*>(&room[count]), 0);
    Range* const halls = reinterpret_cast<Range*>(&room[2 * count]);
    std::size_t hall_count = 0;
    for (std::size_t done = 0; done < count; ++done) {
      const Item& item = items[done];
      for (std::size_t at = hall_count; at-- != 0 && halls[at].high >= item.low;)
        if (halls[at].low <= item.low && !push_out(domains, items.first(done), sign, item, halls[at]))
          return false;
      const Range block = give_value(blocks, item.low);
      if (block.high != item.high) continue;
      while (hall_count != 0 && halls[hall_count - 1].low >= block.low) --hall_count;
      halls[hall_count++] = block;
    }
    return true;
  }

  /// The last of `items` is free. They are few, and most are in order already.
  static void insert_in_order(std::span<Item> items, const Item& item) {
    std::size_t at = items.size() - 1;
    for (; at != 0 && items[at - 1].high > item.high; --at) items[at] = items[at - 1];
    items[at] = item;
  }

  /// Gives out the least free value from `low` on, and returns its block.
  static Range give_value(std::span<Range>& blocks, Int low) {
    std::size_t at = blocks.size();
    while (at != 0 && blocks[at - 1].high + 1 >= low) --at;
    if (at == blocks.size() || blocks[at].low > low) {
      blocks = {blocks.data(), blocks.size() + 1};
      for (std::size_t later = blocks.size() - 1; later != at; --later) blocks[later] = blocks[later - 1];
      blocks[at] = {low, low - 1};
    }
    ++blocks[at].high;
    if (at + 1 < blocks.size() && blocks[at + 1].low == blocks[at].high + 1) {
      blocks[at].high = blocks[at + 1].high;
      for (std::size_t later = at + 2; later != blocks.size(); ++later) blocks[later - 1] = blocks[later];
      blocks = blocks.first(blocks.size() - 1);
    }
    return blocks[at];
  }

  /// Moves `item` past a Hall interval that some of `others` fill.
  bool push_out(Domains& domains, std::span<const Item> others, Int sign, const Item& item,
                Range hall) const {
    const Term term{sign, items_[item.index]};
    Reason reason = domains.because();
    for (const Item& other : reason.wanted() ? others : std::span<const Item>()) {
      if (other.low < hall.low || other.high > hall.high) continue;
      Term{sign, items_[other.index]}.at_least(reason, hall.low);
      Term{sign, items_[other.index]}.at_most(reason, hall.high);
    }
    term.at_least(reason, hall.low);
    return term.set_min(domains, hall.high + 1);
  }

  std::vector<Integer> items_;
};

}  // namespace horario::engine::detail
