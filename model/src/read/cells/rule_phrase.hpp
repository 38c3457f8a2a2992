// A rule as someone would say it: `at most 3 days`, `seguidas si caen el mismo día`.
#pragma once

#include <horario/model/semester.hpp>
#include <map>
#include <optional>

#include "base/quantities.hpp"
#include "read/cells/rule_words.hpp"

namespace horario::detail {

struct RulePhrase {
  /// Of the sections that it names, among those of someone's day. The rule is then a `before`.
  enum class Edge : std::uint8_t { none, first, last };

  Rule rule{};  ///< With all that the words say, but for its amount.
  Edge edge = Edge::none;
  std::optional<double> number{};
  RuleWords::Unit unit = RuleWords::Unit::unsaid;
  /// If it is not empty the words are no rule, and this says how to mend them.
  Text fix{};
};

class RulePhrases {
 public:
  [[nodiscard]] RulePhrase read(std::string_view text);

 private:
  using Bag = std::set<std::string>;

  /// Most tables have only the names that need none of this.
  void learn_words();
  void read_main_words(RuleWords words, RulePhrase& phrase) const;
  void read_count(RuleWords words, RulePhrase& phrase) const;

  std::optional<RuleDictionary> dictionary_;
  std::map<Bag, RulePhrase> relations_;
  std::map<Bag, Rule::Condition> conditions_;
  std::map<Bag, const Quantity*> quantities_;
};

}  // namespace horario::detail
