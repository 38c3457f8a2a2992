// Comparisons, memberships and clauses: the constraints that may be reified.
#include <algorithm>

#include "solve/builder.hpp"
#include "solve/storage.hpp"

namespace horario::flatzinc {
namespace {

// A sum is made a table only if it takes no more tries than this to list its rows.
constexpr Int most_tries = 4096;

const Domain& domain_of(Addend addend, const Model& model) { return model.variables[addend.variable].domain; }

bool is_quick_to_list(const Linear& linear, const Model& model) {
  Int tries = 1;
  for (const Addend addend : linear.addends) {
    const Domain& domain = domain_of(addend, model);
    if (tries > most_tries || domain.span() > widest_bitset) return false;
    if (domain.magnitude() > largest / std::abs(addend.weight)) return false;
    tries *= domain.size();
  }
  return true;
}

/// Adds to `rows` each way to finish `row` with values for `addends` that make `total`.
void list_rows(std::span<const Addend> addends, Int total, const Model& model, std::vector<Int>& row,
               std::vector<std::vector<Int>>& rows) {
  const Int weight = addends.front().weight;
  const Domain& domain = domain_of(addends.front(), model);
  if (addends.size() == 1) {
    if (total % weight != 0 || !domain.contains(total / weight)) return;
    rows.emplace_back(row).push_back(total / weight);
    return;
  }
  for (const Int value : domain.values()) {
    row.push_back(value);
    list_rows(addends.subspan(1), total - weight * value, model, row, rows);
    row.pop_back();
  }
}

}  // namespace

void Builder::post_condition(const Call& call) {
  if (call.always()) {
    const bool tabled = call.kind == Kind::equal && call.by_values && post_as_table(linear_of(call));
    if (!tabled) problem_.post(condition(call));
  } else if (call.truth.fixed()) {
    if (!call.half) problem_.post(!condition(call));
  } else if (call.half) {
    problem_.post(engine::implies(variables_.truth(call.truth), condition(call)));
  } else {
    problem_.post(engine::iff(variables_.truth(call.truth), condition(call)));
  }
}

/// A sum moves only bounds. The index into a matrix is a short sum whose inner values matter, so it is a
/// table.
bool Builder::post_as_table(Linear linear) {
  if (linear.addends.size() < 2 || linear.addends.size() > 3) return false;
  // The variable with the most values goes last, where it is worked out and not tried.
  std::ranges::sort(linear.addends, {}, [&](Addend addend) { return domain_of(addend, model_).size(); });
  if (!is_quick_to_list(linear, model_)) return false;
  engine::Expressions columns;
  for (const Addend addend : linear.addends) columns.push_back(variables_.expression({0, addend.variable}));
  std::vector<Int> row;
  std::vector<std::vector<Int>> rows;
  list_rows(linear.addends, linear.total, model_, row, rows);
  problem_.post(engine::table(columns, std::move(rows)));
  return true;
}

engine::Constraint Builder::condition(const Call& call) {
  if (is_linear(call.kind)) return comparison(call.kind, linear_of(call));
  if (call.kind == Kind::member) return membership(call.term(0), call.set);
  if (call.kind == Kind::odd) return parity(call.arguments[0]);
  engine::Constraints parts;
  for (const Term term : call.arguments[0]) parts.push_back(variables_.truth(term));
  if (call.kind == Kind::all) return engine::all_of(std::move(parts));
  for (const Term term : call.arguments[1]) parts.push_back(!variables_.truth(term));
  return engine::any_of(std::move(parts));
}

engine::Constraint Builder::comparison(Kind kind, const Linear& linear) {
  engine::Expression sum = 0;
  for (const Addend& addend : linear.addends)
    sum += addend.weight * variables_.expression({0, addend.variable});
  return compare(kind, sum, linear.total);
}

engine::Constraint Builder::membership(Term term, const Domain& set) {
  const Domain domain = model_.domain(term);
  Domain inside = domain;
  inside.intersect(set);
  if (inside.empty() || inside.size() == domain.size()) return engine::Constraint(!inside.empty());
  const engine::Expression x = variables_.expression(term);
  if (set.listed.empty() && inside.least == domain.least) return x <= inside.greatest;
  if (set.listed.empty() && inside.greatest == domain.greatest) return x >= inside.least;
  if (inside.listed.empty() && domain.span() > widest_bitset)
    return x >= inside.least && x <= inside.greatest;
  return engine::in(x, inside.values());
}

engine::Constraint Builder::parity(Terms booleans) {
  engine::Constraint odd(false);
  for (const Term term : booleans) odd = problem_.reify(engine::iff(!odd, variables_.truth(term)));
  return odd;
}

}  // namespace horario::flatzinc
