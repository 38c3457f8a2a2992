// A circuit of facts for the engine, and as linear rows.
#include "constraints/load/facts.hpp"
#include "instance/encoding.hpp"
#include "instance/linear_model.hpp"

namespace horario::detail {
namespace {

int total_weight(const Sum& sum) {
  int total = 0;
  for (const auto& term : sum) total += term.first;
  return total;
}

class FactPoster {
 public:
  FactPoster(const Facts& facts, Encoding& encoding) {
    const std::vector<bool> needed = facts.needed();
    holds_.resize(needed.size());
    holds_.front() = encoding.problem.reify(engine::Constraint(true));
    for (Id id = 1; id < needed.size(); ++id) {
      const Facts::Node& node = facts.nodes()[id];
      if (!needed[id]) continue;
      holds_[id] = node.sum.empty() ? encoding.takes(node.event, node.times, node.rooms)
                                    : encoding.problem.reify(reaches(node));
    }
  }

  [[nodiscard]] engine::BoolVar holds(Fact fact) const {
    return fact.negated ? !holds_[fact.node] : holds_[fact.node];
  }

 private:
  /// Clauses propagate better than a sum, where they can say it.
  [[nodiscard]] engine::Constraint reaches(const Facts::Node& node) const {
    engine::Constraints each;
    engine::Expression sum;
    int lightest = node.least;
    for (const auto& [weight, fact] : node.sum) {
      each.emplace_back(holds(fact));
      sum += weight * holds(fact);
      lightest = std::min(lightest, weight);
    }
    if (lightest == node.least) return any_of(std::move(each));
    if (total_weight(node.sum) - lightest < node.least) return all_of(std::move(each));
    return sum >= node.least;
  }

  std::vector<engine::BoolVar> holds_;
};

/// Each node that is a sum has a binary, which two rows make equal to it.
class FactRows {
 public:
  FactRows(const Facts& facts, const Origin& origin, const std::string& name, LinearModel& model)
      : facts_(facts), origin_(origin), name_(name), model_(model) {}

  void add_all() {
    const std::vector<bool> needed = facts_.needed();
    for (Id id = 1; id < needed.size(); ++id) {
      const Facts::Node& node = facts_.nodes()[id];
      if (!needed[id] || node.sum.empty()) continue;
      // If it holds the sum is reached, and if not the sum is less.
      Sum reached;
      for (const auto& [weight, fact] : node.sum) reached.emplace_back(-weight, fact);
      reached.emplace_back(node.least, Fact{id});
      add_row(std::to_string(id) + "_if", reached, 0);
      Sum missed = node.sum;
      missed.emplace_back(node.least - 1 - total_weight(node.sum), Fact{id});
      add_row(std::to_string(id) + "_else", missed, node.least - 1);
    }
    if (facts_.is_kept() != Fact{}) add_row("kept", {{-1, facts_.is_kept()}}, -1);
  }

 private:
  /// The weights may be negative.
  void add_row(const std::string& suffix, const Sum& sum, int bound) {
    LinearModel::Row row{origin_, name_ + '_' + suffix, {}, bound};
    std::map<Id, int> weights;
    for (const auto& [weight, fact] : sum) {
      weights[fact.node] += fact.negated ? -weight : weight;
      row.bound -= fact.negated ? weight : 0;
    }
    for (const auto& [id, weight] : weights) {
      const Facts::Node& node = facts_.nodes()[id];
      if (id == 0)
        row.bound -= weight;
      else if (node.sum.empty())
        row.terms.push_back({node.event, node.times, weight, node.rooms});
      else
        row.flags.push_back({"y_" + name_ + '_' + std::to_string(id), {}, {}, weight});
    }
    model_.rows.push_back(std::move(row));
  }

  const Facts& facts_;
  Origin origin_;
  const std::string& name_;
  LinearModel& model_;
};

}  // namespace

void post_facts(const Facts& facts, const engine::Constraint& condition, Encoding& encoding) {
  encoding.problem.post(implies(condition, FactPoster(facts, encoding).holds(facts.is_kept())));
}

void add_fact_rows(const Facts& facts, const Origin& origin, const std::string& name, LinearModel& model) {
  FactRows(facts, origin, name, model).add_all();
}

}  // namespace horario::detail
