#include "solve/branching.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "error.hpp"

namespace horario::flatzinc {
namespace {

using engine::Pick;
using engine::Take;

template <class Rule>
struct Named {
  std::string_view name;
  Rule rule;
  bool exact = true;  ///< Otherwise the rule is the nearest that the engine has.
};

// The first of each list stands in for a name that is unknown.
constexpr auto picks = std::to_array<Named<Pick>>({
    {"dom_w_deg", Pick::weighted},
    {"input_order", Pick::input},
    {"first_fail", Pick::fewest_values},
    {"anti_first_fail", Pick::most_values},
    {"smallest", Pick::least_min},
    {"largest", Pick::greatest_max},
    {"most_constrained", Pick::fewest_values, false},
});

constexpr auto takes = std::to_array<Named<Take>>({
    {"indomain_min", Take::least},
    {"indomain", Take::least},
    {"indomain_max", Take::greatest},
    {"indomain_median", Take::median},
    {"indomain_random", Take::random},
    {"indomain_split", Take::lower_half},
    {"indomain_reverse_split", Take::upper_half},
    {"indomain_middle", Take::median, false},
    {"indomain_interval", Take::lower_half, false},
    {"indomain_split_random", Take::random, false},
    {"outdomain_min", Take::greatest, false},
    {"outdomain_max", Take::least, false},
    {"outdomain_median", Take::random, false},
    {"outdomain_random", Take::random, false},
});

template <class Rule, std::size_t size>
Rule rule_named(std::string_view name, const std::array<Named<Rule>, size>& known,
                std::set<std::string>& warnings) {
  auto found = std::ranges::find(known, name, &Named<Rule>::name);
  if (found != known.end() && found->exact) return found->rule;
  if (found == known.end()) found = known.begin();
  const auto nearest = std::ranges::find(known, found->rule, &Named<Rule>::rule);
  warnings.insert(in_quotes(name) + " is not supported, so " + in_quotes(nearest->name) + " takes its place");
  return found->rule;
}

}  // namespace

void add_branching(const Model& model, Variables& variables, engine::Problem& problem, std::ostream& log) {
  std::set<std::string> warnings;
  for (const std::string_view name : model.ignored) warnings.insert(in_quotes(name) + " is ignored");
  for (const Phase& phase : model.phases) {
    std::vector<Term> open(phase.terms.begin(), phase.terms.end());
    std::erase_if(open, [](Term term) { return term.fixed(); });
    problem.branch(variables.expressions(open), rule_named(phase.pick, picks, warnings),
                   rule_named(phase.take, takes, warnings));
  }
  for (const Hint& hint : model.hints)
    for (std::size_t i = 0; i < std::min(hint.terms.size(), hint.values.size()); ++i)
      variables.hint(hint.terms[i], hint.values[i].number);
  for (const std::string& warning : warnings) warn(log, warning);
}

}  // namespace horario::flatzinc
