// How a variable is stored, and the literals that clauses and reasons are made of.
//
// All domains lie in one array of words, called *cells*. A variable that is kept by its values has a bit for
// each, in one cell or several. One that is kept by its bounds has two *halves*, each a cell with a number:
// the first holds the greatest value, and the second the least, negated. So every cell only ever shrinks.
#pragma once

#include <horario/engine/values.hpp>

namespace horario::engine {

/// The numbers of integer variables and expressions.
using Int = std::int64_t;

namespace detail {

/// What a variable's number stands for. A large variable takes several numbers.
struct Shape {
  enum Role : std::uint8_t {
    values,      ///< A variable with a bit for each value.
    bounds,      ///< A variable kept by its bounds, and its first half. Its number is even.
    lower_half,  ///< The second half of the one before.
    padding,     ///< Room that belongs to another, or to none.
  };
  std::uint32_t words = 0;  ///< Of its bits.
  Role role = values;
};

/// Says that a variable takes one of some values of one cell. It is *open* for as long as that is possible.
struct Literal {
  enum Form : std::uint8_t {
    word,   ///< `values` is a mask, and the variable has no other cell.
    words,  ///< `values` is a mask, and the variable has other cells.
    bound,  ///< `values` is a number, and the half is at least that.
    whole,  ///< Only in a reason: it stands for all that the variable has lost.
  };

  Literal() = default;
  constexpr Literal(Form form, Var key, std::uint32_t at, Word held)
      : values(held), cell(at), tag(key << 2 | form) {}

  [[nodiscard]] Form form() const { return static_cast<Form>(tag & 3); }
  /// The variable, or for a bound the half.
  [[nodiscard]] Var key() const { return tag >> 2; }
  [[nodiscard]] Int threshold() const { return static_cast<Int>(values); }
  /// Whether it is open when its cell holds `held`.
  [[nodiscard]] bool open_in(Word held) const {
    return form() == bound ? static_cast<Int>(held) >= threshold() : (held & values) != 0;
  }
  /// Whether it could never be open.
  [[nodiscard]] bool is_void() const { return values == 0 && form() != bound; }

  Word values;
  std::uint32_t cell;
  std::uint32_t tag;
};

/// Whether a literal with these `values` was open in a cell `before`, and is not `now`. It has no branch.
template <bool Half>
constexpr bool has_closed(Word values, Word before, Word now) {
  // As unsigned numbers, thresholds outside of that stretch wrap round to large ones.
  if (Half) return before - values < before - now;
  return (static_cast<int>((now & values) == 0) & static_cast<int>((before & values) != 0)) != 0;
}

/// The bits of one word that stand for the values below `end`, which counts from the word's first value.
constexpr Word bits_below(Int end) {
  if (end <= 0) return 0;
  if (end >= Int{word_bits}) return ~Word{0};
  return (Word{1} << end) - 1;
}

}  // namespace detail
}  // namespace horario::engine
