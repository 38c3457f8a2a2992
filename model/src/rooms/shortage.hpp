// Counting rooms: classes that can use only some rooms cannot outnumber them at any moment.
#pragma once

#include <functional>
#include <optional>

#include "rooms/room_book.hpp"

namespace horario::detail {

/// Receives some rooms, and classes that run in one same week and suit no other room.
using PoolSink = std::function<void(std::span<const Id>, std::span<const Var>)>;

/// The rooms of each kind of class, where more classes than rooms depend on them.
void for_each_pool(const RoomBook& book, const PoolSink& sink);

/// The last minute of a block's first meeting, on its first day.
[[nodiscard]] Meeting last_moment(const Block& block);

struct Shortage {
  std::vector<Var> classes;
  std::vector<Id> rooms;  ///< None, if no room suits the one class.
  std::size_t turns = 0;  ///< At most so many of the classes fit in one room.
};

/// A proof that there are too few rooms, if counting gives one.
[[nodiscard]] std::optional<Shortage> find_shortage(const RoomBook& book);

/// Why the rooms do not suffice for `part`, which can be solved without them.
[[nodiscard]] std::string narrate_shortage(const Choices& part);

}  // namespace horario::detail
