#include <array>
#include <cmath>

#include "drafting.hpp"
#include "families.hpp"

namespace horario::bench {
namespace {

/// A Latin square as a cube of row, column and symbol in which every line sums to 1. Jacobson and Matthews's
/// walk (1996) tends to a uniformly random one, through cubes that hold a single -1.
class LatinCube {
 public:
  using Point = std::array<Id, 3>;

  LatinCube(Id order, Random& random)
      : order_(order), random_(random), cube_(std::size_t{order} * order * order) {
    for (Id row = 0; row < order; ++row)
      for (Id column = 0; column < order; ++column) at({row, column, (row + column) % order}) = 1;
    // Each round makes about `order` moves.
    for (Id round = 0; order > 1 && round < 4 * order * order; ++round) walk_to_next_square();
  }

  Id symbol(Id row, Id column) { return one_along({row, column, 0}, 2, 0); }

 private:
  int& at(const Point& point) {
    return cube_[(std::size_t{point[0]} * order_ + point[1]) * order_ + point[2]];
  }

  /// Where the line through `point` holds a 1, after `skip` others.
  Id one_along(Point point, Id axis, Id skip) {
    for (point[axis] = 0;; ++point[axis])
      if (at(point) == 1 && skip-- == 0) return point[axis];
  }

  void walk_to_next_square() {
    Point from{};
    do from = {random_.below(order_), random_.below(order_), random_.below(order_)};
    while (at(from) != 0);
    do from = move(from);
    while (at(from) < 0);
  }

  /// Adds and subtracts 1 in turn at the corners of a box, and returns the corner opposite `from`.
  Point move(const Point& from) {
    Point to{};
    for (Id axis = 0; axis < 3; ++axis) to[axis] = one_along(from, axis, at(from) < 0 ? random_.below(2) : 0);
    for (Id corner = 0; corner < 8; ++corner) {
      Point point = from;
      int sign = 1;
      for (Id axis = 0; axis < 3; ++axis) {
        if ((corner >> axis & 1) == 0) continue;
        point[axis] = to[axis];
        sign = -sign;
      }
      at(point) += sign;
    }
    return to;
  }

  Id order_;
  Random& random_;
  std::vector<int> cube_;
};

}  // namespace

Semester quasigroup(Id order, std::uint64_t seed) {
  Random random(seed);
  LatinCube square(order, random);
  Semester semester = disjoint_blocks(order);
  add_professors(semester, order);
  for (Id column = 0; column < order; ++column)
    semester.cohorts.push_back({"Program " + std::to_string(column), "1", {}});
  const auto holes = static_cast<Id>(std::lround(1.6 * std::pow(order, 1.55)));
  const std::vector<Id> rank = permutation(std::size_t{order} * order, random);
  for (const Id cell : permutation(rank.size(), random)) {
    const Id row = cell / order, column = cell % order;
    const Id id = add_course(semester, {row}, 0, 1);
    semester.cohorts[column].courses.push_back({id});
    if (rank[cell] >= holes) semester.sections[id].pin = semester.blocks[square.symbol(row, column)];
  }
  return semester;
}

}  // namespace horario::bench
