#include "tasks/optimum.hpp"

#include "base/groups.hpp"
#include "instance/encoding.hpp"
#include "search/journal.hpp"

namespace horario::detail {
namespace {

constexpr std::uint64_t work_for_proof = 4'000'000;
constexpr std::size_t most_free_events = 500;
constexpr std::size_t most_enrolments = 1000;
/// A part with more than 2 to this power assignments is not tried.
constexpr double most_bits = 50;
/// A timetable must be cheaper by more than rounding can explain.
constexpr double least_gain = 1e-6;

/// The free events, in parts that share no constraint.
std::vector<std::vector<Event>> free_parts(const Instance& instance, std::span<const Event> free) {
  std::vector<bool> is_free(instance.events);
  for (const Event event : free) is_free[event] = true;
  Groups joined(instance.events);
  for (const auto& constraints : instance.constraints)
    constraints->for_each_scope([&](const Origin&, Scope scope, bool) {
      Event last = no_var;
      for (const Member& member : scope) {
        if (!is_free[member.event]) continue;
        if (last != no_var) joined.join(last, member.event);
        last = member.event;
      }
    });
  std::vector<std::vector<Event>> parts(instance.events);
  for (const Event event : free) parts[joined.first(event)].push_back(event);
  std::erase_if(parts, [](const std::vector<Event>& part) { return part.empty(); });
  return parts;
}

/// What one part adds to the cost. While some of it is unplaced, the assignment gives a lower bound.
class PartCost final : public engine::Objective {
 public:
  PartCost(Assignment& assignment, const Encoding& encoding, std::span<const Event> part)
      : assignment_(assignment),
        encoding_(encoding),
        part_(part),
        openings_(part.size()),
        least_(part.size()) {
    for (std::size_t i = 0; i < part.size(); ++i) {
      vars_.push_back(encoding.time_var(part[i]));
      if (encoding.room_var(part[i]) != no_var) vars_.push_back(encoding.room_var(part[i]));
      terms_.insert(terms_.end(), assignment.terms.of(part[i]).begin(), assignment.terms.of(part[i]).end());
      openings_[i].resize(assignment.instance.times.size());
      for (Id at = 0; const Opening& opening : assignment.openings.of(part[i]))
        openings_[i][opening.time] = at++;
    }
    sort_unique(terms_);
    prices_.resize(terms_.empty() ? 0 : terms_.back() + 1);
  }

  [[nodiscard]] std::span<const Var> variables() const override { return vars_; }

  /// Leaves the part in those places.
  double cost_at(std::span<const Place> places) {
    return lay([&](std::size_t i) { return assignment_.openings.seat_for(part_[i], places[part_[i]]); });
  }
  [[nodiscard]] double cost(std::span<const Value> values) override {
    return cost_at(encoding_.read(values));
  }

  [[nodiscard]] bool propagate(engine::Domains& domains, double ceiling) override {
    if (assignment_.work > work_for_proof) return false;
    assignment_.work += 20 + part_.size();
    double floor = lay([&](std::size_t i) {
      return time_is_fixed(domains, i) ? seat(domains, i, domains.value(time_var(i))) : Seat{};
    });
    for (std::size_t i = 0; i < part_.size() && floor < ceiling; ++i) {
      if (time_is_fixed(domains, i)) continue;
      least_[i] = forbidden;
      domains.for_each(time_var(i), [&](Time time) {
        least_[i] = std::min(least_[i], cost_of(i, seat(domains, i, time)));
      });
      floor += least_[i];
    }
    bool alive = floor < ceiling;
    // Those that this fixes are not placed until the next call, so `least_` stays true.
    for (std::size_t i = 0; i < part_.size() && alive; ++i)
      if (!assignment_.placed(part_[i])) alive = prune(domains, i, ceiling - floor + least_[i]);
    return alive;
  }

  /// Times decide most of the cost, so they come before rooms.
  [[nodiscard]] Var choose(const engine::Domains& domains) override {
    Var best = no_var;
    for (std::size_t i = 0; i < part_.size(); ++i)
      if (!time_is_fixed(domains, i) && (best == no_var || domains.size(time_var(i)) < domains.size(best)))
        best = time_var(i);
    const auto room = std::find_if(vars_.begin(), vars_.end(), [&](Var var) { return !domains.fixed(var); });
    return best != no_var || room == vars_.end() ? best : *room;
  }

 private:
  [[nodiscard]] Var time_var(std::size_t i) const { return encoding_.time_var(part_[i]); }
  [[nodiscard]] bool time_is_fixed(const engine::Domains& domains, std::size_t i) const {
    return domains.fixed(time_var(i));
  }

  /// Unless its room is fixed, it has `any_room` at the cost of the cheapest that is left.
  [[nodiscard]] Seat seat(const engine::Domains& domains, std::size_t i, Time time) {
    Seat seat = assignment_.openings.seat_at(part_[i], openings_[i][time]);
    const Var room = encoding_.room_var(part_[i]);
    while (room != no_var &&
           !domains.contains(room, assignment_.instance.rooms_of(part_[i])[seat.room_option].id))
      ++seat.room_option;
    return room == no_var || domains.fixed(room)
               ? assignment_.openings.in_room(part_[i], seat, seat.room_option)
               : seat;
  }

