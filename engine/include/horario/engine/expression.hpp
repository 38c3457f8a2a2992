// Expressions and constraints as values. They belong to no problem until they are posted.
#pragma once

#include <horario/engine/detail/constraints/equal.hpp>

namespace horario::engine {

namespace detail {

/// What an expression may have a multiple of, other than a variable.
class Operand {
 public:
  virtual ~Operand() = default;

  virtual void add_to(Sum& sum, Blueprint& blueprint, Int coefficient) const = 0;
  /// Posts that it equals `result`, if that saves it a variable of its own. Returns whether it did.
  virtual bool equate(Blueprint& /*blueprint*/, const Integer& /*result*/) const { return false; }
};

/// Something that is true or false, and so also 1 or 0.
class Formula : public Operand {
 public:
  /// If `condition` holds, it has this `truth`.
  virtual void post(Blueprint& blueprint, const Boolean& condition, bool truth) const {
    Clause clause(blueprint);
    join(clause.add(!condition), blueprint, truth);
    clause.post();
  }
  [[nodiscard]] virtual Boolean reify(Blueprint& blueprint) const = 0;
  /// It is true just when `b` holds.
  virtual void tie(Blueprint& blueprint, const Boolean& b) const {
    const Boolean own = reify(blueprint);
    Clause(blueprint).add(!own).add(b).post();
    Clause(blueprint).add(own).add(!b).post();
  }
  /// Adds the fact that it has this `truth`.
  virtual void join(Clause& clause, Blueprint& blueprint, bool truth) const {
    const Boolean b = reify(blueprint);
    clause.add(truth ? b : !b);
  }
  /// Whether it is about one variable at most.
  [[nodiscard]] virtual bool is_simple() const { return false; }

  void add_to(Sum& sum, Blueprint& blueprint, Int coefficient) const final {
    sum.flags.push_back({coefficient, reify(blueprint)});
  }
};

class Fact final : public Formula {
 public:
  explicit Fact(const Boolean& b) : b_(b) {}

  [[nodiscard]] Boolean reify(Blueprint& blueprint) const override { return known(blueprint, b_); }
  [[nodiscard]] bool is_simple() const override { return true; }

 private:
  Boolean b_;
};

}  // namespace detail

/// Something that must hold, for Problem::post. In an expression it counts 1 if it holds, and 0 if not.
class Constraint {
 public:
  Constraint(const BoolVar& b) : Constraint(new detail::Fact(b.detail)) {}
  explicit Constraint(bool truth) : Constraint(BoolVar(detail::Boolean::constant(truth))) {}
  /// For the engine alone. It takes the formula over.
  explicit Constraint(const detail::Formula* formula) : detail(detail::share(formula)) {}

  std::shared_ptr<const detail::Formula> detail;  ///< For the engine alone.
};
using Constraints = std::vector<Constraint>;

/// A sum of numbers, variables, and functions of other expressions.
class Expression {
 public:
  Expression() = default;
  template <std::integral Number>
  Expression(Number number)
      : constant_(detail::checked(static_cast<Int>(number),
                                  std::is_unsigned_v<Number> && static_cast<Int>(number) < 0)) {
    static_assert(!detail::is_unsigned_32<Number>,
                  "horario: for a Var use Problem::as_integer, and cast an unsigned number to Int");
  }
  Expression(const IntVar& x) { parts_.push_back({1, x.detail, nullptr}); }
  Expression(const Constraint& constraint) { parts_.push_back({1, {}, constraint.detail}); }
  Expression(const BoolVar& b) : Expression(Constraint(b)) {}
  /// For the engine alone. It takes the operand over.
  explicit Expression(const detail::Operand* operand) {
    parts_.push_back({1, {}, detail::share<detail::Operand>(operand)});
  }

  Expression& operator+=(const Expression& other) { return add(other, 1); }
  Expression& operator-=(const Expression& other) { return add(other, -1); }

  // The rest is for the engine alone.

  Expression& add(const Expression& other, Int factor) {
    constant_ = detail::plus(constant_, detail::times(other.constant_, factor));
    // It may be added to itself, so the count is taken first.
    for (std::size_t at = 0, count = other.parts_.size(); at < count; ++at) {
      Part part = other.parts_[at];
      part.coefficient = detail::times(part.coefficient, factor);
      parts_.push_back(std::move(part));
    }
    return *this;
  }

  [[nodiscard]] std::optional<Int> number() const {
    return parts_.empty() ? std::optional(constant_) : std::nullopt;
  }
  [[nodiscard]] bool is_simple() const {
    return parts_.empty() || (parts_.size() == 1 && !parts_.front().operand);
  }

  /// Posts what its functions need, and gives it as a simplified sum.
  [[nodiscard]] detail::Sum flatten(detail::Blueprint& blueprint) const {
    detail::Sum sum{constant_};
    // There is room for a variable that is defined to equal it.
    sum.terms.reserve(parts_.size() + 1);
    for (const Part& part : parts_) {
      if (part.operand)
        part.operand->add_to(sum, blueprint, part.coefficient);
      else
        sum.terms.push_back({part.coefficient, known(blueprint, part.x)});
    }
    return simplified(blueprint, std::move(sum));
  }

  /// A variable that equals it.
  [[nodiscard]] detail::Integer define(detail::Blueprint& blueprint, Kept kept = Kept::automatic) const {
    if (parts_.size() != 1 || parts_.front().operand || parts_.front().coefficient != 1)
      return detail::define(blueprint, flatten(blueprint), kept);
    // The commonest case needs no sum.
    const detail::Integer view = shifted(known(blueprint, parts_.front().x), constant_);
    detail::checked(least(blueprint, view));
    detail::checked(greatest(blueprint, view));
    return view;
  }

  /// If it is 0 just when a function equals a variable or a number, posts that and returns true.
  bool equate(detail::Blueprint& blueprint) const {
    if (parts_.empty() || parts_.size() > 2) return false;
    const Part& function = parts_.front().operand ? parts_.front() : parts_.back();
    const Part& other = &function == &parts_.front() ? parts_.back() : parts_.front();
    if (!function.operand || std::abs(function.coefficient) != 1) return false;
    const Int shift = -constant_ * function.coefficient;
    if (parts_.size() == 1) return function.operand->equate(blueprint, constant(blueprint, shift));
    if (other.operand || other.coefficient != -function.coefficient) return false;
    return function.operand->equate(blueprint, shifted(known(blueprint, other.x), shift));
  }

 private:
  struct Part {
    Int coefficient;
    detail::Integer x;  ///< Unless there is an operand.
    std::shared_ptr<const detail::Operand> operand;
  };

  Int constant_ = 0;
  boost::container::small_vector<Part, 3> parts_;
};

/// A list of expressions, from braces or from any range of things that are one.
class Expressions : public std::vector<Expression> {
 public:
  Expressions() = default;
  Expressions(std::initializer_list<Expression> items) : vector(items) {}

  template <class Range,
            class Item = std::remove_cvref_t<decltype(*std::begin(std::declval<const Range&>()))>>
  requires(std::convertible_to<Item, Expression> && !detail::is_unsigned_32<Item>)
      Expressions(const Range& items) {
    if constexpr (requires { std::size(items); }) reserve(std::size(items));
    for (const auto& item : items) emplace_back(item);
  }
};

inline Expression operator+(Expression a, const Expression& b) { return std::move(a += b); }
inline Expression operator-(Expression a, const Expression& b) { return std::move(a -= b); }
inline Expression operator-(const Expression& a) { return Expression() - a; }

}  // namespace horario::engine
