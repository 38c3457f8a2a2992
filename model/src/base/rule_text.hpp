// The kinds of house rule, and how they are spelled in tables and messages.
#pragma once

#include <array>
#include <horario/model/semester.hpp>
#include <string_view>

#include "base/quantities.hpp"

namespace horario::detail {

/// In the order of Rule::Kind. The two that count anything go on with what they count.
inline constexpr std::array<std::string_view, 23> rule_names{"apart",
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
                                                             "at most N hours a week",
                                                             "at most N",
                                                             "at least N",
                                                             "at least N days apart",
                                                             "at most N days apart",
                                                             "maximum gap",
                                                             "only during",
                                                             "starts during",
                                                             "in rooms"};

/// In the order of Rule::Condition.
inline constexpr std::array<std::string_view, 6> condition_names{
    "", "on the same day", "back to back", "in this order", "in different buildings", "in different rooms"};

/// Whether it binds each section alone.
[[nodiscard]] constexpr bool is_about_each(Rule::Kind kind) { return kind >= Rule::Kind::only_during; }

/// Whether it binds two sections at a time.
[[nodiscard]] constexpr bool is_about_pairs(Rule::Kind kind) {
  return !is_count(kind) && !is_about_each(kind);
}

/// Whether a further section may mend it, so that only whole weeks can be judged.
[[nodiscard]] inline bool is_about_whole_weeks(const Rule& rule) {
  return is_count(rule.kind) && bound_of(rule).can_be_mended();
}

/// Whether it judges what a student of a cohort could choose. Its `courses` then list only first parts.
[[nodiscard]] inline bool is_about_choices(const Rule& rule) { return rule.cohort && is_count(rule.kind); }

/// Whether it binds single meetings on one day, and not whole sections.
[[nodiscard]] inline bool is_about_meetings(const Rule& rule) {
  return rule.when != Rule::Condition::none || rule.kind == Rule::Kind::max_gap;
}

/// Whether it can hold in some rooms and not in others.
[[nodiscard]] bool is_about_rooms(const Rule& rule);

/// The times that a rule which counts does not take for idle: the breaks, all that it does not look at, and
/// for some quantities those at which its professor or cohort is unavailable.
[[nodiscard]] Block excused_times(const Semester& semester, const Rule& rule);

/// Its name, or else its English spelling.
[[nodiscard]] std::string spelled_name(const Rule& rule);
/// `"at most 3 days" (rules, row 2)`
[[nodiscard]] Text cite_rule_alone(const Rule& rule);
/// `"at most 3 days" for Ana Ruiz (rules, row 2)`
[[nodiscard]] Text cite_rule(const Rule& rule);

}  // namespace horario::detail
