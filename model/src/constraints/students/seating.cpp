#include "constraints/students/seating.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <set>
#include <span>
#include <utility>
#include <vector>

#include "constraints/students/rosters.hpp"

namespace horario::detail {
namespace {

class Seating {
 public:
  explicit Seating(const Demand& demand)
      : all(demand),
        asked_(demand.courses.size()),
        last_(demand.courses.size()),
        visited_(all.catalog.size()) {
    for (const Rosters::Request& request : all.requests) ++asked_[request.course];
  }

  void keep(std::span<const Choice> enrolments) {
    for (Id request = 0; request < enrolments.size(); ++request)
      take_first(request, [&](Id offer) { return lists(enrolments[request], offer) && !all.full(offer); });
  }

  /// Returns the courses in which someone is left without a seat.
  std::set<Id> fill() {
    const std::vector<Id> order = alike_together();
    if (all.demand.even) {
      const std::vector<std::size_t> shares = fair_shares();
      for (const Id request : order)
        if (all.requests[request].offers.empty())
          take_first(request, [&](Id offer) { return all.rosters[offer].size() < shares[offer]; });
    }
    std::set<Id> short_courses;
    for (const Id request : order) {
      ++search_;
      if (const Id course = all.requests[request].course;
          all.requests[request].offers.empty() && !short_courses.contains(course) && !make_room(request))
        short_courses.insert(course);
    }
    return short_courses;
  }

  Rosters all;

 private:
  /// Students who ask for the same courses follow each other, and so come to share their offers. Requests
  /// with more slots go first, since the others can take whatever is left.
  [[nodiscard]] std::vector<Id> alike_together() const {
    std::vector<std::pair<std::vector<std::pair<Id, Id>>, Id>> students;  // Their courses, largest first.
    for (Id first = 0; first < all.requests.size(); first = all.requests[first].end) {
      auto& [courses, own] = students.emplace_back();
      for (Id request = own = first; request != all.requests[first].end; ++request)
        courses.emplace_back(~asked_[all.requests[request].course], all.requests[request].course);
      std::sort(courses.begin(), courses.end());
    }
    std::sort(students.begin(), students.end());
    std::vector<Id> order;
    for (const auto& [courses, first] : students)
      for (Id request = first; request != all.requests[first].end; ++request) order.push_back(request);
    std::ranges::stable_sort(order, std::greater(), [this](Id request) {
      const std::vector<Plan>& plans = all.demand.courses[all.requests[request].course];
      return plans.empty() ? 0 : plans.front().slots.size();
    });
    return order;
  }

  /// What each offer holds if all of its course are equally full.
  [[nodiscard]] std::vector<std::size_t> fair_shares() const {
    std::vector<double> shares(all.catalog.size());
    for (Id course = 0; course < asked_.size(); ++course)
      for (const Plan::Slot& slot : all.demand.courses[course].front().slots) {
        const auto seats = [&](Id offer) {
          return std::min<double>(all.catalog[offer].seats, asked_[course]);
        };
        double total = 0;
        for (const Id offer : slot.offers) total += seats(offer);
        for (const Id offer : slot.offers)
          shares[offer] += asked_[course] * seats(offer) / std::max(1.0, total);
      }
    std::vector<std::size_t> whole;
    for (Id offer = 0; offer < shares.size(); ++offer)
      whole.push_back(static_cast<std::size_t>(
          std::min<double>(all.catalog[offer].seats, std::ceil(shares[offer] - 1e-9))));
    return whole;
  }

  template <class Fit>
  bool take_first(Id request, const Fit& fit) {
    Choice& last = last_[all.requests[request].course];
    for (const Plan& plan : all.demand.courses[all.requests[request].course]) {
      const Choice found = Chooser(plan).find(fit, [&](Id offer) { return lists(last, offer); });
      if (found.empty()) continue;
      all.enrol(request, last = found);
      return true;
    }
    return false;
  }

  /// An augmenting path: it takes a seat of one offer that is full, from someone who is seated anew.
  bool make_room(Id request) {
    if (take_first(request, [this](Id offer) { return !all.full(offer); })) return true;
    for (const Plan& plan : all.demand.courses[all.requests[request].course]) {
      Chooser chooser(plan);
      const auto is_full = [this](Id offer) { return offer < Chooser::passed && all.full(offer); };
      const auto fits = [&](Id offer) {
        return !all.full(offer) ||
               (visited_[offer] != search_ && std::ranges::none_of(chooser.chosen, is_full));
      };
      const auto displaces = [&] {
        return displace(request, chooser.taken(), *std::ranges::find_if(chooser.chosen, is_full));
      };
      if (plan.slots.size() > 1 && chooser.search(fits, any_offer, displaces)) return true;
    }
    return false;
  }

