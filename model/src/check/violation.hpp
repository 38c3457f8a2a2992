#pragma once

#include <horario/model/check.hpp>

#include "base/wording.hpp"

namespace horario::detail {

[[nodiscard]] inline Violation violation(const char* kind, Text message, std::vector<Id> sections,
                                         std::string group = {}) {
  return {kind, message.english(), std::move(sections), std::move(message), std::move(group)};
}

}  // namespace horario::detail
