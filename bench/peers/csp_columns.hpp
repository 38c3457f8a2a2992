// A binary CSP with a Boolean for each variable and value, which CaDiCaL and the 0/1 program share.
#pragma once

#include "../binary_csp.hpp"
#include "../times_only.hpp"
#include "program.hpp"

namespace horario::bench {

class CspColumns {
 public:
  /// One value, and the other variable's values under one constraint, as columns.
  struct Arc {
    int column = 0;
    std::vector<int> conflicts;
    std::vector<int> supports;
    bool back = false;  ///< The value is of the constraint's second variable.
  };

  /// `csp` must outlive this.
  explicit CspColumns(const BinaryCsp& csp) : csp_(csp) {
    for (const int size : csp.sizes) first_.push_back(first_.back() + size);
  }

  [[nodiscard]] int count() const { return first_.back(); }
  [[nodiscard]] std::vector<int> of(std::size_t variable) const;
  /// The answer in which the columns `ones` are set. A variable that they leave out gets -1.
  [[nodiscard]] Assignment assignment(std::span<const int> ones) const;

  /// Visits each value that has a conflict.
  template <class Visit>
  void for_each_arc(Visit visit) const {
    Arc arc;
    for (const BinaryCsp::Constraint& constraint : csp_.constraints)
      for (const bool back : {false, true})
        for (int value = 0; value < csp_.sizes[back ? constraint.y : constraint.x]; ++value) {
          fill(arc, constraint, back, value);
          if (!arc.conflicts.empty()) visit(arc);
        }
  }

  [[nodiscard]] Program program() const;

 private:
  void fill(Arc& arc, const BinaryCsp::Constraint& constraint, bool back, int value) const;

  const BinaryCsp& csp_;
  std::vector<int> first_{0};
};

}  // namespace horario::bench
