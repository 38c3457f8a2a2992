#include "constraints/agenda_tracker.hpp"
#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>
#include "constraints/dealt_weeks.hpp"
#include "constraints/week_finder.hpp"
#include "constraints/week_price.hpp"
#include "constraints/week_tree.hpp"

namespace horario::detail {
namespace {

class AgendaTracker final : public Tracker {
 public:
  AgendaTracker(const Batch<Agenda>& agendas, const Weights& weights, const StrainWeights* strain,
                Assignment& assignment, const Solution& start)
      : assignment_(assignment), strain_(strain), priced_(assignment.priced()) {
    roles = blocks_times | (assignment.instance.farthest != 0 ? blocks_rooms : 0);
    std::size_t largest = 0;
    for (Id id = 0; id < agendas.size(); ++id)
      largest = std::max(largest, agendas[id].planned != nullptr ? agendas[id].planned->scope.size()
                                                                 : agendas.scope(id).size());
    if (priced_) price_.emplace(assignment.instance, weights, strain, largest);
    chosen_.resize(largest);
    cheapest_.resize(largest);
    unplaced_.reserve(largest);
    undecided_.reserve(largest);

    // Past this many weeks an agenda is held to some of them, which overstates its cost and misjudges its
    // strain.
    const double most_weeks = assignment.use == Assignment::Use::proving && strain == nullptr ? 1e5
                              : priced_                                                       ? 1e3
                                                                                              : 1;
    for (Id id = 0; id < agendas.size(); ++id) {
      if (agendas[id].planned != nullptr) {
        add_planned(agendas[id], start);
        continue;
      }
      Courses courses = courses_of(agendas.scope(id));
      double weeks = 1;
      for (const Scope course : courses) weeks *= static_cast<double>(course.size());
      if (weeks > most_weeks)
        hold(agendas.scope(id), agendas[id], start);
      else
        add_person(std::move(courses), agendas[id]);
    }
    for (Id id = 0; priced_ && id < people_.size(); ++id) assignment.add_term(*this, id, people_.scope(id));
    for (Id id = 0; id < held_electives_.size(); ++id)
      assignment.add_term(*this, people_.size() + id, held_electives_[id].second);
    link();
  }

  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    const Seat mine = seat;  // A copy, which the compiler need not read again after each write.
    for (const Seat* const seats = &assignment_.seat(0); const Event rival : rivals_[event])
      if (assignment_.overlap(mine, seats[rival]) && !blockers.add(rival)) return false;
    return true;
  }
  bool block_room(Event event, const Seat& seat, Blockers& blockers) override {
    return std::ranges::all_of(rivals_[event], [&](Event rival) {
      return !assignment_.unreachable(seat, assignment_.seat(rival)) || blockers.add(rival);
    });
  }

  [[nodiscard]] std::span<const Event> rivals(Event event) const override { return rivals_[event]; }
  [[nodiscard]] std::span<const Event> companions(Event event) const override {
    return priced_ ? companions_[event] : std::span<const Event>();
  }

  /// The mean, over its members, of the cheapest week that holds each; infinite if one is in none.
  [[nodiscard]] double price(Id term) override {
    if (term >= people_.size())
      return price_of_clashing_electives(*held_electives_[term - people_.size()].first);
    const auto [weight, of_strain, singles, teacher, tree] = people_[term];
    const Scope scope = people_.scope(term);
    price_->clear();
    unplaced_.clear();
    undecided_.clear();
    burdens_ = {};
    if (tree != no_tree) return price_tree(trees_[tree], weight, of_strain);
    for (const Member& member : scope.first(singles))
      if (member.weeks != 0 || is_taught(teacher, member.event)) lay(member.event);
    if (singles == scope.size()) {
      const double cost = finish();
      return weight * cost + of_strain * strain();
    }
    const Scope options = scope.subspan(singles);
    std::fill_n(cheapest_.begin(), options.size(), forbidden);
    double sum = cheapest_from(options, 0, cheapest_.data());
    if (sum == forbidden) return sum;
    sum *= singles;
    for (std::size_t option = 0; option < options.size(); ++option) sum += cheapest_[option];
    return sum == forbidden ? sum : weight * sum / static_cast<double>(scope.size()) + of_strain * strain();
  }

 private:
  static constexpr Id no_tree = ~Id{0};

  /// The scope starts with `singles` members that are in every week.
  struct Person {
    double weight;
    double strain;
    Id singles;
    Id teacher = anybody;
    Id tree = no_tree;
  };
  /// Of the complete weeks that one pricing has seen.
  struct Burdens {
    double burden = 0;
    int days = 0;
    int idle = 0;
    int weeks = 0;
    double least_burden = forbidden;
    int least_days = days_in_week;
    bool partial = false;
  };

