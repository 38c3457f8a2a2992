// A FlatZinc file once it is read. A Boolean is a variable from 0 to 1, and the many predicates are a few
// kinds.
#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "domain.hpp"

namespace horario::flatzinc {

/// A number, or a variable plus a number.
struct Term {
  static constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

  Int number = 0;
  std::size_t variable = none;

  [[nodiscard]] bool fixed() const { return variable == none; }
  bool operator==(const Term&) const = default;
};

/// A view of one of Model::lists. An array that many constraints name is stored once.
using Terms = std::span<const Term>;

struct Variable {
  std::string_view name;
  std::size_t line = 0;
  bool boolean = false;
  Domain domain;
};

/// Each kind of constraint, with its arguments.
enum class Kind {
  // Conditions, which may be reified.
  equal,    ///< weights, terms, total
  unequal,  ///< weights, terms, total
  at_most,  ///< weights, terms, total
  member,   ///< term, and Call::set
  any,      ///< Booleans, negated Booleans
  all,      ///< Booleans
  odd,      ///< Booleans
  // Functions, whose last argument is the result.
  absolute,   ///< x
  product,    ///< x, y
  quotient,   ///< x, y
  remainder,  ///< x, y
  power,      ///< x, y
  maximum,    ///< terms
  minimum,    ///< terms
  element,    ///< index from 1, terms
  count,      ///< terms, value
  // Global constraints.
  all_different,  ///< terms
  table,          ///< terms, the rows end to end
  regular,        ///< terms, symbols, the next states by rows, start, and Call::set of accepting states
  disjunctive,    ///< starts, durations
  cumulative,     ///< starts, durations, demands, capacity
  cardinality,    ///< terms, values, least counts, greatest counts
  inverse,        ///< f, its first index, g, its first index
};

constexpr bool is_linear(Kind kind) { return kind <= Kind::at_most; }
constexpr bool is_condition(Kind kind) { return kind <= Kind::odd; }
constexpr bool is_function(Kind kind) { return !is_condition(kind) && kind <= Kind::count; }

/// One constraint.
struct Call {
  Kind kind{};
  std::size_t line = 0;
  std::vector<Terms> arguments{};  ///< One that is no array is a list of one.
  Domain set{};
  Term truth{.number = 1};  ///< A condition holds just when this is 1.
  bool half = false;        ///< The condition may also hold when `truth` is 0.
  bool by_values = false;   ///< The file asks for inner values to be pruned, not only bounds.

  [[nodiscard]] Term term(std::size_t argument) const { return arguments[argument].front(); }
  [[nodiscard]] Term result() const { return arguments.back().front(); }
  [[nodiscard]] bool always() const { return truth == Term{.number = 1}; }
  [[nodiscard]] bool reified() const { return !truth.fixed() && !half; }
};

struct Output {
  std::string_view name;
  bool boolean = false;
  Terms terms;
  std::vector<Domain> dimensions;  ///< None, unless it is an array.
};

/// An int_search or a bool_search.
struct Phase {
  Terms terms;
  std::string_view pick;
  std::string_view take;
};

/// A warm_start.
struct Hint {
  Terms terms;
  Terms values;
};

enum class Goal { satisfy, minimise, maximise };

/// Its names are views of the file's text, which must outlive it.
struct Model {
  Model() = default;
  Model(Model&&) = default;  // A copy's Terms would be views of the original.

  std::vector<Variable> variables;
  std::vector<std::vector<Term>> lists;
  std::vector<Call> calls;
  std::vector<Output> outputs;
  Goal goal = Goal::satisfy;
  Term objective;
  std::vector<Phase> phases;
  std::vector<Hint> hints;
  std::vector<std::string_view> ignored;  ///< Annotations of the solve item that mean nothing here.
  std::size_t solve_line = 0;

  Terms keep(std::vector<Term> terms) { return lists.emplace_back(std::move(terms)); }

  [[nodiscard]] Domain domain(Term term) const {
    if (term.fixed()) return {.least = term.number, .greatest = term.number};
    return variables[term.variable].domain.shifted(term.number);
  }
};

}  // namespace horario::flatzinc
