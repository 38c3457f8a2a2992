// The audit of the times that a semester already has.
#pragma once

#include <horario/model/check.hpp>
#include <span>

namespace horario::detail {

/// `enrolments` are in the sections that are pinned.
[[nodiscard]] Report check_pins(const Semester& semester, std::span<const Enrolment> enrolments);

}  // namespace horario::detail
