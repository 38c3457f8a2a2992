// The ways of finding timetables to offer to a shortlist.
#pragma once

#include <horario/engine/result.hpp>

#include "alternatives/shortlist.hpp"
#include "exact/stays.hpp"
#include "improve/improve.hpp"
#include "solve/encoding.hpp"

namespace horario::detail {

class Scout {
 public:
  /// Every argument but `best` must outlive this.
  Scout(const Choices& choices, const Likeness& likeness, std::span<const Value> best,
        const SolveOptions& options, Run& run);

  [[nodiscard]] Shortlist& shortlist() { return shortlist_; }
  [[nodiscard]] const engine::Statistics& statistics() const { return statistics_; }
  [[nodiscard]] std::vector<Id> moved(std::span<const Value> values) const;

  /// Offers every timetable of a small semester. Returns whether none was left out.
  [[nodiscard]] bool enumerate();
  /// Offers what the optimiser finds when a section that looks as in a chosen timetable costs `toll` more.
  void anneal(std::vector<Value> start, double toll, double share, const Bias& bias);
  /// Offers the first timetable of a new seed.
  void reseed();
  /// Offers a timetable at `distance` from those chosen, if the engine finds one in a fixed amount of work.
  engine::Result search(std::size_t distance);

 private:
  [[nodiscard]] Candidate candidate(std::span<const Value> values) const;
  [[nodiscard]] std::size_t wanted_distance(std::span<const Value> best) const;
  [[nodiscard]] Encoding encode_within_moves() const;
  [[nodiscard]] engine::Options next_options();
  void count(const engine::Statistics& statistics);

  const Choices& choices_;
  const Likeness& likeness_;
  const SolveOptions& options_;
  Run& run_;
  std::optional<Stays> stays_;
  Shortlist shortlist_;
  engine::Statistics statistics_;
  std::uint64_t seed_ = 0;
};

}  // namespace horario::detail
