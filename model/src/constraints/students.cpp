// Students: which offers each takes, and the cost of two events that nobody can attend both of.
#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "constraints/rosters.hpp"
#include "constraints/seating.hpp"
#include "instance/assignment.hpp"

namespace horario::detail {
namespace {

/// Who is in which offer, and the weight of the students that each two events share.
class SharedStudents : public Tracker {
 public:
  SharedStudents(const Demand& demand, Assignment& assignment, const Solution& start)
      : assignment_(assignment),
        all_(demand),
        shared_(assignment.instance.events),
        weights_(demand.courses.size(), 1),
        unit_(demand.conflict) {
    if (assignment.use == Assignment::Use::sectioning) weigh_courses();
    for (Id request = 0; request < all_.requests.size(); ++request) {
      all_.enrol(request, start.enrolments[request]);
      for_each_pair(request, start.enrolments[request], [this](Event a, Event b, int weight) {
        shared_[a].emplace_back(b, weight);
        shared_[b].emplace_back(a, weight);
      });
    }
    // Sorting once is much quicker than keeping each list in order.
    for (std::vector<std::pair<Event, int>>& list : shared_) {
      std::sort(list.begin(), list.end());
      for (const auto& [other, weight] : std::exchange(list, {}))
        if (list.empty() || list.back().first != other)
          list.emplace_back(other, weight);
        else
          list.back().second += weight;
    }
  }

 protected:
  /// Visits each pair of the student's events that the request has a share in, if it had `offers`.
  template <class Visit>
  void for_each_pair(Id request, const Choice& offers, Visit visit) const {
    for (Id other = all_.requests[request].first; other != all_.requests[request].end; ++other)
      for (const Id theirs : other == request ? offers : all_.requests[other].offers)
        for (const Id mine : offers)
          for (const Member& a : all_.catalog[mine].parts)
            for (const Member& b : all_.catalog[theirs].parts)
              if ((other != request || mine < theirs) && may_clash(a, b))
                visit(a.event, b.event,
                      weights_[all_.requests[request].course] * weights_[all_.requests[other].course]);
  }

  void share(Id request, int students) {
    const auto add = [&](Event a, Event b, int weight) {
      std::vector<std::pair<Event, int>>& list = shared_[a];
      auto entry = std::partition_point(list.begin(), list.end(), [b](const auto& e) { return e.first < b; });
      if (entry == list.end() || entry->first != b) entry = list.insert(entry, {b, 0});
      if ((entry->second += students * weight) == 0) list.erase(entry);
    };
    for_each_pair(request, all_.requests[request].offers, [&](Event a, Event b, int weight) {
      add(a, b, weight);
      add(b, a, weight);
    });
  }

  Assignment& assignment_;
  Rosters all_;
  std::vector<std::vector<std::pair<Event, int>>> shared_;  ///< For each event, in the order of the others.
  std::vector<int> weights_;  ///< Of each course. A conflict weighs the product of its two.
  double unit_;               ///< The cost of a weight of 1.

 private:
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
};

/// Forbids every conflict, with the enrolments as they are.
class NoConflicts final : public SharedStudents {
 public:
  NoConflicts(const Demand& demand, Assignment& assignment, const Solution& start)
      : SharedStudents(demand, assignment, start), rivals_(shared_.size(), [this](auto add) {
          for (Event event = 0; event < shared_.size(); ++event)
            for (const auto& [other, students] : shared_[event]) add(event, other);
        }) {
    roles = blocks_times | (assignment.instance.farthest != 0 ? blocks_rooms : 0);
  }

  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    return std::ranges::all_of(rivals_[event], [&](Event rival) {
      return !assignment_.overlap(seat, assignment_.seat(rival)) || blockers.add(rival);
    });
  }
  bool block_room(Event event, const Seat& seat, Blockers& blockers) override {
    assignment_.work += rivals_[event].size() / 8;
    return std::ranges::all_of(rivals_[event], [&](Event rival) {
      return !assignment_.unreachable(seat, assignment_.seat(rival)) || blockers.add(rival);
    });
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
    is_unsaved_.resize(all_.requests.size());
    unsaved_.reserve(all_.requests.size());
    roles = costs | (movable_.empty() ? 0 : decides);
  }

