// Students: which offers each takes, and the cost of two events that nobody can attend both of.
#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "base/flat_map.hpp"
#include "constraints/students/rosters.hpp"
#include "constraints/students/seating.hpp"
#include "instance/assignment.hpp"

namespace horario::detail {
namespace {

/// Who is in which offer, and the weight of the students that each two events share.
class SharedStudents : public Tracker {
 public:
  SharedStudents(const Demand& demand, Assignment& assignment, const Solution& start)
      : assignment_(assignment),
        all_(demand),
        partners_(assignment.instance.events),
        weights_(demand.courses.size(), 1),
        unit_(demand.conflict) {
    if (assignment.use == Assignment::Use::sectioning) weigh_courses();
    for (Id request = 0; request < all_.requests.size(); ++request) enrol(request, start.enrolments[request]);
    assignment.nearby.keep_up();
  }

 protected:
  /// Calls `visit(a, b, days, weight)` for each pair of the student's events that the request has a share in,
  /// if it had `offers`. They conflict if they clash on `days`.
  template <class Visit>
  void for_each_pair(Id request, const Choice& offers, Visit visit) const {
    const int own = weights_[all_.requests[request].course];
    for (const Id mine : offers)
      for (const Member& a : all_.catalog[mine].parts) {
        for (const Attendance& b : attendances_[all_.requests[request].first])
          if (const Days days = b.request == request ? 0 : clash_days(a, b.part); days != 0)
            visit(a.event, b.part.event, days, own * b.weight);
        for (const Id theirs : offers)
          for (const Member& b :
               mine < theirs ? Scope(all_.catalog[theirs].parts.data(), all_.catalog[theirs].parts.size())
                             : Scope())
            if (const Days days = clash_days(a, b); days != 0) visit(a.event, b.event, days, own * own);
      }
  }

  void enrol(Id request, const Choice& offers) {
    share(request, -1);
    all_.enrol(request, offers);
    std::vector<Attendance>& list = attendances_[all_.requests[request].first];
    std::erase_if(list, [request](const Attendance& one) { return one.request == request; });
    for (const Id offer : offers)
      for (const Member& part : all_.catalog[offer].parts)
        list.push_back({part, request, weights_[all_.requests[request].course]});
    share(request, 1);
  }

  /// Whether `test` holds for each event that shares students with this one, and is out of reach of the seat.
  template <class Test>
  bool all_in_conflict(Event event, const Seat& seat, Test test) const {
    return assignment_.nearby.all_of(partners_[event], seat.time, [&](Event other, const auto&) {
      return !assignment_.unreachable(seat, assignment_.seat(other)) || test(other);
    });
  }

  static std::uint64_t pair_of(Event a, Event b) {
    return std::uint64_t{std::min(a, b)} << 32 | std::max(a, b);
  }
  [[nodiscard]] int shared(Event a, Event b) const {
    const auto* entry = shared_.find(pair_of(a, b));
    return entry == shared_.end() ? 0 : entry->second;
  }

  /// The weight of those whom the two put in conflict, given that they would clash if both ran all term.
  [[nodiscard]] int in_conflict(Event event, const Seat& seat, Event other) const {
    int weight = shared(event, other);
    if (shared_in_part_.empty()) return weight;
    const std::uint64_t pair = pair_of(event, other);
    for (auto some = shared_in_part_.lower_bound({pair, 0});
         some != shared_in_part_.end() && some->first.first == pair; ++some)
      if (!assignment_.unreachable(seat, assignment_.seat(other), some->first.second)) weight -= some->second;
    return weight;
  }

  void share(Id request, int students) {
    for_each_pair(request, all_.requests[request].offers, [&](Event a, Event b, Days days, int weight) {
      if (days != every_day) shared_in_part_[{pair_of(a, b), days}] += students * weight;
      int& total = shared_[pair_of(a, b)];
      if (std::exchange(total, total + students * weight) != 0 && total != 0) return;
      partners_[a].toggle(b);
      partners_[b].toggle(a);
    });
  }

  Assignment& assignment_;
  Rosters all_;
  FlatMap<std::uint64_t, int> shared_;  ///< By pair_of().
  /// Of those, the ones for whom the two run at once on only some days.
  std::map<std::pair<std::uint64_t, Days>, int> shared_in_part_;
  std::vector<EventSet> partners_;  ///< For each event, those that it shares any with.
  std::vector<int> weights_;        ///< Of each course. A conflict weighs the product of its two.
  double unit_;                     ///< The cost of a weight of 1.

 private:
  struct Attendance {
    Member part;
    Id request;
    int weight;
  };