  void add_person(Courses courses, const Agenda& agenda) {
    std::sort(courses.begin(), courses.end(),
              [](Scope a, Scope b) { return std::pair(a.size(), a.data()) < std::pair(b.size(), b.data()); });
    const auto singles = std::count_if(courses.begin(), courses.end(), [](Scope c) { return c.size() == 1; });
    people_.add({agenda.weight, agenda.strain, static_cast<Id>(singles), agenda.teacher});
    for (const Scope course : courses)
      for (const Member& member : course) people_.add_member(member);
  }

  void add_week(const Agenda& agenda, double share, Scope week) {
    people_.add({share * agenda.weight, share * agenda.strain, static_cast<Id>(week.size())});
    for (const Member& member : week) people_.add_member(member);
  }

  /// A large instance has no time to price as many weeks as a department's.
  void add_planned(const Agenda& agenda, const Solution& start) {
    const PlannedWeeks& planned = *agenda.planned;
    const auto paired = [&](const Plan::Slot& slot) { return WeekTree::is_paired(planned.plan, slot); };
    const bool listed =
        priced_ && std::ranges::count_if(planned.plan.slots, paired) < WeekTree::most_electives;
    const auto weeks = list_weeks(planned.plan, !listed                               ? 0
                                                : assignment_.instance.events > 1'000 ? 30
                                                                                      : 1'000);
    if (!weeks || weeks->empty()) return hold_planned(agenda, start);
    const auto sure =
        std::ranges::count_if(planned.scope, [&](const Member& m) { return m.course < planned.singles; });
    people_.add(
        {agenda.weight, agenda.strain, static_cast<Id>(sure), anybody, static_cast<Id>(trees_.size())});
    for (const Member& member : planned.scope) people_.add_member(member);
    trees_.emplace_back(planned, *weeks);
  }

  /// Gives each offer one week, which `start` allows if it can.
  void hold_planned(const Agenda& agenda, const Solution& start) {
    const PlannedWeeks& planned = *agenda.planned;
    const auto compatible = [&](Event a, Event b) {
      return !assignment_.instance.exclude(start.places[a], start.places[b]);
    };
    WeekCover cover(planned.plan);
    if (!cover.extend(compatible, assignment_.use == Assignment::Use::placing ? 200 : ~std::uint64_t{0})
             .empty())
      cover.deal(assignment_.instance);
    for (const Choice& week : cover.weeks)
      add_week(agenda, 1 / static_cast<double>(cover.weeks.size()),
               planned.plan.members({week.data(), week.size()}));
    assignment_.exact = false;
    if (!priced_ || strain_ == nullptr) return;
    std::vector<Id> electives;
    for (const Plan::Slot& slot : planned.plan.slots)
      if (WeekTree::is_paired(planned.plan, slot))
        electives.insert(electives.end(), slot.offers.begin(), slot.offers.end());
    if (!electives.empty()) held_electives_.emplace_back(&planned.plan, planned.plan.members(electives));
  }

  /// Gives each member one week: the dealt one if `start` allows it, or else one that it does allow.
  void hold(Scope scope, const Agenda& agenda, const Solution& start) {
    const auto time_of = [&](Event event) { return start.places[event].time; };
    WeekFinder finder(assignment_.instance.times, scope, time_of);
    const Courses courses = courses_of(scope);
    std::map<WeekFinder::Week, double> shares;
    for (Id member = 0; member < scope.size(); ++member) {
      const auto turn = static_cast<std::size_t>(&scope[member] - courses[scope[member].course].data());
      WeekFinder::Week week;
      for (const Scope course : courses)
        week.push_back(static_cast<Id>(&dealt(course, turn, 0) - scope.data()));
      finder.week = week;
      if (!std::all_of(week.begin(), week.end(), [&](Id other) { return finder.fits(other); }) &&
          !finder.find(member, assignment_.use == Assignment::Use::placing ? 200 : ~std::uint64_t{0}))
        finder.week = week;
      if (priced_) cheapen(scope, member, finder, time_of);
      shares[finder.week] += 1 / static_cast<double>(scope.size());
    }
    for (const auto& [week, share] : shares) {
      people_.add({share * agenda.weight, share * agenda.strain, static_cast<Id>(week.size())});
      for (const Id member : week) people_.add_member(scope[member]);
    }
    assignment_.exact = false;
  }

  /// Changes the members of the finder's week, other than `kept`, one at a time while that is cheaper.
  template <class TimeOf>
  void cheapen(Scope scope, Id kept, WeekFinder& finder, TimeOf time_of) {
    const auto cost = [&] {
      price_->clear();
      for (const Id member : finder.week) price_->add(time_of(scope[member].event));
      return price_->total().cost;
    };
    for (double least = cost(), before = forbidden; least < before;) {
      before = least;
      for (Id member = 0; member < scope.size(); ++member) {
        if (scope[member].course == scope[kept].course || !finder.fits(member)) continue;
        const Id was = std::exchange(finder.week[scope[member].course], member);
        if (const double now = cost(); now < least)
          least = now;
        else
          finder.week[scope[member].course] = was;
      }
    }
  }

  void link() {
    const Event events = assignment_.instance.events;
    const Lists<std::pair<Id, Id>> places(events, [this](auto add) {
      for (Id id = 0; id < people_.size(); ++id)
        for (Id i = 0; i < people_.scope(id).size(); ++i) add(people_.scope(id)[i].event, std::pair(id, i));
    });
    const auto neighbours = [&](auto related) {
      return Lists<Event>(events, [&](auto add) {
        std::vector<Event> seen(events, no_var);
        for (Event event = 0; event < events; ++event)
          for (const auto& [id, mine] : places[event]) {
            const Scope scope = people_.scope(id);
            for (Id i = 0; i < scope.size(); ++i)
              if (seen[scope[i].event] != event && related(people_[id], scope, mine, i)) {
                seen[scope[i].event] = event;
                add(event, scope[i].event);
              }
          }
      });
    };
    rivals_ = neighbours([](const Person& person, Scope scope, Id a, Id b) {
      return std::min(a, b) < person.singles && scope[a].course != scope[b].course &&
             may_clash(scope[a], scope[b]);
    });
    if (!priced_) return;
    companions_ = neighbours([](const Person& person, Scope scope, Id a, Id b) {
      return person.weight + person.strain > 0 && scope[a].event != scope[b].event;
    });
  }

  /// Of an event that may go to another candidate. While that is open, it can only help the week.
  bool is_taught(Id teacher, Event event) {
    if (!assignment_.instance.is_candidate(teacher, event)) return true;
    if (!assignment_.placed(event)) undecided_.push_back(event);
    return assignment_.placed(event) &&
           assignment_.instance.teacher_of(event, assignment_.seat(event).time) == teacher;
  }

  void unlay(Event event) {
    if (assignment_.placed(event))
      price_->remove(assignment_.seat(event).time);
    else
      unplaced_.pop_back();
  }

  void lay(Event event) {
    ++assignment_.work;
    if (assignment_.placed(event)) [[likely]]
      price_->add(assignment_.seat(event).time);
    else
      unplaced_.push_back(event);
  }

  /// The cost of the week that is laid, which is noted in `burdens_`.
  double finish() {
    const auto [cost, burden, days, idle] = price_->total();
    burdens_.burden += burden;
    burdens_.days += days;
    burdens_.idle += idle;
    ++burdens_.weeks;
    if (assignment_.use != Assignment::Use::proving) return cost;
    burdens_.least_burden = std::min(burdens_.least_burden, burden);
    burdens_.least_days = std::min(burdens_.least_days, days);
    if (unplaced_.empty() && undecided_.empty()) return cost;
    burdens_.partial = true;
    return cost + price_->least_to_come(unplaced_, undecided_);
  }

  /// It grows faster than the burden, so that nobody gets all the bad hours. While events are unplaced, any
  /// week but the lightest may yet be ruled out, and any gap filled.
  [[nodiscard]] double strain() const {
    if (strain_ == nullptr) return 0;
    const double burden = burdens_.partial ? burdens_.least_burden : burdens_.burden / burdens_.weeks;
    const double days =
        burdens_.partial ? burdens_.least_days : static_cast<double>(burdens_.days) / burdens_.weeks;
    const double idle = burdens_.partial ? 0 : static_cast<double>(burdens_.idle) / burdens_.weeks;
    return burden * (1 + strain_->worst_off * burden / 1'000) + strain_->day * days + strain_->idle * idle;
  }

  /// Tries each member of the first course of `rest`, and notes in `cheapest` the least week that each is in.
  double cheapest_from(Scope rest, std::size_t depth, double* cheapest) {
    std::size_t size = 2;
    while (size < rest.size() && rest[size].course == rest.front().course) ++size;
    double least = forbidden;
    for (std::size_t option = 0; option < size; ++option) {
      const Member& next = rest[option];
      const Seat& seat = assignment_.seat(next.event);
      const auto clashes = [&](const Member* other) {
        return assignment_.overlap(seat, assignment_.seat(other->event)) && may_clash(next, *other);
      };
      if (std::any_of(chosen_.data(), chosen_.data() + depth, clashes)) continue;
      chosen_[depth] = &next;
      lay(next.event);
      const double cost =
          size == rest.size() ? finish() : cheapest_from(rest.subspan(size), depth + 1, cheapest + size);
      unlay(next.event);
      cheapest[option] = std::min(cheapest[option], cost);
      least = std::min(least, cost);
    }
    return least;
  }

  [[nodiscard]] bool exclude(const Member& a, const Member& b) const {
    return assignment_.unreachable(assignment_.seat(a.event), assignment_.seat(b.event)) && may_clash(a, b);
  }

  double price_tree(const WeekTree& tree, double weight, double of_strain) {
    const std::size_t offers = tree.planned->offers.size();
    std::fill_n(cheapest_.begin(), offers, forbidden);
    std::fill_n(together_.begin(), tree.fellows.size(), 0);
    walk(tree, 0, static_cast<Id>(tree.nodes.size()), 0, 0);
    const double sum = std::reduce(cheapest_.data(), cheapest_.data() + offers);
    if (sum == forbidden || strain_ == nullptr)
      return sum == forbidden ? sum : weight * sum / static_cast<double>(offers);
    // A room that is yet to be chosen may rule out a week too.
    burdens_.partial = burdens_.partial ||
                       (assignment_.use == Assignment::Use::proving && assignment_.instance.farthest != 0 &&
                        std::ranges::any_of(tree.planned->scope, [&](const Member& member) {
                          return assignment_.seat(member.event).room == any_room;
                        }));
    int apart = 0;
    for (std::size_t i = 0; i < tree.fellows.size(); ++i)
      apart += std::popcount(tree.fellows[i] & ~together_[i]);
    return weight * sum / static_cast<double>(offers) + of_strain * strain() + strain_->electives * apart / 2;
  }

  /// Lays each of the nodes from `first` that are siblings, and returns the cheapest week through any.
  double walk(const WeekTree& tree, Id first, Id end, std::size_t depth, std::uint64_t electives) {
    double least = forbidden;
    for (Id id = first; id != end; id = tree.nodes[id].end) {
      const auto [offer, after] = tree.nodes[id];
      const auto& parts = tree.planned->plan.offer(tree.planned->offers[offer]).parts;
      if (std::ranges::any_of(parts, [&](const Member& part) {
            return std::any_of(chosen_.data(), chosen_.data() + depth,
                               [&](const Member* other) { return exclude(part, *other); });
          }))
        continue;
      for (std::size_t i = 0; i < parts.size(); ++i) lay((chosen_[depth + i] = &parts[i])->event);
      const Id own = tree.elective_of[offer];
      const std::uint64_t with = electives | (own == WeekTree::most_electives ? 0 : std::uint64_t{1} << own);
      const double cost = after == id + 1 ? finish() : walk(tree, id + 1, after, depth + parts.size(), with);
      for (std::uint64_t rest = after == id + 1 ? with : 0; rest != 0; rest &= rest - 1)
        together_[std::countr_zero(rest)] |= with;
      for (std::size_t i = parts.size(); i-- > 0;) unlay(parts[i].event);
      cheapest_[offer] = std::min(cheapest_[offer], cost);
      least = std::min(least, cost);
    }
    return least;
  }

  /// Where the weeks are too many to list, two electives are apart if all their offers exclude each other.
  double price_of_clashing_electives(const Plan& plan) {
    const auto clash = [&](Id a, Id b) {
      ++assignment_.work;
      return std::ranges::any_of(plan.offer(a).parts, [&](const Member& x) {
        return std::ranges::any_of(plan.offer(b).parts, [&](const Member& y) { return exclude(x, y); });
      });
    };
    int apart = 0;
    for (auto a = plan.slots.begin(); a != plan.slots.end(); ++a)
      for (auto b = a + 1; WeekTree::is_paired(plan, *a) && b != plan.slots.end(); ++b)
        if (a->group == b->group && std::ranges::all_of(a->offers, [&](Id x) {
              return std::ranges::all_of(b->offers, [&](Id y) { return clash(x, y); });
            }))
          ++apart;
    return strain_->electives * apart;
  }

  Assignment& assignment_;
  const StrainWeights* strain_;
  bool priced_;
  Burdens burdens_;
  Batch<Person> people_;
  Lists<Event> rivals_;  ///< They may never overlap, however weeks are formed.
  Lists<Event> companions_;
  std::optional<WeekPrice> price_;
  std::vector<const Member*> chosen_;
  std::vector<double> cheapest_;
  std::vector<Event> unplaced_;
  std::vector<Event> undecided_;  ///< Unplaced, and may go to another candidate.
  std::vector<WeekTree> trees_;
  std::array<std::uint64_t, WeekTree::most_electives>
      together_{};  ///< The electives that share a week with each.
  std::vector<std::pair<const Plan*, std::vector<Member>>> held_electives_;
};

}  // namespace

std::unique_ptr<Tracker> track_agendas(const Batch<Agenda>& agendas, const Weights& weights,
                                       const StrainWeights* strain, Assignment& assignment,
                                       const Solution& start) {
  return std::make_unique<AgendaTracker>(agendas, weights, strain, assignment, start);
}

}  // namespace horario::detail
