// Answers "which blocks overlap this time?" and "which lie within it?" in a few word operations.
#pragma once

#include <algorithm>
#include <horario/model/time.hpp>

#include "instance/engine_parts.hpp"

namespace horario::detail {

class BlockIndex {
 public:
  /// A block's value is its position in `blocks`. No meeting ends after `day_length`.
  explicit BlockIndex(std::span<const Block> blocks, int day_length = minutes_in_day);

  /// Whether any block has several meetings.
  [[nodiscard]] bool split() const { return layers_.size() > 1; }

  [[nodiscard]] ValueSet overlapping(const Meeting& span) const;
  [[nodiscard]] ValueSet within(const Meeting& span) const;
  /// For each block, the blocks that share a minute with it.
  [[nodiscard]] engine::Conflicts overlap_table() const;

 private:
  /// For each minute, the blocks whose start (or end) comes before it. One sweep builds all of them.
  class Sweep {
   public:
    Sweep(std::span<const Block> blocks, std::size_t layer, Minute Meeting::*edge, std::uint32_t stride,
          int day_length);
    [[nodiscard]] const Word* before(int minute) const {
      return &sets_[std::size_t{rank_[std::clamp(minute, 0, never_)]} * stride_];
    }

   private:
    std::uint32_t stride_;
    int never_;  ///< The minute of the blocks that lack this layer: past every other.
    Buffer<std::uint16_t> rank_;
    Buffer<Word> sets_;
  };

  /// Layer n indexes the nth meeting of each block that has one. Most semesters need a single layer.
  struct Layer {
    Layer(std::span<const Block> blocks, std::size_t layer, std::uint32_t stride, int day_length);
    void on_any(Days days, std::span<Word> out) const;

    Sweep starts;
    Sweep ends;
    std::vector<Word> on_day;
  };

  std::span<const Block> blocks_;
  Value width_;
  std::uint32_t stride_;
  std::vector<Layer> layers_;
};

}  // namespace horario::detail
