// Professors and cohorts: nobody is in two places at once, and a week costs its days, gaps and length.
#include "constraints/kinds.hpp"
#include "constraints/week_finder.hpp"
#include "constraints/week_price.hpp"
#include "constraints/witnesses.hpp"
#include "instance/assignment.hpp"
#include "instance/linear_model.hpp"

namespace horario::detail {
namespace {

bool has_choice(Scope scope) { return !scope.empty() && scope.back().course + 1 != scope.size(); }

/// Whether the dealt weeks are not the only ones.
bool pairable(const Courses& courses) {
  return std::count_if(courses.begin(), courses.end(), [](Scope course) { return course.size() > 1; }) > 1;
}

std::size_t count_dealt(const Courses& courses) {
  std::size_t weeks = 0;
  for (const Scope course : courses) weeks = std::max(weeks, course.size());
  return weeks;
}

/// The member that a course is dealt in one turn. Unless `deal` is 0, each course starts at a place of its
/// own.
const Member& dealt(Scope course, std::size_t turn, std::uint64_t deal) {
  if (deal != 0) turn += Random(deal * 0x10001 + course.front().event).below(course.size());
  return course[turn < course.size() ? turn : turn % course.size()];
}

/// Deals each course's members round-robin into weeks. That is enough for the rule, but may ask more than it.
template <class Visit>
void for_each_dealt_week(const Courses& courses, std::uint64_t deal, Visit visit) {
  boost::container::small_vector<Member, 32> week;
  for (std::size_t turn = 0, weeks = count_dealt(courses); turn < weeks; ++turn) {
    week.clear();
    for (const Scope course : courses) week.push_back(dealt(course, turn, deal));
    visit(Scope(week.data(), week.size()));
  }
}

class AgendaTracker final : public Tracker {
 public:
  AgendaTracker(const Batch<Agenda>& agendas, const Weights& weights, const StrainWeights* strain,
                Assignment& assignment, const Solution& start)
      : assignment_(assignment), strain_(strain), priced_(assignment.use != Assignment::Use::placing) {
    roles = blocks_times;
    std::size_t largest = 0;
    for (Id id = 0; id < agendas.size(); ++id) largest = std::max(largest, agendas.scope(id).size());
    if (priced_) price_.emplace(assignment.instance, weights, strain, largest);
    chosen_.resize(largest);
    cheapest_.resize(largest);
    unplaced_.reserve(largest);

    // Past this many weeks an agenda is held to some of them, which overstates its cost and misjudges its
    // strain.
    const double most_weeks = assignment.use == Assignment::Use::proving && strain == nullptr ? 1e5
                              : priced_                                                       ? 1e3
                                                                                              : 1;
    for (Id id = 0; id < agendas.size(); ++id) {
      Courses courses = courses_of(agendas.scope(id));
      double weeks = 1;
      for (const Scope course : courses) weeks *= static_cast<double>(course.size());
      if (weeks > most_weeks)
        hold(agendas.scope(id), agendas[id], start);
      else
        add_person(std::move(courses), agendas[id]);
    }
    for (Id id = 0; priced_ && id < people_.size(); ++id) assignment.add_term(*this, id, people_.scope(id));
    link();
  }

  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    const Seat mine = seat;  // A copy, which the compiler need not read again after each write.
    for (const Seat* const seats = &assignment_.seat(0); const Event rival : rivals_[event])
      if (assignment_.overlap(mine, seats[rival]) && !blockers.add(rival)) return false;
    return true;
  }
  [[nodiscard]] std::span<const Event> rivals(Event event) const override { return rivals_[event]; }
  [[nodiscard]] std::span<const Event> companions(Event event) const override { return companions_[event]; }

  /// The mean, over its members, of the cheapest week that holds each; infinite if one is in none.
  [[nodiscard]] double price(Id term) override {
    const auto [weight, of_strain, singles] = people_[term];
    const Scope scope = people_.scope(term);
    price_->clear();
    unplaced_.clear();
    for (const Member& member : scope.first(singles)) lay(member.event);
    burdens_ = {};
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
  /// The scope starts with `singles` courses of one member.
  struct Person {
    double weight;
    double strain;
    Id singles;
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
    people_.add({agenda.weight, agenda.strain, static_cast<Id>(singles)});
    for (const Scope course : courses)
      for (const Member& member : course) people_.add_member(member);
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
          !finder.find(member, priced_ ? ~std::uint64_t{0} : 200))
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
      return std::min(a, b) < person.singles && may_clash(scope[a], scope[b]);
    });
    if (!priced_) return;
    companions_ = neighbours([](const Person& person, Scope scope, Id a, Id b) {
      return person.weight + person.strain > 0 && scope[a].event != scope[b].event;
    });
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
    if (unplaced_.empty()) return cost;
    burdens_.partial = true;
    return cost + price_->least_to_come(unplaced_);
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
      if (seat.time != no_time)
        price_->remove(seat.time);
      else
        unplaced_.pop_back();
      cheapest[option] = std::min(cheapest[option], cost);
      least = std::min(least, cost);
    }
    return least;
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
};

