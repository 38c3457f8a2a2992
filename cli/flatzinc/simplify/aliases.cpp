#include "simplify/aliases.hpp"

#include <cstdlib>

#include "simplify/linear.hpp"

namespace horario::flatzinc {
namespace {

// Offsets add up along a chain of aliases, so only small ones are followed.
constexpr Int largest_offset = 1 << 30;

/// A union-find, in which each variable is its parent plus a number. A root has the domain of its whole
/// class.
class Aliases {
 public:
  explicit Aliases(std::vector<Variable>& variables) : variables_(variables) {
    for (std::size_t i = 0; i < variables.size(); ++i) parents_.push_back({.variable = i});
  }

  /// The same value, as a root plus a number.
  Term find(Term term) {
    while (!is_root(term.variable)) {
      Term& parent = parents_[term.variable];
      const Term grandparent = parents_[parent.variable];
      parent = {parent.number + grandparent.number, grandparent.variable};
      term = {term.number + parent.number, parent.variable};
    }
    return term;
  }

  /// Records that the two are equal.
  void merge(Term one, Term other) {
    Term root = find(one);
    Term child = find(other);
    if (root.variable == child.variable) return;
    if (variables_[child.variable].boolean) std::swap(root, child);
    const Int offset = root.number - child.number;
    parents_[child.variable] = {offset, root.variable};
    variables_[root.variable].domain.intersect(variables_[child.variable].domain.shifted(-offset));
  }

  [[nodiscard]] bool is_root(std::size_t variable) const { return parents_[variable].variable == variable; }

 private:
  std::vector<Variable>& variables_;
  std::vector<Term> parents_;
};

/// Finds x - y = c.
void merge_difference(const Linear& linear, Aliases& aliases) {
  if (linear.addends.size() != 2 || std::abs(linear.total) > largest_offset) return;
  const Addend x = linear.addends[0];
  const Addend y = linear.addends[1];
  if (x.weight != -y.weight || linear.total % x.weight != 0) return;
  aliases.merge({0, x.variable}, {linear.total / x.weight, y.variable});
}

/// Finds a Boolean that is true just when a variable from 0 to 1 is 1.
void merge_indicator(const Call& call, const Linear& linear, const Model& model, Aliases& aliases) {
  if (linear.addends.size() != 1) return;
  const Addend x = linear.addends[0];
  const Domain& domain = model.variables[x.variable].domain;
  if (domain.least != 0 || domain.greatest != 1) return;
  if (compare(call.kind, x.weight, linear.total) && !compare(call.kind, 0, linear.total))
    aliases.merge(call.truth, {0, x.variable});
}

}  // namespace

void merge_aliases(Model& model) {
  // The calls that make aliases stay, and the new terms make them plainly true.
  Aliases aliases(model.variables);
  for (const Call& call : model.calls) {
    if (!is_linear(call.kind) || call.arguments[0].size() > 3) continue;
    if (call.kind == Kind::equal && call.always()) merge_difference(linear_of(call), aliases);
    if (call.reified()) merge_indicator(call, linear_of(call), model, aliases);
  }

  std::vector<Variable> remaining;
  std::vector<Term> renamed(model.variables.size());
  for (std::size_t i = 0; i < renamed.size(); ++i) {
    if (!aliases.is_root(i)) continue;
    Variable& variable = model.variables[i];
    if (variable.domain.span() == 1) {
      renamed[i].number = variable.domain.least;
    } else {
      renamed[i].variable = remaining.size();
      remaining.push_back(std::move(variable));
    }
  }
  model.variables = std::move(remaining);

  const auto rewrite = [&](Term& term) {
    if (term.fixed()) return;
    const Term root = aliases.find(term);
    term = renamed[root.variable];
    term.number += root.number;
  };
  for (std::vector<Term>& list : model.lists)
    for (Term& term : list) rewrite(term);
  for (Call& call : model.calls) rewrite(call.truth);
  rewrite(model.objective);
}

}  // namespace horario::flatzinc
