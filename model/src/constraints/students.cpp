// Students: which events each attends, and the cost of two that nobody can attend both of.
#include "constraints/kinds.hpp"
#include "instance/assignment.hpp"

namespace horario::detail {
namespace {

bool lists(const Enrolment& events, Event event) {
  return std::find(events.begin(), events.end(), event) != events.end();
}

/// Who is in which event.
class Rosters {
 public:
  explicit Rosters(const Demand& source)
      : demand(source), rosters(source.seats.size()), homes(source.seats.size()) {
    for (const std::vector<Demand::Layout>& course : demand.courses)
      for (const Demand::Layout& layout : course)
        for (Id part = 0; part < layout.size(); ++part)
          for (const Event event : layout[part]) homes[event] = {&layout, part};
    for (Id student = 0; student < demand.students.size(); ++student) {
      const auto first = static_cast<Id>(requests.size());
      for (const Id course : demand.students[student])
        requests.push_back({course, first, first + static_cast<Id>(demand.students[student].size()), {}});
    }
  }

  struct Request {
    Id course;
    Id first;  ///< The student's requests.
    Id end;
    Enrolment events;
  };
  struct Home {
    const Demand::Layout* layout;
    Id part;
  };

  [[nodiscard]] bool full(Event event) const { return std::ssize(rosters[event]) >= demand.seats[event]; }
  [[nodiscard]] bool may_follow(Event event, const Enrolment& chosen) const {
    return demand.parents[event] == Demand::no_parent || lists(chosen, demand.parents[event]);
  }

  /// Whether one more student fits in the event, and in a child of it in each part below.
  [[nodiscard]] bool has_places(Event event) const {
    const Home& home = homes[event];
    return !full(event) && std::all_of(home.layout->begin() + home.part + 1, home.layout->end(),
                                       [&](const Demand::Part& below) {
                                         return std::any_of(below.begin(), below.end(), [&](Event child) {
                                           const Event parent = demand.parents[child];
                                           return parent == Demand::no_parent ||
                                                  homes[parent].part != home.part ||
                                                  (parent == event && has_places(child));
                                         });
                                       });
  }

  /// Enrols the request in the first events that have places and pass `wanted`.
  template <class Wanted>
  bool enrol_first(Id request, Wanted wanted) {
    for (const Demand::Layout& layout : demand.courses[requests[request].course]) {
      Enrolment chosen;
      for (const Demand::Part& part : layout) {
        const auto found = std::find_if(part.begin(), part.end(), [&](Event event) {
          return wanted(event) && may_follow(event, chosen) && has_places(event);
        });
        if (found == part.end()) break;
        chosen.push_back(*found);
      }
      if (chosen.size() != layout.size()) continue;
      enrol(request, chosen);
      return true;
    }
    return false;
  }

  void enrol(Id request, const Enrolment& events) {
    for (const Event event : requests[request].events) {
      *std::find(rosters[event].begin(), rosters[event].end(), request) = rosters[event].back();
      rosters[event].pop_back();
    }
    requests[request].events = events;
    for (const Event event : events) rosters[event].push_back(request);
  }

  const Demand& demand;
  std::vector<Request> requests;
  std::vector<std::vector<Id>> rosters;  ///< The requests in each event.
  std::vector<Home> homes;
};

class StudentTracker final : public Tracker {
 public:
  StudentTracker(const Demand& demand, Assignment& assignment, const Solution& start)
      : assignment_(assignment),
        all_(demand),
        shared_(demand.seats.size()),
        events_of_(demand.courses.size()) {
    for (Id course = 0; course < demand.courses.size(); ++course)
      for (const Demand::Layout& layout : demand.courses[course])
        for (const Demand::Part& part : layout)
          events_of_[course].insert(events_of_[course].end(), part.begin(), part.end());
    for (Id request = 0; request < all_.requests.size(); ++request) {
      all_.enrol(request, start.enrolments[request]);
      share(request, 1);
      if (start.enrolments[request].size() < events_of_[all_.requests[request].course].size())
        movable_.push_back(request);
    }
    is_unsaved_.resize(all_.requests.size());
    unsaved_.reserve(all_.requests.size());
    roles = costs | (movable_.empty() ? 0 : decides);
  }

  [[nodiscard]] double cost_of(Event event, const Seat& seat, double most) override {
    double cost = 0;
    for (const auto& [other, students] : shared_[event])
      if (assignment_.unreachable(seat, assignment_.seat(other)) &&
          (cost += all_.demand.conflict * students) > most)
        break;
    return cost;
  }

