// How house rules are spelled in tables and messages.
#pragma once

#include <array>
#include <horario/model/semester.hpp>
#include <string_view>

namespace horario::detail {

/// In the order of Rule::Kind.
inline constexpr std::array<std::string_view, 10> rule_names{"apart",
                                                             "same days",
                                                             "different days",
                                                             "same start",
                                                             "before",
                                                             "minimum gap",
                                                             "at most N days",
                                                             "at most N hours a day",
                                                             "at most N hours in a row",
                                                             "lunch break"};

/// `"at most 3 days" for Ana Ruiz (rules, row 2)`
[[nodiscard]] std::string cite_rule(const Rule& rule);

}  // namespace horario::detail
