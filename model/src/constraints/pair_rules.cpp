// Rules on two events at a time: a department's, and the competition's distributions.
#include <bit>

#include "constraints/kinds.hpp"
#include "instance/assignment.hpp"
#include "instance/encoding.hpp"
#include "instance/linear_model.hpp"

namespace horario::detail {
namespace {

using Relation = PairRule::Relation;

bool nested(std::uint64_t a, std::uint64_t b) { return (a | b) == a || (a | b) == b; }
bool about_rooms(Relation relation) {
  return relation == PairRule::same_room || relation == PairRule::different_room;
}
bool keeps_apart(Relation relation) {
  return relation == PairRule::apart || relation == PairRule::reachable || relation == PairRule::min_gap;
}

Span first_meeting(const Times& times, const Seat& seat) {
  if (!times.split()) return seat.span;
  const Meeting& first = times.block(seat.time).front();
  return {seat.span.weeks, first.start, first.end, first.days};
}

/// By first week, then by first day, then by the clock.
bool precedes(const Span& a, const Span& b) {
  return std::tuple(std::countr_zero(a.weeks), std::countr_zero(a.days), a.end) <=
         std::tuple(std::countr_zero(b.weeks), std::countr_zero(b.days), b.start);
}

/// `first` is the earlier in the rule. A room that is yet to be chosen breaks nothing.
bool keeps(const Instance& instance, const PairRule& rule, const Seat& first, const Seat& second) {
  const Span& a = first.span;
  const Span& b = second.span;
  const auto close = [&](int gap) {
    return within_gap(a, b, gap) && (a.weeks & b.weeks) != 0 &&
           (!instance.times.split() || instance.times.overlap(first.time, second.time, gap));
  };
  switch (rule.relation) {
    case PairRule::same_start:
      return first_meeting(instance.times, first).start == first_meeting(instance.times, second).start;
    case PairRule::same_time:
      return (a.start <= b.start && b.end <= a.end) || (b.start <= a.start && a.end <= b.end);
    case PairRule::different_time:
      return a.end <= b.start || b.end <= a.start;
    case PairRule::same_days:
      return nested(a.days, b.days);
    case PairRule::different_days:
      return (a.days & b.days) == 0;
    case PairRule::same_weeks:
      return nested(a.weeks, b.weeks);
    case PairRule::different_weeks:
      return (a.weeks & b.weeks) == 0;
    case PairRule::same_room:
    case PairRule::different_room:
      return first.room == any_room || second.room == any_room ||
             (first.room == second.room) == (rule.relation == PairRule::same_room);
    case PairRule::overlap:
      return close(0);
    case PairRule::reachable:
      return !close(instance.travel_between(first.room, second.room));
    case PairRule::before:
      return precedes(first_meeting(instance.times, first), first_meeting(instance.times, second));
    case PairRule::work_day:
      return (a.days & b.days) == 0 || (a.weeks & b.weeks) == 0 ||
             std::max(a.end, b.end) - std::min(a.start, b.start) <= rule.amount;
    case PairRule::apart:
    case PairRule::min_gap:
      break;
  }
  return !close(rule.amount);
}

template <class Visit>
void for_each_pair(const PairRule& rule, Scope scope, Visit visit) {
  for (auto a = scope.begin(); a != scope.end(); ++a)
    for (auto b = a + 1; b != scope.end(); ++b)
      if (a->course != b->course && (keeps_apart(rule.relation) ? may_clash(*a, *b) : a->event != b->event))
        visit(a->event, b->event);
}

Seat seat_of(const Times& times, Time time, Id room = any_room) { return {times.hull(time), time, room}; }

/// Narrows the last of the times and rooms that matter to be fixed.
class KeepPair final : public engine::Propagator {
 public:
  KeepPair(const Encoding& encoding, const PairRule& rule, Event a, Event b)
      : instance_(encoding.instance), rule_(rule) {
    const bool rooms = about_rooms(rule.relation) || rule.relation == PairRule::reachable;
    for (int side = 0; side < 2; ++side) {
      const Event event = side == 0 ? a : b;
      vars[side] = about_rooms(rule.relation) ? no_var : encoding.time_var(event);
      vars[2 + side] = rooms ? encoding.room_var(event) : no_var;
      sole_rooms_[side] = instance_.rooms_of(event).front().id;
    }
  }

