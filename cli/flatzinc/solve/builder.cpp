#include "solve/builder.hpp"

#include "error.hpp"

namespace horario::flatzinc {
namespace {

/// The variable that a reified comparison or membership is about, if there is just one.
std::optional<std::size_t> subject_of(const Call& call) {
  if (!call.reified()) return std::nullopt;
  if (call.kind == Kind::member && !call.term(0).fixed()) return call.term(0).variable;
  if (!is_linear(call.kind)) return std::nullopt;
  const Linear linear = linear_of(call);
  if (linear.addends.size() != 1) return std::nullopt;
  return linear.addends[0].variable;
}

}  // namespace

void Builder::build(const Deadline& deadline) {
  std::vector<bool> done(model_.calls.size());
  const auto sweep = [&](bool (Builder::*step)(const Call&)) {
    for (std::size_t i = 0; i < done.size(); ++i) {
      if (done[i]) continue;
      deadline.check();
      try {
        done[i] = (this->*step)(model_.calls[i]);
      } catch (const std::invalid_argument& refusal) {
        throw Error(model_.calls[i].line, refusal.what());
      }
    }
  };
  // A fact about one variable costs the engine nothing, so as many Booleans as can be are made such facts.
  sweep(&Builder::define_by_integer);
  sweep(&Builder::define_by_boolean);
  variables_.complete();
  sweep(&Builder::post);
}

bool Builder::define_by_integer(const Call& call) {
  const std::optional<std::size_t> subject = subject_of(call);
  if (!subject || model_.variables[*subject].boolean || !variables_.undefined(call.truth.variable))
    return false;
  variables_.define(call.truth.variable, problem_.reify(condition(call)));
  return true;
}

bool Builder::define_by_boolean(const Call& call) {
  if (call.always()) return define_opposite(call);
  const std::optional<std::size_t> subject = subject_of(call);
  if (!subject || *subject == call.truth.variable || !variables_.undefined(call.truth.variable)) return false;
  variables_.define(call.truth.variable, problem_.reify(condition(call)));
  return true;
}

/// Finds two Booleans that differ, or whose sum is one.
bool Builder::define_opposite(const Call& call) {
  if (!is_linear(call.kind) || call.kind == Kind::at_most) return false;
  const Linear linear = linear_of(call);
  if (linear.addends.size() != 2) return false;
  Addend x = linear.addends[0];
  Addend y = linear.addends[1];
  const bool differ = call.kind == Kind::unequal && x.weight == -y.weight && linear.total == 0;
  const bool sum_to_one = call.kind == Kind::equal && x.weight == y.weight && linear.total == x.weight;
  if (!differ && !sum_to_one) return false;
  if (!variables_.undefined(y.variable)) std::swap(x, y);
  if (!variables_.undefined(y.variable) || !model_.variables[x.variable].boolean) return false;
  variables_.define(y.variable, !variables_.boolean(x.variable));
  return true;
}

bool Builder::post(const Call& call) {
  if (is_condition(call.kind))
    post_condition(call);
  else if (is_function(call.kind))
    post_function(call);
  else
    post_global(call);
  return true;
}

}  // namespace horario::flatzinc
