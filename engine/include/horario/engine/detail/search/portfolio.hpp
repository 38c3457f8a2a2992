// Races differently tuned searches on several threads; the first answer stops the rest.
#pragma once

#include <future>
#include <horario/engine/detail/search/solver.hpp>

namespace horario::engine::detail {

/// Thread 0 runs on the caller's thread with the caller's options. Where those say `auto`, the others vary.
inline Options portfolio_member(Options options, unsigned thread) {
  if (thread == 0) return options;
  options.seed += Random(thread).next();
  options.progress = nullptr;
  if (thread % 2 == 1 && options.propagation == Propagation::automatic)
    options.propagation = Propagation::overlap;
  if (thread % 4 == 3 && options.order == Order::automatic) options.order = Order::wdeg;
  return options;
}

inline Result race(const Problem& problem, std::span<const Assumption> assumptions, const Options& options,
                   Kernel kernel, const Statistics& so_far) {
  std::stop_source finish;
  const std::stop_callback relay(options.stop, [&finish] { finish.request_stop(); });
  const auto run = [&](unsigned thread) {
    Options mine = portfolio_member(options, thread);
    mine.stop = finish.get_token();
    Budget budget(mine);
    Network network(problem, assumptions);
    Result result;
    if (thread == 0) result.statistics = so_far;
    Solver(network, mine, kernel, budget, result).run();
    if (result.status != Status::unknown) finish.request_stop();
    return result;
  };
  const auto run_or_stop_all = [&](unsigned thread) {
    try {
      return run(thread);
    } catch (...) {
      finish.request_stop();
      throw;
    }
  };
  std::vector<std::future<Result>> others;
  for (unsigned thread = 1; thread < options.threads; ++thread)
    others.push_back(std::async(std::launch::async, run_or_stop_all, thread));
  Result best = run_or_stop_all(0);
  for (std::future<Result>& other : others) {
    Result result = other.get();
    if (best.status == Status::unknown && result.status != Status::unknown) std::swap(best, result);
    best.statistics += result.statistics;
  }
  return best;
}

}  // namespace horario::engine::detail
