// The weeks that the cost is made of: those of cohorts, professors and pinned rooms.
#pragma once

#include "improve/week_builder.hpp"
#include "solve/encoding.hpp"

namespace horario::detail {

/// Someone who attends all of `always` and one section of each of `courses`. A professor has only the first
/// kind.
struct Agenda {
  double weight = 1;
  std::vector<Occupant> always;
  std::vector<std::vector<Occupant>> courses;
};

struct Agendas {
  std::vector<Agenda> all;
  /// False if some cohort has too many weeks to try at every move. It is then held to the weeks that are
  /// cheapest at the start, which can only overstate its cost.
  bool exact = true;
};

/// `start` must be valid.
[[nodiscard]] Agendas list_agendas(const Choices& choices, std::span<const Value> start);

[[nodiscard]] inline bool may_clash(const Occupant& a, const Occupant& b) {
  return a.var != b.var && (a.weeks & b.weeks) != 0;
}

class AgendaPricer {
 public:
  AgendaPricer(const Choices& choices, std::span<const Agenda> agendas);

  /// The weighted mean, over its sections, of the cheapest week that holds each; infinite if one is in none.
  /// No section may clash with one of `always`.
  [[nodiscard]] double price(const Agenda& agenda, std::span<const Value> values);

  std::uint64_t work = 0;  ///< Blocks laid so far.

 private:
  double cheapest_from(const Agenda& agenda, const Value* values, std::size_t course, double* cheapest,
                       double so_far);

  const engine::Conflicts& overlap_;
  WeekBuilder week_;
  std::vector<Occupant> chosen_;
  std::vector<double> cheapest_;
};

}  // namespace horario::detail