  void moved(Event event) override {
    for (const auto& [other, students] : shared_[event]) assignment_.forget(other);
  }

  void resent(Event event, const Seat& seat, double allowance, Blockers& blockers) override {
    for (const auto& [other, students] : shared_[event])
      if (all_.demand.conflict * students > allowance &&
          assignment_.unreachable(seat, assignment_.seat(other)) && !blockers.add(other))
        return;
  }

  /// Moves a student within a course, changing places with another if the event is full.
  double step(Random& random, double allowance) override {
    const Id request = movable_[random.below(movable_.size())];
    const Enrolment old = all_.requests[request].events;
    const std::vector<Event>& options = events_of_[all_.requests[request].course];
    const Event target = options[random.below(options.size())];
    Enrolment chosen;
    if (lists(old, target) || !build_around(target, old, random, chosen)) return 0;
    // Moving a student who has no conflict mostly scatters groups, and scattered groups pin the events in
    // place.
    const int had = conflicts(request, old);
    if (had == 0 && random.below(64) != 0) return 0;
    std::optional<Id> partner;
    int change = -had;
    const auto blocked =
        std::find_if(chosen.begin(), chosen.end(), [&](Event e) { return all_.full(e) && !lists(old, e); });
    if (blocked != chosen.end()) {
      const std::vector<Id>& roster = all_.rosters[*blocked];
      if (roster.empty()) return 0;
      partner = roster[random.below(roster.size())];
      chosen = all_.requests[*partner].events;
      change += conflicts(*partner, old) - conflicts(*partner, chosen);
    }
    const double cost = all_.demand.conflict * (change + conflicts(request, chosen));
    // Students are kept cooler than events, since each adds only a little to the cost.
    if (cost > allowance / 2) return 0;
    move(request, chosen);
    if (partner) move(*partner, old);
    return cost;
  }

  void save(Solution& solution) override {
    for (const Id request : unsaved_) {
      solution.enrolments[request] = all_.requests[request].events;
      is_unsaved_[request] = 0;
    }
    unsaved_.clear();
  }

 private:
  /// Visits each pair of the student's events that the request has a share in, if it had `events`.
  template <class Visit>
  void for_each_pair(Id request, const Enrolment& events, Visit visit) const {
    for (Id other = all_.requests[request].first; other != all_.requests[request].end; ++other)
      for (const Event a : events)
        for (const Event b : other == request ? events : all_.requests[other].events)
          if (other != request || a < b) visit(a, b);
  }

  [[nodiscard]] int conflicts(Id request, const Enrolment& events) const {
    int count = 0;
    for_each_pair(request, events, [&](Event a, Event b) {
      count += assignment_.unreachable(assignment_.seat(a), assignment_.seat(b)) ? 1 : 0;
    });
    return count;
  }

  void share(Id request, int students) {
    const auto add = [&](Event a, Event b) {
      std::vector<std::pair<Event, int>>& list = shared_[a];
      auto entry = std::partition_point(list.begin(), list.end(), [b](const auto& e) { return e.first < b; });
      if (entry == list.end() || entry->first != b) entry = list.insert(entry, {b, 0});
      if ((entry->second += students) == 0) list.erase(entry);
    };
    for_each_pair(request, all_.requests[request].events, [&](Event a, Event b) {
      add(a, b);
      add(b, a);
    });
  }

  void move(Id request, const Enrolment& events) {
    for (Id other = all_.requests[request].first; other != all_.requests[request].end; ++other)
      for (const Event event : all_.requests[other].events) assignment_.forget(event);
    for (const Event event : events) assignment_.forget(event);
    share(request, -1);
    all_.enrol(request, events);
    share(request, 1);
    if (std::exchange(is_unsaved_[request], 1) == 0) unsaved_.push_back(request);
  }

  /// One event of each part, with `event` among them, keeping as many of `old` as it can.
  bool build_around(Event event, const Enrolment& old, Random& random, Enrolment& chosen) const {
    const Demand::Layout& layout = *all_.homes[event].layout;
    chosen.assign(layout.size(), Demand::no_parent);
    for (; event != Demand::no_parent; event = all_.demand.parents[event])
      chosen[all_.homes[event].part] = event;
    for (Id part = 0; part < layout.size(); ++part) {
      if (chosen[part] != Demand::no_parent) continue;
      std::uint32_t seen = 0;
      for (const Event option : layout[part]) {
        if (!all_.may_follow(option, chosen)) continue;
        if (lists(old, option) || random.below(++seen) == 0) chosen[part] = option;
        if (lists(old, option)) break;
      }
      if (chosen[part] == Demand::no_parent) return false;
    }
    return true;
  }

