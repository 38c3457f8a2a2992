// The sets of events and constraints on which a counting proof is worth a try.
#pragma once

#include <map>

#include "instance/linear_model.hpp"

namespace horario::detail {

/// So few events can be counted, or searched, all at once from the start.
inline constexpr std::uint64_t most_small_events = 24;
[[nodiscard]] inline bool is_small(const Instance& instance) { return instance.events <= most_small_events; }

/// Which constraints a count heeds. Each further one tells alike events apart, which makes them harder to
/// count.
enum class Breadth : std::uint8_t { rules, people, own, rooms, all };

/// In the order in which they are tried.
struct Count {
  Breadth breadth;
  std::size_t size;
  std::vector<Event> events;

  friend auto operator<=>(const Count&, const Count&) = default;
};

/// Those within the hard constraints on one of the `hardest` events, each with that constraint. More `effort`
/// adds broader ones.
[[nodiscard]] std::map<Count, Origin> counts_around(const Instance& instance, std::span<const Event> hardest,
                                                    std::uint64_t effort);

[[nodiscard]] LinearModel model_to_count(const Instance& instance, const Count& what, Origin own);

}  // namespace horario::detail
