#include "ledger.hpp"

#include <algorithm>
#include <stdexcept>

namespace horario::bench {

Ledger::Ledger(engine::Status listed) : status_(listed) {}

void Ledger::enter(const std::string& solver, engine::Status status) {
  if (status == engine::Status::unknown || status == status_) return;
  if (status_ == engine::Status::solved)
    throw std::runtime_error("answered impossible, but " + source_ + " solvable");
  if (status_ == engine::Status::impossible)
    throw std::runtime_error("found a valid solution, but " + source_ + " impossible");
  status_ = status;
  source_ = solver + " found it";
}

void Ledger::peer_settled(double seconds) {
  fastest_peer_ = std::min(seconds, fastest_peer_.value_or(seconds));
}

double Ledger::peer_limit(double time_limit) const {
  constexpr double margin = 3, shortest = 0.2;
  return fastest_peer_ ? std::min(time_limit, std::max(margin * *fastest_peer_, shortest)) : time_limit;
}

}  // namespace horario::bench