  Assignment& assignment_;
  Rosters all_;
  std::vector<std::vector<std::pair<Event, int>>>
      shared_;                                 ///< For each event, the students shared with others.
  std::vector<std::vector<Event>> events_of_;  ///< Each course.
  std::vector<Id> movable_;
  std::vector<Id> unsaved_;
  std::vector<std::uint8_t> is_unsaved_;
};

class Students final : public Constraints {
 public:
  explicit Students(std::shared_ptr<const Demand> demand) : demand_(std::move(demand)) {}

  void for_each_scope(const ScopeSink& sink) const override {
    std::vector<Member> scope;
    for (Id student = 0; student < demand_->students.size(); ++student) {
      scope.clear();
      for (const Id course : demand_->students[student])
        for (const Demand::Layout& layout : demand_->courses[course])
          for (const Demand::Part& part : layout)
            for (const Event event : part) scope.push_back({event, 0});
      sink({Origin::student, student}, scope, false);
    }
  }

  std::optional<Origin> decide(Solution& solution) const override {
    const std::optional<Origin> failed = enrol_all(solution);
    if (!failed || std::exchange(solution.enrolments, {}).empty()) return failed;
    return enrol_all(solution);  // The enrolments that were kept may be what is in the way.
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment, const Solution& start) const override {
    if (assignment.use == Assignment::Use::placing || demand_->conflict == 0)
      return std::make_unique<Tracker>();
    return std::make_unique<StudentTracker>(*demand_, assignment, start);
  }

 private:
  /// Fills events in order with students sorted by their courses, so that alike students stay together.
  std::optional<Origin> enrol_all(Solution& solution) const {
    Rosters all(*demand_);
    std::vector<Id> asked(demand_->courses.size());
    for (const Rosters::Request& request : all.requests) ++asked[request.course];
    for (Id request = 0; request < solution.enrolments.size(); ++request)
      all.enrol_first(request, [&](Event event) { return lists(solution.enrolments[request], event); });
    std::vector<std::pair<std::vector<std::pair<Id, Id>>, Id>> students;  // Their courses, largest first.
    for (Id first = 0; first < all.requests.size(); first = all.requests[first].end) {
      auto& [courses, own] = students.emplace_back();
      for (Id request = own = first; request != all.requests[first].end; ++request)
        courses.emplace_back(~asked[all.requests[request].course], all.requests[request].course);
      std::sort(courses.begin(), courses.end());
    }
    std::sort(students.begin(), students.end());
    for (const auto& [courses, first] : students)
      for (Id request = first; request != all.requests[first].end; ++request)
        if (all.requests[request].events.empty() && !all.enrol_first(request, [](Event) { return true; }))
          return Origin{Origin::course, all.requests[request].course};
    solution.enrolments.clear();
    for (Rosters::Request& request : all.requests) solution.enrolments.push_back(std::move(request.events));
    return {};
  }

  std::shared_ptr<const Demand> demand_;
};

}  // namespace

std::int64_t Demand::places_in(Id course) const {
  std::int64_t total = 0;
  for (const Layout& layout : courses[course]) {
    // From the last part up, an event holds no more than its children in any part that is all of children.
    std::map<Event, std::int64_t> holds;
    std::int64_t least = std::numeric_limits<int>::max();
    for (auto part = layout.rbegin(); part != layout.rend(); ++part) {
      std::map<Event, std::int64_t> under;
      std::int64_t places = 0;
      for (const Event event : *part) {
        const std::int64_t own = holds.try_emplace(event, seats[event]).first->second;
        under[parents[event]] += own;
        places += own;
      }
      least = std::min(least, places);
      for (auto above = part + 1; above != layout.rend(); ++above) {
        const auto is_above = [&](const auto& entry) {
          return std::count(above->begin(), above->end(), entry.first) != 0;
        };
        if (!std::all_of(under.begin(), under.end(), is_above)) continue;
        for (const Event parent : *above) {
          std::int64_t& most = holds.try_emplace(parent, seats[parent]).first->second;
          most = std::min(most, under.contains(parent) ? under.at(parent) : 0);
        }
      }
    }
    total += least;
  }
  return total;
}

Kind students(std::shared_ptr<const Demand> demand) { return std::make_unique<Students>(std::move(demand)); }

}  // namespace horario::detail
