#include "search/backtracking.hpp"

namespace horario::detail {
namespace {

/// Tightened constraints are cheap and nearly always enough. One is loosened only when it is in the way.
class Loosening {
 public:
  Loosening(const Instance& instance, Run& run, Run::Nodes nodes, std::uint64_t deal)
      : instance_(instance), run_(run), nodes_(nodes), deal_(deal) {}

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

std::vector<Presence> presence_of(const Instance& instance, std::span<const Event> events) {
  std::vector<Presence> presence(instance.events, Presence::absent);
  for (const Event event : events) presence[event] = Presence::active;
  return presence;
}

}  // namespace

Found read_result(const Encoding& encoding, const engine::Result& result) {
  if (result.status == Status::solved) return {result.status, encoding.read(result.values)};
  return {result.status, {}, encoding.blame(result.culprits)};
}

Found solve_native(const Instance& instance, Run& run, Run::Nodes nodes, std::uint64_t deal) {
  return Loosening(instance, run, nodes, deal).run();
}

SearchAmong::SearchAmong(const Instance& instance, std::span<const Event> events)
    : presence_(presence_of(instance, events)),
      encoding_(instance, {.presence = presence_, .lazy = true}),
      propagators_work_(encoding_.work_a_node) {}

Found SearchAmong::solve(std::span<const Place> hints, Run& run, std::uint64_t nodes, std::uint64_t work) {
  constexpr std::uint64_t work_to_post = 100;  // For each variable.
  constexpr std::uint64_t work_to_start = 20;
  const std::uint64_t end = run.slow_work + work;
  encoding_.hint(hints);
  // What only a hard problem repays is left until a first call has not settled it.
  const bool is_hard = ++calls_ > 1 && encoding_.is_small();
  if (is_hard && calls_ == 2) encoding_.order_twins();
  for (;;) {
    if (is_hard) encoding_.add_counts();
    // A node visits the clauses of many of the variables.
    const Var variables = encoding_.problem.variables();
    encoding_.work_a_node = propagators_work_ + 500 + 20 * encoding_.events_present() + variables / 2;
    run.slow_work += work_to_post * (variables - std::exchange(variables_paid_, variables));
    run.slow_work += work_to_start * variables;
    const std::uint64_t affordable = (end - std::min(end, run.slow_work)) / encoding_.work_a_node;
    const engine::Result result = run.solve_slow(encoding_, std::max(nodes, affordable), engine::Order::wdeg);
    Found found = read_result(encoding_, result);
    if (found.status != Status::solved || !encoding_.post_broken(found.places)) return found;
    if (run.spent()) return {};
    encoding_.hint(found.places);
  }
}

}  // namespace horario::detail
