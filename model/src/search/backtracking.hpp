// The engine's search on an instance. Unlike eviction, it can prove that there is no timetable.
#pragma once

#include "instance/encoding.hpp"
#include "search/run.hpp"

namespace horario::detail {

[[nodiscard]] Found read_result(const Encoding& encoding, const engine::Result& result);

/// Solves the native constraints alone, with `nodes` for each of a few rounds. Each `deal` tightens
/// differently.
[[nodiscard]] Found solve_native(const Instance& instance, Run& run, Run::Nodes nodes, std::uint64_t deal);

/// The search of every constraint on some events alone. It posts the pieces of a constraint only as solutions
/// break them, since a proof seldom needs more than a few (lazy constraint generation).
class SearchAmong {
 public:
  SearchAmong(const Instance& instance, std::span<const Event> events);

  /// Tries `hints` first. It gets `nodes`, or if that is more, as many as `work` pays for. The pieces that it
  /// posts stay for the next call.
  [[nodiscard]] Found solve(std::span<const Place> hints, Run& run, std::uint64_t nodes, std::uint64_t work);

  [[nodiscard]] bool covers_all() const { return encoding_.events_present() == encoding_.instance.events; }

 private:
  std::vector<Presence> presence_;
  Encoding encoding_;
  std::uint64_t propagators_work_;  ///< What its slow propagators add to a node.
  Var variables_paid_ = 0;          ///< Those whose posting has been counted as work.
  unsigned calls_ = 0;
};

}  // namespace horario::detail