class Agendas final : public Constraints {
 public:
  Agendas(Batch<Agenda> batch, const Weights& weights, const StrainWeights* strain)
      : batch_(std::move(batch)), weights_(weights), strain_(strain) {}

  void for_each_scope(const ScopeSink& sink) const override {
    for (Id id = 0; id < batch_.size(); ++id) sink(batch_[id].origin, batch_.scope(id), true);
  }

  void post(Encoding& encoding) const override {
    for (Id id = 0; id < batch_.size(); ++id) {
      const Scope scope = batch_.scope(id);
      if (!encoding.needs(scope)) continue;
      if (!has_choice(scope))
        encoding.no_overlap(scope);
      else if (const Courses courses = courses_of(scope);
               encoding.loose(batch_[id].origin) && pairable(courses))
        post_any_pairing(scope, encoding);
      else
        for_each_dealt_week(courses, encoding.options.deal, [&](Scope week) { encoding.no_overlap(week); });
    }
  }

  [[nodiscard]] bool tightens() const override {
    for (Id id = 0; id < batch_.size(); ++id)
      if (has_choice(batch_.scope(id)) && pairable(courses_of(batch_.scope(id)))) return true;
    return false;
  }

  void list_tightened(const std::vector<bool>& blamed, int least, std::vector<Origin>& out) const override {
    const auto is_blamed = [&](const Member& member) { return blamed[member.event]; };
    const auto touched = [&](Scope c) { return c.size() > 1 && std::any_of(c.begin(), c.end(), is_blamed); };
    for (Id id = 0; id < batch_.size(); ++id) {
      if (!has_choice(batch_.scope(id))) continue;
      const Courses courses = courses_of(batch_.scope(id));
      if (pairable(courses) && std::count_if(courses.begin(), courses.end(), touched) >= least)
        out.push_back(batch_[id].origin);
    }
  }

  void linearise(LinearModel& model) const override {
    for (Id id = 0; id < batch_.size(); ++id) {
      if (!model.needs(batch_[id].origin, batch_.scope(id))) continue;
      const Courses courses = courses_of(batch_.scope(id));
      const auto add = [&](Scope week) { model.no_overlap(batch_[id].origin, week); };
      model.tightened = model.tightened || (model.sufficient && pairable(courses));
      if (model.sufficient || !pairable(courses))
        for_each_dealt_week(courses, 0, add);
      else
        add(some_week(courses, model));
    }
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment, const Solution& start) const override {
    return std::make_unique<AgendaTracker>(batch_, weights_, strain_, assignment, start);
  }

 private:
  /// Part of a week that every valid timetable has. It can be made to hold any one member.
  static std::vector<Member> some_week(const Courses& courses, LinearModel& model) {
    const Courses witnessed = witnessed_courses(courses, [&](Event event) { return model.has(event); });
    std::vector<Member> week;
    for (const Scope course : witnessed)
      week.push_back({model.add_stand_in(course), 0, common_weeks(course)});
    const auto apart = [&](const Member& member) {
      return model.has(member.event) && std::none_of(witnessed.begin(), witnessed.end(),
                                                     [&](Scope c) { return holds(c, member.event); });
    };
    bool chosen = false;
    for (const Scope course : courses) {
      const auto member = std::find_if(course.begin(), course.end(), apart);
      if (member != course.end() && (course.size() == 1 || !std::exchange(chosen, true)))
        week.push_back(*member);
    }
    return week;
  }

  Batch<Agenda> batch_;
  Weights weights_;
  const StrainWeights* strain_;
};

}  // namespace

Kind agendas(Batch<Agenda> batch, const Weights& weights, const StrainWeights* strain) {
  return std::make_unique<Agendas>(std::move(batch), weights, strain);
}

}  // namespace horario::detail
