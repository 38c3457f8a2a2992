// Dealt weeks are cheap and nearly always enough. A cohort is loosened only when they are in the way.
#include "solve/first.hpp"

#include <algorithm>
#include <horario/engine/solve.hpp>

#include "rooms/first_plan.hpp"
#include "solve/encoding.hpp"
#include "solve/rounds.hpp"

namespace horario::detail {
namespace {

class PairingSearch {
 public:
  PairingSearch(const Choices& choices, const engine::Options& options)
      : choices_(choices), seed_(options.seed), rounds_(options) {}

  /// Each cycle ends on the complete encoding, and the budget grows without bound, so an answer must come.
  First run() && {
    const std::vector<Cohort>& cohorts = choices_.semester().cohorts;
    if (!std::all_of(cohorts.begin(), cohorts.end(), dealing_is_complete))
      nodes_ = base_nodes + nodes_for_class * choices_.classes();
    for (std::uint64_t cycle = 1;
         !(attempt() || (loosen_hardest() && attempt()) || (loosen_all() && attempt())); ++cycle) {
      if (nodes_) *nodes_ *= 3;
      deal_ = seed_ + cycle;
      loose_.clear();
    }
    first_.statistics = rounds_.total();
    return std::move(first_);
  }

 private:
  static constexpr std::uint64_t base_nodes = 10'000;
  static constexpr std::uint64_t nodes_for_class = 100;
  static constexpr std::size_t hardest_classes = 16;
  /// Each refutation costs a whole round, so when they keep coming every cohort is loosened at once.
  static constexpr int most_refutations = 64;

  /// Solves, loosening the cohorts whose deal is refuted. False if only its own budget ran out.
  bool attempt() {
    for (int refutations = 1;; ++refutations) {
      solve_round();
      if (first_.status == engine::Status::solved) return true;
      if (first_.status == engine::Status::unknown) return rounds_.spent();
      // Only the deal keeps apart two sections that both have alternatives. A core with no such pair is a
      // proof.
      if (!loosen(blamed_, 2)) return true;
      first_.status = engine::Status::unknown;
      if (rounds_.spent()) return true;
      if (refutations == most_refutations) loosen_all();
    }
  }

  void solve_round() {
    const Encoding encoding = encode(choices_, loose_, deal_);
    engine::Result result = engine::solve(encoding.problem, rounds_.next(nodes_));
    rounds_.record(result.statistics);
    first_.status = result.status;
    if (result.status == engine::Status::solved) {
      first_.values = std::move(result.values);
      first_.values.resize(choices_.classes());
      first_.culprits.clear();
    } else if (result.status == engine::Status::impossible || !result.culprits.empty()) {
      blame(encoding, result.culprits);
    }
  }

  /// A witness stands for every section of its course.
  void blame(const Encoding& encoding, std::span<const Var> culprits) {
    blamed_.clear();
    first_.culprits.clear();
    std::vector<bool> named(choices_.classes());
    const auto name = [&](Var var) {
      if (named[var]) return;
      named[var] = true;
      for (const Id section : choices_.members(var)) first_.culprits.push_back(section);
    };
    for (const Var var : culprits) {
      if (var < choices_.classes()) {
        blamed_.push_back(var);
        name(var);
      } else {
        for (const Id section : *encoding.witnessed[var - choices_.classes()])
          name(choices_.class_of(section));
      }
    }
  }

  /// Loosens each cohort where `classes` are in at least `courses` courses of several sections. False if all
  /// of those were loose already.
  bool loosen(std::span<const Var> classes, int courses) {
    std::vector<bool> listed(choices_.classes());
    for (const Var var : classes) listed[var] = true;
    const auto touched = [&](const Ids& course) {
      return course.size() > 1 &&
             std::any_of(course.begin(), course.end(), [&](Id id) { return listed[choices_.class_of(id)]; });
    };
    std::vector<Id> cohorts = pairable_cohorts(choices_.semester());
    std::erase_if(cohorts, [&](Id id) {
      const std::vector<Ids>& all = choices_.semester().cohorts[id].courses;
      return std::count_if(all.begin(), all.end(), touched) < courses &&
             !std::binary_search(loose_.begin(), loose_.end(), id);
    });
    return widen_to(std::move(cohorts));
  }

  bool loosen_hardest() {
    return loosen(std::span(blamed_).first(std::min(blamed_.size(), hardest_classes)), 1);
  }
  bool loosen_all() { return widen_to(pairable_cohorts(choices_.semester())); }

  bool widen_to(std::vector<Id> cohorts) {
    loose_.swap(cohorts);
    return loose_.size() > cohorts.size();
  }

  const Choices& choices_;
  std::uint64_t seed_;
  Rounds rounds_;
  std::optional<std::uint64_t> nodes_;  ///< For each round; none if there is no other pairing to try.
  std::uint64_t deal_ = 0;
  std::vector<Id> loose_;
  std::vector<Var> blamed_;  ///< The last culprits, without the witnesses.
  First first_;
};

}  // namespace

First find_first(const Choices& choices, const engine::Options& options) {
  return choices.semester().rooms.empty() ? find_first_times(choices, options)
                                          : find_first_plan(choices, options);
}

First find_first_times(const Choices& choices, const engine::Options& options) {
  return PairingSearch(choices, options).run();
}

First find_first(const Semester& semester, const engine::Options& options) {
  return find_first(Choices(semester), options);
}

}  // namespace horario::detail
