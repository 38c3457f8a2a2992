// The quick way to rooms: eviction repair over (block, room) placements. It proves nothing.
#pragma once

#include <optional>

#include "rooms/room_book.hpp"
#include "solve/rounds.hpp"

namespace horario::detail {

/// Seats every class, starting from `times`, which must be valid but for rooms. Gives up after `patience`
/// steps without progress, and then lists the classes that still wait in `waiting`.
[[nodiscard]] std::optional<Plan> usher(const RoomBook& book, std::span<const Value> times,
                                        std::uint64_t patience, Rounds& rounds, std::vector<Var>& waiting);

}  // namespace horario::detail
