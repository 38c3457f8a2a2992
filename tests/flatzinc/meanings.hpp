// What each predicate means, as a plain test of values. It shares nothing with the solver.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <set>
#include <string>
#include <vector>

namespace horario::test {

using Numbers = std::vector<std::int64_t>;

/// The values of a call's arguments. One that is no array is a list of one.
struct Given {
  std::vector<Numbers> lists;

  std::int64_t operator()(std::size_t i) const { return lists[i][0]; }
  const Numbers& operator[](std::size_t i) const { return lists[i]; }
  [[nodiscard]] std::int64_t count(std::size_t i, std::int64_t value) const {
    return std::ranges::count(lists[i], value);
  }
  [[nodiscard]] std::int64_t dot() const {
    return std::inner_product(lists[0].begin(), lists[0].end(), lists[1].begin(), std::int64_t{0});
  }
};

inline bool is_power(const Given& a) {
  if (a(0) == 0 && a(1) < 0) return false;
  return std::trunc(std::pow(static_cast<double>(a(0)), static_cast<double>(a(1)))) ==
         static_cast<double>(a(2));
}

inline bool is_element(const Given& a) {
  return a(0) >= 1 && a(0) <= std::ssize(a[1]) && a[1][a(0) - 1] == a(2);
}

inline bool is_row(const Given& a) {
  for (std::size_t start = 0; start < a[1].size(); start += a[0].size())
    if (std::equal(a[0].begin(), a[0].end(), &a[1][start])) return true;
  return false;
}

inline bool is_accepted(const Given& a) {
  std::int64_t state = a(3);
  for (const std::int64_t symbol : a[0]) {
    if (state == 0 || a.count(1, symbol) == 0) return false;
    state = a[2][(state - 1) * std::ssize(a[1]) + (std::ranges::find(a[1], symbol) - a[1].begin())];
  }
  return state != 0 && a.count(4, state) > 0;
}

inline bool are_apart(const Given& a) {
  for (std::size_t i = 0; i < a[0].size(); ++i) {
    if (a[1][i] < 0) return false;
    for (std::size_t j = 0; j < i; ++j)
      if (a[0][i] + a[1][i] > a[0][j] && a[0][j] + a[1][j] > a[0][i]) return false;
  }
  return true;
}

inline bool fit_capacity(const Given& a) {
  for (std::size_t i = 0; i < a[0].size(); ++i) {
    std::int64_t load = 0;
    for (std::size_t j = 0; j < a[0].size(); ++j)
      if (a[0][j] <= a[0][i] && a[0][i] < a[0][j] + a[1][j]) load += a[2][j];
    if (a[1][i] < 0 || a[2][i] < 0 || load > a(3)) return false;
  }
  return a(3) >= 0;
}

inline bool are_counted(const Given& a) {
  for (std::size_t i = 0; i < a[1].size(); ++i)
    if (a.count(0, a[1][i]) < a[2][i] || a.count(0, a[1][i]) > a[3][i]) return false;
  return true;
}

inline bool are_inverse(const Given& a) {
  for (std::int64_t i = 0; i < std::ssize(a[0]); ++i) {
    const std::int64_t j = a[0][i] - a(3);
    if (j < 0 || j >= std::ssize(a[2]) || a[2][j] != i + a(1)) return false;
  }
  return true;
}

enum class Forms { plain, reifiable, with_truth };

struct Meaning {
  std::string name;
  std::string parameters;  ///< The letters of RandomModel::argument.
  Forms forms;
  bool (*holds)(const Given&);
};

inline std::vector<Meaning> meanings() {
  using enum Forms;
  using A = const Given&;
  return {
      {"int_eq", "ii", reifiable, [](A a) { return a(0) == a(1); }},
      {"int_ne", "ii", reifiable, [](A a) { return a(0) != a(1); }},
      {"int_le", "ii", reifiable, [](A a) { return a(0) <= a(1); }},
      {"int_lt", "ii", reifiable, [](A a) { return a(0) < a(1); }},
      {"int_lin_eq", "NIn", reifiable, [](A a) { return a.dot() == a(2); }},
      {"int_lin_ne", "NIn", reifiable, [](A a) { return a.dot() != a(2); }},
      {"int_lin_le", "NIn", reifiable, [](A a) { return a.dot() <= a(2); }},
      {"int_plus", "iii", plain, [](A a) { return a(0) + a(1) == a(2); }},
      {"set_in", "is", reifiable, [](A a) { return a.count(1, a(0)) > 0; }},
      {"bool2int", "bi", plain, [](A a) { return a(0) == a(1); }},
      {"bool_eq", "bb", reifiable, [](A a) { return a(0) == a(1); }},
      {"bool_not", "bb", plain, [](A a) { return a(0) != a(1); }},
      {"bool_le", "bb", reifiable, [](A a) { return a(0) <= a(1); }},
      {"bool_lt", "bb", reifiable, [](A a) { return a(0) < a(1); }},
      {"bool_lin_eq", "NBi", reifiable, [](A a) { return a.dot() == a(2); }},
      {"bool_lin_le", "NBn", reifiable, [](A a) { return a.dot() <= a(2); }},
      {"bool_clause", "BB", reifiable, [](A a) { return a.count(0, 1) + a.count(1, 0) > 0; }},
      {"bool_xor", "bb", with_truth, [](A a) { return a(0) != a(1); }},
      {"bool_and", "bb", with_truth, [](A a) { return a(0) + a(1) == 2; }},
      {"bool_or", "bb", with_truth, [](A a) { return a(0) + a(1) > 0; }},
      {"array_bool_and", "B", with_truth, [](A a) { return a.count(0, 0) == 0; }},
      {"array_bool_or", "B", with_truth, [](A a) { return a.count(0, 1) > 0; }},
      {"array_bool_xor", "B", reifiable, [](A a) { return a.count(0, 1) % 2 == 1; }},
      {"int_abs", "ii", plain, [](A a) { return std::abs(a(0)) == a(1); }},
      {"int_times", "iii", plain, [](A a) { return a(0) * a(1) == a(2); }},
      {"int_div", "iii", plain, [](A a) { return a(1) != 0 && a(0) / a(1) == a(2); }},
      {"int_mod", "iii", plain, [](A a) { return a(1) != 0 && a(0) % a(1) == a(2); }},
      {"int_pow", "iii", plain, is_power},
      {"int_pow_fixed", "ini", plain, is_power},
      {"int_max", "iii", plain, [](A a) { return std::max(a(0), a(1)) == a(2); }},
      {"int_min", "iii", plain, [](A a) { return std::min(a(0), a(1)) == a(2); }},
      {"array_int_maximum", "iF", plain, [](A a) { return std::ranges::max(a[1]) == a(0); }},
      {"array_int_minimum", "iF", plain, [](A a) { return std::ranges::min(a[1]) == a(0); }},
      {"array_int_element", "iNi", plain, is_element},
      {"array_bool_element", "iBb", plain, is_element},
      {"array_var_int_element", "iIi", plain, is_element},
      {"array_var_bool_element", "iBb", plain, is_element},
      {"fzn_count_eq", "Iii", plain, [](A a) { return a.count(0, a(1)) == a(2); }},
      {"fzn_all_different_int", "I", plain,
       [](A a) { return std::set(a[0].begin(), a[0].end()).size() == a[0].size(); }},
      {"fzn_disjunctive_strict", "II", plain, are_apart},
      {"fzn_cumulative", "IIIi", plain, fit_capacity},
      {"fzn_global_cardinality_low_up", "INNN", plain, are_counted},
      {"horario_table", "FR", plain, is_row},
      {"horario_regular", "IYTqs", plain, is_accepted},
      {"horario_inverse", "InIn", plain, are_inverse},
  };
}

}  // namespace horario::test
