// Handles of integer and Boolean variables, and how to read them in a solution.
#pragma once

#include <horario/engine/detail/literal.hpp>
#include <limits>

namespace horario::engine {

/// Bounds, and every total that a sum or a product could reach, must lie within this distance of 0.
inline constexpr Int largest_int = Int{1} << 60;

/// How a variable's domain is stored. Every constraint works with both.
enum class Kept : std::uint8_t {
  automatic,  ///< By its values if they span at most 512, and otherwise by its bounds.
  by_values,  ///< A bit for each value, so that any one can be removed. They may span 2^20.
  by_bounds,  ///< Only the least and the greatest, which is quicker for wide sums and for tasks.
};

namespace detail {

/// An integer variable as the engine sees it. Its value is `offset` more than what its cells hold.
struct Integer {
  Var var = no_var;
  std::uint32_t words = 0;  ///< 0 if it is kept by its bounds.
  std::uint32_t cell = 0;
  std::uint32_t lower_cell = 0;  ///< Of its second half.
  Int offset = 0;

  [[nodiscard]] bool by_bounds() const { return words == 0; }
  /// The literal of the values in `mask`, within the variable's word `word`.
  [[nodiscard]] Literal among(std::uint32_t word, Word mask) const {
    return {words == 1 ? Literal::word : Literal::words, var, cell + word, mask};
  }
  // These two are for a variable that is kept by its bounds.
  [[nodiscard]] Literal at_least(Int value) const {
    return {Literal::bound, var, cell, static_cast<Word>(value - offset)};
  }
  [[nodiscard]] Literal at_most(Int value) const {
    return {Literal::bound, var + 1, lower_cell, static_cast<Word>(offset - value)};
  }
  /// The bits of word `word` that stand for the values below `value`.
  [[nodiscard]] Word below(std::uint32_t word, Int value) const {
    return bits_below(value - offset - Int{word} * word_bits);
  }
};

/// A Boolean as the engine sees it: a literal of one cell, and its negation.
struct Boolean {
  Literal yes{Literal::word, 0, 0, 0};
  Literal no{Literal::word, 0, 0, 0};

  [[nodiscard]] static constexpr Boolean constant(bool truth) {
    const Literal always(Literal::bound, 0, 0, static_cast<Word>(std::numeric_limits<Int>::min()));
    const Literal never(Literal::word, 0, 0, 0);
    return truth ? Boolean{always, never} : Boolean{never, always};
  }
  [[nodiscard]] bool is_true() const { return no.is_void(); }
  [[nodiscard]] bool is_false() const { return yes.is_void(); }
  [[nodiscard]] Boolean operator!() const { return {no, yes}; }
};

/// Var and Value are such numbers. One would be taken for a constant, and the other wraps round if negated.
template <class Number>
inline constexpr bool is_unsigned_32 = std::is_unsigned_v<Number> && sizeof(Number) == sizeof(Var);

// Among the values of a solution, a variable that is kept by its bounds takes two places, low bits first.
inline Int read_wide(const Value* values) { return static_cast<Int>(Word{values[1]} << 32 | values[0]); }
inline void write_wide(Value* values, Int number) {
  values[0] = static_cast<Value>(number);
  values[1] = static_cast<Value>(number >> 32);
}

}  // namespace detail

/// An integer variable of one problem, and of the copies of that problem.
class IntVar {
 public:
  IntVar() = default;
  IntVar(const detail::Integer& integer) : detail(integer) {}

  /// The variable that stores it. Propagators are woken with this, and `Result::culprits` lists it.
  [[nodiscard]] Var var() const { return detail.var; }

  detail::Integer detail;  ///< For the engine alone.
};

/// A Boolean variable, or a fact about one integer variable.
class BoolVar {
 public:
  BoolVar() = default;
  BoolVar(const detail::Boolean& boolean) : detail(boolean) {}

  [[nodiscard]] BoolVar operator!() const { return !detail; }

  detail::Boolean detail;  ///< For the engine alone.
};

/// A number that a propagator keeps between calls. Backtracking restores it.
struct Stored {
  std::uint32_t index = no_var;
};

/// A view of the values of one solution.
class Solution {
 public:
  Solution(std::span<const Value> values) : values_(values) {}

  [[nodiscard]] Int operator[](const IntVar& x) const {
    return held_by(x.var(), x.detail.by_bounds()) + x.detail.offset;
  }

  [[nodiscard]] bool operator[](const BoolVar& b) const {
    if (b.detail.is_true() || b.detail.is_false()) return b.detail.is_true();
    const detail::Literal& yes = b.detail.yes;
    if (yes.form() == detail::Literal::word) return (yes.values >> held_by(yes.key(), false) & 1) != 0;
    const Int number = held_by(yes.key() & ~Var{1}, true);
    const bool negated = yes.key() % 2 == 1;
    return (negated ? -number : number) >= yes.threshold();
  }

 private:
  [[nodiscard]] Int held_by(Var var, bool by_bounds) const {
    detail::expect(std::size_t{var} + (by_bounds ? 1 : 0) < values_.size(),
                   "horario: there is no solution, or the variable is not the problem's");
    return by_bounds ? detail::read_wide(&values_[var]) : values_[var];
  }

  std::span<const Value> values_;
};

}  // namespace horario::engine
