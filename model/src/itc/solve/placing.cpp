#include "itc/solve/placing.hpp"

#include <numeric>

namespace horario::detail::itc {

Placing::Placing(Board& board, Random& random)
    : board_(board), random_(random), queue_(board.choices().size()), left_(board.choices().size()) {
  for (Id id = 0; id < left_.size(); ++id) queue_.waiting.push_back(id);
  victims_.reserve(left_.size());
}

Id Placing::lone_victim(const Distribution& set, Id id, const Span& span) {
  Id best = none;
  for (const Id other : set.classes)
    if (other != id && board_.placed(other) &&
        (best == none || queue_.weights[other] < queue_.weights[best]) &&
        board_.amount(set, id, &span, other) == 0)
      best = other;
  return best;
}

Choice Placing::choose(Id id) {
  const std::vector<Board::Opening>& openings = board_.openings(id);
  Choice best = left_[id];
  std::uint64_t least = ~std::uint64_t{0};
  std::uint64_t score = 0;
  const auto weigh = [&](Id other) { return (score += queue_.weights[other]) < least; };
  // Starting anywhere breaks ties at random.
  const std::size_t start = random_.below(openings.size());
  // Two linked classes can evict each other for ever if every way out evicts a third as well.
  if (random_.below(100) == 0)
    return {openings[start].time, openings[start].rooms[random_.below(openings[start].rooms.size())]};
  for (std::size_t i = 0; i < openings.size() && least != 0; ++i) {
    const Board::Opening& opening = openings[(start + i) % openings.size()];
    score = 0;
    if (!board_.time_clashes(id, opening.span, weigh)) continue;
    if (const Distribution* set = board_.broken_set(id, opening.span)) {
      const Id victim = lone_victim(*set, id, opening.span);
      score += victim != none ? queue_.weights[victim] : 2 * queue_.weights[id];
    }
    const std::uint64_t of_time = score;
    const std::size_t first_room = random_.below(opening.rooms.size());
    for (std::size_t r = 0; r < opening.rooms.size() && of_time < least; ++r) {
      const Choice choice{opening.time, opening.rooms[(first_room + r) % opening.rooms.size()]};
      score = of_time;
      if (!board_.room_clashes(id, board_.seat_for(id, choice), weigh) || (choice == left_[id] && score != 0))
        continue;
      best = choice;
      least = score;
    }
  }
  return best;
}

void Placing::place(Id id, Choice choice) {
  ++steps;
  const Seat seat = board_.seat_for(id, choice);
  victims_.clear();
  const auto list = [this](Id other) {
    victims_.push_back(other);
    return true;
  };
  board_.time_clashes(id, seat.span, list);
  board_.room_clashes(id, seat, list);
  for (const Id victim : victims_) evict(victim);
  // An opening breaks no set when its class is alone, so this ends.
  while (const Distribution* set = board_.broken_set(id, seat.span)) {
    const Id victim = lone_victim(*set, id, seat.span);
    evict(victim != none ? victim : set->classes[random_.below(set->classes.size())]);
  }
  board_.place(id, choice);
}

void Placing::evict(Id id) {
  if (!board_.placed(id)) return;
  left_[id] = board_.choices()[id];
  board_.lift(id);
  queue_.waiting.push_back(id);
}

std::vector<Id> Placing::hardest(std::size_t count) const {
  std::vector<Id> ids(left_.size());
  std::iota(ids.begin(), ids.end(), 0);
  std::stable_sort(ids.begin(), ids.end(),
                   [this](Id a, Id b) { return queue_.weights[a] > queue_.weights[b]; });
  ids.resize(std::min(count, ids.size()));
  return ids;
}

}  // namespace horario::detail::itc
