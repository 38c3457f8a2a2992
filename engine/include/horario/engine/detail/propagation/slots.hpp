// Splits the values open to a group into slots: sets of values that all conflict with each other.
// No two members can share a slot, so the group is an all-different over slots, however its blocks overlap.
#pragma once

#include <horario/engine/detail/network.hpp>
#include <map>

namespace horario::engine::detail {

class Slots {
 public:
  struct Partition {
    std::vector<Word> values;           ///< A set for each slot.
    std::vector<std::uint8_t> slot_of;  ///< For each value.
    Word all = 0;                       ///< Empty if the values need more than 64 slots, or cannot be split.
    bool identity = false;              ///< Slot v is value v.
  };
  struct Group {
    std::vector<Var> members;  ///< Those not fixed at the root; empty if the group is not worth filtering.
    const Partition* partition = nullptr;

    bool full = false;  ///< Every slot must be taken.
  };

  /// `store` must be at the root, and forward checked.
  Slots(const Network& network, const Store& store) : stride_(network.stride()), groups_(network.groups()) {
    for (std::uint32_t index = 0; index < network.groups(); ++index) {
      const Arc arc = network.group(index);
      std::vector<Var> members;
      std::vector<Word> open(stride_);
      for (const Var var : arc.others) {
        if (store.fixed(var)) continue;
        members.push_back(var);
        for (std::uint32_t w = 0; w < stride_; ++w) open[w] |= store.domain(var)[w];
      }
      if (members.size() < 3 || members.size() > word_bits) continue;
      const auto [entry, added] = partitions_.try_emplace({arc.rows, open});
      if (added) entry->second = split(network, arc.rows, open);
      const bool full = count_bits(entry->second.all) == members.size();
      if (entry->second.all != 0) groups_[index] = {std::move(members), &entry->second, full};
    }
  }

  [[nodiscard]] const Group& operator[](std::uint32_t group) const { return groups_[group]; }

  [[nodiscard]] Word slots_of(const Partition& partition, const Word* domain) const {
    if (partition.identity) return *domain;
    Word slots = 0;
    for_each_bit(domain, stride_, [&](Value value) { slots |= Word{1} << partition.slot_of[value]; });
    return slots;
  }

  void values_of(const Partition& partition, Word slots, Word* out) const {
    *out = slots;
    if (partition.identity) return;
    std::fill_n(out, stride_, 0);
    for_each_bit(&slots, 1, [&](std::size_t slot) {
      for (std::uint32_t w = 0; w < stride_; ++w) out[w] |= partition.values[slot * stride_ + w];
    });
  }

 private:
  /// Greedy. Values with few conflicts go first, since they have least choice of company.
  [[nodiscard]] Partition split(const Network& network, const Word* rows, std::vector<Word> left) const {
    Partition partition;
    partition.slot_of.resize(network.width());
    const Word open = left.front();
    const std::uint32_t values = count_bits(left.data(), stride_);
    std::vector<std::uint32_t> rivals(network.width());  // Among the values left.
    for_each_bit(left.data(), stride_, [&](Value value) {
      rivals[value] = count_common(network.row(rows, value), left.data(), stride_);
    });
    std::uint32_t slots = 0;
    for (; first_bit(left.data(), stride_) != no_bit; ++slots) {
      if (slots == word_bits) return {};
      partition.values.resize(partition.values.size() + stride_);
      for (std::vector<Word> candidates = left; first_bit(candidates.data(), stride_) != no_bit;) {
        std::pair<std::uint32_t, Value> best{no_bit, no_value};
        for_each_bit(candidates.data(), stride_, [&](Value value) {
          best = std::min(best, {rivals[value], value});
        });
        const Value value = best.second;
        if (!test_bit(network.row(rows, value), value)) return {};  // Two members may both take it.
        clear_bit(left.data(), value);
        for_each_common_bit(network.row(rows, value), left.data(), stride_,
                            [&](Value rival) { --rivals[rival]; });
        for (std::uint32_t w = 0; w < stride_; ++w) candidates[w] &= network.row(rows, value)[w] & left[w];
        set_bit(&partition.values[std::size_t{slots} * stride_], value);
        partition.slot_of[value] = static_cast<std::uint8_t>(slots);
      }
    }
    partition.identity = stride_ == 1 && slots == values;
    partition.all = partition.identity ? open : ~Word{0} >> (word_bits - slots);
    return partition;
  }

  std::uint32_t stride_;
  std::map<std::pair<const Word*, std::vector<Word>>, Partition> partitions_;
  std::vector<Group> groups_;
};

}  // namespace horario::engine::detail
