// Every way to seat a few students, for proofs of optimality.
#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "constraints/students/rosters.hpp"
#include "constraints/students/seating.hpp"

namespace horario::detail {
namespace {

class SeatingList {
 public:
  SeatingList(const Demand& demand, std::size_t most, std::vector<std::vector<Choice>>& out)
      : all_(demand), most_(most), out_(out) {}

  /// False once it has too many, or has taken too long.
  bool extend(Id request) {
    if (steps_-- == 0) return false;
    if (request == all_.requests.size()) {
      std::vector<Choice>& seating = out_.emplace_back();
      for (const Rosters::Request& one : all_.requests) seating.push_back(one.offers);
      return out_.size() <= most_;
    }
    return std::ranges::none_of(all_.demand.courses[all_.requests[request].course], [&](const Plan& plan) {
      Chooser chooser(plan);
      return chooser.search([this](Id offer) { return !all_.full(offer); }, any_offer,
                            [&] {
                              all_.enrol(request, chooser.taken());
                              const bool going = is_before_twin(request) || extend(request + 1);
                              all_.enrol(request, {});
                              return !going;
                            });
    });
  }

  /// Deeper than this, the search would run out of steps anyway.
  static constexpr std::size_t most_requests = 300;

 private:
  /// Whether the student asks for the same as the one before, and so far has an earlier choice.
  [[nodiscard]] bool is_before_twin(Id request) const {
    const auto requests = std::span(all_.requests);
    const Id first = requests[request].first;
    const Id count = requests[request].end - first;
    if (first == 0 || first - requests[first - 1].first != count) return false;
    const auto own = requests.subspan(first, count);
    const auto twin = requests.subspan(first - count, count);
    return std::ranges::equal(own, twin, {}, &Rosters::Request::course, &Rosters::Request::course) &&
           std::ranges::lexicographical_compare(own.first(request - first + 1),
                                                twin.first(request - first + 1), std::less(),
                                                &Rosters::Request::offers, &Rosters::Request::offers);
  }

  Rosters all_;
  std::size_t most_;
  std::vector<std::vector<Choice>>& out_;
  std::uint64_t steps_ = 20'000;
};

}  // namespace

bool list_seatings(const Demand& demand, std::size_t most, std::vector<std::vector<Choice>>& out) {
  std::size_t requests = 0;
  for (const std::vector<Id>& courses : demand.students) requests += courses.size();
  return requests <= SeatingList::most_requests && SeatingList(demand, most, out).extend(0);
}

}  // namespace horario::detail
