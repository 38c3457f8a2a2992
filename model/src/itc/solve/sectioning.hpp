// Which classes each student attends.
#pragma once

#include <horario/engine/detail/random.hpp>

#include "itc/solve/board.hpp"

namespace horario::detail::itc {

class Sectioning {
 public:
  using Classes = boost::container::small_vector<Id, 4>;

  explicit Sectioning(Board& board);

  /// Fills classes in order with students sorted by their courses, so that alike students stay together.
  /// Returns a course that ran out of places, or none.
  [[nodiscard]] Id enrol_all();

  /// The number of requests that could be met in another way.
  [[nodiscard]] std::size_t movable() const { return movable_.size(); }

  /// Moves a student within a course, changing places with another if the class is full, if that costs at
  /// most `allowance`. Returns the change in cost. The classes whose edges changed are added to `touched`.
  Cost step(engine::detail::Random& random, double allowance, std::vector<Id>& touched);

  [[nodiscard]] std::vector<std::vector<Id>> enrolments() const;

 private:
  struct Request {
    Id student;
    Id course;
    Classes classes;
  };
  struct Home {
    const Course::Config* config;
    Id subpart;
  };

  [[nodiscard]] bool full(Id id) const { return std::ssize(rosters_[id]) >= problem_.classes[id].limit; }
  [[nodiscard]] bool may_follow(Id id, const Classes& chosen) const;
  [[nodiscard]] bool has_places(Id id) const;
  [[nodiscard]] bool first_with_places(const Course::Config& config, Classes& chosen) const;
  [[nodiscard]] bool build_around(Id id, const Classes& old, engine::detail::Random& random,
                                  Classes& chosen) const;
  [[nodiscard]] int conflicts(Id request, const Classes& classes) const;
  void tie(Id request, Cost weight);
  void enrol(Id request, const Classes& classes, std::vector<Id>* touched);

  Board& board_;
  const Problem& problem_;
  std::vector<Request> requests_;
  std::vector<Id> first_request_;  ///< Of each student, and one past the last.
  std::vector<Id> movable_;
  std::vector<std::vector<Id>> rosters_;  ///< The requests in each class.
  std::vector<Home> homes_;
  std::vector<std::vector<Id>> classes_of_;  ///< Each course.
};

}  // namespace horario::detail::itc
