// The words of a rule, in English or Spanish, reduced to what they mean.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace horario::detail {

/// Their order does not matter, since the two languages differ in it.
struct RuleWords {
  enum class Unit : std::uint8_t { unsaid, minutes, hours };

  std::set<std::string> words;  ///< Both units are "hours".
  std::vector<double> numbers;
  Unit unit = Unit::unsaid;

  /// Whether it had the word, which it then has no more.
  bool take(const std::string& word) { return words.erase(word) != 0; }
};

class RuleDictionary {
 public:
  RuleDictionary();

  /// A word that it does not know stands for itself.
  [[nodiscard]] RuleWords read(std::string_view text) const;

 private:
  std::map<std::string, std::string_view, std::less<>> meanings_;
};

}  // namespace horario::detail
