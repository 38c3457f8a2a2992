#include "check/itc_check.hpp"

#include <algorithm>
#include <tuple>

#include "base/itc_spelling.hpp"
#include "check/itc_distribution.hpp"
#include "check/violation.hpp"

namespace horario::detail::itc {
namespace {

/// Past so many, each further class gets one violation and not one a pair, of which there could be billions.
constexpr std::size_t most_room_clashes = 100'000;

/// Where a class stands in its course.
struct Listing {
  const Course::Config* config = nullptr;
  const Course::Subpart* subpart = nullptr;
};

std::vector<Listing> listings_of(const Problem& problem) {
  std::vector<Listing> listings(problem.classes.size());
  for (const Course& course : problem.courses)
    for (const Course::Config& config : course.configs)
      for (const Course::Subpart& subpart : config)
        for (const Id id : subpart) listings[id] = {&config, &subpart};
  return listings;
}

Placed placed_at(Id id, const Span& span, Id room) {
  return {id, span.days, span.weeks, span.start, span.end, room};
}

class Judge {
 public:
  Judge(const Problem& problem, const Solution& solution)
      : problem_(problem),
        solution_(solution),
        listings_(listings_of(problem)),
        placed_(problem.classes.size()) {}

  competition::Report report() && {
    for (Id id = 0; id < problem_.classes.size(); ++id) place(id);
    check_rooms();
    for (const Distribution& distribution : problem_.distributions) check_distribution(distribution);
    for (Id student = 0; student < problem_.students.size(); ++student) {
      check_enrolment(problem_.students[student], solution_.enrolments[student]);
      count_conflicts(solution_.enrolments[student]);
    }
    check_limits();
    const Criteria& weights = problem_.weights;
    if (report_.valid()) {
      report_.cost = weights.time * report_.time + weights.room * report_.room +
                     weights.distribution * report_.distribution +
                     weights.student * report_.student_conflicts;
    }
    return std::move(report_);
  }

 private:
  void add(const char* kind, Text message, std::vector<Id> classes) {
    report_.violations.push_back(violation(kind, std::move(message), std::move(classes)));
  }

  [[nodiscard]] const std::string& name(Id id) const { return problem_.classes[id].id; }

  [[nodiscard]] Text names(const std::vector<Id>& classes) const {
    Texts ids;
    for (const Id id : classes) ids.emplace_back(name(id));
    return tr_n("class {1}", "classes {1}", ids.size(), joined(ids, ", "));
  }

  [[nodiscard]] std::vector<Placed> those_placed(const std::vector<Id>& classes) const {
    std::vector<Placed> found;
    for (const Id id : classes)
      if (placed_[id].id != none) found.push_back(placed_[id]);
    return found;
  }

  void place(Id id) {
    const Class& taught = problem_.classes[id];
    const auto [time, room] = solution_.choices[id];
    if (time >= taught.times.size())
      return add("time", tr("Class {} is at none of its times.", taught.id), {id});
    report_.time += taught.times[time].penalty;
    placed_[id] = placed_at(id, taught.times[time].span, none);
    if (room >= taught.rooms.size()) {
      return add("room",
                 taught.rooms.front().room == none ? tr("Class {} has a room but takes none.", taught.id)
                                                   : tr("Class {} is in none of its rooms.", taught.id),
                 {id});
    }
    report_.room += taught.rooms[room].penalty;
    placed_[id].room = taught.rooms[room].room;
  }

  [[nodiscard]] bool overlap(const Placed& a, const Placed& b) const {
    return pair_holds(problem_, Type::overlap, 0, a, b);
  }

  /// Each pair that overlaps in a room, the class listed later first. A sweep by the clock compares only
  /// those that share a time of day.
  [[nodiscard]] std::vector<std::pair<Id, Id>> room_clashes() const {
    std::vector<Placed> sorted = placed_;
    std::erase_if(sorted, [](const Placed& one) { return one.room == none; });
    std::sort(sorted.begin(), sorted.end(), [](const Placed& a, const Placed& b) {
      return std::tie(a.room, a.start, a.id) < std::tie(b.room, b.start, b.id);
    });
    std::vector<std::pair<Id, Id>> clashes;
    std::vector<Placed> running;
    for (const Placed& one : sorted) {
      if (!running.empty() && (running.back().room != one.room || running.back().start != one.start))
        std::erase_if(running,
                      [&](const Placed& other) { return other.room != one.room || other.end <= one.start; });
      for (auto other = running.rbegin(); other != running.rend(); ++other) {
        if (!overlap(one, *other)) continue;
        clashes.emplace_back(std::max(one.id, other->id), std::min(one.id, other->id));
        if (clashes.size() > most_room_clashes) break;
      }
      running.push_back(one);
    }
    std::sort(clashes.begin(), clashes.end());
    return clashes;
  }

