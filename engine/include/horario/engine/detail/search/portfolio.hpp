// Races differently tuned searches on several threads; the first answer stops the rest.
#pragma once

#include <exception>
#include <horario/engine/detail/search/solver.hpp>
#include <thread>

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
  struct Runner {
    Result result;
    std::exception_ptr error;
    std::jthread thread;
  };
  std::vector<Runner> runners(options.threads);
  for (unsigned thread = options.threads; thread-- != 0;) {
    const auto work = [&, thread] {
      try {
        runners[thread].result = run(thread);
      } catch (...) {
        runners[thread].error = std::current_exception();
        finish.request_stop();
      }
    };
    if (thread == 0)
      work();
    else
      runners[thread].thread = std::jthread(work);
  }
  Result best;
  for (Runner& runner : runners) {
    if (runner.thread.joinable()) runner.thread.join();
    if (runner.error) std::rethrow_exception(runner.error);
    if (&runner == runners.data() ||
        (best.status == Status::unknown && runner.result.status != Status::unknown))
      std::swap(best, runner.result);
    best.statistics += runner.result.statistics;
  }
  return best;
}

}  // namespace horario::engine::detail
