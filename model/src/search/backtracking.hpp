// The engine's search on an instance. Unlike eviction, it can prove that there is no timetable.
#pragma once

#include "search/run.hpp"

namespace horario::detail {

[[nodiscard]] Found read_result(const Encoding& encoding, const engine::Result& result);

/// Solves the native constraints alone, with `nodes` for each of a few rounds. If all are native and no
/// constraint is tightened, `nodes` is ignored. Each `deal` tightens differently.
[[nodiscard]] Found solve_native(const Instance& instance, Run& run, std::uint64_t nodes, std::uint64_t deal);

/// Solves every constraint on `events` alone, trying `hints` first. It gets `nodes`, or if that is more, as
/// many as `work` pays for.
[[nodiscard]] Found solve_among(const Instance& instance, std::span<const Event> events,
                                std::span<const Place> hints, Run& run, std::uint64_t nodes,
                                std::uint64_t work);

}  // namespace horario::detail
