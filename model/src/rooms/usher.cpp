#include "rooms/usher.hpp"

#include <horario/engine/detail/search/eviction.hpp>

#include "rooms/seating.hpp"
#include "solve/encoding.hpp"

namespace horario::detail {
namespace {

class Usher {
 public:
  Usher(const RoomBook& book, std::span<const Value> times, std::uint64_t seed)
      : book_(book),
        choices_(book.choices()),
        times_(times),
        seating_(book),
        queue_(times.size()),
        random_(seed),
        rivals_(times.size()),
        uses_of_(times.size()),
        held_(times.size()) {
    link_rivals();
    for_each_limit(choices_, [this](std::uint32_t most, std::vector<engine::Use> uses) {
      for (Id use = 0; use < uses.size(); ++use) uses_of_[uses[use].var].emplace_back(limits_.size(), use);
      limits_.emplace_back(most, std::move(uses));
    });
    // The first times obey the hard house rules, so they still hold if their classes change room alone.
    for (const Rule& rule : choices_.semester().rules)
      for (const Ids& course : rule.courses)
        for (const Id section : course)
          if (!rule.cost) held_[choices_.class_of(section)] = true;
  }

  std::optional<Plan> run(std::uint64_t patience, Rounds& rounds, std::vector<Var>& waiting) {
    seat_at_first_times();
    // Where every class has a room at its first time, those times are valid however their weeks pair up.
    if (!queue_.waiting.empty()) evict_clashes();
    engine::Statistics batch;
    const auto stop = [&] {
      if (++batch.nodes < 64) return false;
      rounds.record(std::exchange(batch, {}));
      return rounds.spent();
    };
    queue_.run(
        patience, random_, [this](Var var) { place(var); }, stop);
    rounds.record(batch);
    waiting = queue_.waiting;
    return waiting.empty() ? std::optional(seating_.plan()) : std::nullopt;
  }

 private:
  struct Offer {
    Value value = engine::no_value;
    Id room = no_room;
    std::uint64_t weight = ~std::uint64_t{0};
  };

  [[nodiscard]] Value time_of(Var var) const { return seating_.plan().values[var]; }
  [[nodiscard]] bool overlaps(Value value, Var other) const {
    return time_of(other) != engine::no_value && choices_.overlap()(value, time_of(other));
  }

  void link_rivals() {
    const GroupSink link = [this](std::span<const Var> group) {
      for (const Var a : group)
        for (const Var b : group)
          if (a != b) rivals_[a].push_back(b);
    };
    for_each_resource_group(choices_, link);
    for_each_dealt_group(choices_, link);
    for (std::vector<Var>& rivals : rivals_) {
      std::sort(rivals.begin(), rivals.end());
      rivals.erase(std::unique(rivals.begin(), rivals.end()), rivals.end());
    }
  }

  /// Old rooms go first, and then the classes with the fewest rooms to choose from.
  void seat_at_first_times() {
    std::vector<Var> rest;
    for (Var var = 0; var < times_.size(); ++var) {
      const Id old = book_.demand(var).old_room;
      if (book_.demand(var).weeks == 0)
        seating_.seat(var, times_[var], no_room);
      else if (old != no_room && book_.stays(var, times_[var]) && seating_.free(var, times_[var], old))
        seating_.seat(var, times_[var], old, queue_.weights[var] *= 4);
      else
        rest.push_back(var);
    }
    std::stable_sort(rest.begin(), rest.end(),
                     [this](Var a, Var b) { return book_.suitable(a).size() < book_.suitable(b).size(); });
    for (const Var var : rest) {
      const Id room = seating_.best_room(var, times_[var], book_.demand(var).old_room);
      if (room == no_room)
        queue_.waiting.push_back(var);
      else
        seating_.seat(var, times_[var], room, queue_.weights[var]);
    }
  }

  void evict_clashes() {
    for (Var var = 0; var < times_.size(); ++var)
      if (time_of(var) != engine::no_value) evict_rivals(var, time_of(var));
  }

  void evict(Var var) {
    seating_.unseat(var);
    queue_.waiting.push_back(var);
  }

  void evict_rivals(Var var, Value value) {
    for (const Var rival : rivals_[var])
      if (overlaps(value, rival)) evict(rival);
  }

  [[nodiscard]] bool within_limits(Var var, Value value) const {
    for (const auto& [limit, mine] : uses_of_[var]) {
      const auto& [most, uses] = limits_[limit];
      if (!uses[mine].values.contains(value)) continue;
      // The uses of one course are next to each other.
      std::uint32_t courses = 0;
      std::uint32_t last = ~0U;
      for (const engine::Use& use : uses)
        if (use.values.contains(use.var == var ? value : time_of(use.var)) &&
            std::exchange(last, use.item) != use.item)
          ++courses;
      if (courses > most) return false;
    }
    return true;
  }

  /// Replaces `best` if some room at `value` evicts less.
  void consider(Var var, Value value, Offer& best) {
    std::uint64_t toll = 0;
    for (const Var rival : rivals_[var]) toll += overlaps(value, rival) ? queue_.weights[rival] : 0;
    if (toll >= best.weight || !within_limits(var, value)) return;
    for (const Id room : book_.suitable(var)) {
      const std::uint64_t weight = toll + seating_.crowd(var, value, room);
      if (weight >= best.weight || book_.closed(room, value)) continue;
      best = {value, room, weight};
      if (weight == toll) return;
    }
  }

  void place(Var var) {
    blocks_.clear();
    if (held_[var])
      blocks_.push_back(times_[var]);
    else
      book_.open_to(var).for_each([this](Value value) { blocks_.push_back(value); });
    Offer best;
    for (std::size_t left = blocks_.size(); left > 0 && best.weight > 0; --left) {
      std::swap(blocks_[random_.below(left)], blocks_[left - 1]);
      consider(var, blocks_[left - 1], best);
    }
    if (best.room == no_room) return queue_.waiting.push_back(var);
    const std::size_t before = queue_.waiting.size();
    evict_rivals(var, best.value);
    victims_.clear();
    seating_.for_each_blocker(var, best.value, best.room, [this](Var other) { victims_.push_back(other); });
    for (const Var victim : victims_) evict(victim);
    seating_.seat(var, best.value, best.room, queue_.weights[var] + queue_.waiting.size() - before);
  }

  const RoomBook& book_;
  const Choices& choices_;
  std::span<const Value> times_;
  Seating seating_;
  engine::detail::Eviction queue_;
  engine::detail::Random random_;
  std::vector<std::vector<Var>> rivals_;
  std::vector<std::pair<std::uint32_t, std::vector<engine::Use>>> limits_;
  std::vector<std::vector<std::pair<Id, Id>>> uses_of_;  ///< A limit, and one of its uses.
  std::vector<bool> held_;                               ///< To their first time.
  std::vector<Value> blocks_;
  std::vector<Var> victims_;
};

}  // namespace

std::optional<Plan> usher(const RoomBook& book, std::span<const Value> times, std::uint64_t patience,
                          Rounds& rounds, std::vector<Var>& waiting) {
  return Usher(book, times, rounds.next({}).seed).run(patience, rounds, waiting);
}

}  // namespace horario::detail
