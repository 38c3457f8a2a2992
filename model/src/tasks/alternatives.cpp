#include "tasks/alternatives.hpp"

#include "search/journal.hpp"
#include "tasks/distance.hpp"
#include "tasks/first.hpp"

namespace horario::detail {
namespace {

constexpr std::string_view seeking = "seeking alternatives";
constexpr double most_assignments_to_list = 1e6;
constexpr std::size_t most_looks_to_list = 20'000;

struct Contender {
  Solution solution;
  Distance::Look look;
  std::uint32_t moves;
  double cost;
  std::size_t reach = 0;  ///< Its distance from those chosen, up to the one wanted.

  [[nodiscard]] bool beats(const Contender& other) const {
    return moves != other.moves ? moves < other.moves : cost < other.cost - 1e-6;
  }
};

class Alternatives {
 public:
  Alternatives(const Task& task, const Annealing& how, const Solution& best, Run& run)
      : task_(task),
        instance_(task.instance),
        how_(how),
        run_(run),
        distance_(instance_, task.roles),
        chosen_{contender(best)} {
    for (Event event = 0; event < instance_.events; ++event) sections_ += instance_.sections_in(event);
    // The sections that stay at home cannot tell two answers apart.
    wanted_ = std::max<std::size_t>(
        1, ((task.homes != nullptr ? task.homes->homeless + chosen_.front().moves : sections_) + 4) / 5);
  }

  void fill(Outcome& outcome) && {
    const Contender original = chosen_.front();
    const bool listed = list_all();
    bool refuted = false;
    while (chosen_.size() < run_.options.alternatives) {
      if (!listed) refuted = seek_one();
      if (reach() == 0) break;
      choose();
    }
    outcome.no_more_alternatives = reach() == 0 && (listed || refuted);
    outcome.optimal = outcome.optimal && !chosen_.front().beats(original);
    outcome.best = chosen_.front().solution;
    for (Contender& other : std::span(chosen_).subspan(1))
      outcome.alternatives.push_back(
          {std::move(other.solution), distance_.differing(other.look, chosen_.front().look)});
  }

 private:
  [[nodiscard]] std::uint32_t moves(std::span<const Place> places) const {
    return task_.homes != nullptr ? task_.homes->moves(places) : 0;
  }
  [[nodiscard]] Contender contender(const Solution& solution) const {
    return {solution, distance_.look(solution.places), moves(solution.places), task_.judge(solution)};
  }
  [[nodiscard]] Solution with_places(std::vector<Place> places) const {
    return {std::move(places), chosen_.front().solution.enrolments};
  }

  /// All that are chosen have the same number of moves.
  void offer(const Solution& solution) {
    Contender next = contender(solution);
    next.reach = wanted_;
    for (const Contender& other : chosen_)
      next.reach = std::min(next.reach, distance_.between(next.look, other.look));
    if (next.moves < chosen_.front().moves) {
      contenders_.clear();
      chosen_ = {std::move(next)};
    } else if (next.moves == chosen_.front().moves && next.reach > 0) {
      contenders_.push_back(std::move(next));
    }
  }

  [[nodiscard]] std::size_t reach() const {
    return contenders_.empty() ? 0 : std::ranges::max_element(contenders_, {}, &Contender::reach)->reach;
  }
  [[nodiscard]] bool wanting() const { return reach() < wanted_ && !run_.too_late_to_start(); }

  /// Takes the cheapest of the furthest offers.
  void choose() {
    const Contender next = *std::ranges::min_element(contenders_, [](const Contender& a, const Contender& b) {
      return a.reach != b.reach ? a.reach > b.reach : a.beats(b);
    });
    for (Contender& other : contenders_)
      other.reach = std::min(other.reach, distance_.between(other.look, next.look));
    std::erase_if(contenders_, [](const Contender& other) { return other.reach == 0; });
    chosen_.insert(std::ranges::find_if(chosen_, [&](const Contender& other) { return next.beats(other); }),
                   next);
  }

  /// Each section that leaves home is one item, whether its time or its room changes.
  void limit_moves(Encoding& encoding) const {
    if (task_.homes == nullptr) return;
    std::vector<engine::Use> uses;
    for (std::uint32_t item = 0; const Home& home : task_.homes->list)
      for (const std::uint32_t end = item + home.sections; item != end; ++item)
        home.for_each_wish(encoding, [&](Var var, const ValueSet& values) {
          uses.push_back({item, var, ValueSet::all(values.width()) -= values});
        });
    encoding.problem.at_most(chosen_.front().moves, std::move(uses));
  }

