// A variable is the greatest of some others. Negated, that gives the least and the absolute value.
#pragma once

#include <horario/engine/detail/constraints/equal.hpp>

namespace horario::engine::detail {

class Maximum final : public Propagator {
 public:
  Maximum(std::vector<Term> items, const Term& result) : items_(std::move(items)), result_(result) {}

  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    for (const Term& item : items_)
      if (!keep_below_result(domains, item)) return false;
    Int top = below_all;
    for (const Term& item : items_) top = std::max(top, item.max(domains));
    if (top < result_.max(domains)) {
      Reason reason = domains.because();
      for (const Term& item : items_) item.at_most(reason, top);
      if (!result_.set_max(domains, top)) return false;
    }
    return raise_last_support(domains);
  }

 private:
  bool keep_below_result(Domains& domains, const Term& item) const {
    if (const Int most = result_.max(domains); item.max(domains) > most) {
      Reason reason = domains.because();
      result_.at_most(reason, most);
      if (!item.set_max(domains, most)) return false;
    }
    const Int fewest = item.min(domains);
    if (fewest <= result_.min(domains)) return true;
    Reason reason = domains.because();
    item.at_least(reason, fewest);
    return result_.set_min(domains, fewest);
  }

  /// If only one item can reach the result, it must.
  bool raise_last_support(Domains& domains) const {
    const Int fewest = result_.min(domains);
    const Term* support = nullptr;
    for (const Term& item : items_)
      if (item.max(domains) >= fewest && std::exchange(support, &item) != nullptr) return true;
    if (support == nullptr || support->min(domains) >= fewest) return true;
    Reason reason = domains.because();
    result_.at_least(reason, fewest);
    for (const Term& item : items_)
      if (&item != support) item.at_most(reason, fewest - 1);
    return support->set_min(domains, fewest);
  }

  std::vector<Term> items_;
  Term result_;
};

/// `sign` times the result is the greatest of `items`, and at least `floor`.
inline Integer post_greatest(Blueprint& blueprint, const std::vector<Term>& items, Int sign, Int floor,
                             std::optional<Integer> result) {
  expect(!items.empty(), "horario: min and max need an item");
  Range span{floor, below_all};
  for (const Term& item : items)
    span = {std::max(span.low, least(blueprint, item)), std::max(span.high, -least(blueprint, -item))};
  if (sign < 0) span = {-span.high, -span.low};
  if (!result) result = add_integer(blueprint, span.low, span.high, Kept::automatic);
  require_in(blueprint, always, *result, {span});
  blueprint.add_queued(new Maximum(items, {sign, *result}), Blueprint::Pace::quick);
  blueprint.wake(*result, Trigger::bounds);
  for (const Term& item : items) blueprint.wake(item.x, Trigger::bounds);
  return *result;
}

template <int Sign>
Integer post_extreme(Blueprint& blueprint, std::span<const Integer> operands, std::optional<Integer> result) {
  std::vector<Term> items;
  for (const Integer& x : operands) items.push_back({Sign, x});
  return post_greatest(blueprint, items, Sign, below_all, result);
}

inline Integer post_abs(Blueprint& blueprint, std::span<const Integer> operands,
                        std::optional<Integer> result) {
  const Integer& x = operands.front();
  if (!suits_function(blueprint, x)) return post_greatest(blueprint, {{1, x}, {-1, x}}, 1, 0, result);
  std::vector<Image> images;
  for (const Int value : values_of(blueprint, x)) images.emplace_back(std::abs(value), value);
  return define_function(blueprint, x, std::move(images), result);
}

}  // namespace horario::engine::detail
