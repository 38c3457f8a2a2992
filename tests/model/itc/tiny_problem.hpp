// Problems of the competition that are small enough to try every solution.
#pragma once

#include <random>
#include <set>
#include <utility>

#include "check/itc_check.hpp"

namespace horario::test {

namespace itc = detail::itc;

/// Three classes over three days and two weeks, with two rooms that are some way apart.
class TinyProblems {
 public:
  explicit TinyProblems(unsigned seed) : random_(seed) {}

  itc::Problem with_distribution(itc::Type type, bool required) {
    itc::Problem problem = campus();
    for (Id id = 0; id < 3; ++id) {
      add_class(problem, id, 3);
      problem.courses.push_back({std::to_string(id), {{{id}}}});
    }
    std::vector<Id> classes{0, 1, 2};
    std::rotate(classes.begin(), classes.begin() + below(3), classes.end());
    if (below(3) == 0) classes.pop_back();
    const bool counts = type == itc::Type::max_days || type == itc::Type::max_breaks;
    const int first = counts ? below(2) + (type == itc::Type::max_days ? 1 : 0) : 1 + below(5);
    problem.distributions.push_back({type, first, below(2), required, required ? 0 : 1 + below(9), classes});
    return problem;
  }

  /// Four classes, with three distributions of any types.
  itc::Problem with_several() {
    itc::Problem problem = campus();
    for (Id id = 0; id < 4; ++id) {
      add_class(problem, id, 2 + below(2));
      problem.courses.push_back({std::to_string(id), {{{id}}}});
    }
    for (int i = 0; i < 3; ++i) {
      const bool required = below(3) != 0;
      itc::Distribution next =
          with_distribution(static_cast<itc::Type>(below(19)), required).distributions[0];
      for (const int shift = below(2); Id & id : next.classes) id += shift;
      problem.distributions.push_back(next);
    }
    return problem;
  }

  /// Any time and room for each class, valid or not.
  itc::Solution any_solution(const itc::Problem& problem) {
    itc::Solution solution;
    for (const itc::Class& taught : problem.classes)
      solution.choices.push_back({static_cast<Id>(random_() % taught.times.size()),
                                  static_cast<Id>(random_() % taught.rooms.size())});
    return solution;
  }

  /// One course has two lectures, each the parent of a lab, or else a seminar. The other has a single class.
  itc::Problem with_students() {
    itc::Problem problem = campus();
    for (Id id = 0; id < 6; ++id) add_class(problem, id / 5, id % 2 == 0 ? 1 : 2);
    for (itc::Class& taught : problem.classes) taught.rooms.resize(1);
    problem.classes[2].parent = 0;
    problem.classes[3].parent = static_cast<Id>(below(2));
    problem.classes[5].limit = 2;
    for (Id id = 2; id < 5; ++id) problem.classes[id].rooms = {{}};
    problem.courses = {{"a", {{{0, 1}, {2, 3}}, {{4}}}}, {"b", {{{5}}}}};
    problem.students = {{"1", {0, 1}}, {"2", {1, 0}}};
    if (below(2) == 0) problem.students.push_back({"3", {0}});
    return problem;
  }

 private:
  int below(unsigned count) { return static_cast<int>(random_() % count); }

  detail::Span span() {
    const auto start = static_cast<std::int16_t>(below(6));
    return {static_cast<Weeks>(1 + below(3)), start, static_cast<std::int16_t>(start + 1 + below(3)),
            static_cast<Days>(1 + below(7))};
  }

  itc::Problem campus() {
    itc::Problem problem;
    problem.days = 3;
    problem.weeks = 2;
    problem.weights = {1 + below(3), 1 + below(3), 1 + below(5), 1 + below(9)};
    problem.rooms = {{"1", {span()}}, {"2", {}}};
    const auto travel = static_cast<std::int16_t>(below(3));
    problem.travel = {0, travel, travel, 0};
    return problem;
  }

  void add_class(itc::Problem& problem, Id course, std::size_t times) {
    itc::Class taught{std::to_string(problem.classes.size()), course, itc::none, below(3), {}, {}};
    for (std::set<int> starts; taught.times.size() < times;) {
      if (const auto time = span(); starts.insert(time.start).second)
        taught.times.push_back({time, below(4)});
    }
    const auto room = static_cast<Id>(below(2));
    taught.rooms = {{room, below(3)}};
    if (below(2) == 0) taught.rooms.push_back({1 - room, below(3)});
    if (below(6) == 0) taught.rooms = {{}};
    problem.classes.push_back(taught);
  }

  std::mt19937 random_;
};

/// Every way to take one class of each subpart of one config of each course. The checker minds the parents.
inline std::vector<std::vector<Id>> enrolments_of(const itc::Problem& problem, const itc::Student& student) {
  std::vector<std::vector<Id>> all{{}};
  for (const Id course : student.courses) {
    const auto before = std::exchange(all, {});
    for (const auto& config : problem.courses[course].configs) {
      auto ways = before;
      for (const auto& subpart : config) {
        for (const auto& way : std::exchange(ways, {}))
          for (const Id id : subpart) ways.emplace_back(way).push_back(id);
      }
      all.insert(all.end(), ways.begin(), ways.end());
    }
  }
  return all;
}

/// Calls `visit(solution, cost)` for each solution that the checker finds valid.
template <class Visit>
void for_each_valid(const itc::Problem& problem, Visit visit) {
  std::vector<std::vector<std::vector<Id>>> ways;
  std::size_t count = 1;
  for (const auto& student : problem.students)
    count *= ways.emplace_back(enrolments_of(problem, student)).size();
  for (const auto& taught : problem.classes) count *= taught.times.size() * taught.rooms.size();
  for (std::size_t code = 0; code < count; ++code) {
    auto digit = [left = code](std::size_t base) mutable {
      return static_cast<Id>(std::exchange(left, left / base) % base);
    };
    itc::Solution solution;
    for (const auto& taught : problem.classes)
      solution.choices.push_back({digit(taught.times.size()), digit(taught.rooms.size())});
    for (const auto& own : ways) solution.enrolments.push_back(own[digit(own.size())]);
    if (const auto cost = itc::check(problem, solution).cost) visit(solution, *cost);
  }
}

inline std::optional<std::int64_t> least_cost(const itc::Problem& problem) {
  std::optional<std::int64_t> least;
  for_each_valid(problem, [&](const itc::Solution&, std::int64_t cost) {
    least = std::min(cost, least.value_or(cost));
  });
  return least;
}

}  // namespace horario::test
