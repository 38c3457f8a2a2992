// The arithmetic is in doubles, which have infinities, and are exact for the sizes that are kept.
#include "simplify/bounds.hpp"

#include <algorithm>
#include <cmath>

#include "simplify/linear.hpp"

namespace horario::flatzinc {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double largest_exact = 0x1p52;
constexpr int most_sweeps = 50;
// The product of two such numbers is still within the engine's reach.
constexpr Int made_up = 1'000'000'000;

struct Range {
  double least = -infinity;
  double greatest = infinity;

  [[nodiscard]] double size() const { return std::max(-least, greatest); }
};

Range around_zero(double size) { return {-size, size}; }

class Inference {
 public:
  explicit Inference(std::vector<Variable>& variables) : variables_(variables) {}

  /// Says whether the call gave some variable a bound that it lacked.
  bool apply(const Call& call) {
    found_ = false;
    if (!call.always()) return false;
    if (call.kind == Kind::at_most || call.kind == Kind::equal) bound_addends(linear_of(call), 1);
    if (call.kind == Kind::equal) bound_addends(linear_of(call), -1);
    if (call.kind == Kind::member) offer(call.term(0), range(call.set));
    if (call.kind == Kind::element) offer(call.term(0), {1, static_cast<double>(call.arguments[1].size())});
    if (call.kind == Kind::absolute) offer(call.term(0), around_zero(range(call.result()).size()));
    if (call.kind == Kind::table) offer(call.arguments[0], hull(call.arguments[1]));
    if (call.kind == Kind::regular) offer(call.arguments[0], hull(call.arguments[1]));
    if (call.kind == Kind::maximum) offer(call.arguments[0], {.greatest = range(call.result()).greatest});
    if (call.kind == Kind::minimum) offer(call.arguments[0], {.least = range(call.result()).least});
    if (call.kind == Kind::inverse) {
      offer(call.arguments[0], indices(call.arguments[2], call.term(3)));
      offer(call.arguments[2], indices(call.arguments[0], call.term(1)));
    }
    if (is_function(call.kind)) offer(call.result(), result_range(call));
    return found_;
  }

 private:
  static Range range(const Domain& domain, Int offset = 0) {
    const auto exact = [](Int bound) { return std::abs(static_cast<double>(bound)) <= largest_exact; };
    Range found;
    if (exact(domain.least) && exact(offset)) found.least = static_cast<double>(domain.least + offset);
    if (exact(domain.greatest) && exact(offset))
      found.greatest = static_cast<double>(domain.greatest + offset);
    return found;
  }

  [[nodiscard]] Range range(Term term) const {
    if (term.fixed()) return range(Domain{.least = 0, .greatest = 0}, term.number);
    return range(variables_[term.variable].domain, term.number);
  }

  [[nodiscard]] Range hull(Terms terms) const {
    if (terms.empty()) return {0, 0};  // Such a call has no solution, so any bounds will do.
    Range all = range(terms.front());
    for (const Term term : terms) {
      const Range one = range(term);
      all = {std::min(all.least, one.least), std::max(all.greatest, one.greatest)};
    }
    return all;
  }

  [[nodiscard]] Range indices(Terms array, Term first) const {
    const Range start = range(first);
    return {start.least, start.greatest + static_cast<double>(array.size()) - 1};
  }

  [[nodiscard]] Range result_range(const Call& call) const {
    if (call.kind == Kind::count) return {0, static_cast<double>(call.arguments[0].size())};
    if (call.kind == Kind::element) return hull(call.arguments[1]);
    const Range x = hull(call.arguments[0]);
    if (call.kind == Kind::maximum || call.kind == Kind::minimum) return x;
    if (call.kind == Kind::absolute) return {0, x.size()};
    if (call.kind == Kind::quotient) return around_zero(x.size());
    const Range y = range(call.term(1));
    if (call.kind == Kind::remainder) return around_zero(std::min(x.size(), y.size()));
    // The margin of one allows for the rounding of pow().
    double size = std::pow(std::max(x.size(), 1.0), std::max(y.greatest, 0.0)) + 1;
    if (call.kind == Kind::product) size = std::max(x.size(), 1.0) * std::max(y.size(), 1.0);
    if (x.least >= 0 && y.least >= 0) return {0, size};
    return around_zero(size);
  }

