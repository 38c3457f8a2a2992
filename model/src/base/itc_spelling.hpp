// How the competition's files spell distribution types, days and weeks.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "base/itc_problem.hpp"

namespace horario::detail::itc {

struct TypeSpelling {
  std::string_view name;
  std::size_t parameters = 0;
};

/// In the order of Type.
inline constexpr std::array<TypeSpelling, 19> type_spellings{{
    {"SameStart"},  {"SameTime"},       {"DifferentTime"}, {"SameDays"},      {"DifferentDays"},
    {"SameWeeks"},  {"DifferentWeeks"}, {"SameRoom"},      {"DifferentRoom"}, {"Overlap"},
    {"NotOverlap"}, {"SameAttendees"},  {"Precedence"},    {"WorkDay", 1},    {"MinGap", 1},
    {"MaxDays", 1}, {"MaxDayLoad", 1},  {"MaxBreaks", 2},  {"MaxBlock", 2},
}};

/// Such as "MaxBlock(120,6)".
inline std::string type_text(const Distribution& distribution) {
  const auto& [name, parameters] = type_spellings[static_cast<std::size_t>(distribution.type)];
  std::string text(name);
  if (parameters > 0) text += '(' + std::to_string(distribution.first);
  if (parameters > 1) text += ',' + std::to_string(distribution.second);
  return parameters > 0 ? text + ')' : text;
}

/// Bit 0 is leftmost.
inline std::string bit_text(std::uint64_t bits, int count) {
  std::string text;
  for (int bit = 0; bit < count; ++bit) text += (bits >> bit & 1) != 0 ? '1' : '0';
  return text;
}

}  // namespace horario::detail::itc
