// A sum of weights that depend on the values of variables.
#pragma once

#include <horario/engine/objective.hpp>
#include <limits>
#include <vector>

namespace horario::engine {

/// Give it to Problem::at_most or Problem::at_least, or minimise it. Totals must stay within 2^53.
class WeightedSum final : public Objective {
 public:
  explicit WeightedSum(Value width) : width_(width) {}

  /// Adds `weight(value)` for the value that `var` takes. A variable may be added again.
  /// A Value is unsigned, so `-value` wraps round. Such a weight throws std::invalid_argument.
  template <std::invocable<Value> Weight>
  WeightedSum& add(Var var, Weight weight) {
    const auto term = static_cast<std::size_t>(std::find(vars_.begin(), vars_.end(), var) - vars_.begin());
    if (term == vars_.size()) vars_.push_back(var);
    weights_.resize(vars_.size() * width_);
    for (Value value = 0; value < width_; ++value)
      weights_[term * width_ + value] += signed_weight(weight(value));
    return *this;
  }

  [[nodiscard]] Value width() const { return width_; }
  [[nodiscard]] std::span<const Var> variables() const override { return vars_; }

  [[nodiscard]] double cost(std::span<const Value> values) override {
    std::int64_t total = 0;
    for (std::size_t term = 0; term < vars_.size(); ++term) total += weight(term, values[vars_[term]]);
    return static_cast<double>(total);
  }

  [[nodiscard]] bool propagate(Domains& domains, double ceiling) override {
    return keep_below(domains, ceiling, 1);
  }

 private:
  friend class Problem;

  /// Holds `sign` times the sum below a ceiling.
  class Bound;

  template <class Number>
  static std::int64_t signed_weight(Number number) {
    constexpr Value wrapped = 0xf000'0000;
    if constexpr (detail::is_unsigned_32<Number>)
      detail::expect(number < wrapped,
                     "horario: an unsigned weight has wrapped round; cast the value to Int first");
    return static_cast<std::int64_t>(number);
  }

  [[nodiscard]] std::int64_t weight(std::size_t term, Value value) const {
    detail::expect(value < width_, "horario: the width is not the problem's");
    return weights_[term * width_ + value];
  }

  [[nodiscard]] std::int64_t least(const Domains& domains, std::size_t term, int sign) const {
    std::int64_t found = std::numeric_limits<std::int64_t>::max();
    domains.for_each(vars_[term], [&](Value value) { found = std::min(found, sign * weight(term, value)); });
    return found;
  }

  /// Each variable has lost the values that are cheaper than its least.
  void explain(Domains& domains, int sign) const {
    Reason reason = domains.because();
    for (std::size_t term = 0; term < vars_.size(); ++term) {
      const std::int64_t floor = least(domains, term, sign);
      ValueSet cheaper(width_);
      for (Value value = 0; value < width_; ++value)
        if (sign * weight(term, value) < floor) cheaper.insert(value);
      reason.lacks(vars_[term], cheaper);
    }
  }

  [[nodiscard]] bool keep_below(Domains& domains, double ceiling, int sign) const {
    std::int64_t floor = 0;
    for (std::size_t term = 0; term < vars_.size(); ++term) floor += least(domains, term, sign);
    bool alive = static_cast<double>(floor) < ceiling;
    bool explained = !alive;
    if (!alive) explain(domains, sign);
    for (std::size_t term = 0; alive && term < vars_.size(); ++term) {
      const std::int64_t others = floor - least(domains, term, sign);
      domains.for_each(vars_[term], [&](Value value) {
        if (!alive || static_cast<double>(others + sign * weight(term, value)) < ceiling) return;
        if (!std::exchange(explained, true)) explain(domains, sign);
        alive = domains.remove(vars_[term], value);
      });
    }
    return alive;
  }

  Value width_;
  std::vector<Var> vars_;
  std::vector<std::int64_t> weights_;
};

class WeightedSum::Bound final : public Propagator {
 public:
  Bound(WeightedSum sum, int sign, std::int64_t limit)
      : sum_(std::move(sum)), sign_(sign), ceiling_(sign * static_cast<double>(limit) + 1) {}

  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    return sum_.keep_below(domains, ceiling_, sign_);
  }

 private:
  WeightedSum sum_;
  int sign_;
  double ceiling_;
};

}  // namespace horario::engine
