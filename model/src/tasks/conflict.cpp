#include "tasks/conflict.hpp"

namespace horario::detail {

Conflict shrink(std::vector<Id> ranked, const Trial& trial, const std::function<bool()>& spent) {
  // Drops runs, longer after a success and shorter after a failure. That takes one trial an item when all are
  // needed, and a logarithm's worth to cross a long innocent stretch.
  bool minimal = true;
  std::size_t untested = ranked.size();
  for (std::size_t step = 1; untested > 0 && !spent();) {
    step = std::min(step, untested);
    std::vector<Id> fewer = ranked;
    const auto end = fewer.begin() + static_cast<std::ptrdiff_t>(untested);
    fewer.erase(end - static_cast<std::ptrdiff_t>(step), end);
    const Status status = fewer.empty() ? Status::solved : trial(fewer);
    if (status == Status::impossible) {
      ranked = std::move(fewer);
      untested -= step;
      step *= 2;
    } else if (step > 1) {
      step /= 2;
    } else {
      minimal = minimal && status == Status::solved;
      --untested;
    }
  }
  sort_unique(ranked);
  return {std::move(ranked), minimal && untested == 0};
}

Conflict find_conflict(Id count, std::span<const Id> culprits, const Trial& trial,
                       const std::function<bool()>& spent) {
  std::vector<Id> ranked;
  std::vector<bool> taken(count);
  const auto take = [&](Id id) {
    if (!taken[id]) ranked.push_back(id);
    taken[id] = true;
  };
  std::for_each(culprits.begin(), culprits.end(), take);
  const std::size_t suspects = ranked.size();
  for (Id id = 0; id < count; ++id) take(id);
  // Doubling finds a short impossible prefix.
  for (std::size_t size = 1; size < ranked.size() && !spent();) {
    if (trial(std::span(ranked).first(size)) == Status::impossible) ranked.resize(size);
    size = size < suspects ? std::min(2 * size, suspects) : 2 * size;
  }
  return shrink(std::move(ranked), trial, spent);
}

}  // namespace horario::detail
