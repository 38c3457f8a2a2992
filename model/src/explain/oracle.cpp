#include "explain/oracle.hpp"

namespace horario::detail {

First Oracle::ask(const Choices& choices) {
  if (spent()) return {};
  engine::Options options = run_.options_for(phase_);
  options.propagation = engine::Propagation::automatic;
  options.order = engine::Order::automatic;
  options.threads = 1;
  options.node_limit = std::min(nodes_each_, nodes_left_);
  First first = find_first(choices, options);
  // Setting up is work too, even when the proof takes no node.
  nodes_left_ -= std::min(nodes_left_, std::max<std::uint64_t>(first.statistics.nodes, choices.classes()));
  run_.count(first.statistics);
  run_.report(phase_);
  return first;
}

}  // namespace horario::detail
