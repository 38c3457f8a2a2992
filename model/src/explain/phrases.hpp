// How explanations refer to sections and input rows.
#pragma once

#include <span>

#include "base/wording.hpp"

namespace horario::detail {

/// Of one list in an explanation.
inline constexpr std::size_t most_lines = 40;
inline constexpr std::size_t most_hardest = 10;

/// "Optics-1 (row 4)"
[[nodiscard]] Text cite_section(const Semester& semester, Id section);
/// "rows 3, 6, 10", or the sections' names if they came from no file.
[[nodiscard]] Text cite_rows(const Semester& semester, std::span<const Id> sections,
                             std::size_t most = most_lines);
/// "Ana Ruiz is unavailable Mon 09:00–12:00 (unavailable, row 2)"
[[nodiscard]] Text cite_absence(const Semester& semester, const Unavailable& row);
/// "45 minutes between North and Hill (travel, row 2)"
[[nodiscard]] Text cite_travel(const Travel& row);

/// "Ana Ruiz or Luis Vega"
[[nodiscard]] Text list_candidates(const Semester& semester, Id section);

/// "Mon Tue 07:00–16:00 (windows, row 2)"
[[nodiscard]] Text cite_window(const Window& window);

/// " with a and b", or nothing.
[[nodiscard]] Text with_features(const Semester& semester, std::span<const Id> features);
/// "a, b and 3 more"
[[nodiscard]] Text join_some(Texts names, std::size_t most = 6);
/// `heading`, with the first `most_lines` indented below it. Nothing if there are no `lines`.
[[nodiscard]] Text paragraph(Text heading, const Texts& lines);

}  // namespace horario::detail