  [[nodiscard]] std::uint64_t nodes() const { return 200'000 + std::uint64_t{20} * instance_.events; }

  /// Offers the cheapest timetable of each look, if the instance is small. Returns whether none was left out.
  bool list_all() {
    double assignments = instance_.times.size() > Times::most_for_proofs ? forbidden : 1;
    for (Event event = 0; event < instance_.events; ++event)
      if (is_free(instance_, how_.held, event))
        assignments *= static_cast<double>(instance_.count_times(event) * instance_.rooms_of(event).size());
    if (assignments > most_assignments_to_list || run_.too_late_to_start()) return false;
    Encoding encoding(instance_, {.held = how_.held});
    limit_moves(encoding);
    Assignment assignment(instance_, chosen_.front().solution, Assignment::Use::proving, 0, how_.bias);
    Journal journal(assignment);
    std::map<Distance::Look, std::pair<double, std::vector<Place>>> cheapest;
    run_.begin(seeking);
    const engine::Result result = run_.enumerate(encoding, nodes(), [&](std::span<const Value> values) {
      const std::vector<Place> places = encoding.read(values);
      journal.move_to(places);
      auto& known = cheapest.try_emplace(distance_.look(places), forbidden, places).first->second;
      if (journal.cost() < known.first - 1e-6) known = {journal.cost(), places};
      return cheapest.size() < most_looks_to_list && !run_.stopped();
    });
    for (auto& [look, known] : cheapest)
      if (!run_.stopped()) offer(with_places(std::move(known.second)));
    return result.exhausted && !run_.stopped();
  }

  /// Offers what annealing finds when a section that looks as in a chosen timetable costs `tolls` tolls more.
  void anneal_away(const Solution& start, double tolls, double share) {
    // Repeating the whole of a chosen timetable costs a tenth more, so anything within a tenth may replace
    // it.
    const double toll = tolls * std::max(1.0, 0.1 * chosen_.front().cost / static_cast<double>(sections_));
    const Bias away = [&](Event event, Place place) {
      const auto repeats = [&](const Contender& other) {
        return distance_.count(other.look, event, place.time) != 0;
      };
      return (how_.bias ? how_.bias(event, place) : 0) +
             (std::ranges::any_of(chosen_, repeats) ? toll * instance_.sections_in(event) : 0);
    };
    share *= run_.time_left() ? 1 / (static_cast<double>(run_.options.alternatives - chosen_.size()) + 0.5)
                              : 0.5 * how_.share;
    if (!run_.too_late_to_start()) offer(anneal(instance_, start, {share, away, how_.held}, run_));
  }

  /// Tries ever dearer ways to a distant offer. Returns true on a proof that none differs from all those
  /// chosen.
  bool seek_one() {
    run_.begin(seeking, nodes());
    if (!run_.options.first) {
      anneal_away(chosen_.front().solution, 1, 1);
      if (wanting()) anneal_away(chosen_.front().solution, 5, 0.5);
    } else if (task_.homes == nullptr && wanting()) {
      if (Found found = find_first(instance_, run_); found.status == Status::solved)
        offer(with_places(std::move(found.places)));
    }
    // Bisects for the greatest distance, up to the one wanted, that the engine can reach.
    std::size_t beyond = instance_.times.size() > Times::most_for_many_solves ? 0 : wanted_ + 1;
    for (std::size_t sections = wanted_; wanting() && reach() + 1 < beyond;
         sections = (reach() + beyond) / 2) {
      Encoding encoding(instance_, {.held = how_.held});
      limit_moves(encoding);
      for (const Contender& other : chosen_) distance_.post(encoding, other.look, sections);
      run_.begin(seeking);
      const engine::Result result = run_.solve(encoding, nodes() / (instance_.native() ? 1 : 8));
      if (result.status == Status::impossible && sections == 1) return true;
      if (result.status != Status::solved) {
        beyond = sections;
        continue;
      }
      const Solution solution = with_places(encoding.read(result.values));
      offer(solution);
      if (!run_.options.first) anneal_away(solution, 25, 0.25);
    }
    return false;
  }

  const Task& task_;
  const Instance& instance_;
  const Annealing& how_;
  Run& run_;
  Distance distance_;
  std::vector<Contender> chosen_;  ///< Best first.
  std::vector<Contender> contenders_;
  std::size_t sections_ = 0;
  std::size_t wanted_;  ///< Any two that are chosen should differ in so many sections.
};

}  // namespace

void add_alternatives(const Task& task, const Annealing& how, Outcome& outcome, Run& run) {
  outcome.no_more_alternatives = task.instance.events == 0;
  if (!outcome.no_more_alternatives) Alternatives(task, how, outcome.best, run).fill(outcome);
}

}  // namespace horario::detail
