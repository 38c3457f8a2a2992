#include "explain/oracle.hpp"

#include "tasks/first.hpp"

namespace horario::detail {

Found Oracle::ask(const Instance& instance) {
  if (spent()) return {};
  const std::uint64_t before = run_.statistics.nodes + run_.slow_work;
  // Seating each event once is slow work that no question can do without.
  run_.begin(phase_, std::min(nodes_each_, nodes_left_) +
                         (instance.native() ? 0 : 200 * std::uint64_t{instance.events}));
  Found found = find_first(instance, run_);
  // Setting up is work too, even when the proof takes no node.
  nodes_left_ -= std::min(nodes_left_, std::max<std::uint64_t>(run_.effort() - before, instance.events));
  run_.report();
  return found;
}

}  // namespace horario::detail
