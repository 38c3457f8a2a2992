// The plain form of a linear constraint.
#pragma once

#include "model.hpp"

namespace horario::flatzinc {

struct Addend {
  Int weight;
  std::size_t variable;
};

/// A sum, to be compared with `total`. No variable is in it twice, and no weight is zero.
struct Linear {
  std::vector<Addend> addends;
  Int total = 0;
};

/// For a call whose kind is linear. Throws an Error if its numbers grow too large.
[[nodiscard]] Linear linear_of(const Call& call);

/// Whether `left` and `right` compare as a linear kind says.
template <class Left>
auto compare(Kind kind, const Left& left, Int right) {
  if (kind == Kind::equal) return left == right;
  if (kind == Kind::unequal) return left != right;
  return left <= right;
}

}  // namespace horario::flatzinc
