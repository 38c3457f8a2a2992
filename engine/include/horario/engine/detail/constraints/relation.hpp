// Any test of the values of a few variables. It forward checks the last of them to be fixed, and its reasons
// name every value of another that would have failed the test in the same way.
#pragma once

#include <boost/container/small_vector.hpp>
#include <functional>
#include <horario/engine/detail/past.hpp>

namespace horario::engine::detail {

class Relation final : public LazyPropagator {
 public:
  using Test = std::function<bool(std::span<const Value>)>;

  /// The variables must differ, and be kept by their values.
  Relation(std::vector<Integer> vars, Test test) : vars_(std::move(vars)), test_(std::move(test)) {}

  [[nodiscard]] bool propagate(Domains& domains, Var /*fixed*/) const override {
    // If all are fixed, the first is tested as if it were not.
    std::size_t open = 0;
    std::size_t unfixed = 0;
    for (std::size_t at = 0; at < vars_.size(); ++at) {
      if (domains.fixed(vars_[at].var)) continue;
      open = at;
      if (++unfixed == 2) return true;
    }
    Values values;
    for (const Integer& x : vars_) values.push_back(domains.value(x.var));
    const Var var = vars_[open].var;
    bool alive = true;
    domains.explain_later(open);
    domains.for_each(var, [&](Value value) {
      values[open] = value;
      if (alive && !passes(values)) alive = domains.remove(var, value);
    });
    return alive;
  }

  void explain(const Past& past, Word open, Loss loss, Reason& reason) const override {
    Values values;
    for (const Integer& x : vars_) values.push_back(static_cast<Value>(past.min(x)));
    // Each change removes one value.
    values[open] = static_cast<Value>(loss.least);
    bool widened = false;
    for (std::size_t at = 0; at < vars_.size(); ++at) {
      if (at == open) continue;
      if (!widened && past.is_decided(vars_[at].var)) {
        add_passing(past, at, values, reason);
        widened = true;
      } else {
        reason.equal(vars_[at], values[at]);
      }
    }
  }

 private:
  using Values = boost::container::small_vector<Value, 32>;

  [[nodiscard]] bool passes(const Values& values) const { return test_({values.data(), values.size()}); }

  /// Says that the variable at `at` had lost each value that would pass with the others.
  void add_passing(const Past& past, std::size_t at, Values values, Reason& reason) const {
    const Integer& x = vars_[at];
    for (std::uint32_t word = 0; word < x.words; ++word) {
      Word failing = 0;
      for (Word rest = past.at_start().cell(x.var, x.cell + word); rest != 0; rest &= rest - 1) {
        values[at] = word * word_bits + lowest_bit(rest);
        if (!passes(values)) failing |= bit(values[at]);
      }
      reason.closed(x.among(word, ~failing));
    }
  }

  std::vector<Integer> vars_;
  Test test_;
};

}  // namespace horario::engine::detail