  bool displace(Id request, const Choice& wanted, Id full) {
    if (std::exchange(visited_[full], search_) == search_) return false;
    std::map<Choice, Id> holders;
    for (const Id holder : all.rosters[full]) holders.emplace(all.requests[holder].offers, holder);
    for (const auto& [had, holder] : holders) {
      all.enrol(holder, {});
      all.enrol(request, wanted);
      if (make_room(holder)) return true;
      all.enrol(request, {});
      all.enrol(holder, had);
    }
    return false;
  }

  std::vector<Id> asked_;
  std::vector<Choice> last_;  ///< What was last given, for each course.
  std::vector<std::uint64_t> visited_;
  std::uint64_t search_ = 0;
};

/// Whether `Seating` seats as many as can be: in two slots it is a matching, and in a tree any seat will do.
bool is_seated_exactly(const Plan& plan) {
  const auto course_needed = [&](Id offer) {
    const Ids& needs = plan.offer(offer).needs;
    return needs.empty() ? Plan::no_course : plan.offer(needs.front()).course;
  };
  return plan.slots.size() == 1 || std::ranges::all_of(plan.slots, [&](const Plan::Slot& slot) {
           return std::ranges::all_of(slot.offers, [&](Id offer) {
             const Ids& needs = plan.offer(offer).needs;
             if (plan.slots.size() > 2)
               return needs.size() <= 1 && course_needed(offer) == course_needed(slot.offers.front());
             return std::ranges::all_of(
                 needs, [&](Id need) { return plan.offer(need).course == course_needed(offer); });
           });
         });
}

/// Of those who ask for every slot of the first of `plans`, and in those slots alone.
Shortage count_seats(const Demand& demand, Id course, std::vector<Plan> plans) {
  Shortage shortage{course, {}};
  for (const Plan::Slot& slot : plans.empty() ? std::vector<Plan::Slot>() : plans.front().slots)
    shortage.courses.push_back(slot.course);
  std::vector<bool> asks;
  for (const std::vector<Plan>& other : demand.courses)
    asks.push_back(&other == &demand.courses[course] ||
                   (!other.empty() && !plans.empty() && std::ranges::all_of(shortage.courses, [&](Id wanted) {
                     return std::ranges::count(other.front().slots, wanted, &Plan::Slot::course) != 0;
                   })));
  for (const std::vector<Id>& courses : demand.students)
    shortage.students += std::ranges::count_if(courses, [&](Id asked) { return asks[asked]; });
  shortage.seats = shortage.students;
  if (!std::ranges::all_of(plans, is_seated_exactly)) return shortage;
  const Demand alone{demand.catalog,
                     {std::move(plans)},
                     std::vector(static_cast<std::size_t>(shortage.students), std::vector<Id>{0})};
  Seating seating(alone);
  seating.fill();
  shortage.seats = std::ranges::count_if(seating.all.requests,
                                         [](const auto& request) { return !request.offers.empty(); });
  return shortage;
}

/// By the fewest of the course's slots that show it.
Shortage explain_shortage(const Demand& demand, Id course) {
  const std::vector<Plan>& plans = demand.courses[course];
  const std::size_t slots = plans.size() == 1 ? plans.front().slots.size() : 0;
  for (const bool pairs : {false, true})
    for (std::size_t a = 0; a < slots; ++a)
      for (std::size_t b = pairs ? a + 1 : a; b < (pairs ? slots : a + 1); ++b) {
        Plan some{demand.catalog, {plans.front().slots[a]}};
        if (pairs) some.slots.push_back(plans.front().slots[b]);
        if (Shortage shortage = count_seats(demand, course, {some}); shortage.proved()) return shortage;
      }
  return count_seats(demand, course, plans);
}

}  // namespace

std::vector<Shortage> seat_students(const Demand& demand, std::vector<Choice>& enrolments) {
  Seating seating(demand);
  seating.keep(enrolments);
  const std::set<Id> short_courses = seating.fill();
  if (!std::exchange(enrolments, {}).empty() && !short_courses.empty())
    return seat_students(demand, enrolments);
  for (Rosters::Request& request : seating.all.requests) enrolments.push_back(std::move(request.offers));
  std::vector<Shortage> shortages;
  for (const Id course : short_courses)
    if (Shortage next = explain_shortage(demand, course);
        std::ranges::count(shortages, next.courses, &Shortage::courses) == 0)
      shortages.push_back(std::move(next));
  return shortages;
}

}  // namespace horario::detail
