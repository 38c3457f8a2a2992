// One solver on one instance with one seed: timed, repeated if short, and verified.
#pragma once

#include "ledger.hpp"
#include "subject.hpp"

namespace horario::bench {

/// Times are CPU seconds.
struct Measurement {
  engine::Status status = engine::Status::unknown;  ///< Unknown is a time-out.
  double total = 0;
  double setup = 0;
  std::optional<engine::Statistics> statistics;
  std::optional<double> peak_bytes;
};

struct Limits {
  double time_limit;
  double min_time;
};

// Both throw std::runtime_error on a wrong answer.
[[nodiscard]] Measurement measure_horario(const Subject& subject, Ledger& ledger, engine::Options options,
                                          Limits limits);
[[nodiscard]] Measurement measure_peer(const Subject& subject, Ledger& ledger, const Peer& peer,
                                       unsigned seed, Limits limits);

}  // namespace horario::bench
