// Who is in which offer.
#pragma once

#include <algorithm>
#include <vector>

#include "constraints/students/students.hpp"

namespace horario::detail {

class Rosters {
 public:
  struct Request {
    Id course;
    Id first;  ///< The student's requests.
    Id end;
    Choice offers;
  };

  explicit Rosters(const Demand& source) : demand(source), catalog(*source.catalog), rosters(catalog.size()) {
    for (const std::vector<Id>& courses : demand.students) {
      const auto first = static_cast<Id>(requests.size());
      for (const Id course : courses)
        requests.push_back({course, first, first + static_cast<Id>(courses.size()), {}});
    }
  }

  [[nodiscard]] bool full(Id offer) const { return std::ssize(rosters[offer]) >= catalog[offer].seats; }

  void enrol(Id request, const Choice& offers) {
    for (const Id offer : requests[request].offers) {
      *std::find(rosters[offer].rbegin(), rosters[offer].rend(), request) = rosters[offer].back();
      rosters[offer].pop_back();
    }
    requests[request].offers = offers;
    for (const Id offer : offers) rosters[offer].push_back(request);
  }

  const Demand& demand;
  const Catalog& catalog;
  std::vector<Request> requests;
  std::vector<std::vector<Id>> rosters;  ///< The requests in each offer.
};

}  // namespace horario::detail
