// Makes trials from seeds, has them judged, and shrinks one that shows a fault.
#pragma once

#include <cstdlib>

#include "kinds.hpp"
#include "optima.hpp"

namespace horario::engine::harness {

/// Throws a Fault if the engine is wrong about a trial that has these solutions.
using Judge = void (*)(Trial&, const Points&);

/// Each constraint has a seed of its own, so that leaving one out changes no other.
struct Recipe {
  struct Step {
    Kind kind;
    std::uint64_t seed;

    void apply(Trial& trial) const {
      trial.dice = Dice(seed);
      kind.post(trial);
    }
  };

  std::uint64_t seed;
  std::size_t points;
  std::vector<Step> steps;
  decltype(Kind::variables) variables = draw_variables;
};

/// The seeds of a test. HORARIO_SEEDS=50 in the environment gives fifty times as many.
inline std::uint64_t seeds(std::uint64_t usual) {
#if defined(__SANITIZE_ADDRESS__)
  // A wide variable reserves a long trail, which AddressSanitizer is slow to allocate.
  usual /= 20;
#endif
  const char* const factor = std::getenv("HORARIO_SEEDS");
  return factor == nullptr ? usual : usual * std::stoull(factor);
}

/// One constraint on a few variables. No other constraint hides a solution that it loses.
inline Recipe single(const Kind& kind, std::uint64_t seed) {
  Dice dice(seed);
  return {dice.seed(), dice.among<std::size_t>({8, 40, 200, 800}), {{kind, dice.seed()}}, kind.variables};
}

/// Many loose constraints that together leave few solutions or none, which takes a real search to see.
inline Recipe conjunction(std::uint64_t seed) {
  Dice dice(seed);
  Recipe recipe{dice.seed(), 3000, {}};
  Trial trial = recipe.variables(recipe.seed, recipe.points);
  Points left = trial.brute_force();
  const auto wanted = dice.among<std::size_t>({0, 3, 30, 300});
  for (int attempt = 0; attempt < 80 && left.size() > wanted; ++attempt) {
    const Recipe::Step step{dice.one_of(kinds), dice.seed()};
    Trial alone = trial;
    step.apply(alone);
    int passed = 0;
    for (int sample = 0; sample < 20; ++sample) passed += alone.allows(alone.random_point());
    if (passed < 7 || passed == 20) continue;
    std::erase_if(left, [&](const Point& point) { return !alone.allows(point); });
    recipe.steps.push_back(step);
  }
  return recipe;
}

/// What the first judge to object says, with the trial as text. It is empty if none objects.
inline std::string fault_of(const Recipe& recipe, std::span<const Judge> judges) {
  Trial trial = recipe.variables(recipe.seed, recipe.points);
  try {
    for (const Recipe::Step& step : recipe.steps) step.apply(trial);
    const Points solutions = trial.brute_force();
    trial.dice = Dice(~recipe.seed);
    steer(trial);
    const std::string stated = trial.text;
    for (const Judge judge : judges) {
      trial.text = stated;
      judge(trial, solutions);
    }
  } catch (const std::exception& error) {
    return error.what() + ("\n" + trial.text);
  }
  return "";
}

/// The same, after leaving out every constraint that is not needed to show a fault.
inline std::string smallest_fault_of(Recipe recipe, std::span<const Judge> judges) {
  std::string fault = fault_of(recipe, judges);
  for (auto step = std::ssize(recipe.steps); !fault.empty() && step-- > 0;) {
    Recipe shorter = recipe;
    shorter.steps.erase(shorter.steps.begin() + step);
    if (const std::string still = fault_of(shorter, judges); !still.empty()) {
      recipe = shorter;
      fault = still;
    }
  }
  return fault;
}

}  // namespace horario::engine::harness
