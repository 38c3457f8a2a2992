#include "measure.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <ctime>
#include <fstream>
#include <horario/model/check.hpp>
#include <stdexcept>

#include "compile/semester.hpp"
#include "instance/encoding.hpp"
#include "tasks/first.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace horario::bench {
namespace {

using engine::Status;

template <class Work>
double cpu_seconds(Work work) {
  timespec start{}, end{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &start);
  work();
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &end);
  return static_cast<double>(end.tv_sec - start.tv_sec) +
         static_cast<double>(end.tv_nsec - start.tv_nsec) * 1e-9;
}

/// A field of Linux's account of this process, in bytes.
std::optional<double> resident(const std::string& field) {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);)
    if (line.starts_with(field)) return 1024 * std::stod(line.substr(field.size()));
  return std::nullopt;
}

/// Hands free memory back and restarts the high-water mark, which is returned.
std::optional<double> restart_peak_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
  if (!(std::ofstream("/proc/self/clear_refs") << "5" << std::flush)) return std::nullopt;
  return resident("VmHWM:");
}

/// The median of the runs that fit in `min_time`; there is always one. A time-out ends them.
template <class Run>
Measurement median_run(Run run, Limits limits) {
  const auto end = std::chrono::steady_clock::now() + std::chrono::duration<double>(limits.min_time);
  std::vector<Measurement> runs;
  do {
    Measurement& last = runs.emplace_back(run());
    if (last.total > limits.time_limit) last.status = Status::unknown;
    if (last.status == Status::unknown) return last;
  } while (std::chrono::steady_clock::now() < end);
  std::sort(runs.begin(), runs.end(), [](const auto& a, const auto& b) { return a.total < b.total; });
  return runs[(runs.size() - 1) / 2];
}

template <class Spell>
void verify(const Case& subject, Status status, Spell spell) {
  if (status == Status::impossible && subject.known == Status::solved)
    throw std::runtime_error("answered impossible, but the instance is listed as solvable");
  if (status != Status::solved) return;
  const Report report = check(subject.semester(), spell());
  if (!report.valid()) throw std::runtime_error("invalid timetable: " + report.violations.front().message);
  if (subject.known == Status::impossible)
    throw std::runtime_error("found a valid timetable, but the instance is listed as impossible");
}

double setup_seconds(const Semester& semester, Limits limits) {
  const auto set_up = [&] {
    const detail::CompiledSemester compiled(semester);
    const std::vector<detail::Origin> none;
    benchmark::DoNotOptimize(detail::Encoding(compiled.instance, {.native_only = true, .loose = &none}));
  };
  const auto run = [&] { return Measurement{Status::solved, cpu_seconds(set_up), 0, {}, {}}; };
  return median_run(run, {limits.time_limit, limits.min_time / 4}).total;
}

}  // namespace

Measurement measure_horario(const Case& subject, engine::Options options, Limits limits) {
  const Semester& semester = subject.semester();
  options.time_limit = std::chrono::duration<double>(limits.time_limit);
  const std::optional<double> memory_before = restart_peak_memory();
  std::optional<double> memory_after;
  SolveOptions asked;
  asked.search = std::move(options);
  detail::Found first;
  engine::Statistics statistics;
  const auto run = [&] {
    const double total = cpu_seconds([&] {
      detail::Run search(asked);
      first = detail::find_first(detail::CompiledSemester(semester).instance, search);
      statistics = search.statistics;
    });
    if (memory_before && !memory_after) memory_after = resident("VmHWM:");
    return Measurement{first.status, total, 0, statistics, {}};
  };
  Measurement result = median_run(run, limits);
  verify(subject, first.status, [&] { return detail::CompiledSemester(semester).timetable(first.places); });
  result.setup = std::min(result.total, setup_seconds(semester, limits));
  if (memory_after) result.peak_bytes = std::max(0.0, *memory_after - *memory_before);
  return result;
}

Measurement measure_peer(const Case& subject, const Peer& peer, unsigned seed, Limits limits) {
  const Instance instance = make_instance(subject.semester());
  PeerRun last;
  const auto run = [&] {
    last = peer.run(instance, limits.time_limit, seed);
    return Measurement{last.status, last.setup + last.search, last.setup, {}, {}};
  };
  const Measurement result = median_run(run, limits);
  verify(subject, last.status, [&] {
    bool fits = last.assignment.size() == instance.domain_of.size();
    for (std::size_t var = 0; fits && var < last.assignment.size(); ++var)
      fits = last.assignment[var] >= 0 &&
             last.assignment[var] < std::ssize(instance.domains[instance.domain_of[var]]);
    if (!fits) throw std::runtime_error("the answer does not give each variable one of its values");
    return to_timetable(subject.semester(), instance, last.assignment);
  });
  return result;
}

}  // namespace horario::bench
