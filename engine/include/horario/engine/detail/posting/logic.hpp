// How "not", "and", "or" and "just when" are posted.
#pragma once

#include <horario/engine/detail/posting/comparisons.hpp>

namespace horario::engine::detail {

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

}  // namespace horario::engine::detail