  [[nodiscard]] bool propagate(engine::Domains& domains, Var /*fixed*/) const override {
    std::array<Value, 4> values{0, 0, sole_rooms_[0], sole_rooms_[1]};
    std::size_t open = vars.size();
    for (std::size_t i = 0; i < vars.size(); ++i) {
      if (vars[i] == no_var) continue;
      if (!domains.fixed(vars[i]) && std::exchange(open, i) != vars.size()) return true;
      values[i] = domains.value(vars[i]);
    }
    const auto holds = [&] {
      return keeps(instance_, rule_, seat_of(instance_.times, values[0], values[2]),
                   seat_of(instance_.times, values[1], values[3]));
    };
    if (open == vars.size()) return holds();
    std::array<Var, 4> others = vars;
    others[open] = no_var;
    // An event with one room has no variable here, and must be blamed too.
    if (!about_rooms(rule_.relation)) domains.because(others);
    bool alive = true;
    domains.for_each(vars[open], [&](Value value) {
      values[open] = value;
      if (alive && !holds()) alive = domains.remove(vars[open], value);
    });
    return alive;
  }

  std::array<Var, 4> vars{};  ///< The two times, and then the two rooms; no_var for what does not matter.

 private:
  const Instance& instance_;
  const PairRule& rule_;
  std::array<Id, 2> sole_rooms_{};
};

class PairTracker final : public Tracker {
 public:
  PairTracker(const Batch<PairRule>& rules, Assignment& assignment)
      : assignment_(assignment), instance_(assignment.instance), of_(instance_.events) {
    for (Id id = 0; id < rules.size(); ++id)
      if (rules[id].cost == forbidden || assignment.use != Assignment::Use::placing)
        for_each_pair(rules[id], rules.scope(id), [&](Event a, Event b) {
          link(rules[id], a, b, true);
          link(rules[id], b, a, false);
        });
    for (Links& links : of_) {
      sort_unique(links.reachable);
      sort_unique(links.apart);
      std::erase_if(links.apart, [&](Event other) {
        return std::binary_search(links.reachable.begin(), links.reachable.end(), other);
      });
      merge(links.wishes);
    }
    nearby_.reserve(instance_.events);
  }

  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    Links& links = of_[event];
    for (const Link& link : links.of_times)
      if (breaks(link, seat) && !blockers.add(link.other)) return false;
    nearby_.clear();
    // Copies, which the compiler need not read again after each write.
    const Seat mine = seat;
    const int farthest = instance_.farthest;
    const Seat* const seats = &assignment_.seat(0);
    for (Event& other : links.reachable) {
      if (!within_gap(mine.span, seats[other].span, farthest) ||
          (mine.span.weeks & seats[other].span.weeks) == 0)
        continue;
      if (!assignment_.overlap(mine, seats[other])) {
        nearby_.push_back(other);
      } else if (!blockers.add(other)) {
        // Those who are often in the way drift to the front.
        std::swap(other, links.reachable[(&other - links.reachable.data()) / 2]);
        return false;
      }
    }
    for (const Event other : links.apart)
      if (assignment_.overlap(mine, seats[other]) && !blockers.add(other)) return false;
    return true;
  }

  bool block_room(Event event, const Seat& seat, Blockers& blockers) override {
    for (const Link& link : of_[event].of_rooms)
      if (breaks(link, seat) && !blockers.add(link.other)) return false;
    for (const Event other : nearby_)
      if (assignment_.unreachable(seat, assignment_.seat(other)) && !blockers.add(other)) return false;
    return true;
  }

  [[nodiscard]] double cost_of(Event event, const Seat& seat, double most) override {
    double cost = 0;
    for (const Wish& wish : of_[event].wishes)
      if (const Seat& other = assignment_.seat(wish.other); assignment_.unreachable(seat, other))
        cost += wish.reachable + (assignment_.overlap(seat, other) ? wish.apart : 0);
    if (cost > most) return cost;
    for (const Link& link : of_[event].soft) cost += breaks(link, seat) ? link.rule->cost : 0;
    return cost;
  }

