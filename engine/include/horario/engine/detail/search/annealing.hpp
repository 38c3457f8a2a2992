// Simulated annealing over any neighbourhood.
#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <horario/engine/detail/random.hpp>

namespace horario::engine::detail {

// The library's exp and log differ in their last bit between processors, and a seed must give one answer.

inline double portable_log(double x) {
  int exponent = 0;
  const double fraction = std::frexp(x, &exponent);
  const double z = (fraction - 1) / (fraction + 1);
  double sum = 0;
  for (int n = 19; n >= 1; n -= 2) sum = sum * z * z + 1.0 / n;
  return 2 * z * sum + exponent * 0.6931471805599453;
}

inline double portable_exp(double x) {
  double power = 1 + x / 65536;
  for (int i = 0; i < 16; ++i) power *= power;
  return power;
}

/// Tries one random move, and keeps it only if it raises the cost by at most `allowance`.
template <class T>
concept Neighbourhood = requires(T& moves, Random& random, double allowance) {
  moves.step(random, allowance);
};

/// Cools geometrically from `hot` to `cold` as `progress()` rises from 0, and returns when it reaches 1.
template <Neighbourhood Moves, std::invocable Progress>
void anneal(Moves& moves, double hot, double cold, Random& random, Progress progress) {
  // Drawing the allowance before the move, from Metropolis's distribution, lets a bad move be dropped early.
  std::array<double, 1024> allowances{};
  for (std::size_t i = 0; i < allowances.size(); ++i)
    allowances[i] = -portable_log((static_cast<double>(i) + 0.5) / allowances.size());
  const double span = portable_log(cold / hot);
  for (double done = progress(); done < 1; done = progress()) {
    const double temperature = hot * portable_exp(span * done);
    for (int step = 0; step < 256; ++step)
      moves.step(random, temperature * allowances[random.below(allowances.size())]);
  }
}

}  // namespace horario::engine::detail
