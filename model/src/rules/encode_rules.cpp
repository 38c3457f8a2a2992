#include "rules/encode_rules.hpp"

#include <map>

#include "rules/house_rule.hpp"

namespace horario::detail {
namespace {

/// Removes each block that would break a load rule together with the classes already fixed.
class LoadLimit final : public engine::Propagator {
 public:
  explicit LoadLimit(HouseRule rule) : rule_(std::move(rule)) {}

  [[nodiscard]] bool propagate(engine::Domains& domains, Var /*fixed*/) const override {
    const std::span<const Var> vars = rule_.vars();
    HouseRule::Placed placed;
    for (const Var var : vars) placed.push_back(domains.fixed(var) ? domains.value(var) : engine::no_value);
    std::uint64_t work = 0;
    bool alive = rule_.overload(placed, work) == 0;
    for (std::size_t i = 0; alive && i < vars.size(); ++i) {
      if (placed[i] != engine::no_value) continue;
      domains.for_each(vars[i], [&](Value value) {
        placed[i] = value;
        if (alive && rule_.overload(placed, work) > 0) alive = domains.remove(vars[i], value);
      });
      placed[i] = engine::no_value;
    }
    return alive;
  }

 private:
  HouseRule rule_;
};

engine::Conflicts table_of(const Choices& choices, const Rule& rule) {
  if (rule.kind == Rule::Kind::apart) return choices.overlap();
  return {choices.width(),
          [&](Value a, Value b) { return !keep_rule(rule, choices.block(a), choices.block(b)); }};
}

}  // namespace

void encode_rules(const Choices& choices, engine::Problem& problem, const std::vector<bool>& focus) {
  std::map<std::pair<Rule::Kind, int>, engine::Conflicts> tables;
  for (const Rule& rule : choices.semester().rules) {
    if (rule.cost) continue;
    const HouseRule house(choices, rule);
    const std::span<const Var> vars = house.vars();
    if (std::none_of(vars.begin(), vars.end(), [&](Var var) { return focus.empty() || focus[var]; }))
      continue;
    if (!binds_pairs(rule.kind)) {
      problem.add(vars, std::make_shared<LoadLimit>(house));
      continue;
    }
    const std::pair key(rule.kind, rule.amount);
    if (!tables.contains(key)) tables.emplace(key, table_of(choices, rule));
    for (const auto& [a, b] : house.pairs()) problem.forbid(a, b, tables.at(key));
  }
}

}  // namespace horario::detail