  double cost_of(std::size_t i, const Seat& seat) {
    ++assignment_.work;
    return assignment_.cost_of(part_[i], seat);
  }

  template <class SeatOf>
  double lay(SeatOf seat_of) {
    for (const Event event : part_) assignment_.lift(event);
    double cost = 0;
    for (std::size_t i = 0; i < part_.size(); ++i)
      if (const Seat next = seat_of(i); next.time != no_time) {
        cost += cost_of(i, next);
        assignment_.place(part_[i], next);
      }
    for (const Id term : terms_) cost += prices_[term] = assignment_.terms.price(term);
    return cost;
  }

  /// Removes each time at which the event would add `spare` or more.
  bool prune(engine::Domains& domains, std::size_t i, double spare) {
    bool alive = true;
    domains.for_each(time_var(i), [&](Time time) {
      const Seat next = seat(domains, i, time);
      double added = cost_of(i, next);
      assignment_.place(part_[i], next);
      for (const Id term : assignment_.terms.of(part_[i]))
        if (added < spare) added += assignment_.terms.price(term) - prices_[term];
      assignment_.lift(part_[i]);
      if (alive && added >= spare) alive = domains.remove(time_var(i), time);
    });
    return alive;
  }

  Assignment& assignment_;
  const Encoding& encoding_;
  std::span<const Event> part_;
  std::vector<Var> vars_;
  std::vector<Id> terms_;
  std::vector<double> prices_;
  std::vector<std::vector<Id>> openings_;  ///< For each event of the part, the opening of each time.
  std::vector<double> least_;              ///< What each that is unplaced adds at its cheapest time.
};

/// With the enrolments as they are. Returns whether it finished.
bool minimise_parts(Assignment& assignment, const Annealing& among,
                    const std::vector<std::vector<Event>>& parts, Solution& solution, Run& run) {
  const Instance& instance = assignment.instance;
  for (const std::vector<Event>& part : parts) {
    if (run.stopped()) return false;
    std::vector<Presence> presence(instance.events, Presence::settled);
    std::vector<Place> held = solution.places;
    for (const Event event : part) {
      presence[event] = Presence::active;
      held[event] = among.held.empty() ? Place{no_time, any_room} : among.held[event];
    }
    Encoding encoding(instance, {.presence = presence, .held = held});
    assignment.work += 4 * std::uint64_t{instance.events};
    PartCost cost(assignment, encoding, part);
    const engine::Result result =
        run.minimise(encoding, cost, cost.cost_at(solution.places) - least_gain, {});
    if (result.status == Status::solved) solution.places = encoding.read(result.values);
    if (!result.exhausted || assignment.work > work_for_proof || !assignment.exact) return false;
    cost.cost_at(solution.places);
  }
  return true;
}

}  // namespace

Proof seek_optimum(const Instance& instance, const Annealing& among, Solution& solution, Run& run) {
  if (run.too_late_to_start()) return Proof::hopeless;
  std::vector<Event> free;
  for (Event event = 0; event < instance.events; ++event)
    if (is_free(instance, among.held, event)) free.push_back(event);
  if (free.size() > most_free_events || instance.times.size() > Times::most_for_proofs)
    return Proof::hopeless;
  const std::vector<std::vector<Event>> parts = free_parts(instance, free);
  for (const std::vector<Event>& part : parts) {
    double assignments = 1;
    for (const Event event : part)
      if (among.held.empty() || among.held[event].time == no_time)
        assignments *= static_cast<double>(instance.count_times(event));
    if (assignments > std::exp2(most_bits)) return Proof::hopeless;
  }
  run.begin("proving");
  Assignment start(instance, solution, Assignment::Use::proving, 0, among.bias);
  // The journal prices every term, which shows whether the prices are exact.
  const bool decides = Journal(start).decides();
  std::vector<std::vector<Choice>> enrolments;
  const auto lists_all = [&](const auto& kind) { return kind->list_enrolments(most_enrolments, enrolments); };
  if (!start.exact || (decides && !std::ranges::all_of(instance.constraints, lists_all)))
    return Proof::hopeless;
  if (!minimise_parts(start, among, parts, solution, run)) return Proof::unfinished;

  // Each way to enrol the students has an optimum of its own.
  const auto cost_of = [&](const Solution& one) {
    Assignment assignment(instance, one, Assignment::Use::proving, 0, among.bias);
    return Journal(assignment).cost();
  };
  std::uint64_t work = start.work;
  for (std::vector<Choice>& others : enrolments) {
    Solution next{solution.places, std::move(others)};
    Assignment assignment(instance, next, Assignment::Use::proving, 0, among.bias);
    assignment.work = work + 20 * std::uint64_t{instance.times.size()};
    const bool finished = minimise_parts(assignment, among, parts, next, run);
    if (cost_of(next) < cost_of(solution) - least_gain) solution = std::move(next);
    if (!finished) return Proof::unfinished;
    work = assignment.work;
  }
  return Proof::optimal;
}

}  // namespace horario::detail
