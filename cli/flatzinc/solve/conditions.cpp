// Comparisons, memberships and clauses: the constraints that may be reified.
#include <algorithm>

#include "solve/builder.hpp"
#include "solve/storage.hpp"

namespace horario::flatzinc {
namespace {

// A sum is made a table only if it takes no more tries than this to list its rows.
constexpr Int most_tries = 4096;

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

/// A sum moves only bounds. The index into a matrix is a short sum whose inner values matter, as a table's
/// do.
bool Builder::post_as_table(const Linear& linear) {
  std::vector<Addend> addends = linear.addends;
  if (addends.size() < 2 || addends.size() > 3) return false;
  const auto domain = [&](const Addend& addend) -> const Domain& {
    return model_.variables[addend.variable].domain;
  };
  std::ranges::sort(addends, {}, [&](const Addend& addend) { return domain(addend).size(); });

  // Each row holds values for all but the widest variable, and then what is left of the total.
  std::vector<std::vector<Int>> rows{{linear.total}};
  engine::Expressions columns;
  for (const Addend& addend : addends) {
    if (domain(addend).span() > widest_bitset) return false;
    const Int size = std::max(-domain(addend).least, domain(addend).greatest);
    if (size > 0 && std::abs(addend.weight) > largest / size) return false;
    columns.push_back(variables_.expression({0, addend.variable}));
  }
  for (const Addend& addend : std::span(addends).first(addends.size() - 1)) {
    if (std::ssize(rows) * domain(addend).size() > most_tries) return false;
    std::vector<std::vector<Int>> longer;
    for (const std::vector<Int>& row : rows) {
      for (const Int value : domain(addend).values()) {
        longer.push_back(row);
        longer.back().back() = value;
        longer.back().push_back(row.back() - addend.weight * value);
      }
    }
    rows = std::move(longer);
  }
  const Addend last = addends.back();
  std::erase_if(rows, [&](const std::vector<Int>& row) {
    return row.back() % last.weight != 0 || !domain(last).contains(row.back() / last.weight);
  });
  for (std::vector<Int>& row : rows) row.back() /= last.weight;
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
