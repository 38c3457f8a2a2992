// A variable is the product of two others. It reasons on bounds.
#pragma once

#include <horario/engine/detail/constraints/equal.hpp>

namespace horario::engine::detail {

/// The least and the greatest of `combine(a, b)` at the ends of the two ranges.
inline Range at_corners(Range a, Range b, Int (*combine)(Int, Int)) {
  Range span{above_all, below_all};
  for (const Int first : {a.low, a.high})
    for (const Int second : {b.low, b.high})
      span = {std::min(span.low, combine(first, second)), std::max(span.high, combine(first, second))};
  return span;
}

class Product final : public Propagator {
 public:
  Product(const Integer& x, const Integer& y, const Integer& product) : x_(x), y_(y), product_(product) {}

  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    return multiply(domains) && divide(domains, x_, y_) && divide(domains, y_, x_);
  }

 private:
  static Range span(const Domains& domains, const Integer& x) { return {domains.min(x), domains.max(x)}; }

  /// Adds the bounds of `x` that matter. If nothing is negative, only one side does.
  static void add_bounds(Reason& reason, const Integer& x, Range bounds, bool all_positive, bool lower) {
    reason.at_least(x, all_positive && !lower ? 0 : bounds.low);
    if (!all_positive || !lower) reason.at_most(x, bounds.high);
  }

  /// Narrows `target` to `bounds`, which follow from `a` and `b`. It rises with `b` if `with_b`.
  static bool narrow(Domains& domains, const Integer& target, Range bounds, const Integer& a,
                     const Integer& b, bool with_b) {
    const Range first = span(domains, a);
    const Range second = span(domains, b);
    const bool all_positive = first.low >= 0 && second.low >= 0;
    for (const bool lower : {true, false}) {
      if (lower ? domains.min(target) >= bounds.low : domains.max(target) <= bounds.high) continue;
      Reason reason = domains.because();
      add_bounds(reason, a, first, all_positive, lower);
      add_bounds(reason, b, second, all_positive, lower == with_b);
      if (!with_b && all_positive) reason.at_least(b, 1);
      if (!(lower ? domains.set_min(target, bounds.low) : domains.set_max(target, bounds.high))) return false;
    }
    return true;
  }

  bool multiply(Domains& domains) const {
    return narrow(domains, product_, at_corners(span(domains, x_), span(domains, y_), times), x_, y_, true);
  }

  bool divide(Domains& domains, const Integer& factor, const Integer& other) const {
    const Range divisor = span(domains, other);
    if (divisor.low <= 0 && 0 <= divisor.high) return keep_from_zero(domains, other);
    const Range total = span(domains, product_);
    const Range bounds{at_corners(total, divisor, ceil_divide).low,
                       at_corners(total, divisor, floor_divide).high};
    return narrow(domains, factor, bounds, product_, other, false);
  }

  bool keep_from_zero(Domains& domains, const Integer& factor) const {
    if (domains.contains(product_, 0) || !domains.contains(factor, 0)) return true;
    domains.because().differs(product_, 0);
    return domains.remove(factor, 0);
  }

  Integer x_;
  Integer y_;
  Integer product_;
};

inline Integer post_product(Blueprint& blueprint, std::span<const Integer> operands,
                            std::optional<Integer> result) {
  Integer x = operands[0];
  Integer y = operands[1];
  if (x.var == y.var && suits_function(blueprint, x)) {
    std::vector<Image> images;
    for (const Int value : values_of(blueprint, x))
      images.emplace_back(times(value, value - x.offset + y.offset), value);
    return define_function(blueprint, x, std::move(images), result);
  }
  const Range span = at_corners({least(blueprint, x), greatest(blueprint, x)},
                                {least(blueprint, y), greatest(blueprint, y)}, times);
  if (!result) result = add_integer(blueprint, span.low, span.high, Kept::automatic);
  require_in(blueprint, always, *result, {span});
  if (size_of(blueprint, y) < size_of(blueprint, x)) std::swap(x, y);
  if (size_of(blueprint, x) <= 2) {
    // Each of its values makes the product linear.
    for (const Int value : {least(blueprint, x), greatest(blueprint, x)})
      post_zero(blueprint, reify_in(blueprint, x, {{value, value}}),
                simplified(blueprint, {0, {{value, y}, {-1, *result}}}));
  }
  blueprint.add_queued(new Product(x, y, *result), Blueprint::Pace::quick);
  for (const Integer& operand : {x, y, *result}) blueprint.wake(operand, Trigger::bounds);
  return *result;
}

}  // namespace horario::engine::detail
