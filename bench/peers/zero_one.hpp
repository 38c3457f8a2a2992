// The 0/1 model that the SAT and integer programming peers share.
#pragma once

#include <span>

#include "../times_only.hpp"
#include "program.hpp"

namespace horario::bench {

/// A column for each variable and each value that the pins leave it, then one for each course of a limit.
struct ZeroOne {
  struct Choice {
    Id variable = 0;
    int value = 0;
  };

  /// At most one of the columns, which are a group's choices that cover one point in time.
  struct Point {
    Id time = 0;
    bool taken = false;        ///< The group is full, so exactly one.
    std::vector<int> columns;  ///< Those of one variable stand together.
  };

  /// Any of `columns`, all of one variable, sets the column `course`.
  struct Reliance {
    int course = 0;
    std::vector<int> columns;
  };

  struct Limit {
    int most = 0;
    std::vector<int> courses;
  };

  bool wiped_out = false;  ///< The pins leave some variable no value; the rest is then not filled in.
  int columns = 0;
  std::vector<Choice> choices;  ///< The meaning of the first columns.
  std::vector<int> first;       ///< Variable v takes exactly one column from first[v] up to first[v + 1].
  std::vector<Point> points;
  std::vector<Reliance> reliances;
  std::vector<Limit> limits;

  [[nodiscard]] std::size_t variables() const { return first.size() - 1; }
  [[nodiscard]] std::vector<int> columns_of(Id variable) const;
  /// The answer in which the columns `ones` are set. Throws if they leave a variable out.
  [[nodiscard]] Assignment assignment(std::span<const int> ones) const;
  [[nodiscard]] Program program() const;
};

[[nodiscard]] ZeroOne make_zero_one(const TimesOnly& instance);

}  // namespace horario::bench
