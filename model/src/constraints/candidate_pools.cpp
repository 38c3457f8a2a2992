// Sets of professors who must share out some events among them. Counting finds those that are too few.
#include <algorithm>
#include <memory>
#include <set>
#include <span>
#include <vector>

#include "base/groups.hpp"
#include "constraints/kinds.hpp"
#include "instance/tracker.hpp"

namespace horario::detail {
namespace {

class CandidatePools final : public Constraints {
 public:
  CandidatePools(const Instance& instance, std::vector<std::vector<Event>> taught)
      : instance_(instance), taught_(std::move(taught)) {}

  void for_each_scope(const ScopeSink& sink) const override {
    const auto& pools = pools_.get([this] { return list_pools(); });
    for (Id id = 0; id < pools.size(); ++id) sink({Origin::candidates, id}, pools[id], true);
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& /*assignment*/,
                                               const Solution& /*start*/) const override {
    return std::make_unique<Tracker>();
  }

 private:
  /// The candidates of each event, and all who are joined through events.
  [[nodiscard]] std::set<std::vector<Id>> list_professors() const {
    std::set<std::vector<Id>> sets;
    Groups groups(taught_.size());
    for (Event event = 0; event < instance_.events; ++event) {
      const std::span<const Id> own = instance_.candidates[event];
      if (!own.empty()) sets.emplace(own.begin(), own.end());
      for (const Id professor : own) groups.join(own.front(), professor);
    }
    std::vector<std::vector<Id>> joined(taught_.size());
    for (Id professor = 0; professor < taught_.size(); ++professor)
      joined[groups.first(professor)].push_back(professor);
    for (std::vector<Id>& set : joined)
      if (set.size() > 1) sets.insert(std::move(set));
    return sets;
  }

  [[nodiscard]] std::vector<std::vector<Member>> list_pools() const {
    std::vector<std::vector<Member>> pools;
    for (const std::vector<Id>& professors : list_professors()) {
      std::vector<Event> events;
      for (const Id professor : professors)
        std::ranges::copy_if(taught_[professor], std::back_inserter(events), [&](Event event) {
          return !instance_.is_candidate(professor, event) ||
                 std::ranges::includes(professors, instance_.candidates[event]);
        });
      sort_unique(events);
      std::vector<Member>& pool = pools.emplace_back();
      for (const Event event : events) pool.push_back({event, event});
    }
    return pools;
  }

  const Instance& instance_;
  std::vector<std::vector<Event>> taught_;
  Lazy<std::vector<std::vector<Member>>> pools_;
};

}  // namespace

Kind candidate_pools(const Instance& instance, std::vector<std::vector<Event>> taught) {
  return std::make_unique<CandidatePools>(instance, std::move(taught));
}

}  // namespace horario::detail
