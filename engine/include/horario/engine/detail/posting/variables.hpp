// Adds integer and Boolean variables to a blueprint, and reads their first domains.
#pragma once

#include <cstdlib>
#include <horario/engine/detail/blueprint.hpp>

namespace horario::engine::detail {

/// Passes a number through, unless it is too large to compute with.
inline Int checked(Int number, bool overflowed = false) {
  expect(!overflowed && -largest_int <= number && number <= largest_int,
         "horario: a bound, a sum or a product could pass 2^60");
  return number;
}
inline Int plus(Int a, Int b) {
  Int sum = 0;
  const bool overflowed = __builtin_add_overflow(a, b, &sum);
  return checked(sum, overflowed);
}
inline Int times(Int a, Int b) {
  Int product = 0;
  const bool overflowed = __builtin_mul_overflow(a, b, &product);
  return checked(product, overflowed);
}
inline Int floor_divide(Int a, Int b) {
  // Most coefficients are one of these two, and to divide is slow.
  if (b == 1 || b == -1) return a * b;
  const bool rounded_up = a % b != 0 && (a < 0) != (b < 0);
  return rounded_up ? a / b - 1 : a / b;
}
inline Int ceil_divide(Int a, Int b) { return -floor_divide(-a, b); }

inline Integer shifted(Integer x, Int amount) {
  x.offset = plus(x.offset, amount);
  return x;
}

inline Int least(const Blueprint& blueprint, const Integer& x) {
  if (x.by_bounds()) return x.offset - static_cast<Int>(blueprint.domains[x.lower_cell]);
  return x.offset + first_bit(&blueprint.domains[x.cell], x.words);
}
inline Int greatest(const Blueprint& blueprint, const Integer& x) {
  if (x.by_bounds()) return x.offset + static_cast<Int>(blueprint.domains[x.cell]);
  return x.offset + last_bit(&blueprint.domains[x.cell], x.words);
}
inline Int size_of(const Blueprint& blueprint, const Integer& x) {
  if (x.by_bounds()) return greatest(blueprint, x) - least(blueprint, x) + 1;
  return count_bits(&blueprint.domains[x.cell], x.words);
}
inline bool is_fixed(const Blueprint& blueprint, const Integer& x) {
  return least(blueprint, x) == greatest(blueprint, x);
}
inline bool has_value(const Blueprint& blueprint, const Integer& x, Int value) {
  if (value < least(blueprint, x) || value > greatest(blueprint, x)) return false;
  return x.by_bounds() || test_bit(&blueprint.domains[x.cell], static_cast<Value>(value - x.offset));
}
/// In order. The variable must be kept by its values.
inline std::vector<Int> values_of(const Blueprint& blueprint, const Integer& x) {
  std::vector<Int> values;
  for_each_bit(&blueprint.domains[x.cell], x.words, [&](Value place) { values.push_back(x.offset + place); });
  return values;
}

/// Makes the problem impossible.
inline void contradict(Blueprint& blueprint) {
  blueprint.general = true;
  blueprint.clause_sizes.push_back(0);
}

/// Whether a variable of this span is kept by its values.
inline bool keeps_values(Kept kept, Int span) {
  constexpr Int widest_by_default = 512;
  constexpr Int widest = Int{1} << 20;
  expect(kept != Kept::by_values || span <= widest, "horario: a variable kept by its values may span 2^20");
  return kept == Kept::by_values || (kept == Kept::automatic && span <= widest_by_default);
}

inline Integer add_by_bounds(Blueprint& blueprint, Int low, Int high) {
  if (blueprint.variables() % 2 == 1) blueprint.add_slot({0, Shape::padding});
  const Var var = blueprint.add_slot({0, Shape::bounds});
  blueprint.add_slot({0, Shape::lower_half});
  const Integer x = shifted(blueprint.integer(var), low);
  blueprint.domains[x.cell] = static_cast<Word>(high - low);
  return x;
}

inline Integer add_by_values(Blueprint& blueprint, Int low, Int high) {
  // Small values are stored as they are, so that such variables can share a group.
  const Int offset = low >= 0 && high < std::max(blueprint.width, word_bits) ? 0 : low;
  const std::uint32_t words = words_for(static_cast<std::uint32_t>(high - offset + 1));
  const Var var = blueprint.add_slot({words, Shape::values});
  for (std::uint32_t room = blueprint.stride; room < words; room += blueprint.stride)
    blueprint.add_slot({0, Shape::padding});
  const Integer x = shifted(blueprint.integer(var), offset);
  for (std::uint32_t word = 0; word < words; ++word)
    blueprint.domains[x.cell + word] = x.below(word, high + 1) & ~x.below(word, low);
  return x;
}

/// A domain is never empty: the problem is made impossible instead.
inline Integer add_integer(Blueprint& blueprint, Int low, Int high, Kept kept) {
  if (checked(high) < checked(low)) contradict(blueprint);
  high = std::max(low, high);
  const Integer x = keeps_values(kept, high - low + 1) ? add_by_values(blueprint, low, high)
                                                       : add_by_bounds(blueprint, low, high);
  blueprint.general = blueprint.general || !blueprint.is_usual(x.var);
  return x;
}

inline Integer constant(Blueprint& blueprint, Int value) {
  if (blueprint.zero == no_var) blueprint.zero = add_integer(blueprint, 0, 0, Kept::by_values).var;
  return shifted(blueprint.integer(blueprint.zero), value);
}

/// The fact that a variable of one word takes a value of `mask`.
inline Boolean among(const Blueprint& blueprint, const Integer& x, Word mask) {
  const Word all = blueprint.domains[x.cell];
  if ((all & mask) == 0 || (all & ~mask) == 0) return Boolean::constant((all & mask) != 0);
  return {x.among(0, all & mask), x.among(0, all & ~mask)};
}

inline Boolean add_boolean(Blueprint& blueprint) {
  return among(blueprint, add_integer(blueprint, 0, 1, Kept::by_values), bit(1));
}

/// Passes a user's variable through, unless it cannot be one of this problem.
inline const Integer& known(const Blueprint& blueprint, const Integer& x) {
  const bool fits = x.var < blueprint.variables() && x.words == blueprint.shape(x.var).words &&
                    x.cell == x.var * blueprint.stride && blueprint.shape(x.var).role <= Shape::bounds;
  expect(fits, "horario: the variable is not the problem's");
  return x;
}

/// The same for a Boolean, which comes back as a constant if the first domains decide it.
inline Boolean known(const Blueprint& blueprint, const Boolean& b) {
  expect(!b.is_true() || !b.is_false(), "horario: the Boolean is not the problem's");
  if (b.is_true() || b.is_false()) return b;
  const Var key = b.yes.key();
  const bool fits = key < blueprint.variables() && b.yes.cell == key * blueprint.stride &&
                    blueprint.shape(key).role != Shape::padding &&
                    blueprint.shape(key).words == (b.yes.form() == Literal::word ? 1 : 0);
  expect(fits, "horario: the Boolean is not the problem's");
  if (!b.yes.open_in(blueprint.domains[b.yes.cell])) return Boolean::constant(false);
  if (!b.no.open_in(blueprint.domains[b.no.cell])) return Boolean::constant(true);
  return b;
}

}  // namespace horario::engine::detail
