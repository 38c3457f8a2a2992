// States a model to the engine.
#pragma once

#include "deadline.hpp"
#include "simplify/linear.hpp"
#include "solve/variables.hpp"

namespace horario::flatzinc {

/// Every domain of the model must have bounds and a value.
class Builder {
 public:
  Builder(const Model& model, engine::Problem& problem)
      : model_(model), problem_(problem), variables_(model, problem) {}

  /// Posts every call. Throws an Error at one that the engine refuses, or OutOfTime.
  void build(const Deadline& deadline);
  [[nodiscard]] Variables& variables() { return variables_; }

 private:
  // In builder.cpp.
  bool define_by_integer(const Call& call);
  bool define_by_boolean(const Call& call);
  bool define_opposite(const Call& call);
  bool post(const Call& call);

  // In conditions.cpp.
  void post_condition(const Call& call);
  bool post_as_table(Linear linear);
  engine::Constraint condition(const Call& call);
  engine::Constraint comparison(Kind kind, const Linear& linear);
  engine::Constraint membership(Term term, const Domain& set);
  engine::Constraint parity(Terms booleans);

  // In functions.cpp.
  void post_function(const Call& call);
  void post_division(const Call& call);
  void post_power(const Call& call);
  void post_extreme_powers(const Call& call);
  engine::Expression raised(const Call& call, Int exponent);

  // In globals.cpp.
  void post_global(const Call& call);
  void post_cardinality(const Call& call);
  void post_inverse(const Call& call);

  engine::Expression one(const Call& call, std::size_t argument) {
    return variables_.expression(call.term(argument));
  }
  engine::Expressions many(const Call& call, std::size_t argument) {
    return variables_.expressions(call.arguments[argument]);
  }

  const Model& model_;
  engine::Problem& problem_;
  Variables variables_;
};

}  // namespace horario::flatzinc
