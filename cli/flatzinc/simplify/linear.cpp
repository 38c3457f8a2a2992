#include "simplify/linear.hpp"

#include <algorithm>

#include "error.hpp"

namespace horario::flatzinc {
namespace {

void add_product(Int& total, Int x, Int y, std::size_t line) {
  Int product = 0;
  const bool overflows =
      __builtin_mul_overflow(x, y, &product) || __builtin_add_overflow(total, product, &total);
  if (overflows || total < -largest || total > largest)
    throw Error(line, "the numbers of this sum are too large: the limit is 2^60");
}

}  // namespace

Linear linear_of(const Call& call) {
  Linear linear;
  std::vector<Addend>& addends = linear.addends;
  addends.reserve(call.arguments[0].size() + 1);
  const auto add = [&](Int weight, Term term) {
    add_product(linear.total, -weight, term.number, call.line);
    if (!term.fixed()) addends.push_back({weight, term.variable});
  };
  for (std::size_t i = 0; i < call.arguments[0].size(); ++i)
    add(call.arguments[0][i].number, call.arguments[1][i]);
  add(-1, call.term(2));

  // The last addend of each variable gathers the weights of the others.
  std::ranges::sort(addends, {}, &Addend::variable);
  for (std::size_t i = 1; i < addends.size(); ++i) {
    if (addends[i].variable != addends[i - 1].variable) continue;
    add_product(addends[i].weight, addends[i - 1].weight, 1, call.line);
    addends[i - 1].weight = 0;
  }
  std::erase_if(addends, [](const Addend& addend) { return addend.weight == 0; });
  return linear;
}

}  // namespace horario::flatzinc
