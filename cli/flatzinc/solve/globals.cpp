// The global constraints that mznlib keeps whole.
#include "solve/builder.hpp"

namespace horario::flatzinc {
namespace {

std::vector<std::vector<Int>> rows_of(const Call& call) {
  const std::size_t width = call.arguments[0].size();
  const Terms cells = call.arguments[1];
  std::vector<std::vector<Int>> rows(cells.size() / width);
  for (std::size_t i = 0; i < cells.size(); ++i) rows[i / width].push_back(cells[i].number);
  return rows;
}

engine::Automaton automaton_of(const Call& call) {
  const Terms symbols = call.arguments[1];
  const Terms next = call.arguments[2];
  const Domain states{.least = 1, .greatest = std::ssize(next) / std::ssize(symbols)};
  Domain accepting = call.set;
  accepting.intersect(states);
  engine::Automaton automaton{
      .start = call.term(3).number, .transitions = {}, .accepting = accepting.values()};
  for (std::size_t i = 0; i < next.size(); ++i) {
    if (!states.contains(next[i].number)) continue;
    const auto from = static_cast<Int>(i / symbols.size()) + 1;
    automaton.transitions.push_back({from, symbols[i % symbols.size()].number, next[i].number});
  }
  return automaton;
}

}  // namespace

void Builder::post_global(const Call& call) {
  switch (call.kind) {
    case Kind::all_different:
      return problem_.post(engine::all_different(many(call, 0)));
    case Kind::table:
      return problem_.post(engine::table(many(call, 0), rows_of(call)));
    case Kind::regular:
      return problem_.post(engine::regular(many(call, 0), automaton_of(call)));
    case Kind::disjunctive:
      return problem_.post(engine::no_overlap(many(call, 0), many(call, 1)));
    case Kind::cumulative:
      return problem_.post(engine::cumulative(many(call, 0), many(call, 1), many(call, 2), one(call, 3)));
    case Kind::cardinality:
      return post_cardinality(call);
    default:
      return post_inverse(call);
  }
}

void Builder::post_cardinality(const Call& call) {
  const engine::Expressions terms = many(call, 0);
  for (std::size_t i = 0; i < call.arguments[1].size(); ++i) {
    const engine::Expression count = engine::count(terms, call.arguments[1][i].number);
    const Int least = call.arguments[2][i].number;
    const Int greatest = call.arguments[3][i].number;
    if (least == greatest) {
      problem_.post(count == least);
      continue;
    }
    if (least > 0) problem_.post(count >= least);
    if (greatest < std::ssize(terms)) problem_.post(count <= greatest);
  }
}

void Builder::post_inverse(const Call& call) {
  const engine::Expressions f = many(call, 0);
  const engine::Expressions g = many(call, 2);
  if (f.size() != g.size()) return problem_.post(engine::Constraint(false));
  const Int size = std::ssize(f);
  const Int f_from = call.term(1).number;
  const Int g_from = call.term(3).number;
  for (Int i = 0; i < size; ++i) {
    problem_.post(f[i] >= g_from && f[i] < g_from + size);
    problem_.post(g[i] >= f_from && g[i] < f_from + size);
    for (Int j = 0; j < size; ++j) problem_.post(engine::iff(f[i] == g_from + j, g[j] == f_from + i));
  }
  problem_.all_different(f);
  problem_.all_different(g);
}

}  // namespace horario::flatzinc
