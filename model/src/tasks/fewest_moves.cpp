// Implicit hitting sets. A core is a set of homes that cannot all be kept, so every timetable gives up one of
// each, and the lightest set that does so is a lower bound. When the rest can be kept, it is also the answer.
// Where the engine cannot tell, eviction under a falling limit on moves closes in from above.
#include "tasks/fewest_moves.hpp"

#include "instance/encoding.hpp"
#include "search/backtracking.hpp"
#include "search/eviction.hpp"
#include "tasks/conflict.hpp"
#include "tasks/hitting_set.hpp"

namespace horario::detail {
namespace {

class MoveSearch {
 public:
  MoveSearch(const Instance& instance, const Homes& homes, std::vector<Place>& best, Run& run, double share)
      : instance_(instance),
        homes_(homes),
        best_(best),
        run_(run),
        cores_with_(homes.list.size()),
        work_(static_cast<std::uint64_t>(share * (3e6 + 300.0 * instance.events))) {
    for (const Home& home : homes.list) weights_.push_back(home.sections);
    if (instance.times.size() > Times::most_for_many_solves) work_ = 0;
  }

  FewestMoves run() && {
    if (!proved()) {
      if (!instance_.native()) squeeze(1);
      learn_cores();
    }
    // Whether one more move can be saved is partly luck, so it starts afresh a few times.
    constexpr int fresh_starts = 4;
    for (int start = 0; start < fresh_starts && !proved() && !run_.stopped(); ++start) squeeze(8);
    FewestMoves fewest{proved(), std::vector<Place>(instance_.events, {no_time, any_room})};
    // A lightest hitting set has no use for a home that is in no core.
    for (Id id = 0; id < homes_.list.size(); ++id)
      if (const Home& home = homes_.list[id];
          home.is(best_[home.event]) && (cores_with_[id] == 0 || !fewest.proved))
        fewest.held[home.event] = {home.alike.empty() ? home.place.time : no_time, home.place.room};
    return fewest;
  }

 private:
  [[nodiscard]] bool proved() const { return homes_.moves(best_) == bound_; }
  [[nodiscard]] bool spent() const { return work_ == 0 || run_.stopped(); }

  void squeeze(std::uint64_t effort) {
    Eviction eviction(instance_, {best_}, run_.next_seed(), &homes_);
    while (!proved()) {
      eviction.limit_moves(homes_.moves(best_) - 1);
      if (eviction.run(effort * (100 + 20 * std::uint64_t{homes_.moves(best_)}), run_) != 0) return;
      best_ = eviction.places();
    }
  }

  void learn_cores() {
    // What can be seated at home together needs no constraints while it stays there.
    seated_ = Eviction(instance_, {homes_.guide}, 0).places();
    for (bool learning = true; learning;) {
      const HittingSet released = hit_all(cores_, weights_, steps_);
      if (!released.lightest) return;
      bound_ = released.weight;
      const std::size_t known = cores_.size();
      if (!proved()) complete(released.chosen);
      learning = cores_.size() > known;
    }
  }

  /// Gives up further homes, learning a core for each, until there is a timetable.
  void complete(std::vector<bool> released) {
    const auto rarer = [&](Id a, Id b) {
      return cores_with_[a] * weights_[b] < cores_with_[b] * weights_[a];
    };
    while (!spent()) {
      Core kept;
      std::vector<Presence> presence(instance_.events, Presence::active);
      for (Id id = 0; id < homes_.list.size(); ++id) {
        if (released[id]) continue;
        kept.push_back(id);
        const auto& [event, place, sections, alike] = homes_.list[id];
        if (place.time != no_time && alike.empty() && place.time == seated_[event].time &&
            (instance_.rooms_of(event).size() == 1 || place.room == seated_[event].room))
          presence[event] = Presence::settled;
      }
      Found found = attempt(presence, kept, 20'000);
      if (found.status == Status::solved && homes_.moves(found.places) < homes_.moves(best_))
        best_ = std::move(found.places);
      if (found.status != Status::impossible) return;
      Core core;
      for (const Event event : found.culprits)
        for (const Id id : homes_.of_event[event])
          if (!released[id]) core.push_back(id);
      if (core.empty()) return;
      add_core(found.culprits, std::move(core));
      released[*std::max_element(cores_.back().begin(), cores_.back().end(), rarer)] = true;
    }
  }

  /// Shrinks it first, among the events that were blamed.
  void add_core(std::span<const Event> blamed, Core core) {
    std::vector<Presence> presence(instance_.events, Presence::absent);
    for (const Event event : blamed) presence[event] = Presence::active;
    const auto trial = [&](std::span<const Id> kept) { return attempt(presence, kept, 2'000).status; };
    cores_.push_back(shrink(std::move(core), trial, [this] { return spent(); }).members);
    for (const Id id : cores_.back()) ++cores_with_[id];
  }

  /// Solves with the homes `kept` as assumptions.
  Found attempt(std::span<const Presence> presence, std::span<const Id> kept, std::uint64_t nodes) {
    Encoding encoding(instance_, {.presence = presence});
    encoding.hint(best_);
    std::vector<engine::Assumption> assumptions;
    for (const Id id : kept)
      homes_.list[id].for_each_wish(encoding, [&](Var var, ValueSet values) {
        assumptions.push_back({var, std::move(values)});
      });
    const std::uint64_t size = encoding.problem.variables();
    // A node takes far longer where propagators do the work.
    const std::uint64_t slowness = instance_.native() ? 1 : 16;
    const engine::Result result =
        run_.solve(encoding, std::min(nodes, work_ / slowness) + 2 * size,
                   instance_.native() ? engine::Order::automatic : engine::Order::wdeg, assumptions);
    const std::uint64_t work = (result.statistics.nodes + size + instance_.events / 8) * slowness;
    work_ -= std::min(work_, work * (1 + instance_.times.size() / 1024));
    return read_result(encoding, result);
  }

  const Instance& instance_;
  const Homes& homes_;
  std::vector<Place>& best_;
  Run& run_;
  std::vector<Place> seated_;
  std::vector<Core> cores_;
  std::vector<std::uint32_t> cores_with_;
  std::vector<std::uint32_t> weights_;
  std::uint32_t bound_ = 0;
  std::uint64_t work_;
  std::uint64_t steps_ = 30'000'000;
};

}  // namespace

FewestMoves find_fewest_moves(const Instance& instance, const Homes& homes, std::vector<Place>& places,
                              Run& run, double share) {
  run.begin("repairing");
  return MoveSearch(instance, homes, places, run, share).run();
}

}  // namespace horario::detail
