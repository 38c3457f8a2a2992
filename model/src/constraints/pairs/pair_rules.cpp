// Rules on two events at a time: a department's, and the competition's distributions.
#include <set>

#include "constraints/pairs/pair_relations.hpp"
#include "instance/assignment.hpp"
#include "instance/encoding.hpp"
#include "instance/linear_model.hpp"
#include "instance/twins.hpp"

namespace horario::detail {
namespace {

class PairTracker final : public Tracker {
 public:
  PairTracker(const Batch<PairRule>& rules, Assignment& assignment)
      : assignment_(assignment), instance_(assignment.instance), of_(instance_.events) {
    for (Id id = 0; id < rules.size(); ++id)
      if (rules[id].cost == forbidden || assignment.priced())
        for_each_pair(rules[id], rules.scope(id), [&](const Pair& pair) {
          link(pair.first, {&rules[id], pair, pair.second});
          link(pair.second, {&rules[id], pair, pair.first});
        });
    for (Links& links : of_) {
      sort_unique(links.rivals);
      merge(links.wishes);
      drop_repeats(links.of_times);
      drop_repeats(links.of_days_and_rooms);
      near_links_.reserve(links.of_days_and_rooms.size());
      std::vector<Event> others;
      for (const Wish& wish : links.wishes) others.push_back(wish.other);
      links.wished = EventSet(others);
      links.rival_set = EventSet(links.rivals);
      sort_unique(links.reachable);
      if (links.rivals.size() + others.size() > 8 || instance_.tuning.kempe_percent != 0)
        assignment.nearby.keep_up();
    }
    nearby_.reserve(instance_.events);
  }

  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    const Links& links = of_[event];
    nearby_.clear();
    near_links_.clear();
    for (const Link& link : links.of_days_and_rooms)
      if ((assignment_.seat(link.other).span.days & seat.span.days) != 0) near_links_.push_back(&link);
    return assignment_.nearby.all_of(links.rival_set, seat.time, [&](Event other, const auto&) {
      const Seat& theirs = assignment_.seat(other);
      if (assignment_.overlap(seat, theirs)) return blockers.add(other);
      if (within_gap(seat.span, theirs.span, instance_.farthest) &&
          std::ranges::binary_search(links.reachable, other))
        nearby_.push_back(other);
      return true;
    }) && std::ranges::all_of(links.of_times, [&](const Link& link) {
             return !breaks(link, seat) || blockers.add(link.other);
           });
  }

  [[nodiscard]] std::span<const Event> rivals(Event event) const override { return of_[event].rivals; }

  bool block_room(Event event, const Seat& seat, Blockers& blockers) override {
    for (const Link& link : of_[event].of_rooms)
      if (breaks(link, seat) && !blockers.add(link.other)) return false;
    for (const Link* link : near_links_)
      if (breaks(*link, seat) && !blockers.add(link->other)) return false;
    for (const Event other : nearby_)
      if (assignment_.unreachable(seat, assignment_.seat(other)) && !blockers.add(other)) return false;
    return true;
  }

  [[nodiscard]] double cost_of(Event event, const Seat& seat, double most) override {
    double cost = 0;
    all_wishes_against(event, seat, [&](const Wish& wish) {
      cost += wish.reachable + (assignment_.overlap(seat, assignment_.seat(wish.other)) ? wish.apart : 0);
      return cost <= most;
    });

    if (cost > most) return cost;
    for (const Link& link : of_[event].soft) cost += breaks(link, seat) ? link.rule->cost : 0;
    return cost;
  }

  void add_costly_neighbours(Event event, const Seat& seat, double allowance, Blockers& blockers) override {
    for (const Link& link : of_[event].soft)
      if (breaks(link, seat) && !blockers.add(link.other)) return;
    all_wishes_against(event, seat, [&](const Wish& wish) {
      return wish.reachable + wish.apart <= allowance || blockers.add(wish.other);
    });
  }

  void room_mates(Event event, bool soft, Blockers& blockers) override {
    for (const std::vector<Link>* links : {&of_[event].of_rooms, &of_[event].soft})
      for (const Link& link : *links)
        if (is_plainly(*link.rule, PairRule::same_room) && (soft || link.rule->cost == forbidden) &&
            assignment_.seat(link.other).room == assignment_.seat(event).room)
          blockers.add(link.other);
  }

 private:
  struct Link {
    const PairRule* rule;
    Pair pair;
    Event other;  ///< Of the two.
  };
  /// What it costs to come too close to another, over all rules.
  struct Wish {
    Event other;
    double reachable;
    double apart;
  };
  /// The two commonest relations have lists of their own, which a quick test skips most of.
  struct Links {
    EventSet rival_set;
    EventSet wished;
    std::vector<Event> rivals;
    std::vector<Event> reachable;  ///< Of the rivals, those who need time to travel too.
    std::vector<Link> of_times;
    std::vector<Link> of_rooms;
    std::vector<Link> of_days_and_rooms;  ///< They bind its room only on a day that the other has too.
    std::vector<Wish> wishes;
    std::vector<Link> soft;
  };

