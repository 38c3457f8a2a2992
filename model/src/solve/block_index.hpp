// Answers "which blocks overlap this time?" and "which lie within it?" in a few word operations.
#pragma once

#include <array>
#include <horario/engine/values.hpp>
#include <horario/model/time.hpp>
#include <span>
#include <vector>

namespace horario::detail {

using engine::Value;
using engine::ValueSet;
using engine::Var;
using engine::detail::Word;

class BlockIndex {
 public:
  /// A block's value is its position in `blocks`.
  explicit BlockIndex(std::span<const Block> blocks);

  [[nodiscard]] ValueSet overlapping(const Meeting& span) const;
  [[nodiscard]] ValueSet within(const Meeting& span) const;
  /// For each block, the blocks that share a minute with it.
  [[nodiscard]] engine::Conflicts overlap_table() const;

 private:
  /// For each minute, the blocks whose start (or end) comes before it. One sweep builds all of them.
  class Sweep {
   public:
    Sweep(std::span<const Block> blocks, std::size_t layer, Minute Meeting::*edge, std::uint32_t stride);
    [[nodiscard]] const Word* before(int minute) const {
      return &sets_[std::size_t{rank_[static_cast<std::size_t>(minute)]} * stride_];
    }

   private:
    std::uint32_t stride_;
    std::array<std::uint16_t, minutes_in_day + 2> rank_;
    engine::detail::Buffer<Word> sets_;
  };

  /// Layer n indexes the nth meeting of each block that has one. Most semesters need a single layer.
  struct Layer {
    Layer(std::span<const Block> blocks, std::size_t layer, std::uint32_t stride);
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
