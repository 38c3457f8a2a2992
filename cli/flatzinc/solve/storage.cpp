#include "solve/storage.hpp"

#include <algorithm>

namespace horario::flatzinc {
namespace {

constexpr Int one_word = 64;

/// The terms from which a call may remove inner values.
std::vector<Terms> pruned_within(const Call& call) {
  switch (call.kind) {
    case Kind::equal:
    case Kind::unequal: {
      const auto open = std::ranges::count(call.arguments[1], false, &Term::fixed);
      const bool may_differ = call.kind == Kind::unequal || !call.always();
      if (call.by_values || (may_differ && open <= 2)) return {call.arguments[1]};
      return {};
    }
    case Kind::inverse:
      return {call.arguments[0], call.arguments[2]};
    case Kind::member:
    case Kind::element:
    case Kind::count:
    case Kind::all_different:
    case Kind::table:
    case Kind::regular:
    case Kind::cardinality:
      return {call.arguments[0]};
    default:
      return {};
  }
}

}  // namespace

std::vector<bool> choose_bitsets(const Model& model) {
  std::vector<bool> chosen(model.variables.size());
  for (const Call& call : model.calls)
    for (const Terms terms : pruned_within(call))
      for (const Term term : terms)
        if (!term.fixed()) chosen[term.variable] = true;
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    const Domain& domain = model.variables[i].domain;
    const bool has_gaps = chosen[i] || !domain.listed.empty();
    chosen[i] = domain.span() <= (has_gaps ? widest_bitset : one_word);
  }
  return chosen;
}

}  // namespace horario::flatzinc
