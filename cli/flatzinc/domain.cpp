#include "domain.hpp"

#include <algorithm>
#include <numeric>

namespace horario::flatzinc {

Domain Domain::of(std::vector<Int> values) {
  if (values.empty()) return {.least = 1, .greatest = 0};
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  Domain domain{.least = values.front(), .greatest = values.back()};
  if (domain.span() > std::ssize(values)) domain.listed = std::move(values);
  return domain;
}

Int Domain::size() const {
  if (!listed.empty()) return std::ssize(listed);
  return std::max<Int>(span(), 0);
}

bool Domain::contains(Int value) const {
  if (!listed.empty()) return std::binary_search(listed.begin(), listed.end(), value);
  return least <= value && value <= greatest;
}

std::vector<Int> Domain::values() const {
  if (!listed.empty()) return listed;
  std::vector<Int> all(size());
  std::iota(all.begin(), all.end(), least);
  return all;
}

Domain Domain::shifted(Int offset) const {
  Domain moved = *this;
  if (least > -unbounded) moved.least = std::max(least + offset, -unbounded);
  if (greatest < unbounded) moved.greatest = std::min(greatest + offset, unbounded);
  for (Int& value : moved.listed) value += offset;
  return moved;
}

void Domain::intersect(const Domain& other) {
  if (listed.empty() && other.listed.empty()) {
    least = std::max(least, other.least);
    greatest = std::min(greatest, other.greatest);
    return;
  }
  std::vector<Int> common = listed.empty() ? other.listed : listed;
  std::erase_if(common, [&](Int value) { return !contains(value) || !other.contains(value); });
  *this = of(std::move(common));
}

}  // namespace horario::flatzinc
