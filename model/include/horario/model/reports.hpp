// What the commands print, as text and as JSON. docs/commands.md lists the keys.
// A `language` changes the messages in JSON, and never its keys or kinds.
#pragma once

#include <horario/model/competition.hpp>
#include <horario/model/options.hpp>
#include <horario/model/quality.hpp>

namespace horario {

/// The optional parts of an answer's JSON.
struct AnswerParts {
  const Quality* quality = nullptr;
  const Timetable* from = nullptr;  ///< List the moves since this.
  bool alternatives = false;
  bool partial = false;  ///< List the unplaced even if there are none.
};

/// `solve --json`
[[nodiscard]] std::string answer_to_json(const Semester& semester, const Answer& answer, double seconds,
                                         const AnswerParts& parts = {}, const Language& language = {});
/// `check --json`
[[nodiscard]] std::string report_to_json(const Semester& semester, const Report& report,
                                         const Quality* quality = nullptr, const Language& language = {});
/// `compare --json`
[[nodiscard]] std::string comparison_to_json(const Semester& semester, std::span<const Compared> timetables);
/// `options --json`
[[nodiscard]] std::string options_to_json(const Semester& semester, Id section,
                                          std::span<const PlaceOption> options,
                                          const Language& language = {});
/// Any command with `--json` and bad input.
[[nodiscard]] std::string error_to_json(const InputError& error, const Language& language = {});

/// `check`: a line for each violation, and the verdict.
[[nodiscard]] std::string report_to_text(const Semester& semester, const Report& report,
                                         const Language& language = {});
/// The totals in a few lines, with which `check` and `solve` end.
[[nodiscard]] std::string summary_to_text(const Semester& semester, const Quality& quality,
                                          const Language& language = {});
/// The same, without the names of those who are worst off.
[[nodiscard]] std::string quality_to_text(const Quality& quality, const Language& language = {});
/// `compare`
[[nodiscard]] std::string comparison_to_text(const Semester& semester, std::span<const Compared> timetables,
                                             const Language& language = {});
/// `options`
[[nodiscard]] std::string options_to_text(const Semester& semester, const Timetable& timetable, Id section,
                                          std::span<const PlaceOption> options,
                                          const Language& language = {});
/// A line for each section that a partial `answer` leaves out and each course that lacks seats, and the
/// count.
[[nodiscard]] std::string unplaced_to_text(const Semester& semester, const Answer& answer,
                                           const Language& language = {});

/// A line for each section that a solved `answer` drops, adds or moves since `from`, and one for their count.
[[nodiscard]] std::string moves_to_text(const Semester& semester, const Timetable& from, const Answer& answer,
                                        const Language& language = {});

namespace competition {

/// The optional parts of an answer's JSON.
struct AnswerParts {
  const Solution* from = nullptr;  ///< List the moves since this.
  bool alternatives = false;
};

/// `solve --json`
[[nodiscard]] std::string answer_to_json(const Problem& problem, const Answer& answer, double seconds,
                                         const AnswerParts& parts = {}, const Language& language = {});
/// `check --json`
[[nodiscard]] std::string report_to_json(const Problem& problem, const Report& report,
                                         const Language& language = {});

/// `check`
[[nodiscard]] std::string report_to_text(const Report& report, const Language& language = {});
/// Such as "3 classes" or "1 lecture".
[[nodiscard]] std::string classes_to_text(const Problem& problem, std::size_t count,
                                          const Language& language = {});
/// The four parts of the cost, on one line.
[[nodiscard]] std::string parts_to_text(const Report& report, const Language& language = {});
/// A line for each class that a solved `answer` moves since `from`, and one for their count.
[[nodiscard]] std::string moves_to_text(const Problem& problem, const Solution& from, const Answer& answer,
                                        const Language& language = {});

}  // namespace competition
}  // namespace horario
