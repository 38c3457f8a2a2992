// At most N items have a variable that takes one of its counted values.
#pragma once

#include <horario/engine/propagator.hpp>
#include <vector>

namespace horario::engine::detail {

class AtMost final : public Propagator {
 public:
  AtMost(std::uint32_t limit, std::vector<Use> uses) : limit_(limit), uses_(std::move(uses)) {
    const auto by_item = [](const Use& a, const Use& b) { return a.item < b.item; };
    if (!std::is_sorted(uses_.begin(), uses_.end(), by_item)) sort_stably(uses_, by_item);
    for (std::size_t i = 0; i < uses_.size(); ++i)
      if (i == 0 || uses_[i].values != uses_[i - 1].values)
        largest_ = std::max(largest_, uses_[i].values.size());
  }

  [[nodiscard]] bool propagate(Domains& domains, Var fixed) const override {
    if (fixed != no_var && !counts(domains, fixed)) return true;
    std::uint32_t used = 0;
    for_each_item([&](std::span<const Use> item) { used += certain(domains, item) ? 1U : 0U; });
    if (used != limit_) return used < limit_;
    bool alive = true;
    for_each_item([&](std::span<const Use> item) {
      if (!alive || certain(domains, item)) return;
      for (const Use& use : item) alive = alive && domains.remove(use.var, use.values);
    });
    // Narrowing a variable for one item may have made another certain.
    used = 0;
    if (alive) for_each_item([&](std::span<const Use> item) { used += certain(domains, item) ? 1U : 0U; });
    return alive && used <= limit_;
  }

 private:
  [[nodiscard]] bool counts(const Domains& domains, Var fixed) const {
    return std::any_of(uses_.begin(), uses_.end(),
                       [&](const Use& use) { return use.var == fixed && domains.within(fixed, use.values); });
  }

  [[nodiscard]] bool certain(const Domains& domains, std::span<const Use> item) const {
    return std::any_of(item.begin(), item.end(), [&](const Use& use) {
      return domains.size(use.var) <= largest_ && domains.within(use.var, use.values);
    });
  }

  template <class Visit>
  void for_each_item(Visit visit) const {
    for (auto begin = uses_.begin(), end = begin; begin != uses_.end(); begin = end) {
      while (end != uses_.end() && end->item == begin->item) ++end;
      visit(std::span(begin, end));
    }
  }

  std::uint32_t limit_;
  Value largest_ = 0;  ///< No larger domain can lie within the values of a use.
  std::vector<Use> uses_;
};

}  // namespace horario::engine::detail
