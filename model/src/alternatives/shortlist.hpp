// The timetables chosen so far, and the rule for choosing the next among candidates.
#pragma once

#include <horario/model/solve.hpp>

#include "alternatives/likeness.hpp"

namespace horario::detail {

struct Candidate {
  std::vector<Value> values;
  Likeness::Look look;
  std::size_t moves = 0;  ///< Sections moved from SolveOptions::from.
  double cost = 0;

  [[nodiscard]] bool beats(const Candidate& other) const {
    constexpr double rounding = 1e-6;
    return moves != other.moves ? moves < other.moves : cost < other.cost - rounding;
  }
};

class Shortlist {
 public:
  /// Any two chosen should differ in `wanted` sections.
  Shortlist(const Likeness& likeness, Candidate best, std::size_t wanted)
      : likeness_(likeness), wanted_(wanted), chosen_{std::move(best)} {}

  /// Best first. All have the same number of moves.
  [[nodiscard]] const std::vector<Candidate>& chosen() const { return chosen_; }
  [[nodiscard]] std::size_t wanted() const { return wanted_; }

  void offer(Candidate candidate);
  /// The distance of the next choice from those chosen, up to `wanted`; 0 if there is nothing to choose.
  [[nodiscard]] std::size_t reach() const;
  /// Takes the cheapest offer at that distance, which must not be 0.
  void choose();

 private:
  struct Offer {
    Candidate candidate;
    std::size_t reach;
  };

  [[nodiscard]] std::size_t reach_of(const Candidate& candidate) const;

  const Likeness& likeness_;
  std::size_t wanted_;
  std::vector<Candidate> chosen_;
  std::vector<Offer> offers_;
};

}  // namespace horario::detail
