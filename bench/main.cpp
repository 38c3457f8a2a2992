// Times model building plus first solution, for Horario and each peer. See docs/benchmarks.md.
#include <benchmark/benchmark.h>

#include <filesystem>
#include <horario/model/check.hpp>
#include <horario/model/read.hpp>
#include <iostream>
#include <stdexcept>

#include "gecode.hpp"
#include "ratios.hpp"
#include "solve/first.hpp"

namespace horario::bench {
namespace {

/// Registers SEMESTER/SOLVER. `solve` is timed; `spell` turns its answer into a timetable for the checker.
template <class Solve, class Spell>
void add_benchmark(const std::string& name, const std::shared_ptr<const Semester>& semester, Solve solve,
                   Spell spell) {
  const auto run = [=](benchmark::State& state) {
    decltype(solve()) answer;
    for ([[maybe_unused]] auto iteration : state) {
      answer = solve();
      benchmark::DoNotOptimize(answer);
    }
    if (!answer) throw std::runtime_error(name + " found no timetable");
    const Report report = check(*semester, spell(*answer));
    if (!report.valid()) throw std::runtime_error(name + " is wrong: " + report.violations.front().message);
  };
  benchmark::RegisterBenchmark(name.c_str(), run)->Unit(benchmark::kMicrosecond);
}

void add_horario(const std::string& name, const std::shared_ptr<const Semester>& semester) {
  using Values = std::vector<engine::Value>;
  const auto solve = [semester]() -> std::optional<Values> {
    detail::First first = detail::find_first(*semester, {});
    if (first.status != engine::Status::solved) return std::nullopt;
    return std::move(first.values);
  };
  const auto spell = [semester](const Values& values) {
    return detail::Choices(*semester).timetable(values);
  };
  add_benchmark(name + "/" + RatioReporter::ours, semester, solve, spell);
}

void add_peers(const std::string& name, const std::shared_ptr<const Semester>& semester) {
  const auto instance = std::make_shared<const Instance>(make_instance(*semester));
  const auto spell = [=](const Assignment& answer) { return to_timetable(*semester, *instance, answer); };
  const auto gecode = [=](GecodeTables tables) {
    return [=] { return solve_with_gecode(*instance, tables); };
  };
  add_benchmark(name + "/gecode-supports", semester, gecode(GecodeTables::supports), spell);
  add_benchmark(name + "/gecode-conflicts", semester, gecode(GecodeTables::conflicts), spell);
}

void add_semester(const std::filesystem::path& path) {
  const auto semester = std::make_shared<const Semester>(read_semester(path.string(), Purpose::solve));
  const std::string name = std::filesystem::canonical(path).filename().string();
  add_horario(name, semester);
  add_peers(name, semester);
}

void print_usage() {
  std::cout << "Usage: horario_bench [SEMESTER]... [OPTION]...\n"
               "Runs Spring 2020, Fall 2020 and each SEMESTER. The options are Google Benchmark's:\n\n";
  benchmark::PrintDefaultHelp();
}

}  // namespace
}  // namespace horario::bench

int main(int argc, char** argv) try {
  using namespace horario::bench;
  benchmark::Initialize(&argc, argv, print_usage);
  add_semester(HORARIO_SOURCE_DIR "/datasets/spring-2020");
  add_semester(HORARIO_SOURCE_DIR "/datasets/fall-2020");
  for (const std::string argument : std::span(argv + 1, argv + argc)) {
    if (argument.starts_with("-")) throw std::runtime_error("no option " + argument + "; see --help");
    add_semester(argument);
  }
  RatioReporter reporter;
  return benchmark::RunSpecifiedBenchmarks(&reporter) > 0 ? 0 : 2;
} catch (const std::exception& error) {
  std::cerr << "horario_bench: " << error.what() << '\n';
  return 1;
}
