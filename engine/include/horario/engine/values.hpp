// Variables, values, sets of values and relations between values.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <horario/engine/detail/bits.hpp>
#include <initializer_list>
#include <memory>
#include <span>
#include <vector>

namespace horario::engine {

namespace detail {
class Blueprint;
}

/// Variables are numbered from 0 in the order they are added.
using Var = std::uint32_t;
/// Values run from 0 to the problem's width less one.
using Value = std::uint32_t;

inline constexpr Var no_var = ~Var{0};
inline constexpr Value no_value = detail::no_bit;

/// A set of values below `width`. Up to 512 values need no allocation.
class ValueSet {
 public:
  explicit ValueSet(Value width, std::initializer_list<Value> values = {}) : width_(width) {
    if (stride() > detail::line_words) wide_.resize(stride());
    for (const Value value : values) insert(value);
  }

  [[nodiscard]] static ValueSet all(Value width) {
    ValueSet set(width);
    detail::Word* words = set.data();
    for (std::uint32_t w = 0; w < width / detail::word_bits; ++w) words[w] = ~detail::Word{0};
    if (width % detail::word_bits != 0) set.data()[width / detail::word_bits] = detail::bit(width) - 1;
    return set;
  }

  /// The values below `width` whose bits are set; see words().
  [[nodiscard]] static ValueSet from_words(Value width, std::span<const std::uint64_t> words) {
    ValueSet set = all(width);
    for (std::size_t w = 0; w < set.stride(); ++w) set.data()[w] &= w < words.size() ? words[w] : 0;
    return set;
  }

  [[nodiscard]] Value width() const { return width_; }
  [[nodiscard]] Value size() const { return detail::count_bits(data(), stride()); }
  [[nodiscard]] bool empty() const { return detail::first_bit(data(), stride()) == no_value; }
  [[nodiscard]] bool contains(Value value) const { return value < width_ && detail::test_bit(data(), value); }
  /// Value v is bit v % 64 of word v / 64.
  [[nodiscard]] std::span<const std::uint64_t> words() const { return {data(), stride()}; }

  void insert(Value value) { detail::set_bit(data(), checked(value)); }
  void erase(Value value) { detail::clear_bit(data(), checked(value)); }

  ValueSet& operator&=(const ValueSet& other) {
    return combine(other, [](detail::Word a, detail::Word b) { return a & b; });
  }
  ValueSet& operator|=(const ValueSet& other) {
    return combine(other, [](detail::Word a, detail::Word b) { return a | b; });
  }
  ValueSet& operator-=(const ValueSet& other) {
    return combine(other, [](detail::Word a, detail::Word b) { return a & ~b; });
  }
  friend bool operator==(const ValueSet& a, const ValueSet& b) {
    return a.width_ == b.width_ && std::equal(a.data(), a.data() + a.stride(), b.data());
  }

  template <std::invocable<Value> Visit>
  void for_each(Visit&& visit) const {
    detail::for_each_bit(data(), stride(), visit);
  }

 private:
  [[nodiscard]] std::uint32_t stride() const { return detail::stride_for(width_); }
  [[nodiscard]] const detail::Word* data() const { return wide_.empty() ? line_.data() : wide_.data(); }
  [[nodiscard]] detail::Word* data() { return wide_.empty() ? line_.data() : wide_.data(); }
  [[nodiscard]] Value checked(Value value) const {
    detail::expect(value < width_, "horario: a value must be less than the width");
    return value;
  }
  template <class Operation>
  ValueSet& combine(const ValueSet& other, Operation operation) {
    detail::expect(width_ == other.width_, "horario: the sets differ in width");
    // A copy cannot alias, so this vectorises.
    const std::array<detail::Word, detail::line_words> theirs = other.line_;
#pragma GCC unroll 8
    for (std::size_t w = 0; w < theirs.size(); ++w) line_[w] = operation(line_[w], theirs[w]);
    std::transform(wide_.begin(), wide_.end(), other.wide_.begin(), wide_.begin(), operation);
    return *this;
  }

  Value width_;
  std::array<detail::Word, detail::line_words> line_{};
  detail::Vector<detail::Word> wide_;  ///< Takes the place of `line_` past 512 values.
};

/// A binary relation as conflict masks: for each value, the set of values that it rules out.
/// It never changes, and copies share one table.
class Conflicts {
 public:
  /// `conflict(a, b)` says whether value a of the first variable rules out value b of the second.
  template <std::predicate<Value, Value> Predicate>
  Conflicts(Value width, Predicate conflict) : Conflicts(width, Sides::rows_and_columns) {
    const std::size_t stride = detail::stride_for(width);
    std::fill_n(rows_, 2 * stride * width, 0);
    for (Value a = 0; a < width; ++a)
      for (Value b = 0; b < width; ++b)
        if (conflict(a, b)) {
          detail::set_bit(rows_ + a * stride, b);
          detail::set_bit(columns_ + b * stride, a);
        }
    if (std::equal(rows_, columns_, columns_)) columns_ = rows_;
  }

  /// Builds a table a row at a time. `fill(a, words)` must write every word of a's row, laid out as
  /// ValueSet::words, and the relation must be symmetric. Neither is checked.
  template <std::invocable<Value, std::span<std::uint64_t>> Fill>
  [[nodiscard]] static Conflicts from_symmetric_rows(Value width, Fill fill) {
    const std::size_t stride = detail::stride_for(width);
    Conflicts table(width, Sides::rows);
    for (Value a = 0; a < width; ++a) fill(a, std::span(table.rows_ + a * stride, stride));
    return table;
  }

  /// Each value rules out itself alone.
  [[nodiscard]] static Conflicts equal(Value width) {
    return from_symmetric_rows(width, [](Value a, std::span<std::uint64_t> row) {
      std::fill(row.begin(), row.end(), 0);
      detail::set_bit(row.data(), a);
    });
  }

  [[nodiscard]] Value width() const { return width_; }
  [[nodiscard]] bool symmetric() const { return rows_ == columns_; }
  [[nodiscard]] bool operator()(Value a, Value b) const { return detail::test_bit(row(a).data(), b); }
  /// The values that `a` rules out, laid out as ValueSet::words.
  [[nodiscard]] std::span<const std::uint64_t> row(Value a) const {
    const std::size_t stride = detail::stride_for(width_);
    return {rows_ + a * stride, stride};
  }

 private:
  friend class detail::Blueprint;
  using Table = detail::Buffer<detail::Word>;

  enum class Sides : std::uint8_t { rows = 1, rows_and_columns = 2 };

  Conflicts(Value width, Sides sides) : width_(width) {
    const std::size_t words = std::size_t{width} * detail::stride_for(width);
    table_ = std::make_shared<Table>(words * static_cast<std::size_t>(sides));
    rows_ = table_->data();
    columns_ = rows_ + words * (static_cast<std::size_t>(sides) - 1);
  }

  Value width_;
  std::shared_ptr<Table> table_;
  detail::Word* rows_;
  detail::Word* columns_;
};

}  // namespace horario::engine
