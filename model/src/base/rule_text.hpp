// How house rules are spelled in tables and messages.
#pragma once

#include <array>
#include <horario/model/semester.hpp>
#include <string_view>

namespace horario::detail {

/// In the order of Rule::Kind.
inline constexpr std::array<std::string_view, 15> rule_names{"apart",
                                                             "same days",
                                                             "different days",
                                                             "same start",
                                                             "before",
                                                             "minimum gap",
                                                             "at most N days",
                                                             "at most N hours a day",
                                                             "at most N hours in a row",
                                                             "lunch break",
                                                             "back to back",
                                                             "same room",
                                                             "at least N hours a day",
                                                             "at most N gaps",
                                                             "at most N hours a week"};

/// Whether it binds two sections at a time.
[[nodiscard]] constexpr bool is_about_pairs(Rule::Kind kind) {
  return kind <= Rule::Kind::min_gap || kind == Rule::Kind::back_to_back || kind == Rule::Kind::same_room;
}

/// Whether a further section may mend it, so that only whole weeks can be judged.
[[nodiscard]] constexpr bool is_about_whole_weeks(Rule::Kind kind) {
  return kind == Rule::Kind::min_hours_a_day || kind == Rule::Kind::max_gaps;
}

/// Whether its amount is typed in hours, and its cost is for an hour.
[[nodiscard]] constexpr bool is_in_hours(Rule::Kind kind) {
  using enum Rule::Kind;
  return kind == max_hours_a_day || kind == max_hours_in_a_row || kind == min_hours_a_day ||
         kind == max_hours_a_week;
}

/// `"at most 3 days" for Ana Ruiz (rules, row 2)`
[[nodiscard]] Text cite_rule(const Rule& rule);

}  // namespace horario::detail
