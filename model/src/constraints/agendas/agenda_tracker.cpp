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
    for (Id id = 0; priced_ && id < people_.size(); ++id) assignment.add_term(*this, id, people_.scope(id));
    for (Id id = 0; id < held_electives_.size(); ++id)
      assignment.add_term(*this, people_.size() + id, held_electives_[id].second);
    link();
  }

  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    if (!rival_sets_.empty()) return assignment_.block_overlapping(rival_sets_[event], seat, blockers);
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

  [[nodiscard]] double price(Id term) override {
    if (term >= people_.size())
      return price_->of_clashing_electives(*held_electives_[term - people_.size()].first);
    const Person& person = people_[term];
    return person.tree == Person::no_tree ? price_->of_courses(person, people_.scope(term))
                                          : price_->of_tree(person, trees_[person.tree]);
  }

  [[nodiscard]] bool surveys(Id term) const override {
    return term < people_.size() && people_[term].tree == Person::no_tree &&
           std::ranges::none_of(people_.scope(term), [](const Member& member) { return member.weeks == 0; });
  }
  void survey(Id term, Event event, std::span<Prospect> prospects) override {
    survey_->add_prices(people_[term], people_.scope(term), event, prospects);
  }

 private:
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
      std::vector<Member> members;
      for (const Id member : week) members.push_back(scope[member]);
      add_week(agenda, share, members);
    }
    assignment_.exact = false;
  }

  /// Changes the members of the finder's week, other than `kept`, one at a time while that is cheaper.
  template <class TimeOf>
  void cheapen(Scope scope, Id kept, WeekFinder& finder, TimeOf time_of) {
    const auto cost = [&] {
      WeekPrice& week = price_->week;
      week.clear();
      for (const Id member : finder.week) week.add(time_of(scope[member].event));
      return week.total().cost;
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
  Lists<Event> rivals_;               ///< They may never overlap, however weeks are formed.
  std::vector<EventSet> rival_sets_;  ///< The same, if they are many.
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
