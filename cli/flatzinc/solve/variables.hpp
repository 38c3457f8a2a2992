// The engine's variable for each of a model's.
#pragma once

#include <horario/engine.hpp>
#include <optional>

#include "model.hpp"

namespace horario::flatzinc {

class Variables {
 public:
  /// Adds the integers. A Boolean is added when it is first used, unless it has been defined by then.
  Variables(const Model& model, engine::Problem& problem);

  [[nodiscard]] bool undefined(std::size_t variable) const;
  /// Lets a Boolean that is still undefined be one that the engine already has.
  void define(std::size_t variable, engine::BoolVar boolean) { booleans_[variable] = boolean; }
  /// Adds the Booleans that are still undefined.
  void complete();

  engine::BoolVar boolean(std::size_t variable);
  engine::Expression expression(Term term);
  engine::Expressions expressions(Terms terms);
  /// That a Boolean term is true.
  engine::Constraint truth(Term term);
  void hint(Term term, Int value);

  /// The value of a term in a Result or a Solution, once the variables are complete.
  template <class Found>
  [[nodiscard]] Int value(const Found& found, Term term) const {
    if (term.fixed()) return term.number;
    if (const auto& own = booleans_[term.variable]) return term.number + Int{found[*own]};
    return term.number + found[integers_[term.variable]];
  }

 private:
  const Model& model_;
  engine::Problem& problem_;
  std::vector<engine::IntVar> integers_;
  std::vector<std::optional<engine::BoolVar>> booleans_;
};

}  // namespace horario::flatzinc
