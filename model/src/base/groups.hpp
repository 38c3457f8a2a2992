// Items that are joined into groups, two at a time.
#pragma once

#include <horario/model/semester.hpp>
#include <numeric>

namespace horario::detail {

class Groups {
 public:
  explicit Groups(std::size_t items) : parents_(items) { std::iota(parents_.begin(), parents_.end(), Id{0}); }

  /// The lowest item of its group.
  [[nodiscard]] Id first(Id item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }
  void join(Id a, Id b) {
    a = first(a), b = first(b);
    parents_[std::max(a, b)] = std::min(a, b);
  }

 private:
  std::vector<Id> parents_;
};

}  // namespace horario::detail
