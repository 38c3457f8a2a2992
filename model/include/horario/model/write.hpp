// Timetables and reports out.
#pragma once

#include <horario/model/check.hpp>
#include <horario/model/quality.hpp>
#include <horario/model/read.hpp>
#include <horario/model/solve.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace horario {

/// The sections table with its times filled in.
[[nodiscard]] std::string to_csv(const Semester& semester, const Timetable& timetable);
[[nodiscard]] std::string to_json(const Semester& semester, const Timetable& timetable);
/// Aligned for a terminal.
[[nodiscard]] std::string to_text(const Semester& semester, const Timetable& timetable);

/// The hard rules as a 0/1 program in LP format; docs/integer-program.md says what it fixes and leaves out.
/// Each section needs a pin or a structure: otherwise this throws std::invalid_argument.
[[nodiscard]] std::string to_lp(const Semester& semester);

/// The optional parts of an answer's JSON.
struct AnswerParts {
  const Quality* quality = nullptr;
  const Timetable* from = nullptr;  ///< List the moves since this.
  bool alternatives = false;
};

/// What `solve --json`, `check --json` and `compare --json` print.
[[nodiscard]] std::string to_json(const Semester& semester, const Answer& answer, double seconds,
                                  const AnswerParts& parts = {});
[[nodiscard]] std::string to_json(const Semester& semester, const Report& report,
                                  const Quality* quality = nullptr);
[[nodiscard]] std::string to_json(const Semester& semester, std::span<const Compared> timetables);
[[nodiscard]] std::string to_json(const InputError& error);
/// What `check` prints.
[[nodiscard]] std::string to_text(const Semester& semester, const Report& report);
/// What `compare` prints.
[[nodiscard]] std::string to_text(const Semester& semester, std::span<const Compared> timetables);
/// The totals in a few lines.
[[nodiscard]] std::string to_text(const Quality& quality);
/// A line for each section that a solved `answer` drops, adds or moves since `from`, and one for their count.
[[nodiscard]] std::string moves_to_text(const Semester& semester, const Timetable& from,
                                        const Answer& answer);

/// `text` with its control codes spelt out, so that it cannot steer a terminal.
[[nodiscard]] std::string printable(std::string_view text);

/// Throws InputError unless each of `paths` has a known extension, can be written, and is neither an input of
/// `semester`, nor one of `other_inputs`, nor a file that the semester's folder would take for a table.
void check_outputs(const Semester& semester, const std::vector<std::string>& paths,
                   const std::vector<std::string>& other_inputs = {});

/// Calls check_outputs, then writes each file, whole or not at all, in the format of its extension.
void write_timetable(const Semester& semester, const Timetable& timetable,
                     const std::vector<std::string>& paths,
                     const std::vector<std::string>& other_inputs = {});

/// Whether `path` ends with `.lp`.
[[nodiscard]] bool is_model_path(std::string_view path);

/// Writes `to_lp(semester)` to each of `paths`, which end with `.lp`, with the care of write_timetable.
void write_model(const Semester& semester, const std::vector<std::string>& paths);

}  // namespace horario
