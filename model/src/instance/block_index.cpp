#include "instance/block_index.hpp"

#include <algorithm>
#include <limits>

namespace horario::detail {
namespace {

using engine::detail::line_words;
using Words = boost::container::small_vector<Word, line_words>;

/// out[w] = word(w). A line at a time, through a local, so that the compiler may use vectors.
template <class Compute>
void write_words(Word* out, std::uint32_t stride, Compute word) {
  const auto write_line = [&](std::size_t base) {
    std::array<Word, line_words> line;  // NOLINT(*-member-init): filled on the next line.
#pragma GCC unroll 8
    for (std::size_t w = 0; w < line_words; ++w) line[w] = word(base + w);
    std::copy(line.begin(), line.end(), out + base);
  };
  if (stride == line_words)
    write_line(0);
  else if (stride == 1)
    *out = word(0);
  else
    for (std::size_t base = 0; base < stride; base += line_words) write_line(base);
}

}  // namespace

BlockIndex::Sweep::Sweep(std::span<const Block> blocks, std::size_t layer, Minute Meeting::*edge,
                         std::uint32_t stride, int day_length)
    : stride_(stride), never_(day_length + 1), rank_(never_ + 1) {
  const auto never = static_cast<std::uint16_t>(never_);
  const Buffer<std::uint16_t> minutes(blocks.size());
  boost::container::small_vector<Word, minutes_in_day / 64 + 1> used(never / 64 + 1, Word{0});
  for (std::size_t value = 0; value < blocks.size(); ++value) {
    minutes[value] =
        layer < blocks[value].size() ? static_cast<std::uint16_t>(blocks[value][layer].*edge) : never;
    set_bit(used.data(), minutes[value]);
  }

  std::uint16_t edges = 0;
  auto* filled = rank_.data();
  for_each_bit(used.data(), static_cast<std::uint32_t>(used.size()), [&](std::uint32_t minute) {
    std::fill(filled, rank_.data() + minute + 1, edges++);
    filled = rank_.data() + minute + 1;
  });
  std::fill(filled, rank_.data() + never + 1, edges);

  const std::size_t words = (edges + std::size_t{1}) * stride;
  sets_ = Buffer<Word>(words);
  Word* const sets = sets_.data();
  std::fill_n(sets, words, 0);
  for (std::size_t base = 0; base < blocks.size(); base += 64) {
    Word* const column = sets + stride + base / 64;
    const std::uint16_t* const end = &minutes[std::min(base + 64, blocks.size())];
    Word bit = 1;
    for (const std::uint16_t* minute = &minutes[base]; minute != end; ++minute, bit += bit)
      column[std::size_t{rank_[*minute]} * stride] |= bit;
  }
  for (Word* set = sets + stride; set != sets + words; set += stride)
    write_words(set, stride, [set, earlier = set - stride](std::size_t w) { return set[w] | earlier[w]; });
}

BlockIndex::Layer::Layer(std::span<const Block> blocks, std::size_t layer, std::uint32_t stride,
                         int day_length)
    : starts(blocks, layer, &Meeting::start, stride, day_length),
      ends(blocks, layer, &Meeting::end, stride, day_length),
      on_day(std::size_t{days_in_week} * stride) {
  // Neighbouring blocks mostly share their days, so each run of them is entered at once.
  const auto days_of = [&](Value value) -> unsigned {
    return layer < blocks[value].size() ? blocks[value][layer].days : 0;
  };
  for (Value value = 0; value < blocks.size();) {
    const Value word = value / 64;
    const auto end = static_cast<Value>(std::min<std::size_t>(blocks.size(), word * 64 + 64));
    const unsigned days = days_of(value);
    Word run = 0;
    for (; value < end && days_of(value) == days; ++value) run |= engine::detail::bit(value);
    for (unsigned rest = days; rest != 0; rest &= rest - 1)
      on_day[std::size_t{engine::detail::lowest_bit(rest)} * stride + word] |= run;
  }
}

void BlockIndex::Layer::on_any(Days days, std::span<Word> out) const {
  const auto stride = static_cast<std::uint32_t>(out.size());
  write_words(out.data(), stride, [](std::size_t) { return Word{0}; });
  for (unsigned rest = days; rest != 0; rest &= rest - 1) {
    const Word* day = &on_day[std::size_t{engine::detail::lowest_bit(rest)} * stride];
    write_words(out.data(), stride, [&](std::size_t w) { return out[w] | day[w]; });
  }
}

BlockIndex::BlockIndex(std::span<const Block> blocks, int day_length)
    : blocks_(blocks),
      width_(static_cast<Value>(blocks.size())),
      stride_(engine::detail::stride_for(width_)) {
  std::size_t depth = 1;
  for (const Block& block : blocks) depth = std::max(depth, block.size());
  layers_.reserve(depth);
  for (std::size_t layer = 0; layer < depth; ++layer)
    layers_.emplace_back(blocks, layer, stride_, day_length);
}

ValueSet BlockIndex::overlapping(const Meeting& span) const {
  Words result(stride_, Word{0});
  Words days(stride_);
  for (const Layer& layer : layers_) {
    layer.on_any(span.days, {days.data(), stride_});
    const Word* begun = layer.starts.before(span.end);
    const Word* over = layer.ends.before(span.start + 1);
    write_words(result.data(), stride_,
                [&](std::size_t w) { return result[w] | (days[w] & begun[w] & ~over[w]); });
  }
  return ValueSet::from_words(width_, {result.data(), stride_});
}

ValueSet BlockIndex::within(const Meeting& span) const {
  Words result(stride_, ~Word{0});
  Words other_days(stride_);
  for (const Layer& layer : layers_) {
    layer.on_any(static_cast<Days>(~span.days & 0x7f), {other_days.data(), stride_});
    const Word* early = layer.starts.before(span.start);
    const Word* in_time = layer.ends.before(span.end + 1);
    const Word* present = layer.ends.before(std::numeric_limits<int>::max());
    write_words(result.data(), stride_, [&](std::size_t w) {
      return result[w] & ~(other_days[w] | early[w] | (present[w] & ~in_time[w]));
    });
  }
  return ValueSet::from_words(width_, {result.data(), stride_});
}

engine::Conflicts BlockIndex::overlap_table() const {
  if (layers_.size() > 1)
    return engine::Conflicts::from_symmetric_rows(width_, [this](Value value, std::span<Word> row) {
      ValueSet all(width_);
      for (const Meeting& meeting : blocks_[value]) all |= overlapping(meeting);
      std::copy(all.words().begin(), all.words().end(), row.begin());
    });
  // This table is most of a department's set-up, so blocks of one meeting get a loop of their own.
  const Layer& layer = layers_.front();
  Words on_days(stride_, Word{0});
  Days days = 0;
  return engine::Conflicts::from_symmetric_rows(
      width_, [&, shared = on_days.data()](Value value, std::span<Word> row) {
        const Meeting& meeting = blocks_[value].front();
        if (std::exchange(days, meeting.days) != meeting.days) layer.on_any(days, {shared, stride_});
        const Word* begun = layer.starts.before(meeting.end);
        const Word* over = layer.ends.before(meeting.start + 1);
        write_words(row.data(), stride_, [=](std::size_t w) { return shared[w] & begun[w] & ~over[w]; });
      });
}

}  // namespace horario::detail
