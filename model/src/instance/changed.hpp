// The items that have changed since someone last caught up, each listed once.
#pragma once

#include <horario/model/semester.hpp>
#include <span>
#include <utility>

namespace horario::detail {

class Changed {
 public:
  /// Items are numbered below `count`. It allocates nothing after this.
  explicit Changed(std::size_t count = 0) : listed_(count) { list_.reserve(count); }

  void add(Id item) {
    if (std::exchange(listed_[item], 1) == 0) list_.push_back(item);
  }
  [[nodiscard]] std::span<const Id> list() const { return list_; }
  [[nodiscard]] bool empty() const { return list_.empty(); }

  /// Calls `visit(item)` for each, and forgets them.
  template <class Visit>
  void drain(Visit visit) {
    for (const Id item : list_) {
      visit(item);
      listed_[item] = 0;
    }
    list_.clear();
  }

 private:
  std::vector<Id> list_;
  std::vector<std::uint8_t> listed_;
};

}  // namespace horario::detail
