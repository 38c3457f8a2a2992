#include "read/cells/rule_phrase.hpp"

#include <array>

#include "base/rule_text.hpp"
#include "base/strings.hpp"
#include "base/wording.hpp"
#include "read/cells/spoken_times.hpp"

namespace horario::detail {
namespace {

using Condition = Rule::Condition;
using Edge = RulePhrase::Edge;

/// Beyond the names of the kinds. The dictionary turns most Spanish into these words.
struct Relation {
  std::string_view ways;
  Rule::Kind kind;
  Condition when = Condition::none;
  Edge edge = Edge::none;
};
constexpr auto relations = std::to_array<Relation>({
    {"no overlap; not at the same time; sin solaparse; sin solapes; sin traslapes; sin empalmes; sin choques",
     Rule::Kind::apart},
    {"same start time; same hour; misma hora de inicio", Rule::Kind::same_start},
    {"in order", Rule::Kind::before},
    {"at least hours apart; at least hours between classes", Rule::Kind::min_gap},
    {"at most hours apart", Rule::Kind::max_gap},
    {"hours for lunch; at least hours for lunch", Rule::Kind::lunch},
    {"only in rooms", Rule::Kind::in_rooms},
    {"at least hours between buildings; hours between buildings; hours of travel; travel; horas de traslado; "
     "traslado",
     Rule::Kind::min_gap, Condition::other_building},
    {"at least hours between rooms; hours between rooms", Rule::Kind::min_gap, Condition::other_room},
    {"first of the day; first class of the day", Rule::Kind::before, Condition::same_day, Edge::first},
    {"last of the day; last class of the day", Rule::Kind::before, Condition::same_day, Edge::last},
});

constexpr std::size_t longest_rule = 200;
constexpr std::size_t kinds_of_first_names = static_cast<std::size_t>(Rule::Kind::at_most);

Text how_to_write_a_rule(std::string_view typed) {
  for (const std::string_view name : rule_names)
    if (resembles(typed, name)) return tr("Write \"{}\" if you mean that", name);
  return tr(
      "Write one like \"at most 3 days\", \"at most 2 idle hours a day\", \"apart\" or \"back to back when "
      "on "
      "the same day\"; the manual's page on house rules has them all");
}

/// Cuts `text` at the first of its later words from which on `is_tail` holds, and gives that tail.
template <class Test>
std::string_view cut_tail(std::string_view& text, Test is_tail) {
  for (std::size_t at = text.find(' '); at != text.npos; at = text.find(' ', at + 1)) {
    const std::string_view tail = trim(text.substr(at));
    if (tail.empty() || !is_tail(tail)) continue;
    text = text.substr(0, at);
    return tail;
  }
  return {};
}

bool starts_condition(std::string_view tail) {
  return place_in("when; if; si; cuando", plain_words(tail.substr(0, tail.find(' ')))).has_value();
}

}  // namespace

void RulePhrases::learn_words() {
  const RuleDictionary& dictionary = dictionary_.emplace();
  const auto learn = [&](auto& known, std::string_view ways, const auto& meaning) {
    for (const std::string_view way : split_list(ways)) known.emplace(dictionary.read(way).words, meaning);
  };
  const auto learn_relation = [&](const Relation& relation) {
    RulePhrase phrase{.edge = relation.edge};
    phrase.rule.kind = relation.kind;
    phrase.rule.when = relation.when;
    learn(relations_, relation.ways, phrase);
  };
  for (std::size_t i = 0; i < rule_names.size(); ++i)
    if (const auto kind = static_cast<Rule::Kind>(i); !is_count(kind) || kind == Rule::Kind::lunch)
      learn_relation({rule_names[i], kind});
  for (const Relation& relation : relations) learn_relation(relation);
  for (std::size_t i = 1; i < condition_names.size(); ++i)
    learn(conditions_, condition_names[i], static_cast<Condition>(i));
  for (const Quantity& quantity : quantities()) {
    learn(quantities_, quantity.name, &quantity);
    learn(quantities_, quantity.synonyms, &quantity);
  }
}

RulePhrase RulePhrases::read(std::string_view text) {
  RulePhrase phrase;
  const std::string plain = plain_words(text);
  for (std::size_t i = 0; i < kinds_of_first_names; ++i) {
    phrase.rule.kind = static_cast<Rule::Kind>(i);
    if (plain == plain_words(rule_names[i])) return phrase;
  }
  if (text.size() > longest_rule) return {.fix = how_to_write_a_rule("")};
  if (!dictionary_) learn_words();
  const RuleDictionary& dictionary = *dictionary_;  // NOLINT(bugprone-unchecked-optional-access)

  const std::string typed = as_typed_plainly(text);
  text = typed;
  const std::string_view condition = cut_tail(text, starts_condition);
  const std::string_view times =
      cut_tail(text, [](std::string_view tail) { return parse_spoken_times(tail).has_value(); });
  read_main_words(dictionary.read(text), phrase);
  if (phrase.fix.empty() && phrase.rule.kind == Rule::Kind::at_most && phrase.rule.counts.empty())
    phrase.fix = how_to_write_a_rule(typed);
  phrase.rule.during = parse_spoken_times(times).value_or(Block());
  phrase.rule.name = times.empty() || !condition.empty() ? typed : text;
  if (condition.empty() || !phrase.fix.empty()) return phrase;

  const auto known = conditions_.find(
      dictionary.read(condition.substr(std::min(condition.find(' '), condition.size()))).words);
  if (!is_about_pairs(phrase.rule.kind) || phrase.rule.when != Condition::none)
    phrase.fix = tr("Leave out \"{}\", since this rule takes no condition", condition);
  else if (known == conditions_.end())
    phrase.fix =
        tr("After \"when\", write {}", or_list(Texts(condition_names.begin() + 1, condition_names.end())));
  else
    phrase.rule.when = known->second;
  return phrase;
}

/// Words that it does not know leave an `at_most` that counts nothing.
void RulePhrases::read_main_words(RuleWords words, RulePhrase& phrase) const {
  phrase.rule.kind = Rule::Kind::at_most;
  if (words.numbers.size() > 1) return;
  const bool across_breaks = words.take("across");
  const auto relation = relations_.find(words.words);
  if (across_breaks &&
      (relation == relations_.end() || relation->second.rule.kind != Rule::Kind::back_to_back))
    return;
  if (relation != relations_.end()) phrase = relation->second;
  phrase.rule.across_breaks = across_breaks;
  phrase.unit = words.unit;
  if (!words.numbers.empty()) phrase.number = words.numbers.front();
  if (relation == relations_.end()) read_count(std::move(words), phrase);
}

void RulePhrases::read_count(RuleWords words, RulePhrase& phrase) const {
  const bool none = !phrase.number && words.take("none");
  const bool at_most = none || words.take("most");
  const bool at_least = !at_most && words.take("least");
  const bool daily = words.take("daily");
  const bool weekly = !daily && words.take("weekly");
  // "6 hours of class" is just hours.
  if (!quantities_.contains(words.words)) words.take("classes");
  const auto known = quantities_.find(words.words);
  if (known == quantities_.end() || !(at_most || at_least)) return;
  if (none) phrase.number = 0;

  const Quantity& quantity = as_bounded(*known->second, at_least);
  const bool each_day = daily || (!weekly && !quantity.has(Quantity::a_week));
  const bool period_matters = quantity.has(Quantity::a_day) && quantity.has(Quantity::a_week) &&
                              !quantity.has(Quantity::usually_weekly) && (at_least || phrase.number != 0);
  if (!quantity.has(at_least ? Quantity::least : Quantity::most))
    phrase.fix = tr("Start it with \"{}\"", at_least ? "at most" : "at least");
  else if (!quantity.has(each_day ? Quantity::a_day : Quantity::a_week))
    phrase.fix = tr("Leave out \"{}\"", each_day ? "a day" : "a week");
  else if (period_matters && !daily && !weekly)
    phrase.fix = tr(R"(Add "a day" or "a week")");
  else
    set_bound(phrase.rule, {&quantity, at_least, each_day});
}

}  // namespace horario::detail
