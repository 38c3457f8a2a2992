// How comparisons and membership of a set are posted.
#pragma once

#include <horario/engine/detail/constraints/not_equal.hpp>
#include <horario/engine/expression.hpp>

namespace horario::engine::detail {

/// An expression is 0, or at most 0.
class Comparison final : public Formula {
 public:
  enum Relation : std::uint8_t { zero, at_most_zero };

  Comparison(Expression difference, Relation relation)
      : difference_(std::move(difference)), relation_(relation) {}

  void post(Blueprint& blueprint, const Boolean& condition, bool truth) const override {
    if (relation_ == zero && truth && condition.is_true() && difference_.equate(blueprint)) return;
    post_on(blueprint, difference_.flatten(blueprint), condition, truth);
  }

  [[nodiscard]] Boolean reify(Blueprint& blueprint) const override {
    return reify_on(blueprint, difference_.flatten(blueprint));
  }

  void tie(Blueprint& blueprint, const Boolean& b) const override {
    tie_on(blueprint, difference_.flatten(blueprint), b);
  }

  void join(Clause& clause, Blueprint& blueprint, bool truth) const override {
    const Sum sum = difference_.flatten(blueprint);
    if (is_unary(sum)) {
      clause.add_in(sum.terms.front().x, truth ? solutions(sum) : complement(solutions(sum)));
      return;
    }
    const Boolean b = reify_on(blueprint, sum);
    clause.add(truth ? b : !b);
  }

  [[nodiscard]] bool is_simple() const override { return difference_.is_simple(); }

 private:
  [[nodiscard]] Ranges solutions(const Sum& sum) const {
    return relation_ == zero ? where_zero(sum) : where_at_most(sum);
  }
  [[nodiscard]] bool holds_at(Int total) const { return relation_ == zero ? total == 0 : total <= 0; }

  void post_on(Blueprint& blueprint, Sum sum, const Boolean& condition, bool truth) const {
    if (relation_ == zero && truth) return post_zero(blueprint, condition, std::move(sum));
    if (relation_ == zero) return post_not_zero(blueprint, condition, std::move(sum));
    if (truth) return post_at_most_zero(blueprint, condition, std::move(sum));
    post_above_zero(blueprint, condition, sum);
  }

  [[nodiscard]] Boolean reify_on(Blueprint& blueprint, const Sum& sum) const {
    if (is_unary(sum)) return reify_in(blueprint, sum.terms.front().x, solutions(sum));
    if (sum.terms.empty() && sum.flags.size() <= 1) {
      const bool without = holds_at(sum.constant);
      if (sum.flags.empty() || holds_at(sum.constant + sum.flags.front().weight) == without)
        return Boolean::constant(without);
      return without ? !sum.flags.front().b : sum.flags.front().b;
    }
    const Boolean b = add_boolean(blueprint);
    tie_on(blueprint, sum, b);
    return known(blueprint, b);
  }

  void tie_on(Blueprint& blueprint, const Sum& sum, const Boolean& b) const {
    post_on(blueprint, sum, b, true);
    post_on(blueprint, sum, !b, false);
  }

  Expression difference_;
  Relation relation_;
};

/// An expression has one of some values.
class Membership final : public Formula {
 public:
  Membership(Expression member, Ranges ranges) : member_(std::move(member)), ranges_(std::move(ranges)) {}

  void post(Blueprint& blueprint, const Boolean& condition, bool truth) const override {
    require_in(blueprint, condition, variable(blueprint), truth ? ranges_ : complement(ranges_));
  }
  [[nodiscard]] Boolean reify(Blueprint& blueprint) const override {
    return reify_in(blueprint, variable(blueprint), ranges_);
  }
  void join(Clause& clause, Blueprint& blueprint, bool truth) const override {
    clause.add_in(variable(blueprint), truth ? ranges_ : complement(ranges_));
  }
  [[nodiscard]] bool is_simple() const override { return member_.is_simple(); }

 private:
  [[nodiscard]] Integer variable(Blueprint& blueprint) const { return member_.define(blueprint); }

  Expression member_;
  Ranges ranges_;
};

/// A variable of the problem's width takes a value of a set.
class InSet final : public Formula {
 public:
  InSet(Var var, ValueSet values) : var_(var), values_(std::move(values)) {}

  [[nodiscard]] Boolean reify(Blueprint& blueprint) const override {
    return reify_in(blueprint, variable(blueprint), values_);
  }
  void join(Clause& clause, Blueprint& blueprint, bool truth) const override {
    clause.add(variable(blueprint), values_, truth);
  }
  [[nodiscard]] bool is_simple() const override { return true; }

 private:
  [[nodiscard]] Integer variable(const Blueprint& blueprint) const {
    expect(blueprint.is_usual(var_), "horario: no such variable");
    blueprint.expect_width(values_.width());
    return blueprint.integer(var_);
  }

  Var var_;
  ValueSet values_;
};

}  // namespace horario::engine::detail
