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
[[nodiscard]] bool dealing_is_complete(const Semester& semester);

/// One variable a class, with dealt weeks.
[[nodiscard]] engine::Problem encode_dealt(const Choices& choices);

}  // namespace horario::detail