  void moved(Event event) override {
    for (const Wish& wish : of_[event].wishes) assignment_.forget(wish.other);
    for (const Link& link : of_[event].soft) assignment_.forget(link.other);
  }

  void resent(Event event, const Seat& seat, double allowance, Blockers& blockers) override {
    for (const Link& link : of_[event].soft)
      if (breaks(link, seat) && !blockers.add(link.other)) return;
    for (const Wish& wish : of_[event].wishes)
      if (wish.reachable + wish.apart > allowance &&
          assignment_.unreachable(seat, assignment_.seat(wish.other)) && !blockers.add(wish.other))
        return;
  }

  void room_mates(Event event, bool soft, Blockers& blockers) override {
    for (const std::vector<Link>* links : {&of_[event].of_rooms, &of_[event].soft})
      for (const Link& link : *links)
        if (link.rule->relation == PairRule::same_room && (soft || link.rule->cost == forbidden) &&
            assignment_.seat(link.other).room == assignment_.seat(event).room)
          blockers.add(link.other);
  }

 private:
  struct Link {
    const PairRule* rule;
    Event other;
    bool first;
  };
  /// What it costs to come too close to another, over all rules.
  struct Wish {
    Event other;
    double reachable;
    double apart;
  };
  /// The two commonest relations have lists of their own, which a quick test skips most of.
  struct Links {
    std::vector<Event> reachable;
    std::vector<Event> apart;
    std::vector<Link> of_times;
    std::vector<Link> of_rooms;
    std::vector<Wish> wishes;
    std::vector<Link> soft;
  };

  void link(const PairRule& rule, Event event, Event other, bool first) {
    Links& links = of_[event];
    const bool apart = rule.relation == PairRule::apart;
    const bool common = apart || rule.relation == PairRule::reachable;
    if (rule.cost != forbidden) {
      roles |= costs;
      if (common) return links.wishes.push_back({other, apart ? 0 : rule.cost, apart ? rule.cost : 0});
      return links.soft.push_back({&rule, other, first});
    }
    roles |= blocks_times |
             (about_rooms(rule.relation) || rule.relation == PairRule::reachable ? blocks_rooms : 0);
    if (common) return (apart ? links.apart : links.reachable).push_back(other);
    (about_rooms(rule.relation) ? links.of_rooms : links.of_times).push_back({&rule, other, first});
  }

  static void merge(std::vector<Wish>& wishes) {
    std::stable_sort(wishes.begin(), wishes.end(),
                     [](const Wish& a, const Wish& b) { return a.other < b.other; });
    for (const Wish& wish : std::exchange(wishes, {})) {
      if (wishes.empty() || wishes.back().other != wish.other) wishes.push_back({wish.other, 0, 0});
      wishes.back().reachable += wish.reachable;
      wishes.back().apart += wish.apart;
    }
  }

  [[nodiscard]] bool breaks(const Link& link, const Seat& seat) const {
    const Seat& other = assignment_.seat(link.other);
    return other.time != no_time &&
           !keeps(instance_, *link.rule, link.first ? seat : other, link.first ? other : seat);
  }

  Assignment& assignment_;
  const Instance& instance_;
  std::vector<Links> of_;
  std::vector<Event> nearby_;  ///< Those whom only travel could keep from the last time that was asked about.
};

class PairRules final : public Constraints {
 public:
  explicit PairRules(Batch<PairRule> batch) : batch_(std::move(batch)) {}

  void for_each_scope(const ScopeSink& sink) const override {
    for (Id id = 0; id < batch_.size(); ++id)
      sink(batch_[id].origin, batch_.scope(id), batch_[id].cost == forbidden);
  }

  [[nodiscard]] bool native() const override {
    for (Id id = 0; id < batch_.size(); ++id)
      if (batch_[id].cost == forbidden && batch_[id].relation != PairRule::apart) return false;
    return true;
  }

