// A problem of a timetabling competition. No peer has a model of one.
#pragma once

#include "subject.hpp"

namespace horario::bench {

/// Throws InputError.
[[nodiscard]] SharedSubject competition_subject(const std::string& path);

}  // namespace horario::bench
