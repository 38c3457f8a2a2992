// Implicit hitting sets. A core is a set of stays that cannot all be granted, so every timetable gives up one
// of each, and the lightest set that does so is a lower bound. When the rest can stay, it is also the answer.
#include "exact/fewest_moves.hpp"

#include <algorithm>

#include "exact/trials.hpp"

namespace horario::detail {
namespace {

class MoveSearch {
 public:
  MoveSearch(const Choices& choices, const Stays& stays, std::vector<Value> values, Run& run)
      : choices_(choices),
        stays_(stays),
        faults_(check(choices.semester(), stays.old()).violations),
        trials_(choices, stays, faults_, run),
        best_(std::move(values)),
        cores_with_(stays.size()) {
    for (Id id = 0; id < stays.size(); ++id) weights_.push_back(stays[id].sections);
  }

  FewestMoves run() && {
    for (const Violation& fault : faults_) add_core_of(fault);
    for (bool learning = true;;) {
      const HittingSet released = hit_all(cores_, weights_, steps_);
      const auto proved = [&] { return released.lightest && released.weight == stays_.moves(best_); };
      const std::size_t known = cores_.size();
      if (learning && !proved()) complete(released.chosen);
      if (proved()) return {best_, true, stays_.openings_with(in_no_core()), trials_.statistics()};
      if (!learning) return {best_, false, stays_.openings(), trials_.statistics()};
      learning = cores_.size() > known && released.lightest && !trials_.spent();
    }
  }

 private:
  /// The checker's findings are cores that cost no search of the whole semester.
  void add_core_of(const Violation& fault) {
    if (fault.sections.size() < 2) return;
    std::vector<Var> classes;
    Core kept;
    for (const Id section : fault.sections) {
      const Var var = choices_.class_of(section);
      classes.push_back(var);
      kept.insert(kept.end(), stays_.of_class(var).begin(), stays_.of_class(var).end());
    }
    if (kept.empty()) return;
    Trial trial = trials_.around(classes, kept);
    if (trial.status == engine::Status::impossible) add_core(std::move(trial));
  }

  const Core& add_core(Trial trial) {
    cores_.push_back(trials_.shrink(std::move(trial)));
    for (const Id id : cores_.back()) ++cores_with_[id];
    return cores_.back();
  }

  /// Gives up further stays, learning a core for each, until there is a timetable.
  void complete(std::vector<bool> released) {
    const auto rarer = [&](Id a, Id b) {
      return cores_with_[a] * weights_[b] < cores_with_[b] * weights_[a];
    };
    while (!trials_.spent()) {
      Core kept;
      for (Id id = 0; id < stays_.size(); ++id)
        if (!released[id]) kept.push_back(id);
      Trial trial = trials_.whole(kept);
      if (trial.status == engine::Status::solved) {
        if (stays_.moves(trial.values) < stays_.moves(best_)) best_ = std::move(trial.values);
        return;
      }
      if (trial.stays.empty()) return;
      if (trial.status == engine::Status::unknown) {
        released[trial.stays.front()] = true;
      } else {
        const Core& core = add_core(std::move(trial));
        released[*std::max_element(core.begin(), core.end(), rarer)] = true;
      }
    }
  }

  /// A lightest hitting set has no use for these, so every answer with the fewest moves grants them.
  [[nodiscard]] std::vector<Id> in_no_core() const {
    std::vector<Id> kept;
    for (Id id = 0; id < stays_.size(); ++id)
      if (cores_with_[id] == 0) kept.push_back(id);
    return kept;
  }

  const Choices& choices_;
  const Stays& stays_;
  std::vector<Violation> faults_;
  Trials trials_;
  std::vector<Value> best_;
  std::vector<Core> cores_;
  std::vector<std::uint32_t> cores_with_;
  std::vector<std::uint32_t> weights_;
  std::uint64_t steps_ = 30'000'000;
};

}  // namespace

FewestMoves find_fewest_moves(const Choices& choices, const Stays& stays, std::vector<Value> values,
                              Run& run) {
  return MoveSearch(choices, stays, std::move(values), run).run();
}

}  // namespace horario::detail
