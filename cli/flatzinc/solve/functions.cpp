// The constraints whose last argument is a function of the others.
#include <algorithm>
#include <cmath>

#include "solve/builder.hpp"

namespace horario::flatzinc {
namespace {

using engine::Expression;
using engine::implies;

// With a higher exponent, only the powers of -1, 0 and 1 are within the engine's reach.
constexpr Int highest_exponent = 60;

/// The greatest number whose power is at most `limit`, for an exponent from 2.
Int integer_root(Int limit, Int exponent) {
  const auto fits = [&](Int base) {
    Int left = limit;
    for (Int i = 0; i < exponent; ++i) left /= base;
    return left > 0;
  };
  auto base = static_cast<Int>(std::pow(static_cast<double>(limit), 1 / static_cast<double>(exponent))) + 1;
  while (base > 0 && !fits(base)) --base;
  return base;
}

}  // namespace

void Builder::post_function(const Call& call) {
  const auto post_result = [&](const Expression& value) {
    problem_.post(variables_.expression(call.result()) == value);
  };
  switch (call.kind) {
    case Kind::absolute:
      return post_result(engine::abs(one(call, 0)));
    case Kind::product:
      return post_result(one(call, 0) * one(call, 1));
    case Kind::maximum:
      return post_result(engine::max(many(call, 0)));
    case Kind::minimum:
      return post_result(engine::min(many(call, 0)));
    case Kind::count:
      return post_result(engine::count(many(call, 0), one(call, 1)));
    case Kind::element:
      if (call.arguments[1].empty()) return problem_.post(engine::Constraint(false));
      return post_result(engine::element(many(call, 1), one(call, 0) - 1));
    case Kind::power:
      return post_power(call);
    default:
      return post_division(call);
  }
}

/// Division rounds towards zero, so the remainder has the sign of the dividend.
void Builder::post_division(const Call& call) {
  const Domain dividends = model_.domain(call.term(0));
  const Domain divisors = model_.domain(call.term(1));
  const Expression dividend = one(call, 0);
  const Expression divisor = one(call, 1);
  Expression quotient = one(call, 2);
  Expression remainder = one(call, 2);
  if (call.kind == Kind::quotient) {
    const Int most = std::max<Int>(divisors.magnitude() - 1, 0);
    remainder = problem_.add_integer(std::clamp<Int>(dividends.least, -most, 0),
                                     std::clamp<Int>(dividends.greatest, 0, most));
  } else {
    const Int most = dividends.magnitude() / std::max({divisors.least, -divisors.greatest, Int{1}});
    const bool never_negative = dividends.least >= 0 && divisors.least >= 0;
    quotient = problem_.add_integer(never_negative ? 0 : -most, most);
  }
  problem_.post(divisor != 0);
  problem_.post(dividend == quotient * divisor + remainder);
  problem_.post(implies(dividend >= 0, remainder >= 0));
  problem_.post(implies(dividend <= 0, remainder <= 0));
  if (dividends.least >= 0 && divisors.least >= 0)
    problem_.post(remainder < divisor);
  else
    problem_.post(engine::abs(remainder) < engine::abs(divisor));
}

void Builder::post_power(const Call& call) {
  const Domain exponents = model_.domain(call.term(1));
  for (Int exponent = 0; exponent <= highest_exponent; ++exponent) {
    if (!exponents.contains(exponent)) continue;
    problem_.post(implies(one(call, 1) == exponent, one(call, 2) == raised(call, exponent)));
  }
  if (exponents.least < 0 || exponents.greatest > highest_exponent) post_extreme_powers(call);
}

/// The base to this exponent, if that is the one chosen.
Expression Builder::raised(const Call& call, Int exponent) {
  if (exponent == 0) return 1;
  if (exponent == 1) return one(call, 0);
  // A copy of the base is multiplied. It is zero for any other exponent, so that no product grows too large.
  const Domain bases = model_.domain(call.term(0));
  const Int most = integer_root(model_.domain(call.result()).magnitude(), exponent);
  const Expression base =
      problem_.add_integer(std::clamp<Int>(bases.least, -most, 0), std::clamp<Int>(bases.greatest, 0, most));
  problem_.post(implies(one(call, 1) == exponent, base == one(call, 0)));
  problem_.post(implies(one(call, 1) != exponent, base == 0));
  Expression power = base;
  for (Int i = 1; i < exponent; ++i) power = problem_.define(power * base);
  return power;
}

/// The exponents that are negative or very high. A negative one gives 1 div the power of its opposite.
void Builder::post_extreme_powers(const Call& call) {
  const Expression base = one(call, 0);
  const Expression exponent = one(call, 1);
  const Expression power = one(call, 2);
  const Int most = model_.domain(call.term(1)).magnitude() / 2 + 1;
  const engine::BoolVar odd = problem_.add_boolean();
  problem_.post(exponent == 2 * Expression(problem_.add_integer(-most, most)) + odd);

  const engine::Constraint large_base = base < -1 || base > 1;
  problem_.post(implies(exponent < 0, base != 0));
  problem_.post(implies(exponent < 0 && large_base, power == 0));
  problem_.post(implies(exponent > highest_exponent, !large_base));
  problem_.post(implies(exponent > 0 && base == 0, power == 0));
  problem_.post(implies(base == 1, power == 1));
  problem_.post(implies(base == -1, power == 1 - 2 * Expression(odd)));
}

}  // namespace horario::flatzinc
