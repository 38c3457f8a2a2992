// Quality figures as cells of text, spelled alike on the terminal and in a workbook.
#pragma once

#include <horario/model/quality.hpp>

#include "base/wording.hpp"

namespace horario::detail {

using FigureCells = std::vector<std::string>;

inline constexpr const char* no_figure = "-";

/// "4h05"
[[nodiscard]] std::string hours_and_minutes(int minutes);
/// "0", "2" or "0.25". A rare missed lunch never reads as none.
[[nodiscard]] std::string lunchless_cell(double days);
/// Of a share from 0 to 1.
[[nodiscard]] long whole_percent(double share);
/// A cost or a strain.
[[nodiscard]] std::string cost_cell(std::optional<double> cost);
[[nodiscard]] Texts week_labels();
/// In the order of `week_labels`.
[[nodiscard]] FigureCells week_cells(const std::optional<WeekFigures>& week);

/// Monday to Friday, and a Saturday or Sunday that has classes.
[[nodiscard]] bool is_shown_day(const SpreadFigures& spread, int day);
/// "23%" of the week's class hours.
[[nodiscard]] std::string share_cell(const SpreadFigures& spread, int day);

/// "2 sections that no student can take"
[[nodiscard]] Text untakeable_text(std::size_t sections);

/// The name of the one who is worst off; empty if there is none.
[[nodiscard]] Text worst_cohort(const Semester& semester, const Quality& quality);
[[nodiscard]] Text worst_professor(const Semester& semester, const Quality& quality);

/// A row for each total: its label, and then a cell for each timetable, of which there must be some.
[[nodiscard]] std::vector<FigureCells> total_rows(std::span<const Compared> timetables,
                                                  const Language& language);

/// In all cohorts together.
[[nodiscard]] std::size_t electives_apart(const Quality& quality);

}  // namespace horario::detail
