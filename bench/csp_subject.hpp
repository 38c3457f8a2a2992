// A binary CSP, for the engine's public interface and for the peers.
#pragma once

#include "subject.hpp"

namespace horario::bench {

[[nodiscard]] SharedSubject csp_subject(BinaryCsp csp);

/// Its `solve` visits every solution, and its check is that there are `solutions`.
[[nodiscard]] SharedSubject counting_subject(BinaryCsp csp, std::uint64_t solutions);

}  // namespace horario::bench