  [[nodiscard]] double cost_of(Event event, const Seat& seat, double most) override {
    double cost = 0;
    if (all_.demand.even) assignment_.work += 1 + shared_[event].size() / 16;
    for (const auto& [other, students] : shared_[event])
      if (assignment_.unreachable(seat, assignment_.seat(other)) && (cost += unit_ * students) > most) break;
    return cost;
  }

  void moved(Event event) override {
    for (const auto& [other, students] : shared_[event]) assignment_.forget(other);
  }

  void resent(Event event, const Seat& seat, double allowance, Blockers& blockers) override {
    for (const auto& [other, students] : shared_[event])
      if (unit_ * students > allowance && assignment_.unreachable(seat, assignment_.seat(other)) &&
          !blockers.add(other))
        return;
  }

  /// Moving a student who has no conflict mostly scatters groups, and scattered groups pin the events in
  /// place.
  double step(Random& random, double allowance) override {
    if (!all_.demand.even) {
      const Id request = movable_[random.below(movable_.size())];
      const int had = conflicts(request, all_.requests[request].offers);
      return had == 0 && random.below(64) != 0 ? 0 : try_move(request, had, random, allowance).value_or(0);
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
    for (const Id request : unsaved_) {
      solution.enrolments[request] = all_.requests[request].offers;
      is_unsaved_[request] = 0;
    }
    unsaved_.clear();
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
    for_each_pair(request, offers, [&](Event a, Event b, int weight) {
      count += assignment_.unreachable(assignment_.seat(a), assignment_.seat(b)) ? weight : 0;
    });
    return count;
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
        std::ranges::find_if(chosen, [&](Id offer) { return all_.full(offer) && !has_offer(old, offer); });
    if (blocked != chosen.end()) {
      const std::vector<Id>& roster = all_.rosters[*blocked];
      if (roster.empty()) return {};
      partner = roster[random.below(roster.size())];
      if (all_.requests[*partner].course != course) return {};
      chosen = all_.requests[*partner].offers;
      change += conflicts(*partner, old) - conflicts(*partner, chosen);
    }
    const double cost = unit_ * (change + conflicts(request, chosen));
    // Students are kept cooler than events, since each adds only a little to the cost.
    if (cost > allowance / (assignment_.priced() ? 2 : 20)) return {};
    move(request, chosen);
    if (partner) move(*partner, old);
    return cost;
  }

  void move(Id request, const Choice& offers) {
    const auto forget = [this](const Choice& some) {
      for (const Id offer : some)
        for (const Member& part : all_.catalog[offer].parts) assignment_.forget(part.event);
    };
    for (Id other = all_.requests[request].first; other != all_.requests[request].end; ++other)
      forget(all_.requests[other].offers);
    forget(offers);
    share(request, -1);
    all_.enrol(request, offers);
    share(request, 1);
    if (std::exchange(is_unsaved_[request], 1) == 0) unsaved_.push_back(request);
  }

  /// A choice with the target in it, that keeps what it can of `old`; empty if there is no new one.
  static Choice build_around(const Target& target, const Choice& old, Random& random) {
    if (has_offer(old, target.offer)) return {};
    if (target.plan->slots.size() == 1) return {target.offer};
    Chooser chooser(*target.plan);
    chooser.turn = random.below(1U << 20);
    chooser.put(target.slot, target.offer);
    return chooser.find(any_offer, [&](Id offer) { return has_offer(old, offer); });
  }

  Lists<Target> targets_;  ///< Of each course.
  std::vector<Id> movable_;
  std::size_t next_ = 0;
  std::vector<Id> unsaved_;
  std::vector<std::uint8_t> is_unsaved_;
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
