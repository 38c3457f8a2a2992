// A 0/1 program with no objective: all that CP-SAT and the integer programming peers are ever given.
#pragma once

#include <vector>

namespace horario::bench {

struct Program {
  /// The weighted sum of the columns is at most `bound`, or is just that if `exact`.
  struct Row {
    std::vector<int> columns;
    std::vector<int> weights;
    int bound = 1;
    bool exact = false;

    void add(int column, int weight = 1) {
      columns.push_back(column);
      weights.push_back(weight);
    }
    friend auto operator<=>(const Row&, const Row&) = default;
  };

  [[nodiscard]] static Row at_most(int bound, const std::vector<int>& some) {
    return {some, std::vector<int>(some.size(), 1), bound, false};
  }
  [[nodiscard]] static Row exactly(int bound, const std::vector<int>& some) {
    return {some, std::vector<int>(some.size(), 1), bound, true};
  }

  int columns = 0;
  std::vector<Row> rows;
};

}  // namespace horario::bench
