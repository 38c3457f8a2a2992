// A small random problem, stated three ways: to the engine, as plain predicates on numbers, and as text.
#pragma once

#include <algorithm>
#include <horario/engine.hpp>
#include <horario/engine/detail/random.hpp>
#include <stdexcept>
#include <string>

namespace horario::engine::harness {

inline constexpr std::size_t most_variables = 9;

/// A value for each variable of a trial.
using Point = std::array<Int, most_variables>;
using Predicate = std::function<bool(const Point&)>;

class Dice {
 public:
  explicit Dice(std::uint64_t seed) : random_(seed) {}

  std::uint64_t seed() { return random_.next(); }
  std::size_t below(std::size_t count) { return random_.below(count); }
  Int between(Int least, Int greatest) { return least + random_.below(greatest - least + 1); }
  bool chance(int percent) { return between(0, 99) < percent; }

  template <class Item>
  Item among(std::initializer_list<Item> items) {
    return items.begin()[below(items.size())];
  }
  template <class Items>
  const auto& one_of(const Items& items) {
    return items[below(items.size())];
  }

 private:
  detail::Random random_;
};

/// A number that depends on the variables.
struct Term {
  Expression expression;
  std::function<Int(const Point&)> at;
  double reach;  ///< Neither it nor any part of it is further from zero.
  std::string text;
};

/// Something that is true or false of the variables.
struct Claim {
  Constraint constraint;
  Predicate holds;
  std::string text;
};

struct Variable {
  std::vector<Int> values;
  IntVar number;
  std::optional<BoolVar> boolean{};
  bool plain = false;  ///< It is from add_variable(), so its values are also its Values.
};

struct Trial {
  /// A width of 0 gives a problem that has none.
  Trial(std::uint64_t seed, Value width) : dice(seed) {
    if (width != 0) problem = Problem(width);
    text = "Problem p{" + (width != 0 ? std::to_string(width) : "") + "};\n";
  }

  /// Records the meaning and the text of what the engine has just been told.
  void note(Predicate holds, const std::string& statement) {
    predicates.push_back(std::move(holds));
    text += statement + ";\n";
  }

  void post(const Claim& claim) {
    note(claim.holds, "p.post(" + claim.text + ")");
    problem.post(claim.constraint);
  }

  [[nodiscard]] bool allows(const Point& point) const {
    return std::ranges::all_of(predicates, [&](const Predicate& holds) { return holds(point); });
  }

  Point random_point() {
    Point point{};
    for (std::size_t i = 0; i < variables.size(); ++i) point[i] = dice.one_of(variables[i].values);
    return point;
  }

  /// Tries every point, in ascending order.
  [[nodiscard]] std::vector<Point> brute_force() const {
    std::size_t points = 1;
    for (const Variable& variable : variables) points *= variable.values.size();
    std::vector<Point> solutions;
    for (std::size_t index = 0; index < points; ++index) {
      Point point{};
      std::size_t rest = index;
      for (std::size_t i = variables.size(); i-- > 0;) {
        point[i] = variables[i].values[rest % variables[i].values.size()];
        rest /= variables[i].values.size();
      }
      if (allows(point)) solutions.push_back(point);
    }
    return solutions;
  }

  /// Reads a Result or a Solution.
  template <class Answer>
  [[nodiscard]] Point point_of(const Answer& answer) const {
    Point point{};
    for (std::size_t i = 0; i < variables.size(); ++i) {
      const Variable& variable = variables[i];
      if (variable.boolean)
        point[i] = answer[*variable.boolean];
      else
        point[i] = answer[variable.number];
    }
    return point;
  }

  /// The positions of the plain variables.
  [[nodiscard]] std::vector<std::size_t> plain_variables() const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < variables.size(); ++i)
      if (variables[i].plain) found.push_back(i);
    return found;
  }
  [[nodiscard]] Var var(std::size_t position) const { return variables[position].number.var(); }

  Dice dice;
  Problem problem;
  std::vector<Variable> variables;
  std::vector<Predicate> predicates;
  std::string text;  ///< Close enough to C++ to paste into a test.
};

/// The engine and the predicates disagree.
struct Fault : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void expect(bool holds, const char* fault) {
  if (!holds) throw Fault(fault);
}

inline std::string name_of(std::size_t position) { return "x" + std::to_string(position); }

inline std::string text_of(Int number) { return std::to_string(number); }
inline std::string text_of(const std::string& text) { return text; }
inline std::string text_of(const Term& term) { return term.text; }
inline std::string text_of(const Claim& claim) { return claim.text; }

template <class Item>
std::string text_of(const std::vector<Item>& items) {
  std::string text;
  for (const Item& item : items) text += (text.empty() ? "" : ", ") + text_of(item);
  return "{" + text + "}";
}

inline std::string text_of(Kept kept) {
  constexpr std::array names{"Kept::automatic", "Kept::by_values", "Kept::by_bounds"};
  return names.at(static_cast<std::size_t>(kept));
}

/// The text of a call, like "min({x0, 3})".
template <class... Arguments>
std::string call(const std::string& function, const Arguments&... arguments) {
  std::string text = text_of(std::vector<std::string>{text_of(arguments)...});
  text.front() = '(';
  text.back() = ')';
  return function + text;
}

}  // namespace horario::engine::harness
