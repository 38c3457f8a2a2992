#include "search/backtracking.hpp"

#include "instance/encoding.hpp"

namespace horario::detail {
namespace {

/// Tightened constraints are cheap and nearly always enough. One is loosened only when it is in the way.
class Loosening {
 public:
  Loosening(const Instance& instance, Run& run, std::uint64_t nodes, std::uint64_t deal)
      : instance_(instance), run_(run), nodes_(nodes), deal_(deal) {
    if (instance.native() && !instance.tightens()) nodes_.reset();
  }

  /// The last attempt is on the exact encoding.
  Found run() && {
    if (!attempt() &&
        !(loosen(std::span(blamed_).first(std::min(blamed_.size(), hardest)), 1) && attempt()) &&
        loosen({}, 0))
      attempt();
    return std::move(found_);
  }

 private:
  static constexpr std::size_t hardest = 16;
  /// Each refutation costs a whole round, so when they keep coming everything is loosened at once.
  static constexpr int most_refutations = 64;

  /// Solves, loosening the constraints whose tightening is refuted. False if only its own nodes ran out.
  bool attempt() {
    for (int refutations = 1;; ++refutations) {
      Encoding encoding(instance_, {.native_only = true, .loose = &loose_, .deal = deal_});
      const engine::Result result = run_.solve_slow(encoding, nodes_);
      if (result.status != Status::unknown || !result.culprits.empty())
        found_ = read_result(encoding, result);
      if (result.status == Status::solved) return true;
      blamed_ = encoding.blame(result.culprits, false);
      if (result.status == Status::unknown) return run_.spent();
      // Tightening only keeps apart events that both have alternatives. A core with no such pair is a proof.
      if (blamed_.empty() || !loosen(blamed_, 2)) return true;
      found_.status = Status::unknown;
      if (run_.spent()) return true;
      if (refutations == most_refutations) loosen({}, 0);
    }
  }

  /// False if all that `events` have a part in were loose already.
  bool loosen(std::span<const Event> events, int least) {
    std::vector<bool> listed(instance_.events);
    for (const Event event : events) listed[event] = true;
    const std::size_t before = loose_.size();
    for (const auto& constraints : instance_.constraints) constraints->list_tightened(listed, least, loose_);
    sort_unique(loose_);
    return loose_.size() > before;
  }

  const Instance& instance_;
  Run& run_;
  Run::Nodes nodes_;
  std::uint64_t deal_;
  std::vector<Origin> loose_;
  std::vector<Event> blamed_;  ///< The last culprits, without those that witnesses stand for.
  Found found_;
};

}  // namespace

Found read_result(const Encoding& encoding, const engine::Result& result) {
  if (result.status == Status::solved) return {result.status, encoding.read(result.values)};
  return {result.status, {}, encoding.blame(result.culprits)};
}

Found solve_native(const Instance& instance, Run& run, std::uint64_t nodes, std::uint64_t deal) {
  return Loosening(instance, run, nodes, deal).run();
}

Found solve_among(const Instance& instance, std::span<const Event> events, std::span<const Place> hints,
                  Run& run, std::uint64_t nodes, std::uint64_t work) {
  std::vector<Presence> presence(instance.events, Presence::absent);
  for (const Event event : events) presence[event] = Presence::active;
  Encoding encoding(instance, {.presence = presence});
  encoding.hint(hints);
  // A node visits the clauses of many of the variables, and to post them takes as long as some dozens.
  constexpr std::uint64_t nodes_to_post = 40;
  encoding.work_a_node += 500 + 20 * events.size() + encoding.problem.variables() / 2;
  run.slow_work += nodes_to_post * encoding.work_a_node;
  const engine::Result result =
      run.solve_slow(encoding, std::max(nodes, work / encoding.work_a_node), engine::Order::wdeg);
  return read_result(encoding, result);
}

}  // namespace horario::detail
