// A job shop: tasks that do not overlap, and a cost to minimise.
#include <horario/engine.hpp>
#include <iostream>
#include <set>

using namespace horario::engine;

enum Machine { saw, lathe, sander, machines };

struct Task {
  Machine machine;
  int hours;
  IntVar start{};
};
using Job = std::vector<Task>;  // Its tasks are done in order.

bool is_schedule(const std::vector<Job>& jobs, const Result& result, Int finish) {
  std::set<std::pair<Machine, Int>> busy;
  for (const Job& job : jobs) {
    Int hour = 0;
    for (const Task& task : job) {
      const Int start = result[task.start];
      if (start < hour || start + task.hours > finish) return false;
      for (hour = start; hour < start + task.hours; ++hour)
        if (!busy.emplace(task.machine, hour).second) return false;
    }
  }
  return true;
}

int main() {
  std::vector<Job> jobs{{{saw, 4}, {lathe, 3}, {sander, 2}},
                        {{lathe, 5}, {saw, 2}, {sander, 4}},
                        {{saw, 3}, {sander, 3}, {lathe, 4}},
                        {{sander, 2}, {saw, 5}, {lathe, 1}}};
  constexpr Int horizon = 40;

  Problem problem;
  const IntVar finish = problem.add_integer(0, horizon);
  std::array<Expressions, machines> starts, hours;
  for (Job& job : jobs) {
    Expression ready = 0;
    for (Task& task : job) {
      task.start = problem.add_integer(0, horizon, Kept::by_bounds);
      problem.post(task.start >= ready);
      ready = task.start + task.hours;
      starts[task.machine].push_back(task.start);
      hours[task.machine].push_back(task.hours);
    }
    problem.post(finish >= ready);
  }
  for (const Machine machine : {saw, lathe, sander})
    problem.post(no_overlap(starts[machine], hours[machine]));

  Options options;
  options.on_better = [&](const Result& better) { std::cout << "Done in " << better[finish] << " hours\n"; };
  const Result best = minimise(problem, finish, options);

  const bool optimal = best.status == Status::solved && best.exhausted;
  return optimal && best[finish] == 15 && is_schedule(jobs, best, best[finish]) ? 0 : 1;
}
