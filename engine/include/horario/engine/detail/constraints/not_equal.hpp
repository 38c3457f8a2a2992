// A sum is not 0, if a condition holds. It waits until one variable is left unfixed.
#pragma once

#include <horario/engine/detail/constraints/equal.hpp>

namespace horario::engine::detail {

class NotEqual final : public Propagator {
 public:
  /// The sum must have no flags.
  NotEqual(const Boolean& condition, Sum sum) : condition_(condition), sum_(std::move(sum)) {}

  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    if (domains.fails(condition_)) return true;
    const Term* open = nullptr;
    Int total = sum_.constant;
    for (const Term& term : sum_.terms) {
      if (domains.fixed(term.x))
        total += term.min(domains);
      else if (std::exchange(open, &term) != nullptr)
        return true;
    }
    if (open == nullptr) {
      if (total != 0) return true;
      because_fixed(domains, open);
      return domains.make_true(!condition_);
    }
    const Int value = -total / open->coefficient;
    if (!domains.holds(condition_) || total % open->coefficient != 0 || !domains.contains(open->x, value))
      return true;
    because_fixed(domains, open).holds(condition_);
    return domains.remove(open->x, value);
  }

 private:
  Reason because_fixed(Domains& domains, const Term* open) const {
    Reason reason = domains.because();
    for (const Term& term : sum_.terms)
      if (&term != open) reason.equal(term.x, domains.value(term.x));
    return reason;
  }

  Boolean condition_;
  Sum sum_;
};

/// For a sum of a few flags alone: a clause against each way to make it 0.
inline void forbid_each_zero(Blueprint& blueprint, const Boolean& condition, const Sum& sum) {
  for (unsigned held = 0; held < 1U << sum.flags.size(); ++held) {
    Clause clause(blueprint);
    Int total = sum.constant;
    for (std::size_t at = 0; at < sum.flags.size(); ++at) {
      const bool holds = (held >> at & 1) != 0;
      if (holds) total += sum.flags[at].weight;
      clause.add(holds ? !sum.flags[at].b : sum.flags[at].b);
    }
    if (total == 0) clause.add(!condition).post();
  }
}

inline void post_not_zero(Blueprint& blueprint, const Boolean& condition, Sum sum) {
  constexpr std::size_t most_flags_listed = 4;
  const Range span = span_of(blueprint, sum);
  if (span.low > 0 || span.high < 0 || condition.is_false()) return;
  if (span.low == 0) return post_above_zero(blueprint, condition, sum);
  if (span.high == 0) return post_above_zero(blueprint, condition, -sum);
  if (sum.terms.empty() && sum.flags.size() <= most_flags_listed)
    return forbid_each_zero(blueprint, condition, sum);
  if (is_unary(sum))
    return require_in(blueprint, condition, sum.terms.front().x, complement(where_zero(sum)));
  if (condition.is_true() && is_small(blueprint, sum, 2, most_arguments)) {
    const Term& x = sum.terms[0];
    const Term& y = sum.terms[1];
    if (sum.constant == 0 && x.coefficient == -y.coefficient && blueprint.is_usual(x.x.var) &&
        blueprint.is_usual(y.x.var))
      return blueprint.add_pair(x.x.var, y.x.var, blueprint.equality());
  }
  if (is_small(blueprint, sum, 2, most_values_under_condition))
    return post_by_values(blueprint, condition, sum.terms[0], sum.terms[1], sum.constant, false);
  for (const Flag& flag : sum.flags) sum.terms.push_back({flag.weight, as_number(blueprint, flag.b)});
  sum.flags.clear();
  sum = simplified(blueprint, std::move(sum));
  blueprint.add_queued(new NotEqual(condition, sum), Blueprint::Pace::quick);
  blueprint.wake(condition);
  // A value that is inside the bounds can be removed only once one of them reaches it.
  for (const Term& term : sum.terms)
    blueprint.wake(term.x, term.x.by_bounds() ? Trigger::bounds : Trigger::fixed);
}

}  // namespace horario::engine::detail
