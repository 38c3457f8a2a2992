#include "registry.hpp"

#include <exception>

namespace horario::bench {

void Registry::add(const std::string& name, Body body, benchmark::TimeUnit unit) {
  const auto run = [this, body = std::move(body)](benchmark::State& state) {
    while (state.KeepRunning()) {
      try {
        state.SetIterationTime(body(state));
      } catch (const std::exception& error) {
        ++failures_;
        state.SkipWithError(error.what());
      }
    }
  };
  benchmark::RegisterBenchmark(name.c_str(), run)->Iterations(1)->UseManualTime()->Unit(unit);
}

}  // namespace horario::bench