  /// Uses sign * sum <= sign * total. An addend is at most what the least values of the others leave.
  void bound_addends(const Linear& linear, double sign) {
    const auto least_of = [&](const Addend& addend) {
      const double weight = sign * static_cast<double>(addend.weight);
      const Range x = range(Term{0, addend.variable});
      return std::min(weight * x.least, weight * x.greatest);
    };
    double slack = sign * static_cast<double>(linear.total);
    double size = std::abs(slack);
    std::size_t endless = 0;
    for (const Addend& addend : linear.addends) {
      const double least = least_of(addend);
      if (std::isinf(least)) {
        ++endless;
      } else {
        slack -= least;
        size += std::abs(least);
      }
    }
    if (endless > 1 || size > largest_exact) return;
    for (const Addend& addend : linear.addends) {
      const double least = least_of(addend);
      if (endless == 1 && !std::isinf(least)) continue;
      const double room = endless == 1 ? slack : slack + least;
      const double weight = sign * static_cast<double>(addend.weight);
      if (weight > 0) offer({0, addend.variable}, {.greatest = std::floor(room / weight)});
      if (weight < 0) offer({0, addend.variable}, {.least = std::ceil(room / weight)});
    }
  }

  void offer(Terms terms, Range bounds) {
    for (const Term term : terms) offer(term, bounds);
  }

  void offer(Term term, Range bounds) {
    if (term.fixed()) return;
    Domain& domain = variables_[term.variable].domain;
    if (domain.least == -unbounded && std::abs(bounds.least) <= largest_exact) {
      domain.least = static_cast<Int>(bounds.least) - term.number;
      found_ = true;
    }
    if (domain.greatest == unbounded && std::abs(bounds.greatest) <= largest_exact) {
      domain.greatest = static_cast<Int>(bounds.greatest) - term.number;
      found_ = true;
    }
  }

  std::vector<Variable>& variables_;
  bool found_ = false;
};

}  // namespace

void infer_bounds(const std::vector<Call>& calls, std::vector<Variable>& variables) {
  Inference inference(variables);
  bool found = true;
  for (int sweep = 0; found && sweep < most_sweeps; ++sweep) {
    if (std::ranges::all_of(variables, &Domain::bounded, &Variable::domain)) return;
    // A chain of definitions may run either way through the file.
    found = false;
    for (const Call& call : calls) found |= inference.apply(call);
    for (auto call = calls.rbegin(); call != calls.rend(); ++call) found |= inference.apply(*call);
  }
}

void make_up_bounds(std::vector<Variable>& variables) {
  for (Variable& variable : variables) {
    Domain& domain = variable.domain;
    if (domain.least == -unbounded) domain.least = std::min<Int>(domain.greatest, 0) - made_up;
    if (domain.greatest == unbounded) domain.greatest = std::max<Int>(domain.least, 0) + made_up;
  }
}

bool covers_all_better(const Model& model, std::vector<Variable> declared, Int best) {
  if (model.objective.fixed()) return true;
  const Int reached = best - model.objective.number;
  Domain& objective = declared[model.objective.variable].domain;
  if (model.goal == Goal::minimise) objective.intersect({.greatest = reached - 1});
  if (model.goal == Goal::maximise) objective.intersect({.least = reached + 1});
  infer_bounds(model.calls, declared);
  if (std::ranges::any_of(declared, &Domain::empty, &Variable::domain)) return true;
  return std::ranges::equal(declared, model.variables, [](const Variable& needed, const Variable& searched) {
    return searched.domain.least <= needed.domain.least && needed.domain.greatest <= searched.domain.greatest;
  });
}

}  // namespace horario::flatzinc
