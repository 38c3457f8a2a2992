// How functions and constraints on many expressions are posted: each operand becomes a variable first.
#pragma once

#include <functional>
#include <horario/engine/expression.hpp>

namespace horario::engine::detail {

inline std::vector<Integer> define_all(Blueprint& blueprint, const Expressions& expressions) {
  std::vector<Integer> vars;
  vars.reserve(expressions.size());
  for (const Expression& expression : expressions) vars.push_back(expression.define(blueprint));
  return vars;
}

/// A constraint on many variables that can only be posted.
class Global final : public Formula {
 public:
  using Post = std::function<void(Blueprint&, std::span<const Integer>)>;

  Global(Expressions operands, Post how) : operands_(std::move(operands)), post_(std::move(how)) {}

  void post(Blueprint& blueprint, const Boolean& condition, bool truth) const override {
    expect(condition.is_true() && truth, refusal);
    post_(blueprint, define_all(blueprint, operands_));
  }
  [[nodiscard]] Boolean reify(Blueprint& /*blueprint*/) const override {
    throw std::invalid_argument(refusal);
  }

 private:
  static constexpr const char* refusal =
      "horario: all_different, table, regular, no_overlap and cumulative cannot be negated or put under a "
      "condition";

  Expressions operands_;
  Post post_;
};

/// A function of some expressions that is not linear.
class Function final : public Operand {
 public:
  /// It makes a variable for the result, unless it is given one.
  using Post = Integer (*)(Blueprint&, std::span<const Integer>, std::optional<Integer>);

  Function(Expressions operands, Post how) : operands_(std::move(operands)), post_(how) {}

  void add_to(Sum& sum, Blueprint& blueprint, Int coefficient) const override {
    sum.terms.push_back({coefficient, post_(blueprint, define_all(blueprint, operands_), {})});
  }
  bool equate(Blueprint& blueprint, const Integer& result) const override {
    post_(blueprint, define_all(blueprint, operands_), result);
    return true;
  }

 private:
  Expressions operands_;
  Post post_;
};

}  // namespace horario::engine::detail
