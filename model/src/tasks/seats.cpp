#include "tasks/seats.hpp"

#include <map>
#include <set>

#include "base/groups.hpp"

namespace horario::detail {
namespace {

constexpr std::size_t most_choices = 20'000;
constexpr std::uint64_t seating_nodes = 200'000;

/// Requests for different sets of courses compete if the sets have a course in common.
Groups competing_requests(const Demand& demand) {
  Groups groups(demand.courses.size());
  std::map<Id, Id> first_with;
  for (Id asked = 0; asked < demand.courses.size(); ++asked)
    for (const Plan& plan : demand.courses[asked])
      for (const Plan::Slot& slot : plan.slots)
        groups.join(asked, first_with.try_emplace(slot.course, asked).first->second);
  return groups;
}

/// Students who ask for the same are alike, so it has a variable for how many get each choice of offers.
class SeatingProblem {
 public:
  SeatingProblem(const Demand& demand, const std::vector<Id>& rivals) : demand_(demand) {
    for (const Id asked : rivals) asking_[asked] = 0;
    for (const std::vector<Id>& requests : demand.students)
      for (const Id asked : requests)
        if (asking_.contains(asked)) ++asking_[asked];
  }

  /// False if there are too many choices.
  bool build() {
    std::map<Id, engine::Expression> seated_in;
    for (const auto& [asked, students] : asking_) {
      engine::Expression& seated = seated_[asked];
      for (const Plan& plan : demand_.courses[asked]) {
        const std::optional<std::vector<Choice>> choices = list_weeks(plan, most_choices - shares_.size());
        if (!choices) return false;
        for (const Choice& offers : *choices) {
          shares_.push_back({asked, offers, problem_.add_integer(0, students)});
          seated += shares_.back().students;
          for (const Id offer : offers) seated_in[offer] += shares_.back().students;
        }
      }
      problem_.post(seated <= students);
    }
    for (const auto& [offer, seated] : seated_in) problem_.post(seated <= (*demand_.catalog)[offer].seats);
    return true;
  }

  /// If it is solved, these requests get new enrolments.
  Status seat_all(std::vector<Choice>& enrolments, Run& run) const {
    engine::Problem all = problem_;
    for (const auto& [asked, students] : asking_) all.post(seated_.at(asked) >= students);
    const engine::Result result = run.solve(all, seating_nodes);
    if (result.status != Status::solved) return result.status;
    std::map<Id, std::vector<const Choice*>> to_give;
    for (const Share& share : shares_)
      to_give[share.asked].insert(to_give[share.asked].end(),
                                  static_cast<std::size_t>(result[share.students]), &share.offers);
    auto enrolment = enrolments.begin();
    for (const std::vector<Id>& requests : demand_.students)
      for (const Id asked : requests) {
        if (asking_.contains(asked)) {
          *enrolment = *to_give[asked].back();
          to_give[asked].pop_back();
        }
        ++enrolment;
      }
    return Status::solved;
  }

  /// For when they cannot all be seated.
  [[nodiscard]] Shortage shortage(Id request_course, Run& run) const {
    Shortage found{.request_course = request_course, .courses = {}, .of_any = true};
    engine::Expression total;
    for (const auto& [asked, students] : asking_) {
      found.students += students;
      total += seated_.at(asked);
      for (const Plan& plan : demand_.courses[asked])
        for (const Plan::Slot& slot : plan.slots) found.courses.push_back(slot.course);
    }
    sort_unique(found.courses);
    const engine::Result most = run.maximise(problem_, total, seating_nodes);
    found.seats = most.exhausted ? static_cast<std::int64_t>(most.cost) : found.students - 1;
    return found;
  }

 private:
  struct Share {
    Id asked;
    Choice offers;
    engine::IntVar students;
  };

  const Demand& demand_;
  std::map<Id, std::int64_t> asking_;  ///< For each course of the demand.
  std::map<Id, engine::Expression> seated_;
  std::vector<Share> shares_;
  engine::Problem problem_;
};

}  // namespace

std::vector<Shortage> find_seats(const Demand& demand, std::vector<Choice>& enrolments, Run& run) {
  std::vector<Shortage> shortages = seat_students(demand, enrolments);
  if (std::ranges::all_of(shortages, &Shortage::proved)) return shortages;
  Groups groups = competing_requests(demand);
  std::map<Id, std::vector<Shortage>> of_group;
  for (Shortage& shortage : std::exchange(shortages, {}))
    of_group[groups.first(shortage.request_course)].push_back(std::move(shortage));
  for (auto& [first, own] : of_group) {
    if (std::ranges::none_of(own, &Shortage::proved)) {
      std::vector<Id> rivals;
      for (Id asked = 0; asked < demand.courses.size(); ++asked)
        if (groups.first(asked) == first) rivals.push_back(asked);
      SeatingProblem seating(demand, rivals);
      const Status status = seating.build() ? seating.seat_all(enrolments, run) : Status::unknown;
      if (status == Status::solved) own.clear();
      if (status == Status::impossible) own = {seating.shortage(own.front().request_course, run)};
    }
    shortages.insert(shortages.end(), own.begin(), own.end());
  }
  return shortages;
}

std::vector<Shortage> find_seats(const Demand& demand, std::vector<Choice>& enrolments) {
  const SolveOptions options;
  Run run(options);
  return find_seats(demand, enrolments, run);
}

}  // namespace horario::detail