  /// Students settle round the times as they are, and then any move of an event looks dear, though another
  /// offer would mend most of its conflicts. So while times can change, those that no offer can mend weigh
  /// far more.
  void weigh_courses() {
    constexpr int heavy = 8;
    const Instance& instance = assignment_.instance;
    Event event = 0;
    while (event < instance.events && instance.count_times(event) == 1) ++event;
    if (event == instance.events) return;
    for (Id course = 0; course < weights_.size(); ++course)
      if (std::ranges::all_of(all_.demand.courses[course].front().slots,
                              [](const Plan::Slot& slot) { return slot.offers.size() == 1; }))
        weights_[course] = heavy;
    unit_ /= heavy * heavy;
  }

  /// The events of each student in one list, under their first request.
  std::vector<std::vector<Attendance>> attendances_ =
      std::vector<std::vector<Attendance>>(all_.requests.size());
};

/// Forbids every conflict, with the enrolments as they are.
class NoConflicts final : public SharedStudents {
 public:
  NoConflicts(const Demand& demand, Assignment& assignment, const Solution& start)
      : SharedStudents(demand, assignment, start), rivals_(partners_.size(), [this](auto add) {
          for (Event event = 0; event < partners_.size(); ++event)
            for (const EventSet::Part& part : partners_[event].parts)
              for_each_bit(&part.events, 1, [&](Event other) { add(event, 64 * part.word + other); });
        }) {
    roles = blocks_times | (assignment.instance.farthest != 0 ? blocks_rooms : 0);
  }

  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    return assignment_.block_overlapping(partners_[event], seat, blockers);
  }
  bool block_room(Event event, const Seat& seat, Blockers& blockers) override {
    assignment_.work += rivals_[event].size() / 8;
    return all_in_conflict(event, seat, [&](Event rival) { return blockers.add(rival); });
  }
  [[nodiscard]] std::span<const Event> rivals(Event event) const override { return rivals_[event]; }

 private:
  Lists<Event> rivals_;
};

class StudentTracker final : public SharedStudents {
 public:
  StudentTracker(const Demand& demand, Assignment& assignment, const Solution& start)
      : SharedStudents(demand, assignment, start), targets_(demand.courses.size(), [&](auto add) {
          for (Id course = 0; course < demand.courses.size(); ++course)
            for (const Plan& plan : demand.courses[course])
              for (Id slot = 0; slot < plan.slots.size(); ++slot)
                for (const Id offer : plan.slots[slot].offers) add(course, Target{&plan, slot, offer});
        }) {
    for (Id request = 0; request < all_.requests.size(); ++request)
      if (const Choice& own = all_.requests[request].offers;
          !own.empty() && own.size() < targets_[all_.requests[request].course].size())
        movable_.push_back(request);
    unsaved_ = Changed(all_.requests.size());
    roles = costs | (movable_.empty() ? 0 : decides);
  }

  [[nodiscard]] double cost_of(Event event, const Seat& seat, double most) override {
    double cost = 0;
    if (all_.demand.even) assignment_.work += 1 + partners_[event].parts.size() / 8;
    all_in_conflict(event, seat,
                    [&](Event other) { return (cost += unit_ * in_conflict(event, seat, other)) <= most; });
    return cost;
  }

  void add_costly_neighbours(Event event, const Seat& seat, double allowance, Blockers& blockers) override {
    all_in_conflict(event, seat, [&](Event other) {
      return unit_ * in_conflict(event, seat, other) <= allowance || blockers.add(other);
    });
  }

  /// Moving a student who has no conflict mostly scatters groups, and scattered groups pin the events in
  /// place.
  double step(Random& random, double allowance) override {
    if (!all_.demand.even) {
      const Id request = movable_[random.below(movable_.size())];
      const int had = conflicts(request, all_.requests[request].offers);
      return had == 0 && random.below(8) != 0 ? 0 : try_move(request, had, random, allowance).value_or(0);
    }
    for (int looked = 0; looked < most_looked_at; ++looked) {
      const Id request = movable_[next_ = next_ + 1 == movable_.size() ? 0 : next_ + 1];
      const int had = conflicts(request, all_.requests[request].offers);
      assignment_.work += 2;
      for (int tries = 0; had != 0 && tries < most_tries; ++tries) {
        assignment_.work += 8;
        if (const std::optional<double> change = try_move(request, had, random, allowance)) return *change;
      }
      if (had != 0) break;
    }
    return 0;
  }

  void save(Solution& solution) override {
    unsaved_.drain([&](Id request) { solution.enrolments[request] = all_.requests[request].offers; });
  }

 private:
  static constexpr int most_looked_at = 8;
  static constexpr int most_tries = 4;

