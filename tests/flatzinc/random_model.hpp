// A small random FlatZinc model, with its solutions by brute force.
#pragma once

#include <map>
#include <random>

#include "flatzinc/meanings.hpp"

namespace horario::test {

/// Its calls share three integers and three Booleans, so that aliases, views and repeated variables arise.
class RandomModel {
 public:
  explicit RandomModel(unsigned seed) : random_(seed) {
    for (std::size_t i = 0; i < integers; ++i) declare_integer(i);
    for (std::size_t i = integers; i < 2 * integers; ++i) {
      domains_.push_back({0, 1});
      text_ += "var bool: " + name(i) + " :: output_var;\n";
    }
  }

  void add(const Meaning& meaning) {
    Call call{.holds = meaning.holds, .arguments = {}, .truth = {.number = 1}, .half = false};
    std::string predicate = meaning.name;
    std::vector<std::string> written;
    const auto length = static_cast<std::size_t>(roll(0, 3));
    for (const char letter : meaning.parameters) written.push_back(argument(letter, length, call));
    if (meaning.forms != Forms::plain && roll(0, 3) > 0) {
      call.half = roll(0, 2) == 0;
      if (call.half) predicate += "_imp";
      if (!call.half && meaning.forms == Forms::reifiable) predicate += "_reif";
      call.truth = operand('b');
      written.push_back(show(call.truth, true));
    }
    text_ +=
        "constraint " + predicate + "(" + joined(written) + (roll(0, 2) == 0 ? ") :: domain;\n" : ");\n");
    calls_.push_back(call);
  }

  /// All but the solve item.
  [[nodiscard]] const std::string& text() const { return text_; }

  /// Each solution as the solver prints it, with its value of v0.
  [[nodiscard]] std::map<std::string, std::int64_t> solutions() const {
    std::map<std::string, std::int64_t> found;
    Numbers values;
    extend(values, found);
    return found;
  }

 private:
  static constexpr std::size_t integers = 3;

  struct Operand {
    std::int64_t number = 0;  ///< A value, or the position of a variable.
    bool variable = false;

    [[nodiscard]] std::int64_t in(const Numbers& values) const { return variable ? values[number] : number; }
  };

  struct Call {
    bool (*holds)(const Given&);
    std::vector<std::vector<Operand>> arguments;
    Operand truth;
    bool half;

    [[nodiscard]] bool allows(const Numbers& values) const {
      Given given;
      for (const auto& operands : arguments) {
        given.lists.emplace_back();
        for (const Operand operand : operands) given.lists.back().push_back(operand.in(values));
      }
      if (truth.in(values) == 1) return holds(given);
      return half || !holds(given);
    }
  };

  std::int64_t roll(std::int64_t least, std::int64_t greatest) {
    return least + static_cast<std::int64_t>(random_() % (greatest - least + 1));
  }

  static std::string name(std::size_t variable) { return "v" + std::to_string(variable); }

  static std::string show(Operand operand, bool boolean) {
    if (operand.variable) return name(operand.number);
    if (boolean) return operand.number == 1 ? "true" : "false";
    return std::to_string(operand.number);
  }

  static std::string joined(const std::vector<std::string>& parts) {
    std::string text;
    for (const std::string& part : parts) text += (text.empty() ? "" : ", ") + part;
    return text;
  }

  /// A range, 0..1 or a set with gaps. A far value makes it too wide for a bitset.
  std::string random_set(Numbers& values) {
    const std::int64_t sort = roll(0, 5);
    const std::int64_t least = sort == 0 ? 0 : roll(-3, 1);
    const std::int64_t greatest = sort == 0 ? 1 : least + roll(0, 5);
    for (std::int64_t value = least; value <= greatest; ++value)
      if (sort < 4 || roll(0, 3) > 0) values.push_back(value);
    if (sort < 4) return std::to_string(least) + ".." + std::to_string(greatest);
    if (sort == 5) values.push_back(6561);
    std::vector<std::string> written;
    for (const std::int64_t value : values) written.push_back(std::to_string(value));
    return "{" + joined(written) + "}";
  }

  /// Some have their bounds only in a constraint.
  void declare_integer(std::size_t variable) {
    const std::string set = random_set(domains_.emplace_back());
    if (roll(0, 4) > 0)
      text_ += "var " + set + ": " + name(variable) + " :: output_var;\n";
    else
      text_ += "var int: " + name(variable) + " :: output_var;\nconstraint set_in(" + name(variable) + ", " +
               set + ");\n";
  }

  Operand operand(char letter) {
    if (letter == 'b' || letter == 'B') {
      if (roll(0, 5) == 0) return {roll(0, 1)};
      return {roll(integers, 2 * integers - 1), true};
    }
    if (letter == 'q') return {roll(1, 2)};
    if (letter == 'T') return {roll(0, 2)};
    if (letter == 'n' || letter == 'N' || letter == 'R' || roll(0, 3) == 0) return {roll(-2, 3)};
    return {roll(0, integers - 1), true};
  }

  /// i, b, n and s are an integer, a Boolean, a number and a set, and a capital is an array of them.
  /// F is an I that is never empty, and R its rows. Y, T and q are an automaton's symbols, table and start.
  std::string argument(char letter, std::size_t length, Call& call) {
    std::vector<Operand>& operands = call.arguments.emplace_back();
    if (letter == 's') {
      Numbers values;
      std::string set = random_set(values);
      for (const std::int64_t value : values) operands.push_back({value});
      return set;
    }
    if (letter == 'Y') {
      operands = {{0}, {1}, {3}};
      return "[0, 1, 3]";
    }
    const bool array = letter <= 'Z';
    if (!array) length = 1;
    if (letter == 'F') length += 1;
    if (letter == 'R') length = (length + 1) * roll(0, 12);
    if (letter == 'T') length = 6;
    std::vector<std::string> written;
    for (std::size_t i = 0; i < length; ++i)
      written.push_back(show(operands.emplace_back(operand(letter)), letter == 'b' || letter == 'B'));
    return array ? "[" + joined(written) + "]" : written[0];
  }

  void extend(Numbers& values, std::map<std::string, std::int64_t>& found) const {
    if (values.size() < domains_.size()) {
      for (const std::int64_t value : domains_[values.size()]) {
        values.push_back(value);
        extend(values, found);
        values.pop_back();
      }
    } else if (std::ranges::all_of(calls_, [&](const Call& call) { return call.allows(values); })) {
      std::string printed;
      for (std::size_t i = 0; i < values.size(); ++i)
        printed += name(i) + " = " + show({values[i]}, i >= integers) + ";\n";
      found[printed] = values[0];
    }
  }

  std::mt19937 random_;
  std::vector<Numbers> domains_;
  std::vector<Call> calls_;
  std::string text_;
};

}  // namespace horario::test
