// The hard rules as constraints of the engine.
#pragma once

#include <functional>
#include <horario/engine/problem.hpp>

#include "solve/choices.hpp"

namespace horario::detail {

/// Receives classes of which no two may overlap.
using GroupSink = std::function<void(std::span<const Var>)>;
/// Receives a limit and the ways in which a cohort's courses count towards it.
using LimitSink = std::function<void(std::uint32_t, std::vector<engine::Use>)>;

/// A variable, and the weeks of the term in which it takes up its block.
struct Occupant {
  Var var;
  Weeks weeks;
};

[[nodiscard]] inline Occupant occupant(const Choices& choices, Id section) {
  return {choices.class_of(section), choices.semester().sections[section].weeks};
}

/// The groups that keep apart those of `occupants` that share a week of the term.
void for_each_group(std::span<const Occupant> occupants, const GroupSink& sink);

/// The groups that keep `sections` apart: one, unless some of them run in different weeks of the term.
void for_each_group(const Choices& choices, std::span<const Id> sections, const GroupSink& sink);

/// The groups of each professor and pinned room.
void for_each_resource_group(const Choices& choices, const GroupSink& sink);

/// Deals each course's sections round-robin into weeks, and gives each week's groups. That is enough for the
/// cohort rule, but asks more than it does.
void for_each_dealt_group(const Choices& choices, const GroupSink& sink);

/// Each limited window that a cohort has enough courses to break.
void for_each_limit(const Choices& choices, const LimitSink& sink);

/// Whether the dealt weeks are the only ones, so that their failure is a proof.
[[nodiscard]] bool dealing_is_complete(const Cohort& cohort);

/// The cohorts whose sections can be paired in more than one way, in order.
[[nodiscard]] std::vector<Id> pairable_cohorts(const Semester& semester);

/// The first variables are the classes; any others are witnesses. Several solutions may differ in their
/// witnesses alone.
struct Encoding {
  engine::Problem problem;
  std::vector<const Ids*> witnessed;  ///< For each witness, the sections of its course, within the semester.
};

/// The `loose` cohorts, given in order, may pair their sections in any way. The others have dealt weeks, from
/// sections that are shuffled first unless `deal` is 0. Every solution is a valid timetable.
[[nodiscard]] Encoding encode(const Choices& choices, std::span<const Id> loose = {}, std::uint64_t deal = 0);

/// Every valid timetable is a solution too.
[[nodiscard]] Encoding encode_complete(const Choices& choices);

}  // namespace horario::detail
