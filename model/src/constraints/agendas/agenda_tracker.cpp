#include "constraints/agendas/agenda_tracker.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "constraints/agendas/agenda_survey.hpp"
#include "constraints/agendas/dealt_weeks.hpp"
#include "constraints/agendas/week_finder.hpp"

namespace horario::detail {
namespace {

/// A member of each course, by its position in the scope.
using Week = boost::container::small_vector<Id, 16>;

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

    if (priced_) survey_.emplace(assignment, price_.emplace(assignment, weights, strain, largest), largest);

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
    for (Id id = 0; priced_ && id < people_.size(); ++id) assignment.terms.add(*this, id, people_.scope(id));
    for (Id id = 0; id < held_electives_.size(); ++id)
      assignment.terms.add(*this, people_.size() + id, held_electives_[id].second);
    link();
  }

  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    for (const auto [rival, days] : part_rivals_of(event))
      if (assignment_.overlap(seat, assignment_.seat(rival), days) && !blockers.add(rival)) return false;
    if (!rival_sets_.empty()) return assignment_.block_overlapping(rival_sets_[event], seat, blockers);
    const Seat mine = seat;  // A copy, which the compiler need not read again after each write.
    for (const Seat* const seats = &assignment_.seat(0); const Event rival : rivals_[event])
      if (assignment_.overlap(mine, seats[rival]) && !blockers.add(rival)) return false;
    return true;
  }
  bool block_room(Event event, const Seat& seat, Blockers& blockers) override {
    for (const auto [rival, days] : part_rivals_of(event))
      if (assignment_.unreachable(seat, assignment_.seat(rival), days) && !blockers.add(rival)) return false;
    return std::ranges::all_of(rivals_[event], [&](Event rival) {
      return !assignment_.unreachable(seat, assignment_.seat(rival)) || blockers.add(rival);
    });
  }

  [[nodiscard]] std::span<const Event> rivals(Event event) const override { return rivals_[event]; }
  [[nodiscard]] std::span<const Event> companions(Event event) const override {
    return priced_ ? companions_[event] : std::span<const Event>();
  }

  [[nodiscard]] double price(Id term) override {
    if (term >= people_.size())
      return price_->of_clashing_electives(*held_electives_[term - people_.size()].first);
    const Person& person = people_[term];
    return person.tree == Person::no_tree ? price_->of_courses(person, people_.scope(term))
                                          : price_->of_tree(person, trees_[person.tree]);
  }

  [[nodiscard]] bool surveys(Id term) const override {
    return term < people_.size() && people_[term].tree == Person::no_tree &&
           std::ranges::none_of(people_.scope(term), [](const Member& member) {
             return member.is_undecided() || member.is_wildcard();
           });
  }
  void survey(Id term, Event event, std::span<Prospect> prospects) override {
    survey_->add_prices(people_[term], people_.scope(term), event, prospects);
  }

 private:
  /// One who may not overlap an event on the few `days` that their dates have in common.
  struct PartRival {
    Event event;
    Days days;
  };

  [[nodiscard]] std::span<const PartRival> part_rivals_of(Event event) const {
    if (part_rivals_.empty()) return {};
    return part_rivals_[event];
  }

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
    const auto place_of = [&](Event event) { return start.places[event]; };
    const auto compatible = [&](const Member& a, const Member& b) {
      return !clash(assignment_.instance, a, b, place_of);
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
    const auto place_of = [&](Event event) { return Place{start.places[event].time}; };
    const std::uint64_t steps = assignment_.use == Assignment::Use::placing ? 200 : ~std::uint64_t{0};
    const Courses courses = courses_of(scope);
    std::optional<WeekFinder> finder;
    std::map<Week, double> shares;
    for (Id member = 0; member < scope.size(); ++member) {
      const auto turn = static_cast<std::size_t>(&scope[member] - courses[scope[member].course].data());
      Week week;
      for (const Scope course : courses)
        week.push_back(static_cast<Id>(&dealt(course, turn, 0) - scope.data()));
      if (!std::ranges::all_of(week, [&](Id other) { return fits(scope, other, week, place_of); })) {
        if (!finder) finder.emplace(assignment_.instance, scope);
        const Choice found = finder->find(member, place_of, steps);
        if (!found.empty()) week.assign(found.begin(), found.end());
      }
      if (priced_) cheapen(scope, member, week, place_of);
      shares[week] += 1 / static_cast<double>(scope.size());
    }
    for (const auto& [week, share] : shares) {
      std::vector<Member> members;
      for (const Id member : week) members.push_back(scope[member]);
      add_week(agenda, share, members);
    }
    assignment_.exact = false;
  }

  template <class PlaceOf>
  [[nodiscard]] bool fits(Scope scope, Id member, const Week& week, const PlaceOf& place_of) const {
    return place_of(scope[member].event).time == no_time ||
           fits_week(assignment_.instance, scope, member, {week.data(), week.size()}, place_of);
  }

  /// Changes the members of the week, other than `kept`, one at a time while that is cheaper.
  template <class PlaceOf>
  void cheapen(Scope scope, Id kept, Week& week, const PlaceOf& place_of) {
    const auto cost = [&] {
      WeekPrice& price = price_->week;
      price.clear();
      for (const Id member : week) price.add(place_of(scope[member].event).time);
      return price.total().cost;
    };
    for (double least = cost(), before = forbidden; least < before;) {
      before = least;
      for (Id member = 0; member < scope.size(); ++member) {
        if (scope[member].course == scope[kept].course || !fits(scope, member, week, place_of)) continue;
        const Id was = std::exchange(week[scope[member].course], member);
        if (const double now = cost(); now < least)
          least = now;
        else
          week[scope[member].course] = was;
      }
    }
  }

  /// The days on which two members of a person's scope may never overlap, however weeks are formed.
  static Days rival_days(const Person& person, Scope scope, Id a, Id b) {
    if (std::min(a, b) >= person.singles || scope[a].course == scope[b].course) return 0;
    return clash_days(scope[a], scope[b]);
  }

  void list_part_rivals() {
    std::map<std::pair<Event, Event>, unsigned> pairs;
    for (Id id = 0; id < people_.size(); ++id) {
      const Scope scope = people_.scope(id);
      for (Id a = 0; a < scope.size(); ++a)
        for (Id b = 0; b < scope.size(); ++b)
          if (const Days days = rival_days(people_[id], scope, a, b); days != 0 && days != every_day)
            pairs[{scope[a].event, scope[b].event}] |= days;
    }
    if (!pairs.empty()) part_rivals_.resize(assignment_.instance.events);
    for (const auto& [pair, days] : pairs)
      part_rivals_[pair.first].push_back({pair.second, static_cast<Days>(days)});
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
      return rival_days(person, scope, a, b) == every_day;
    });
    if (assignment_.instance.has_seasons()) list_part_rivals();
    std::size_t pairs = 0;
    for (Event event = 0; event < events; ++event) pairs += rivals_[event].size();
    for (Event event = 0; pairs > 32 * std::size_t{events} && event < events; ++event) {
      std::vector<Event> rivals(rivals_[event].begin(), rivals_[event].end());
      sort_unique(rivals);
      rival_sets_.emplace_back(rivals);
      assignment_.nearby.keep_up();
    }
    if (!priced_) return;
    companions_ = neighbours([](const Person& person, Scope scope, Id a, Id b) {
      return person.weight + person.strain > 0 && scope[a].event != scope[b].event;
    });
  }

  Assignment& assignment_;
  const StrainWeights* strain_;
  bool priced_;
  Batch<Person> people_;
  Lists<Event> rivals_;                              ///< They may never overlap, however weeks are formed.
  std::vector<EventSet> rival_sets_;                 ///< The same, if they are many.
  std::vector<std::vector<PartRival>> part_rivals_;  ///< Empty if no event has any.
  Lists<Event> companions_;
  std::optional<AgendaPrice> price_;
  std::optional<AgendaSurvey> survey_;
  std::vector<WeekTree> trees_;
  std::vector<std::pair<const Plan*, std::vector<Member>>> held_electives_;
};

}  // namespace

std::unique_ptr<Tracker> track_agendas(const Batch<Agenda>& agendas, const Weights& weights,
                                       const StrainWeights* strain, Assignment& assignment,
                                       const Solution& start) {
  return std::make_unique<AgendaTracker>(agendas, weights, strain, assignment, start);
}

}  // namespace horario::detail
