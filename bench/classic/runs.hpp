// Each solver's whole way from an instance to its answer, on one thread.
#pragma once

#include <horario/engine/options.hpp>

#include "instances.hpp"

namespace horario::bench::classic {

struct Run {
  bool finished = false;  ///< No limit stopped it.
  Answer answer;
  engine::Statistics statistics;
};

[[nodiscard]] Run run_horario(const Instance& instance, const engine::Options& options);

/// The part of that which comes before any search. Returns the number of the model's variables.
std::size_t set_up_horario(const Instance& instance);

/// It is defined only if Gecode is installed.
[[nodiscard]] Run run_gecode(const Instance& instance, double time_limit);

}  // namespace horario::bench::classic
