// The `memory` suite: the peak memory of a whole process that solves one classic instance.
#include <fstream>

#include "classic_subject.hpp"
#include "peers/process.hpp"
#include "suites.hpp"

namespace horario::bench {

void add_memory_suite(Registry& registry, const Settings& settings) {
  if (!settings.wants("classic")) return;
  const double limit = settings.time_limit;
  for (const Case& one : classic_cases(settings.mode)) {
    registry.add(
        "memory/classic/" + one.name + "/horario", [name = one.name, limit](benchmark::State& state) {
          const ScratchFolder folder;
          const Finished process = run_process({HORARIO_CLASSIC_ALONE, name}, folder.file("output"), limit);
          state.counters["limit"] = limit;
          if (process.killed) {
            state.SetLabel("timeout");
            return limit;
          }
          std::string output;
          std::getline(std::ifstream(folder.file("output")), output);
          if (!process.succeeded) throw std::runtime_error(HORARIO_CLASSIC_ALONE " failed: " + output);
          state.counters["peak_bytes"] = std::stod(output);
          return process.cpu_seconds;
        });
  }
}

}  // namespace horario::bench
