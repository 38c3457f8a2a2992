#include "solve/variables.hpp"

#include "error.hpp"
#include "solve/storage.hpp"

namespace horario::flatzinc {

Variables::Variables(const Model& model, engine::Problem& problem)
    : model_(model), problem_(problem), integers_(model.variables.size()), booleans_(model.variables.size()) {
  const std::vector<bool> bitsets = choose_bitsets(model);
  for (std::size_t i = 0; i < integers_.size(); ++i) {
    const Variable& variable = model.variables[i];
    if (variable.boolean) continue;
    const Domain& domain = variable.domain;
    if (domain.least < -largest || domain.greatest > largest)
      throw Error(variable.line,
                  "the bounds of " + in_quotes(variable.name) + " are too wide: the limit is 2^60");
    const engine::Kept kept = bitsets[i] ? engine::Kept::by_values : engine::Kept::by_bounds;
    if (domain.listed.empty())
      integers_[i] = problem.add_integer(domain.least, domain.greatest, kept);
    else
      integers_[i] = problem.add_integer(domain.listed, kept);
  }
}

bool Variables::undefined(std::size_t variable) const {
  return model_.variables[variable].boolean && !booleans_[variable].has_value();
}

void Variables::complete() {
  for (std::size_t i = 0; i < booleans_.size(); ++i)
    if (undefined(i)) boolean(i);
}

engine::BoolVar Variables::boolean(std::size_t variable) {
  if (undefined(variable)) define(variable, problem_.add_boolean());
  return *booleans_[variable];
}

engine::Expression Variables::expression(Term term) {
  if (term.fixed()) return term.number;
  engine::Expression made = integers_[term.variable];
  if (model_.variables[term.variable].boolean) made = boolean(term.variable);
  if (term.number != 0) made += term.number;
  return made;
}

engine::Expressions Variables::expressions(Terms terms) {
  engine::Expressions made;
  made.reserve(terms.size());
  for (const Term term : terms) made.push_back(expression(term));
  return made;
}

engine::Constraint Variables::truth(Term term) {
  if (term.fixed()) return engine::Constraint(term.number != 0);
  return boolean(term.variable);
}

void Variables::hint(Term term, Int value) {
  if (term.fixed() || !model_.domain(term).contains(value)) return;
  if (model_.variables[term.variable].boolean)
    problem_.hint(boolean(term.variable), value != term.number);
  else
    problem_.hint(integers_[term.variable], value - term.number);
}

}  // namespace horario::flatzinc
