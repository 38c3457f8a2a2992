#include "itc/solve/sectioning.hpp"

#include <numeric>

namespace horario::detail::itc {
namespace {
bool lists(const Sectioning::Classes& classes, Id id) {
  return std::find(classes.begin(), classes.end(), id) != classes.end();
}
}  // namespace

Sectioning::Sectioning(Board& board)
    : board_(board),
      problem_(board.problem),
      rosters_(problem_.classes.size()),
      homes_(problem_.classes.size()),
      classes_of_(problem_.courses.size()) {
  for (Id course = 0; course < problem_.courses.size(); ++course)
    for (const Course::Config& config : problem_.courses[course].configs)
      for (Id subpart = 0; subpart < config.size(); ++subpart)
        for (const Id id : config[subpart]) {
          homes_[id] = {&config, subpart};
          classes_of_[course].push_back(id);
        }
  for (Id student = 0; student < problem_.students.size(); ++student) {
    first_request_.push_back(static_cast<Id>(requests_.size()));
    for (const Id course : problem_.students[student].courses) requests_.push_back({student, course, {}});
  }
  first_request_.push_back(static_cast<Id>(requests_.size()));
}

bool Sectioning::may_follow(Id id, const Classes& chosen) const {
  return problem_.classes[id].parent == none || lists(chosen, problem_.classes[id].parent);
}

/// Whether one more student fits in the class, and in a child of it in each subpart below.
bool Sectioning::has_places(Id id) const {
  if (full(id)) return false;
  const auto& [config, subpart] = homes_[id];
  return std::all_of(
      config->begin() + subpart + 1, config->end(), [&, home = subpart](const Course::Subpart& below) {
        return std::any_of(below.begin(), below.end(), [&](Id child) {
          const Id parent = problem_.classes[child].parent;
          return parent == none || homes_[parent].subpart != home || (parent == id && has_places(child));
        });
      });
}

bool Sectioning::first_with_places(const Course::Config& config, Classes& chosen) const {
  chosen.clear();
  for (const Course::Subpart& subpart : config) {
    const auto found = std::find_if(subpart.begin(), subpart.end(),
                                    [&](Id id) { return may_follow(id, chosen) && has_places(id); });
    if (found == subpart.end()) return false;
    chosen.push_back(*found);
  }
  return true;
}

Id Sectioning::enrol_all() {
  std::vector<Id> demand(problem_.courses.size());
  for (const Request& request : requests_) ++demand[request.course];
  std::vector<std::pair<std::vector<std::pair<Id, Id>>, Id>>
      students;  // Each with their courses, largest first.
  for (Id student = 0; student < problem_.students.size(); ++student) {
    students.push_back({{}, student});
    for (const Id course : problem_.students[student].courses)
      students.back().first.emplace_back(~demand[course], course);
    std::sort(students.back().first.begin(), students.back().first.end());
  }
  std::sort(students.begin(), students.end());
  Classes chosen;
  for (const auto& [courses, student] : students)
    for (Id request = first_request_[student]; request != first_request_[student + 1]; ++request) {
      const Id course = requests_[request].course;
      const std::vector<Course::Config>& configs = problem_.courses[course].configs;
      if (std::none_of(configs.begin(), configs.end(),
                       [&](const Course::Config& config) { return first_with_places(config, chosen); }))
        return course;
      enrol(request, chosen, nullptr);
      if (chosen.size() < classes_of_[course].size() && problem_.weights.student != 0)
        movable_.push_back(request);
    }
  return none;
}

/// Adds `weight` to the edge of each pair of the student's classes that the request has a share in.
void Sectioning::tie(Id request, Cost weight) {
  const Request& mine = requests_[request];
  for (Id other = first_request_[mine.student]; other != first_request_[mine.student + 1]; ++other)
    for (const Id a : mine.classes)
      for (const Id b : requests_[other].classes)
        if (other != request || a < b) board_.ties.add(a, b, weight);
}

void Sectioning::enrol(Id request, const Classes& classes, std::vector<Id>* touched) {
  Request& mine = requests_[request];
  for (Id other = first_request_[mine.student];
       touched != nullptr && other != first_request_[mine.student + 1]; ++other)
    touched->insert(touched->end(), requests_[other].classes.begin(), requests_[other].classes.end());
  if (touched != nullptr) touched->insert(touched->end(), classes.begin(), classes.end());
  tie(request, -problem_.weights.student);
  for (const Id id : mine.classes) {
    *std::find(rosters_[id].begin(), rosters_[id].end(), request) = rosters_[id].back();
    rosters_[id].pop_back();
  }
  mine.classes = classes;
  for (const Id id : mine.classes) rosters_[id].push_back(request);
  tie(request, problem_.weights.student);
}

int Sectioning::conflicts(Id request, const Classes& classes) const {
  const Id student = requests_[request].student;
  int count = 0;
  for (Id other = first_request_[student]; other != first_request_[student + 1]; ++other)
    for (const Id a : classes)
      for (const Id b : other == request ? classes : requests_[other].classes)
        count += (other != request || a < b) && board_.unreachable(board_.seat(a), board_.seat(b)) ? 1 : 0;
  return count;
}

/// One class of each subpart, with `id` among them, keeping as many of `old` as it can.
bool Sectioning::build_around(Id id, const Classes& old, engine::detail::Random& random,
                              Classes& chosen) const {
  const Course::Config& config = *homes_[id].config;
  chosen.assign(config.size(), none);
  for (Id ancestor = id; ancestor != none; ancestor = problem_.classes[ancestor].parent)
    chosen[homes_[ancestor].subpart] = ancestor;
  for (Id subpart = 0; subpart < config.size(); ++subpart) {
    if (chosen[subpart] != none) continue;
    std::uint32_t seen = 0;
    for (const Id option : config[subpart]) {
      if (!may_follow(option, chosen)) continue;
      if (lists(old, option) || random.below(++seen) == 0) chosen[subpart] = option;
      if (lists(old, option)) break;
    }
    if (chosen[subpart] == none) return false;
  }
  return true;
}

Cost Sectioning::step(engine::detail::Random& random, double allowance, std::vector<Id>& touched) {
  const Id request = movable_[random.below(movable_.size())];
  const Classes old = requests_[request].classes;
  const std::vector<Id>& options = classes_of_[requests_[request].course];
  const Id target = options[random.below(options.size())];
  Classes chosen;
  if (lists(old, target) || !build_around(target, old, random, chosen)) return 0;
  // Moving a student who has no conflict mostly scatters groups, and scattered groups pin the classes in
  // place.
  const int had = conflicts(request, old);
  if (had == 0 && random.below(64) != 0) return 0;

  Id partner = none;
  int change = -had;
  if (const auto blocked =
          std::find_if(chosen.begin(), chosen.end(), [&](Id id) { return full(id) && !lists(old, id); });
      blocked != chosen.end()) {
    if (rosters_[*blocked].empty()) return 0;
    partner = rosters_[*blocked][random.below(rosters_[*blocked].size())];
    chosen = requests_[partner].classes;
    change += conflicts(partner, old) - conflicts(partner, chosen);
  }
  const Cost cost = problem_.weights.student * (change + conflicts(request, chosen));
  if (static_cast<double>(cost) > allowance) return 0;
  enrol(request, chosen, &touched);
  if (partner != none) enrol(partner, old, &touched);
  return cost;
}

std::vector<std::vector<Id>> Sectioning::enrolments() const {
  std::vector<std::vector<Id>> all(problem_.students.size());
  for (const Request& request : requests_)
    all[request.student].insert(all[request.student].end(), request.classes.begin(), request.classes.end());
  return all;
}

}  // namespace horario::detail::itc
