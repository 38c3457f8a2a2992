// The kinds of constraint and function that a model is written in, and how each is posted.
#pragma once

#include <functional>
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

  void post_on(Blueprint& blueprint, const Sum& sum, const Boolean& condition, bool truth) const {
    if (relation_ == zero && truth) post_zero(blueprint, condition, sum);
    if (relation_ == zero && !truth) post_not_zero(blueprint, condition, sum);
    if (relation_ == at_most_zero && truth) post_at_most_zero(blueprint, condition, sum);
    if (relation_ == at_most_zero && !truth) post_above_zero(blueprint, condition, sum);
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

class Negation final : public Formula {
 public:
  explicit Negation(const Constraint& inner) : inner_(inner.detail) {}

  void post(Blueprint& blueprint, const Boolean& condition, bool truth) const override {
    inner_->post(blueprint, condition, !truth);
  }
  [[nodiscard]] Boolean reify(Blueprint& blueprint) const override { return !inner_->reify(blueprint); }
  void tie(Blueprint& blueprint, const Boolean& b) const override { inner_->tie(blueprint, !b); }
  void join(Clause& clause, Blueprint& blueprint, bool truth) const override {
    inner_->join(clause, blueprint, !truth);
  }
  [[nodiscard]] bool is_simple() const override { return inner_->is_simple(); }

 private:
  std::shared_ptr<const Formula> inner_;
};

/// It has the truth `decisive` just if one of its parts has: true for "or", and false for "and".
class Junction final : public Formula {
 public:
  Junction(Constraints parts, bool decisive) : parts_(std::move(parts)), decisive_(decisive) {}

  void post(Blueprint& blueprint, const Boolean& condition, bool truth) const override {
    if (truth != decisive_) {
      for (const Constraint& part : parts_) part.detail->post(blueprint, condition, truth);
      return;
    }
    if (!condition.is_true() || !post_as_condition(blueprint)) Formula::post(blueprint, condition, truth);
  }

  void join(Clause& clause, Blueprint& blueprint, bool truth) const override {
    if (truth != decisive_) return Formula::join(clause, blueprint, truth);
    for (const Constraint& part : parts_) part.detail->join(clause, blueprint, truth);
  }

  [[nodiscard]] Boolean reify(Blueprint& blueprint) const override {
    const std::vector<Boolean> facts = deciders(blueprint);
    Boolean any = facts.empty() ? !always : facts.front();
    if (facts.size() > 1) {
      any = add_boolean(blueprint);
      tie_any(blueprint, facts, any);
    }
    return known(blueprint, decisive_ ? any : !any);
  }

  void tie(Blueprint& blueprint, const Boolean& b) const override {
    tie_any(blueprint, deciders(blueprint), decisive_ ? b : !b);
  }

 private:
  /// For each part that may, the fact that it decides the whole.
  [[nodiscard]] std::vector<Boolean> deciders(Blueprint& blueprint) const {
    std::vector<Boolean> facts;
    for (const Constraint& part : parts_) {
      const Boolean holds = part.detail->reify(blueprint);
      const Boolean decides = decisive_ ? holds : !holds;
      if (!decides.is_false()) facts.push_back(decides);
    }
    return facts;
  }

  static void tie_any(Blueprint& blueprint, const std::vector<Boolean>& facts, const Boolean& any) {
    Clause some(blueprint);
    for (const Boolean& fact : facts) {
      Clause(blueprint).add(!fact).add(any).post();
      some.add(fact);
    }
    some.add(!any).post();
  }

  /// Of two parts, a simple one can be the condition of the other, which then needs no Boolean.
  bool post_as_condition(Blueprint& blueprint) const {
    if (parts_.size() != 2 || parts_[0].detail->is_simple() == parts_[1].detail->is_simple()) return false;
    const std::size_t simple = parts_[0].detail->is_simple() ? 0 : 1;
    const Boolean holds = parts_[simple].detail->reify(blueprint);
    parts_[1 - simple].detail->post(blueprint, decisive_ ? !holds : holds, decisive_);
    return true;
  }

  Constraints parts_;
  bool decisive_;
};

/// Two constraints are both true or both false.
class Equivalence final : public Formula {
 public:
  Equivalence(const Constraint& a, const Constraint& b) : a_(a.detail), b_(b.detail) {
    if (!a_->is_simple()) a_.swap(b_);
  }

  void post(Blueprint& blueprint, const Boolean& condition, bool truth) const override {
    if (!condition.is_true()) return as_comparison(blueprint).post(blueprint, condition, truth);
    // The first serves as the Boolean of the second.
    const Boolean first = a_->reify(blueprint);
    b_->tie(blueprint, truth ? first : !first);
  }
  [[nodiscard]] Boolean reify(Blueprint& blueprint) const override {
    return as_comparison(blueprint).reify(blueprint);
  }

 private:
  [[nodiscard]] Comparison as_comparison(Blueprint& blueprint) const {
    return {Expression(BoolVar(a_->reify(blueprint))) - BoolVar(b_->reify(blueprint)), Comparison::zero};
  }

  std::shared_ptr<const Formula> a_;
  std::shared_ptr<const Formula> b_;
};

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
