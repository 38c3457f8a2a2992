// Every kind of constraint that the harness tests. To test a new one, add a line here.
#pragma once

#include "plain.hpp"
#include "propagators.hpp"
#include "tasks.hpp"

namespace horario::engine::harness {

struct Kind {
  const char* name;
  /// Draws one such constraint, posts it, and notes its predicate.
  void (*post)(Trial&);
  /// Draws the variables on which it is tested alone.
  Trial (*variables)(std::uint64_t seed, std::size_t points) = draw_variables;
};

template <Term (*draw)(Trial&)>
void post_comparison(Trial& trial) {
  Term term = draw(trial);
  if (trial.dice.chance(10)) term = defined(trial, term);
  post_somehow(trial, draw_comparison(trial, term));
}

template <Claim (*draw)(Trial&)>
void post_global(Trial& trial) {
  Claim claim = draw(trial);
  if (trial.dice.chance(10)) claim = both(claim, draw_literal(trial));
  trial.post(claim);
}

inline void post_member(Trial& trial) {
  const Term term = trial.dice.among({draw_operand, draw_function})(trial);
  post_somehow(trial, draw_member(trial, term));
}

inline void post_stored_sum(Trial& trial) {
  post_sum_at_most(trial, trial.dice.among({Blame::nothing, Blame::bounds, Blame::domains, Blame::vars}));
}

inline constexpr auto kinds = std::to_array<Kind>({
    {"linear", post_comparison<draw_sum>},
    {"two variables", post_comparison<draw_operand>},
    {"sum of literals", post_comparison<draw_tally>},
    {"clause", [](Trial& trial) { post_somehow(trial, draw_clause(trial)); }},
    {"logic", [](Trial& trial) { post_somehow(trial, draw_logic(trial, 3)); }},
    {"in", post_member},
    {"element", post_comparison<draw_element>},
    {"min", post_comparison<draw_min>},
    {"max", post_comparison<draw_max>},
    {"abs", post_comparison<draw_abs>},
    {"product", post_comparison<draw_product>},
    {"count", post_comparison<draw_count>},
    {"nested functions", post_comparison<draw_nested_function>},
    {"all_different", post_global<draw_all_different>},
    {"table", post_global<draw_table>},
    {"regular", post_global<draw_regular>},
    {"no_overlap", post_global<draw_no_overlap>},
    {"no_overlap in windows", post_global<draw_no_overlap>, draw_windows},
    {"cumulative", post_global<draw_cumulative>},
    {"cumulative in windows", post_global<draw_cumulative>, draw_windows},
    {"plain variables", post_on_plain<post_any_plain>},
    {"require", post_on_plain<post_test>},
    {"no_overlap in places", post_on_plain<post_in_places>},
    {"in a set of values", post_on_plain<post_in_sets>},
    {"a user's sum", post_stored_sum},
    {"a user's count", post_exactly_once},
});

}  // namespace horario::engine::harness