  void check_rooms() {
    const auto clashes = room_clashes();
    auto clash = clashes.begin();
    for (const Placed& one : placed_) {
      if (one.room == none) continue;
      const Room& room = problem_.rooms[one.room];
      if (std::any_of(room.unavailable.begin(), room.unavailable.end(),
                      [&](const Span& span) { return overlap(one, placed_at(none, span, none)); }))
        add("unavailable", tr("Class {} is in room {} while it is unavailable.", name(one.id), room.id),
            {one.id});
      for (; clash != clashes.end() && clash->first == one.id; ++clash) {
        const Id other = clash->second;
        add("room", tr("Room {} holds classes {} and {} at once.", room.id, name(other), name(one.id)),
            {other, one.id});
      }
    }
  }

  void check_distribution(const Distribution& distribution) {
    const Breach breach = breach_of(problem_, distribution, those_placed(distribution.classes));
    if (!distribution.required) {
      report_.distribution += breach.penalty;
    } else if (breach.amount != 0) {
      add("distribution",
          tr("{} is required, and is broken by {}.", type_text(distribution), names(breach.classes)),
          breach.classes);
    }
  }

  [[nodiscard]] bool fill_a_config(const std::vector<Id>& classes) const {
    for (auto id = classes.begin(); id != classes.end(); ++id) {
      const Listing& own = listings_[*id];
      const auto rules_out = [&](Id other) {
        return listings_[other].config != own.config || listings_[other].subpart == own.subpart;
      };
      if (own.config->size() != classes.size() || std::any_of(classes.begin(), id, rules_out)) return false;
    }
    return !classes.empty();
  }

  void check_enrolment(const Student& student, const std::vector<Id>& taken) {
    const auto in = [](const std::vector<Id>& list, Id id) {
      return std::find(list.begin(), list.end(), id) != list.end();
    };
    for (const Id id : taken) {
      const Class& taught = problem_.classes[id];
      if (!in(student.courses, taught.course))
        add("enrolment",
            tr("Student {} is in class {} but did not ask for its course.", student.id, taught.id), {id});
      if (taught.parent != none && !in(taken, taught.parent))
        add("parent",
            tr("Student {} is in class {} but not in its parent, {}.", student.id, taught.id,
               name(taught.parent)),
            {id, taught.parent});
    }
    for (const Id course : student.courses) {
      std::vector<Id> own = taken;
      std::erase_if(own, [&](Id id) { return problem_.classes[id].course != course; });
      if (fill_a_config(own)) continue;
      add("enrolment",
          tr("Student {} needs one class of each subpart of one config of course {}, and has {}.", student.id,
             problem_.courses[course].id, own.empty() ? tr_for("classes", "none") : names(own)),
          own);
    }
  }

  void count_conflicts(const std::vector<Id>& taken) {
    const auto week = those_placed(taken);
    for (std::size_t a = 0; a < week.size(); ++a) {
      for (std::size_t b = a + 1; b < week.size(); ++b)
        if (!pair_holds(problem_, Type::same_attendees, 0, week[a], week[b])) ++report_.student_conflicts;
    }
  }

  void check_limits() {
    std::vector<int> enrolled(problem_.classes.size());
    for (const auto& taken : solution_.enrolments)
      for (const Id id : taken) ++enrolled[id];
    for (Id id = 0; id < enrolled.size(); ++id) {
      if (const int limit = problem_.classes[id].limit; enrolled[id] > limit)
        add("limit", tr("Class {} has a limit of {}, and an enrolment of {}.", name(id), limit, enrolled[id]),
            {id});
    }
  }

  const Problem& problem_;
  const Solution& solution_;
  std::vector<Listing> listings_;
  std::vector<Placed> placed_;  ///< With the id `none` for a class that has no time.
  competition::Report report_;
};

}  // namespace

competition::Report check(const Problem& problem, const Solution& solution) {
  return Judge(problem, solution).report();
}

}  // namespace horario::detail::itc
