#include "rules/rule_book.hpp"

namespace horario::detail {

RuleBook::RuleBook(const Choices& choices) : prices_(choices.semester().rules.size()) {
  for (const Rule& rule : choices.semester().rules) rules_.emplace_back(choices, rule);
  repriced_.reserve(rules_.size());
  rules_of_ = Lists<Id>(choices.classes(), [this](auto add) {
    for (Id id = 0; id < rules_.size(); ++id)
      for (const Var var : rules_[id].vars()) add(var, id);
  });
  ties_ = Lists<Tie>(choices.classes(), [this](auto add) {
    for (const HouseRule& house : rules_) {
      if (house.rule().cost) continue;
      for (const auto& [a, b] : house.pairs()) {
        add(a, Tie{&house.rule(), b, true});
        add(b, Tie{&house.rule(), a, false});
      }
    }
  });
}

double RuleBook::reset(std::span<const Value> values) {
  double total = 0;
  for (Id id = 0; id < rules_.size(); ++id) total += prices_[id] = rules_[id].price(values, work_);
  return total;
}

double RuleBook::reprice(Var var, std::span<const Value> values) {
  double change = 0;
  for (const Id id : rules_of_[var]) {
    if (std::any_of(repriced_.begin(), repriced_.end(), [id](const auto& done) { return done.first == id; }))
      continue;
    change += repriced_.emplace_back(id, rules_[id].price(values, work_)).second - prices_[id];
  }
  return change;
}

}  // namespace horario::detail
