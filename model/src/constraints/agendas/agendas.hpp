// Professors and cohorts as data, for a compiler to fill in.
#pragma once

#include "constraints/agendas/planned_weeks.hpp"
#include "instance/instance.hpp"

namespace horario::detail {

/// Someone who attends one event of each course of the scope, numbered from 0. Every member must be in such a
/// week with no overlap, and costs its share of the cheapest. A professor's courses have one member each.
struct Agenda {
  Origin origin;
  double weight;  ///< Of the cost of its week.
  double strain;  ///< The weight of its strain.
  /// An event that has them as a candidate is `undecided` here, and costs only if it is theirs.
  Id teacher = anybody;
  /// If there is one, it says what a week is, and the scope has just the first parts of the required courses.
  const PlannedWeeks* planned = nullptr;
};
/// A week leaves time for the travel between its rooms, so with travel an agenda that has a choice needs a
/// plan. With `strain`, which must outlive it, each also costs the mean strain of all such weeks.
[[nodiscard]] Kind agendas(const Instance& instance, Batch<Agenda> batch, const Weights& weights,
                           const StrainWeights* strain);

}  // namespace horario::detail