  void post(Encoding& encoding) const override {
    for (Id id = 0; id < batch_.size(); ++id) {
      const PairRule& rule = batch_[id];
      const Scope scope = batch_.scope(id);
      if (rule.cost != forbidden || !encoding.needs(scope)) continue;
      const bool clique = keeps_apart(rule.relation) && courses_of(scope).size() == scope.size();
      if (clique) encoding.no_overlap(scope);
      const bool no_more = rule.relation == PairRule::apart || encoding.options.native_only ||
                           (rule.relation == PairRule::reachable && encoding.instance.farthest == 0);
      if (clique && no_more) continue;
      for_each_pair(rule, scope, [&](Event a, Event b) {
        if (!encoding.present(a) || !encoding.present(b) || !(encoding.active(a) || encoding.active(b)))
          return;
        if (!clique && keeps_apart(rule.relation))
          encoding.problem.forbid(encoding.time_var(a), encoding.time_var(b), encoding.overlap());
        if (no_more) return;
        const auto propagator = std::make_shared<KeepPair>(encoding, rule, a, b);
        std::vector<Var> vars(propagator->vars.begin(), propagator->vars.end());
        std::erase(vars, no_var);
        if (vars.size() < 2)
          vars.insert(vars.end(), {encoding.time_var(a), encoding.time_var(b)});  // To be blamed.
        encoding.problem.add(vars, propagator);
      });
    }
  }

  void linearise(LinearModel& model) const override {
    for (Id id = 0; id < batch_.size(); ++id) {
      if (batch_[id].cost != forbidden || !model.needs(batch_[id].origin, batch_.scope(id))) continue;
      if (model.sufficient)
        add_pairs(id, model);
      else
        add_clique(id, model);
    }
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment,
                                               const Solution& /*start*/) const override {
    return std::make_unique<PairTracker>(batch_, assignment);
  }

 private:
  /// For each time of one event: not that, or none that it rules out for the other.
  void add_pairs(Id id, LinearModel& model) const {
    const Times& times = model.instance.times;
    std::size_t count = 0;
    for_each_pair(batch_[id], batch_.scope(id), [&](Event a, Event b) {
      const std::string name = "pair_" + std::to_string(id + 1) + '_' + std::to_string(++count) + '_';
      model.instance.for_each_time(a, [&](const Option& mine) {
        ValueSet ruled_out(times.size());
        model.instance.for_each_time(b, [&](const Option& theirs) {
          if (!keeps(model.instance, batch_[id], seat_of(times, mine.id), seat_of(times, theirs.id)))
            ruled_out.insert(theirs.id);
        });
        if (!ruled_out.empty())
          model.rows.push_back({batch_[id].origin,
                                name + std::to_string(mine.id + 1),
                                {{a, ValueSet(times.size(), {mine.id})}, {b, ruled_out}},
                                1});
      });
    });
  }

  /// One member of each course: no two share a moment, or a day, if that is what the rule keeps them from.
  void add_clique(Id id, LinearModel& model) const {
    const PairRule& rule = batch_[id];
    std::vector<Member> clique;
    for (const Member& member : batch_.scope(id))
      if (model.has(member.event) && (clique.empty() || clique.back().course != member.course))
        clique.push_back(member);
    if (keeps_apart(rule.relation)) model.no_overlap(rule.origin, clique, rule.amount);
    for (int day = 0; day < days_in_week && rule.relation == PairRule::different_days; ++day) {
      const ValueSet times = model.instance.times.overlapping(
          {static_cast<Days>(1 << day), 0, std::numeric_limits<Minute>::max()});
      LinearModel::Row& row = model.rows.emplace_back(LinearModel::Row{rule.origin, {}, {}, 1, {}, 1});
      for (const Event event : events_of(clique)) row.terms.push_back({event, times});
    }
  }

  Batch<PairRule> batch_;
};

}  // namespace

Kind pair_rules(Batch<PairRule> batch) { return std::make_unique<PairRules>(std::move(batch)); }

}  // namespace horario::detail
