#include "itc/solve/neighbourhood.hpp"

namespace horario::detail::itc {
namespace {

constexpr std::size_t most_lifted = 5;
constexpr std::uint32_t chance_of_student = 25;  // In percent.
constexpr std::uint32_t chance_to_displace = 25;
/// Students are kept cooler than classes, since each adds only a little to the cost.
constexpr double student_heat = 0.5;
constexpr std::uint32_t chance_to_trade = 10;
constexpr std::size_t most_traded = 24;
constexpr auto refuse = [](Id) { return false; };

}  // namespace

Neighbourhood::Neighbourhood(Board& board, Sectioning& sectioning)
    : board_(board), sectioning_(sectioning), known_(board.choices().size()) {
  const std::vector<Choice> choices = board.choices();
  for (Id id = 0; id < choices.size(); ++id) {
    cost_ += board.cost_of(id, choices[id]);
    board.lift(id);
    if (board.openings(id).size() > 1 || board.openings(id).front().rooms.size() > 1) movable_.push_back(id);
  }
  for (Id id = 0; id < choices.size(); ++id) board.place(id, choices[id]);
  if (sectioning.movable() != 0) student_percent_ = movable_.empty() ? 100 : chance_of_student;
}

double Neighbourhood::typical_penalty() const {
  const Problem& problem = board_.problem;
  const auto mean = [](const auto& for_each) {
    double sum = 0;
    double count = 0;
    for_each([&](const auto& items) {
      for (const auto& item : items) {
        sum += item.penalty;
        count += item.penalty > 0 ? 1 : 0;
      }
    });
    return sum / std::max(count, 1.0);
  };
  const auto of_classes = [&](auto list) {
    return mean([&](auto add) {
      for (const Class& entry : problem.classes) add(entry.*list);
    });
  };
  const auto weight = [](Cost cost) { return static_cast<double>(cost); };
  // Students come in groups, so one clash costs several conflicts.
  return std::max({1.0, weight(problem.weights.time) * of_classes(&Class::times),
                   weight(problem.weights.room) * of_classes(&Class::rooms),
                   weight(problem.weights.distribution) * mean([&](auto add) { add(problem.distributions); }),
                   problem.students.empty() ? 0 : 3 * weight(problem.weights.student)});
}

Cost Neighbourhood::cost_now(Id id) {
  if (!known_[id]) known_[id] = board_.cost_of(id, board_.choices()[id]);
  return *known_[id];
}

void Neighbourhood::moved(Id id) {
  const Ties& ties = board_.ties[id];
  known_[id].reset();
  for (const Edge& edge : ties.edges) known_[edge.other].reset();
  for (const Link& link : ties.soft_links) known_[link.other].reset();
  for (const Distribution* set : ties.soft_sets)
    for (const Id other : set->classes) known_[other].reset();
}

/// A room that clashes with nothing and costs at most `most`: often the `usual` one, else a cheap one. None
/// if there is none.
Id Neighbourhood::free_room(Id id, const Board::Opening& opening, Id usual, Cost most, Random& random) const {
  const auto is_free = [&](Id room) {
    return board_.room_clashes(id, board_.seat_for(id, {opening.time, room}), refuse);
  };
  const auto affordable = std::partition_point(opening.rooms.begin(), opening.rooms.end(),
                                               [&](Id room) { return board_.room_cost(id, room) <= most; });
  const auto count = static_cast<std::size_t>(affordable - opening.rooms.begin());
  if (count > 1 && random.below(2) == 0 &&
      std::find(opening.rooms.begin(), affordable, usual) != affordable && is_free(usual))
    return usual;
  const std::size_t start = random.below(2) == 0 ? 0 : random.below(count);
  for (std::size_t i = 0; i < count; ++i)
    if (const Id room = opening.rooms[start + i - (start + i < count ? 0 : count)]; is_free(room))
      return room;
  return none;
}

void Neighbourhood::move(Id id, Random& random, Cost allowance) {
  const std::vector<Board::Opening>& openings = board_.openings(id);
  const Board::Opening& opening = openings[random.below(openings.size())];
  const Cost most = cost_now(id) + allowance;
  if (opening.cost > most && board_.ties[id].soft_sets.empty()) return;
  if (!board_.time_clashes(id, opening.span, refuse)) return;
  const Choice old = board_.choices()[id];
  const Choice choice{opening.time,
                      free_room(id, opening, old.room, std::max<Cost>(most - opening.cost, 0), random)};
  if (choice.room == none || choice == old) return;
  const Cost cost = board_.cost_of(id, choice);
  if (cost > most || board_.broken_set(id, opening.span) != nullptr) return;
  cost_ += cost - cost_now(id);
  board_.lift(id);
  board_.place(id, choice);
  moved(id);
  known_[id] = cost;
}

/// Places a lifted class for at most `most`, trying first its own time and then the one that was vacated.
std::optional<Cost> Neighbourhood::reseat(Id id, Choice old, const Span& vacated, Cost most, Random& random) {
  const auto attempt = [&](const Board::Opening& opening) -> std::optional<Cost> {
    if (opening.cost > most || !board_.time_clashes(id, opening.span, refuse)) return std::nullopt;
    const Choice choice{opening.time, free_room(id, opening, old.room, most - opening.cost, random)};
    if (choice.room == none) return std::nullopt;
    const Cost cost = board_.cost_of(id, choice);
    if (cost > most || board_.broken_set(id, opening.span) != nullptr) return std::nullopt;
    board_.place(id, choice);
    return cost;
  };
  const std::vector<Board::Opening>& openings = board_.openings(id);
  for (const Board::Opening& opening : openings)
    if (opening.time == old.time ||
        (opening.span.start == vacated.start && opening.span.days == vacated.days))
      if (const auto cost = attempt(opening)) return cost;
  const std::size_t start = random.below(openings.size());
  for (std::size_t i = 0; i < openings.size(); ++i)
    if (const auto cost = attempt(openings[start + i - (start + i < openings.size() ? 0 : openings.size())]))
      return cost;
  return std::nullopt;
}

const Board::Opening& Neighbourhood::opening_now(Id id) const {
  const std::vector<Board::Opening>& openings = board_.openings(id);
  return *std::partition_point(openings.begin(), openings.end(), [&](const Board::Opening& opening) {
    return opening.time < board_.choices()[id].time;
  });
}

void Neighbourhood::list(Id id) {
  if (std::none_of(lifted_.begin(), lifted_.end(), [id](const auto& entry) { return entry.first == id; }))
    lifted_.emplace_back(id, board_.choices()[id]);
}

/// Returns the change in cost.
Cost Neighbourhood::lift_listed() {
  Cost change = 0;
  for (const auto& [id, was] : lifted_) {
    change -= id == lifted_.front().first ? cost_now(id) : board_.cost_of(id, was);
    board_.lift(id);
  }
  return change;
}

void Neighbourhood::finish(bool kept, Cost change) {
  if (kept) cost_ += change;
  for (const auto& [id, was] : lifted_) {
    if (kept) {
      moved(id);
    } else {
      if (board_.placed(id)) board_.lift(id);
      board_.place(id, was);
    }
  }
}

/// A Kempe chain between two rooms. It moves classes that must share a room, which no single move can.
void Neighbourhood::trade_rooms(Id id, Random& random, Cost allowance) {
  const std::vector<Id>& options = opening_now(id).rooms;
  const Id from = board_.seat(id).room;
  const Id to = board_.problem.classes[id].rooms[options[random.below(options.size())]].room;
  if (to == none || to == from) return;
  lifted_.assign(1, {id, board_.choices()[id]});
  traded_.clear();
  Cost dearer = 0;
  const bool heed_preferences = random.below(2) == 0;
  while (traded_.size() < lifted_.size()) {
    const auto [next, was] = lifted_[traded_.size()];
    const Seat& seat = board_.seat(next);
    const Id target = seat.room == from ? to : from;
    const std::vector<Id>& rooms = opening_now(next).rooms;
    const auto room = std::find_if(rooms.begin(), rooms.end(), [&, self = next](Id r) {
      return board_.problem.classes[self].rooms[r].room == target;
    });
    if (room == rooms.end() || lifted_.size() > most_traded) return;
    traded_.push_back({was.time, *room});
    dearer += board_.room_cost(next, *room) - board_.room_cost(next, was.room);
    board_.for_each_overlapping_in(target, seat.span, [this](Id other) { list(other); });
    const auto bring = [&](const Link& link) {
      if (link.type == Type::same_room && board_.seat(link.other).room == seat.room) list(link.other);
    };
    std::for_each(board_.ties[next].room_links.begin(), board_.ties[next].room_links.end(), bring);
    if (heed_preferences)
      std::for_each(board_.ties[next].soft_links.begin(), board_.ties[next].soft_links.end(), bring);
  }
  if (dearer > allowance + cost_now(id)) return;

  Cost change = lift_listed();
  bool kept = true;
  for (std::size_t i = 0; kept && i < lifted_.size(); ++i) {
    const Id next = lifted_[i].first;
    const Seat seat = board_.seat_for(next, traded_[i]);
    kept = board_.time_clashes(next, seat.span, refuse) && board_.room_clashes(next, seat, refuse);
    change += board_.cost_of(next, traded_[i]);
    board_.place(next, traded_[i]);
  }
  finish(kept && change <= allowance, change);
}

void Neighbourhood::displace(Id id, Random& random, Cost allowance) {
  const std::vector<Board::Opening>& openings = board_.openings(id);
  const Choice old = board_.choices()[id];
  const Board::Opening& opening =
      random.below(4) == 0 ? opening_now(id) : openings[random.below(openings.size())];
  const Choice choice{
      opening.time,
      opening.rooms[std::min(random.below(opening.rooms.size()), random.below(opening.rooms.size()))]};
  // The displaced seldom gain, so a move that is poor in itself is not worth their search.
  const Cost most = cost_now(id) + 2 * allowance;
  if (choice == old || opening.cost + board_.room_cost(id, choice.room) > most) return;

  lifted_.assign(1, {id, old});
  const auto make_way = [this](Id other) {
    list(other);
    return lifted_.size() <= most_lifted;
  };
  const Seat seat = board_.seat_for(id, choice);
  if (!board_.time_clashes(id, seat.span, make_way) || !board_.room_clashes(id, seat, make_way)) return;
  // A class tied by a preference or a shared student may have to make way too.
  if (const Ties& ties = board_.ties[id]; lifted_.size() == 1 || random.below(4) == 0) {
    for (const Link& link : ties.soft_links)
      if (lifted_.size() < 3 && !link.holds(seat, board_.seat(link.other))) list(link.other);
    for (const Edge& edge : ties.edges)
      if (lifted_.size() < 3 && edge.unreachable + edge.overlapping > allowance &&
          board_.unreachable(seat, board_.seat(edge.other)))
        list(edge.other);
    if (const Distribution* set = board_.broken_set(id, seat.span))
      list(set->classes[random.below(set->classes.size())]);
  }

  const Span vacated = board_.seat(id).span;
  Cost change = lift_listed();
  change += board_.cost_of(id, choice);
  bool kept = change <= allowance && board_.broken_set(id, seat.span) == nullptr;
  if (kept) board_.place(id, choice);
  for (std::size_t i = 1; kept && i < lifted_.size(); ++i) {
    const auto cost = reseat(lifted_[i].first, lifted_[i].second, vacated, allowance - change, random);
    kept = cost.has_value();
    change += cost.value_or(0);
  }
  finish(kept, change);
}

void Neighbourhood::step(Random& random, double allowance) {
  ++steps;
  if (random.below(100) < student_percent_) {
    touched_.clear();
    cost_ += sectioning_.step(random, allowance * student_heat, touched_);
    for (const Id id : touched_) known_[id].reset();
  } else if (const Id id = movable_[random.below(movable_.size())]; random.below(100) < chance_to_displace) {
    displace(id, random, static_cast<Cost>(allowance));
  } else if (random.below(100) < chance_to_trade) {
    trade_rooms(id, random, static_cast<Cost>(allowance));
  } else {
    move(id, random, static_cast<Cost>(allowance));
  }
}

}  // namespace horario::detail::itc
