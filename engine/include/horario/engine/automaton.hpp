// A finite automaton, for the constraint regular().
#pragma once

#include <horario/engine/integers.hpp>
#include <vector>

namespace horario::engine {

/// States and symbols are any numbers.
struct Transition {
  Int from;
  Int symbol;
  Int to;
};

/// A state has at most one transition for each symbol. A word that needs another is refused.
struct Automaton {
  Int start;
  std::vector<Transition> transitions;
  std::vector<Int> accepting;
};

}  // namespace horario::engine