  struct Target {
    const Plan* plan;
    Id slot;
    Id offer;
  };

  [[nodiscard]] int conflicts(Id request, const Choice& offers) const {
    int count = 0;
    for_each_pair(request, offers, [&](Event a, Event b, Days days, int weight) {
      count += assignment_.unreachable(assignment_.seat(a), assignment_.seat(b), days) ? weight : 0;
    });
    return count;
  }

  /// Grows as a student leaves pairs of events that many share for pairs that few do. Each further pair that
  /// anyone shares is one more that the events must keep apart.
  [[nodiscard]] double scatter(Id request, const Choice& offers) const {
    double change = 0;
    for_each_pair(request, offers, [&](Event a, Event b, Days, int) { change += 1.0 / (shared(a, b) + 1); });
    for_each_pair(request, all_.requests[request].offers,
                  [&](Event a, Event b, Days, int) { change -= 1.0 / shared(a, b); });
    return change;
  }

  /// Moves a student within a course, changing places with another if an offer is full.
  std::optional<double> try_move(Id request, int had, Random& random, double allowance) {
    const Id course = all_.requests[request].course;
    const Choice old = all_.requests[request].offers;
    Choice chosen = build_around(targets_[course][random.below(targets_[course].size())], old, random);
    if (chosen.empty()) return {};
    std::optional<Id> partner;
    int change = -had;
    const auto blocked =
        std::ranges::find_if(chosen, [&](Id offer) { return all_.full(offer) && !lists(old, offer); });
    if (blocked != chosen.end()) {
      const std::vector<Id>& roster = all_.rosters[*blocked];
      if (roster.empty()) return {};
      partner = roster[random.below(roster.size())];
      if (all_.requests[*partner].course != course) return {};
      chosen = all_.requests[*partner].offers;
      change += conflicts(*partner, old) - conflicts(*partner, chosen);
    }
    const double cost = unit_ * (change + conflicts(request, chosen));
    // A semester's students are kept cooler than events, since their conflicts cost far more than all else.
    const double most = allowance / (!assignment_.priced() ? 20 : all_.demand.even ? 2 : 1);
    if (cost > most) return {};
    if (!all_.demand.even &&
        cost + unit_ * (scatter(request, chosen) + (partner ? scatter(*partner, old) : 0)) / 2 > most)
      return {};

    move(request, chosen);
    if (partner) move(*partner, old);
    return cost;
  }

  void move(Id request, const Choice& offers) {
    enrol(request, offers);
    unsaved_.add(request);
  }

  /// A choice with the target in it, that keeps what it can of `old`; empty if there is no new one.
  static Choice build_around(const Target& target, const Choice& old, Random& random) {
    if (lists(old, target.offer)) return {};
    if (target.plan->slots.size() == 1) return {target.offer};
    Chooser chooser(*target.plan);
    chooser.turn = random.below(1U << 20);
    chooser.put(target.slot, target.offer);
    return chooser.find(any_offer, [&](Id offer) { return lists(old, offer); });
  }

  Lists<Target> targets_;  ///< Of each course.
  std::vector<Id> movable_;
  std::size_t next_ = 0;
  Changed unsaved_;
};

class Students final : public Constraints {
 public:
  explicit Students(const Demand& demand) : demand_(demand) {}

  void for_each_scope(const ScopeSink& sink) const override {
    std::vector<Member> scope;
    for (Id student = 0; student < demand_.students.size(); ++student) {
      if (student != 0 && demand_.students[student] == demand_.students[student - 1]) continue;
      scope.clear();
      for (const Id course : demand_.students[student])
        for (const Plan& plan : demand_.courses[course])
          for (const Plan::Slot& slot : plan.slots)
            for (const Id offer : slot.offers)
              scope.insert(scope.end(), plan.offer(offer).parts.begin(), plan.offer(offer).parts.end());
      sink({Origin::student, student}, scope, false);
    }
  }

  bool list_enrolments(std::size_t most, std::vector<std::vector<Choice>>& out) const override {
    return list_seatings(demand_, most, out);
  }

  /// To place events with enrolments as a guide is to ask for no conflict.
  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment, const Solution& start) const override {
    if (start.enrolments.empty() || demand_.conflict == 0) return std::make_unique<Tracker>();
    if (assignment.use == Assignment::Use::placing)
      return std::make_unique<NoConflicts>(demand_, assignment, start);
    return std::make_unique<StudentTracker>(demand_, assignment, start);
  }

 private:
  const Demand& demand_;
};

}  // namespace

Kind students(const Demand& demand) { return std::make_unique<Students>(demand); }

}  // namespace horario::detail
