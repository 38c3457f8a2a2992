#include "run.hpp"

#include <algorithm>

#include "error.hpp"
#include "read/parser.hpp"
#include "report.hpp"
#include "simplify/aliases.hpp"
#include "simplify/bounds.hpp"

namespace horario::flatzinc {
namespace {

Outcome solve_model(Model& model, const Settings& settings, Report& report, std::ostream& log) {
  const auto found = [&](const Values& values) { report.add(model, values); };
  if (std::ranges::any_of(model.variables, &Domain::empty, &Variable::domain)) return {.exhausted = true};
  const auto open = std::ranges::find_if_not(model.variables, &Domain::bounded, &Variable::domain);
  if (open == model.variables.end()) return search(model, settings, found, log);

  // A search within bounds that are made up proves nothing about what lies outside them.
  const std::vector<Variable> declared = model.variables;
  make_up_bounds(model.variables);
  Outcome outcome = search(model, settings, found, log);
  if (!outcome.exhausted || (report.best() && covers_all_better(model, declared, *report.best())))
    return outcome;
  outcome.exhausted = false;
  const std::string searched =
      std::to_string(open->domain.least) + ".." + std::to_string(open->domain.greatest);
  warn(log, in_quotes(open->name) + " on line " + std::to_string(open->line) + " lacks a bound, so only " +
                searched + " was searched and nothing is proved; give it a domain");
  return outcome;
}

}  // namespace

void run(std::string_view text, const Settings& settings, std::ostream& out, std::ostream& log) {
  Report report(settings, out, log);
  try {
    Model model = parse(text, settings.deadline);
    merge_aliases(model);
    infer_bounds(model.calls, model.variables);
    report.start(model);
    report.finish(solve_model(model, settings, report, log));
  } catch (const OutOfTime&) {
    report.finish({});
  }
}

}  // namespace horario::flatzinc
