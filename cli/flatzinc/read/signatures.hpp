// Every predicate that the solver knows: FlatZinc's built-ins, and those that mznlib declares.
#pragma once

#include <array>
#include <string_view>

#include "model.hpp"

namespace horario::flatzinc {

/// How a predicate's arguments become those of its Kind.
enum class Shape {
  same,
  difference,         ///< (x, y) compares x - y with 0.
  strict_difference,  ///< (x, y) compares x - y with -1.
  addition,           ///< (x, y, z) compares x + y with z.
  pair,               ///< The first two arguments make an array.
  result_first,
};

struct Signature {
  std::string_view name;
  /// A letter for each: i an integer, b a Boolean, n a fixed integer, s a fixed set. A capital is an array.
  std::string_view parameters;
  Kind kind;
  Shape shape = Shape::same;
  bool truth_unmarked = false;  ///< It may take a last Boolean for its truth, with no _reif in its name.
};

/// Each condition also has the forms NAME_reif and NAME_imp.
inline constexpr auto signatures = std::to_array<Signature>({
    {"int_eq", "ii", Kind::equal, Shape::difference},
    {"int_ne", "ii", Kind::unequal, Shape::difference},
    {"int_le", "ii", Kind::at_most, Shape::difference},
    {"int_lt", "ii", Kind::at_most, Shape::strict_difference},
    {"int_lin_eq", "NIn", Kind::equal},
    {"int_lin_ne", "NIn", Kind::unequal},
    {"int_lin_le", "NIn", Kind::at_most},
    {"int_plus", "iii", Kind::equal, Shape::addition},
    {"set_in", "is", Kind::member},

    {"bool2int", "bi", Kind::equal, Shape::difference},
    {"bool_eq", "bb", Kind::equal, Shape::difference},
    {"bool_not", "bb", Kind::unequal, Shape::difference},
    {"bool_le", "bb", Kind::at_most, Shape::difference},
    {"bool_lt", "bb", Kind::at_most, Shape::strict_difference},
    {"bool_lin_eq", "NBi", Kind::equal},
    {"bool_lin_le", "NBn", Kind::at_most},
    {"bool_clause", "BB", Kind::any},
    {"bool_xor", "bb", Kind::unequal, Shape::difference, true},
    {"bool_and", "bb", Kind::all, Shape::pair, true},
    {"bool_or", "bb", Kind::any, Shape::pair, true},
    {"array_bool_and", "B", Kind::all, Shape::same, true},
    {"array_bool_or", "B", Kind::any, Shape::same, true},
    {"array_bool_xor", "B", Kind::odd},

    {"int_abs", "ii", Kind::absolute},
    {"int_times", "iii", Kind::product},
    {"int_div", "iii", Kind::quotient},
    {"int_mod", "iii", Kind::remainder},
    {"int_pow", "iii", Kind::power},
    {"int_pow_fixed", "ini", Kind::power},
    {"int_max", "iii", Kind::maximum, Shape::pair},
    {"int_min", "iii", Kind::minimum, Shape::pair},
    {"array_int_maximum", "iI", Kind::maximum, Shape::result_first},
    {"array_int_minimum", "iI", Kind::minimum, Shape::result_first},
    {"array_int_element", "iNi", Kind::element},
    {"array_bool_element", "iBb", Kind::element},
    {"array_var_int_element", "iIi", Kind::element},
    {"array_var_bool_element", "iBb", Kind::element},

    {"fzn_count_eq", "Iii", Kind::count},
    {"fzn_all_different_int", "I", Kind::all_different},
    {"fzn_disjunctive_strict", "II", Kind::disjunctive},
    {"fzn_cumulative", "IIIi", Kind::cumulative},
    {"fzn_global_cardinality_low_up", "INNN", Kind::cardinality},
    {"horario_table", "IN", Kind::table},
    {"horario_regular", "INNns", Kind::regular},
    {"horario_inverse", "InIn", Kind::inverse},
});

}  // namespace horario::flatzinc