  void link(Event event, const Link& link) {
    const PairRule& rule = *link.rule;
    const Event other = link.other;
    Links& links = of_[event];
    const bool apart = is_plainly(rule, PairRule::apart);
    const bool common = (apart || rule.relation == PairRule::reachable) && rule.teacher == anybody &&
                        link.pair.days == every_day;
    if (rule.cost != forbidden) {
      roles |= costs;
      if (common) return links.wishes.push_back({other, apart ? 0 : rule.cost, apart ? rule.cost : 0});
      return links.soft.push_back(link);
    }
    roles |= blocks_times | (rooms_matter(rule) ? blocks_rooms : 0);
    if (common && !apart) links.reachable.push_back(other);
    if (common) return links.rivals.push_back(other);
    if (!rooms_matter(rule)) return links.of_times.push_back(link);
    (rule.when == PairRule::none ? links.of_rooms : links.of_days_and_rooms).push_back(link);
  }

  /// Two classes that many cohorts share get the same hard rule from each.
  static void drop_repeats(std::vector<Link>& links) {
    std::set<std::tuple<Event, Event, Days, int, int, Id, int, const Zones*, const Block*>> seen;
    std::erase_if(links, [&](const Link& link) {
      const PairRule& rule = *link.rule;
      const auto [first, second, days] = link.pair;
      return !seen.emplace(first, second, days, rule.relation, rule.amount, rule.teacher, rule.when,
                           rule.zones, rule.breaks)
                  .second;
    });
  }

  /// Whether `test` holds for each wish whose other is out of reach of the seat.
  template <class Test>
  bool all_wishes_against(Event event, const Seat& seat, Test test) const {
    return assignment_.nearby.all_of(of_[event].wished, seat.time,
                                     [&](Event other, const EventSet::Part& part) {
                                       return !assignment_.unreachable(seat, assignment_.seat(other)) ||
                                              test(of_[event].wishes[EventSet::rank(part, other)]);
                                     });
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
    if (other.time == no_time) return false;
    if (link.other == link.pair.second) return !keeps(instance_, *link.rule, link.pair, seat, other);
    return !keeps(instance_, *link.rule, link.pair, other, seat);
  }

  Assignment& assignment_;
  const Instance& instance_;
  std::vector<Links> of_;
  std::vector<Event> nearby_;  ///< Those whom only travel could keep from the last time that was asked about.
  std::vector<const Link*> near_links_;  ///< Those on its rooms whose other shares a day with that time.
};

std::optional<Id> course_in(Scope scope, Event event) {
  const auto member = std::ranges::find(scope, event, &Member::event);
  return member == scope.end() ? std::nullopt : std::optional(member->course);
}

class PairRules final : public Constraints {
 public:
  explicit PairRules(Batch<PairRule> batch) : batch_(std::move(batch)) {}

  void for_each_scope(const ScopeSink& sink) const override {
    for (Id id = 0; id < batch_.size(); ++id)
      sink(batch_[id].origin, batch_.scope(id), batch_[id].cost == forbidden);
  }

  [[nodiscard]] bool native() const override {
    for (Id id = 0; id < batch_.size(); ++id)
      if (batch_[id].cost == forbidden &&
          (!is_plainly(batch_[id], PairRule::apart) || batch_[id].teacher != anybody))
        return false;
    return true;
  }

  void post(Encoding& encoding) const override {
    for (Id id = 0; id < batch_.size(); ++id)
      if (batch_[id].cost == forbidden && encoding.needs(batch_.scope(id)))
        post_pairs(batch_[id], batch_.scope(id), encoding);
  }

  [[nodiscard]] bool treats_alike(Event a, Event b) const override {
    for (Id id = 0; id < batch_.size(); ++id) {
      if (batch_[id].cost != forbidden) continue;
      const Scope scope = batch_.scope(id);
      if (!has_alike(scope, a, b)) return false;
      const bool order_matters =
          batch_[id].relation == PairRule::before || batch_[id].when == PairRule::in_order;
      if (order_matters && course_in(scope, a) != course_in(scope, b)) return false;
    }
    return true;
  }

  void linearise(LinearModel& model) const override {
    for (Id id = 0; id < batch_.size(); ++id)
      if (batch_[id].cost == forbidden && model.needs(batch_[id].origin, batch_.scope(id)))
        add_pair_rows(batch_[id], batch_.scope(id), "pair_" + std::to_string(id + 1), model);
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment,
                                               const Solution& /*start*/) const override {
    return std::make_unique<PairTracker>(batch_, assignment);
  }

 private:
  Batch<PairRule> batch_;
};

}  // namespace

Kind pair_rules(Batch<PairRule> batch) { return std::make_unique<PairRules>(std::move(batch)); }

}  // namespace horario::detail
